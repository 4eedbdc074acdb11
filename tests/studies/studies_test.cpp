#include "model/preset.h"
#include "studies/least_loss.h"
#include "studies/outputs.h"
#include "studies/retarget.h"
#include "studies/sweep.h"
#include "studies/tolerance.h"
#include "support/sample_lines.h"

#include <QTest>

#include <algorithm>
#include <atomic>
#include <cmath>
#include <latch>
#include <numeric>

using namespace lw;

namespace {

const SolveOptions byMap = {.method = Method::Map};

bool near(double value, double expected, double tolerance)
{
    return std::abs(value / expected - 1) <= tolerance;
}

} // namespace

class StudiesTest : public QObject {
    Q_OBJECT

private slots:
    void poolRunsJobsSideBySideAndReportsProgress()
    {
        std::latch together(3);
        std::vector<int> runs(50);
        std::vector<double> reports;
        const TaskControl control = {.progress = [&](double fraction) { reports.push_back(fraction); }, .threads = 3};
        SolverPool().run(runs.size(), control, [&](Solver&, std::size_t index) {
            if (index < 3)
                together.arrive_and_wait();
            ++runs[index];
        });
        QCOMPARE(std::ranges::count(runs, 1), 50);
        QVERIFY(std::ranges::is_sorted(reports));
        QCOMPARE(reports.back(), 1.0);
    }

    void poolStopsAtAFailureOrACancellation()
    {
        std::atomic<int> runs = 0;
        std::stop_source stop;
        const auto job = [&](Solver&, std::size_t) {
            if (++runs == 5)
                stop.request_stop();
        };
        QVERIFY_THROWS_EXCEPTION(Cancelled, SolverPool().run(1000, {.stop = stop.get_token(), .threads = 1}, job));
        QCOMPARE(runs.load(), 5);
        QVERIFY_THROWS_EXCEPTION(SolveError,
                                 SolverPool().run(1000, {}, [](Solver&, std::size_t) { throw SolveError("no"); }));
    }

    void gapWidensAsTheGrooveRises()
    {
        const SweepResult result =
            sweep(samples::grooveCpw(), {"groove_distance", 100e-6, 10e-6, 10, 46.4e9, ImpedanceHold{50, "gap"}});
        QCOMPARE(result.setup.key, "line.groove_distance");
        QVERIFY(std::abs(valueOf(result.steps.front().design, "gap") - 14e-6) < 0.7e-6);
        double gap = 0;
        for (const SweepStep& step : std::span(result.steps).first(9)) {
            QVERIFY(std::abs(step.point.value().losslessImpedance - 50) < 0.01);
            QVERIFY(valueOf(step.design, "gap") > gap);
            gap = valueOf(step.design, "gap");
        }
        QCOMPARE(result.steps.back().value, 10e-6);
        QVERIFY(!result.steps.back().point);
        QVERIFY(QString::fromStdString(result.steps.back().problem).contains("reaches"));
    }

    void heldImpedanceIsThatOfTheSweepsFrequency()
    {
        LineDesign design = samples::siliconMicrostrip();
        design.substrate = {.permittivity = 4.4, .lossTangent = 0.02, .at = 1e6};
        for (const SweepStep& step : sweep(design, {"height", 20e-6, 30e-6, 2, 4e10, ImpedanceHold{50, "width"}}).steps)
            QVERIFY(std::abs(step.point.value().losslessImpedance - 50) < 0.01);
    }

    void aStepThatCannotBeBuiltKeepsItsPlace()
    {
        const SweepResult result = sweep(samples::grooveCpw(), {"groove_distance", 40e-6, 130e-6, 4}, byMap);
        QVERIFY(result.steps[2].point);
        QCOMPARE(result.steps[2].value, 100e-6);
        QVERIFY(!result.steps[3].point);
        QVERIFY(QString::fromStdString(result.steps[3].problem).contains("more than the height"));
    }

    void sweptConductivityGivesOhmsLaw()
    {
        const double squares = 1 / (20e-6 * 1e-6) + 1 / (600e-6 * 1e-6);
        for (const SweepStep& step : sweep(samples::siliconMicrostrip(), {"metal.conductivity", 1e7, 5e7, 3, 0}).steps)
            QVERIFY(near(step.point.value().resistance, squares / step.value, 1e-6));
    }

