#include "formats/touchstone_format.h"

#include <Eigen/LU>

#include <cmath>

namespace lw {

namespace {

using PortMatrix = Eigen::Matrix<Complex, Eigen::Dynamic, Eigen::Dynamic, Eigen::RowMajor>;

Complex fromPair(TouchstoneFormat::Pairs pairs, double first, double second)
{
    if (pairs == TouchstoneFormat::Pairs::RealImaginary)
        return {first, second};
    const double magnitude = pairs == TouchstoneFormat::Pairs::DecibelAngle ? std::pow(10.0, first / 20) : first;
    return magnitude * std::polar(1.0, second * (pi / 180));
}

/// Those of the matrix's rows: a differential port has twice its single ports' impedance, and a common port half.
std::vector<double> rowReferences(const TouchstoneFormat& format)
{
    using enum TouchstoneFormat::MixedPort::Kind;
    std::vector<double> single = format.portReferences();
    if (format.mixedOrder.empty())
        return single;
    std::vector<double> mixed;
    mixed.reserve(single.size());
    for (const TouchstoneFormat::MixedPort& port : format.mixedOrder) {
        const double factor = port.kind == Single ? 1 : (port.kind == Differential ? 2 : 0.5);
        mixed.push_back(factor * single[static_cast<std::size_t>(port.positive - 1)]);
    }
    return mixed;
}

PortMatrix singleEnded(const TouchstoneFormat& format, const PortMatrix& mixed)
{
    using enum TouchstoneFormat::MixedPort::Kind;
    PortMatrix waves = PortMatrix::Zero(format.ports, format.ports);
    Eigen::Index row = 0;
    for (const TouchstoneFormat::MixedPort& port : format.mixedOrder) {
        waves(row, port.positive - 1) = port.kind == Single ? 1 : std::sqrt(0.5);
        if (port.kind != Single)
            waves(row, port.negative - 1) = (port.kind == Common ? 1 : -1) * std::sqrt(0.5);
        ++row;
    }
    const PortMatrix half = mixed.lazyProduct(waves);
    return waves.transpose().lazyProduct(half);
}

// With z normalised to the references, S = (z + 1)⁻¹(z - 1). For y it is the same, negated.
void convertToScattering(const TouchstoneFormat& format, PortMatrix& values)
{
    const bool isImpedance = format.matrix == TouchstoneFormat::Matrix::Impedance;
    if (format.version2) {
        const std::vector<double> references = rowReferences(format);
        for (int port = 0; port < format.ports; ++port) {
            const double factor = std::pow(references[static_cast<std::size_t>(port)], isImpedance ? -0.5 : 0.5);
            values.row(port) *= factor;
            values.col(port) *= factor;
        }
    }
    const PortMatrix identity = PortMatrix::Identity(format.ports, format.ports);
    values = PortMatrix((values + identity).partialPivLu().solve(values - identity));
    if (!isImpedance)
        values = -values;
}

} // namespace

std::size_t TouchstoneFormat::numbersPerPoint() const
{
    const auto size = static_cast<std::size_t>(ports);
    return shape == Shape::Full ? 2 * size * size : size * (size + 1);
}

std::vector<double> TouchstoneFormat::portReferences() const
{
    return references.size() == 1 ? std::vector(static_cast<std::size_t>(ports), references.front()) : references;
}

std::vector<Complex> TouchstoneFormat::scattering(std::span<const double> numbers) const
{
    PortMatrix values(ports, ports);
    for (int row = 0; row < ports; ++row) {
        const int last = shape == Shape::Lower ? row : ports - 1;
        for (int column = shape == Shape::Upper ? row : 0; column <= last; ++column) {
            values(row, column) = fromPair(pairs, numbers[0], numbers[1]);
            if (shape != Shape::Full)
                values(column, row) = values(row, column);
            numbers = numbers.subspan(2);
        }
    }
    if (ports == 2 && s21First)
        std::swap(values(0, 1), values(1, 0));
    if (matrix != Matrix::Scattering)
        convertToScattering(*this, values);
    if (!mixedOrder.empty())
        values = singleEnded(*this, values);
    return {values.data(), values.data() + values.size()};
}

} // namespace lw
