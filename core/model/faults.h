#pragma once

#include "base/error.h"
#include "base/units.h"
#include "model/design.h"

#include <optional>
#include <string>

// The checks behind validate(). Each may rely on those before it having passed.
namespace lw {

using Fault = std::optional<InputError>;

/// Names, counts and what refers to what.
Fault partStructureFault(const Design& design);
Fault materialFault(const Design& design);
/// Outlines that vanish, cross or touch.
Fault partShapeFault(const Design& design);

/// What a sound design still lacks before it can be solved.
Fault unfinishedFault(const Design& design);

/// `count` items under `key`, where there may be `limit`.
Fault countFault(const std::string& key, std::size_t count, std::size_t limit);

inline std::string shownLength(double value)
{
    return displayQuantity(value, Quantity::Length);
}

/// A wall may not come nearer to its neighbour than this share of the distance at its foot.
inline constexpr double wallClearance = 0.01;

} // namespace lw
