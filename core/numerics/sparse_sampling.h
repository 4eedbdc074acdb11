#pragma once

#include <Eigen/Core>

#include <cstddef>
#include <functional>
#include <span>
#include <vector>

namespace lw {

struct SamplingRule {
    std::size_t firstCount = 4;        ///< Evenly spaced, ends included.
    std::size_t batch = 1;             ///< Later samples cost the same up to this many at a time.
    double tolerance = 0;              ///< In any component.
    std::vector<double> features = {}; ///< Where the function may change too quickly for even samples to notice.
};

/// The values at some of the positions, which are given by their indices.
using Sampler = std::function<std::vector<Eigen::VectorXd>(std::span<const std::size_t>)>;

/// A smooth, costly function at all of `positions`, which must rise. It is evaluated at as few of them as local
/// polynomials need to give the rest within the tolerance.
std::vector<Eigen::VectorXd> sampleSparsely(std::span<const double> positions, const SamplingRule& rule,
                                            const Sampler& evaluate);

} // namespace lw
