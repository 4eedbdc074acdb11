#pragma once

#include "model/design.h"
#include "model/section.h"
#include "solve/result.h"

#include <vector>

namespace lw {

struct SolveJob;

/// Every reason to doubt a result that follows from the design alone, at any frequency and in no order: the limits of
/// the quasi-TEM assumption, higher modes, and the ranges of the material models and the dispersion formulas.
std::vector<Caution> designCautions(const Design& design);

/// The same for one of a problem's jobs, whose whole section is `whole`.
std::vector<Caution> sectionCautions(const SolveJob& job, const Section& whole, Correction correction);

} // namespace lw
