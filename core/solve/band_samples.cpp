#include "solve/band_samples.h"

#include "base/constants.h"
#include "elements/complex_lanes.h"
#include "numerics/sparse_sampling.h"

#include <algorithm>
#include <cmath>

namespace lw {
namespace {

/// Added to each loss tangent, so that no loss at all has a logarithm too.
constexpr double leastTangent = 1e-15;
/// A loss under this many times that is what was added, but for the interpolation's error.
constexpr double onlyAddedLoss = 1.01;
/// A coupling of 1% should be right to a fraction of itself.
constexpr double couplingWeight = 3;
/// Frequencies nearer than this fraction differ by rounding, and would make the interpolation singular.
constexpr double sameFrequency = 1e-12;

/// Numbers that change slowly with log f: the diagonals' logarithms, and the other entries over those diagonals.
Eigen::VectorXd smoothForm(const NetSample& sample, double frequency)
{
    const Eigen::Index nets = sample.storage.rows();
    std::vector<double> storage;
    std::vector<double> loss;
    Eigen::VectorXd form(nets * (nets + 1));
    Eigen::Index next = 0;
    for (Eigen::Index row = 0; row < nets; ++row) {
        storage.push_back(sample.storage(row, row));
        loss.push_back(std::max(sample.loss(row, row), 0.0) + leastTangent * 2 * pi * frequency * storage[row]);
        form[next++] = std::log(storage[row]);
        form[next++] = std::log(loss[row]);
        for (Eigen::Index column = 0; column < row; ++column) {
            form[next++] = couplingWeight * sample.storage(row, column) / std::sqrt(storage[row] * storage[column]);
            form[next++] = sample.loss(row, column) / std::sqrt(loss[row] * loss[column]);
        }
    }
    return form;
}

NetSample sampleFrom(const Eigen::VectorXd& form, Eigen::Index nets, double frequency)
{
    NetSample sample{Eigen::MatrixXd(nets, nets), Eigen::MatrixXd(nets, nets)};
    Eigen::MatrixXd& storage = sample.storage;
    Eigen::MatrixXd& loss = sample.loss;
    Eigen::Index next = 0;
    for (Eigen::Index row = 0; row < nets; ++row) {
        storage(row, row) = std::exp(form[next++]);
        loss(row, row) = std::exp(form[next++]);
        for (Eigen::Index column = 0; column < row; ++column) {
            storage(row, column) = storage(column, row) =
                form[next++] / couplingWeight * std::sqrt(storage(row, row) * storage(column, column));
            loss(row, column) = loss(column, row) = form[next++] * std::sqrt(loss(row, row) * loss(column, column));
        }
    }
    for (Eigen::Index row = 0; row < nets; ++row) {
        const double added = leastTangent * 2 * pi * frequency * storage(row, row);
        loss(row, row) = loss(row, row) < onlyAddedLoss * added ? 0 : loss(row, row) - added;
    }
    return sample;
}

} // namespace

std::vector<NetSample> sampleBand(std::span<const double> frequencies, const BandRule& rule, const NetSampler& solve)
{
    std::vector<double> rising(frequencies.begin(), frequencies.end());
    std::ranges::sort(rising);
    rising.erase(
        std::unique(rising.begin(), rising.end(), [](double a, double b) { return b < a * (1 + sameFrequency); }),
        rising.end());
    const auto logarithms = [](std::vector<double> values) {
        std::ranges::transform(values, values.begin(), [](double value) { return std::log(value); });
        return values;
    };
    const double wanted = 1 + rule.perDecade * std::log10(rising.back() / rising.front());
    const SamplingRule sampling{laneCount * static_cast<std::size_t>(std::ceil(wanted / laneCount)), laneCount,
                                rule.tolerance, logarithms(rule.features)};
    Eigen::Index nets = 0;
    const std::vector<Eigen::VectorXd> forms =
        sampleSparsely(logarithms(rising), sampling, [&](std::span<const std::size_t> indices) {
            std::vector<double> chosen(indices.size());
            std::ranges::transform(indices, chosen.begin(), [&](std::size_t index) { return rising[index]; });
            std::vector<Eigen::VectorXd> found;
            for (const NetSample& sample : solve(chosen)) {
                nets = sample.storage.rows();
                found.push_back(smoothForm(sample, chosen[found.size()]));
            }
            return found;
        });
    std::vector<NetSample> samples;
    samples.reserve(frequencies.size());
    for (const double frequency : frequencies) {
        const auto index = static_cast<std::size_t>(std::ranges::upper_bound(rising, frequency) - rising.begin()) - 1;
        samples.push_back(sampleFrom(forms[index], nets, rising[index]));
    }
    return samples;
}

} // namespace lw
