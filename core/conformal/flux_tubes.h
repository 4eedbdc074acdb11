#pragma once

#include "conformal/internal_impedance.h"

#include <vector>

namespace lw {

/// The space outside the metal, mapped to a pair of parallel plates a unit apart and cut into slivers.
struct FluxTubes {
    std::vector<double> widths = {}; ///< du of each tube. They cover the whole line, and so add up to C_air/ε0.
    /// Tube i starts on the strip at index 2i of these two, and ends on a return conductor at index 2i + 1.
    std::vector<SurfacePoint> points = {};
    std::vector<double> scales = {}; ///< M = |dw/dz|, in 1/m.
    bool twin = false;               ///< The return is the mirror image of the strip, and so is mapped whole.
};

} // namespace lw
