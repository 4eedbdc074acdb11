#include "circuit/passivity.h"

#include "numerics/dense_matrices.h"

namespace lw {

std::optional<double> firstActiveFrequency(const Network& network)
{
    const Eigen::Index ports = network.ports;
    for (std::size_t point = 0; point < network.frequencies.size(); ++point) {
        const Eigen::Map<const Eigen::MatrixXcd> waves(network.values.data() + point * ports * ports, ports, ports);
        Eigen::MatrixXd real(2 * ports, 2 * ports);
        real << waves.real(), -waves.imag(), waves.imag(), waves.real();
        if (symmetricEigenPairs(real.transpose() * real).values.maxCoeff() > 1.001)
            return network.frequencies[point];
    }
    return std::nullopt;
}

} // namespace lw
