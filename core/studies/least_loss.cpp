#include "studies/least_loss.h"

#include "base/range_checks.h"
#include "base/text.h"
#include "studies/borrowed_correction.h"
#include "studies/study_support.h"
#include "studies/synthesis.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <mutex>

namespace lw {

namespace {

constexpr std::array haltonBases = {2, 3, 5, 7, 11, 13, 17, 19};

double halton(std::size_t index, int base)
{
    double value = 0;
    double digit = 1;
    for (auto rest = static_cast<int>(index); rest > 0; rest /= base) {
        digit /= base;
        value += digit * (rest % base);
    }
    return value;
}

LeastLossSetup checkedLeastLoss(const Design& design, LeastLossSetup setup)
{
    requireImpedance(setup.ohms, "z0");
    requireFrequency(setup.frequency, "frequency");
    if (setup.bounds.size() < 2 || setup.bounds.size() > haltonBases.size()) {
        throw InputError({}, translate("core", "Give bounds for 2 to %1 parameters: holding the impedance uses one up.")
                                 .arg(static_cast<double>(haltonBases.size())));
    }
    std::vector<std::string> keys;
    for (ParameterBounds& bounds : setup.bounds) {
        const Parameter bounded = parameter(design, bounds.key);
        bounds.key = keys.emplace_back(bounded.key);
        const bool ordered = bounds.low < bounds.high;
        if (!ordered && isSigned(bounded))
            throw InputError(bounds.key, translate("core", "The lower bound must be below the upper."));
        if (!ordered || (bounds.low <= 0 && !isSigned(bounded)))
            throw InputError(bounds.key, translate("core", "The lower bound must be above zero and below the upper."));
        if (bounds.low < bounded.limits.low || bounds.high > bounded.limits.high) {
            throw InputError(bounds.key, translate("core", "The bounds must lie between %1 and %2.")
                                             .arg(displayQuantity(bounded.limits.low, bounded.quantity))
                                             .arg(displayQuantity(bounded.limits.high, bounded.quantity)));
        }
        requireMovable(design, bounded);
    }
    requireDistinct(design, keys);
    return setup;
}

// Bounds are spanned by ratio, or evenly where they include zero: 0 is the lower one and 1 the upper.
double placeWithin(const ParameterBounds& bounds, double value)
{
    value = std::max(value, bounds.low);
    return bounds.low > 0 ? std::log(value / bounds.low) / std::log(bounds.high / bounds.low)
                          : (value - bounds.low) / (bounds.high - bounds.low);
}

double valueWithin(const ParameterBounds& bounds, double place)
{
    return bounds.low > 0 ? bounds.low * std::pow(bounds.high / bounds.low, place)
                          : std::lerp(bounds.low, bounds.high, place);
}

/// A pattern search on the surface of constant impedance. It needs no derivatives, so the small steps that remeshing
/// puts into the loss do not mislead it. Each trial moves one parameter and restores the impedance with another.
class LossSearch {
public:
    LossSearch(const LeastLossSetup& setup, const SolveOptions& options, const TaskControl& control)
        : m_setup(setup), m_goal{&outputs::losslessImpedance, setup.ohms, setup.frequency},
          m_options(withoutErrorEstimate(options)), m_control(control)
    {
    }

    Design run(const Design& design)
    {
        constexpr double seeding = 0.3;
        seed(design, m_control.stage(0, seeding));
        if (!m_best)
            throwInfeasible();

        constexpr int levels = 6;
        constexpr int mostMoves = 20;
        const TaskControl quiet = {.stop = m_control.stop, .threads = m_control.threads};
        for (int level = 0; level < levels; ++level) {
            for (int move = 0; move < mostMoves; ++move) {
                if (!poll(0.25 * std::pow(0.4, level), quiet))
                    break;
            }
            m_control.report(std::lerp(seeding, 1.0, (level + 1.0) / levels));
        }
        return m_best.value().design;
    }

    [[nodiscard]] int tried() const { return m_tried; }

private:
    struct Candidate {
        Design design;
        double attenuation = 0;
        double waveFactor = 1; ///< The full-wave attenuation over the quasi-static one.
    };

