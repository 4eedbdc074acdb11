#include "api/errors.h"
#include "api/network_types.h"
#include "base/range_checks.h"
#include "network/mixed_mode.h"

// What follows from a line's constants or matrices: its modes, its impedances and its network.
namespace linewright {

using api::inCore;
using api::toCore;

Complex Network::s(std::size_t point, int to, int from) const
{
    const auto size = static_cast<std::size_t>(ports);
    return values[(point * size + static_cast<std::size_t>(to - 1)) * size + static_cast<std::size_t>(from - 1)];
}

Complex seriesImpedance(const LinePoint& point)
{
    return lw::seriesImpedance(toCore(point));
}

Complex shuntAdmittance(const LinePoint& point)
{
    return lw::shuntAdmittance(toCore(point));
}

Scattering lineScattering(Complex series, Complex shunt, double reference)
{
    return api::as<Scattering>(lw::lineScattering(series, shunt, reference));
}

void validateTerminals(double length, double reference)
{
    inCore([&] { lw::validateTerminals(length, reference); });
}

PairPoint pairPoint(const LinePoint& odd, const LinePoint& even)
{
    return api::as<PairPoint>(lw::pairPoint(toCore(odd), toCore(even)));
}

std::vector<LineMode> modesOf(const MatrixPoint& point)
{
    return inCore<std::vector<LineMode>>([&] { return lw::modesOf(toCore(point)); });
}

std::vector<std::vector<LineMode>> modesOf(const LineMatrices& line)
{
    return inCore<std::vector<std::vector<LineMode>>>([&] { return lw::modesOf(toCore(std::span(line.points))); });
}

ComplexMatrix characteristicImpedance(const MatrixPoint& point)
{
    return inCore<ComplexMatrix>([&] { return lw::characteristicImpedance(toCore(point)); });
}

Complex singleEndedImpedance(const MatrixPoint& point, std::size_t net)
{
    return inCore<Complex>([&] { return lw::singleEndedImpedance(toCore(point), net); });
}

PairImpedances pairImpedances(const MatrixPoint& point, NetPair pair)
{
    return inCore<PairImpedances>([&] { return lw::pairImpedances(toCore(point), toCore(pair)); });
}

Network lineNetwork(const LineMatrices& line, double length, double reference)
{
    return inCore<Network>([&] { return lw::lineNetwork(toCore(std::span(line.points)), length, reference); });
}

Network mixedModeNetwork(const Network& line, std::span<const NetPair> pairs)
{
    return inCore<Network>([&] { return lw::mixedModeNetwork(toCore(line), toCore(pairs)); });
}

} // namespace linewright
