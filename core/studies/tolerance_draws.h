#pragma once

#include "model/document.h"

#include <span>
#include <vector>

// The designs that a tolerance study solves. A draw has one number for each tolerance, in units of that tolerance.
namespace lw {

/// Monte Carlo sample `index`. The set-up must have full keys.
std::vector<double> toleranceDraw(const ToleranceSetup& setup, int index);

/// The tolerance in its parameter's SI unit.
double toleranceAmount(const Design& design, const Tolerance& tolerance);

/// Not validated.
Design designAtDraw(const Design& design, const ToleranceSetup& setup, std::span<const double> draw);

} // namespace lw
