#pragma once

#include "elements/section_mesh.h"

#include <stop_token>

namespace lw {

/// A coarse mesh of a section, inside and outside its metal, with a border that absorbs whatever radiates.
struct WaveMesh {
    SectionMesh grid = {};
    /// It holds every corner of the section. Beyond it the coordinates are complex, and the elements grow steadily,
    /// so that a wave of any length dies out where the elements suit it.
    MeshBox inside = {};
};

/// The elements' sizes are in proportion to `coarseness`, which is normally one.
WaveMesh meshForWaves(const Section& section, double topFrequency, double coarseness, const std::stop_token& stop);

} // namespace lw
