#include "base/text.h"
#include "presets/line_layout.h"

namespace lw::line_types {

/// A strip over a groove that is etched from the back and lined with metal.
LineType vgroove_microstrip()
{
    return {.name = "vgroove_microstrip",
            .label = [] { return translate("core", "V-groove microstrip").str(); },
            .place = 50,
            .dimensions = {&Line::height, &Line::grooveDistance, &Line::grooveAngle, &Line::grooveOffset,
                           &Line::grooveFlat, &Line::backThickness, &Line::backWidth},
            .draw =
                [](LineDraughtsman& draw) {
                    draw.strip();
                    draw.substrate();
                    draw.groovedPlane();
                }};
}

} // namespace lw::line_types
