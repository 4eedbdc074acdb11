#include "studies/synthesis.h"

#include "base/range_checks.h"
#include "base/text.h"
#include "numerics/root_search.h"
#include "solve/study_support.h"
#include "solve/wave_ratio.h"

#include <algorithm>
#include <cmath>
#include <functional>
#include <utility>

namespace lw {

namespace {

constexpr double promisedOhms = 0.05;

double presentValue(const Design& design, const Parameter& varied)
{
    if (varied.key == "line.spacing" && !design.isPair())
        throw InputError(varied.key, translate("core", "This line is not a pair. Give it a spacing first."));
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

/// The search for one parameter, along its axis and in the logarithm of the impedance.
class ImpedanceSearch {
public:
    ImpedanceSearch(const Design& design, std::string_view key, const ImpedanceTarget& target,
                    std::optional<Interval> bounds, const std::function<double(const Design&)>& impedance)
        : m_design(design), m_varied(parameter(design, key)), m_ohms(target.ohms), m_axis(design, m_varied, bounds),
          m_search([this, impedance](double x) { return std::log(impedance(designAt(x)) / m_ohms); }, m_axis.ends(),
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
        if (std::abs(ohmsOf(*root) - m_ohms) >= promisedOhms) {
            throw SolveError(translate("core", "%1: the impedance steps past %2 near %3, and comes no closer than %4.")
                                 .arg(m_varied.key)
                                 .arg(displayQuantity(m_ohms, Quantity::Impedance, 6))
                                 .arg(displayQuantity(valueAt(root->x), m_varied.quantity))
                                 .arg(displayQuantity(ohmsOf(*root), Quantity::Impedance, 6)));
        }
        return {designAt(root->x), valueAt(root->x), ohmsOf(*root), m_search.evaluations()};
    }

private:
    [[nodiscard]] double valueAt(double x) const { return m_axis.valueAt(x); }
    [[nodiscard]] Design designAt(double x) const
    {
        // A part of a free section may meet another on its way, and the search then goes no further that way.
        Design trial = withValue(m_design, m_varied.key, valueAt(x));
        try {
            validate(trial);
        } catch (const InputError& error) {
            throw SolveError(error.what());
        }
        return trial;
    }
    [[nodiscard]] double ohmsOf(RootSearch::Sample sample) const { return m_ohms * std::exp(sample.y); }

    [[noreturn]] void throwUnreachable()
    {
        const RootSearch::Sample least = m_search.extreme(-1);
        const RootSearch::Sample most = m_search.extreme(1);
        const Interval explored = m_search.explored();
        throw UnreachableImpedance(translate("core", "No value of %1 gives %2. Between %3 and %4 it reaches %5 to %6.")
                                       .arg(m_varied.key)
                                       .arg(displayQuantity(m_ohms, Quantity::Impedance, 6))
                                       .arg(displayQuantity(valueAt(explored.low), m_varied.quantity))
                                       .arg(displayQuantity(valueAt(explored.high), m_varied.quantity))
                                       .arg(displayQuantity(ohmsOf(least), Quantity::Impedance))
                                       .arg(displayQuantity(ohmsOf(most), Quantity::Impedance)),
                                   {ohmsOf(least), ohmsOf(most)}, valueAt(least.y > 0 ? least.x : most.x));
    }

    Design m_design;
    Parameter m_varied;
    double m_ohms;
    SearchAxis m_axis;
    RootSearch m_search;
};

void requireSynthesisInput(const Design& design, const ImpedanceTarget& target, const SolveOptions& options)
{
    requireImpedance(target.ohms, "z0");
    if (target.frequency)
        requireFrequency(*target.frequency, "frequency");
    requireSolvable(design, options);
}

} // namespace

double impedanceOf(Solver& solver, const Design& design, const ImpedanceTarget& target, const SolveOptions& options,
                   const std::stop_token& stop)
{
    throwIfStopped(stop);
    SolveOptions odd = withoutErrorEstimate(options);
    odd.mode = PairMode::Odd;
    const double ohms = target.frequency && !target.lossless
                            ? solvePoint(solver, design, *target.frequency, odd, stop).impedance.real()
                            : solver.losslessImpedance(design, target.frequency, odd, stop);
    return design.isPair() ? 2 * ohms : ohms;
}

namespace {

/// A full-wave Re Z0 is sought as the quasi-static one times their ratio at the last answer, until that answer stands.
Synthesis meetTarget(Solver& solver, const Design& design, std::string_view key, const ImpedanceTarget& target,
                     const SolveOptions& options, double correction, const std::stop_token& stop,
                     std::optional<Interval> bounds, bool followFirst)
{
    requireSynthesisInput(design, target, options);
    const auto exact = [&](const Design& trial) {
        return correction * impedanceOf(solver, trial, target, options, stop);
    };
    if (!isSlow(design.correction) || !target.frequency || target.lossless)
        return ImpedanceSearch(design, key, target, bounds, exact).run(followFirst);

    constexpr int mostRounds = 6;
    Synthesis found = {design, valueOf(design, key), exact(design)};
    bool missed = false;
    for (int round = 0; round < mostRounds; ++round) {
        const double ratio = found.impedance / exact(quasiStaticOf(found.design));
        const auto borrowed = [&](const Design& trial) { return ratio * exact(quasiStaticOf(trial)); };
        try {
            const int before = found.evaluations;
            found = ImpedanceSearch(found.design, key, target, bounds, borrowed).run(followFirst || round > 0);
            found.evaluations += before + 2;
        } catch (const UnreachableImpedance& miss) {
            // The ratio may be another one where the search came closest.
            if (std::exchange(missed, true))
                throw;
            found.value = miss.closestValue();
            found.design = withValue(found.design, key, found.value);
            try {
                found.impedance = exact(found.design);
            } catch (const SolveError&) {
                throw UnreachableImpedance(miss);
            }
            continue;
        }
        found.impedance = exact(found.design);
        if (std::abs(found.impedance - target.ohms) < promisedOhms / 10)
            return found;
    }
    return ImpedanceSearch(found.design, key, target, bounds, exact).run(true);
}

} // namespace

Synthesis synthesize(Solver& solver, const Design& design, std::string_view key, const ImpedanceTarget& target,
                     const SolveOptions& options, const std::stop_token& stop, std::optional<Interval> bounds)
{
    return meetTarget(solver, design, key, target, options, 1, stop, bounds, false);
}

Synthesis holdImpedance(Solver& solver, const Design& design, std::string_view key, const ImpedanceTarget& target,
                        const SolveOptions& options, double correction, const std::stop_token& stop,
                        std::optional<Interval> bounds)
{
    return meetTarget(solver, design, key, target, options, correction, stop, bounds, true);
}

} // namespace lw
