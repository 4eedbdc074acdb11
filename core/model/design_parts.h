#pragma once

#include "base/geometry.h"
#include "model/material_values.h"

#include <optional>
#include <string>
#include <string_view>
#include <vector>

// The parts that a design is drawn from: plain values, in metres.
namespace lw {

/// The net that every voltage is measured from.
inline constexpr std::string_view groundNet = "ground";

/// A named length, or an angle in radians.
struct Variable {
    std::string name = {};
    double value = 0;
    bool isAngle = false;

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
    /// Thinner dielectrics that fill it from the foot of its traces, one on the other. `dielectric` fills the rest.
    std::vector<Layer> fills = {};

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

} // namespace lw
