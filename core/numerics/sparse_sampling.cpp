#include "numerics/sparse_sampling.h"

#include <algorithm>
#include <cmath>
#include <set>
#include <utility>

namespace lw {
namespace {

/// Three samples on each side. A longer stencil would ring beside a resonance.
constexpr std::ptrdiff_t stencilSize = 6;

std::size_t nearestPosition(std::span<const double> positions, double to)
{
    const auto after =
        static_cast<std::size_t>(std::lower_bound(positions.begin(), positions.end() - 1, to) - positions.begin());
    return after > 0 && to - positions[after - 1] < positions[after] - to ? after - 1 : after;
}

struct KnownSamples {
    std::span<const double> positions;
    std::vector<Eigen::VectorXd> values = {};
    std::vector<std::size_t> known = {}; ///< Rising.

    /// The samples round the interval that begins at the `gap`-th.
    [[nodiscard]] std::span<const std::size_t> stencil(std::ptrdiff_t gap) const
    {
        const std::ptrdiff_t size = std::min(stencilSize, std::ssize(known));
        const std::ptrdiff_t first = std::clamp<std::ptrdiff_t>(gap + 1 - size / 2, 0, std::ssize(known) - size);
        return std::span(known).subspan(first, size);
    }

    [[nodiscard]] Eigen::VectorXd polynomial(std::span<const std::size_t> nodes, std::size_t at) const
    {
        Eigen::VectorXd sum = values[nodes.front()];
        for (const std::size_t node : nodes.subspan(1)) {
            double weight = 1;
            for (const std::size_t other : nodes) {
                if (other != node)
                    weight *= (positions[at] - positions[other]) / (positions[node] - positions[other]);
            }
            sum += weight * (values[node] - values[nodes.front()]);
        }
        return sum;
    }

    /// How much the polynomial owes to the further end of its stencil.
    [[nodiscard]] double doubt(std::ptrdiff_t gap, std::size_t at) const
    {
        const std::span<const std::size_t> nodes = stencil(gap);
        const bool firstIsFurther = positions[at] - positions[nodes.front()] > positions[nodes.back()] - positions[at];
        const Eigen::VectorXd lower = polynomial(nodes.subspan(firstIsFurther ? 1 : 0, nodes.size() - 1), at);
        return (polynomial(nodes, at) - lower).cwiseAbs().maxCoeff();
    }

    /// The middles of the intervals that are in doubt, and of the next worst while they cost nothing.
    [[nodiscard]] std::vector<std::size_t> wanted(const SamplingRule& rule) const
    {
        std::vector<std::pair<double, std::size_t>> middles;
        for (std::ptrdiff_t gap = 0; gap + 1 < std::ssize(known); ++gap) {
            const std::size_t from = known[gap];
            const std::size_t to = known[gap + 1];
            if (to == from + 1)
                continue;
            const std::size_t middle =
                std::clamp(nearestPosition(positions, (positions[from] + positions[to]) / 2), from + 1, to - 1);
            middles.emplace_back(doubt(gap, middle), middle);
        }
        std::ranges::sort(middles, std::greater());
        std::vector<std::size_t> list;
        for (const auto& [error, middle] : middles) {
            if (!(error > rule.tolerance) && list.size() % rule.batch == 0)
                break;
            list.push_back(middle);
        }
        return list;
    }
};

std::vector<std::size_t> firstSamples(std::span<const double> positions, const SamplingRule& rule)
{
    std::set<std::size_t> chosen;
    const std::size_t count = std::max<std::size_t>(rule.firstCount, 2);
    for (std::size_t k = 0; k < std::min(count, positions.size()); ++k) {
        const double along = static_cast<double>(k) / static_cast<double>(count - 1);
        chosen.insert(positions.size() <= count
                          ? k
                          : nearestPosition(positions, std::lerp(positions.front(), positions.back(), along)));
    }
    for (const double feature : rule.features)
        chosen.insert(nearestPosition(positions, feature));
    return {chosen.begin(), chosen.end()};
}

} // namespace

std::vector<Eigen::VectorXd> sampleSparsely(std::span<const double> positions, const SamplingRule& rule,
                                            const Sampler& evaluate)
{
    KnownSamples samples{positions, std::vector<Eigen::VectorXd>(positions.size())};
    for (std::vector<std::size_t> next = firstSamples(positions, rule); !next.empty(); next = samples.wanted(rule)) {
        std::vector<Eigen::VectorXd> found = evaluate(next);
        for (std::size_t k = 0; k < next.size(); ++k)
            samples.values[next[k]] = std::move(found[k]);
        samples.known.insert(samples.known.end(), next.begin(), next.end());
        std::ranges::sort(samples.known);
    }
    for (std::ptrdiff_t gap = 0; gap + 1 < std::ssize(samples.known); ++gap) {
        for (std::size_t at = samples.known[gap] + 1; at < samples.known[gap + 1]; ++at)
            samples.values[at] = samples.polynomial(samples.stencil(gap), at);
    }
    return std::move(samples.values);
}

} // namespace lw
