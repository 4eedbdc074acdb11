#pragma once

#include "model/parameters.h"
#include "model/section.h"

#include <limits>
#include <optional>
#include <string>
#include <vector>

// The parts of a design, and where they lie. What reads or changes a part's numbers takes a design without its preset.
namespace lw {

enum class PartKind { Layer, Trace, Shape, Via, Cover, Overcoat, BottomCover, Backing };

/// One thing that can be selected.
struct Part {
    PartKind kind = PartKind::Layer;
    std::size_t index = 0; ///< In the list of its kind.

    /// Its path in the design file, "traces.2", or that of one of its members, "traces.2.width".
    [[nodiscard]] std::string key(const std::string& member = {}) const;
    [[nodiscard]] bool isCoat() const { return kind >= PartKind::Cover && kind <= PartKind::BottomCover; }
    bool operator==(const Part&) const = default;
};

enum class Coordinate { X, Y };

inline double along(Coordinate axis, Point point)
{
    return axis == Coordinate::X ? point.x : point.y;
}

inline double middleOf(Interval range)
{
    return (range.low + range.high) / 2;
}

inline double sizeOf(Interval range)
{
    return range.high - range.low;
}

inline constexpr Interval everywhere{-std::numeric_limits<double>::infinity(), std::numeric_limits<double>::infinity()};

/// Levels that are meant to be the same differ by less than this, in metres.
inline constexpr double levelMargin = 1e-12;

struct Bounds {
    Interval x = {};
    Interval y = {};

    void include(Point point);
    void include(const Bounds& other);
    [[nodiscard]] bool isWide() const { return x.low == everywhere.low; }
};

/// From the top down, each layer followed by its traces from left to right, and then the shapes and the vias.
std::vector<Part> partsOf(const Design& design);
std::optional<Part> partWithKey(const Design& design, const std::string& key);

/// For people: "Trace 1 (p)", "Layer “core”".
std::string partTitle(const Design& design, Part part);
/// A variable's name, "Width", or "core: Thickness".
std::string lengthName(const Design& design, const std::string& key);
/// Empty unless it is a trace or a metal shape.
std::string netOf(const Design& design, Part part);

std::string cornerKey(std::size_t shape, std::size_t corner, Coordinate axis);

/// The levels of a layer's two faces.
Interval levelsOf(const Design& design, std::size_t layer);
std::size_t layerOf(const Design& design, const Trace& trace);
/// The traces on a layer, from left to right.
std::vector<std::size_t> tracesOn(const Design& design, std::size_t layer);

/// Layers, planes and coats reach `everywhere` sideways.
Bounds boundsOf(const Design& design, Part part);

/// What a drawing should show: the signals and the ground that is near them, but not the whole of a wide ground.
Bounds frameOfParts(const Design& design);

/// The part that shows at a point. Thin things are found from as far away as `reach`.
std::optional<Part> partAt(const Design& design, const Section& section, Point point, double reach);

/// The layer of the first signal trace, which a drawing holds still. The size of the stack if there is none.
std::size_t signalLayerOf(const Design& design);
/// The foot of that layer, or else zero.
double signalLevelOf(const Design& design);

/// Whether the parts are on show to be edited. A preset's few dimensions stand for them until one is selected.
bool showsParts(const Design& design, const std::optional<Part>& selected);

/// Empty for a design that has no preset.
std::string_view presetName(const Design& design);
/// Whether `after` may be `before` with other values. A preset's parts come and go with its dimensions, as a groove
/// does, so there it is the dimensions that must be the same.
bool hasSameParts(const Design& before, const Design& after);

} // namespace lw
