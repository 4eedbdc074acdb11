#pragma once

#include "elements/shape_functions.h"
#include "model/rough_surface.h"
#include "model/section.h"

#include <vector>

namespace lw {

/// Metal belongs to the nearest face. The mesh does not follow the border between two faces, which starts at the
/// corners of the foot, where the current is densest. So a triangle may be cut by it.
struct FaceDivision {
    MetalFace face = MetalFace::Foot;
    std::vector<TrianglePart> ofOtherFace = {};
};

/// Metal that is smooth, has no foot, or is alike all round, is all MetalFace::Foot.
FaceDivision divideBetweenFaces(const Conductor& conductor, Symmetry symmetry, const TriangleGeometry& triangle);

} // namespace lw
