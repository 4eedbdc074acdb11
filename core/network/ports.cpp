#include "network/ports.h"

#include "network/immittances.h"
#include "numerics/dense_matrices.h"

#include <cmath>

namespace lw {
namespace {

/// With z relative to the references, S = (z + 1)⁻¹(z - 1) = 1 - 2(z + 1)⁻¹. For y it is the same, negated.
/// `sign` is 1 for impedances and -1 for admittances.
ComplexMatrix scatteringOfImmittances(ComplexMatrix values, std::span<const double> references, double sign)
{
    for (std::size_t row = 0; row < values.size; ++row) {
        for (std::size_t column = 0; column < values.size; ++column)
            values(row, column) *= std::pow(references[row] * references[column], -sign / 2);
        values(row, row) += 1;
    }
    values = fromEigen(complexInverse(toEigen(values)));
    for (Complex& value : values.values)
        value *= -2 * sign;
    for (std::size_t port = 0; port < values.size; ++port)
        values(port, port) += sign;
    return values;
}

} // namespace

ComplexMatrix scatteringOfImpedances(const ComplexMatrix& impedances, std::span<const double> references)
{
    return scatteringOfImmittances(impedances, references, 1);
}

ComplexMatrix scatteringOfAdmittances(const ComplexMatrix& admittances, std::span<const double> references)
{
    return scatteringOfImmittances(admittances, references, -1);
}

std::optional<double> firstActiveFrequency(const Network& network)
{
    constexpr double mostGain = 1.001;
    const Eigen::Index ports = network.ports;
    for (std::size_t point = 0; point < network.frequencies.size(); ++point) {
        const Eigen::MatrixXcd waves =
            Eigen::Map<const Eigen::MatrixXcd>(network.values.data() + point * ports * ports, ports, ports);
        // SᴴS is Hermitian, so this real matrix has its eigenvalues.
        const Eigen::MatrixXcd power = complexProduct(waves.adjoint(), waves);
        Eigen::MatrixXd real(2 * ports, 2 * ports);
        for (Eigen::Index row = 0; row < ports; ++row) {
            for (Eigen::Index column = 0; column < ports; ++column) {
                real(row, column) = real(ports + row, ports + column) = power(row, column).real();
                real(ports + row, column) = real(column, ports + row) = power(row, column).imag();
            }
        }
        if (symmetricEigenPairs(real).values[2 * ports - 1] > mostGain)
            return network.frequencies[point];
    }
    return std::nullopt;
}

} // namespace lw