    void aSweepSaysAtWhichStepsThePlaneIsTooNarrow()
    {
        const SweepResult result = sweep(samples::boardMicrostrip(), {"height", 0.2e-3, 3e-3, 3, 1e6});
        QVERIFY(result.steps.front().warnings.empty());
        QCOMPARE(result.steps.back().warnings.size(), 1U);
        QCOMPARE(result.warnings.size(), 1U);
        QVERIFY(QString::fromStdString(result.warnings.front()).contains("Narrow ground metal"));
    }

    void studiesFollowANewTarget()
    {
        const Studies before = {.sweep = SweepSetup{.hold = ImpedanceHold{100, "line.width"}},
                                .leastLoss = LeastLossSetup{.ohms = 85},
                                .tolerances = ToleranceSetup{.lowOhms = 95, .highOhms = 105}};
        const Studies after = retargeted(before, 100, 90);
        QCOMPARE(after.sweep.value().hold.value().ohms, 90.0);
        QCOMPARE(after.leastLoss.value().ohms, 85.0);
        QCOMPARE(after.tolerances.value().lowOhms, 85.5);
        QCOMPARE(after.tolerances.value().highOhms, 94.5);
    }

    void refusesBadSweeps()
    {
        const Design design = samples::grooveCpw();
        QVERIFY_THROWS_EXCEPTION(InputError, sweep(design, {"gap", 1e-6, 2e-6, 1000000000}));
        QVERIFY_THROWS_EXCEPTION(InputError, sweep(design, {"gap", 1e-6, 2e-6, 1}));
        QVERIFY_THROWS_EXCEPTION(InputError, sweep(design, {"gap", NAN, 2e-6, 3}));
        QVERIFY_THROWS_EXCEPTION(InputError, sweep(design, {"gap", 1e-6, 2e-6, 3, 1e9, ImpedanceHold{50, "line.gap"}}));
    }

    void widestStripThatTheBoundsAllowLosesLeast()
    {
        // At a fixed impedance the line scales as a whole, and its conductor loss falls as it grows.
        const LeastLossResult result =
            findLeastLoss(samples::siliconMicrostrip(), {50, 2e10, {{"width", 5e-6, 80e-6}, {"height", 10e-6, 50e-6}}});
        QCOMPARE(result.reached, (std::vector{BoundReached::None, BoundReached::High}));
        QVERIFY(std::abs(result.point.losslessImpedance - 50) < 0.01);
        QVERIFY(result.point.attenuation() < 0.6 * result.startPoint.attenuation());
    }

    void leastLossIsNoWorseThanAGridSearch()
    {
        const LeastLossSetup setup = {
            50, 46.4e9, {{"width", 10e-6, 40e-6}, {"gap", 5e-6, 30e-6}, {"groove_distance", 15e-6, 100e-6}}};
        const LeastLossResult result = findLeastLoss(samples::grooveCpw(), setup, byMap);
        for (const ParameterBounds& bounds : setup.bounds)
            QVERIFY(valueOf(result.design, bounds.key) >= bounds.low &&
                    valueOf(result.design, bounds.key) <= bounds.high);
        QVERIFY(std::abs(result.point.losslessImpedance - 50) < 0.01);

        for (int microns = 10; microns <= 40; microns += 3) {
            const Design design = withValue(samples::grooveCpw(), "width", microns * 1e-6);
            for (const SweepStep& step :
                 sweep(design, {"groove_distance", 30e-6, 100e-6, 8, 46.4e9, ImpedanceHold{50, "gap"}}, byMap).steps) {
                if (step.point && valueOf(step.design, "gap") <= 30e-6)
                    QVERIFY(result.point.attenuation() <= step.point->attenuation() * 1.001);
            }
        }
    }

    void leastLossSaysWhenTheBoundsCannotHoldTheImpedance()
    {
        const Design design = samples::siliconMicrostrip();
        QVERIFY_THROWS_EXCEPTION(
            SolveError, findLeastLoss(design, {90, 1e10, {{"width", 15e-6, 25e-6}, {"height", 20e-6, 30e-6}}}, byMap));
        QVERIFY_THROWS_EXCEPTION(InputError, findLeastLoss(design, {50, 1e10, {{"width", 15e-6, 25e-6}}}));
        QVERIFY_THROWS_EXCEPTION(
            InputError, findLeastLoss(design, {50, 1e10, {{"width", 25e-6, 15e-6}, {"height", 20e-6, 30e-6}}}));
    }

