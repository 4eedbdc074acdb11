#include "base/outlines.h"

#include "base/constants.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace lw {
namespace {

/// Rounding, relative to the size of an outline.
constexpr double outlineRounding = 1e-9;

struct OutlineEdge {
    Point from;
    Point to;

    [[nodiscard]] Box box() const
    {
        return {{std::min(from.x, to.x), std::max(from.x, to.x)}, {std::min(from.y, to.y), std::max(from.y, to.y)}};
    }
    [[nodiscard]] bool spans(double x) const { return (from.x < x) != (to.x < x); }
    [[nodiscard]] double heightAt(double x) const { return from.y + (to.y - from.y) * (x - from.x) / (to.x - from.x); }
    [[nodiscard]] double distanceTo(Point point) const { return length(point - nearestOnSegment(from, to, point)); }

    /// Whether the ends of `other` lie on opposite sides of this edge's line, each by more than `margin`.
    [[nodiscard]] bool separates(const OutlineEdge& other, double margin) const
    {
        const double first = cross(to - from, other.from - from);
        const double second = cross(to - from, other.to - from);
        const double least = margin * length(to - from);
        return std::min(first, second) < -least && std::max(first, second) > least;
    }
};

OutlineEdge outlineEdge(const Polygon& polygon, std::size_t index)
{
    return {polygon[index], polygon[index + 1 < polygon.size() ? index + 1 : 0]};
}

double sizeOfOutline(std::span<const Point> points)
{
    const Box box = boxAround(points);
    return std::max(box.x.high - box.x.low, box.y.high - box.y.low);
}

/// Finds a crossing at a corner, which no two edges show: some area is then circled twice, or the other way round.
bool windsUnevenly(const Polygon& polygon, double margin)
{
    std::vector<double> stations;
    for (const Point corner : polygon)
        stations.push_back(corner.x);
    std::ranges::sort(stations);
    int sense = 0;
    std::vector<std::pair<double, int>> crossings;
    for (std::size_t s = 1; s < stations.size(); ++s) {
        if (stations[s] - stations[s - 1] <= margin)
            continue;
        const double x = (stations[s] + stations[s - 1]) / 2;
        crossings.clear();
        for (std::size_t i = 0; i < polygon.size(); ++i) {
            if (const OutlineEdge edge = outlineEdge(polygon, i); edge.spans(x))
                crossings.emplace_back(edge.heightAt(x), edge.from.x < x ? 1 : -1);
        }
        std::ranges::sort(crossings);
        int winding = 0;
        for (std::size_t i = 0; i + 1 < crossings.size(); ++i) {
            winding += crossings[i].second;
            if (winding == 0 || crossings[i + 1].first - crossings[i].first <= margin)
                continue;
            if (std::abs(winding) > 1 || winding == -sense)
                return true;
            sense = winding;
        }
    }
    return false;
}

} // namespace

void Box::add(const Box& other)
{
    x = {std::min(x.low, other.x.low), std::max(x.high, other.x.high)};
    y = {std::min(y.low, other.y.low), std::max(y.high, other.y.high)};
}

bool Box::comesWithin(const Box& other, double distance) const
{
    return x.low - other.x.high <= distance && other.x.low - x.high <= distance && y.low - other.y.high <= distance &&
           other.y.low - y.high <= distance;
}

Box boxAround(std::span<const Point> points)
{
    Box box;
    for (const Point point : points)
        box.add({{point.x, point.x}, {point.y, point.y}});
    return box;
}

Polygon rectangle(double left, double right, double bottom, double top)
{
    return {{left, bottom}, {right, bottom}, {right, top}, {left, top}};
}

Polygon circleOutline(Point centre, double diameter)
{
    constexpr std::size_t quarter = 12;
    constexpr double step = pi / 2 / quarter;
    const double radius = diameter / 2 * std::sqrt(step / std::sin(step));
    Polygon polygon(4 * quarter);
    for (std::size_t k = 0; k < quarter; ++k) {
        // Both from the sine, so that the outline is exactly its own mirror image.
        Point spoke{radius * std::sin(step * static_cast<double>(quarter - k)),
                    radius * std::sin(step * static_cast<double>(k))};
        for (std::size_t turn = 0; turn < 4; ++turn) {
            polygon[turn * quarter + k] = centre + spoke;
            spoke = {-spoke.y, spoke.x};
        }
    }
    return polygon;
}

Polygon mirroredOutline(const Polygon& polygon)
{
    Polygon image(polygon.size());
    std::transform(polygon.rbegin(), polygon.rend(), image.begin(), mirrored);
    return image;
}

Polygon tidiedOutline(std::span<const Point> points)
{
    const double margin = outlineRounding * sizeOfOutline(points);
    Polygon polygon;
    for (const Point point : points) {
        if (polygon.empty() || length(point - polygon.back()) > margin)
            polygon.push_back(point);
    }
    while (polygon.size() > 1 && length(polygon.front() - polygon.back()) <= margin)
        polygon.pop_back();
    if (area(polygon) < 0)
        std::ranges::reverse(polygon);
    return polygon;
}

bool crossesItself(const Polygon& polygon)
{
    const double margin = outlineRounding * sizeOfOutline(polygon);
    for (std::size_t i = 0; i < polygon.size(); ++i) {
        const OutlineEdge first = outlineEdge(polygon, i);
        const Box box = first.box();
        for (std::size_t j = i + 2; j < polygon.size(); ++j) {
            const OutlineEdge second = outlineEdge(polygon, j);
            if (box.comesWithin(second.box(), 0) && first.separates(second, margin) && second.separates(first, margin))
                return true;
        }
    }
    return windsUnevenly(polygon, margin);
}

bool edgesMeet(const Polygon& a, const Polygon& b, double distance)
{
    const Box around = boxAround(b);
    for (std::size_t i = 0; i < a.size(); ++i) {
        const OutlineEdge first = outlineEdge(a, i);
        const Box box = first.box();
        if (!box.comesWithin(around, distance))
            continue;
        for (std::size_t j = 0; j < b.size(); ++j) {
            const OutlineEdge second = outlineEdge(b, j);
            if (!box.comesWithin(second.box(), distance))
                continue;
            if ((first.separates(second, 0) && second.separates(first, 0)) ||
                std::min({first.distanceTo(second.from), first.distanceTo(second.to), second.distanceTo(first.from),
                          second.distanceTo(first.to)}) <= distance)
                return true;
        }
    }
    return false;
}

std::vector<Interval> stretchesInside(const Polygon& outline, const Polygon& hole, double x)
{
    // A vertical along the outline's very edge still meets it.
    const Interval across = boxAround(outline).x;
    const double margin = outlineRounding * (across.high - across.low);
    if (x < across.low - margin || x > across.high + margin)
        return {};
    x = std::clamp(x, across.low + margin, across.high - margin);

    std::vector<double> heights;
    for (const Polygon* polygon : {&outline, &hole}) {
        for (std::size_t i = 0; i < polygon->size(); ++i) {
            if (const OutlineEdge edge = outlineEdge(*polygon, i); edge.spans(x))
                heights.push_back(edge.heightAt(x));
        }
    }
    std::ranges::sort(heights);
    std::vector<Interval> stretches;
    for (std::size_t i = 1; i < heights.size(); i += 2)
        stretches.push_back({heights[i - 1], heights[i]});
    return stretches;
}

} // namespace lw
