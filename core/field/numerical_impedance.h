#pragma once

#include "conformal/internal_impedance.h"
#include "field/surface_probe.h"

#include <functional>

namespace lw {

/// E/H along the surface, read from the filament solution of the whole line. It costs as much as that solution.
class NumericalImpedance final : public InternalImpedance {
public:
    /// The current in each cell at a frequency.
    using Currents = std::function<std::vector<Complex>(double frequency)>;

    /// The cells must have been cut with `everyFace`.
    NumericalImpedance(const Section& section, std::span<const Filament> cells, Currents currents);

    [[nodiscard]] ImpedanceTable evaluate(std::span<const SurfacePoint> points,
                                          std::span<const double> frequencies) const override;

private:
    SurfaceProbe m_probe;
    Currents m_currents;
};

} // namespace lw
