#pragma once

#include "network/network.h"

#include <span>
#include <string>

namespace lw {

/// A version 1 file, in hertz and real and imaginary parts. Whatever a comment holds, it stays one comment line.
/// Rows are put in order of frequency, and a repeated frequency is written once.
std::string formatTouchstone(const Network& network, std::span<const std::string> comments = {});

} // namespace lw
