#pragma once

#include "model/field_picture.h"

#include <vector>

namespace lw {

/// Values on a rectangular grid of any spacing, row by row.
struct ValueGrid {
    std::vector<double> x = {};
    std::vector<double> y = {};
    std::vector<double> values = {};
};

/// The curves on which the grid has this value, by marching squares.
std::vector<Polyline> contours(const ValueGrid& grid, double level);

} // namespace lw
