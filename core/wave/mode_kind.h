#pragma once

#include "wave/mode_search.h"

#include <span>

namespace lw {

/// By where most of the mode's electric energy lies: between two grounds, at the signals, or in the open.
OtherMode::Kind kindOfMode(const WaveModel& model, std::span<const Complex> field);

} // namespace lw
