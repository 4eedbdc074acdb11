#include "checks.h"

#include <linewright/analysis/extraction.h>
#include <linewright/analysis/fit.h>
#include <linewright/analysis/least_loss.h>
#include <linewright/analysis/sweep.h>
#include <linewright/analysis/synthesis_outcome.h>
#include <linewright/analysis/tolerance.h>
#include <linewright/io/sweep_table.h>
#include <linewright/io/touchstone.h>

#include <algorithm>
#include <array>
#include <cmath>

using namespace linewright;

namespace {

void checkSynthesis()
{
    Solver solver;
    const ImpedanceTarget target = {.ohms = 100};
    const Synthesis found = synthesize(solver, bus(), "w", target);
    expect(found.design == withValue(bus(), "w", found.value) && found.value < 150e-6);
    expectNear(2 * solver.losslessImpedance(found.design, {}), 100, 1e-3);
    expect(synthesisCautions(solver, bus(), "w", found.design, target).empty());

    // Over a plane hardly wider than the strip, the impedance is not what a board would give.
    const Design narrow = withValue(microstrip(), "back_width", 500e-6);
    const Design doubtful = synthesize(solver, narrow, "width", {.ohms = 60}).design;
    expect(!synthesisCautions(solver, narrow, "width", doubtful, {.ohms = 60}, {}, {}).empty());

    DocumentContent document = {.design = bus(), .pins = {{"Kept", trace()}}};
    document.studies.sweep = {"variables.s", 1e-4, 2e-4, 3, 1e9, ImpedanceHold{90, "variables.w"}};
    document.studies.leastLoss = {.ohms = 90};
    const DocumentContent untargeted = withSynthesis(document, found.design, 100);
    expect(untargeted.design == found.design && !untargeted.target && untargeted.studies == document.studies);
    document.target = {.ohms = 90, .key = "variables.w", .hold = true, .lossless = true};
    const DocumentContent aimed = withSynthesis(document, found.design, 100);
    expect(aimed.target == DesignTarget{100, "variables.w", true, true} && aimed.pins == document.pins);
    expect(aimed.studies.sweep->hold->ohms == 100 && aimed.studies.leastLoss->ohms == 100);
}

void checkSweeps()
{
    // At the last step the pair runs into the clock.
    const SweepResult result = sweep(bus(), {.key = "w", .from = 100e-6, .to = 300e-6, .steps = 3, .frequency = 1e9});
    expect(result.setup.key == "variables.w" && result.interpolated == 0 && result.steps.size() == 3);
    const SweepStep& middle = result.steps.at(1);
    expect(middle.design == withValue(bus(), "w", middle.value) && middle.warnings.empty());
    expect(result.steps[0].point.value().impedance.real() > middle.point.value().impedance.real());
    expect(!result.steps.at(2).point && !result.steps.at(2).problem.empty());

    const Table table = sweepTable(result);
    expect(table.columns.at(0) == "variables.w" && table.columns.at(1) == "frequency_hz" && table.rows.size() == 3);
    expect(table.rows.at(1).at(2) == Cell(middle.point->resistance));
    expectNear(std::get<double>(table.rows.at(2).at(0)), 300e-6, exact);

    const SweepResult widths = sweep(microstrip(), {"back_width", 500e-6, 10e-3, 2, 1e9}, {.checkWidths = true});
    expect(widths.steps.at(0).warnings.size() > widths.steps.at(1).warnings.size() && !widths.warnings.empty());

    // The widest trace loses least, with the core as thick as the impedance then needs.
    const LeastLossSetup setup = {50, 1e8, {{"w", 200e-6, 400e-6}, {"stack.core.thickness", 50e-6, 500e-6}}};
    const LeastLossResult least = findLeastLoss(trace(), setup);
    expect(least.setup.bounds.at(1).key == "stack.1.thickness" && least.reached.at(0) == BoundReached::High);
    expectNear(least.point.losslessImpedance, 50, solved);
}

void checkTolerances()
{
    const ToleranceSetup setup = {{{"w", 20e-6}}, Distribution::Uniform, 1e9, 48, 50, 200, 5};
    const Design drawn = toleranceSample(trace(), setup, 3);
    expect(drawn != trace() && drawn == withValue(trace(), "w", valueOf(drawn, "w")));

    const ToleranceResult result = analyseTolerances(trace(), setup);
    expect(result.impedances.size() == 200 && result.sensitivities.at(0).key == "variables.w");
    expect(result.interpolated >= 0 && result.interpolated < 200);
    expect(result.interpolationError >= 0 && result.interpolationError < 0.1);
    Solver solver;
    expectNear(result.impedances.at(3), impedanceOf(solver, drawn, {.frequency = 1e9}), solved);
}

void checkFits()
{
    const auto lists = [](const std::vector<Parameter>& all, const std::string& key) {
        return std::ranges::count(all, key, &Parameter::key) == 1;
    };
    expect(lists(fittableDimensions(microstrip()), "line.width") && lists(fittableDimensions(trace()), "variables.w"));
    expect(!lists(fittableDimensions(microstrip()), "substrate.permittivity"));
    expect(lists(fittableParameters(platedLine()), "metal.plating.0.thickness"));
    expect(lists(fittableParameters(trace()), "stack.1.dielectric.permittivity"));

    const auto measured = [](const Design& design) {
        Measurement measurement;
        for (const LinePoint& point : Solver().solve(design).points)
            measurement.points.push_back(asMeasured(point));
        return measurement;
    };
    const auto fitted = [](const Design& design, const Measurement& measurement, const std::string& key) {
        return fitMaterials(design, measurement, std::array{key});
    };
    const Measurement thinner = measured(withValue(microstrip(), "width", 340e-6));
    const FitResult width = fitted(microstrip(), thinner, "line.width");
    expectNear(width.design.line.width, 340e-6, solved);
    expect(!width.poor && !width.values.at(0).unreal);
    expect(fitted(microstrip(), measured(withValue(microstrip(), "width", 100e-6)), "substrate.loss_tangent").poor);
    const Measurement tooGood = measured(withValue(microstrip(), "metal.conductivity", 2e8));
    expect(fitted(microstrip(), tooGood, "metal.conductivity").values.at(0).unreal);
}

void checkExtraction()
{
    Solver solver;
    const Result line = solver.solve(microstrip());
    const Measurement one = extractOneLine(lineNetwork(line, 0.01, 50), 0.01, 3.0);
    expect(one.points.size() == 3 && one.has(&MeasuredPoint::impedance));
    expectNear(one.points.at(1).effectivePermittivity, line.points.at(1).effectivePermittivity, 1e-6);
    expectNear(one.points.at(1).attenuation, line.points.at(1).attenuation(), 1e-6);
    expectNear(one.points.at(1).impedance, line.points.at(1).impedance.real(), 1e-6);
    expectRefused("", [&] { extractOneLine(lineNetwork(line, 0.01, 50), 0); });

    const LineModes modes = solveModes(solver, striplinePair(), striplinePair().frequencies.values());
    const Network pair = lineNetwork(modes, 0.01, 50);
    const PairPorts usual = {.positiveIn = 1, .positiveOut = 2, .negativeIn = 3, .negativeOut = 4};
    expect(likelyPairPorts(pair) == usual && usual == PairPorts() && modeConversion(pair, usual, Mode::Odd) < 1e-6);

    // The same pair, with both near ends numbered first.
    constexpr std::array order = {1, 3, 2, 4};
    Network renumbered = pair;
    renumbered.values.clear();
    for (std::size_t point = 0; point < pair.frequencies.size(); ++point) {
        for (const int to : order) {
            for (const int from : order)
                renumbered.values.push_back(pair.s(point, to, from));
        }
    }
    expect(likelyPairPorts(renumbered) == PairPorts{1, 3, 2, 4});
    const Network even = pairModeNetwork(renumbered, {1, 3, 2, 4}, Mode::Even);
    expect(even.ports == 2 && std::abs(even.s(1, 2, 1) - lineNetwork(*modes.even, 0.01, 50).s(1, 2, 1)) < exact);
    expectRefused("", [&] { pairModeNetwork(even, usual, Mode::Odd); });

    // Two lines that pass 1 and 0.5 turn a third as much into the other mode as stays.
    const Network unequal = parseTouchstone("# Hz S RI R 50\n1e9 0 0 1 0 0 0 0 0\n1 0 0 0 0 0 0 0\n"
                                            "0 0 0 0 0 0 0.5 0\n0 0 0 0 0.5 0 0 0\n",
                                            "unequal.s4p");
    expectNear(modeConversion(unequal, usual, Mode::Odd), 1.0 / 3, exact);
}

} // namespace

void checkStudies()
{
    checkSynthesis();
    checkSweeps();
    checkTolerances();
    checkFits();
    checkExtraction();
}
