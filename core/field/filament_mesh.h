#pragma once

#include "model/section.h"

#include <array>
#include <vector>

namespace lw {

/// A piece of metal that carries a uniform current.
struct Filament {
    Slab corners = {};
    int conductor = 0;
};

struct MeshSettings {
    double topFrequency = 0;
    /// Every cell's size goes as 1/fineness, and the error as its square.
    double fineness = 1;
    /// Resolve the skin even on faces that carry next to no current, as a picture or a surface impedance needs.
    bool everyFace = false;

    bool operator==(const MeshSettings&) const = default;
};

/// Cuts the metal into columns across its thickness, and each column into layers that thin toward its faces.
/// Cells are spent where the loss is: a first, coarse solution for perfect conductors tells where that is.
std::vector<Filament> cutIntoFilaments(const Section& section, const MeshSettings& settings);

} // namespace lw
