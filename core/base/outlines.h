#pragma once

#include "base/geometry.h"

#include <limits>
#include <span>
#include <vector>

// Plane geometry for building and checking sections.
namespace lw {

/// Upright bounds. It starts empty.
struct Box {
    Interval x = {std::numeric_limits<double>::infinity(), -std::numeric_limits<double>::infinity()};
    Interval y = x;

    void add(const Box& other);
    [[nodiscard]] bool comesWithin(const Box& other, double distance) const;
};

Box boxAround(std::span<const Point> points);
Polygon rectangle(double left, double right, double bottom, double top);

/// A regular polygon with the circle's area, and a corner on each axis.
Polygon circleOutline(Point centre, double diameter);

/// The image in x = 0, again counter-clockwise.
Polygon mirroredOutline(const Polygon& polygon);

/// Counter-clockwise, and without corners that repeat the one before.
Polygon tidiedOutline(std::span<const Point> points);

/// Whether an outline crosses itself, or goes twice round anything. One that only touches itself does neither.
bool crossesItself(const Polygon& polygon);

/// Whether the edges of two outlines cross, or come within `distance`.
bool edgesMeet(const Polygon& a, const Polygon& b, double distance);

/// The stretches of the vertical through `x` that lie inside an outline and outside its hole, from the bottom up.
std::vector<Interval> stretchesInside(const Polygon& outline, const Polygon& hole, double x);

} // namespace lw
