#include "studies/borrowed_correction.h"
#include "studies/outputs.h"
#include "support/near.h"
#include "support/sample_lines.h"

#include <QTest>

#include <array>
#include <cmath>

using namespace lw;

namespace {

LinePoint losslessPoint(double frequency, double ohms, double delay)
{
    return {.frequency = frequency,
            .inductance = ohms * delay,
            .capacitance = delay / ohms,
            .impedance = ohms,
            .propagation = {0, 2 * pi * frequency * delay},
            .delay = delay,
            .losslessImpedance = ohms};
}

} // namespace

class OutputsTest : public QObject {
    Q_OBJECT

private slots:
    void eachIsFoundByItsNames()
    {
        for (const Output* output : everyOutput()) {
            QCOMPARE(findOutput(output->name), output);
            QCOMPARE(findOutput(output->shortName), output->shortName.empty() ? nullptr : output);
            QVERIFY(!output->label().empty());
            QCOMPARE(output->ofStrip == nullptr, output->needs == Needs::BothModes);
        }
        QCOMPARE(findOutput("z0_of_nothing"), nullptr);
        for (const MeasuredValue value : measuredValues)
            QVERIFY(outputMeasuredAs(value).measured == value);
    }

    void aPairsImpedancesFollowFromItsModes()
    {
        const auto mode = [](PairMode which, double ohms) {
            return Result{samples::boardPair(), {.mode = which}, {losslessPoint(1e9, ohms, 5e-9)}};
        };
        const SolvedOutputs solved{{mode(PairMode::Odd, 40), mode(PairMode::Even, 60)}, PairMode::Even};
        QCOMPARE(solved.value(outputs::oddImpedance, 0), 40.0);
        QCOMPARE(solved.value(outputs::differentialImpedance, 0), 80.0);
        QCOMPARE(solved.value(outputs::commonImpedance, 0), 30.0);
        QCOMPARE(solved.value(outputs::coupling, 0), 0.2);
        QCOMPARE(solved.value(outputs::stripImpedance, 0), 60.0);
        QCOMPARE(solved.value(outputs::impedance, 0), 80.0);
        QCOMPARE(solved.value(outputs::losslessImpedance, 0), 80.0);
    }

    void onlyWhatIsNeededIsSolved()
    {
        Solver solver;
        const auto modesFor = [&](const Design& design, const Output& output) {
            return solveFor(solver, design, std::array{&output}, std::array{1e9}).modes;
        };
        QVERIFY(solveOutput(solver, samples::grooveCpw(), outputs::losslessImpedance, {}) > 0);
        QCOMPARE(solver.counts().filaments, 0);
        const std::vector<Result> even = modesFor(samples::boardPair(), outputs::commonImpedance);
        QCOMPARE(even.size(), 1U);
        QCOMPARE(even.front().options.mode, PairMode::Even);
        QCOMPARE(modesFor(samples::boardPair(), outputs::coupling).size(), 2U);
        QVERIFY_THROWS_EXCEPTION(InputError, modesFor(samples::grooveCpw(), outputs::oddImpedance));
    }

    void onlyAPairsImpedancesAreShownInItsWords()
    {
        using enum ImpedanceKind;
        QCOMPARE(shownLabel(outputs::stripImpedance, Differential), "Differential impedance");
        QCOMPARE(shownLabel(outputs::stripReactance, Common), "Common reactance");
        QCOMPARE(shownLabel(outputs::stripImpedance, std::array{Single, Differential}), "Z₀, differential for pairs");
        QCOMPARE(shownLabel(outputs::losslessImpedance, Differential), "Differential impedance, lossless");
        QCOMPARE(shownLabel(outputs::resistance, Differential), "Resistance R");
        QCOMPARE(shownFactor(outputs::resistance, Differential), 1.0);
        QCOMPARE(shownFactor(outputs::oddImpedance, Differential), 1.0);
        QCOMPARE(displayOutput(outputs::attenuation, 1), "8.686 dB/m");
    }

    void aBorrowedCorrectionIsInterpolatedInTheLogarithmOfFrequency()
    {
        // L is the same in both, and C grows by 20% at 1 GHz and by 40% at 100 GHz.
        const auto slowed = [](double frequency, double growth) {
            return losslessPoint(frequency, 50 / std::sqrt(growth), 5e-9 * std::sqrt(growth));
        };
        const BorrowedCorrection correction(std::array{slowed(1e11, 1), slowed(1e9, 1)},
                                            std::array{slowed(1e11, 1.4), slowed(1e9, 1.2)});
        for (const auto& [frequency, growth] : {std::pair(1e8, 1.2), {1e9, 1.2}, {1e10, 1.3}, {1e12, 1.4}})
            VERIFY_NEAR(correction.appliedTo(losslessPoint(frequency, 70, 6e-9)).impedance.real(),
                        70 / std::sqrt(growth), 1e-12);
    }
};

QTEST_APPLESS_MAIN(OutputsTest)
#include "outputs_test.moc"
