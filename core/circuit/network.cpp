#include "circuit/network.h"

#include "base/error.h"
#include "base/input_limits.h"
#include "base/range_checks.h"
#include "base/text.h"
#include "solve/study_support.h"

#include <array>

namespace lw {

namespace {

Scattering scatteringOf(const LinePoint& point, double length, double reference)
{
    return lineScattering(seriesImpedance(point) * length, shuntAdmittance(point) * length, reference);
}

} // namespace

LineModes solveModes(Solver& solver, const Design& design, std::span<const double> frequencies,
                     const SolveOptions& options, const std::stop_token& stop)
{
    SolveOptions modal = options;
    modal.mode = PairMode::Odd;
    LineModes modes = {.first = solver.solveAt(design, frequencies, modal, stop)};
    if (design.isPair()) {
        modal.mode = PairMode::Even;
        modes.even = solver.solveAt(design, frequencies, modal, stop);
    }
    return modes;
}

Network lineNetwork(const Result& line, double length, double reference)
{
    validateTerminals(length, reference);
    Network network = {.ports = 2, .references = {reference, reference}};
    for (const LinePoint& point : line.points) {
        const auto [reflection, transmission] = scatteringOf(point, length, reference);
        network.frequencies.push_back(point.frequency);
        network.values.insert(network.values.end(), {reflection, transmission, transmission, reflection});
    }
    return network;
}

Network lineNetwork(const LineModes& modes, double length, double reference)
{
    if (!modes.even)
        return lineNetwork(modes.first, length, reference);

    validateTerminals(length, reference);
    Network network = {.ports = 4, .references = std::vector(4, reference)};
    for (std::size_t index = 0; index < modes.first.points.size(); ++index) {
        const Scattering odd = scatteringOf(modes.first.points[index], length, reference);
        const Scattering even = scatteringOf(modes.even->points.at(index), length, reference);
        // Counting ports from zero, bit 0 of a port is its end and bit 1 its strip.
        const std::array paths = {
            (even.reflection + odd.reflection) / 2.0, (even.transmission + odd.transmission) / 2.0,
            (even.reflection - odd.reflection) / 2.0, (even.transmission - odd.transmission) / 2.0};
        network.frequencies.push_back(modes.first.points[index].frequency);
        for (std::size_t to = 0; to < paths.size(); ++to) {
            for (std::size_t from = 0; from < paths.size(); ++from)
                network.values.push_back(paths[to ^ from]);
        }
    }
    return network;
}

} // namespace lw
