#include "model/measurement.h"

#include "base/text.h"

#include <algorithm>
#include <cmath>

namespace lw {

bool Measurement::has(MeasuredValue value) const
{
    return std::ranges::any_of(points, [value](const MeasuredPoint& point) { return std::isfinite(point.*value); });
}

std::string label(MeasuredValue value)
{
    if (value == &MeasuredPoint::effectivePermittivity)
        return translate("core", "Effective permittivity");
    if (value == &MeasuredPoint::attenuation)
        return translate("core", "Attenuation");
    if (value == &MeasuredPoint::impedance)
        return translate("core", "Impedance");
    if (value == &MeasuredPoint::resistance)
        return translate("core", "Resistance");
    if (value == &MeasuredPoint::inductance)
        return translate("core", "Inductance");
    if (value == &MeasuredPoint::conductance)
        return translate("core", "Conductance");
    return translate("core", "Capacitance");
}

} // namespace lw
