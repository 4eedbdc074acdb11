#include "network/network.h"

namespace lw {

Complex Network::s(std::size_t point, int to, int from) const
{
    const auto size = static_cast<std::size_t>(ports);
    return values[(point * size + static_cast<std::size_t>(to - 1)) * size + static_cast<std::size_t>(from - 1)];
}

// The chain matrix times exp(-γl), which cannot overflow, and with no Z0 in it, which has no value at DC.
Scattering lineScattering(Complex series, Complex shunt, double reference)
{
    const Complex angle = std::sqrt(series) * std::sqrt(shunt);
    const Complex decay = std::exp(-angle);
    const Complex sinhRatio =
        std::abs(angle) < 1e-3 ? decay * (1.0 + angle * angle / 6.0) : (1.0 - decay * decay) / (2.0 * angle);
    const Complex divisor = 1.0 + decay * decay + (series / reference + shunt * reference) * sinhRatio;
    return {(series / reference - shunt * reference) * sinhRatio / divisor, 2.0 * decay / divisor};
}

} // namespace lw
