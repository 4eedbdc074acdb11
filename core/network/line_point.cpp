#include "network/line_point.h"

#include <algorithm>

namespace lw {

double ErrorEstimate::largest() const
{
    return std::max({resistance, inductance, conductance, capacitance});
}

Complex seriesImpedance(const LinePoint& point)
{
    return {point.resistance, point.frequency > 0 ? 2 * pi * point.frequency * point.inductance : 0};
}

Complex shuntAdmittance(const LinePoint& point)
{
    return {point.conductance, point.frequency > 0 ? 2 * pi * point.frequency * point.capacitance : 0};
}

PairPoint pairPoint(const LinePoint& odd, const LinePoint& even)
{
    return {.frequency = odd.frequency,
            .odd = odd.impedance,
            .even = even.impedance,
            .differential = 2.0 * odd.impedance,
            .common = even.impedance / 2.0,
            .coupling = (even.impedance - odd.impedance).real() / (even.impedance + odd.impedance).real()};
}

} // namespace lw
