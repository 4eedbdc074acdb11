#include "engine/cached_solution.h"
#include "engine/engine.h"
#include "engine/preview_correction.h"
#include "studies/synthesis.h"
#include "support/near.h"
#include "support/sample_lines.h"

#include <QTest>

#include <algorithm>
#include <random>

using namespace lw;
using namespace std::chrono_literals;

namespace {

constexpr int patience = 120000;

Design grooveCpw(double grooveDistance = 20e-6)
{
    LineDesign design = samples::grooveCpw();
    design.line.grooveDistance = grooveDistance;
    design.frequencies.points = 30;
    return design;
}

/// An engine, and every answer that it has given.
struct Bench {
    Bench()
    {
        QObject::connect(&engine, &Engine::answered, [this](const AnswerPtr& answer) { answers.push_back(answer); });
    }

    /// Throws if no answer comes, which fails the test.
    AnswerPtr ask(const Request& request)
    {
        const std::uint64_t ticket = engine.submit(request);
        const auto done = [&] {
            return !answers.empty() && answers.back()->ticket == ticket &&
                   (request.dragging || answers.back()->complete);
        };
        if (!QTest::qWaitFor(done, patience))
            throw std::runtime_error("The engine gave no answer.");
        return answers.back();
    }

    Engine engine;
    std::vector<AnswerPtr> answers;
};

Request quick(Design design, bool dragging = false)
{
    return {
        .design = std::move(design), .dragging = dragging, .extras = {.errorEstimate = false, .checkWidths = false}};
}

} // namespace

class EngineTest : public QObject {
    Q_OBJECT

private slots:
    void answersAsTheSolverDoes()
    {
        Bench bench;
        const AnswerPtr answer = bench.ask({.design = grooveCpw(), .cursor = 46.4e9});
        const double frequency = 46.4e9;
        const LinePoint expected = Solver().solveAt(grooveCpw(), {&frequency, 1}).points.front();
        QVERIFY(!answer->preview);
        QCOMPARE(answer->result->points.size(), std::size_t{30});
        QCOMPARE(answer->atCursor.resistance, expected.resistance);
        QCOMPARE(answer->atCursor.capacitance, expected.capacitance);
        QVERIFY(answer->result->worstError());
        QVERIFY(answer->mapAtCursor);
        QVERIFY(bench.engine.isIdle());
    }

    void keepsTheMapUntilTheShapeChanges()
    {
        Bench bench;
        Request request = quick(grooveCpw());
        request.options.method = Method::Map;
        const AnswerPtr first = bench.ask(request);
        QVERIFY(first->counts.maps > 0);

        request.design =
            withValue(request.design, "metal.conductivity", valueOf(request.design, "metal.conductivity") / 4);
        QVERIFY(bench.ask(request)->atCursor.resistance > 1.5 * first->atCursor.resistance);
        request.design = withValue(request.design, "substrate.permittivity", 4);
        bench.ask(request);
        request.design.frequencies.stop = 2e10;
        bench.ask(request);
        request.options.eii = Eii::Flat;
        QCOMPARE(bench.ask(request)->counts.maps, first->counts.maps);

        request.design = withValue(request.design, "gap", 30e-6);
        QVERIFY(bench.ask(request)->counts.maps > first->counts.maps);
    }

    void movingTheCursorSolvesNothing()
    {
        Bench bench;
        Request request{.design = grooveCpw()};
        const AnswerPtr before = bench.ask(request);
        request.cursor = 3e9;
        const AnswerPtr after = bench.ask(request);
        QCOMPARE(after->result, before->result);
        QCOMPARE(after->counts.filaments, before->counts.filaments);
        QCOMPARE(after->atCursor.frequency, 3e9);
    }

