#pragma once

#include "model/document.h"
#include "model/parameters.h"
#include "widgets/common/display_units.h"

#include <string>
#include <vector>

// What a study's form starts with, before the user has set it up.
namespace lw {

/// The keys of the lengths that a designer would move first, in that order. Those that the design is drawn from lead.
std::vector<std::string> mainDimensions(const Design& design);

/// Empty for a design that has no number yet.
std::string firstToSweep(const Design& design);

/// Round values a factor either side of the present one, as far as the line can be built. A position at zero goes as
/// far to either side as half the line's smallest main dimension.
Interval rangeAround(const Design& design, const std::string& key, double factor, const DisplayUnits& units);

/// A few percent, or a small amount for a position or a zero, which has no size to take a percentage of.
Tolerance suggestedTolerance(const Design& design, const std::string& key, const DisplayUnits& units);

/// For what fabrication commonly varies.
std::vector<Tolerance> suggestedTolerances(const Design& design, const DisplayUnits& units);

} // namespace lw
