#include "formats/touchstone_format.h"

#include "network/ports.h"

#include <algorithm>
#include <cmath>

namespace lw {

namespace {

Complex fromPair(TouchstoneFormat::Pairs pairs, double first, double second)
{
    if (pairs == TouchstoneFormat::Pairs::RealImaginary)
        return {first, second};
    const double magnitude = pairs == TouchstoneFormat::Pairs::DecibelAngle ? std::pow(10.0, first / 20) : first;
    return magnitude * std::polar(1.0, second * (pi / 180));
}

/// Those of the matrix's rows. In version 1, impedances and admittances are relative to them already.
std::vector<double> rowReferences(const TouchstoneFormat& format)
{
    std::vector<double> single = format.portReferences();
    if (!format.version2)
        std::ranges::fill(single, 1.0);
    if (!format.version2 || format.mixedOrder.empty())
        return single;
    std::vector<double> mixed;
    mixed.reserve(single.size());
    for (const MixedPort& port : format.mixedOrder)
        mixed.push_back(port.referenceFactor() * single[static_cast<std::size_t>(port.positive - 1)]);
    return mixed;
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
    ComplexMatrix values(static_cast<std::size_t>(ports));
    for (std::size_t row = 0; row < values.size; ++row) {
        const std::size_t last = shape == Shape::Lower ? row : values.size - 1;
        for (std::size_t column = shape == Shape::Upper ? row : 0; column <= last; ++column) {
            values(row, column) = fromPair(pairs, numbers[0], numbers[1]);
            if (shape != Shape::Full)
                values(column, row) = values(row, column);
            numbers = numbers.subspan(2);
        }
    }
    if (ports == 2 && s21First)
        std::swap(values(0, 1), values(1, 0));
    if (matrix == Matrix::Impedance)
        values = scatteringOfImpedances(values, rowReferences(*this));
    else if (matrix == Matrix::Admittance)
        values = scatteringOfAdmittances(values, rowReferences(*this));
    if (!mixedOrder.empty())
        values = singleEndedScattering(values, mixedOrder);
    return values.values;
}

} // namespace lw
