#include "widgets/free/free_editor.h"

#include "base/error.h"
#include "widgets/common/format.h"
#include "widgets/common/theme.h"
#include "widgets/free/part_commands.h"

#include <QHelpEvent>
#include <QMenu>
#include <QPainter>
#include <QPainterPath>
#include <QToolTip>

#include <algorithm>

namespace lw {
namespace {

double pixelsFrom(const Grab& grab, Point point, const Viewport& viewport)
{
    const Point nearest = grab.from == grab.to ? grab.from : nearestOnSegment(grab.from, grab.to, point);
    return length(point - nearest) * viewport.scale;
}

/// Where corners crowd together, as on both faces of a film, the one with the plainest formulas is meant.
double formulaPenalty(const Design& design, const Grab& grab)
{
    double letters = 0;
    for (const Pull& pull : grab.pulls)
        letters += static_cast<double>(formulaAt(design, pull.gauge.terms.front().key).size());
    return std::min(letters / 2, 30.0);
}

Qt::CursorShape cursorFor(const Grab& grab)
{
    if (grab.pulls.empty())
        return Qt::ArrowCursor;
    if (grab.kind == GrabKind::Body || grab.pulls.size() > 1)
        return Qt::SizeAllCursor;
    return grab.pulls.front().axis == Coordinate::X ? Qt::SizeHorCursor : Qt::SizeVerCursor;
}

} // namespace

FreeEditor::FreeEditor(FreeEdits& edits, PartCommands& commands, QWidget* parent)
    : DrawingView(edits.design(), parent), m_edits(edits), m_commands(commands)
{
    setUnits(edits.units());
    commands.listenOn(this);
    connect(this, &DrawingView::refused, &edits, &FreeEdits::refused);
    connect(&edits, &FreeEdits::unitsChanged, this, [this] { setUnits(m_edits.units()); });
    connect(&edits, &FreeEdits::selectionChanged, this, &FreeEditor::showSelection);
    connect(&edits, &FreeEdits::designChanged, this, [this] {
        // An undo in mid-drag may take away what is held.
        if (m_press && partsOf(m_press->start).size() != partsOf(m_edits.design()).size())
            endDrag();
        m_hoveredGrab.reset();
        setDesign(m_edits.design());
    });
}

void FreeEditor::fillContextMenu(QMenu* menu, QPoint position)
{
    // From the keyboard, the menu is about the selection and has no place.
    const bool byPointer = (mapToGlobal(position) - QCursor::pos()).manhattanLength() < 8;
    if (!byPointer) {
        m_commands.fillContextMenu(menu);
        return;
    }
    const Point point = viewport().toWorld(position);
    if (const Hit hit = hitAt(position); hit.dimension != nullptr) {
        const std::optional<FreeDimension> found = measured(hit.dimension->handle.key);
        if (found && found->variable.empty()) {
            menu->addAction(tr("Make It a &Variable"), this, [this, found] {
                choose(found->handle.key);
                const char* stem = found->handle.key.starts_with("gap.")        ? "s"
                                   : found->handle.measure == Measure::Vertical ? "h"
                                                                                : "w";
                typeChosen(toQString(unusedVariableName(design(), stem)) + QStringLiteral(" = ") +
                           localQuantity(found->value, Quantity::Length, m_edits.units(), 5));
            });
            menu->addSeparator();
        }
    } else {
        const std::optional<Grab> grab = grabAt(position);
        m_edits.select(grab ? std::optional(grab->part) : std::nullopt);
        if (grab && grab->kind == GrabKind::Corner) {
            menu->addAction(tr("Delete This C&orner"), this, [this, grab] {
                m_edits.attempt(tr("Delete a corner"),
                                [&] { return removeCorner(design(), grab->part, grab->corner); });
            });
        } else if (grab && grab->kind == GrabKind::Edge && grab->part.kind == PartKind::Shape &&
                   grab->from != grab->to) {
            menu->addAction(tr("Add a C&orner"), this, [this, grab, point] {
                m_edits.attempt(tr("Add a corner"),
                                [&] { return addCorner(design(), grab->part, grab->corner, point); });
            });
        }
    }
    const double step = Snapping{.unit = m_edits.units().lengthInMetres()}.roundStep(3 / viewport().scale);
    m_commands.fillContextMenu(menu, Point{onGrid(point.x, step), onGrid(point.y, step)});
}

bool FreeEditor::event(QEvent* event)
{
    if (event->type() == QEvent::ToolTip && !m_press) {
        const auto* help = static_cast<QHelpEvent*>(event);
        QToolTip::showText(help->globalPos(), plainToolTip(hintAt(help->pos())), this);
        return true;
    }
    if (event->type() == QEvent::Leave) {
        m_hovered.clear();
        m_hoveredGrab.reset();
        update();
    }
    return DrawingView::event(event);
}

void FreeEditor::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    painter.fillRect(rect(), palette().color(QPalette::Active, QPalette::Base));
    drawing().paintBody(painter);
    painter.setRenderHint(QPainter::Antialiasing);
    paintEmptyLayers(painter);
    paintSelection(painter);
    drawing().paintAnnotations(painter, m_hovered.empty() && hasFocus() ? m_chosen : m_hovered);
    paintGrips(painter);
    paintDrag(painter);
}

