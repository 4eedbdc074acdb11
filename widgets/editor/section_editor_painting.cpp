#include "widgets/editor/section_editor.h"

#include "widgets/common/format.h"
#include "widgets/common/theme.h"

#include <QPainter>
#include <QPainterPath>
#include <algorithm>

namespace lw {

void SectionEditor::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    painter.fillRect(rect(), palette().color(QPalette::Active, QPalette::Base));
    drawing().paintBody(painter);
    painter.setRenderHint(QPainter::Antialiasing);
    paintEmptyLayers(painter);
    paintSelection(painter);
    const Dimension* chosen = m_press || hasFocus() ? dimension(m_chosen) : nullptr;
    const std::string& lit = chosen != nullptr && (m_press || m_hovered.empty()) ? chosen->handle.key : m_hovered;
    drawing().paintAnnotations(painter, lit);
    paintGrips(painter);
    drawing().paintHandles(painter, lit);
    paintDrag(painter);
}

void SectionEditor::paintEmptyLayers(QPainter& painter) const
{
    const DrawingStyle& style = drawing().style();
    painter.setFont(style.font);
    double lastName = -everywhere.high;
    for (std::size_t layer = 0; layer < design().stack.size(); ++layer) {
        const Interval levels = levelsOf(design(), layer);
        const QRectF band(QPointF(-2, viewport().toScreen({0, levels.high}).y()),
                          QPointF(width() + 2, viewport().toScreen({0, levels.low}).y()));
        if (!design().stack[layer].metal || !tracesOn(design(), layer).empty() || !band.intersects(rect()))
            continue;
        painter.setPen(QPen(style.strip, 1, Qt::DashLine));
        painter.setBrush(Qt::NoBrush);
        painter.drawRect(band.intersected(QRectF(rect()).adjusted(-2, -2, 2, 2)));
        if (band.center().y() - lastName < 1.2 * style.fontSize)
            continue;
        lastName = band.center().y();
        const QString name = painter.fontMetrics().elidedText(toQString(design().stack[layer].name), Qt::ElideRight,
                                                              12 * style.fontSize);
        const QSizeF size(painter.fontMetrics().horizontalAdvance(name) + 0.4 * style.fontSize, 1.1 * style.fontSize);
        paintNetName(painter, {name, QRectF(QPointF(4 * style.fontSize, lastName - size.height() / 2), size)}, style);
    }
}

void SectionEditor::paintSelection(QPainter& painter) const
{
    const std::optional<Part>& part = m_edits.selected();
    if (!part)
        return;
    const DrawingStyle& style = drawing().style();
    const Section& section = drawing().section();
    std::vector<Polygon> outlines;
    for (const Conductor& conductor : section.conductors) {
        if (conductor.part == part->key())
            outlines.insert(outlines.end(), {conductor.outerOutline(), conductor.hole});
    }
    for (const Region& region : section.regions) {
        if (part->kind != PartKind::Layer && partWithKey(design(), region.part) == part)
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

void SectionEditor::paintGrips(QPainter& painter) const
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
        // A dimension that has a name has its own grip.
        const auto measuresIt = [part](const Dimension& shown) { return shown.part == part && !shown.isNamed(); };
        const bool roomy = part.kind == PartKind::Trace && std::ranges::any_of(dimensions(), measuresIt) &&
                           sizeOf(boundsOf(design(), part).x) * viewport().scale > 2 * style.fontSize;
        if (!roomy && m_edits.selected() != part)
            continue;
        for (const Grab& grab : grabsOf(design(), part, visibleSpan())) {
            if (hasGrip(grab))
                paintGrip(placeOf(grab), false);
        }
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

void SectionEditor::paintDrag(QPainter& painter) const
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