    void aCorrectionTurnsItsOwnQuasiStaticSolutionIntoTheExactOne()
    {
        // The published formulas serve as the exact solution.
        LineDesign design = samples::siliconMicrostrip();
        design.line.height = 200e-6;
        design.frequencies = {1e6, 1e11, 30};
        const Design quasiStatic = design;
        design.correction = Correction::Formulas;
        CachedSolution plain;
        CachedSolution exact;
        const PreviewCorrection correction(plain.trySolve(quasiStatic, {}, 7.7e10, {}),
                                           exact.trySolve(design, {}, 7.7e10, {}));
        const ResultPtr corrected = correction.applied(plain.last()).result;
        QVERIFY(corrected->points.back().delay > 1.01 * plain.last().result->points.back().delay);
        for (std::size_t k = 0; k < corrected->points.size(); ++k) {
            const LinePoint& point = corrected->points[k];
            const LinePoint& expected = exact.last().result->points[k];
            QVERIFY(std::abs(point.impedance / expected.impedance - 1.0) < 1e-9);
            QVERIFY(std::abs(point.propagation / expected.propagation - 1.0) < 1e-9);
            QVERIFY(std::abs(point.loss.conductor() + point.loss.dielectric + point.loss.radiation -
                             expected.attenuation()) < 1e-9 * expected.attenuation());
        }
        QCOMPARE(correction.applied(plain.last()).atCursor->delay, exact.last().atCursor->delay);
        QVERIFY(correction.suits(withValue(design, "line.width", 2 * design.line.width), {}));
        QVERIFY(!correction.suits(grooveCpw(), {}));
    }

    void newestRequestWins()
    {
        Bench bench;
        for (int i = 0; i < 50; ++i)
            bench.engine.submit(quick(grooveCpw(20e-6 + i * 1e-6)));
        QCOMPARE(bench.ask(quick(grooveCpw(15e-6)))->design, grooveCpw(15e-6));
        const auto stale = [](const AnswerPtr& answer) { return answer->ticket > 1 && answer->ticket <= 50; };
        QVERIFY(std::ranges::none_of(bench.answers, stale));
    }

    void aDragUsesOneMethodThroughout_data()
    {
        QTest::addColumn<bool>("keepsUp");
        QTest::addColumn<Method>("method");
        QTest::newRow("quick solver") << true << Method::Field;
        QTest::newRow("slow solver") << false << Method::Field;
        QTest::newRow("slow ribbons") << false << Method::Ribbon;
    }

    void aDragUsesOneMethodThroughout()
    {
        QFETCH(bool, keepsUp);
        QFETCH(Method, method);
        Request request = quick(grooveCpw());
        request.options.method = method;
        Bench bench;
        bench.engine.setFrameBudget(keepsUp ? 1h : 0h);
        bench.ask(request);
        request.dragging = true;
        for (int step = 1; step <= 6; ++step) {
            request.design = grooveCpw(20e-6 + step * 1e-6);
            const AnswerPtr answer = bench.ask(request);
            QCOMPARE(answer->preview, !keepsUp);
            QCOMPARE(answer->result->options.draft, !keepsUp && method == Method::Field);
            QCOMPARE(answer->result->options.method, method == Method::Ribbon ? Method::Map : Method::Field);
        }
        request.dragging = false;
        const AnswerPtr released = bench.ask(request);
        QVERIFY(!released->preview && !released->result->options.draft);
        QCOMPARE(released->result->options.method, method);
    }

    void aPreviewStaysNearTheExactSolution_data()
    {
        QTest::addColumn<Design>("design");
        QTest::newRow("filaments") << grooveCpw();
        QTest::newRow("doped silicon") << Design(samples::dopedSiliconCpw());
        QTest::newRow("board pair") << Design(samples::boardPair());
        LineDesign design = samples::boardMicrostrip();
        design.correction = Correction::Formulas;
        QTest::newRow("dispersion formulas") << Design(design);
        design.correction = Correction::None;
        design.metal.roughness = 1e-6;
        design.metal.plating = {{.thickness = 4e-6, .conductivity = 1e7, .magnetism = {.permeability = 6}}};
        QTest::newRow("rough and plated") << Design(design);
    }

