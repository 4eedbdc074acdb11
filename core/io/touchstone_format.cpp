#include "io/touchstone_format.h"

#include <Eigen/LU>

#include <cmath>

namespace linewright {

namespace {

using PortMatrix = Eigen::Matrix<Complex, Eigen::Dynamic, Eigen::Dynamic, Eigen::RowMajor>;

Complex fromPair(TouchstoneFormat::Pairs pairs, double first, double second)
{
    if (pairs == TouchstoneFormat::Pairs::RealImaginary)
        return {first, second};
    const double magnitude = pairs == TouchstoneFormat::Pairs::DecibelAngle ? std::pow(10.0, first / 20) : first;
    return magnitude * std::polar(1.0, second * (pi / 180));
}

// With z normalised to the references, S = (z + 1)⁻¹(z - 1). For y it is the same, negated.
void convertToScattering(const TouchstoneFormat& format, PortMatrix& values)
{
    const bool isImpedance = format.matrix == TouchstoneFormat::Matrix::Impedance;
    if (format.version2) {
        const std::vector<double> references = format.portReferences();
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
    return {values.data(), values.data() + values.size()};
}

} // namespace linewright
