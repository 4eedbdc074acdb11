#include "base/text.h"
#include "presets/ready_made_section.h"

namespace lw::ready_made {

/// Two traces, one over the other, between planes.
ReadyMade broadside_pair()
{
    return {.id = "broadside_pair",
            .title = [] { return translate("core", "Broadside pair").str(); },
            .place = 20,
            .text = R"({
    "format": 2, "dispersion": "full-wave",
    "frequencies": {"start": "1 MHz", "stop": "20 GHz", "points": 200},
    "variables": {"w": "100 um", "s": "200 um", "h": "200 um", "offset": "0 um"},
    "stack": [
        {"name": "top plane", "thickness": "18 um", "metal": "copper"},
        {"name": "upper prepreg", "thickness": "h", "dielectric": "FR-4"},
        {"name": "upper", "thickness": "18 um", "metal": "copper", "dielectric": "FR-4"},
        {"name": "core", "thickness": "s", "dielectric": "FR-4"},
        {"name": "lower", "thickness": "18 um", "metal": "copper", "dielectric": "FR-4", "inverted": true},
        {"name": "lower prepreg", "thickness": "h", "dielectric": "FR-4"},
        {"name": "bottom plane", "thickness": "18 um", "metal": "copper"}],
    "traces": [
        {"layer": "upper", "net": "p", "x": "-offset / 2", "width": "w"},
        {"layer": "lower", "net": "n", "x": "offset / 2", "width": "w"},
        {"layer": "top plane", "net": "ground"},
        {"layer": "bottom plane", "net": "ground"}],
    "vias": [{"x": "-(w + offset) / 2 - 3 * h"}, {"x": "(w + offset) / 2 + 3 * h"}]})"};
}

} // namespace lw::ready_made
