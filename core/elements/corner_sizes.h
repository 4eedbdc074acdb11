#pragma once

#include "elements/section_mesh.h"

#include <span>

namespace lw {

/// How small the elements must be at each corner of a section: for the electric field if `electric`, and for the
/// current in each fill that has a skin depth. The sharper a corner and the nearer to a signal, the smaller.
std::vector<SizeField::Source> cornerSizes(const Section& section, const Arrangement& arrangement,
                                           std::span<const MeshFill> fills, std::span<const double> skinDepths,
                                           bool electric);

} // namespace lw
