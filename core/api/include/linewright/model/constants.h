#pragma once

#include <cmath>
#include <complex>
#include <numbers>

namespace linewright {

using Complex = std::complex<double>;

inline constexpr double pi = std::numbers::pi;
inline constexpr double speedOfLight = 299792458.0;
inline constexpr double mu0 = 4e-7 * pi;
inline constexpr double epsilon0 = 1 / (mu0 * speedOfLight * speedOfLight);
inline constexpr double decibelsPerNeper = 20 / std::numbers::ln10;

inline double skinDepth(double frequency, double conductivity)
{
    return 1 / std::sqrt(pi * frequency * mu0 * conductivity);
}

} // namespace linewright
