#pragma once

#include "widgets/section/dimension_layout.h"

#include <functional>

namespace lw {

/// Called with each way to draw a dimension, and how unwelcome that way is. It returns true to see no more.
using PlacementVisitor = std::function<bool(const Placement&, double cost)>;

/// Offers the ways to draw one dimension, roughly the best first. `metalTop` is the level that rows must clear.
void offerPlacements(const Handle& handle, const Viewport& viewport, double fontSize, QSizeF label, double metalTop,
                     const PlacementVisitor& visit);

} // namespace lw
