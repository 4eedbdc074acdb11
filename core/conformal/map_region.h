#pragma once

#include "conformal/line_map.h"
#include "conformal/polygon_map.h"

#include <vector>

namespace lw {

/// What lies behind one side of a region.
struct Boundary {
    enum class Kind { MagneticWall, Strip, Return };

    Kind kind = Kind::MagneticWall;
    std::size_t conductor = 0; ///< Its index in the Section.
    Face face = Face::OfBar;
    double lift = 0; ///< How far the real face lies above the side, where the map leaves out the metal's thickness.
};

/// A part of a cross-section with the strip on one stretch of its outline and the return on another.
struct MapRegion {
    MapPolygon polygon = {};
    std::vector<Boundary> sides = {};
    int copies = 2; ///< How many lie side by side in the whole line.
    /// The return here is the plane of symmetry between twin conductors, so two regions lie in series.
    bool twin = false;

    /// The prevertices at which a magnetic wall starts or ends. With three, the fourth is at infinity.
    [[nodiscard]] std::vector<std::size_t> corners() const;
    /// The capacitance of the whole line's copies of the region, over their permittivity.
    [[nodiscard]] double shapeFactor(const PolygonMap& map) const;
};

/// The space outside the metal: half of it, or a quarter for twin conductors.
MapRegion spaceRegion(const PlainLine& line, MapKind kind);

/// The substrate alone, behind magnetic walls wherever it meets air. A stripline has no such region.
MapRegion substrateRegion(const PlainLine& line);

} // namespace lw
