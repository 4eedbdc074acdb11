#include "studies/sweep.h"

#include "base/input_limits.h"
#include "base/range_checks.h"
#include "base/text.h"
#include "solve/validity.h"
#include "solve/width_check.h"
#include "studies/borrowed_correction.h"
#include "studies/study_support.h"
#include "studies/sweep_waves.h"
#include "studies/synthesis.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <map>
#include <set>
#include <sstream>
#include <utility>

namespace lw {

namespace {

SweepSetup checkedSweep(const Design& design, SweepSetup setup)
{
    setup.key = parameter(design, setup.key).key;
    if (setup.steps < 1 || setup.steps > limits::sweepSteps)
        throw InputError("steps", translate("core", "A sweep takes from 1 to %1 steps.").arg(limits::sweepSteps));
    if (!std::isfinite(setup.from) || !std::isfinite(setup.to))
        throw InputError(setup.key, translate("core", "The ends of a sweep must be finite."));
    if (setup.steps == 1 && setup.from != setup.to)
        throw InputError("steps", translate("core", "A sweep between two different values needs at least 2 steps."));
    if (setup.frequency != 0 || setup.hold)
        requireFrequency(setup.frequency, "frequency");
    if (setup.hold) {
        requireImpedance(setup.hold->ohms, "z0");
        setup.hold->key = parameter(design, setup.hold->key).key;
        if (setup.hold->key == setup.key)
            throw InputError(setup.key, translate("core", "The swept parameter cannot also hold the impedance."));
        requireDistinct(design, std::array{setup.key, setup.hold->key});
    }
    return setup;
}

// Rounding off the last bits keeps a step that should equal another dimension, such as the height, from passing it.
double sweptValue(const SweepSetup& setup, std::size_t index, Quantity quantity)
{
    if (index == 0)
        return setup.from;
    const double value = std::lerp(setup.from, setup.to, static_cast<double>(index) / (setup.steps - 1));
    const double rounding = 1e-12 * std::max(std::abs(setup.from), std::abs(setup.to));
    const double tidy = std::abs(value) <= rounding ? 0 : tidyValue(value, quantity);
    const bool isLast = index + 1 == static_cast<std::size_t>(setup.steps);
    return !isLast && std::abs(tidy - value) <= rounding ? tidy : value;
}

/// A sentence without its numbers and their units, which differ from step to step.
std::string kindOfCaution(const std::string& reason)
{
    std::string kind;
    std::istringstream words(reason);
    bool isUnit = false;
    for (std::string word; words >> word;) {
        const bool isNumber = word.find_first_of("0123456789") != std::string::npos;
        if (!std::exchange(isUnit, isNumber) && !isNumber)
            kind += word;
    }
    return kind;
}

/// Each step comes with all its cautions, and keeps those that are not general.
void gatherCautions(SweepResult& result, Quantity quantity)
{
    struct Caution {
        std::string kind;
        std::string reason; ///< At the first of the steps.
        std::vector<double> values = {};
        bool sameWords = true;
    };
    std::vector<Caution> cautions;
    for (const SweepStep& step : result.steps) {
        for (const std::string& reason : step.warnings) {
            auto caution = std::ranges::find(cautions, kindOfCaution(reason), &Caution::kind);
            if (caution == cautions.end())
                caution = cautions.insert(caution, {kindOfCaution(reason), reason});
            caution->values.push_back(step.value);
            caution->sameWords = caution->sameWords && reason == caution->reason;
        }
    }

    const auto solved =
        std::ranges::count_if(result.steps, [](const SweepStep& step) { return step.point.has_value(); });
    for (const Caution& caution : cautions) {
        const bool general = std::ssize(caution.values) >= solved;
        const std::string first = displayQuantity(caution.values.front(), quantity);
        if (general && caution.sameWords)
            result.warnings.push_back(caution.reason);
        else if (caution.values.size() == 1)
            result.warnings.push_back(
                translate("core", "At %1 = %2: %3").arg(result.setup.key).arg(first).arg(caution.reason));
        else
            result.warnings.push_back(translate("core", "At %1 steps, with %2 from %3 to %4. At the first: %5")
                                          .arg(static_cast<double>(caution.values.size()))
                                          .arg(result.setup.key)
                                          .arg(first)
                                          .arg(displayQuantity(caution.values.back(), quantity))
                                          .arg(caution.reason));
        for (SweepStep& step : result.steps)
            std::erase_if(step.warnings,
                          [&](const std::string& reason) { return general && kindOfCaution(reason) == caution.kind; });
    }
}

/// A full-wave design's cautions, but for the mode solver's, from its quasi-static result at one frequency.
std::vector<std::string> cautionsWithFullWave(const Design& design, const Result& quasiStatic)
{
    std::vector<std::string> reasons = cautionReasons(quasiStatic);
    const std::vector<Caution> remaining = designCautions(design);
    for (const Caution& caution : designCautions(quasiStatic.design)) {
        if (std::ranges::count(remaining, caution.reason, &Caution::reason) == 0)
            std::erase(reasons, caution.reason);
    }
    return reasons;
}

/// The check for narrow grounds costs more than a step does. Their effect changes smoothly along a sweep, so it is
/// found at the ends and in the middle, and then only between steps where it comes anywhere near to earning a caution.
void addWidthCautions(SweepResult& result, SolverPool& pool, const TaskControl& control)
{
    constexpr double worthLooking = noticeableWidthEffect * 0.7;
    std::vector<SweepStep*> solved;
    for (SweepStep& step : result.steps) {
        if (step.point)
            solved.push_back(&step);
    }
    if (solved.empty())
        return;
    std::map<std::size_t, double> effects;
    std::set<std::size_t> next{0, solved.size() / 2, solved.size() - 1};
    while (!next.empty()) {
        const std::vector<std::size_t> places(next.begin(), next.end());
        // Where the check fails the effect stays unknown, so the neighbours are looked at.
        for (const std::size_t place : places)
            effects[place] = noticeableWidthEffect;
        pool.run(places.size(), control, [&](Solver& solver, std::size_t index) {
            SweepStep& step = *solved[places[index]];
            try {
                const double effect = std::abs(narrowGroundEffect(solver, step.design, result.options, control.stop));
                effects.at(places[index]) = effect;
                if (effect > noticeableWidthEffect) {
                    for (const Caution& caution : widthCautions(solver, step.design, result.options, control.stop))
                        step.warnings.insert(step.warnings.begin(), caution.reason);
                }
            } catch (const InputError& error) {
                failStep(step, result.design, result.setup, error);
            } catch (const SolveError& error) {
                failStep(step, result.design, result.setup, error);
            }
        });
        next.clear();
        for (auto low = effects.begin(), high = std::next(low); high != effects.end(); ++low, ++high) {
            if (high->first > low->first + 1 && std::max(low->second, high->second) > worthLooking)
                next.insert((low->first + high->first) / 2);
        }
    }
}

} // namespace

SweepResult sweep(const Design& design, const SweepSetup& setup, const SolveOptions& options,
                  const TaskControl& control)
{
    requireSolvable(design, options);
    SweepResult result = {.design = design, .setup = checkedSweep(design, setup), .options = options};
    const SweepSetup& plan = result.setup;
    const Parameter swept = parameter(design, plan.key);
    result.steps.resize(static_cast<std::size_t>(plan.steps));

    // A borrowed correction has no error estimate of its own.
    const bool borrows =
        isSlow(design.correction) && plan.frequency > 0 && !options.estimateError && options.tolerance == 0;
    const double firstPass = borrows ? 0.5 : 1;
    SolveOptions withoutWidthCheck = options;
    withoutWidthCheck.checkWidths = false;
    SolverPool pool;
    pool.run(result.steps.size(), control.stage(0, firstPass), [&](Solver& solver, std::size_t index) {
        SweepStep& step = result.steps[index];
        step.value = sweptValue(plan, index, swept.quantity);
        try {
            step.design = withVariedValue(design, swept, step.value);
            if (plan.hold) {
                const Goal goal = {&outputs::losslessImpedance, plan.hold->ohms, plan.frequency};
                step.design = holdGoal(solver, step.design, plan.hold->key, goal, options, 1, control.stop).design;
            }
            const Design narrowed = withBandEndingAt(step.design, plan.frequency);
            const Result solved = solver.solveAt(borrows ? withoutSlowCorrection(narrowed) : narrowed,
                                                 std::span(&plan.frequency, 1), withoutWidthCheck, control.stop);
            step.point = solved.points.front();
            step.warnings = borrows ? cautionsWithFullWave(narrowed, solved) : cautionReasons(solved);
        } catch (const InputError& error) {
            failStep(step, design, plan, error);
        } catch (const SolveError& error) {
            failStep(step, design, plan, error);
        }
    });

    addWidthCautions(result, pool, {.stop = control.stop, .threads = control.threads});
    if (borrows)
        addFullWave(result, pool, control.stage(firstPass, 1));
    gatherCautions(result, swept.quantity);
    warnOfVaried(design, std::array{plan.key, plan.hold ? plan.hold->key : ""}, result.warnings);
    return result;
}

} // namespace lw
