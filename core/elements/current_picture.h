#pragma once

#include "elements/mesh_field.h"
#include "model/field_picture.h"

namespace lw {

/// From MagneticModel::potential() of that section and frequency.
CurrentPicture currentPictureOf(const Section& section, const MeshField& potential, double frequency);

} // namespace lw
