#include "network/modes.h"

#include "network/immittances.h"
#include "numerics/dense_matrices.h"

#include <algorithm>
#include <limits>
#include <numeric>

namespace lw {

namespace {

constexpr double noModalValue = std::numeric_limits<double>::quiet_NaN();

/// The root that travels forward. Its cut lies along -j, where no passive line has its γ², so that rounding cannot
/// turn a lossless wave round.
Complex forwardRoot(Complex square)
{
    const Complex root = std::sqrt(Complex(0, 1)) * std::sqrt(square * Complex(0, -1));
    return {std::max(root.real(), 0.0), root.imag()};
}

/// Each γ, and its voltages as a column.
EigenPairs<Complex> propagationPairs(const MatrixPoint& point)
{
    const Eigen::MatrixXcd square = complexProduct(seriesMatrix(point), shuntMatrix(point));
    const Eigen::MatrixXd capacitance = toEigen(point.capacitance);
    // A trace of C decides between modes of equal γ, whose patterns would otherwise be those of the rounding errors.
    constexpr double trace = 1e-8;
    const double size = square.norm();
    EigenPairs<Complex> pairs = complexEigenPairs(square / (size > 0 ? size : 1.0) +
                                                  (trace / capacitance.norm() * capacitance).cast<Complex>());
    const Eigen::MatrixXcd applied = complexProduct(square, pairs.vectors);
    pairs.values = complexProduct(complexInverse(pairs.vectors), applied).diagonal().unaryExpr(&forwardRoot);
    return pairs;
}

Eigen::MatrixXcd voltageColumns(const std::vector<Eigenmode>& modes)
{
    Eigen::MatrixXcd columns(modes.size(), modes.size());
    for (Eigen::Index mode = 0; mode < columns.cols(); ++mode) {
        columns.col(mode) =
            Eigen::Map<const Eigen::VectorXcd>(modes[static_cast<std::size_t>(mode)].voltages.data(), columns.rows());
    }
    return columns;
}

/// `modes`, each in the place of the one in `neighbours` that it is most like.
std::vector<Eigenmode> inOrderOf(const std::vector<Eigenmode>& neighbours, const std::vector<Eigenmode>& modes)
{
    // How much of each old mode is in each new one, times the reverse, does not depend on how either is scaled.
    const Eigen::MatrixXcd mixture = complexProduct(complexInverse(voltageColumns(neighbours)), voltageColumns(modes));
    Eigen::MatrixXd likeness = mixture.cwiseProduct(complexInverse(mixture).transpose()).cwiseAbs();
    if (!likeness.allFinite())
        return modes;
    std::vector<Eigenmode> ordered(modes.size());
    for (std::size_t count = 0; count < modes.size(); ++count) {
        Eigen::Index place = 0;
        Eigen::Index mode = 0;
        likeness.maxCoeff(&place, &mode);
        ordered[static_cast<std::size_t>(place)] = modes[static_cast<std::size_t>(mode)];
        likeness.row(place).setConstant(-1);
        likeness.col(mode).setConstant(-1);
    }
    return ordered;
}

/// Of the line whose currents and charges are shared between the nets as in `pattern`.
Complex impedanceOfPattern(const MatrixPoint& point, const Eigen::VectorXcd& pattern)
{
    if (point.frequency <= 0)
        return {noModalValue, noModalValue};
    const auto along = [&](const Eigen::MatrixXcd& matrix) { return pattern.dot(matrix.lazyProduct(pattern)); };
    return std::sqrt(along(seriesMatrix(point)) * along(complexInverse(shuntMatrix(point))));
}

Eigen::VectorXcd onNet(const MatrixPoint& point, std::size_t net)
{
    return Eigen::VectorXcd::Unit(static_cast<Eigen::Index>(point.capacitance.size), static_cast<Eigen::Index>(net));
}

} // namespace

std::vector<Eigenmode> modesOf(const MatrixPoint& point)
{
    const EigenPairs<Complex> pairs = propagationPairs(point);
    const Eigen::MatrixXcd shunt = shuntMatrix(point);
    std::vector<Eigenmode> modes;
    for (Eigen::Index index = 0; index < pairs.values.size(); ++index) {
        Eigen::VectorXcd voltages = pairs.vectors.col(index);
        // The first of the nets that tie, so that the sign of a symmetric pattern does not flicker.
        const double nearlyLargest = 0.999 * voltages.cwiseAbs().maxCoeff();
        const auto largest = std::find_if(voltages.begin(), voltages.end(),
                                          [&](Complex voltage) { return std::abs(voltage) >= nearlyLargest; });
        if (largest != voltages.end())
            voltages /= Complex(*largest);
        const bool travels = point.frequency > 0;
        const Complex gamma = travels ? pairs.values[index] : pairs.values[index].real();
        const Eigen::VectorXcd currents = shunt.lazyProduct(voltages) * (gamma != 0.0 ? 1.0 / gamma : noModalValue);
        modes.push_back({gamma,
                         travels ? std::pow(speedOfLight * gamma.imag() / (2 * pi * point.frequency), 2) : noModalValue,
                         {voltages.begin(), voltages.end()},
                         {currents.begin(), currents.end()}});
    }
    std::ranges::stable_sort(modes, std::greater(), [](const Eigenmode& mode) { return mode.propagation.imag(); });
    return modes;
}

std::vector<std::vector<Eigenmode>> modesOf(std::span<const MatrixPoint> points)
{
    std::vector<std::size_t> falling(points.size());
    std::iota(falling.begin(), falling.end(), 0);
    std::ranges::stable_sort(falling, std::greater(), [&](std::size_t index) { return points[index].frequency; });

    std::vector<std::vector<Eigenmode>> modes(points.size());
    for (std::size_t step = 0; step < falling.size(); ++step) {
        const std::vector<Eigenmode> found = modesOf(points[falling[step]]);
        modes[falling[step]] = step == 0 ? found : inOrderOf(modes[falling[step - 1]], found);
    }
    return modes;
}

ComplexMatrix characteristicImpedance(const MatrixPoint& point)
{
    if (point.frequency <= 0) {
        ComplexMatrix none(point.capacitance.size);
        std::ranges::fill(none.values, Complex(noModalValue, noModalValue));
        return none;
    }
    const EigenPairs<Complex> pairs = propagationPairs(point);
    const Eigen::MatrixXcd modalDrops = complexProduct(complexInverse(pairs.vectors), seriesMatrix(point));
    const Eigen::MatrixXcd scaled = pairs.vectors * pairs.values.cwiseInverse().asDiagonal();
    const Eigen::MatrixXcd impedance = complexProduct(scaled, modalDrops);
    return fromEigen<Complex>((impedance + impedance.transpose()) / 2.0);
}

Complex singleEndedImpedance(const MatrixPoint& point, std::size_t net)
{
    return impedanceOfPattern(point, onNet(point, net));
}

PairImpedances pairImpedances(const MatrixPoint& point, NetPair pair)
{
    const auto [p, n] = pair;
    const ComplexMatrix wave = characteristicImpedance(point);
    return {.differential = impedanceOfPattern(point, onNet(point, p) - onNet(point, n)),
            .common = impedanceOfPattern(point, (onNet(point, p) + onNet(point, n)) / 2.0),
            .conversion = (wave(p, p) - wave(n, n)) / 2.0 / (wave(p, p) + wave(n, n) - 2.0 * wave(p, n))};
}

} // namespace lw
