#pragma once

#include "../model/error.h"
#include "../model/parameters.h"
#include "solver.h"

#include <optional>
#include <stop_token>
#include <string>
#include <string_view>

namespace linewright {

/// An impedance to meet. For a pair it is the differential impedance, whatever mode the options name.
struct ImpedanceTarget {
    double ohms = 50;
    /// Without one, the target is the lossless impedance with each dielectric at its stated permittivity.
    std::optional<double> frequency = {};
    /// Meet the lossless impedance at `frequency`, rather than Re Z0.
    bool lossless = false;
};

/// No value of the parameter meets the target. what() says so, with the range that can be reached.
class UnreachableImpedance : public SolveError {
public:
    UnreachableImpedance(const std::string& message, Interval reachable, double closestValue)
        : SolveError(message), m_reachable(reachable), m_closestValue(closestValue)
    {
    }

    /// In ohms.
    [[nodiscard]] Interval reachable() const { return m_reachable; }
    /// The value of the parameter that comes nearest to the target.
    [[nodiscard]] double closestValue() const { return m_closestValue; }

private:
    Interval m_reachable;
    double m_closestValue;
};

struct Synthesis {
    Design design = {};
    double value = 0;     ///< Of the varied parameter.
    double impedance = 0; ///< What the design has, in the target's sense.
    int evaluations = 0;
};

/// The impedance of a design in the sense of `target`, whose ohms play no part.
double impedanceOf(Solver& solver, const Design& design, const ImpedanceTarget& target,
                   const SolveOptions& options = {}, const std::stop_token& stop = {});

/// Solves one parameter for the target, well within 0.05 ohm. Of several solutions it takes the nearest to the
/// present value. The search never leaves what can be built. It stays inside `bounds`, or without them takes a length
/// from a thousandth of the line's smallest main dimension to a hundred times its largest, and a position as far as
/// that to either side. Throws UnreachableImpedance, and whatever the solver throws.
Synthesis synthesize(Solver& solver, const Design& design, std::string_view key, const ImpedanceTarget& target,
                     const SolveOptions& options = {}, const std::stop_token& stop = {},
                     std::optional<Interval> bounds = {});

/// Synthesis for one step of a drag: `design` should carry the last step's value of `key`, from which about three
/// solves reach the target. Only where that branch of the curve ends does it search as synthesize() does.
/// Every impedance is multiplied by `correction`: pass the field solver's impedanceOf() over
/// the map's, for a nearby design, and the map tracks the field solution.
Synthesis holdImpedance(Solver& solver, const Design& design, std::string_view key, const ImpedanceTarget& target,
                        const SolveOptions& options = {}, double correction = 1, const std::stop_token& stop = {},
                        std::optional<Interval> bounds = {});

} // namespace linewright
