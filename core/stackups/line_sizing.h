#pragma once

#include "model/impedance_table_setup.h"
#include "solve/solver.h"
#include "stackups/row_section.h"

#include <stop_token>
#include <string>
#include <vector>

namespace lw {

/// A line that meets its target. For a pair, the impedances are differential, and the rest is of the odd mode.
struct SizedLine {
    LineSize size = {};   ///< On the fab's grid.
    double impedance = 0; ///< Lossless, at that size.
    /// With every tolerance at the end that lowers it, and at the end that raises it. NaN where that cannot be built.
    double lowestImpedance = 0;
    double highestImpedance = 0;
    double delay = 0;       ///< s/m.
    double attenuation = 0; ///< Np/m.
    std::vector<std::string> cautions = {};
};

/// Finds the width. A pair with no stated spacing gets the fab's smallest gap, or the distance to its return if the
/// fab has no limit. The gap is opened further where the traces would otherwise be too narrow.
/// Throws SolveError, which says why the target cannot be met, and Cancelled.
LineSize findLineSize(Solver& solver, const SignalLayer& signal, const TableTarget& target, const FabLimits& fab);

/// The same, with what the line then does.
SizedLine sizeLine(Solver& solver, const SignalLayer& signal, const TableTarget& target, const FabLimits& fab,
                   double frequency, const std::stop_token& stop = {});

} // namespace lw
