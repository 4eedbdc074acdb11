#pragma once

#include "model/design.h"

#include <optional>
#include <vector>

namespace lw {

struct LineType;

/// The dimensions, in metres and radians. Those that the line type does not take are zero.
/// So are those left to follow the rest, which lineInUse() fills in.
struct Line {
    const LineType* type = nullptr;
    double width = 0;
    double thickness = 0;
    double gap = 0;
    double groundWidth = 0; ///< Zero for wide grounds.
    double height = 0;
    double heightAbove = 0;
    double grooveDistance = 0;
    double grooveAngle = 0;
    double backThickness = 0; ///< Zero equals `thickness`.
    double backWidth = 0;     ///< Zero for a wide plane.
    double topWidth = 0;      ///< Zero for upright walls, or where `undercut` gives the slope.
    double spacing = 0;       ///< Zero for a single line.
    double undercut = 0;  ///< The lean of each wall, instead of `topWidth`: the slope then stays as the width changes.
    double viaOffset = 0; ///< From a side ground's inner edge, or a stripline's strip. Zero is the default place.
    double trench = 0;    ///< The depth to which the gaps are etched.
    double grooveOffset = 0;
    double grooveFlat = 0; ///< The width of the groove's top.

    [[nodiscard]] bool hasSlope() const { return topWidth != 0 || undercut != 0; }
    /// How far each wall of the top metal leans in between its foot and its top.
    [[nodiscard]] double lean() const { return topWidth != 0 ? (width - topWidth) / 2 : undercut; }
    /// The distance from y = 0 down to the back of the substrate.
    [[nodiscard]] double substrateHeight() const { return height != 0 ? height : gap; }

    bool operator==(const Line&) const = default;
};

/// A design in the terms of a `line` in the design file, where y = 0 is the top of the substrate.
struct LineDesign {
    Line line = {};
    Metal metal = {};
    std::optional<Metal> returnMetal = {};
    Dielectric substrate = {};
    std::optional<Layer> cover = {};
    std::vector<Layer> layersBelow = {}; ///< From y = 0 downward.
    std::vector<Layer> layersAbove = {}; ///< From y = 0 upward.
    Correction correction = Correction::None;
    FrequencyRange frequencies = {};
    std::vector<Layer> overcoats = {};
    std::optional<Dielectric> backing = {};

    [[nodiscard]] const Metal& groundMetal() const { return returnMetal ? *returnMetal : metal; }

    /// Draws its parts. The line must have a type, but need not be valid.
    operator Design() const; // NOLINT(google-explicit-constructor): a line is a design

    bool operator==(const LineDesign&) const = default;
};

/// The line that a design was drawn from, for as long as it fits it.
std::optional<LineDesign> lineOf(const Design& design);

/// The line with the widths, the back thickness and the via offset that are in use, where the design leaves them out.
Line lineInUse(const LineDesign& design);

/// A groove that falls short of the back of the substrate is simply not there. Any other design comes back as it is.
Design withGrooveWithinSubstrate(Design design);

} // namespace lw
