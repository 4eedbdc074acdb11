#pragma once

#include <array>
#include <optional>
#include <string>
#include <vector>

namespace linewright {

/// The positive net, then the negative one.
using NamedPair = std::array<std::string, 2>;

/// The length of line that the window's S-parameters, crosstalk and circuit exports are of, in SI units.
/// It may name nets that the design no longer has.
struct CircuitSetup {
    double length = 0.01;
    double reference = 50; ///< From each end of each net to ground.
    double riseTime = 100e-12;
    std::vector<std::string> aggressor = {};          ///< One net or a pair. Empty for the usual one.
    std::optional<std::vector<NamedPair>> pairs = {}; ///< Without it, the nets' names decide.

    bool operator==(const CircuitSetup&) const = default;
};

} // namespace linewright
