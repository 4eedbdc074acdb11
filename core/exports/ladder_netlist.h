#pragma once

// Internal to core/formats.

#include "circuit/ladder.h"

#include <cstddef>
#include <string>

namespace lw {

/// "in out ref" for one net, and otherwise "in1 out1 in2 out2 ... ref".
std::string subcircuitPorts(std::size_t nets);

/// `.subckt line`, and the subcircuits that it uses.
std::string ladderNetlist(const Ladder& ladder);

} // namespace lw
