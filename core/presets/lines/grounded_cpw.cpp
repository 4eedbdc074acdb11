#include "base/text.h"
#include "presets/line_layout.h"

namespace lw::line_types {

/// A CPW over a flat plane.
LineType grounded_cpw()
{
    return {.name = "grounded_cpw",
            .label = [] { return translate("core", "Grounded CPW").str(); },
            .place = 20,
            .dimensions = {&Line::spacing, &Line::gap, &Line::groundWidth, &Line::height, &Line::backThickness,
                           &Line::backWidth, &Line::viaOffset, &Line::trench},
            .draw =
                [](LineDraughtsman& draw) {
                    draw.strip();
                    draw.sideGrounds();
                    draw.substrate();
                    draw.backPlane();
                    draw.vias();
                }};
}

} // namespace lw::line_types
