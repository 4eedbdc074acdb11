#pragma once

#include "mesh/mesh.h"
#include "mesh/triangulation.h"

namespace lw {

/// Under each point of a metal's surface, adds points at the depths that its rule asks for, as far as there is room,
/// and joins them into rows of fixed edges: a boundary-layer mesh of the skin.
void addSkinRows(Triangulation& triangles, const Arrangement& arrangement, std::span<const FillRule> rules);

} // namespace lw