std::optional<Grab> FreeEditor::grabAt(QPointF position) const
{
    const double reach = 0.55 * drawingOptions().fontSize;
    const Point point = viewport().toWorld(position);
    const std::optional<Part> under = partAt(design(), drawing().section(), point, 0.6 * reach / viewport().scale);
    const bool onSolid = under && (!netOf(design(), *under).empty() || under->kind == PartKind::Via);
    std::optional<Grab> best;
    double bestScore = everywhere.high;
    for (const Part part : partsOf(design())) {
        const bool selected = m_edits.selected() == part;
        const Bounds bounds = boundsOf(design(), part);
        for (const Grab& grab : grabsOf(design(), part, visibleSpan())) {
            const double distance = pixelsFrom(grab, point, viewport());
            const bool isSide = grab.kind == GrabKind::Edge && part.kind == PartKind::Shape && grab.from != grab.to;
            const bool isFace = grab.kind == GrabKind::Face;
            // The middle third of a narrow trace still moves all of it.
            const bool inMiddle =
                part.kind == PartKind::Trace && std::abs(point.x - middleOf(bounds.x)) < sizeOf(bounds.x) / 6;
            const bool isThin = isFace && sizeOf(bounds.y) * viewport().scale < reach;
            if (distance > (isSide || isFace ? 0.6 : 1) * reach || inMiddle || (!selected && (isSide || isThin)) ||
                (isFace && onSolid && !selected))
                continue;
            const double score = distance +
                                 (isFace   ? 300
                                  : isSide ? 200
                                           : 0) -
                                 (selected ? 50 : 0) +
                                 (grab.kind == GrabKind::Corner ? formulaPenalty(design(), grab) : 0);
            if (score < bestScore) {
                bestScore = score;
                best = grab;
            }
        }
    }
    return best || !under ? best : bodyGrab(design(), *under);
}

std::optional<FreeDimension> FreeEditor::measured(const std::string& key) const
{
    for (const FreeDimension& candidate : freeDimensions(design(), m_edits.selected())) {
        if (candidate.handle.key == key)
            return candidate;
    }
    return {};
}

Interval FreeEditor::visibleSpan() const
{
    return {viewport().toWorld(rect().topLeft()).x, viewport().toWorld(rect().topRight()).x};
}

