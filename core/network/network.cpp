#include "network/network.h"

#include "base/range_checks.h"
#include "network/cascade.h"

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

Network lineNetwork(std::span<const MatrixPoint> points, double length, double reference)
{
    validateTerminals(length, reference);
    const std::size_t ports = points.empty() ? 0 : 2 * points.front().capacitance.size;
    Network network = {.ports = static_cast<int>(ports), .references = std::vector(ports, reference)};
    for (const MatrixPoint& point : points) {
        const MatrixScattering paths = lineScattering(point, length, reference);
        network.frequencies.push_back(point.frequency);
        for (int to = 0; to < network.ports; ++to) {
            for (int from = 0; from < network.ports; ++from)
                network.values.push_back(
                    (to % 2 == from % 2 ? paths.reflection : paths.transmission)(to / 2, from / 2));
        }
    }
    return network;
}

} // namespace lw
