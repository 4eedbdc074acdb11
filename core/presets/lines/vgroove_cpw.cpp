#include "base/text.h"
#include "presets/line_layout.h"

namespace lw::line_types {

/// A CPW over a groove that is etched from the back and lined with metal.
LineType vgroove_cpw()
{
    return {.name = "vgroove_cpw",
            .label = [] { return translate("core", "V-groove CPW").str(); },
            .place = 30,
            .dimensions = {&Line::gap, &Line::groundWidth, &Line::height, &Line::grooveDistance, &Line::grooveAngle,
                           &Line::grooveOffset, &Line::grooveFlat, &Line::backThickness, &Line::backWidth,
                           &Line::viaOffset, &Line::trench},
            .draw =
                [](LineDraughtsman& draw) {
                    draw.strip();
                    draw.sideGrounds();
                    draw.substrate();
                    draw.groovedPlane();
                    draw.vias();
                }};
}

} // namespace lw::line_types
