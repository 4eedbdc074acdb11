#pragma once

#include "network/network.h"

#include <optional>
#include <span>

// Between the voltages and currents at a network's ports, and the waves there.
namespace lw {

/// The S matrix of an impedance matrix or an admittance matrix, with a real reference impedance for each port.
/// Where there is none, its entries are not finite.
ComplexMatrix scatteringOfImpedances(const ComplexMatrix& impedances, std::span<const double> references);
ComplexMatrix scatteringOfAdmittances(const ComplexMatrix& admittances, std::span<const double> references);

/// The first frequency at which some drive gets over 0.1% more power out of the network than it puts in.
std::optional<double> firstActiveFrequency(const Network& network);

} // namespace lw
