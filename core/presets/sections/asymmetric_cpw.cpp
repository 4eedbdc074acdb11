#include "base/text.h"
#include "presets/ready_made_section.h"

namespace lw::ready_made {

/// A CPW whose two gaps differ.
ReadyMade asymmetric_cpw()
{
    return {.id = "asymmetric_cpw",
            .title = [] { return translate("core", "Asymmetric CPW").str(); },
            .place = 40,
            .text = R"({
    "format": 2, "dispersion": "full-wave",
    "variables": {"w": "40 um", "left_gap": "17 um", "right_gap": "40 um", "ground_width": "300 um"},
    "stack": [
        {"name": "top", "thickness": "1 um", "metal": "gold"},
        {"name": "wafer", "thickness": "500 um", "dielectric": "silicon"}],
    "traces": [
        {"layer": "top", "net": "strip", "width": "w"},
        {"layer": "top", "net": "ground", "x": "-(w + ground_width) / 2 - left_gap", "width": "ground_width"},
        {"layer": "top", "net": "ground", "x": "(w + ground_width) / 2 + right_gap", "width": "ground_width"}]})"};
}

} // namespace lw::ready_made