QString FreeEditor::hintAt(QPointF position) const
{
    if (const Hit hit = hitAt(position); hit.dimension != nullptr)
        return tr("%1: click to type a value or a formula, or drag.").arg(toQString(hit.dimension->parameter.label));
    const std::optional<Grab> grab = grabAt(position);
    if (!grab)
        return {};
    QStringList lines = {toQString(partTitle(design(), grab->part))};
    for (const Pull& pull : grab->pulls) {
        try {
            const QString name = toQString(lengthName(design(), Lever(design(), pull.gauge).key()));
            lines << (pull.axis == Coordinate::X ? tr("Drag sideways to change %1.")
                                                 : tr("Drag up or down to change %1."))
                         .arg(name);
        } catch (const InputError& problem) {
            lines << toQString(problem.reason());
        }
    }
    return lines.join(u'\n');
}

void FreeEditor::hover(QPointF position)
{
    const Hit hit = hitAt(position);
    m_hovered = hit.dimension != nullptr ? hit.dimension->handle.key : std::string();
    m_hoveredGrab = hit.dimension != nullptr ? std::nullopt : grabAt(position);
    setCursor(hit.dimension != nullptr ? Qt::IBeamCursor : m_hoveredGrab ? cursorFor(*m_hoveredGrab) : Qt::ArrowCursor);
    update();
}

void FreeEditor::showSelection()
{
    const std::optional<Part>& part = m_edits.selected();
    showSelectedPart(part ? part->key() : std::string());
    setAccessibleDescription(part ? toQString(partTitle(design(), *part)) : QString());
    if (!part || m_press)
        return;
    const Bounds bounds = boundsOf(design(), *part);
    const Point centre = viewport().centre;
    reveal({std::clamp(centre.x, bounds.x.low, bounds.x.high), std::clamp(centre.y, bounds.y.low, bounds.y.high)});
}

void FreeEditor::paintEmptyLayers(QPainter& painter) const
{
    const Design& free = design();
    const DrawingStyle& style = drawing().style();
    painter.setFont(style.font);
    double lastName = -everywhere.high;
    for (std::size_t layer = 0; layer < free.stack.size(); ++layer) {
        const Interval levels = levelsOf(free, layer);
        const QRectF band(QPointF(-2, viewport().toScreen({0, levels.high}).y()),
                          QPointF(width() + 2, viewport().toScreen({0, levels.low}).y()));
        if (!free.stack[layer].metal || !tracesOn(free, layer).empty() || !band.intersects(rect()))
            continue;
        painter.setPen(QPen(style.strip, 1, Qt::DashLine));
        painter.setBrush(Qt::NoBrush);
        painter.drawRect(band.intersected(QRectF(rect()).adjusted(-2, -2, 2, 2)));
        if (band.center().y() - lastName < 1.2 * style.fontSize)
            continue;
        lastName = band.center().y();
        const QString name =
            painter.fontMetrics().elidedText(toQString(free.stack[layer].name), Qt::ElideRight, 12 * style.fontSize);
        const QSizeF size(painter.fontMetrics().horizontalAdvance(name) + 0.4 * style.fontSize, 1.1 * style.fontSize);
        paintNetName(painter, {name, QRectF(QPointF(4 * style.fontSize, lastName - size.height() / 2), size)}, style);
    }
}

void FreeEditor::paintSelection(QPainter& painter) const
{
    const std::optional<Part>& part = m_edits.selected();
    if (!part)
        return;
    const DrawingStyle& style = drawing().style();
    const Section& section = drawing().section();
    std::vector<Polygon> outlines;
    for (const Conductor& conductor : section.conductors) {
        if (conductor.key == part->key())
            outlines.insert(outlines.end(), {conductor.outerOutline(), conductor.hole});
    }
    for (const Region& region : section.regions) {
        if (part->kind != PartKind::Layer && partWithKey(design(), region.key) == part)
            outlines.insert(outlines.end(), region.polygons.begin(), region.polygons.end());
    }
    if (outlines.empty()) {
        const Bounds bounds = boundsOf(design(), *part);
        const double pad = 3 / viewport().scale;
        const Interval across = bounds.isWide() ? visibleSpan() : bounds.x;
        outlines = {{{across.low - pad, bounds.y.low},
                     {across.high + pad, bounds.y.low},
                     {across.high + pad, bounds.y.high},
                     {across.low - pad, bounds.y.high}}};
    }
    // A little larger, so that no line shows where an outline is cut off.
    Viewport roomy = viewport();
    roomy.rectangle.adjust(-4, -4, 4, 4);
    QPainterPath path;
    path.setFillRule(Qt::WindingFill);
    for (const Polygon& outline : outlines) {
        path.addPolygon(roomy.clipped(outline, false));
        path.closeSubpath();
    }
    painter.strokePath(part->isCoat() ? path.simplified() : path, QPen(style.accent, style.fontSize / 8.0));
}

