#pragma once

#include "parallel.h"
#include "studies.h"

#include <string>
#include <vector>

namespace linewright {

enum class BoundReached { None, Low, High };

struct LeastLossResult {
    LeastLossSetup setup = {}; ///< With full keys.
    SolveOptions options = {};
    Design start = {};
    LinePoint startPoint = {}; ///< Of the design as given, which need not meet the impedance or the bounds.
    Design design = {};
    LinePoint point = {};
    std::vector<BoundReached> reached = {}; ///< One for each of the set-up's bounds.
    std::vector<std::string> warnings = {};
    int designsTried = 0;
};

/// The design with the least attenuation that has the lossless impedance and lies inside the bounds.
/// Throws InputError for a bad set-up, SolveError if nothing inside the bounds has the impedance, and Cancelled.
LeastLossResult findLeastLoss(const Design& design, const LeastLossSetup& setup, const SolveOptions& options = {},
                              const TaskControl& control = {});

} // namespace linewright
