#pragma once

#include "base/constants.h"
#include "field/kernels.h"
#include "model/section.h"

namespace lw {

CellShape shapeOf(const Slab& corners);

/// The image in x = 0, again counter-clockwise.
Slab mirrored(const Slab& corners);

/// The logarithm of the cell's geometric mean distance from itself.
double selfMeanLog(const CellShape& cell);

/// The mean of 1/(z - w) over the cell, for z outside it or on its edge. Its conjugate is the gradient of log distance.
Complex meanReciprocal(const CellShape& cell, Point point);

} // namespace lw
