#pragma once

#include <algorithm>
#include <cmath>
#include <span>
#include <vector>

namespace linewright {

struct Point {
    double x = 0;
    double y = 0;

    bool operator==(const Point&) const = default;
};

/// Counter-clockwise, and not closed by a repeat of its first vertex.
using Polygon = std::vector<Point>;

inline Point operator+(Point a, Point b)
{
    return {a.x + b.x, a.y + b.y};
}
inline Point operator-(Point a, Point b)
{
    return {a.x - b.x, a.y - b.y};
}
inline Point operator*(double k, Point a)
{
    return {k * a.x, k * a.y};
}
inline double dot(Point a, Point b)
{
    return a.x * b.x + a.y * b.y;
}
inline double cross(Point a, Point b)
{
    return a.x * b.y - a.y * b.x;
}
inline double length(Point a)
{
    return std::sqrt(dot(a, a));
}
inline Point between(Point a, Point b, double fraction)
{
    return a + fraction * (b - a);
}
inline Point mirrored(Point a)
{
    return {-a.x, a.y};
}

double area(std::span<const Point> polygon);
bool contains(std::span<const Point> polygon, Point point);
/// The point of the segment from `a` to `b` that is nearest to `point`.
inline Point nearestOnSegment(Point a, Point b, Point point)
{
    const double squared = dot(b - a, b - a);
    return squared > 0 ? between(a, b, std::clamp(dot(point - a, b - a) / squared, 0.0, 1.0)) : a;
}

} // namespace linewright
