#include "base/text.h"
#include "presets/ready_made_section.h"

namespace lw::ready_made {

/// A semi-rigid cable, filled with PTFE.
ReadyMade coax()
{
    return {.id = "coax", .title = [] { return translate("core", "Coax").str(); }, .place = 80, .text = R"({
    "format": 2, "dispersion": "full-wave",
    "frequencies": {"start": "1 MHz", "stop": "20 GHz", "points": 200},
    "variables": {"core": "500 um", "bore": "1675 um", "wall": "250 um"},
    "shapes": [
        {"net": "core", "metal": "copper", "x": "0 um", "y": "0 um", "diameter": "core"},
        {"net": "ground", "metal": "copper", "x": "0 um", "y": "0 um", "diameter": "bore + 2 * wall",
         "inner_diameter": "bore"},
        {"dielectric": "PTFE", "x": "0 um", "y": "0 um", "diameter": "bore"}]})"};
}

} // namespace lw::ready_made
