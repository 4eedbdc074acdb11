#pragma once

#include "field/filament_mesh.h"
#include "model/field_picture.h"

#include <span>
#include <vector>

namespace lw {

/// Finds E and H on the surface of the metal from the currents in its cells. Mesh with `everyFace` for this.
class SurfaceProbe {
public:
    SurfaceProbe(const Section& section, std::span<const Filament> cells);

    /// The samples lie at the same places for every frequency: one on each cell's side that is on the surface.
    [[nodiscard]] std::vector<EdgeProfile> profiles(double frequency, std::span<const Complex> currents) const;

private:
    struct Site {
        std::size_t cell = 0;
        double area = 0;
        double depth = 0; ///< Of the cell, at right angles to the surface.
        double conductivity = 0;
        std::vector<double> response = {}; ///< The tangential H for 1 A in each cell.
    };

    std::vector<EdgeProfile> m_profiles;
    std::vector<Site> m_sites; ///< In the order of the profiles' samples.
};

} // namespace lw
