#include "studies/synthesis.h"

#include "base/range_checks.h"
#include "base/text.h"
#include "numerics/root_search.h"
#include "studies/borrowed_correction.h"
#include "studies/study_support.h"

#include <algorithm>
#include <cmath>
#include <functional>
#include <utility>

namespace lw {

namespace {

/// How far an output may end from its goal. The two are the same at 50 ohms.
double promisedMiss(const Goal& goal)
{
    constexpr double ohms = 0.05;
    constexpr double fraction = 1e-3;
    return goal.output->unit == OutputUnit::Ohm ? ohms : fraction * std::abs(goal.value);
}

/// An output of the wrong sign counts as one that is far too small.
double logarithmicMiss(double output, const Goal& goal)
{
    constexpr double leastRatio = 1e-12;
    return std::log(std::max(output / goal.value, leastRatio));
}

double presentValue(const Design& design, const Parameter& varied)
{
    requireMovable(design, varied);
    return valueInUse(design, varied.key);
}

/// The values that a search may try, and the coordinate in which it strides over them. A size goes by its logarithm.
/// So does a position, far from zero, but within the line's smallest main dimension of zero it goes evenly.
class SearchAxis {
public:
    SearchAxis(const Design& design, const Parameter& varied, std::optional<Interval> bounds)
        : m_quantity(varied.quantity), m_range(buildableRange(design, varied.key))
    {
        const bool isLength = varied.quantity == Quantity::Length || varied.quantity == Quantity::MetalThickness;
        const bool isPosition = m_range.low < 0;
        if (isLength && varied.geometric) {
            // Beyond these a dimension has long stopped mattering, or could not be made.
            const Interval main = mainLengths(design);
            const double present = presentValue(design, varied);
            if (!bounds && isPosition)
                bounds = {present - 100 * main.high, present + 100 * main.high};
            else if (!bounds)
                bounds = {std::min(main.low / 1000, present), std::max(main.high * 100, present)};
            m_evenWithin = isPosition ? main.low : 0;
        }
        if (bounds)
            m_range = {std::max(m_range.low, bounds->low), std::min(m_range.high, bounds->high)};
        if (m_range.low > m_range.high || (m_range.high <= 0 && m_evenWithin == 0))
            throw InputError(varied.key,
                             translate("core", "The line cannot be built with any value inside the bounds."));
        if (m_range.low <= 0 && m_evenWithin == 0)
            m_range.low = std::max(m_range.high * 1e-9, isLength ? std::min(1e-9, m_range.high) : 0.0);
    }

    [[nodiscard]] Interval ends() const { return {coordinateOf(m_range.low), coordinateOf(m_range.high)}; }

    [[nodiscard]] double coordinateOf(double value) const
    {
        value = std::clamp(value, m_range.low, m_range.high);
        return m_evenWithin > 0 ? std::asinh(value / m_evenWithin) : std::log(value);
    }

    [[nodiscard]] double valueAt(double x) const
    {
        const double value = m_evenWithin > 0 ? m_evenWithin * std::sinh(x) : std::exp(x);
        return std::clamp(tidyValue(value, m_quantity), m_range.low, m_range.high);
    }

private:
    Quantity m_quantity;
    Interval m_range;
    double m_evenWithin = 0;
};

/// The search for one parameter, along its axis and in the logarithm of the output.
class GoalSearch {
public:
    GoalSearch(const Design& design, std::string_view key, const Goal& goal, std::optional<Interval> bounds,
               const std::function<double(const Design&)>& output)
        : m_design(design), m_varied(parameter(design, key)), m_goal(goal), m_axis(design, m_varied, bounds),
          m_search([this, output](double x) { return logarithmicMiss(output(designAt(x)), m_goal); }, m_axis.ends(),
                   m_axis.coordinateOf(presentValue(design, m_varied)))
    {
    }

    Synthesis run(bool followFirst)
    {
        std::optional<RootSearch::Sample> root = followFirst ? m_search.follow() : std::nullopt;
        if (!root)
            root = m_search.nearest();
        if (!root)
            throwUnreachable();
        if (std::abs(outputOf(*root) - m_goal.value) >= promisedMiss(m_goal)) {
            throw SolveError(
                (m_goal.output->unit == OutputUnit::Ohm
                     ? translate("core", "%1: the impedance steps past %2 near %3, and comes no closer than %4.")
                     : translate("core", "%1: the result steps past %2 near %3, and comes no closer than %4."))
                    .arg(m_varied.key)
                    .arg(displayOutput(*m_goal.output, m_goal.value, 6))
                    .arg(displayQuantity(valueAt(root->x), m_varied.quantity))
                    .arg(displayOutput(*m_goal.output, outputOf(*root), 6)));
        }
        return {designAt(root->x), valueAt(root->x), outputOf(*root), m_search.evaluations()};
    }

private:
    [[nodiscard]] double valueAt(double x) const { return m_axis.valueAt(x); }
    [[nodiscard]] Design designAt(double x) const
    {
        // A part may meet another on its way, and the search then goes no further that way.
        Design trial = withValue(m_design, m_varied.key, valueAt(x));
        try {
            validate(trial);
        } catch (const InputError& error) {
            throw SolveError(error.what());
        }
        return trial;
    }
    [[nodiscard]] double outputOf(RootSearch::Sample sample) const { return m_goal.value * std::exp(sample.y); }

