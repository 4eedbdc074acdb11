#include "base/text.h"
#include "presets/ready_made_section.h"

namespace lw::ready_made {

/// A microstrip in plain numbers, to build on.
ReadyMade one_trace()
{
    return {.id = "one_trace",
            .title = [] { return translate("core", "One trace over a plane").str(); },
            .place = 10,
            .text = R"({
    "format": 2, "dispersion": "full-wave",
    "frequencies": {"start": "1 MHz", "stop": "20 GHz", "points": 200},
    "stack": [
        {"name": "top", "thickness": "35 um", "metal": "copper"},
        {"name": "core", "thickness": "200 um", "dielectric": "FR-4"},
        {"name": "plane", "thickness": "35 um", "metal": "copper"}],
    "traces": [{"layer": "top", "net": "s1", "width": "350 um"}, {"layer": "plane", "net": "ground"}]})"};
}

} // namespace lw::ready_made
