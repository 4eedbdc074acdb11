#pragma once

#include "solve/solver.h"

#include <stop_token>
#include <vector>

namespace lw {

/// A caution for each stated width of a plane or a side ground that moves the lossless Z0 by over 1% against wide
/// metal. It solves for the capacitances a few times, unless every width is clearly ample.
std::vector<Caution> widthCautions(Solver& solver, const Design& design, const SolveOptions& options,
                                   const std::stop_token& stop);

} // namespace lw
