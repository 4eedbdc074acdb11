#pragma once

#include "field/boundary_elements.h"
#include "model/field_picture.h"

#include <stop_token>

namespace lw {

/// The electric field's lines and equipotentials, in phase with the strip's voltage.
FieldLines traceFieldLines(const Section& section, const BoundaryElements& elements,
                           const Permittivities& permittivities, const std::stop_token& stop = {});

} // namespace lw
