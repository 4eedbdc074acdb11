#pragma once

#include "parallel.h"
#include "studies.h"

#include <optional>
#include <string>
#include <vector>

namespace linewright {

struct SweepStep {
    double value = 0;                       ///< Of the swept parameter.
    Design design = {};                     ///< With the held parameter solved. Meaningless without `point`.
    std::optional<LinePoint> point = {};    ///< Empty if the step cannot be built or has no solution.
    std::string problem = {};               ///< Why it is empty: a whole sentence that names the step.
    std::vector<std::string> warnings = {}; ///< Doubts about this step that do not hold at every step.
};

struct SweepResult {
    Design design = {};    ///< The one the sweep started from.
    SweepSetup setup = {}; ///< With full keys.
    SolveOptions options = {};
    std::vector<SweepStep> steps = {};
    /// Doubts about the results at the sweep's frequency: each kind once, with the steps that it affects.
    std::vector<std::string> warnings = {};
    int interpolated = 0; ///< Steps whose full-wave correction is interpolated between those of solved ones.
};

/// A held impedance is the lossless one at the sweep's frequency. A step that fails keeps its place.
/// Throws InputError for a bad set-up or a refused method, and Cancelled.
SweepResult sweep(const Design& design, const SweepSetup& setup, const SolveOptions& options = {},
                  const TaskControl& control = {});

} // namespace linewright
