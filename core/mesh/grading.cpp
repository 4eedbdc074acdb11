#include "mesh/grading.h"

#include <algorithm>
#include <cmath>

namespace lw {
namespace {

/// The march's stride over the local size, within which the size hardly changes.
constexpr double marchStride = 0.125;
/// It takes no longer stride than this, so as to see a small size in the middle of large ones.
constexpr double longestMarchStride = 1.0 / 16;
/// A smaller size would not move it, for rounding.
constexpr double smallestPiece = 1e-12;
/// A count this little over a whole number is the march's own error.
constexpr double countError = 0.01;

} // namespace

std::vector<double> gradedCuts(const std::function<double(double)>& size)
{
    // March in fractions of the local size, counting pieces as it goes. Then share the count out evenly.
    std::vector<double> positions{0};
    std::vector<double> counts{0};
    while (positions.back() < 1) {
        const double at = positions.back();
        const double step = std::min(marchStride * std::max(size(at), smallestPiece), longestMarchStride);
        const double next = std::min(1.0, at + step);
        positions.push_back(next);
        counts.push_back(counts.back() + (next - at) / std::max(size((at + next) / 2), smallestPiece));
    }
    const int pieces = std::max(1, static_cast<int>(std::ceil(counts.back() - countError)));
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
