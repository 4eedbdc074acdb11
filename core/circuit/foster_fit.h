#pragma once

#include "base/constants.h"

#include <cmath>
#include <cstddef>
#include <span>
#include <vector>

namespace lw {

/// A positive-real function of s, and so the impedance or admittance of a passive circuit:
/// constant + slope s + Σ weight s/(s + pole) + Σ weight s/(s² + s ω/Q + ω²), with no coefficient below zero.
/// These are the partial fractions of Foster, Bell Syst. Tech. J. 3 (1924), 259, with loss.
struct FosterForm {
    struct Relaxation {
        double weight = 0;
        double pole = 0; ///< In rad/s.
    };
    struct Resonance {
        double weight = 0;
        double omega = 0;
        double quality = 0;
    };

    double constant = 0;
    double slope = 0;
    std::vector<Relaxation> relaxations = {};
    std::vector<Resonance> resonances = {};

    /// How many terms it has besides the slope.
    [[nodiscard]] std::size_t lumpedTerms() const
    {
        return (constant > 0 ? 1U : 0U) + relaxations.size() + resonances.size();
    }
    [[nodiscard]] Complex at(double frequency) const;
};

/// Of one net or one mode, per metre.
struct Immittances {
    double frequency = 0;
    Complex series = {};
    Complex shunt = {};
};

struct FosterLine {
    FosterForm series = {}; ///< Ohms per metre.
    FosterForm shunt = {};  ///< Siemens per metre.
};

enum class FittedPart { Both, Series, Shunt };

/// The S21 that a fit is to keep.
struct FitGoal {
    double length = 0;
    double reference = 50;
    double lowest = 0; ///< Of the frequencies at which it matters.
    double highest = 0;
    FittedPart part = FittedPart::Both;
    double favoured = INFINITY; ///< Above this frequency, errors count for less.

    /// How much an error at this frequency counts, from 0 to 1.
    [[nodiscard]] double weightAt(double frequency) const;
};

/// Fits fixed poles by non-negative least squares, so that the result is passive as it stands.
/// It follows Z and Y at every point, most closely where S21 depends on them.
/// The points rise from DC.
/// No passive circuit has a negative G, or a constant loss tangent with a constant permittivity. If it fits both parts,
/// each then makes up for the other, which keeps γ at the cost of Z0.
FosterLine fitFosterLine(std::span<const Immittances> points, const FitGoal& goal);

} // namespace lw
