#pragma once

#include "model/design.h"
#include "presets/ready_made_section.h"

#include <string_view>

namespace lw {

/// The design of one of readyMadeSections(), with a drive. `traces` counts only where their number may be chosen.
/// Throws InputError for any other id.
Design readyMadeSection(std::string_view id, int traces = usualTraceCount);

} // namespace lw
