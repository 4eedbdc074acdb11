#pragma once

#include "solve/result.h"

#include <string>
#include <vector>

namespace lw {

class WaveBand;

/// Where other modes cross the line's, where no single mode is the line, and where the solution ends below `top`.
std::vector<Caution> waveCautions(const WaveBand& band, double top);

/// What the solution assumes beyond the design.
std::vector<std::string> waveNotes(const WaveBand& band);

} // namespace lw
