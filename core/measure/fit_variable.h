#pragma once

#include "model/parameters.h"

#include <optional>
#include <string_view>

namespace lw {

/// One fitted value as a coordinate of order one: the logarithm of its ratio to `scale`, or, for a value that may
/// be zero, the inverse hyperbolic sine of that ratio.
struct FitVariable {
    Parameter parameter = {};
    double scale = 1;
    bool throughZero = false;
    // These are coordinates.
    double start = 0;
    Interval range = {};  ///< What can be built.
    Interval likely = {}; ///< Where other starts are taken from.

    [[nodiscard]] double value(double coordinate) const;
    [[nodiscard]] double coordinate(double value) const;
    /// Of the value against the coordinate.
    [[nodiscard]] double slope(double coordinate) const;
    /// A change that is small, yet well above the steps that remeshing makes.
    [[nodiscard]] double nudge() const { return parameter.geometric ? 0.02 : 0.04; }
    /// The longest step to take at once.
    [[nodiscard]] double reach() const { return parameter.geometric ? 0.5 : 1.5; }
};

/// Throws InputError for a key that cannot be fitted.
FitVariable fitVariable(const Design& design, std::string_view key, double topFrequency);

/// What real materials have at room temperature, generously. Nothing for a dimension.
std::optional<Interval> realRange(const Design& design, const Parameter& parameter);

} // namespace lw
