#include "base/text.h"
#include "presets/line_layout.h"

namespace lw::line_types {

/// A ground on each side of the strip, and no metal behind.
LineType cpw()
{
    return {.name = "cpw",
            .label = [] { return translate("core", "Coplanar waveguide").str(); },
            .place = 10,
            .dimensions = {&Line::spacing, &Line::gap, &Line::groundWidth, &Line::height, &Line::trench},
            .draw =
                [](LineDraughtsman& draw) {
                    draw.strip();
                    draw.sideGrounds();
                    draw.substrate();
                }};
}

} // namespace lw::line_types
