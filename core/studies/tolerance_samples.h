#pragma once

#include "model/document.h"
#include "solve/parallel.h"

#include <array>
#include <optional>
#include <vector>

namespace lw {

/// At the set-up's frequency.
struct SampleOutcome {
    double impedance = 0; ///< Re Z0, and differential for a pair.
    double attenuation = 0;
};

struct ToleranceSamples {
    SampleOutcome nominal = {};
    std::vector<std::array<SampleOutcome, 2>> ends = {}; ///< Of each tolerance alone: low, then high.
    std::vector<SampleOutcome> built = {};               ///< The samples that can be built, in the order drawn.
    std::vector<LinePoint> lowerBand = {};
    std::vector<LinePoint> upperBand = {};
    int interpolated = 0;
    double interpolationError = 0;
    /// The lowest frequency at which the bands have only the design's own full-wave correction.
    std::optional<double> roughBandsFrom = {};
};

/// Solves samples until a quadratic through them predicts those that it was not shown, and reads the rest off that.
/// Any sample that could lie on the other side of the window's edge is solved after all, so the yield is that of
/// solving them all. Where no quadratic serves, they are all solved. The set-up must be checked, with full keys.
ToleranceSamples sampleTolerances(const Design& design, const ToleranceSetup& setup, const SolveOptions& options,
                                  const TaskControl& control);

} // namespace lw
