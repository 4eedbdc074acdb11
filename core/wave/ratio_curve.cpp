#include "wave/ratio_curve.h"

#include <algorithm>
#include <cmath>
#include <complex>
#include <utility>

namespace lw {
namespace {

/// A value that fades more slowly than this power of f, between the first two samples, keeps a part that goes as f.
constexpr double leastFadingPower = 1.5;
/// How far the curve may swing past two samples, over the larger. A real peak between them is left to further samples.
constexpr double mostOvershoot = 0.3;
/// Below the first sample, the part of a value that may fade only as f, as eddy currents do.
constexpr double slowlyFadingPart = 0.5;
/// The error over the difference from a quartic, which has some error of its own.
constexpr double errorOverDifference = 1.5;
/// Of a central difference in a position, which is at most one: about the cube root of the rounding error.
constexpr double differenceStep = 1e-6;
/// Keeps the weight of a straight stencil finite.
constexpr double leastBend = 1e-30;

} // namespace

RatioCurve::RatioCurve(std::vector<double> frequencies, const std::vector<Eigen::VectorXcd>& values)
    : m_frequencies(std::move(frequencies)), m_positions{0}, m_values{Eigen::VectorXcd::Zero(values.front().size())}
{
    for (std::size_t k = 0; k < values.size(); ++k) {
        const double fraction = m_frequencies[k] / m_frequencies.back();
        m_positions.push_back(std::sqrt(fraction));
        m_values.emplace_back(values[k] / fraction);
    }
    // Where R or G dwarfs the rest, a value fades only as f, and so does not tend to zero here.
    for (Eigen::Index k = 0; values.size() > 1 && k < values.front().size(); ++k) {
        const double power =
            std::log(std::abs(values[1](k) / values[0](k))) / std::log(m_frequencies[1] / m_frequencies[0]);
        if (power < leastFadingPower)
            m_values[0](k) = std::min(1.0, (leastFadingPower - power) / (leastFadingPower - 1)) * m_values[1](k);
    }
    for (int node = 0; node < std::ssize(m_positions); ++node)
        m_slopes.push_back(slopeAt(node));
}

Eigen::VectorXcd RatioCurve::polynomialAt(int first, int count, double position) const
{
    Eigen::VectorXcd sum = Eigen::VectorXcd::Zero(m_values.front().size());
    for (int i = first; i < first + count; ++i) {
        double weight = 1;
        for (int j = first; j < first + count; ++j)
            weight *= i == j ? 1 : (position - m_positions[j]) / (m_positions[i] - m_positions[j]);
        sum += weight * m_values[i];
    }
    return sum;
}

// Each cubic through the node has a say, and those that bend least have most. So a resonance does not ripple away.
Eigen::VectorXcd RatioCurve::slopeAt(int node) const
{
    const int nodes = static_cast<int>(m_positions.size());
    const int count = std::min(4, nodes);
    const auto slopeOf = [&](int first, int points) -> Eigen::VectorXcd {
        return (polynomialAt(first, points, m_positions[node] + differenceStep) -
                polynomialAt(first, points, m_positions[node] - differenceStep)) /
               (2 * differenceStep);
    };
    Eigen::VectorXcd sum = Eigen::VectorXcd::Zero(m_values.front().size());
    double total = 0;
    for (int first = std::max(0, node - count + 1); first <= std::min(node, nodes - count); ++first) {
        const Eigen::VectorXcd slope = slopeOf(first, count);
        const double bend = (slope - slopeOf(node == first ? first : first + 1, count - 1)).squaredNorm();
        const double weight = 1 / (bend + leastBend);
        sum += weight * slope;
        total += weight;
    }
    return sum / total;
}

int RatioCurve::intervalOf(double frequency) const
{
    return static_cast<int>(std::ranges::upper_bound(m_frequencies, frequency) - m_frequencies.begin());
}

Eigen::VectorXcd RatioCurve::at(double frequency) const
{
    const double fraction = frequency / m_frequencies.back();
    if (fraction >= 1)
        return m_values.back();
    const int k = intervalOf(frequency);
    if (k == 0)
        return fraction * frequency / m_frequencies.front() * m_values[1];
    const double width = m_positions[k + 1] - m_positions[k];
    const double t = (std::sqrt(fraction) - m_positions[k]) / width;
    const double s = 1 - t;
    Eigen::VectorXcd values(m_values[k].size());
    // Samples that are far apart, next to a steep stretch, would let a cubic swing wide of them.
    const auto keepNear = [](double value, double a, double b) {
        const double margin = mostOvershoot * std::max(std::abs(a), std::abs(b));
        return std::clamp(value, std::min(a, b) - margin, std::max(a, b) + margin);
    };
    for (Eigen::Index i = 0; i < values.size(); ++i) {
        const std::complex<double> below = m_frequencies[k - 1] / m_frequencies.back() * m_values[k](i);
        const std::complex<double> above = m_frequencies[k] / m_frequencies.back() * m_values[k + 1](i);
        const std::complex<double> cubic =
            fraction * (s * s * ((1 + 2 * t) * m_values[k](i) + t * width * m_slopes[k](i)) +
                        t * t * ((1 + 2 * s) * m_values[k + 1](i) - s * width * m_slopes[k + 1](i)));
        values(i) = {keepNear(cubic.real(), below.real(), above.real()),
                     keepNear(cubic.imag(), below.imag(), above.imag())};
    }
    return values;
}

Eigen::VectorXcd RatioCurve::errorAt(double frequency) const
{
    const double fraction = frequency / m_frequencies.back();
    Eigen::VectorXcd error = Eigen::VectorXcd::Zero(m_values.front().size());
    if (fraction >= 1)
        return error;
    const int k = intervalOf(frequency);
    if (k == 0)
        return slowlyFadingPart * fraction * (1 - frequency / m_frequencies.front()) * partSizes(m_values[1]);
    const int nodes = static_cast<int>(m_positions.size());
    const int count = std::min(5, nodes);
    const Eigen::VectorXcd value = at(frequency);
    for (const int first : {k - 2, k - 1}) {
        const Eigen::VectorXcd other = polynomialAt(std::clamp(first, 0, nodes - count), count, std::sqrt(fraction));
        error = largerParts(error, partSizes(fraction * other - value));
    }
    return errorOverDifference * error;
}

Eigen::VectorXcd partSizes(const Eigen::VectorXcd& values)
{
    return values.unaryExpr(
        [](std::complex<double> z) { return std::complex(std::abs(z.real()), std::abs(z.imag())); });
}

Eigen::VectorXcd largerParts(const Eigen::VectorXcd& a, const Eigen::VectorXcd& b)
{
    return a.binaryExpr(b, [](std::complex<double> x, std::complex<double> y) {
        return std::complex(std::max(x.real(), y.real()), std::max(x.imag(), y.imag()));
    });
}

} // namespace lw
