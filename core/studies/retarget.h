#pragma once

#include "model/document.h"

namespace lw {

/// The set-ups after the design's target has changed. Those that aimed at the old impedance aim at the new one, and a
/// window around it keeps its relative width. Any that were given another aim stay as they are.
Studies retargeted(Studies studies, double fromOhms, double toOhms);

} // namespace lw
