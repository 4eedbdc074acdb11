#include "widgets/section/body_painter.h"

#include "editing/parts.h"
#include "model/materials.h"
#include "widgets/common/format.h"
#include "widgets/common/theme.h"

#include <QPainter>
#include <QPainterPath>

#include <algorithm>
#include <array>

namespace lw {
namespace {

constexpr int densityDecades = 3;
constexpr double thinnestFilm = 0.22; // of the font size

/// Whether to mirror: the half that a picture covers, and its image if it has one.
std::span<const bool> halvesOf(Symmetry symmetry)
{
    static constexpr std::array halves = {false, true};
    return std::span(halves).first(symmetry == Symmetry::None ? 1 : 2);
}

void appendEdge(QList<QLineF>& edges, Point from, Point to, const Viewport& viewport)
{
    if (const auto visible = clippedLine({viewport.toScreen(from), viewport.toScreen(to)}, viewport.rectangle))
        edges.append(*visible);
}

void appendEdges(QList<QLineF>& edges, const Polygon& outline, const Viewport& viewport)
{
    for (std::size_t i = 0; i < outline.size(); ++i)
        appendEdge(edges, outline[i], outline[(i + 1) % outline.size()], viewport);
}

/// Air that is a part of the design. A preset's substrate keeps its colour whatever its permittivity.
bool looksEmpty(const Region& region)
{
    return region.hollow || (region.key == region.part && isAir(region.material));
}

bool isCover(const Region& region)
{
    return region.key == Part{PartKind::Cover}.key() || region.key == Part{PartKind::BottomCover}.key();
}

/// What a preset tells apart looks different. Otherwise equal materials look alike.
bool looksAlike(const Region& a, const Region& b)
{
    return a.key == b.key || (a.key == a.part && b.key == b.part && a.material == b.material);
}

/// The dielectric that shows at a point. Null for air.
const Region* solidAt(const Section& section, Point point)
{
    for (const Region& region : section.regions) {
        if (std::ranges::any_of(region.polygons, [point](const Polygon& polygon) { return contains(polygon, point); }))
            return looksEmpty(region) ? nullptr : &region;
    }
    return nullptr;
}

/// Lightness rises with the level, from 0 to 1, so that it also reads in grey.
QColor densityColour(double level)
{
    static constexpr std::array<QRgb, 5> stops = {0x24307a, 0x7a2a96, 0xd63b5a, 0xf78c1f, 0xfbe23a};
    const double position = std::clamp(level, 0.0, 1.0) * (stops.size() - 1);
    const std::size_t below = std::min(static_cast<std::size_t>(position), stops.size() - 2);
    return mixed(QColor(stops.at(below)), QColor(stops.at(below + 1)), position - static_cast<double>(below));
}

} // namespace

QList<QLineF> metalEdges(const Section& section, const Viewport& viewport)
{
    QList<QLineF> edges;
    for (const Conductor& conductor : section.conductors) {
        appendEdges(edges, conductor.outerOutline(), viewport);
        appendEdges(edges, conductor.hole, viewport);
    }
    return edges;
}

QColor regionColour(const Section& section, const Region& region, const DrawingStyle& style)
{
    if (looksEmpty(region))
        return style.paper;
    if (isCover(region))
        return style.cover;
    // From the bottom of the stack upward, and then the coats and the shapes. The first is the substrate.
    std::vector<const Region*> looks;
    const auto rankOf = [&](const Region& one) {
        return std::ranges::find_if(looks, [&](const Region* seen) { return looksAlike(*seen, one); }) - looks.begin();
    };
    const std::string backing = Part{PartKind::Backing}.key();
    for (std::size_t i = section.regions.size(); i-- > 0;) {
        const Region& each = section.regions[i];
        if (!looksEmpty(each) && !isCover(each) && each.key != backing && rankOf(each) == std::ssize(looks))
            looks.push_back(&each);
    }
    const auto rank = static_cast<int>(rankOf(region));
    return rank == 0 ? style.substrate : style.layer(rank - 1);
}

QRectF colourBarArea(const Viewport& viewport, int fontSize)
{
    return {viewport.rectangle.topLeft() + QPointF(0.5, 0.4) * fontSize, QSizeF(21, 3.9) * fontSize};
}

BodyPainter::BodyPainter(QPainter& painter, const Section& section, const Viewport& viewport, const DrawingStyle& style)
    : m_painter(painter), m_section(section), m_viewport(viewport), m_style(style)
{
}

void BodyPainter::fill(std::span<const Polygon> polygons, const QColor& colour, const Polygon& hole)
{
    // One path, so that no seam shows where two polygons meet.
    QPainterPath path;
    path.setFillRule(hole.empty() ? Qt::WindingFill : Qt::OddEvenFill);
    path.addPolygon(m_viewport.clipped(hole, false));
    path.closeSubpath();
    for (const Polygon& polygon : polygons) {
        path.addPolygon(m_viewport.clipped(polygon, false));
        path.closeSubpath();
    }
    m_painter.fillPath(path, colour);
}

QPen BodyPainter::edgePen(const QColor& colour) const
{
    return {mixed(colour, m_style.ink, 0.3), m_style.fontSize / 7.0, Qt::SolidLine, Qt::FlatCap};
}

void BodyPainter::paintDielectrics()
{
    const std::vector<Region>& regions = m_section.regions;
    for (auto region = regions.rbegin(); region != regions.rend();) {
        if (region->hollow) {
            paintHollow(*region++);
            continue;
        }
        // The layers that make one part of a preset, such as a stripline's substrate, have no lines between them.
        const Region& first = *region;
        std::vector<Polygon> polygons;
        for (; region != regions.rend() && region->key == first.key; ++region)
            polygons.insert(polygons.end(), region->polygons.begin(), region->polygons.end());
        QList<QLineF> edges;
        for (const Polygon& polygon : polygons)
            appendEdges(edges, polygon, m_viewport);
        const QColor colour = regionColour(m_section, first, m_style);
        // The fill hides the inner half of each edge, and the edges inside overlapping polygons.
        m_painter.setPen(edgePen(colour));
        m_painter.drawLines(edges);
        fill(polygons, colour, first.hole);
    }
}

void BodyPainter::paintHollow(const Region& hollow)
{
    const Polygon& outline = hollow.polygons.front();
    const double outward = std::copysign(1e-3 / m_viewport.scale, area(outline));
    for (std::size_t i = 0; i < outline.size(); ++i) {
        const Point from = outline[i];
        const Point edge = outline[(i + 1) % outline.size()] - from;
        const Point middle = from + 0.5 * edge;
        const Point aside = outward / length(edge) * Point{edge.y, -edge.x};
        const auto lines = [&](const Conductor& metal) { return contains(metal.outline, middle - aside); };
        if (std::ranges::any_of(m_section.conductors, lines))
            continue;
        const Region* wall = solidAt(m_section, middle + aside);
        // Across its mouth it rubs out the edge of the layer that it is cut from.
        m_painter.setPen(wall != nullptr ? edgePen(regionColour(m_section, *wall, m_style))
                                         : QPen(m_style.paper, m_style.fontSize / 3.5, Qt::SolidLine, Qt::FlatCap));
        QList<QLineF> visible;
        appendEdge(visible, from, from + edge, m_viewport);
        m_painter.drawLines(visible);
    }
    fill(hollow.polygons, m_style.paper, hollow.hole);
}

void BodyPainter::paintMetal(const std::vector<int>& idle)
{
    for (const Conductor& conductor : m_section.conductors) {
        QColor colour = conductor.role == Role::Strip ? m_style.strip : m_style.ground;
        if (std::ranges::count(idle, conductor.net) > 0)
            colour = mixed(colour, mixed(m_style.paper, m_style.ink, 0.25), 0.6);
        for (std::size_t layer = conductor.platedOutlines.size(); layer-- > 0;)
            fill({&conductor.platedOutlines[layer], 1},
                 layer % 2 == 0 ? QColor(0x9a, 0xa0, 0xa8) : QColor(0xe6, 0xc2, 0x3c));
        fill({&conductor.outline, 1}, colour, conductor.hole);
        const double lacking = thinnestFilm * m_style.fontSize - conductor.thickness * m_viewport.scale;
        if (lacking <= 0)
            continue;
        QList<QLineF> edges;
        appendEdges(edges, conductor.outline, m_viewport);
        m_painter.setPen(QPen(colour, lacking, Qt::SolidLine, Qt::FlatCap));
        m_painter.drawLines(edges);
    }
}

void BodyPainter::paintVias()
{
    std::vector<Polyline> paths;
    paths.reserve(m_section.vias.size());
    for (const ViaPath& via : m_section.vias)
        paths.push_back({{via.x, via.top}, {via.x, via.bottom}});
    QPen pen(m_style.ground, 0.3 * m_style.fontSize, Qt::SolidLine, Qt::FlatCap);
    pen.setDashPattern({1.6, 0.7});
    m_painter.setPen(pen);
    m_painter.setBrush(Qt::NoBrush);
    stroke(paths, Symmetry::None);
}

void BodyPainter::stroke(std::span<const Polyline> lines, Symmetry symmetry)
{
    for (const Polyline& line : lines) {
        for (const bool mirror : halvesOf(symmetry)) {
            const auto place = [&](Point point) { return m_viewport.toScreen(mirror ? mirrored(point) : point); };
            QPainterPath path;
            for (std::size_t i = 1; i < line.size(); ++i) {
                const auto piece = clippedLine({place(line[i - 1]), place(line[i])}, m_viewport.rectangle);
                if (!piece)
                    continue;
                if (path.elementCount() == 0 || path.currentPosition() != piece->p1())
                    path.moveTo(piece->p1());
                path.lineTo(piece->p2());
            }
            m_painter.drawPath(path);
        }
    }
}

void BodyPainter::paintFieldLines(const FieldLines& lines)
{
    const double width = m_style.fontSize / 13.0;
    m_painter.setBrush(Qt::NoBrush);
    m_painter.setPen(QPen(mixed(m_style.ink, m_style.paper, 0.55), width, Qt::DashLine));
    stroke(lines.equipotentials, lines.symmetry);
    m_painter.setPen(QPen(mixed(QColor(0xd6, 0x3b, 0x5a), m_style.paper, 0.25), width));
    stroke(lines.field, lines.symmetry);
}

void BodyPainter::paintCurrents(const CurrentPicture& currents)
{
    std::vector<std::pair<double, const CurrentCell*>> cells;
    cells.reserve(currents.cells.size());
    for (const CurrentCell& cell : currents.cells)
        cells.emplace_back(std::abs(cell.density), &cell);
    // Where cells are finer than the screen, the densest stay on top.
    std::sort(cells.begin(), cells.end());
    if (cells.empty() || !(cells.back().first > 0))
        return;
    const double peak = cells.back().first;
    const double thickness = std::ranges::min(m_section.conductors, {}, &Conductor::role).thickness;
    const double lacking = thinnestFilm * m_style.fontSize - thickness * m_viewport.scale;
    for (const auto& [density, cell] : cells) {
        const QColor colour = densityColour(1 + std::log10(std::max(density / peak, 1e-30)) / densityDecades);
        m_painter.setBrush(colour);
        m_painter.setPen(QPen(colour, std::max(lacking, 1.0), Qt::SolidLine, Qt::FlatCap, Qt::BevelJoin));
        for (const bool mirror : halvesOf(currents.symmetry)) {
            if (const QPolygonF corners = m_viewport.clipped(cell->corners, mirror); !corners.isEmpty())
                m_painter.drawPolygon(corners);
        }
    }
    paintColourBar(peak, currents.frequency);
}

void BodyPainter::paintColourBar(double peak, double frequency)
{
    const double em = m_style.fontSize;
    const QRectF area = colourBarArea(m_viewport, m_style.fontSize);
    const QRectF bar(area.left() + 2 * em, area.top() + 1.6 * em, area.width() - 4 * em, 0.7 * em);
    m_painter.fillRect(area, m_style.paper);
    QLinearGradient gradient(bar.topLeft(), bar.topRight());
    for (int i = 0; i <= 4; ++i)
        gradient.setColorAt(i / 4.0, densityColour(i / 4.0));
    m_painter.fillRect(bar, gradient);

    QFont font = m_style.font;
    font.setPixelSize(std::max(1, m_style.fontSize - 1));
    m_painter.setFont(font);
    m_painter.setPen(m_style.ink);
    m_painter.drawText(area, Qt::AlignHCenter | Qt::AlignTop | Qt::TextDontClip,
                       tr("|J| in A/mm² for 1 A at %1").arg(localQuantity(frequency, Quantity::Frequency, {}, 3)));
    for (int decade = 0; decade <= densityDecades; ++decade) {
        const double x = bar.right() - bar.width() * decade / densityDecades;
        m_painter.drawLine(QLineF(x, bar.bottom(), x, bar.bottom() + 0.25 * em));
        m_painter.drawText(QRectF(x - 3 * em, bar.bottom() + 0.25 * em, 6 * em, 1.4 * em), Qt::AlignCenter,
                           localNumber(peak * 1e-6 / std::pow(10.0, decade), 2));
    }
}

} // namespace lw
