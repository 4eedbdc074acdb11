#pragma once

#include "base/error.h"
#include "base/units.h"
#include "model/design.h"

#include <optional>
#include <string>
#include <string_view>
#include <vector>

// The formulas of a design, and the values that follow from them.
namespace lw {

/// The half of updateParts() that works out the formulas.
void updateFormulas(Design& design);

/// Why some formula has no value, or does not have the value that its length holds.
std::optional<InputError> formulaFault(const Design& design);

/// The formula of any form of a key, or nothing.
std::optional<std::string> formulaOf(const Design& design, std::string_view key);

/// After a material has been replaced: drops each formula whose length has gone, or holds another value now.
void dropUntrueFormulas(Design& design);

/// After the removal of an item from a list such as "traces": drops its formulas, and renumbers those after it.
void removeItemFormulas(Design& design, const std::string& list, std::size_t index);

/// Whether text for a length is meant as arithmetic, rather than as one number with its unit.
bool isFormula(std::string_view text, Quantity quantity, const ParseOptions& options = {});

/// The names of variables in a formula, as views into it, in order and with repeats. Throws InputError for bad syntax.
std::vector<std::string_view> variablesIn(std::string_view formula, std::string_view field = {});

} // namespace lw
