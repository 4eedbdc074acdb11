#pragma once

#include "conformal/dc_resistance.h"
#include "conformal/flux_tubes.h"
#include "conformal/internal_impedance.h"
#include "model/section.h"
#include "model/series.h"

#include <span>
#include <vector>

// Equation numbers are those of "Conformal Mapping Technique": see docs/methods.md.
// Each function takes the Section of the line that the tubes were made for.

namespace lw {

/// The flux tubes in parallel (3.10), at frequencies from `nearlyDc` up.
std::vector<SeriesPoint> fluxTubeSeries(const FluxTubes& tubes, const Section& section,
                                        const InternalImpedance& impedance, DcFix fix,
                                        std::span<const double> frequencies);

/// The high-frequency perturbation formula (3.13). It needs the tubes of a thick-metal map.
std::vector<SeriesPoint> perturbationSeries(const FluxTubes& tubes, const Section& section,
                                            std::span<const double> frequencies);

/// Below this frequency the skin depth exceeds a third of some conductor's thickness, and (3.13) does not hold.
double perturbationOnset(const Section& section);

/// The limits of the flux tubes as the frequency falls, before any DC correction.
struct FluxTubeLimits {
    double resistance = 0;             ///< By (3.16), which is (3.18) for twin conductors.
    double inductance = 0;             ///< By (3.16), with the metal's internal inductance that it leaves out.
    double externalInductance = 0;     ///< By (3.16) as written, which is (3.17) for twin conductors.
    double perturbationResistance = 0; ///< By (3.19), over the real width of the grounds.
    double perturbationInductance = 0; ///< By (3.19).
};

FluxTubeLimits fluxTubeLimits(const FluxTubes& tubes, const Section& section, const InternalImpedance& impedance);

} // namespace lw