    void aPreviewStaysNearTheExactSolution()
    {
        QFETCH(Design, design);
        design.frequencies.points = 20;
        Bench bench;
        bench.engine.setFrameBudget(0h);
        bench.ask(quick(design));
        const double width = valueOf(design, "width");
        // The first step must not show a jump.
        for (const auto& [factor, allowed] : {std::pair(1 + 1e-7, 1e-5), {1.1, 0.003}, {1.3, 0.003}}) {
            design = withValue(design, "width", factor * width);
            const AnswerPtr answer = bench.ask(quick(design, true));
            QVERIFY(answer->preview);
            const Result exact = Solver().solve(design);
            for (std::size_t k = 0; const LinePoint& point : answer->result->points) {
                const LinePoint& expected = exact.points[k++];
                QVERIFY(std::abs(point.impedance / expected.impedance - 1.0) < allowed);
                VERIFY_NEAR(point.attenuation(), expected.attenuation(), 5 * allowed);
                VERIFY_NEAR(point.loss.conductor() + point.loss.dielectric + point.loss.radiation, point.attenuation(),
                            1e-9);
            }
        }
    }

    void aPauseBringsTheFieldSolution()
    {
        Bench bench;
        bench.engine.setFrameBudget(0h);
        bench.ask(quick(grooveCpw()));
        QVERIFY(bench.ask(quick(grooveCpw(25e-6), true))->preview);
        QTRY_VERIFY_WITH_TIMEOUT(bench.answers.back()->complete, patience);
        QVERIFY(!bench.answers.back()->preview);
        QCOMPARE(bench.answers.back()->result->points.back().resistance,
                 Solver().solve(grooveCpw(25e-6)).points.back().resistance);
    }

    void aCeaselessStreamOfEditsIsStillAnswered()
    {
        for (const bool dragging : {true, false}) {
            Bench bench;
            bench.engine.setFrameBudget(1h);
            for (int i = 0; i < 1000000 && bench.answers.size() < 4; ++i) {
                bench.engine.submit(quick(grooveCpw(20e-6 + (i % 500) * 1e-7), dragging));
                QTest::qWait(1);
            }
            QVERIFY(bench.answers.size() >= 4);
        }
    }

    void holdsTheImpedanceThroughADrag()
    {
        Bench bench;
        Request request = quick(grooveCpw(40e-6));
        request.hold = {.impedance = 50, .byKey = "line.gap", .from = request.design};
        const Design start = bench.ask(request)->design;
        Solver check;
        QVERIFY(std::abs(goalOutput(check, start, {}) - 50) < 0.05);

        Design design = start;
        for (const double distance : {35e-6, 30e-6, 25e-6, 20e-6}) {
            request = quick(withValue(design, "groove_distance", distance), true);
            request.hold = {50, "line.gap", "line.groove_distance", design};
            const AnswerPtr answer = bench.ask(request);
            QVERIFY(answer->holdStop.empty());
            QVERIFY(valueOf(answer->design, "gap") > valueOf(design, "gap"));
            design = answer->design;
            QVERIFY(std::abs(goalOutput(check, design, {}) - 50) < 0.5);
        }

        request.design = withValue(design, "groove_distance", 5e-6);
        request.hold = {50, "line.gap", "line.groove_distance", design};
        const AnswerPtr stopped = bench.ask(request);
        QVERIFY(!stopped->holdStop.empty());
        QVERIFY(valueOf(stopped->design, "groove_distance") > 10e-6 &&
                valueOf(stopped->design, "groove_distance") < 20e-6);

        request.dragging = false;
        request.hold = {50, "line.gap", "line.groove_distance", start};
        const AnswerPtr settled = bench.ask(request);
        QVERIFY(valueOf(settled->design, "groove_distance") < 20e-6);
        QVERIFY(std::abs(goalOutput(check, settled->design, {}) - 50) < 0.05);
    }

