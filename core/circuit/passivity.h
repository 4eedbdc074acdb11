#pragma once

#include "circuit/network.h"

#include <optional>

namespace lw {

/// The first frequency at which some drive gets over 0.1% more power out of the network than it puts in.
std::optional<double> firstActiveFrequency(const Network& network);

} // namespace lw
