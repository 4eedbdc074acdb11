#include "base/text.h"
#include "presets/line_layout.h"

namespace lw::line_types {

/// Two equal strips, one above the other, with a slab between them.
LineType parallel_plates()
{
    return {.name = "parallel_plates",
            .label = [] { return translate("core", "Parallel plates").str(); },
            .place = 70,
            .dimensions = {&Line::gap},
            .draw =
                [](LineDraughtsman& draw) {
                    draw.strip();
                    draw.twinBelow();
                }};
}

} // namespace lw::line_types