    void samplesHaveTheirDistribution()
    {
        constexpr int count = 20000;
        const Design design = samples::grooveCpw();
        ToleranceSetup setup = {.tolerances = {{"width", 3e-6}, {"gap", 0.1, true}}};
        for (const auto& [distribution, deviation] :
             {std::pair(Distribution::Normal, 1 / 3.0), {Distribution::Uniform, 1 / std::sqrt(3.0)}}) {
            setup.distribution = distribution;
            double sum = 0;
            double squares = 0;
            double products = 0;
            for (int index = 0; index < count; ++index) {
                const Line line = lineOf(toleranceSample(design, setup, index)).value().line;
                const double width = (line.width - 20e-6) / 3e-6 / deviation;
                sum += width;
                squares += width * width;
                products += width * (line.gap - 40e-6) / 4e-6 / deviation;
            }
            QVERIFY(std::abs(sum / count) < 0.03);
            QVERIFY(near(squares / count, 1, 0.04));
            QVERIFY(std::abs(products / count) < 0.03);
        }
    }

    void yieldFollowsTheLinearEstimate()
    {
        ToleranceSetup setup = {
            .tolerances = {{"thickness", 0.1, true}, {"width", 1.5e-6}, {"substrate.permittivity", 0.3}}, .samples = 2};
        Design design = samples::siliconMicrostrip();
        design.frequencies = {1e9, 1e11, 3};
        const ToleranceResult ranked = analyseTolerances(design, setup, byMap);
        QCOMPARE(ranked.sensitivities.front().key, "line.width");
        QCOMPARE(ranked.sensitivities.back().key, "line.thickness");
        QVERIFY(ranked.sensitivities.front().impedanceBelow > 0 && ranked.sensitivities.front().impedanceAbove < 0);

        double variance = 0;
        for (const Sensitivity& entry : ranked.sensitivities)
            variance += std::pow((entry.impedanceAbove - entry.impedanceBelow) / 6, 2);
        const double deviation = std::sqrt(variance);
        setup.lowOhms = ranked.impedance.nominal - deviation;
        setup.highOhms = ranked.impedance.nominal + deviation;
        setup.samples = 1500;
        const ToleranceResult result = analyseTolerances(design, setup, byMap);
        QVERIFY(near(result.impedance.deviation, deviation, 0.06));
        QVERIFY(std::abs(result.yield - 0.6827) < 0.04);
        QVERIFY(near(result.yieldHigh - result.yieldLow, 2 * 1.96 * std::sqrt(0.6827 * 0.3173 / 1500), 0.05));
        QVERIFY(
            near((result.upperBand[1].impedance - result.lowerBand[1].impedance).real(), 2 * 1.96 * deviation, 0.1));
    }

    void interpolatedSamplesGiveTheYieldOfSolvedOnes()
    {
        Design design = samples::grooveCpw();
        design.frequencies = {1e9, 1e11, 3};
        ToleranceSetup setup = {.tolerances = {{"width", 2e-6}, {"gap", 4e-6}, {"groove_distance", 4e-6}},
                                .samples = 300};
        Solver solver;
        const double nominal = solveOutput(solver, design, outputs::impedance, setup.frequency, byMap);
        setup.lowOhms = nominal - 1;
        setup.highOhms = nominal + 1;
        const ToleranceResult result = analyseTolerances(design, setup, byMap);
        QVERIFY(result.interpolated > 200);

        int inside = 0;
        double squares = 0;
        for (int index = 0; index < setup.samples; ++index) {
            const double ohms =
                solveOutput(solver, toleranceSample(design, setup, index), outputs::impedance, setup.frequency, byMap);
            inside += std::abs(ohms - nominal) <= 1 ? 1 : 0;
            squares += std::pow(ohms - result.impedances.at(static_cast<std::size_t>(index)), 2);
        }
        QCOMPARE(result.yield, inside / 300.0);
        QVERIFY(std::sqrt(squares / result.interpolated) < 2 * result.interpolationError);
    }

