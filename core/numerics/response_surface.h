#pragma once

#include <cstddef>
#include <memory>
#include <span>
#include <vector>

namespace lw {

/// A least-squares quadratic in a few inputs, for each of many outputs. It judges its own error by leaving out one
/// point at a time. The inputs should be of the order of one.
class ResponseSurface {
public:
    using Rows = std::vector<std::vector<double>>;

    /// The number of coefficients. It takes more points than that, and about twice as many to be of use.
    static std::size_t termsFor(std::size_t inputs) { return (inputs + 1) * (inputs + 2) / 2; }

    /// One row of each for every point.
    ResponseSurface(const Rows& inputs, const Rows& outputs);

    [[nodiscard]] std::vector<double> at(std::span<const double> input) const;
    /// The first `count` outputs alone.
    [[nodiscard]] std::vector<double> at(std::span<const double> input, std::size_t count) const;

    /// The RMS error in predicting each point from the others.
    [[nodiscard]] double error(std::size_t output) const;
    /// How many times that error to expect at an input: near 1 among the points, and more away from them.
    [[nodiscard]] double errorFactorAt(std::span<const double> input) const;

    /// Over the points.
    [[nodiscard]] double mean(std::size_t output) const;
    [[nodiscard]] double deviation(std::size_t output) const;

private:
    struct Fit;
    std::shared_ptr<const Fit> m_fit;
};

} // namespace lw
