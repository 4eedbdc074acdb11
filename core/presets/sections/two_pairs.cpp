#include "base/text.h"
#include "presets/ready_made_section.h"

namespace lw::ready_made {

/// Two microstrip pairs side by side.
ReadyMade two_pairs()
{
    return {.id = "two_pairs", .title = [] { return translate("core", "Two pairs").str(); }, .place = 60, .text = R"({
    "format": 2, "dispersion": "full-wave",
    "frequencies": {"start": "1 MHz", "stop": "20 GHz", "points": 200},
    "stack": [
    {"name": "top", "thickness": "35 um", "metal": "copper"},
    {"name": "prepreg", "thickness": "h", "dielectric": "FR-4"},
    {"name": "plane", "thickness": "35 um", "metal": "copper"}],
    "variables": {"w": "150 um", "s": "180 um", "separation": "400 um", "h": "110 um"},
    "traces": [
        {"layer": "top", "net": "a_p", "x": "-separation / 2 - s - 1.5 * w", "width": "w"},
        {"layer": "top", "net": "a_n", "x": "-(separation + w) / 2", "width": "w"},
        {"layer": "top", "net": "b_p", "x": "(separation + w) / 2", "width": "w"},
        {"layer": "top", "net": "b_n", "x": "separation / 2 + s + 1.5 * w", "width": "w"},
        {"layer": "plane", "net": "ground"}]})"};
}

} // namespace lw::ready_made
