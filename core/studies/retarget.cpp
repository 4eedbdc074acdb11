#include "studies/retarget.h"

#include "base/units.h"

namespace lw {

Studies retargeted(Studies studies, double fromOhms, double toOhms)
{
    if (fromOhms == toOhms)
        return studies;
    if (studies.sweep && studies.sweep->hold && studies.sweep->hold->ohms == fromOhms)
        studies.sweep->hold->ohms = toOhms;
    if (studies.leastLoss && studies.leastLoss->ohms == fromOhms)
        studies.leastLoss->ohms = toOhms;
    if (auto& setup = studies.tolerances; setup && setup->lowOhms <= fromOhms && fromOhms <= setup->highOhms) {
        for (double* edge : {&setup->lowOhms, &setup->highOhms})
            *edge = tidyValue(*edge * toOhms / fromOhms, Quantity::Impedance);
    }
    return studies;
}

} // namespace lw
