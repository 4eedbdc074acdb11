#include "solve/dispersion.h"
#include "solve/solver.h"
#include "solve/validity.h"
#include "support/measured_lines.h"
#include "support/near.h"

#include <QTest>

#include <algorithm>

using namespace lw;

namespace {

LinePoint pointAt(Design design, double frequency, bool dispersion = true)
{
    design.correction = dispersion ? Correction::Formulas : Correction::None;
    return Solver().solveAt(design, std::array{frequency}).points.front();
}

SolveJob jobOf(const Design& design)
{
    return Problem(design, std::array{1e9}, {}).forLine();
}

QString reasonsUpTo(const Design& design, double frequency)
{
    QString reasons;
    for (const Caution& caution : dispersionCautions(jobOf(design)))
        reasons += caution.from <= frequency ? QString::fromStdString(caution.reason) : QString();
    return reasons;
}

} // namespace

class DispersionTest : public QObject {
    Q_OBJECT

private slots:
    void microstripFollowsItsMeasurement()
    {
        const MeasuredLine line = measuredFr4Microstrip();
        for (const QuotedPoint& measured : line.points)
            VERIFY_NEAR(pointAt(line.design, measured.frequency).effectivePermittivity, measured.effectivePermittivity,
                        0.03);
        const QuotedPoint last = line.points.back();
        QVERIFY(pointAt(line.design, last.frequency, false).effectivePermittivity < 0.95 * last.effectivePermittivity);
    }

    void radiationAccountsForMostOfTheCpwsExtraLoss()
    {
        const MeasuredLine line = measuredAluminaCpw();
        const QuotedPoint last = line.points.back();
        QVERIFY(decibelsPerNeper * pointAt(line.design, last.frequency, false).attenuation() <
                0.3 * last.decibelsPerMetre);
        VERIFY_NEAR(decibelsPerNeper * pointAt(line.design, last.frequency).attenuation(), last.decibelsPerMetre, 0.25);
    }

    void radiationGrowsAsTheCubeOfFrequency()
    {
        const LineDesign design = measuredAluminaCpw().design;
        VERIFY_NEAR(pointAt(design, 2e10).loss.radiation / pointAt(design, 1e10).loss.radiation, 8, 0.02);
    }

    void theCorrectionsVanishAtLowFrequency()
    {
        for (const LineDesign& design : {measuredFr4Microstrip().design, measuredAluminaCpw().design}) {
            const LinePoint plain = pointAt(design, 1e4, false);
            const LinePoint corrected = pointAt(design, 1e4);
            VERIFY_NEAR(corrected.resistance, plain.resistance, 1e-7);
            VERIFY_NEAR(corrected.inductance, plain.inductance, 1e-7);
            VERIFY_NEAR(corrected.conductance, plain.conductance, 1e-7);
            VERIFY_NEAR(corrected.capacitance, plain.capacitance, 1e-7);
        }
    }

    void theFieldEndsUpInTheSubstrate()
    {
        for (LineDesign design : {measuredFr4Microstrip().design, measuredAluminaCpw().design}) {
            design.substrate = {.permittivity = 6, .lossTangent = 0.01};
            const double vacuum = 3e-11;
            const double inductance = 1 / (speedOfLight * speedOfLight * vacuum);
            const DispersionCorrection far = dispersionAt(jobOf(design), 1e15, 4 * vacuum, vacuum);
            VERIFY_NEAR((1 + far.addedInductance / inductance) * far.capacitanceFactor * 4, 6, 1e-3);
            // The quasi-static line has 6 (4 - 1)/(6 - 1) of its 4 in the substrate, and ends with all of it there.
            VERIFY_NEAR(far.conductanceFactor / far.capacitanceFactor * (3.6 / 4), 1, 1e-3);
        }
    }

    void impedanceRisesOnMicrostripAndFallsOnCpw()
    {
        const auto change = [](const Design& design, double frequency) {
            return pointAt(design, frequency).impedance.real() / pointAt(design, frequency, false).impedance.real();
        };
        QVERIFY(change(measuredFr4Microstrip().design, 1e10) > 1.02);
        QVERIFY(change(measuredAluminaCpw().design, 1.5e11) < 0.995);
    }

    void theCorrectedPointKeepsItsIdentities()
    {
        for (const LineDesign& design : {measuredFr4Microstrip().design, measuredAluminaCpw().design}) {
            const LinePoint point = pointAt(design, 5e10);
            const double omega = 2 * pi * point.frequency;
            const Complex series(point.resistance, omega * point.inductance);
            const Complex shunt(point.conductance, omega * point.capacitance);
            QVERIFY(std::abs(point.impedance / std::sqrt(series / shunt) - 1.0) < 1e-12);
            QVERIFY(std::abs(point.propagation / std::sqrt(series * shunt) - 1.0) < 1e-12);
            VERIFY_NEAR(point.loss.conductor() + point.loss.dielectric + point.loss.radiation, point.attenuation(),
                        1e-9);
        }
    }

    void nearlyAirIsNearlyUncorrected()
    {
        LineDesign design = measuredFr4Microstrip().design;
        for (const double permittivity : {1.0, 1.01, 1.028, 1.05, 1.1, 1.2}) {
            design.substrate = {.permittivity = permittivity};
            VERIFY_NEAR(pointAt(design, 1e10).impedance.real(), pointAt(design, 1e10, false).impedance.real(), 0.03);
        }
    }

    void theSourcesAreNamedAndTheirRangesKept()
    {
        LineDesign microstrip = measuredFr4Microstrip().design;
        QVERIFY(Solver().solveAt(microstrip, std::array{1e9}).notes.at(0).find("Kirschning") != std::string::npos);
        QVERIFY(reasonsUpTo(microstrip, 1.9e10).isEmpty());
        QVERIFY(reasonsUpTo(microstrip, 2e10).contains("19.3 GHz"));
        microstrip.line.width = 20e-3;
        QVERIFY(reasonsUpTo(microstrip, 0).contains("width over the height is 12.9"));
        microstrip.cover = Layer{20e-6, {.permittivity = 3.5}};
        QVERIFY(reasonsUpTo(microstrip, 0).contains("bare metal"));

        LineDesign cpw = measuredAluminaCpw().design;
        QVERIFY(Solver().solveAt(cpw, std::array{1e9}).notes.at(1).find("Frankel") != std::string::npos);
        QVERIFY(reasonsUpTo(cpw, 1.5e11).isEmpty());
        cpw.line.height = 60e-6;
        QVERIFY(reasonsUpTo(cpw, 0).contains("radiation"));
    }

    void aLineWithoutAModelSaysSoAndStaysQuasiStatic()
    {
        LineDesign pair = measuredFr4Microstrip().design;
        pair.line.spacing = 1e-3;
        QVERIFY(reasonsUpTo(pair, 0).contains("no dispersion model"));
        QCOMPARE(pointAt(pair, 1e10).effectivePermittivity, pointAt(pair, 1e10, false).effectivePermittivity);
        const auto saysSo = [](const Caution& caution) {
            return caution.reason.find("no dispersion model") != std::string::npos;
        };
        QVERIFY(std::ranges::any_of(designCautions(pair), saysSo));
        pair.correction = Correction::None;
        QVERIFY(std::ranges::none_of(designCautions(pair), saysSo));
    }
};

QTEST_APPLESS_MAIN(DispersionTest)
#include "dispersion_test.moc"
