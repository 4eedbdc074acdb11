#pragma once

#include "model/design.h"
#include "model/geometry.h"

#include <array>
#include <cstddef>
#include <string>
#include <vector>

namespace linewright {

/// What a conductor is for. All but the strip are returns, and share one voltage.
enum class Role {
    Strip,
    SideGround, ///< Also the second strip of coplanar strips.
    BackMetal,  ///< Also the second of two parallel plates, and both planes of a stripline.
};
inline constexpr std::size_t roleCount = 3;

/// A convex piece of a conductor, counter-clockwise. Sides 0-1 and 2-3 are its faces, and the others its ends.
using Slab = std::array<Point, 4>;

struct Conductor {
    Role role = Role::Strip;
    Metal metal = {};
    double thickness = 0;
    Polygon outline = {};
    std::vector<Slab> slabs = {}; ///< They tile the outline. One may narrow to a triangle.

    bool operator==(const Conductor&) const = default;
};

/// Everything that is made of one dielectric. Its polygons may overlap, and a cover's may cross the mirror plane.
struct Region {
    std::string key = {}; ///< "substrate", "cover", "layers_below.0", ...
    Dielectric material = {};
    std::vector<Polygon> polygons = {};

    bool operator==(const Region&) const = default;
};

/// How the fields continue across x = 0.
enum class Symmetry {
    None, ///< The whole line is described.
    Even, ///< Only x >= 0 is described; the image has the same charges and currents.
    Odd,  ///< Only x >= 0 is described; the image has the opposite ones.
};

/// A cross-section as polygons, in metres. This is all that the field solvers see of a design.
struct Section {
    Symmetry symmetry = Symmetry::Even;
    /// How many copies of the described part make one line: 2 for half of a single line, and otherwise 1.
    int copies = 1;
    std::vector<Conductor> conductors = {}; ///< The strip is first.
    /// Metal wins over these, and the first that holds a point wins over the rest. The remainder is air.
    std::vector<Region> regions = {};
    double extent = 0; ///< The largest coordinate of any metal, or the substrate's height if that is more.
    double far = 0;    ///< Where the dielectrics, unbounded in the design, are cut off.

    bool operator==(const Section&) const = default;
};

/// The design must be valid. With `groove_distance` equal to `height` the back metal is a plain plane.
Section buildSection(const Design& design, Mode mode = Mode::Odd);

} // namespace linewright
