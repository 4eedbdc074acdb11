#pragma once

#include "model/series.h"
#include "solve/result.h"

namespace lw {

/// Z0, γ and the rest, from the series impedance and from C - jG/ω. The solvers stand in for DC by a frequency just
/// above it, which is `solvedAt`. Throws SolveError if the constants are not those of a passive line.
LinePoint linePoint(double frequency, double solvedAt, const SeriesPoint& series, Complex capacitance,
                    double vacuumCapacitance);

double losslessImpedanceOf(double capacitance, double vacuumCapacitance);

} // namespace lw
