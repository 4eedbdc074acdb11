#include "elements/resolution.h"

#include <cmath>

namespace lw {
namespace {

/// Cubics reach the standard accuracy with the fewest unknowns. Each level raises the order by one.
constexpr int standardOrder = 3;
/// In skin depths, and from each row to the next. A cubic follows the current's decay across such rows.
constexpr double firstSkinRow = 1.5;
constexpr double skinRowRatio = 3;
/// A higher order gains little at a singularity. So each level also adds about one ring of elements round each corner,
/// which makes this an hp refinement.
constexpr double standardCornerScale = 0.7;
constexpr double cornerScaleEachLevel = 0.35;

} // namespace

Resolution Resolution::ofLevel(int level)
{
    Resolution resolution{standardOrder + level};
    resolution.mesh.firstRowDepth = firstSkinRow;
    resolution.mesh.rowRatio = skinRowRatio;
    resolution.mesh.cornerScale = standardCornerScale * std::pow(cornerScaleEachLevel, level);
    return resolution;
}

} // namespace lw
