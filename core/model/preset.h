#pragma once

#include "model/design.h"
#include "model/faults.h"
#include "model/handles.h"
#include "model/parameter_table.h"

#include <functional>
#include <memory>
#include <string>
#include <string_view>

namespace lw {

enum class DrawnAs {
    Numbers,  ///< Quickly, for a design that keeps its preset.
    Formulas, ///< With a variable for each dimension, for one that goes on without it.
};

/// A few dimensions and materials from which all the parts of a design follow: a line type and its values. While a
/// design has a preset, its numbers go by the preset's keys. The coats, the backing and the band stay the design's own.
class Preset {
public:
    Preset() = default;
    virtual ~Preset() = default;
    Preset(const Preset&) = delete;
    Preset& operator=(const Preset&) = delete;

    [[nodiscard]] virtual std::shared_ptr<Preset> clone() const = 0;
    [[nodiscard]] virtual bool equals(const Preset& other) const = 0;
    /// As in the design file: "vgroove_cpw".
    [[nodiscard]] virtual std::string_view name() const = 0;
    /// For people, translated.
    [[nodiscard]] virtual std::string title() const = 0;

    /// Goes through its numbers and materials in the order of the file, and calls `coats` at their place in it.
    virtual void walk(table::Walk& walk, const std::function<void()>& coats) = 0;
    /// The value that a dimension takes when it is left out.
    [[nodiscard]] virtual double valueInUse(const Design& design, const table::Row& dimension) const = 0;
    /// What people call one of its parts. Empty for a key that is not its own.
    [[nodiscard]] virtual std::string partLabel(std::string_view key) const = 0;

    /// Replaces the design's variables, stack, traces, shapes, vias and drive. It takes any values, valid or not.
    virtual void draw(Design& design, DrawnAs form) const = 0;
    /// Why it cannot be built, in terms of its own dimensions. Each number is within its limits.
    [[nodiscard]] virtual Fault fault(const Design& design) const = 0;
    [[nodiscard]] virtual Drafting drafting(const Design& design) const = 0;

    /// A copy whose dimensions are the variables of those names in `drawn`.
    [[nodiscard]] virtual std::shared_ptr<Preset> withVariablesOf(const Design& drawn) const = 0;
};

/// The same cross-section with its parts open to any edit. Each dimension of the preset becomes a variable, so that
/// "line.gap" is "variables.gap". The design must be valid. One that has no preset comes back as it is.
Design withoutPreset(Design design);

/// The way back: `edited`, with the preset of `before` if that draws exactly these parts from these variables.
Design refitted(Design edited, const Design& before);

} // namespace lw
