#pragma once

#include "model/measurement.h"
#include "network/mixed_mode.h"

#include <optional>

namespace lw {

/// Attenuation and effective permittivity from two lengths of one line, whatever their connectors: the eigenvalues
/// of T_long T_short⁻¹ are exp(±γ Δl). It uses the frequencies that both networks have.
///
/// Whole turns of phase are counted from the phase's slope. Where the frequencies are too few or too far apart for
/// that, `permittivityEstimate` decides, and without one the result carries a warning.
/// Throws InputError if the networks are not two-ports or share no frequency, or if the length is not positive.
Measurement extractLine(const Network& shortLine, const Network& longLine, double lengthDifference,
                        std::optional<double> permittivityEstimate = {});

/// The same, and Re Z0, from one line of known length. Whatever lies between the reference planes counts as line, so
/// connectors and pads must have been removed. The impedance is left out near a half-wave resonance that spoils it.
Measurement extractOneLine(const Network& line, double length, std::optional<double> permittivityEstimate = {});

} // namespace lw
