#include "base/text.h"
#include "presets/ready_made_section.h"

namespace lw::ready_made {

/// A microstrip whose plane is cut away under it.
ReadyMade slotted_plane()
{
    return {.id = "slotted_plane",
            .title = [] { return translate("core", "Microstrip over a slotted plane").str(); },
            .place = 50,
            .text = R"({
    "format": 2, "dispersion": "full-wave",
    "frequencies": {"start": "1 MHz", "stop": "20 GHz", "points": 200},
    "stack": [
    {"name": "top", "thickness": "35 um", "metal": "copper"},
    {"name": "prepreg", "thickness": "h", "dielectric": "FR-4"},
    {"name": "plane", "thickness": "35 um", "metal": "copper"}],
    "variables": {"w": "510 um", "slot": "400 um", "offset": "0 um", "h": "200 um", "ground_width": "4 mm"},
    "traces": [
        {"layer": "top", "net": "strip", "x": "offset", "width": "w"},
        {"layer": "plane", "net": "ground", "x": "-(slot + ground_width) / 2", "width": "ground_width"},
        {"layer": "plane", "net": "ground", "x": "(slot + ground_width) / 2", "width": "ground_width"}]})"};
}

} // namespace lw::ready_made
