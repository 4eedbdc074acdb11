#pragma once

#include "base/geometry.h"
#include "conformal/prevertices.h"

#include <optional>
#include <span>
#include <utility>
#include <vector>

namespace lw {

struct MapVertex {
    std::optional<Point> position = {}; ///< None for a vertex at infinity.
    double angle = 0; ///< Inside, in units of π. At infinity it is 0 between parallel sides, and otherwise negative.
};

/// A polygon with its inside on the left. One more vertex, at infinity, lies between the last and the first.
/// Side i leads to vertex i, so there is one more side than there are vertices.
struct MapPolygon {
    std::vector<MapVertex> vertices = {};
    double firstHeading = 0; ///< Of side 0, in units of π.
    /// Pairs of vertices, lower index first, whose offset is imposed. One must bridge each vertex at infinity, and
    /// should do so at the narrowest place, so that its width is not a small difference of long sides.
    std::vector<std::pair<std::size_t, std::size_t>> chords = {};

    /// In units of π.
    [[nodiscard]] double heading(std::size_t side) const;
    [[nodiscard]] PerPrevertex<double> exponents() const;
};

/// The Schwarz-Christoffel map from the upper half-plane: dz/dt is a constant times the product of
/// (t - t_j)^(angle_j - 1).
struct PolygonMap {
    std::vector<double> logGaps = {}; ///< Between the prevertices t_j. The first is always zero.
    double logScale = 0;              ///< Of the constant's modulus.
    double error = 0;                 ///< Bounds the relative miss of each side, by a finer rule than found the map.
};

/// `warmStart` is the `logGaps` of any earlier map, or empty. Throws SolveError if the sides are not reproduced.
PolygonMap mapPolygon(const MapPolygon& polygon, std::span<const double> warmStart = {});

} // namespace lw
