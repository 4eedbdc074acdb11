#include "studies/summary.h"

#include <algorithm>
#include <cmath>
#include <vector>

namespace lw {

DesignSummary summarise(Solver& solver, const Design& design, std::span<const double> frequencies, SolveOptions options,
                        const std::stop_token& stop)
{
    const FrequencyRange& band = design.frequencies;
    std::vector<double> spots(frequencies.begin(), frequencies.end());
    if (spots.empty())
        spots.push_back(std::clamp(1e10, band.start, band.stop));
    const double focus = spots.front();
    if (spots.size() == 1) {
        const int decades = design.isPair() ? 3 : 4;
        const int highest = int(std::floor(std::log10(band.stop) + 1e-9));
        for (int decade = highest; decade > highest - decades && std::pow(10.0, decade) >= band.start; --decade)
            spots.push_back(std::pow(10.0, decade));
    }
    std::ranges::sort(spots);
    spots.erase(std::unique(spots.begin(), spots.end()), spots.end());

    options.estimateError = options.method == Method::Field;
    options.checkWidths = true;
    return {.band = solveModes(solver, design, band.values(), options, stop),
            .spots = solveModes(solver, design, spots, options, stop),
            .focus = std::size_t(std::ranges::find(spots, focus) - spots.begin())};
}

} // namespace lw
