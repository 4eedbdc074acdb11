#include "widgets/section/viewport.h"

#include "editing/parts.h"
#include "model/handles.h"
#include "model/preset.h"
#include "presets/line_type.h"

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

Viewport fittedToFreeSection(const Design& design, const QRectF& rectangle, int fontSize)
{
    const Bounds frame = frameOfFree(design);
    const double above = std::min(std::max(5.0 * fontSize, 3.0), 0.3 * rectangle.height());
    const double below = std::min(std::max(3.6 * fontSize, 3.0), 0.22 * rectangle.height());
    const double across = std::max(rectangle.width() - 24.0 * fontSize, 0.45 * rectangle.width());
    const double scale = std::max(
        std::min(across / (1.1 * sizeOf(frame.x)), (rectangle.height() - above - below) / sizeOf(frame.y)), 1e-3);
    return {rectangle, {middleOf(frame.x), middleOf(frame.y) + (above - below) / (2 * scale)}, scale};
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
    if (!design.preset)
        return fittedToFreeSection(design, rectangle, fontSize);
    const Frame frame = design.preset->drafting(design).frame;
    const Line line = lineOf(design)->line;
    const LineType& type = *line.type;
    const bool backShown = type.hasBackPlane() && frame.y.low < -line.height;
    const double rows = type.hasTopPlane() ? 2 : line.hasSlope() || design.isPair() ? 6.2 : 4.4;
    const double above = std::min(std::max(rows * fontSize, 3.0), 0.4 * rectangle.height());
    const double below = std::min((backShown ? 3.4 : 1.5) * fontSize, 0.25 * rectangle.height());
    const double across = std::max(rectangle.width() - 26.0 * fontSize, 0.45 * rectangle.width());
    const double scale = std::max(
        std::min(across / (2.2 * frame.halfWidth), (rectangle.height() - above - below) / (frame.y.high - frame.y.low)),
        1e-3);
    return {rectangle, {0, (frame.y.low + frame.y.high + (above - below) / scale) / 2}, scale};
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
