#pragma once

#include "conformal/internal_impedance.h"
#include "model/section.h"
#include "model/series.h"

#include <span>
#include <stop_token>
#include <vector>

namespace lw {

/// The surface ribbon method: the current flows in thin strips on the conductors' outlines, coupled by their mutual
/// inductances, and an internal impedance on each stands in for the metal behind it.
class Ribbons {
public:
    /// The ribbons and their inductances depend on the section's shape alone.
    explicit Ribbons(const Section& section);

    [[nodiscard]] int unknowns() const { return static_cast<int>(m_widths.size()); }

    /// At frequencies from `nearlyDc` up, with R exact at DC. The section may differ in its materials only.
    [[nodiscard]] std::vector<SeriesPoint> series(const Section& section, const InternalImpedance& impedance,
                                                  std::span<const double> frequencies,
                                                  const std::stop_token& stop = {}) const;

private:
    std::vector<SurfacePoint> m_middles;
    std::vector<double> m_widths;
    std::vector<double> m_inductances; ///< A square, symmetric matrix.
};

} // namespace lw
