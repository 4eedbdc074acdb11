#include "conformal/dc_resistance.h"

#include <algorithm>
#include <numeric>

namespace lw {

SeriesPoint dcResistance(const Section& section)
{
    std::array<double, roleCount> conductances = {};
    for (const Conductor& conductor : section.conductors)
        conductances.at(static_cast<std::size_t>(conductor.role)) +=
            section.copies * conductor.metal.conductivity * area(conductor.outline);

    SeriesPoint point;
    point.shares[0] = 1 / conductances[0];
    // In a pair's odd mode the other strip is the return, and the grounds carry no net current.
    const double returns = std::accumulate(conductances.begin() + 1, conductances.end(), 0.0);
    for (std::size_t role = 1; role < roleCount && section.symmetry != Symmetry::Odd; ++role)
        point.shares.at(role) = conductances.at(role) / (returns * returns);
    point.resistance = std::accumulate(point.shares.begin(), point.shares.end(), 0.0);
    return point;
}

void fixDcResistance(std::span<SeriesPoint> points, const SeriesPoint& atDc, const Section& section, DcFix fix)
{
    if (fix == DcFix::None)
        return;
    const SeriesPoint exact = dcResistance(section);
    const double ratio = fix == DcFix::Scaled ? exact.resistance / atDc.resistance : 1;
    for (SeriesPoint& point : points) {
        point.resistance = exact.resistance + ratio * (point.resistance - atDc.resistance);
        double sum = 0;
        for (std::size_t role = 0; role < roleCount; ++role) {
            double& share = point.shares.at(role);
            // A conductor that loses current as the frequency rises may have had less than the method's error.
            share = std::max(0.0, exact.shares.at(role) + ratio * (share - atDc.shares.at(role)));
            sum += share;
        }
        for (double& share : point.shares)
            share *= point.resistance / sum;
    }
}

} // namespace lw
