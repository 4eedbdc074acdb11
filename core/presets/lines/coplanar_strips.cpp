#include "base/text.h"
#include "presets/line_layout.h"

namespace lw::line_types {

/// Two equal strips side by side, of which one is the return.
LineType coplanar_strips()
{
    return {.name = "coplanar_strips",
            .label = [] { return translate("core", "Coplanar strips").str(); },
            .place = 60,
            .dimensions = {&Line::gap, &Line::height, &Line::trench},
            .draw =
                [](LineDraughtsman& draw) {
                    draw.twinBeside();
                    draw.substrate();
                }};
}

} // namespace lw::line_types
