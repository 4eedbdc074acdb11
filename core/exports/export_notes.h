#pragma once

// Internal to core/formats.

#include "solve/result.h"

#include <span>
#include <string>
#include <vector>

namespace lw {

/// What a circuit file says of where it came from: the program, the design, the length, the method and any cautions.
std::vector<std::string> exportNotes(const LineMatrices& line, double length);

/// The solver's doubts, each once.
std::vector<std::string> exportCautions(const LineMatrices& line);

/// Each note as one line that starts with `marker`, in ASCII, which is all that older simulators read.
std::string commentLines(std::span<const std::string> notes, char marker);

} // namespace lw
