#pragma once

#include "parallel.h"
#include "studies.h"

#include <string>
#include <vector>

namespace linewright {

/// What one parameter does alone, at each end of its tolerance, at the set-up's frequency.
struct Sensitivity {
    std::string key = {};
    double deviation = 0;      ///< The tolerance, in the parameter's SI unit.
    double impedanceBelow = 0; ///< The change in Re Z0, in ohms, with the parameter at its low end.
    double impedanceAbove = 0;
    double attenuationBelow = 0; ///< The change in Np/m.
    double attenuationAbove = 0;
    double share = 0; ///< Of the variance of Re Z0. The shares add up to one.
};

struct Spread {
    double nominal = 0;
    double mean = 0;
    double deviation = 0; ///< Standard.
    double lowest = 0;
    double highest = 0;
};

/// The share of the samples that lie inside the bands.
inline constexpr double toleranceBandCoverage = 0.95;

/// For a pair, the sensitivities, `impedances`, `impedance` and the yield are of the differential impedance.
/// The bands are, like any Result, one strip's values in the options' mode.
struct ToleranceResult {
    Design design = {};
    ToleranceSetup setup = {}; ///< With full keys.
    SolveOptions options = {};
    std::vector<Sensitivity> sensitivities = {}; ///< The largest effect on the impedance first.
    /// Over the design's band. Each member of a point is the percentile of that member alone.
    std::vector<LinePoint> lowerBand = {};
    std::vector<LinePoint> upperBand = {};
    std::vector<double> impedances = {}; ///< Re Z0 of each sample that could be built, in the order drawn.
    Spread impedance = {};
    Spread attenuation = {}; ///< Np/m.
    int unbuildable = 0;     ///< Samples whose shapes collide or vanish. They count against the yield.
    double yield = 0;        ///< The fraction of all samples inside the window.
    double yieldLow = 0;     ///< The 95% confidence interval of the yield, by Wilson's score.
    double yieldHigh = 0;
    std::vector<std::string> warnings = {};
    /// Samples that were read off a fit through the solved ones. Any that it puts near an edge of the window is solved.
    int interpolated = 0;
    double interpolationError = 0; ///< The RMS error of that fit in ohms, on samples that it was not shown.
};

/// Monte Carlo sample `index`, not validated. Parameters vary independently. It depends on the seed and the index
/// alone, not on the number of samples, the threads or the standard library.
Design toleranceSample(const Design& design, const ToleranceSetup& setup, int index);

/// Throws InputError for a bad set-up, SolveError and Cancelled.
ToleranceResult analyseTolerances(const Design& design, const ToleranceSetup& setup, const SolveOptions& options = {},
                                  const TaskControl& control = {});

} // namespace linewright
