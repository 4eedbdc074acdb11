#pragma once

#include "conformal/flux_tubes.h"
#include "conformal/map_region.h"

namespace lw {

/// Cuts a mapped region into flux tubes, at the nodes of a rule for integrals across them, and finds where each ends.
/// The tubes of a twin region end on the strip twice, since the return is its mirror image.
FluxTubes traceTubes(const MapRegion& region, const PolygonMap& map, std::size_t tubesBetweenCorners);

} // namespace lw
