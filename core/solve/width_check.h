#pragma once

#include "solve/solver.h"

#include <stop_token>
#include <vector>

namespace lw {

/// The relative change in the lossless Z0 that earns a caution.
inline constexpr double noticeableWidthEffect = 0.01;

/// How far the stated widths of planes and side grounds put the lossless Z0 above that with wide metal, relatively.
double narrowGroundEffect(Solver& solver, const Design& design, const SolveOptions& options,
                          const std::stop_token& stop);

/// A caution for each stated width of a plane or a side ground that moves the lossless Z0 by over 1% against wide
/// metal. It solves for the capacitances a few times, unless every width is clearly ample.
std::vector<Caution> widthCautions(Solver& solver, const Design& design, const SolveOptions& options,
                                   const std::stop_token& stop);

} // namespace lw
