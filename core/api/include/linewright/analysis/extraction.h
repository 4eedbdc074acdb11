#pragma once

#include "measurement.h"
#include "network.h"

#include <optional>

namespace linewright {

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

/// The ports of a pair, counted from one.
struct PairPorts {
    int positiveIn = 1;
    int positiveOut = 2;
    int negativeIn = 3;
    int negativeOut = 4;

    bool operator==(const PairPorts&) const = default;
};

/// Which of the usual numberings a four-port has, by where port 1 transmits at its lowest frequency.
PairPorts likelyPairPorts(const Network& pair);

/// The two-port of one strip in one mode. Throws InputError unless the network has just these four ports, and the two
/// at each end have one reference impedance.
Network pairModeNetwork(const Network& pair, PairPorts ports, Mode mode);

/// The median over frequency of how much of that mode arrives as the other, relative to what arrives as itself.
double modeConversion(const Network& pair, PairPorts ports, Mode mode);

} // namespace linewright
