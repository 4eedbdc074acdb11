#include "api/errors.h"
#include "api/solver.h"
#include "api/study_types.h"
#include "linewright/analysis/synthesis_outcome.h"
#include "studies/synthesis_outcome.h"

namespace linewright {

using api::inCore;
using api::restoreOverruled;
using api::toCore;

double impedanceOf(Solver& solver, const Design& design, const ImpedanceTarget& target, const SolveOptions& options,
                   const std::stop_token& stop)
{
    return inCore<double>(
        [&] { return lw::goalOutput(coreSolver(solver), toCore(design), toCore(target), toCore(options), stop); });
}

Synthesis synthesize(Solver& solver, const Design& design, std::string_view key, const ImpedanceTarget& target,
                     const SolveOptions& options, const std::stop_token& stop, std::optional<Interval> bounds)
{
    auto found = inCore<Synthesis>([&] {
        return lw::synthesize(coreSolver(solver), toCore(design), key, toCore(target), toCore(options), stop,
                              api::as<std::optional<lw::Interval>>(bounds));
    });
    restoreOverruled(found.design, design);
    return found;
}

Synthesis holdImpedance(Solver& solver, const Design& design, std::string_view key, const ImpedanceTarget& target,
                        const SolveOptions& options, double correction, const std::stop_token& stop,
                        std::optional<Interval> bounds)
{
    auto found = inCore<Synthesis>([&] {
        return lw::holdGoal(coreSolver(solver), toCore(design), key, toCore(target), toCore(options), correction, stop,
                            api::as<std::optional<lw::Interval>>(bounds));
    });
    restoreOverruled(found.design, design);
    return found;
}

std::vector<std::string> synthesisCautions(Solver& solver, const Design& start, std::string_view key,
                                           const Design& found, const ImpedanceTarget& target,
                                           const SolveOptions& options, const std::stop_token& stop)
{
    return inCore<std::vector<std::string>>([&] {
        return lw::synthesisCautions(coreSolver(solver), toCore(start), key, toCore(found), toCore(target),
                                     toCore(options), stop);
    });
}

DocumentContent withSynthesis(DocumentContent document, const Design& found, double ohms)
{
    auto aimed = inCore<DocumentContent>([&] { return lw::withSynthesis(toCore(document), toCore(found), ohms); });
    document.design = found;
    document.target = std::move(aimed.target);
    document.studies = std::move(aimed.studies);
    return document;
}

SweepResult sweep(const Design& design, const SweepSetup& setup, const SolveOptions& options,
                  const TaskControl& control)
{
    auto result = api::answerFor<SweepResult>(
        design, [&] { return lw::sweep(toCore(design), toCore(setup), toCore(options), coreControl(control)); });
    for (SweepStep& step : result.steps)
        restoreOverruled(step.design, design);
    return result;
}

LeastLossResult findLeastLoss(const Design& design, const LeastLossSetup& setup, const SolveOptions& options,
                              const TaskControl& control)
{
    auto result = inCore<LeastLossResult>(
        [&] { return lw::findLeastLoss(toCore(design), toCore(setup), toCore(options), coreControl(control)); });
    result.start = design;
    restoreOverruled(result.design, design);
    return result;
}

Design toleranceSample(const Design& design, const ToleranceSetup& setup, int index)
{
    return api::editedInCore(design,
                             [&](const lw::Design& core) { return lw::toleranceSample(core, toCore(setup), index); });
}

ToleranceResult analyseTolerances(const Design& design, const ToleranceSetup& setup, const SolveOptions& options,
                                  const TaskControl& control)
{
    return api::answerFor<ToleranceResult>(design, [&] {
        return lw::analyseTolerances(toCore(design), toCore(setup), toCore(options), coreControl(control));
    });
}

} // namespace linewright
