#include "studies/summary.h"

#include "solve/method_choice.h"

#include <algorithm>
#include <cmath>
#include <vector>

namespace lw {

DesignSummary summarise(Solver& solver, const Design& design, std::span<const double> frequencies, SolveOptions options,
                        const std::stop_token& stop)
{
    const bool oneMode = drivenModes(design).size() == 1;
    const FrequencyRange& band = design.frequencies;
    std::vector<double> spots(frequencies.begin(), frequencies.end());
    if (spots.empty())
        spots.push_back(std::clamp(1e10, band.start, band.stop));
    const double focus = spots.front();
    if (spots.size() == 1) {
        const int decades = oneMode ? 4 : 3;
        const int highest = int(std::floor(std::log10(band.stop) + 1e-9));
        for (int decade = highest; decade > highest - decades && std::pow(10.0, decade) >= band.start; --decade)
            spots.push_back(std::pow(10.0, decade));
    }
    std::ranges::sort(spots);
    spots.erase(std::unique(spots.begin(), spots.end()), spots.end());

    options.estimateError = estimatesError(options.method);
    options.checkWidths = true;
    options.mode = PairMode::Odd;
    const OutputList wanted = oneMode ? solveOutputs() : pairOutputs();
    return {.band = solveFor(solver, design, wanted, band.values(), options, stop),
            .spots = solveFor(solver, design, wanted, spots, options, stop),
            .focus = std::size_t(std::ranges::find(spots, focus) - spots.begin())};
}

} // namespace lw
