#pragma once

#include "model/design_parts.h"
#include "model/material_values.h"

#include <map>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace lw {

class Preset;

struct FrequencyRange {
    double start = 1e6;
    double stop = 1e11;
    int points = 200;

    /// Log-spaced, ends included.
    [[nodiscard]] std::vector<double> values() const;
    bool operator==(const FrequencyRange&) const = default;
};

/// What is added to the quasi-static line.
enum class Correction {
    None,
    Formulas, ///< The published dispersion formulas.
    FullWave, ///< Maxwell's equations, solved for the line's modes.
};

/// Whether a correction costs several quasi-static solves, so that drags and studies borrow a nearby design's.
inline bool isSlow(Correction correction)
{
    return correction == Correction::FullWave;
}

/// A preset or none, shared and compared by value.
class PresetValue {
public:
    PresetValue() = default;
    explicit PresetValue(std::shared_ptr<const Preset> preset) : m_preset(std::move(preset)) {}

    explicit operator bool() const { return m_preset != nullptr; }
    const Preset* operator->() const { return m_preset.get(); }
    [[nodiscard]] const Preset* get() const { return m_preset.get(); }
    bool operator==(const PresetValue& other) const;

private:
    std::shared_ptr<const Preset> m_preset;
};

/// Any cross-section, with any number of nets, and its band: a plain value. validate() in parameters.h says whether it
/// can be built. Metal wins over dielectrics, shapes over coats, coats over the stack, and an earlier shape over a
/// later one.
///
/// Some members follow from others: a length from its formula, and the parts of a line from its preset. withValue() and
/// table::visit() keep them true. After changing a member directly, call updateParts().
struct Design {
    std::vector<Variable> variables = {};
    std::vector<StackLayer> stack = {}; ///< From the top down. y = 0 is the bottom of the first.
    std::vector<Trace> traces = {};
    std::vector<Shape> shapes = {};
    std::vector<Via> vias = {};
    std::optional<Layer> cover = {};        ///< Coats the traces of `coatedLayer`, and the level that they stand on.
    std::vector<Layer> overcoats = {};      ///< Conformal coats over the cover, from it outward.
    std::string coatedLayer = {};           ///< Empty for the first of the stack.
    std::optional<Layer> bottomCover = {};  ///< Coats the last layer's traces and its upper face, from below.
    std::optional<Dielectric> backing = {}; ///< Fills everything under the stack.

    /// The nets that make "the line" wherever a result is one impedance: one net, or the two of a pair. The other
    /// nets then carry no current and no charge. It may be empty where there is only one net.
    std::vector<std::string> drive = {};

    /// The lengths that are arithmetic on the variables, by key: "traces.0.x" to "-(w + s) / 2". The member that a
    /// key names always holds the formula's present value.
    std::map<std::string, std::string> formulas = {};

    Correction correction = Correction::None;
    FrequencyRange frequencies = {};

    /// What drew the stack, the traces, the shapes and the vias, for as long as they are just as it drew them.
    PresetValue preset = {};
    /// The preset's own keys for those parts: "stack.1" to "substrate". Air has an empty one.
    std::map<std::string, std::string> presetKeys = {};

    /// Every net but the ground, in the order of first appearance, traces before shapes.
    [[nodiscard]] std::vector<std::string> nets() const;
    /// Whether the line is driven as a pair, and so has two modes and a differential impedance.
    [[nodiscard]] bool isPair() const { return drive.size() == 2; }

    bool operator==(const Design&) const = default;
};

/// Has the preset draw its parts again, or gives each length that has a formula its present value. One that cannot be
/// worked out becomes NaN, and validate() then says why.
void updateParts(Design& design);

/// The mode of a pair. A single line ignores it.
enum class PairMode { Odd, Even };

} // namespace lw
