#include "base/text.h"
#include "base/units.h"
#include "presets/ready_made_section.h"

namespace lw::ready_made {
namespace {

std::string busText(int traces)
{
    std::string list;
    for (int i = 0; i < traces; ++i) {
        const double place = i - (traces - 1) / 2.0;
        const std::string x = place == 0 ? "0 um" : formatNumber(place, 6) + " * (w + s)";
        list += R"({"layer": "top", "net": "d)" + std::to_string(i) + R"(", "x": ")" + x + R"(", "width": "w"}, )";
    }
    // The modes of more traces take seconds to find, and past a dozen too much memory.
    const std::string dispersion = traces <= usualTraceCount ? R"("full-wave")" : "false";
    return R"({"format": 2, "dispersion": )" + dispersion + R"(,
    "frequencies": {"start": "1 MHz", "stop": "20 GHz", "points": 200},
    "variables": {"w": "180 um", "s": "200 um", "h": "110 um"},
    "stack": [
    {"name": "top", "thickness": "35 um", "metal": "copper"},
    {"name": "prepreg", "thickness": "h", "dielectric": "FR-4"},
    {"name": "plane", "thickness": "35 um", "metal": "copper"}],
    "traces": [)" +
           list + R"({"layer": "plane", "net": "ground"}]})";
}

} // namespace

/// Equal microstrips side by side.
ReadyMade bus()
{
    return {.id = "bus",
            .title = [] { return translate("core", "Bus of traces").str(); },
            .place = 70,
            .textOfTraces = busText};
}

} // namespace lw::ready_made
