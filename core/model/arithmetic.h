#pragma once

#include <functional>
#include <optional>
#include <string_view>

namespace lw {

/// A value in metres to some power, which for an angle is zero. One with no power, such as a bare zero, fits anywhere.
struct Measured {
    double value = 0;
    std::optional<double> power = {};
};

/// Gives a variable's value, or throws. The name is a view into the formula's own text.
using VariableSource = std::function<Measured(std::string_view name)>;

/// Works out a length such as "-(w + s) / 2 + 10 um". It takes + - * /, parentheses, min, max, abs and sqrt,
/// and sin, cos and tan of an angle.
/// Throws InputError, naming `field`, for bad syntax or where the result is not a length. It may not be finite.
double evaluateFormula(std::string_view text, std::string_view field, const VariableSource& variable);

/// Letters, digits and underscores, with no digit first.
bool isVariableName(std::string_view name);

} // namespace lw
