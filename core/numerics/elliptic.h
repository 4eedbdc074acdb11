#pragma once

#include <cmath>
#include <numbers>

namespace lw {

/// The complete elliptic integral K of a modulus below one, by the arithmetic-geometric mean. libc++ has none.
inline double ellipticK(double modulus)
{
    constexpr double settled = 1e-15; // A few roundings.
    constexpr int mostSteps = 40;     // Only a modulus of one, whose mean is zero, takes over ten.
    double arithmetic = 1;
    double geometric = std::sqrt((1 - modulus) * (1 + modulus));
    for (int step = 0; step < mostSteps && arithmetic - geometric > settled * arithmetic; ++step) {
        const double product = arithmetic * geometric;
        arithmetic = (arithmetic + geometric) / 2;
        geometric = std::sqrt(product);
    }
    return std::numbers::pi / (2 * arithmetic);
}

} // namespace lw
