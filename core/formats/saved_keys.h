#pragma once

#include "model/parameters.h"

#include <string>

namespace lw {

/// The parameter that a saved study or target names. A study may outlive the line type, the layer or the variable that
/// it was set up for, so a key that this design lacks is taken if any design could have it. Throws InputError if not.
Parameter savedParameter(const Design& design, const std::string& key);

} // namespace lw
