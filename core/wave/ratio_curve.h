#pragma once

#include <Eigen/Core>

#include <vector>

namespace lw {

/// Some complex quantities that vanish toward DC, about as the square of the frequency, between their samples.
/// It is a cubic Hermite spline in √f.
class RatioCurve {
public:
    RatioCurve() = default;
    /// The frequencies rise, and there is at least one.
    RatioCurve(std::vector<double> frequencies, const std::vector<Eigen::VectorXcd>& values);

    /// Above the last sample it keeps that one's value.
    [[nodiscard]] Eigen::VectorXcd at(double frequency) const;

    /// Estimates of the error of at(), in its real and its imaginary parts. It is zero at and above the last sample.
    [[nodiscard]] Eigen::VectorXcd errorAt(double frequency) const;

private:
    /// Of the polynomial through `count` nodes from `first`.
    [[nodiscard]] Eigen::VectorXcd polynomialAt(int first, int count, double position) const;
    [[nodiscard]] Eigen::VectorXcd slopeAt(int node) const;
    /// The node before a frequency.
    [[nodiscard]] int intervalOf(double frequency) const;

    std::vector<double> m_frequencies;
    /// The skin effect makes each value over f nearly a polynomial in √f. The first node is DC.
    std::vector<double> m_positions;
    std::vector<Eigen::VectorXcd> m_values;
    std::vector<Eigen::VectorXcd> m_slopes;
};

/// The real and imaginary parts' magnitudes, as such parts.
Eigen::VectorXcd partSizes(const Eigen::VectorXcd& values);
/// The larger of each real and each imaginary part.
Eigen::VectorXcd largerParts(const Eigen::VectorXcd& a, const Eigen::VectorXcd& b);

} // namespace lw
