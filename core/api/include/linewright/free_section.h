#pragma once

#include "./model/geometry.h"
#include "material_values.h"

#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

// Any cross-section, with any number of nets and no symmetry: plain values, in metres.
namespace linewright {

/// The net that every voltage is measured from.
inline constexpr std::string_view groundNet = "ground";

/// A named length.
struct Variable {
    std::string name = {};
    double value = 0;

    bool operator==(const Variable&) const = default;
};

/// A flat layer, unbounded sideways. Its dielectric fills what its traces leave, and without one that is air.
struct StackLayer {
    std::string name = {};
    double thickness = 0;
    std::optional<Metal> metal = {};
    std::optional<Dielectric> dielectric = {};
    double undercut = 0;   ///< How far each wall of a trace leans in between its foot and its top.
    bool inverted = false; ///< Its traces hang from its upper face, as on the underside of a board.

    bool operator==(const StackLayer&) const = default;
};

struct Trace {
    std::string layer = {};
    std::string net = {};
    double x = 0;                    ///< Of its centre.
    double width = 0;                ///< At the foot. Zero makes a wide plane.
    std::optional<Metal> metal = {}; ///< In place of its layer's.

    bool operator==(const Trace&) const = default;
};

/// A polygon or a circle, of a metal on a net or of a dielectric.
struct Shape {
    std::string net = {}; ///< Empty for a dielectric.
    std::optional<Metal> metal = {};
    std::optional<Dielectric> dielectric = {};
    std::vector<Point> points = {}; ///< Either way round. Empty for a circle.
    double x = 0;                   ///< A circle's centre.
    double y = 0;
    double diameter = 0;
    double innerDiameter = 0; ///< Makes the circle a tube.

    bool operator==(const Shape&) const = default;
};

/// A row of vias, which ties together the pieces of ground that the vertical through `x` crosses.
struct Via {
    double x = 0;

    bool operator==(const Via&) const = default;
};

/// Metal wins over dielectrics, shapes over the stack, and an earlier shape over a later one.
/// The design's `cover` and `overcoats` coat the first layer's traces and the plane y = 0.
struct FreeSection {
    std::vector<Variable> variables = {};
    std::vector<StackLayer> stack = {}; ///< From the top down. y = 0 is the bottom of the first.
    std::vector<Trace> traces = {};
    std::vector<Shape> shapes = {};
    std::vector<Via> vias = {};
    std::optional<Layer> bottomCover = {}; ///< Coats the last layer's traces and its upper face, from below.
    /// The nets that make "the line" wherever a result is one impedance: one net, or the two of a pair. The other
    /// nets then carry no current and no charge. It may be empty where there is only one net.
    std::vector<std::string> drive = {};
    /// The lengths that are arithmetic on the variables, by key: "traces.0.x" to "-(w + s) / 2". The member that a
    /// key names always holds the formula's present value, which withValue() keeps true.
    std::map<std::string, std::string> formulas = {};

    /// Every net but the ground, in the order of first appearance, traces before shapes.
    [[nodiscard]] std::vector<std::string> nets() const;
    bool operator==(const FreeSection&) const = default;
};

} // namespace linewright
