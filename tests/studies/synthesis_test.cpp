#include "numerics/root_search.h"
#include "studies/synthesis.h"
#include "support/sample_lines.h"

#include <QTest>

#include <cmath>

using namespace lw;

class SynthesisTest : public QObject {
    Q_OBJECT

private slots:
    void takesTheNearestOfSeveralRoots()
    {
        const auto root = [](double start) {
            return RootSearch([](double x) { return std::sin(x); }, {-8, 8}, start).nearest().value().x;
        };
        QVERIFY(std::abs(root(1.5)) < 1e-4);
        QVERIFY(std::abs(root(1.65) - pi) < 1e-4);
        QVERIFY(std::abs(root(-5) + 2 * pi) < 1e-4);
    }

    void findsRootsThatHideBetweenStrides()
    {
        RootSearch search([](double x) { return (x - 3.3) * (x - 3.3) - 0.0025; }, {-6, 6}, 0);
        QVERIFY(std::abs(search.nearest().value().x - 3.25) < 1e-3);
    }

    void findsAnExtremeInsideTheRange()
    {
        RootSearch search([](double x) { return -1 - (x - 2.2) * (x - 2.2) / 10; }, {-4, 4}, 0);
        QVERIFY(!search.nearest());
        QVERIFY(std::abs(search.extreme(1).y + 1) < 1e-4);
        QCOMPARE(search.extreme(-1).x, -4.0);
    }

    void endsAtAStepAcrossZero()
    {
        RootSearch search([](double x) { return x - 1 + (x > 1 ? 1e-4 : -1e-4); }, {-4, 4}, 0);
        QVERIFY(std::abs(search.follow().value().x - 1) < 1e-4);
        QVERIFY(search.evaluations() < 40);
    }

    void stopsWhereTheFunctionFails()
    {
        RootSearch search([](double x) { return x > -1 ? x - 3 : throw SolveError("too small"); }, {-4, 4}, 0);
        QVERIFY(std::abs(search.nearest().value().x - 3) < 1e-4);
    }

    void landsOnTheTarget_data()
    {
        QTest::addColumn<QString>("key");
        QTest::addColumn<double>("ohms");
        QTest::newRow("gap") << "line.gap" << 45.0;
        QTest::newRow("width") << "width" << 70.0;
        QTest::newRow("thickness") << "line.thickness" << 48.0;
        QTest::newRow("groove") << "line.groove_distance" << 60.0;
        QTest::newRow("angle") << "line.groove_angle" << 52.0;
        QTest::newRow("absent top width") << "line.top_width" << 50.45;
        QTest::newRow("absent undercut") << "line.undercut" << 50.45;
        QTest::newRow("permittivity") << "substrate.permittivity" << 75.0;
    }

    void landsOnTheTarget()
    {
        QFETCH(QString, key);
        QFETCH(double, ohms);
        const Design start = samples::grooveCpw();
        Solver solver;
        const Synthesis found = synthesize(solver, start, key.toStdString(), impedanceGoal(ohms));
        const LinePoint point = Solver().solveAt(found.design, std::array{1e10}).points.front();
        QVERIFY(std::abs(point.losslessImpedance - ohms) < 0.01);
        QVERIFY(withValue(start, key.toStdString(), found.value) == found.design);
    }

    void meetsTheRealPartAtAFrequency()
    {
        Solver solver;
        const Design found = synthesize(solver, samples::siliconMicrostrip(), "width", impedanceGoal(50, 5e8)).design;
        const LinePoint point = solver.solveAt(found, std::array{5e8}).points.front();
        QVERIFY(std::abs(point.impedance.real() - 50) < 0.05);
        QVERIFY(point.losslessImpedance < 48);
    }

    void meetsAPairsDifferentialImpedanceInEitherMode()
    {
        Solver solver;
        const Design found =
            synthesize(solver, samples::boardPair(), "spacing", impedanceGoal(90), {.mode = PairMode::Even}).design;
        QVERIFY(std::abs(2 * solver.losslessImpedance(found, {}, {.mode = PairMode::Odd}) - 90) < 0.01);
        QVERIFY_THROWS_EXCEPTION(InputError,
                                 synthesize(solver, samples::boardMicrostrip(), "spacing", impedanceGoal(90)));
    }

