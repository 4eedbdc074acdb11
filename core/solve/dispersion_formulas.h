#pragma once

#include "model/plain_line.h"

// The published formulas, with their own symbols. docs/methods.md gives the sources and the ranges.

namespace lw {

/// A line's quasi-static state at one frequency, as the formulas take it.
struct StaticLine {
    PlainLine line = {};
    double frequency = 0;
    double permittivity = 1;          ///< The substrate's.
    double effectivePermittivity = 1; ///< C/C_air, between 1 and the substrate's.
};

/// Kirschning and Jansen, 1982.
double microstripPermittivity(const StaticLine& state);

/// Jansen and Kirschning, 1983: the power-current impedance over its static value.
double microstripImpedanceFactor(const StaticLine& state, double dispersedPermittivity);

/// The onset of the lowest TE surface wave, which scales the frequency in the CPW formula.
double surfaceWaveOnset(double height, double permittivity);

/// Frankel, Gupta, Valdmanis and Mourou, 1991.
double cpwPermittivity(const StaticLine& state);

/// From the same paper: radiation into the substrate, in Np/m.
double cpwRadiation(const StaticLine& state, double dispersedPermittivity);

} // namespace lw
