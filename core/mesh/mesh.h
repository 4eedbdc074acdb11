#pragma once

#include "mesh/arrangement.h"
#include "mesh/size_field.h"

#include <array>
#include <span>
#include <stop_token>
#include <vector>

namespace lw {

/// How the inside of one fill is meshed.
struct FillRule {
    bool hollow = false; ///< It holds no field, so any triangles will do.
    double firstRow = 0; ///< Of a metal: the depth of the first row of points under its surface.
    double rowRatio = 3; ///< Each further row is this many times as deep.
    int coat = 0;        ///< A metal's surface includes its faces against any metal of a higher coat.
};

struct Mesh {
    struct Triangle {
        std::array<int, 3> corners = {}; ///< Rising, so that neighbours agree on the direction of an edge.
        std::array<int, 3> edges = {};   ///< Between corners 0 and 1, 0 and 2, and 1 and 2.
        int fill = 0;
    };

    std::vector<Point> points = {};
    std::vector<std::array<int, 2>> edges = {}; ///< Each by its ends, rising.
    std::vector<Triangle> triangles = {};
};

/// Triangles that follow the size field along every boundary, by Delaunay refinement: edges are cut, and then the
/// centres of large circumcircles are added, as in Ruppert, J. Algorithms 18 (1995), 548. No least angle is asked for.
/// Across a thin layer, or a metal's skin, triangles are as slender as need be, since it is only a very obtuse angle
/// that spoils their accuracy: Babuška and Aziz, SIAM J. Numer. Anal. 13 (1976), 214. `rules` has one for each fill.
/// Throws SolveError, also if the mesh would need more than `mostPoints`.
Mesh triangulate(const Arrangement& arrangement, const SizeField& sizes, std::span<const FillRule> rules,
                 int mostPoints, const std::stop_token& stop = {});

} // namespace lw
