#include "base/text.h"
#include "presets/ready_made_section.h"

namespace lw::ready_made {

/// A V-groove CPW whose groove has missed the strip.
ReadyMade offset_groove()
{
    return {.id = "offset_groove",
            .title = [] { return translate("core", "V-groove CPW, groove offset").str(); },
            .place = 90,
            .text = R"({
    "format": 3, "dispersion": "full-wave",
    "line": {
        "type": "vgroove_cpw", "width": "20 um", "thickness": "1 um", "gap": "40 um", "ground_width": "200 um",
        "height": "100 um", "groove_distance": "20 um", "groove_offset": "10 um", "groove_angle": "54.74 deg",
        "back_thickness": "1 um", "back_width": "600 um"},
    "metal": "copper",
    "substrate": {"permittivity": 11.7}})"};
}

} // namespace lw::ready_made
