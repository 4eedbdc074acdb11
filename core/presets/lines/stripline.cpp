#include "base/text.h"
#include "presets/line_layout.h"

namespace lw::line_types {

/// A strip buried between two planes.
LineType stripline()
{
    return {.name = "stripline",
            .label = [] { return translate("core", "Stripline").str(); },
            .place = 80,
            .dimensions = {&Line::spacing, &Line::height, &Line::heightAbove, &Line::backThickness, &Line::backWidth,
                           &Line::viaOffset},
            .draw =
                [](LineDraughtsman& draw) {
                    draw.strip();
                    draw.substrate();
                    draw.twoPlanes();
                    draw.vias();
                }};
}

} // namespace lw::line_types
