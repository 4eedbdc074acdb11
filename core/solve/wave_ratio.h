#pragma once

#include "network/line_point.h"

// What Maxwell's equations add to a quasi-static line. It changes slowly with the geometry, so one design's can stand
// in for a nearby one's.
namespace lw {

/// At one frequency, the full-wave series impedance and shunt admittance over the quasi-static ones.
struct WaveRatio {
    Complex series = 1;
    Complex shunt = 1;
    double radiatedShare = 0; ///< Of the full-wave attenuation.
    double eddyShare = 0;     ///< The same for lengthwise currents in the dielectrics.

    /// This, moved by `weight` times the step between two others.
    [[nodiscard]] WaveRatio plus(double weight, const WaveRatio& from, const WaveRatio& to) const;
    [[nodiscard]] LinePoint appliedTo(LinePoint quasiStatic) const;
};

WaveRatio waveRatioOf(const LinePoint& quasiStatic, const LinePoint& fullWave);

/// Whether a borrowed ratio costs under 0.05% in Z0, 0.1% in the effective permittivity and 0.5% in the loss.
bool isCloseToExact(const LinePoint& borrowed, const LinePoint& exact);

} // namespace lw
