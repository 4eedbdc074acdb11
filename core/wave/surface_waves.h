#pragma once

#include "elements/section_mesh.h"

namespace lw {

/// The effective permittivity of the slowest wave that the flat layers carry away from the line: a surface wave, or
/// the plane wave of a half-space. A mode that is slower still cannot radiate.
double slowestFreeWave(const Section& section, const SectionMesh& grid, double frequency);

/// The highest real permittivity of any dielectric, in any direction.
double densestPermittivity(const Section& section, double frequency);

} // namespace lw
