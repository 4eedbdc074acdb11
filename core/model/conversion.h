#pragma once

#include "model/design.h"

namespace lw {

/// The same cross-section as a free section, with the line's dimensions as variables named after their keys: "width",
/// "gap". The nets are "strip", or "p" and "n". The design must be valid. A free section comes back as it is.
Design toFreeSection(const Design& design);

} // namespace lw
