#include "measure/as_measured.h"

namespace lw {

MeasuredPoint asMeasured(const LinePoint& point)
{
    return {.frequency = point.frequency,
            .effectivePermittivity = point.effectivePermittivity,
            .attenuation = point.attenuation(),
            .impedance = point.impedance.real(),
            .resistance = point.resistance,
            .inductance = point.inductance,
            .conductance = point.conductance,
            .capacitance = point.capacitance};
}

} // namespace lw
