#include "base/text.h"
#include "presets/ready_made_section.h"

namespace lw::ready_made {

/// A V-groove CPW whose etch was stopped before the walls met.
ReadyMade flat_groove()
{
    return {.id = "flat_groove",
            .title = [] { return translate("core", "V-groove CPW, flat-topped").str(); },
            .place = 100,
            .text = R"({
    "format": 3, "dispersion": "full-wave",
    "line": {
        "type": "vgroove_cpw", "width": "20 um", "thickness": "1 um", "gap": "40 um", "ground_width": "200 um",
        "height": "100 um", "groove_distance": "27 um", "groove_flat": "20 um", "groove_angle": "54.74 deg",
        "back_thickness": "1 um", "back_width": "600 um"},
    "metal": "copper",
    "substrate": {"permittivity": 11.7}})"};
}

} // namespace lw::ready_made
