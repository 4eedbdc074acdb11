#pragma once

#include <functional>
#include <string_view>

namespace lw {

/// Gives a variable's value in metres, or throws. The name is a view into the formula's own text.
using VariableSource = std::function<double(std::string_view name)>;

/// Works out a length such as "-(w + s) / 2 + 10 um". It takes + - * /, parentheses, min, max, abs and sqrt.
/// Throws InputError, naming `field`, for bad syntax or where the result is not a length. It may not be finite.
double evaluateFormula(std::string_view text, std::string_view field, const VariableSource& variable);

/// Letters, digits and underscores, with no digit first.
bool isVariableName(std::string_view name);

} // namespace lw
