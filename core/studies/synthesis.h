#pragma once

#include "base/error.h"
#include "model/parameters.h"
#include "studies/outputs.h"

#include <optional>
#include <stop_token>
#include <string>
#include <string_view>

namespace lw {

/// A value for an output to take, which is met by moving one parameter.
struct Goal {
    const Output* output = &outputs::losslessImpedance;
    double value = 50;                    ///< In SI units. It cannot be zero, since the search goes by ratios.
    std::optional<double> frequency = {}; ///< As solveOutput() takes it.
};

/// For the line's impedance: Re Z0 at the frequency, or the lossless one if `lossless` or if there is no frequency.
Goal impedanceGoal(double ohms, std::optional<double> frequency = {}, bool lossless = false);

/// No value of the parameter meets the goal. what() says so, with the range that can be reached.
class UnreachableGoal : public SolveError {
public:
    UnreachableGoal(const std::string& message, Interval reachable, double closestValue)
        : SolveError(message), m_reachable(reachable), m_closestValue(closestValue)
    {
    }

    /// Of the output.
    [[nodiscard]] Interval reachable() const { return m_reachable; }
    /// The value of the parameter that comes nearest to the goal.
    [[nodiscard]] double closestValue() const { return m_closestValue; }

private:
    Interval m_reachable;
    double m_closestValue;
};

struct Synthesis {
    Design design = {};
    double value = 0;   ///< Of the varied parameter.
    double reached = 0; ///< Of the output.
    int evaluations = 0;
};

/// The goal's output at the goal's frequency.
double goalOutput(Solver& solver, const Design& design, const Goal& goal, const SolveOptions& options = {},
                  const std::stop_token& stop = {});

/// Solves one parameter for the goal, well within 0.05 ohm for an impedance and 0.1% for any other output. Of several
/// solutions it takes the nearest to the present value. The search never leaves what can be built. It stays inside
/// `bounds`, or without them takes a length from a thousandth of the line's smallest main dimension to a hundred times
/// its largest, and a position as far as that to either side. Throws UnreachableGoal, and whatever the solver throws.
Synthesis synthesize(Solver& solver, const Design& design, std::string_view key, const Goal& goal,
                     const SolveOptions& options = {}, const std::stop_token& stop = {},
                     std::optional<Interval> bounds = {});

/// Synthesis for one step of a drag: `design` should carry the last step's value of `key`, from which about three
/// solves reach the goal. Only where that branch of the curve ends does it search as synthesize() does.
/// Every output is multiplied by `correction`: pass the field solver's goalOutput() over the map's, for a nearby
/// design, and the map tracks the field solution.
Synthesis holdGoal(Solver& solver, const Design& design, std::string_view key, const Goal& goal,
                   const SolveOptions& options = {}, double correction = 1, const std::stop_token& stop = {},
                   std::optional<Interval> bounds = {});

} // namespace lw
