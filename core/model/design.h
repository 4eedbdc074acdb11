#pragma once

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
struct Line {
    LineKind kind = LineKind::Microstrip;
    double width = 0;
    double thickness = 0;
    double gap = 0;
    double groundWidth = 0;
    double height = 0;
    double heightAbove = 0;
    double grooveDistance = 0;
    double grooveAngle = 0;
    double backThickness = 0;
    double backWidth = 0;
    double topWidth = 0; ///< Zero for upright walls, or where `undercut` gives the slope.
    double spacing = 0;  ///< Zero for a single line.
    double undercut = 0; ///< The lean of each wall, instead of `topWidth`: the slope then stays as the width changes.

    [[nodiscard]] bool isPair() const { return spacing != 0; }
    [[nodiscard]] bool hasSlope() const { return topWidth != 0 || undercut != 0; }
    /// How far each wall of the top metal leans in between its foot and its top.
    [[nodiscard]] double lean() const { return topWidth != 0 ? (width - topWidth) / 2 : undercut; }
    /// The distance from y = 0 down to the back of the substrate.
    [[nodiscard]] double substrateHeight() const { return kind == LineKind::ParallelPlates ? gap : height; }

    bool operator==(const Line&) const = default;
};

struct Metal {
    std::string name = {}; ///< A label only: results come from the numbers.
    double conductivity = 5.8e7;
    double roughness = 0;    ///< RMS height.
    double noduleRadius = 0; ///< Huray's model, instead of `roughness`.
    double noduleRatio = 0;  ///< Huray's surface ratio: the nodules' area over the flat area beneath them.

    [[nodiscard]] bool isRough() const { return roughness > 0 || (noduleRadius > 0 && noduleRatio > 0); }
    bool operator==(const Metal&) const = default;
};

struct Dielectric {
    std::string name = {}; ///< A label only: results come from the numbers.
    double permittivity = 1;
    double lossTangent = 0;
    double conductivity = 0;
    double at = 0; ///< The frequency at which the values hold in a wideband Debye model. Zero keeps them constant.

    bool operator==(const Dielectric&) const = default;
};

struct Layer {
    double thickness = 0;
    Dielectric material = {};

    bool operator==(const Layer&) const = default;
};

double totalThickness(const std::vector<Layer>& layers);

struct FrequencyRange {
    double start = 1e6;
    double stop = 1e11;
    int points = 200;

    /// Log-spaced, ends included.
    [[nodiscard]] std::vector<double> values() const;
    bool operator==(const FrequencyRange&) const = default;
};

/// One line and its band: a plain value. validate() in parameters.h says whether it can be built.
struct Design {
    Line line = {};
    Metal metal = {};
    std::optional<Metal> returnMetal = {};
    Dielectric substrate = {};
    std::optional<Layer> cover = {};
    std::vector<Layer> layersBelow = {}; ///< From y = 0 downward.
    std::vector<Layer> layersAbove = {}; ///< From y = 0 upward.
    bool dispersion = false;
    FrequencyRange frequencies = {};

    [[nodiscard]] const Metal& groundMetal() const { return returnMetal ? *returnMetal : metal; }
    bool operator==(const Design&) const = default;
};

/// The mode of a pair. A single line ignores it.
enum class Mode { Odd, Even };

} // namespace linewright
