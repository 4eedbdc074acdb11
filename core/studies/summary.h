#pragma once

#include "studies/outputs.h"

#include <cstddef>
#include <span>
#include <stop_token>

namespace lw {

/// The numbers of a report, in every mode of the line.
struct DesignSummary {
    SolvedOutputs band = {};  ///< Over the design's band.
    SolvedOutputs spots = {}; ///< At a few frequencies, rising.
    std::size_t focus = 0;    ///< The spot that the report is about.
};

/// The focus is the first of `frequencies`. One frequency alone is joined by the band's highest powers of ten, and
/// with none the focus is 10 GHz or the band's nearest end. Field solutions come with their error estimate.
DesignSummary summarise(Solver& solver, const Design& design, std::span<const double> frequencies,
                        SolveOptions options = {}, const std::stop_token& stop = {});

} // namespace lw
