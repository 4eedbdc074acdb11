#pragma once

#include "../free_section.h"
#include "../material_values.h"

#include <optional>
#include <string>
#include <vector>

namespace linewright {

enum class LineKind {
    Cpw,
    GroundedCpw,
    VGrooveCpw,
    Microstrip,
    VGrooveMicrostrip,
    CoplanarStrips,
    ParallelPlates,
    Stripline,
};

/// The dimensions, in metres and radians. Those that the line type does not take are zero.
/// So are those left to follow the rest, which lineInUse() fills in.
struct Line {
    LineKind kind = LineKind::Microstrip;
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
    double undercut = 0; ///< The lean of each wall, instead of `topWidth`: the slope then stays as the width changes.
    double viaOffset =
        0; ///< From a side ground's inner edge, or a stripline's strip, to its vias. Zero is the default.

    [[nodiscard]] bool isPair() const { return spacing != 0; }
    [[nodiscard]] bool hasSlope() const { return topWidth != 0 || undercut != 0; }
    /// How far each wall of the top metal leans in between its foot and its top.
    [[nodiscard]] double lean() const { return topWidth != 0 ? (width - topWidth) / 2 : undercut; }
    /// The distance from y = 0 down to the back of the substrate.
    [[nodiscard]] double substrateHeight() const { return kind == LineKind::ParallelPlates ? gap : height; }

    bool operator==(const Line&) const = default;
};

struct FrequencyRange {
    double start = 1e6;
    double stop = 1e11;
    int points = 200;

    /// Log-spaced, ends included.
    [[nodiscard]] std::vector<double> values() const;
    bool operator==(const FrequencyRange&) const = default;
};

/// One line or free section, and its band: a plain value. validate() in parameters.h says whether it can be built.
struct Design {
    Line line = {};
    Metal metal = {};
    std::optional<Metal> returnMetal = {};
    Dielectric substrate = {};
    std::optional<Layer> cover = {};
    std::vector<Layer> layersBelow = {}; ///< From y = 0 downward.
    std::vector<Layer> layersAbove = {}; ///< From y = 0 upward.
    bool dispersion = false;             ///< Add the published corrections.
    FrequencyRange frequencies = {};
    bool fullWave = false;             ///< Solve Maxwell's equations for the mode. It takes the place of `dispersion`.
    std::vector<Layer> overcoats = {}; ///< Conformal coats over the cover, from it outward.
    std::optional<Dielectric> backing = {}; ///< Fills everything under a substrate that has no back metal.
    /// Takes the place of `line`, `metal`, `returnMetal`, `substrate`, `backing` and the layers, which then keep their
    /// defaults.
    std::optional<FreeSection> free = {};

    /// Whether the line is driven as a pair, and so has two modes and a differential impedance.
    [[nodiscard]] bool isPair() const { return free ? free->drive.size() == 2 : line.isPair(); }
    [[nodiscard]] const Metal& groundMetal() const { return returnMetal ? *returnMetal : metal; }
    bool operator==(const Design&) const = default;
};

/// The line with the widths, the back thickness and the via offset that are in use, where the design leaves them out.
Line lineInUse(const Design& design);

/// The mode of a pair. A single line ignores it.
enum class Mode { Odd, Even };

} // namespace linewright