    [[noreturn]] void throwUnreachable()
    {
        const RootSearch::Sample least = m_search.extreme(-1);
        const RootSearch::Sample most = m_search.extreme(1);
        const auto [low, high] = std::minmax({outputOf(least), outputOf(most)});
        const Interval explored = m_search.explored();
        throw UnreachableGoal(translate("core", "No value of %1 gives %2. Between %3 and %4 it reaches %5 to %6.")
                                  .arg(m_varied.key)
                                  .arg(displayOutput(*m_goal.output, m_goal.value, 6))
                                  .arg(displayQuantity(valueAt(explored.low), m_varied.quantity))
                                  .arg(displayQuantity(valueAt(explored.high), m_varied.quantity))
                                  .arg(displayOutput(*m_goal.output, low))
                                  .arg(displayOutput(*m_goal.output, high)),
                              {low, high}, valueAt(least.y > 0 ? least.x : most.x));
    }

    Design m_design;
    Parameter m_varied;
    Goal m_goal;
    SearchAxis m_axis;
    RootSearch m_search;
};

void requireSynthesisInput(const Design& design, const Goal& goal, const SolveOptions& options)
{
    if (goal.output->unit == OutputUnit::Ohm && goal.output != &outputs::stripReactance)
        requireImpedance(goal.value, "z0");
    else if (!std::isfinite(goal.value) || goal.value == 0)
        throw InputError(std::string(goal.output->name), translate("core", "A goal must be a number other than zero."));
    if (goal.frequency)
        requireFrequency(*goal.frequency, "frequency");
    requireSolvable(design, options);
}

/// Under a slow correction, an output is sought as the quasi-static one times their ratio at the last answer, until
/// that answer stands.
Synthesis meetGoal(Solver& solver, const Design& design, std::string_view key, const Goal& goal,
                   const SolveOptions& options, double correction, const std::stop_token& stop,
                   std::optional<Interval> bounds, bool followFirst)
{
    requireSynthesisInput(design, goal, options);
    const auto exact = [&](const Design& trial) { return correction * goalOutput(solver, trial, goal, options, stop); };
    if (!isSlow(design.correction) || goal.output->needs == Needs::Capacitances)
        return GoalSearch(design, key, goal, bounds, exact).run(followFirst);

    constexpr int mostRounds = 6;
    Synthesis found = {design, valueOf(design, key), exact(design)};
    bool missed = false;
    for (int round = 0; round < mostRounds; ++round) {
        const double ratio = found.reached / exact(withoutSlowCorrection(found.design));
        const auto borrowed = [&](const Design& trial) { return ratio * exact(withoutSlowCorrection(trial)); };
        try {
            const int before = found.evaluations;
            found = GoalSearch(found.design, key, goal, bounds, borrowed).run(followFirst || round > 0);
            found.evaluations += before + 2;
        } catch (const UnreachableGoal& miss) {
            // The ratio may be another one where the search came closest.
            if (std::exchange(missed, true))
                throw;
            found.value = miss.closestValue();
            found.design = withValue(found.design, key, found.value);
            try {
                found.reached = exact(found.design);
            } catch (const SolveError&) {
                throw UnreachableGoal(miss);
            }
            continue;
        }
        found.reached = exact(found.design);
        if (std::abs(found.reached - goal.value) < promisedMiss(goal) / 10)
            return found;
    }
    return GoalSearch(found.design, key, goal, bounds, exact).run(true);
}

} // namespace

Goal impedanceGoal(double ohms, std::optional<double> frequency, bool lossless)
{
    return {frequency && !lossless ? &outputs::impedance : &outputs::losslessImpedance, ohms, frequency};
}

double goalOutput(Solver& solver, const Design& design, const Goal& goal, const SolveOptions& options,
                  const std::stop_token& stop)
{
    return solveOutput(solver, design, *goal.output, goal.frequency, options, stop);
}

Synthesis synthesize(Solver& solver, const Design& design, std::string_view key, const Goal& goal,
                     const SolveOptions& options, const std::stop_token& stop, std::optional<Interval> bounds)
{
    return meetGoal(solver, design, key, goal, options, 1, stop, bounds, false);
}

Synthesis holdGoal(Solver& solver, const Design& design, std::string_view key, const Goal& goal,
                   const SolveOptions& options, double correction, const std::stop_token& stop,
                   std::optional<Interval> bounds)
{
    return meetGoal(solver, design, key, goal, options, correction, stop, bounds, true);
}

} // namespace lw
