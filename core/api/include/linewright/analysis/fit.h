#pragma once

#include "../model/parameters.h"
#include "measurement.h"
#include "parallel.h"

#include <span>
#include <string>
#include <vector>

namespace linewright {

struct FittedValue {
    std::string key = {};
    double start = 0;
    double value = 0;
    /// One standard deviation, from the scatter of the residual. Infinite if the data say nothing of the value.
    double uncertainty = 0;
    bool atLimit = false; ///< The fit would have gone past what the parameter may be.
    bool unreal = false;  ///< No real material has such a value.
};

/// Two values that the data cannot tell apart: a change in one is undone by a change in the other.
struct Confusion {
    std::string first = {}; ///< A key.
    std::string second = {};
    double correlation = 0;
};

/// The root mean square of the relative residual of one measured quantity, as a fraction.
struct Misfit {
    MeasuredValue value = nullptr;
    double before = 0;
    double after = 0;
};

struct FitResult {
    Design design = {}; ///< With the fitted values.
    std::vector<FittedValue> values = {};
    std::vector<MeasuredPoint> model = {}; ///< The fitted design, at each measured frequency.
    /// (model - measured)/model at each measured frequency, NaN where nothing was measured.
    std::vector<MeasuredPoint> residuals = {};
    std::vector<Misfit> misfits = {};
    std::vector<Confusion> confusions = {};
    /// Whole sentences, to show to the user: each reason to doubt a value, or the fit as a whole.
    std::vector<std::string> warnings = {};
    bool poor = false; ///< The fitted design does not follow the data, so the uncertainties mean little.
};

/// The material values of a design that a fit can move, with the thicknesses of its plating.
std::vector<Parameter> fittableParameters(const Design& design);
/// Its dimensions and variables, which a fit can move too.
std::vector<Parameter> fittableDimensions(const Design& design);

/// Moves the values named by `keys` until the design follows the measurement, by weighted least squares from
/// several starts. A pair is taken in the options' mode.
/// Throws InputError for bad keys or too few data, SolveError and Cancelled.
FitResult fitMaterials(const Design& design, const Measurement& measurement, std::span<const std::string> keys,
                       const SolveOptions& options = {}, const TaskControl& control = {});

} // namespace linewright
