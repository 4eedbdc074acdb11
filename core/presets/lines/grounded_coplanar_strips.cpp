#include "base/text.h"
#include "presets/line_layout.h"

namespace lw::line_types {

/// Two equal strips side by side over a flat plane. The second strip and the plane are both returns.
LineType grounded_coplanar_strips()
{
    return {.name = "grounded_coplanar_strips",
            .label = [] { return translate("core", "Grounded coplanar strips").str(); },
            .place = 65,
            .format = 3,
            .dimensions = {&Line::gap, &Line::height, &Line::backThickness, &Line::backWidth, &Line::viaOffset,
                           &Line::trench},
            .draw =
                [](LineDraughtsman& draw) {
                    draw.twinBeside();
                    draw.substrate();
                    draw.backPlane();
                    draw.vias();
                }};
}

} // namespace lw::line_types
