#pragma once

#include "design.h"
#include "geometry.h"

#include <array>
#include <cstddef>
#include <optional>
#include <string>
#include <vector>

namespace linewright {

/// What a conductor is for. All but the strips are returns, and share one voltage. In a free section a return is a
/// side ground if it shares its layer with a signal.
enum class Role {
    Strip,
    SideGround, ///< Also the second strip of coplanar strips.
    BackMetal,  ///< Also the second of two parallel plates, and both planes of a stripline.
};
inline constexpr std::size_t roleCount = 3;

/// A convex piece of a conductor, counter-clockwise. Sides 0-1 and 2-3 are its faces, and the others its ends.
using Slab = std::array<Point, 4>;

/// The value of Conductor::net for the ground.
inline constexpr int groundIndex = -1;

struct Conductor {
    Role role = Role::Strip;
    Metal metal = {};
    double thickness = 0;
    Polygon outline = {};
    /// They tile the outline, and one may narrow to a triangle. Only the conductors of a line's section have them.
    std::vector<Slab> slabs = {};
    int net = groundIndex;  ///< Its place in Section::nets.
    std::string key = {};   ///< The part that it stands for, in a free section: "traces.2" or "shapes.0".
    std::string label = {}; ///< For people.
    Polygon hole = {};      ///< Of a tube.
    /// The outline with each layer of `metal.plating` added in turn. A conductor that takes no plating has none there.
    std::vector<Polygon> platedOutlines = {};
    /// The level of a trace's foot. Its other faces take `metal.topRoughness`. Planes and shapes have none.
    std::optional<double> foot = {};

    [[nodiscard]] const Polygon& outerOutline() const
    {
        return platedOutlines.empty() ? outline : platedOutlines.back();
    }
    bool operator==(const Conductor&) const = default;
};

/// Everything that is made of one dielectric. Its polygons may overlap, and a cover's may cross the mirror plane.
struct Region {
    std::string key = {}; ///< "substrate", "cover", "layers_below.0", ...
    Dielectric material = {};
    std::vector<Polygon> polygons = {};
    std::string label = {}; ///< For people.
    Polygon hole = {};      ///< Of a tube.

    bool operator==(const Region&) const = default;
};

/// How the fields continue across x = 0.
enum class Symmetry {
    None, ///< The whole line is described.
    Even, ///< Only x >= 0 is described; the image has the same charges and currents.
    Odd,  ///< Only x >= 0 is described; the image has the opposite ones.
};

/// The vertical path of a row of vias, between two pieces of ground.
struct ViaPath {
    double x = 0;
    double bottom = 0;
    double top = 0;

    bool operator==(const ViaPath&) const = default;
};

/// A cross-section as polygons, in metres. This is all that the field solvers see of a design.
struct Section {
    Symmetry symmetry = Symmetry::Even;
    /// How many copies of the described part make one line: 2 for half of a single line, and otherwise 1.
    int copies = 1;
    std::vector<Conductor> conductors = {}; ///< The first that holds a point wins. A line's strip is first.
    /// Metal wins over these, and the first that holds a point wins over the rest. The remainder is air.
    std::vector<Region> regions = {};
    double extent = 0; ///< The largest coordinate of any metal, or the substrate's height if that is more.
    double far = 0;    ///< Where the dielectrics, unbounded in the design, are cut off.
    std::vector<std::string> nets = {}; ///< But for the ground. A half section has one.
    std::vector<ViaPath> vias = {};

    bool operator==(const Section&) const = default;
};

/// The design must be valid. With `groove_distance` equal to `height` the back metal is a plain plane.
/// A symmetric line gives its right half, in one mode. A free section is always whole.
Section buildSection(const Design& design, Mode mode = Mode::Odd);

/// Both halves and every net, whatever the symmetry.
Section buildWholeSection(const Design& design);

} // namespace linewright