    [[nodiscard]] double position(const Design& design, std::size_t index) const
    {
        const ParameterBounds& bounds = m_setup.bounds[index];
        return placeWithin(bounds, valueOf(design, bounds.key));
    }

    [[nodiscard]] Design movedTo(const Design& design, std::size_t index, double position) const
    {
        const ParameterBounds& bounds = m_setup.bounds[index];
        const Interval buildable = buildableRange(design, bounds.key);
        const double wanted = tidyValue(valueWithin(bounds, position), parameter(design, bounds.key).quantity);
        const Design moved = withValue(
            design, bounds.key, std::clamp(std::clamp(wanted, bounds.low, bounds.high), buildable.low, buildable.high));
        return isBuildable(moved) ? moved : design;
    }

    [[nodiscard]] bool isInside(const Design& design) const
    {
        return std::ranges::all_of(m_setup.bounds, [&](const ParameterBounds& bounds) {
            const double value = valueOf(design, bounds.key);
            return value >= bounds.low && value <= bounds.high;
        });
    }

    /// The correction's slope moves the optimum, so a design that might win has its own. One that would lose even with
    /// none of the best design's added loss borrows that design's instead.
    Candidate evaluate(Solver& solver, const Design& design) const
    {
        const auto lossOf = [&](const Design& trial) {
            return solveOutput(solver, trial, outputs::attenuation, m_setup.frequency, m_options, m_control.stop);
        };
        if (!isSlow(design.correction))
            return {design, lossOf(design)};
        const Design narrowed = withBandEndingAt(design, m_setup.frequency);
        const double plain = lossOf(withoutSlowCorrection(narrowed));
        if (m_best && plain * (1 - std::max(0.0, 2 * (1 - m_best->waveFactor))) > m_best->attenuation)
            return {design, plain * m_best->waveFactor, m_best->waveFactor};
        const double exact = lossOf(narrowed);
        return {design, exact, plain > 0 ? exact / plain : 1};
    }

    /// Tries the parameters in turn from `first`. One that cannot reach the impedance stays where it came closest.
    std::optional<Candidate> restore(Solver& solver, Design design, std::size_t first, std::size_t last)
    {
        std::vector<std::size_t> order = {first};
        for (std::size_t index = 0; index < m_setup.bounds.size(); ++index) {
            if (index != first && index != last)
                order.push_back(index);
        }
        if (last != first)
            order.push_back(last);

        for (const std::size_t index : order) {
            const ParameterBounds& bounds = m_setup.bounds[index];
            try {
                design = holdGoal(solver, design, bounds.key, m_goal, m_options, 1, m_control.stop,
                                  Interval{bounds.low, bounds.high})
                             .design;
                if (!isInside(design) || (m_best && design == m_best->design))
                    return std::nullopt;
                return evaluate(solver, design);
            } catch (const UnreachableGoal& miss) {
                design = withValue(design, bounds.key, miss.closestValue());
                const std::scoped_lock lock(m_mutex);
                m_reached = {std::min(m_reached.low, miss.reachable().low),
                             std::max(m_reached.high, miss.reachable().high)};
            } catch (const std::runtime_error& error) {
                const std::scoped_lock lock(m_mutex);
                m_failure = error.what();
                return std::nullopt;
            }
        }
        return std::nullopt;
    }

    bool keepBest(const std::vector<std::optional<Candidate>>& candidates)
    {
        constexpr double worthwhile = 2e-5;
        bool improved = false;
        for (const std::optional<Candidate>& candidate : candidates) {
            m_tried += candidate ? 1 : 0;
            if (candidate && (!m_best || candidate->attenuation < m_best->attenuation * (1 - worthwhile))) {
                m_best = candidate;
                improved = true;
            }
        }
        return improved;
    }

