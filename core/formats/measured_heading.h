#pragma once

// Internal to core/formats: the column headings of a measured table.

#include "model/measurement.h"

#include <optional>
#include <string>
#include <string_view>

namespace lw {

struct MeasuredHeading {
    MeasuredValue value = nullptr; ///< The frequency is one too.
    /// From the heading's unit to SI. Empty if it has no unit, or an unknown one.
    std::optional<double> factor = {};
    bool hasUnit = false;
    std::string_view example = {}; ///< A heading that would do, for messages.
    bool loose = false;            ///< It gives way to a plainer heading of the same quantity.
};

/// Nothing for a column that is of no interest.
std::optional<MeasuredHeading> measuredHeading(std::string_view text);

} // namespace lw
