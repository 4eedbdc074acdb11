#include "elements/resolution.h"

#include <cmath>

namespace lw {

Resolution Resolution::ofLevel(int level)
{
    Resolution resolution{3 + level};
    resolution.mesh.firstRowDepth = 1.5;
    resolution.mesh.rowRatio = 3;
    resolution.mesh.cornerScale = 0.7 * std::pow(0.35, level);
    return resolution;
}

} // namespace lw
