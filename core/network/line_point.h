#pragma once

#include "base/constants.h"

#include <optional>

namespace lw {

/// Shares of the attenuation in Np/m. They add up to Re γ.
struct LossShares {
    double strip = 0;
    double sideGrounds = 0;
    double backMetal = 0;
    double dielectric = 0;
    double radiation = 0;

    [[nodiscard]] double conductor() const { return strip + sideGrounds + backMetal; }
};

/// Estimated relative errors, as fractions.
struct ErrorEstimate {
    double resistance = 0;
    double inductance = 0;
    double conductance = 0;
    double capacitance = 0;

    [[nodiscard]] double largest() const;
};

/// The line at one frequency, per metre. For a pair it is one strip, in one mode.
/// At DC the impedance, the effective permittivity and the delay have no finite value, and are NaN.
struct LinePoint {
    double frequency = 0;
    double resistance = 0;
    double inductance = 0;
    double conductance = 0;
    double capacitance = 0;
    Complex impedance = {};   ///< Z0.
    Complex propagation = {}; ///< γ, in Np/m and rad/m.
    double effectivePermittivity = 0;
    double delay = 0;             ///< Phase delay, in s/m.
    double losslessImpedance = 0; ///< 1/(c √(C C_air)), of the quasi-static C.
    LossShares loss = {};
    std::optional<ErrorEstimate> error = {};

    [[nodiscard]] double attenuation() const { return propagation.real(); }
};

/// R + jωL and G + jωC, per metre. At DC they are real.
Complex seriesImpedance(const LinePoint& point);
Complex shuntAdmittance(const LinePoint& point);

/// A pair at one frequency.
struct PairPoint {
    double frequency = 0;
    Complex odd = {};
    Complex even = {};
    Complex differential = {}; ///< Twice the odd impedance.
    Complex common = {};       ///< Half the even impedance.
    double coupling = 0;       ///< (Ze - Zo)/(Ze + Zo), of the real parts.
};

PairPoint pairPoint(const LinePoint& odd, const LinePoint& even);

} // namespace lw
