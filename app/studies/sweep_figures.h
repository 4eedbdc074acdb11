#pragma once

#include "studies/outputs.h"
#include "studies/sweep.h"
#include "widgets/common/display_units.h"
#include "widgets/plots/figure.h"

namespace lw {

/// An output of one mode against the swept parameter. The curve has one point for each step.
Figure sweepFigure(const SweepResult& sweep, const Output& output, const DisplayUnits& units);

/// The parameter that holds the impedance, against the swept one.
Figure heldFigure(const SweepResult& sweep, const DisplayUnits& units);

} // namespace lw
