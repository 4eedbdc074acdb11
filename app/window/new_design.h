#pragma once

#include "model/document.h"
#include "widgets/common/display_units.h"

namespace lw {

/// A line of about 50 Ω to start from, on the technology of `units` and in round numbers of its length unit: a masked
/// microstrip on FR-4, or a V-groove CPW on silicon. Its planes and side grounds are wide.
DocumentContent newDesign(const DisplayUnits& units);

} // namespace lw
