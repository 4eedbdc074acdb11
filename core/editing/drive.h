#pragma once

#include "model/design.h"

#include <string>
#include <vector>

namespace lw {

/// The nets that a user most likely means by "the line": the first two whose names make a pair ("p" and "n",
/// "clk+" and "clk-"), or else the net nearest the middle of a row of them.
std::vector<std::string> likelyDrive(const Design& design);

/// The drive, or the only net where it is left out. Empty while there is no net.
std::vector<std::string> drivenNets(const Design& design);

/// With a drive that can be solved: nets that have gone leave it, and one is chosen if there are several to choose
/// from.
Design withUsableDrive(Design design);

} // namespace lw
