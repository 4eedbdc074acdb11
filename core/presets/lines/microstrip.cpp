#include "base/text.h"
#include "presets/line_layout.h"

namespace lw::line_types {

/// A strip over a flat plane.
LineType microstrip()
{
    return {.name = "microstrip",
            .label = [] { return translate("core", "Microstrip").str(); },
            .place = 40,
            .dimensions = {&Line::spacing, &Line::height, &Line::backThickness, &Line::backWidth},
            .draw =
                [](LineDraughtsman& draw) {
                    draw.strip();
                    draw.substrate();
                    draw.backPlane();
                }};
}

} // namespace lw::line_types
