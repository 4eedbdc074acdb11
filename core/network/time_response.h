#pragma once

#include "base/constants.h"

#include <cstddef>
#include <span>
#include <vector>

namespace lw {

/// One period of a network's response to a straight edge, from its gains at the harmonics of that period.
/// Whatever still moves at the end of the period comes round again at its start.
struct EdgeRecord {
    std::size_t samples = 0; ///< Even, and best a power of two.
    std::size_t lead = 0;    ///< Samples before the edge starts.
    double step = 0;
    double riseTime = 0;

    [[nodiscard]] double frequency(std::size_t harmonic) const { return double(harmonic) / (double(samples) * step); }
    /// From the start of the edge.
    [[nodiscard]] double time(std::size_t sample) const { return (double(sample) - double(lead)) * step; }

    /// To an edge from zero to `height`. `gains` are those of the first `samples` / 2 harmonics, from DC.
    [[nodiscard]] std::vector<double> response(std::span<const Complex> gains, double height) const;
};

} // namespace lw
