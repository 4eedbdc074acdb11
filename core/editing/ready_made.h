#pragma once

#include "model/design.h"

#include <string>
#include <string_view>
#include <vector>

namespace lw {

/// A free section to start from. Each is near 50 ohms, or 100 for a pair.
struct ReadyMade {
    std::string id = {};
    std::string title = {}; ///< Translated.
};

/// The first is one trace over a plane, in plain numbers. The others have their dimensions as variables.
std::vector<ReadyMade> readyMadeSections();

/// Throws InputError for an id that is not in that list.
Design readyMadeSection(std::string_view id);

inline constexpr int usualBusTraces = 5;

/// So many equal microstrips side by side, with the middle one driven. More than the usual number start
/// quasi-static, since their modes take seconds to find, and past a dozen too much memory.
Design busOf(int traces);

} // namespace lw
