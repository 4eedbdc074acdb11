#pragma once

#include "base/constants.h"
#include "field/filament_mesh.h"
#include "model/series.h"

#include <memory>
#include <span>
#include <stop_token>
#include <vector>

namespace lw {

/// R and L by volume filaments, for smooth metal, from DC to the mesh's top frequency.
///
/// The cells are partial element equivalent circuits (PEEC), and obey (R + sL) i = v: Ruehli, IEEE Trans. MTT 22
/// (1974), 216. One factorisation and a few dozen Lanczos steps match the moments of Z about one shift, after Feldmann
/// and Freund, IEEE Trans. CAD 14 (1995), 639. That leaves a sum of real poles, which is passive, exact at DC, and
/// costs next to nothing at each frequency.
class Filaments {
public:
    Filaments(const Section& section, const MeshSettings& settings, const std::stop_token& stop = {});
    ~Filaments();
    Filaments(const Filaments&) = delete;
    Filaments& operator=(const Filaments&) = delete;

    [[nodiscard]] std::vector<SeriesPoint> series(std::span<const double> frequencies) const;

    [[nodiscard]] const std::vector<Filament>& cells() const;

    /// The current in each cell, with 1 A in the whole strip.
    [[nodiscard]] std::vector<Complex> currents(double frequency) const;

private:
    struct Model;
    std::unique_ptr<Model> m_model;
};

} // namespace lw
