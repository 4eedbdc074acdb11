#pragma once

#include "model/design.h"
#include "solve/result.h"

#include <vector>

namespace lw {

/// Every reason to doubt a result that follows from the design alone, at any frequency and in no order: the limits of
/// the quasi-TEM assumption, higher modes, and the ranges of the material models and the dispersion formulas.
std::vector<Caution> designCautions(const Design& design);

} // namespace lw