    void aHeldGapDoesNotJumpOnRelease()
    {
        for (const double distance : {17e-6, 24e-6, 90e-6}) {
            Bench bench;
            bench.engine.setFrameBudget(0h);
            Request request = quick(grooveCpw(40e-6));
            request.hold = {.impedance = 50, .byKey = "line.gap", .from = request.design};
            const Design start = bench.ask(request)->design;

            // One flick, as far from where the stand-in was last corrected as a drag can get.
            request = quick(withValue(start, "groove_distance", distance), true);
            request.hold = {50, "line.gap", "line.groove_distance", start};
            const AnswerPtr dragged = bench.ask(request);
            QVERIFY(dragged->preview);
            request.dragging = false;
            const double released = valueOf(bench.ask(request)->design, "gap");
            QVERIFY2(std::abs(valueOf(dragged->design, "gap") / released - 1) < 0.005,
                     qPrintable(QStringLiteral("%1 became %2").arg(valueOf(dragged->design, "gap")).arg(released)));
        }
    }

    void checksTheWidthsAtRestAndNeverInADrag()
    {
        Bench bench;
        Request request{.design = grooveCpw(), .dragging = true};
        bench.ask(request);
        QTRY_VERIFY_WITH_TIMEOUT(bench.answers.back()->complete, patience);
        for (const AnswerPtr& answer : bench.answers)
            QVERIFY(!answer->result->options.checkWidths);
        request.dragging = false;
        const AnswerPtr rested = bench.ask(request);
        QVERIFY(rested->result->options.checkWidths && rested->result->worstError());
    }

    void aFailureIsAnAnswerWithoutNumbers()
    {
        Bench bench;
        Request request = quick(grooveCpw());
        request.design.cover = Layer{2e-6, {.permittivity = 4}};
        updateParts(request.design);
        request.options.method = Method::Map;
        const AnswerPtr refused = bench.ask(request);
        QVERIFY(!refused->result);
        QVERIFY(!refused->problem.empty());
        QVERIFY(bench.ask(quick(grooveCpw()))->result);
    }

    void followsWithTheExtras()
    {
        Bench bench;
        Request request{.design = grooveCpw(),
                        .extras = {.overlays = {{.method = Method::Ribbon}},
                                   .pins = {grooveCpw(30e-6), grooveCpw(100e-6)},
                                   .lowFrequencyLimits = true,
                                   .currents = true,
                                   .fieldLines = true}};
        const AnswerPtr answer = bench.ask(request);
        QCOMPARE(answer->overlays.at(0).result->options.method, Method::Ribbon);
        QCOMPARE(answer->pins.at(1).result->design, grooveCpw(100e-6));
        QVERIFY(answer->limits && answer->currents && answer->fieldLines);

        request.design = withValue(request.design, "gap", 30e-6);
        request.dragging = true;
        const AnswerPtr moved = bench.ask(request);
        QCOMPARE(moved->pins.at(1).result, answer->pins.at(1).result);
        QVERIFY(moved->overlays.empty() && !moved->currents && !moved->fieldLines);
    }

    void survivesAStormOfEditsAndShutdowns()
    {
        std::mt19937 random(7); // NOLINT(cert-msc32-c,cert-msc51-cpp): the same storm every time
        const auto chance = [&](unsigned oneIn) { return random() % oneIn == 0; };
        for (int round = 0; round < 24; ++round) {
            Bench bench;
            Request request;
            for (int edit = 0; edit < 25; ++edit) {
                request = {.design = grooveCpw(12e-6 + 1e-6 * static_cast<double>(random() % 88)),
                           .options = {.method = methods()[random() % methods().size()]},
                           .dragging = chance(2),
                           .extras = {.currents = chance(3), .fieldLines = chance(5)}};
                if (chance(4))
                    request.hold = {50, "line.gap", "line.groove_distance", grooveCpw()};
                if (chance(4))
                    request.extras.pins = {grooveCpw(50e-6)};
                bench.engine.submit(request);
                if (chance(3))
                    QTest::qWait(static_cast<int>(random() % 6));
            }
            // Most rounds end in mid-solve.
            if (round % 6 == 0)
                QCOMPARE(bench.ask(quick(grooveCpw()))->result->design, grooveCpw());
            QVERIFY(std::ranges::is_sorted(bench.answers, {}, &Answer::ticket));
            for (const AnswerPtr& answer : bench.answers)
                QVERIFY(answer->result && answer->result->design == answer->design);
        }
    }
};

QTEST_GUILESS_MAIN(EngineTest)
#include "engine_test.moc"
