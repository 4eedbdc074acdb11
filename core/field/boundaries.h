#pragma once

#include "model/section.h"

#include <vector>

namespace lw {

/// What fills a part of the plane: a conductor or a region of the Section, by its index, or air.
struct Medium {
    bool metal = false;
    int index = -1; ///< Air is the dielectric -1.

    bool operator==(const Medium&) const = default;
};

/// A straight piece of boundary between two different media. A conductor is always on its left.
struct Edge {
    int from = 0;
    int to = 0;
    Medium left = {};
    Medium right = {};
};

/// Edges that meet only at their shared points. The mirror plane is not among them.
struct Boundaries {
    std::vector<Point> points = {};
    std::vector<Edge> edges = {};

    [[nodiscard]] Point start(const Edge& edge) const { return points[static_cast<std::size_t>(edge.from)]; }
    [[nodiscard]] Point end(const Edge& edge) const { return points[static_cast<std::size_t>(edge.to)]; }
};

/// Resolves the overlapping polygons of a section. Clear its regions first to get the metal's outlines alone.
Boundaries findBoundaries(const Section& section);

} // namespace lw
