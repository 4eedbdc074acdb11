#pragma once

#include "elements/section_mesh.h"

namespace lw {

/// How finely a field is resolved.
struct Resolution {
    static constexpr int finestLevel = 3;

    /// Level zero is the standard. Each further one cuts the error several times, and costs about three times as much.
    static Resolution ofLevel(int level);

    int order = 3;
    MeshRequest mesh = {};
};

} // namespace lw
