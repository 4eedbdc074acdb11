#pragma once

#include "../analysis/solver.h"

#include <stop_token>
#include <string>
#include <vector>

namespace linewright {

struct SpiceExport {
    std::string text = {};
    int sections = 0;
    /// The largest distance over the band between the circuit's S21 and the line's, as complex numbers. It covers
    /// every path from one end to the other.
    double transmissionError = 0;
    /// Whole sentences, to show to the user: the solver's caveats, and where the error passes 0.02.
    std::vector<std::string> warnings = {};
    double reflectionError = 0; ///< As `transmissionError`, for S11 and the near-end crosstalk.
};

/// A passive subcircuit that follows the line over the design's band: `.subckt line in out ref`, or for more nets
/// `.subckt line in1 out1 in2 out2 ... ref`. The error is taken between ports of `reference` ohms.
/// Throws InputError for a bad length or reference, and whatever the solver throws.
SpiceExport spiceSubcircuit(Solver& solver, const Design& design, double length, double reference = 50,
                            const SolveOptions& options = {}, const std::stop_token& stop = {});

} // namespace linewright
