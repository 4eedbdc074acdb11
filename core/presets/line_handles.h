#pragma once

#include "model/handles.h"
#include "presets/line.h"

namespace lw {

/// The handles and the frame of a valid line, whose own y = 0 lies at `level` in the drawing.
Drafting lineDrafting(const LineDesign& design, double level);

} // namespace lw
