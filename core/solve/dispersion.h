#pragma once

#include "model/design.h"
#include "solve/result.h"

#include <string>
#include <vector>

namespace lw {

/// What the published corrections change in a quasi-static line at one frequency. The default changes nothing.
struct DispersionCorrection {
    double addedInductance = 0;
    double capacitanceFactor = 1;
    double conductanceFactor = 1;
    double radiationResistance = 0; ///< In series, per metre.
};

/// From the quasi-static capacitances at that frequency. Nothing changes unless the design asks for dispersion and
/// its line has a model.
DispersionCorrection dispersionAt(const Design& design, double frequency, double capacitance, double vacuumCapacitance);

/// Whether dispersionAt() changes anything.
bool correctsDispersion(const Design& design);

/// Each correction that applies, with its source and its range.
std::vector<std::string> dispersionNotes(const Design& design);

/// Where the design leaves those ranges, or that it asks for a correction that its line does not have.
std::vector<Caution> dispersionCautions(const Design& design);

} // namespace lw
