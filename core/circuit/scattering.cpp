#include "circuit/scattering.h"

#include "base/error.h"
#include "base/range_checks.h"
#include "base/text.h"
#include "network/immittances.h"
#include "numerics/dense_matrices.h"

#include <numbers>
#include <set>

namespace lw {

namespace {

/// Two lengths of the same line in a row, whose ends are then alike again.
MatrixScattering inCascade(const MatrixScattering& first, const MatrixScattering& second)
{
    Eigen::MatrixXcd echo = -(first.reflection * second.reflection);
    echo.diagonal().array() += 1.0;
    const Eigen::MatrixXcd atJoint = complexInverse(echo) * first.transmission;
    const Eigen::MatrixXcd returning = second.reflection * atJoint;
    return {first.reflection + first.transmission * returning, second.transmission * atJoint};
}

} // namespace

double MatrixScattering::distanceTo(const MatrixScattering& other) const
{
    return std::max((reflection - other.reflection).cwiseAbs().maxCoeff(),
                    (transmission - other.transmission).cwiseAbs().maxCoeff());
}

MatrixScattering bisectedScattering(const Eigen::MatrixXcd& openAdmittance, const Eigen::MatrixXcd& groundedImpedance)
{
    const auto unit = Eigen::MatrixXcd::Identity(openAdmittance.rows(), openAdmittance.cols());
    const Eigen::MatrixXcd even = complexInverse(unit + openAdmittance);
    const Eigen::MatrixXcd odd = complexInverse(unit + groundedImpedance);
    return {even - odd, even + odd - unit};
}

MatrixScattering repeated(const MatrixScattering& piece, int count)
{
    if (count <= 1)
        return piece;
    const MatrixScattering half = repeated(piece, count / 2);
    const MatrixScattering whole = inCascade(half, half);
    return count % 2 == 0 ? whole : inCascade(whole, piece);
}

// A piece short enough for a power series, doubled until it is the line. S-parameters never grow, so no loss can
// overflow them, and neither modes nor Z0 are needed, which fail where speeds coincide and at DC.
MatrixScattering uniformScattering(const Eigen::MatrixXcd& series, const Eigen::MatrixXcd& shunt)
{
    constexpr double shortAngle = 0.1;
    Eigen::MatrixXcd square = series * shunt;
    const double angle = std::sqrt(square.cwiseAbs().rowwise().sum().maxCoeff());
    const int doublings = std::isfinite(angle) && angle > shortAngle ? std::ilogb(angle / shortAngle) : 0;
    const double half = std::ldexp(0.5, -doublings);
    square *= half * half;

    // tanh(x)/x, by Horner's rule in x².
    Eigen::MatrixXcd ratio = square * (-1382.0 / 155925);
    for (const double coefficient : {62.0 / 2835, -17.0 / 315, 2.0 / 15, -1.0 / 3}) {
        ratio.diagonal().array() += coefficient;
        ratio = ratio * square;
    }
    ratio.diagonal().array() += 1.0;
    ratio *= half;

    MatrixScattering line = bisectedScattering(shunt * ratio, ratio * series);
    for (int step = 0; step < doublings; ++step)
        line = inCascade(line, line);
    return line;
}

MatrixScattering lineScattering(const MatrixPoint& point, double length, double reference)
{
    return uniformScattering(seriesMatrix(point) * (length / reference), shuntMatrix(point) * (length * reference));
}

Network lineNetwork(const LineMatrices& line, double length, double reference)
{
    validateTerminals(length, reference);
    const std::size_t ports = 2 * line.nets.size();
    Network network = {.ports = static_cast<int>(ports), .references = std::vector(ports, reference)};
    for (const MatrixPoint& point : line.points) {
        const MatrixScattering paths = lineScattering(point, length, reference);
        network.frequencies.push_back(point.frequency);
        for (int to = 0; to < network.ports; ++to) {
            for (int from = 0; from < network.ports; ++from)
                network.values.push_back(
                    (to % 2 == from % 2 ? paths.reflection : paths.transmission)(to / 2, from / 2));
        }
    }
    return network;
}

Network mixedModeNetwork(const Network& line, std::span<const NetPair> pairs)
{
    const auto ports = static_cast<std::size_t>(line.ports);
    const auto mix = [](Complex& positive, Complex& negative) {
        const Complex common = (positive + negative) / std::numbers::sqrt2;
        positive = (positive - negative) / std::numbers::sqrt2;
        negative = common;
    };
    Network mixed = line;
    std::set<std::size_t> used;
    for (const NetPair& pair : pairs) {
        if (!used.insert(pair.positive).second || !used.insert(pair.negative).second || *used.rbegin() >= ports / 2)
            throw InputError({}, translate("core", "A pair needs two of the line's nets, which no other pair has."));
        for (const std::size_t end : {0U, 1U}) {
            const std::size_t p = 2 * pair.positive + end;
            const std::size_t n = 2 * pair.negative + end;
            mixed.references[p] *= 2;
            mixed.references[n] /= 2;
            for (std::size_t start = 0; start < mixed.values.size(); start += ports * ports) {
                const std::span matrix(&mixed.values[start], ports * ports);
                for (std::size_t other = 0; other < ports; ++other)
                    mix(matrix[p * ports + other], matrix[n * ports + other]);
                for (std::size_t other = 0; other < ports; ++other)
                    mix(matrix[other * ports + p], matrix[other * ports + n]);
            }
        }
    }
    return mixed;
}

} // namespace lw
