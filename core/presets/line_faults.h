#pragma once

#include "model/faults.h"
#include "presets/line.h"

namespace lw {

/// Why a line whose numbers are each within their limits cannot be built.
Fault lineFault(const LineDesign& design);

} // namespace lw
