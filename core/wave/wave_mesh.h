#pragma once

#include "elements/section_mesh.h"

#include <stop_token>

namespace lw {

/// A coarse mesh of a section, inside and outside its metal, with a perfectly matched layer (PML) that absorbs whatever
/// radiates. It stretches the coordinates, after Chew and Weedon, Microw. Opt. Technol. Lett. 7 (1994), 599.
struct WaveMesh {
    SectionMesh grid = {};
    /// It holds every corner of the section. Beyond it lies the PML, where the elements grow steadily,
    /// so that a wave of any length dies out where the elements suit it.
    MeshBox inside = {};
};

/// The elements' sizes are in proportion to `coarseness`, which is normally one.
WaveMesh meshForWaves(const Section& section, double topFrequency, double coarseness, const std::stop_token& stop);

} // namespace lw
