#pragma once

#include <array>
#include <cstddef>

namespace lw {

/// Nodes and weights on the interval from 0 to 1, nodes rising.
struct QuadratureRule {
    static constexpr std::size_t largestOrder = 32;

    std::size_t order = 0;
    std::array<double, largestOrder> nodes = {};
    std::array<double, largestOrder> weights = {};
};

/// The Gauss-Jacobi rule for the integral of x^exponent f(x), with the power folded into the weights.
/// The exponent must exceed -1, and zero gives Gauss-Legendre. Recent rules are remembered, so asking again is cheap.
QuadratureRule gaussJacobi(std::size_t order, double exponent);

} // namespace lw
