#pragma once

#include "model/preset.h"
#include "presets/line.h"

namespace lw {

/// Replaces the variables, the stack, the traces, the shapes, the vias and the drive of `design` by those of the line.
/// The nets are "strip", or "p" and "n".
void drawLineParts(const LineDesign& line, DrawnAs form, Design& design);

/// The level, in those parts, of the line's own y = 0.
double substrateLevel(const Design& design);

} // namespace lw
