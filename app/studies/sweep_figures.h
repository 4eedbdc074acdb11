#pragma once

#include "studies/sweep.h"
#include "widgets/common/display_units.h"
#include "widgets/plots/figure.h"

namespace lw {

/// What SweepSetup::shown holds for the lossless impedance.
inline constexpr const char* losslessImpedanceName = "z0_lossless";

/// The result named `shown` against the swept parameter. The curve has one point for each step.
Figure sweepFigure(const SweepResult& sweep, const QString& shown, const DisplayUnits& units);

/// The parameter that holds the impedance, against the swept one.
Figure heldFigure(const SweepResult& sweep, const DisplayUnits& units);

} // namespace lw