void FreeEditor::paintGrips(QPainter& painter) const
{
    const DrawingStyle& style = drawing().style();
    const auto paintGrip = [&](Point place, bool lit) {
        const double radius = (lit ? 0.42 : 0.3) * style.fontSize;
        painter.setPen(QPen(style.accent, style.fontSize / 8.0));
        painter.setBrush(lit ? style.accent : style.paper);
        painter.drawEllipse(viewport().toScreen(place), radius, radius);
    };
    const auto placeOf = [](const Grab& grab) {
        return grab.kind == GrabKind::Face ? between(grab.from, grab.to, 0.03) : between(grab.from, grab.to, 0.5);
    };
    const auto hasGrip = [](const Grab& grab) { return grab.part.kind != PartKind::Shape || grab.from == grab.to; };
    for (const Part part : partsOf(design())) {
        const bool roomy =
            part.kind == PartKind::Trace && sizeOf(boundsOf(design(), part).x) * viewport().scale > 2 * style.fontSize;
        if (!roomy && m_edits.selected() != part)
            continue;
        for (const Grab& grab : grabsOf(design(), part, visibleSpan())) {
            if (hasGrip(grab))
                paintGrip(placeOf(grab), false);
        }
    }
    // A corner that a variable's arrow points at, such as a groove's apex.
    for (const Dimension& shown : dimensions()) {
        if (shown.handle.measure == Measure::Vertical && sizeOf(shown.handle.toFace) == 0)
            paintGrip(shown.handle.to, false);
    }
    if (!m_hoveredGrab || m_hoveredGrab->kind == GrabKind::Body)
        return;
    if (hasGrip(*m_hoveredGrab) && m_hoveredGrab->kind != GrabKind::Face) {
        paintGrip(placeOf(*m_hoveredGrab), true);
    } else if (const auto line = clippedLine(
                   {viewport().toScreen(m_hoveredGrab->from), viewport().toScreen(m_hoveredGrab->to)}, rect())) {
        painter.setPen(QPen(style.accent, style.fontSize / 5.0));
        painter.drawLine(*line);
    }
}

void FreeEditor::paintDrag(QPainter& painter) const
{
    if (!m_press || !m_press->part)
        return;
    const DrawingStyle& style = drawing().style();
    painter.setPen(QPen(style.accent, 1, Qt::DashLine));
    for (const SnapLine& guide : m_press->part->guides()) {
        const QPointF at = viewport().toScreen({guide.place, guide.place});
        painter.drawLine(guide.axis == Coordinate::X ? QLineF(at.x(), 0, at.x(), height())
                                                     : QLineF(0, at.y(), width(), at.y()));
    }
    if (m_dragText.isEmpty())
        return;
    painter.setFont(style.font);
    QRectF tag = QRectF(painter.fontMetrics().boundingRect(rect(), 0, m_dragText)).adjusted(-5, -2, 5, 2);
    tag.moveTopLeft({std::max(0.0, std::min(m_press->last.x() + 14, width() - tag.width())),
                     std::max(0.0, std::min(m_press->last.y() + 16, height() - tag.height()))});
    painter.setPen(style.accent);
    painter.setBrush(mixed(style.paper, style.accent, 0.1));
    painter.drawRoundedRect(tag, 3, 3);
    painter.setPen(style.ink);
    painter.drawText(tag, Qt::AlignCenter, m_dragText);
}

} // namespace lw
