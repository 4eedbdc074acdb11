#pragma once

#include "presets/line.h"
#include "widgets/common/display_units.h"

// What a dielectric is when it has just been added.
namespace lw {

/// The library's, about as thick as it is usually printed, in a round number of the user's unit.
Layer starterSolderMask(const DisplayUnits& units);

/// Solder mask on a board, and oxide on a wafer. It fits in `room`.
Layer starterCover(const LineDesign& design, double room, const DisplayUnits& units);

/// One more coat, no thicker than the cover: more mask on a board, and nitride on a wafer. It fits in `room`.
Layer starterOvercoat(const LineDesign& design, double room, const DisplayUnits& units);

/// More of the laminate on a board, and oxide on a wafer. It fits in `room`.
Layer starterLayer(const LineDesign& design, double room, const DisplayUnits& units);

} // namespace lw
