#pragma once

#include "exports/sweep_table.h"
#include "exports/table.h"
#include "measure/fit.h"
#include "studies/least_loss.h"
#include "studies/tolerance.h"

#include <span>

// The tables that the command line prints and the window exports. Parameters are in SI units.
namespace lw {

/// Two rows, "start" and "least_loss": the bounded keys, then the columns of a solve.
Table leastLossTable(const LeastLossResult& result);

/// One row for each parameter, the most important first.
Table sensitivityTable(const ToleranceResult& result);
/// One row: the spread of the impedance and the attenuation, and the yield.
Table yieldTable(const ToleranceResult& result);
/// One row for each frequency, with the lower and upper band of each line constant.
Table bandTable(const ToleranceResult& result);

/// One row for each pin: its name and type, then the columns of a solve. `points` matches `pins`.
Table comparisonTable(std::span<const Pin> pins, std::span<const LinePoint> points);

/// frequency_hz, then those that the measurement has of eps_eff, alpha_db_per_m and the other line constants.
/// parseMeasuredTable reads its CSV back.
Table measurementTable(const Measurement& measurement);

/// One row for each fitted value.
Table fitTable(const FitResult& result);
/// One row for each frequency: the measured value, the model's and the relative residual of each quantity.
Table residualTable(const Measurement& measurement, const FitResult& result);

} // namespace lw
