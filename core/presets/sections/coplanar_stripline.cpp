#include "base/text.h"
#include "presets/ready_made_section.h"

namespace lw::ready_made {

/// A stripline with a ground on each side.
ReadyMade coplanar_stripline()
{
    return {.id = "coplanar_stripline",
            .title = [] { return translate("core", "Coplanar stripline").str(); },
            .place = 30,
            .text = R"({
    "format": 2, "dispersion": "full-wave",
    "frequencies": {"start": "1 MHz", "stop": "20 GHz", "points": 200},
    "variables": {"w": "170 um", "gap": "200 um", "ground_width": "1500 um", "h": "250 um"},
    "stack": [
        {"name": "top plane", "thickness": "18 um", "metal": "copper"},
        {"name": "prepreg", "thickness": "h", "dielectric": "FR-4"},
        {"name": "signal", "thickness": "18 um", "metal": "copper", "dielectric": "FR-4"},
        {"name": "core", "thickness": "h", "dielectric": "FR-4"},
        {"name": "bottom plane", "thickness": "18 um", "metal": "copper"}],
    "traces": [
        {"layer": "signal", "net": "strip", "width": "w"},
        {"layer": "signal", "net": "ground", "x": "-(w + ground_width) / 2 - gap", "width": "ground_width"},
        {"layer": "signal", "net": "ground", "x": "(w + ground_width) / 2 + gap", "width": "ground_width"},
        {"layer": "top plane", "net": "ground"},
        {"layer": "bottom plane", "net": "ground"}],
    "vias": [{"x": "-w / 2 - gap - 250 um"}, {"x": "w / 2 + gap + 250 um"}]})"};
}

} // namespace lw::ready_made
