#pragma once

#include "studies/tolerance.h"
#include "widgets/common/display_units.h"
#include "widgets/plots/figure.h"

namespace lw {

/// A tornado chart: how far each tolerance alone moves the impedance, or the attenuation, the largest on top.
Figure sensitivityFigure(const ToleranceResult& study, bool ofAttenuation, const DisplayUnits& units);

/// A histogram of the samples' impedances, against the window.
Figure yieldFigure(const ToleranceResult& study, const DisplayUnits& units);

} // namespace lw
