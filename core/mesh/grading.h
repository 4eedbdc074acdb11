#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <vector>

namespace lw {

/// Cuts [0, 1] into pieces no longer than about size(position), and returns the cuts with both ends.
template <typename Size>
std::vector<double> gradedCuts(const Size& size)
{
    // March in fractions of the local size, counting pieces as it goes. Then share the count out evenly.
    constexpr double stride = 0.125;
    constexpr double smallest = 1e-12;
    std::vector<double> positions{0};
    std::vector<double> counts{0};
    while (positions.back() < 1) {
        const double at = positions.back();
        const double step = std::min(stride * std::max(size(at), smallest), 1.0 / 16);
        const double next = std::min(1.0, at + step);
        positions.push_back(next);
        counts.push_back(counts.back() + (next - at) / std::max(size((at + next) / 2), smallest));
    }
    const int pieces = std::max(1, static_cast<int>(std::ceil(counts.back() - 0.01)));
    std::vector<double> cuts{0};
    std::size_t k = 1;
    for (int piece = 1; piece < pieces; ++piece) {
        const double count = counts.back() * piece / pieces;
        while (counts[k] < count)
            ++k;
        cuts.push_back(
            std::lerp(positions[k - 1], positions[k], (count - counts[k - 1]) / (counts[k] - counts[k - 1])));
    }
    cuts.push_back(1);
    return cuts;
}

} // namespace lw
