#include "widgets/section/viewport.h"

#include "editing/dimensions.h"

#include <algorithm>
#include <array>

namespace lw {
namespace {

/// How far a point is inside each side of the rectangle.
std::array<double, 4> depthsInside(QPointF point, const QRectF& rectangle)
{
    return {point.x() - rectangle.left(), rectangle.right() - point.x(), point.y() - rectangle.top(),
            rectangle.bottom() - point.y()};
}

/// The rows of labels that a frame needs over it and under it, in font sizes.
Interval marginsFor(const Design& design, const Bounds& frame)
{
    const std::size_t layer = signalLayerOf(design);
    const bool sloped = layer < design.stack.size() && design.stack[layer].undercut != 0;
    Interval margins{1.5, sloped || design.nets().size() > 1 ? 6.2 : 4.4};
    for (const Part part : partsOf(design)) {
        const Bounds bounds = boundsOf(design, part);
        if (netOf(design, part) != groundNet || sizeOf(bounds.x) <= sizeOf(frame.x) * (1 + 1e-9))
            continue;
        // A plane at the foot of the frame is measured from below. Under one at its head, the rows lie inside.
        if (std::abs(bounds.y.low - frame.y.low) < levelMargin)
            margins.low = 3.4;
        if (std::abs(bounds.y.high - frame.y.high) < levelMargin && bounds.y.low > signalLevelOf(design) + levelMargin)
            margins.high = 2;
    }
    return design.stack.empty() ? Interval{3.4, 4.4} : margins;
}

} // namespace

QPointF Viewport::toScreen(Point point) const
{
    return rectangle.center() + scale * QPointF(point.x - centre.x, centre.y - point.y);
}

Point Viewport::toWorld(QPointF point) const
{
    const QPointF offset = (point - rectangle.center()) / scale;
    return {centre.x + offset.x(), centre.y - offset.y()};
}

QPolygonF Viewport::clipped(std::span<const Point> polygon, bool mirror) const
{
    QPolygonF points;
    for (const Point corner : polygon)
        points.append(toScreen(mirror ? mirrored(corner) : corner));
    if (mirror)
        std::reverse(points.begin(), points.end());
    for (std::size_t side = 0; side < 4; ++side) {
        QPolygonF kept;
        for (qsizetype i = 0; i < points.size(); ++i) {
            const QPointF a = points.at(i);
            const QPointF b = points.at((i + 1) % points.size());
            const double depthA = depthsInside(a, rectangle).at(side);
            const double depthB = depthsInside(b, rectangle).at(side);
            if (depthA >= 0)
                kept.append(a);
            if ((depthA >= 0) != (depthB >= 0))
                kept.append(a + (b - a) * (depthA / (depthA - depthB)));
        }
        points = kept;
    }
    return points;
}

Viewport fittedViewport(const Design& design, const QRectF& rectangle, int fontSize)
{
    const Bounds frame = frameOfDesign(design);
    const Interval margins = marginsFor(design, frame);
    const double above = std::min(std::max(margins.high * fontSize, 3.0), 0.4 * rectangle.height());
    const double below = std::min(margins.low * fontSize, 0.25 * rectangle.height());
    const double across = std::max(rectangle.width() - 26.0 * fontSize, 0.45 * rectangle.width());
    const double scale = std::max(
        std::min(across / (1.1 * sizeOf(frame.x)), (rectangle.height() - above - below) / sizeOf(frame.y)), 1e-3);
    return {rectangle, {middleOf(frame.x), middleOf(frame.y) + (above - below) / (2 * scale)}, scale};
}

std::optional<QLineF> clippedLine(const QLineF& line, const QRectF& rectangle)
{
    const auto first = depthsInside(line.p1(), rectangle);
    const auto second = depthsInside(line.p2(), rectangle);
    double enter = 0;
    double leave = 1;
    for (std::size_t side = 0; side < 4; ++side) {
        const double a = first.at(side);
        const double b = second.at(side);
        if (a < 0 && b < 0)
            return {};
        if (a < 0)
            enter = std::max(enter, a / (a - b));
        else if (b < 0)
            leave = std::min(leave, a / (a - b));
    }
    if (enter > leave)
        return {};
    return QLineF(line.pointAt(enter), line.pointAt(leave));
}

} // namespace lw
