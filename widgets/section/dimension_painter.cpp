#include "widgets/section/dimension_painter.h"

#include "widgets/common/theme.h"

#include <QPainter>

namespace lw {
namespace {

/// `outward` is a unit vector that points away from the arrow's middle.
void paintArrowEnd(QPainter& painter, QPointF tip, QPointF outward, bool headOutside, bool cut, double em)
{
    const QPointF aside(-outward.y(), outward.x());
    if (cut) {
        // Two slashes: the dimension runs on out of view.
        for (const double back : {1.0, 1.35}) {
            const QPointF middle = tip - outward * back * em;
            const QPointF slash = (aside * 0.3 + outward * 0.15) * em;
            painter.drawLine(middle - slash, middle + slash);
        }
        return;
    }
    const QPointF toBase = headOutside ? outward : -outward;
    if (headOutside)
        painter.drawLine(tip, tip + outward * 1.1 * em);
    const QPen pen = painter.pen();
    painter.setPen(Qt::NoPen);
    painter.setBrush(pen.color());
    const QPointF base = tip + toBase * 0.75 * em;
    painter.drawPolygon(QPolygonF({tip, base + aside * 0.21 * em, base - aside * 0.21 * em}));
    painter.setPen(pen);
}

QPointF unitFrom(QPointF from, QPointF to)
{
    const double distance = QLineF(from, to).length();
    return distance > 0 ? (to - from) / distance : QPointF(0, 1);
}

} // namespace

void paintArrow(QPainter& painter, const Dimension& dimension, const DrawingStyle& style, bool highlighted)
{
    if (!dimension.placement)
        return;
    const Placement& placement = *dimension.placement;
    const double em = style.fontSize;
    painter.setPen(QPen(highlighted ? style.accent : mixed(style.ink, style.paper, 0.55), em / 14));
    painter.drawLines(placement.extensions);
    painter.setPen(QPen(highlighted ? style.accent : mixed(style.ink, style.paper, 0.2), em / 12));
    const QPolygonF& arrow = placement.arrow;
    painter.drawPolyline(arrow);
    paintArrowEnd(painter, arrow.first(), unitFrom(arrow.at(1), arrow.first()), placement.headsOutside,
                  placement.startCut, em);
    paintArrowEnd(painter, arrow.last(), unitFrom(arrow.at(arrow.size() - 2), arrow.last()), placement.headsOutside,
                  placement.endCut, em);
}

void paintLabel(QPainter& painter, const Dimension& dimension, const DrawingStyle& style, bool highlighted)
{
    if (!dimension.placement)
        return;
    const double em = style.fontSize;
    const QFontMetricsF metrics(style.font);
    const double nameWidth = dimension.name.isEmpty() ? 0 : metrics.horizontalAdvance(dimension.name) + 0.35 * em;
    QRectF box = dimension.placement->label;
    const double slack = (box.width() - nameWidth - metrics.horizontalAdvance(dimension.text)) / 2 - 0.17 * em;
    box.adjust(slack, 0, -slack, 0);

    QColor backing = highlighted ? mixed(style.paper, style.accent, 0.14) : style.paper;
    backing.setAlphaF(highlighted ? 1 : 0.8F);
    painter.setPen(Qt::NoPen);
    painter.setBrush(backing);
    painter.drawRoundedRect(box, 0.2 * em, 0.2 * em);

    const QPointF start(box.left() + 0.17 * em, box.center().y() + metrics.capHeight() / 2);
    painter.setFont(style.font);
    painter.setPen(highlighted ? style.accent : style.faintInk);
    painter.drawText(start, dimension.name);
    painter.setPen(style.ink);
    painter.drawText(start + QPointF(nameWidth, 0), dimension.text);
}

void paintGrips(QPainter& painter, const Dimension& dimension, const DrawingStyle& style, bool highlighted)
{
    const double radius = (highlighted ? 0.42 : 0.33) * style.fontSize;
    painter.setPen(QPen(style.accent, style.fontSize / 7.5));
    painter.setBrush(highlighted ? style.accent : style.paper);
    for (const Grip& grip : dimension.grips)
        painter.drawEllipse(grip.position, radius, radius);
}

} // namespace lw
