#pragma once

#include "../model/constants.h"
#include "../model/design.h"
#include "options.h"

#include <optional>
#include <string>
#include <vector>

namespace linewright {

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

/// A reason to doubt the results from some frequency up.
struct Caveat {
    double from = 0;         ///< Zero if it holds at every frequency.
    std::string reason = {}; ///< A whole sentence, translated, that includes the frequency.
};

struct Result {
    Design design = {};
    SolveOptions options = {}; ///< With `eii` filled in where the method takes one.
    std::vector<LinePoint> points = {};
    double vacuumCapacitance = 0;
    /// Only those that reach the points, lowest frequency first. Plots shade from the first above zero.
    std::vector<Caveat> caveats = {};
    /// The published corrections that were applied, each with its source and range.
    std::vector<std::string> notes = {};
    int unknowns = 0; ///< Of the series impedance: cells, ribbons or prevertices.
    double seconds = 0;
    bool byFiniteElements = false; ///< The field solution did not use filaments.

    /// The largest of each estimate over the points, if errors were estimated.
    [[nodiscard]] std::optional<ErrorEstimate> worstError() const;
};

/// For captions and file headers: "Filaments", or "Thick-metal map, flat internal impedance".
std::string describeMethod(const SolveOptions& options);

} // namespace linewright