    void meetsAGoalOverAnyOutput()
    {
        // Near DC, R is that of the strip and the plane in series.
        Solver solver;
        const Synthesis found =
            synthesize(solver, samples::siliconMicrostrip(), "width", {&outputs::resistance, 500, 1e3});
        const double stripResistance = 500 - 1 / (5.8e7 * 600e-6 * 1e-6);
        QVERIFY(std::abs(found.value * 5.8e7 * 1e-6 * stripResistance - 1) < 1e-3);

        const Design pair = synthesize(solver, samples::boardPair(), "spacing", {&outputs::coupling, 0.1, 1e9}).design;
        const auto ohms = [&](PairMode mode) {
            return solver.solveAt(pair, std::array{1e9}, {.mode = mode}).points.front().impedance.real();
        };
        QVERIFY(std::abs(ohms(PairMode::Even) / ohms(PairMode::Odd) - 1.1 / 0.9) < 1e-3);
    }

    void refusesAGoalThatHasNoMeaning()
    {
        Solver solver;
        for (const Goal& goal :
             {Goal{&outputs::coupling, 0.1, 1e9}, Goal{&outputs::attenuation, 1}, Goal{&outputs::delay, 0, 1e9}})
            QVERIFY_THROWS_EXCEPTION(InputError, synthesize(solver, samples::grooveCpw(), "gap", goal));
    }

    void saysWhatCanBeReached()
    {
        Solver solver;
        const Design design = withValue(samples::grooveCpw(), "groove_distance", 10e-6);
        try {
            synthesize(solver, design, "gap", impedanceGoal(50));
            QFAIL("A groove this close leaves no gap wide enough.");
        } catch (const UnreachableGoal& error) {
            QVERIFY(error.reachable().low < 20 && error.reachable().high < 50);
            QVERIFY(
                QString(error.what())
                    .contains(QString::fromStdString(displayQuantity(error.reachable().high, Quantity::Impedance))));
            const double nearly = error.reachable().high - 0.2;
            QVERIFY(std::abs(synthesize(solver, design, "gap", impedanceGoal(nearly)).reached - nearly) < 0.01);
        }
    }

    void staysInsideItsBounds()
    {
        Solver solver;
        QVERIFY_THROWS_EXCEPTION(UnreachableGoal, synthesize(solver, samples::grooveCpw(), "gap", impedanceGoal(35), {},
                                                             {}, Interval{30e-6, 50e-6}));
    }

    void followsADragInAFewSolvesAndTracksTheFieldSolution()
    {
        const SolveOptions map = {.method = Method::Map};
        Solver solver;
        Design design = synthesize(solver, samples::grooveCpw(), "gap", impedanceGoal(50)).design;
        const double correction = goalOutput(solver, design, {}) / goalOutput(solver, design, {}, map);
        for (int step = 0; step < 5; ++step) {
            design = withValue(design, "groove_distance", valueOf(design, "groove_distance") + 0.2e-6);
            const Synthesis held = holdGoal(solver, design, "gap", impedanceGoal(50), map, correction);
            QVERIFY(held.evaluations <= 6);
            QVERIFY(held.value < valueOf(design, "gap"));
            design = held.design;
        }
        QVERIFY(std::abs(goalOutput(solver, design, {}) - 50) < 0.05);
    }

    void refusesBadTargetsAndCanBeCancelled()
    {
        Solver solver;
        QVERIFY_THROWS_EXCEPTION(InputError, synthesize(solver, samples::grooveCpw(), "gap", impedanceGoal(-50)));
        QVERIFY_THROWS_EXCEPTION(InputError, synthesize(solver, samples::grooveCpw(), "gap", impedanceGoal(NAN)));
        QVERIFY_THROWS_EXCEPTION(InputError, synthesize(solver, samples::grooveCpw(), "gap", impedanceGoal(50, 0.0)));
        QVERIFY_THROWS_EXCEPTION(InputError, synthesize(solver, samples::grooveCpw(), "gaps", impedanceGoal(50)));
        std::stop_source stop;
        stop.request_stop();
        QVERIFY_THROWS_EXCEPTION(
            Cancelled, synthesize(solver, samples::grooveCpw(), "gap", impedanceGoal(50), {}, stop.get_token()));
    }
};

QTEST_APPLESS_MAIN(SynthesisTest)
#include "synthesis_test.moc"