    /// The given design, and others spread evenly over the bounds, so as to start in the right valley.
    void seed(const Design& design, const TaskControl& control)
    {
        const std::size_t count = m_setup.bounds.size();
        std::vector<std::optional<Candidate>> candidates(1 + 5 * count);
        m_pool.run(candidates.size(), control, [&](Solver& solver, std::size_t sample) {
            Design trial = design;
            // Twice, because one parameter may have to make room for another.
            for (std::size_t pass = 0; pass < 2 * count; ++pass) {
                const std::size_t index = pass % count;
                trial =
                    movedTo(trial, index, sample == 0 ? position(design, index) : halton(sample, haltonBases[index]));
            }
            candidates[sample] = restore(solver, trial, sample % count, sample % count);
        });
        keepBest(candidates);
    }

    /// The parameter that can make up for the largest change of impedance, either way, before it meets a bound.
    std::size_t strongest(const Design& design, const TaskControl& control)
    {
        std::vector<double> reach(m_setup.bounds.size());
        m_pool.run(reach.size(), control, [&](Solver& solver, std::size_t index) {
            const auto change = [&](double shift) {
                const Design moved = movedTo(design, index, position(design, index) + shift);
                return std::abs(goalOutput(solver, moved, m_goal, m_options, control.stop) - m_setup.ohms);
            };
            const double down = change(-0.1);
            const double up = change(0.1);
            reach[index] = std::min(down, up) + 1e-3 * std::max(down, up);
        });
        return static_cast<std::size_t>(std::ranges::max_element(reach) - reach.begin());
    }

    bool poll(double stride, const TaskControl& control)
    {
        const Design centre = m_best.value().design;
        const std::size_t holder = strongest(centre, control);
        std::vector<std::optional<Candidate>> candidates(2 * m_setup.bounds.size());
        m_pool.run(candidates.size(), control, [&](Solver& solver, std::size_t move) {
            const std::size_t index = move / 2;
            const Design trial = movedTo(centre, index, position(centre, index) + (move % 2 == 0 ? stride : -stride));
            if (index != holder && trial != centre)
                candidates[move] = restore(solver, trial, holder, index);
        });
        return keepBest(candidates);
    }

    [[noreturn]] void throwInfeasible() const
    {
        if (m_reached.high == 0)
            throw SolveError(translate("core", "No design inside the bounds could be solved. %1").arg(m_failure));
        throw SolveError(translate("core", "No design inside the bounds has %1. Those tried reach %2 to %3.")
                             .arg(displayQuantity(m_setup.ohms, Quantity::Impedance, 6))
                             .arg(displayQuantity(m_reached.low, Quantity::Impedance))
                             .arg(displayQuantity(m_reached.high, Quantity::Impedance)));
    }

    LeastLossSetup m_setup;
    Goal m_goal;
    SolveOptions m_options;
    TaskControl m_control;
    SolverPool m_pool;
    std::optional<Candidate> m_best;
    int m_tried = 0;

    std::mutex m_mutex; ///< Guards the two below, which explain a search that finds nothing.
    Interval m_reached = {INFINITY, 0};
    std::string m_failure;
};

BoundReached boundReached(const ParameterBounds& bounds, double value)
{
    constexpr double slack = 1e-3;
    const double place = placeWithin(bounds, value);
    if (place <= slack)
        return BoundReached::Low;
    return place >= 1 - slack ? BoundReached::High : BoundReached::None;
}

} // namespace

LeastLossResult findLeastLoss(const Design& design, const LeastLossSetup& setup, const SolveOptions& options,
                              const TaskControl& control)
{
    requireSolvable(design, options);
    LeastLossResult result = {.setup = checkedLeastLoss(design, setup), .options = options, .start = design};
    Solver solver;
    result.startPoint = solver.solveAt(design, std::span(&setup.frequency, 1), options, control.stop).points.front();

    LossSearch search(result.setup, options, control);
    result.design = search.run(design);
    result.designsTried = search.tried();

    const Result solved =
        solver.solveAt(result.design, std::span(&setup.frequency, 1), withWidthsChecked(options), control.stop);
    result.point = solved.points.front();
    result.warnings = cautionReasons(solved);
    std::vector<std::string> keys;
    for (const ParameterBounds& bounds : result.setup.bounds) {
        result.reached.push_back(boundReached(bounds, valueOf(result.design, bounds.key)));
        keys.push_back(bounds.key);
    }
    warnOfVaried(design, keys, result.warnings);
    return result;
}

} // namespace lw
