#pragma once

#include <cmath>
#include <numbers>

namespace lw {

/// The complete elliptic integral K of a modulus below one, by the arithmetic-geometric mean. libc++ has none.
inline double ellipticK(double modulus)
{
    double arithmetic = 1;
    double geometric = std::sqrt((1 - modulus) * (1 + modulus));
    for (int step = 0; step < 40 && arithmetic - geometric > 1e-15 * arithmetic; ++step) {
        const double product = arithmetic * geometric;
        arithmetic = (arithmetic + geometric) / 2;
        geometric = std::sqrt(product);
    }
    return std::numbers::pi / (2 * arithmetic);
}

} // namespace lw
