#pragma once

#include "editing/dimensions.h"

#include <vector>

namespace lw {

/// A place in the parts where a dimension could be drawn.
struct DimensionCandidate {
    enum class Shown { Always, IfSelectedOrNamed, IfNamed };

    /// One that is only shown by a variable's name needs no drawn value.
    DesignDimension dimension = {};
    Shown shown = Shown::IfNamed;
    std::optional<Part> neighbour = {}; ///< On the other side of a gap.
    bool last = false;                  ///< It takes what room the others leave.
    bool crowded = false;               ///< Equal ones on its layer are shown once.
};

/// From the geometry alone, the likeliest first. Each keeps its handle's key while the values change a little. Those
/// that need a name are left out unless some variable has their value.
std::vector<DimensionCandidate> dimensionCandidates(const Design& design);

/// But for rounding, and for the ten digits of a constant in a formula.
bool isSameValue(double a, double b);

} // namespace lw
