#pragma once

#include "base/geometry.h"

#include <array>
#include <span>
#include <vector>

namespace lw {

/// The fill of whatever lies beyond the domain.
inline constexpr int outsideFill = -1;

/// A polygon of one material. The caller gives `fill` its meaning, and it is never negative.
struct FilledPolygon {
    Polygon outline = {};
    int fill = 0;
    Polygon hole = {};
};

/// The boundaries between fills, as a planar straight-line graph: edges that meet only at their shared points.
struct Arrangement {
    struct Edge {
        int from = 0;
        int to = 0;
        int left = outsideFill;
        int right = outsideFill;
    };

    std::vector<Point> points = {};
    std::vector<Edge> edges = {};
};

using GuideLine = std::array<Point, 2>;

/// Resolves overlapping polygons, of which the first to hold a point wins. The last is the domain, and clips the
/// rest. `guides` become edges even where both sides have one fill. Points nearer than `tolerance` become one.
Arrangement arrange(std::span<const FilledPolygon> given, std::span<const GuideLine> guides, double tolerance);

/// The arrangement of the same polygons, mirrored about x = 0.
Arrangement mirrorImage(Arrangement arrangement);

} // namespace lw