    void resultDependsOnTheSeedAndNotOnTheThreads()
    {
        ToleranceSetup setup = {.tolerances = {{"width", 1e-6}, {"groove_distance", 2e-6}}, .samples = 12};
        const auto run = [&](unsigned threads) {
            return analyseTolerances(samples::grooveCpw(), setup, {}, {.threads = threads}).impedances;
        };
        const std::vector<double> alone = run(1);
        QCOMPARE(run(3), alone);
        setup.seed = 2;
        QVERIFY(run(2) != alone);
    }

    void aPairsYieldIsOfItsDifferentialImpedance()
    {
        Design design = samples::boardPair();
        design.frequencies.points = 2;
        const ToleranceResult result =
            analyseTolerances(design, {.tolerances = {{"spacing", 5e-6}}, .samples = 2}, {.mode = PairMode::Even});
        Solver solver;
        QVERIFY(near(result.impedance.nominal, 2 * solver.solveAt(design, std::array{1e10}).points[0].impedance.real(),
                     1e-6));
    }

    void aGrooveThatVanishesIsStillBuilt()
    {
        const Design flat = withValue(samples::grooveCpw(), "groove_distance", 100e-6);
        QCOMPARE(analyseTolerances(flat, {.tolerances = {{"height", 5e-6}}, .samples = 10}, byMap).unbuildable, 0);
    }

    void aFreeSectionHoldsItsImpedanceAsItsLineDoes()
    {
        const Design line = samples::grooveCpw();
        const SweepResult ofLine = sweep(line, {"groove_distance", 25e-6, 50e-6, 3, 4e10, ImpedanceHold{50, "gap"}});
        const SweepResult ofSection = sweep(withoutPreset(line), {"variables.groove_distance", 25e-6, 50e-6, 3, 4e10,
                                                                  ImpedanceHold{50, "variables.gap"}});
        for (std::size_t step = 0; step < 3; ++step) {
            QVERIFY(near(valueOf(ofSection.steps[step].design, "variables.gap"),
                         valueOf(ofLine.steps[step].design, "gap"), 0.02));
            QVERIFY(near(ofSection.steps[step].point.value().attenuation(),
                         ofLine.steps[step].point.value().attenuation(), 0.015));
        }
    }

    void aFreeSectionLosesLeastAtItsLargest()
    {
        const LeastLossResult result =
            findLeastLoss(withoutPreset(samples::siliconMicrostrip()),
                          {50, 2e10, {{"traces.0.width", 5e-6, 80e-6}, {"variables.height", 10e-6, 50e-6}}});
        QCOMPARE(result.reached, (std::vector{BoundReached::None, BoundReached::High}));
        QVERIFY(std::abs(result.point.losslessImpedance - 50) < 0.01);
    }

    // The impedance is even in the offset, so the share of a uniform ±5 µm that stays under its value at 3 µm is 3/5.
    void aMisalignedStripYieldsTheShareOfOffsetsThatPass()
    {
        Design design = withoutPreset(samples::grooveCpw());
        design.frequencies.points = 2;
        ToleranceSetup setup = {.tolerances = {{"traces.0.x", 5e-6}}, .samples = 1000};
        setup.distribution = Distribution::Uniform;
        Solver solver;
        setup.lowOhms = 1;
        setup.highOhms =
            solveOutput(solver, withValue(design, "traces.0.x", 3e-6), outputs::impedance, setup.frequency);
        const ToleranceResult result = analyseTolerances(design, setup);
        QVERIFY(result.impedance.nominal < setup.highOhms);
        QVERIFY(std::abs(result.yield - 0.6) < 0.04);
        QVERIFY(near(result.sensitivities.front().impedanceBelow, result.sensitivities.front().impedanceAbove, 0.02));
    }

    void refusesBadTolerances()
    {
        const auto run = [](std::vector<Tolerance> tolerances) {
            analyseTolerances(samples::grooveCpw(), {.tolerances = std::move(tolerances)});
        };
        QVERIFY_THROWS_EXCEPTION(InputError, run({}));
        QVERIFY_THROWS_EXCEPTION(InputError, run({{"width", 30e-6}}));
        QVERIFY_THROWS_EXCEPTION(InputError, run({{"width", -1e-6}}));
        QVERIFY_THROWS_EXCEPTION(InputError, run({{"top_width", 1e-6}}));
        QVERIFY_THROWS_EXCEPTION(InputError, run({{"width", 1e-6}, {"line.width", 2e-6}}));
    }
};

QTEST_APPLESS_MAIN(StudiesTest)
#include "studies_test.moc"
