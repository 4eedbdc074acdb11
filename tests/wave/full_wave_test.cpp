#include "base/error.h"
#include "formats/design_file.h"
#include "model/parameters.h"
#include "model/preset.h"
#include "network/modes.h"
#include "properties/random_design.h"
#include "solve/dispersion_formulas.h"
#include "solve/solver.h"
#include "support/near.h"
#include "support/reference_table.h"
#include "support/sample_lines.h"
#include "support/solved_sections.h"

#include <QTest>

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>
#include <random>

using namespace lw;

namespace {

Design referenceDesign(const std::string& name)
{
    Design design = readDesign(LINEWRIGHT_SOURCE_DIR "/tests/data/reference/" + name + ".json");
    design.correction = Correction::FullWave;
    return design;
}

Design withFullWave(Design design, bool on = true)
{
    design.correction = on ? Correction::FullWave : Correction::None;
    return design;
}

LinePoint pointAt(const Design& design, double frequency, const SolveOptions& options = {})
{
    return Solver().solveAt(design, std::array{frequency}, options).points.front();
}

/// Infinite if no caution has the words.
double cautionFrom(const Result& result, const std::string& words)
{
    const auto found = std::ranges::find_if(
        result.cautions, [&](const Caution& caution) { return caution.reason.find(words) != std::string::npos; });
    return found == result.cautions.end() ? std::numeric_limits<double>::infinity() : found->from;
}

Design filledStripline()
{
    LineDesign design = samples::boardMicrostrip();
    design.line.type = &lineTypeNamed("stripline");
    design.line.width = 150e-6;
    design.line.heightAbove = design.line.height;
    design.frequencies.stop = 1e11;
    return withFullWave(design);
}

} // namespace

class FullWaveTest : public QObject {
    Q_OBJECT

private slots:
    void meetsTheReferenceWithinItsEstimate_data()
    {
        QTest::addColumn<WaveTable>("table");
        for (const WaveTable& table : waveTables())
            QTest::newRow(table.name.c_str()) << table;
    }

    void meetsTheReferenceWithinItsEstimate()
    {
        QFETCH(WaveTable, table);
        const Result result = Solver().solveAt(withFullWave(readDesign(table.design)), table.frequencies(),
                                               {.mode = table.mode, .estimateError = true});
        for (std::size_t k = 0; const WaveRow& row : table.rows) {
            const LinePoint& point = result.points[k++];
            const double loss = point.attenuation() * decibelsPerNeper;
            VERIFY_NEAR(point.effectivePermittivity, row.effectivePermittivity, 0.005);
            VERIFY_NEAR(loss, row.decibelsPerMetre, 0.03);
            VERIFY_NEAR(point.impedance.real(), row.realImpedance, 0.01);

            // The estimate is never below half the true error.
            const ErrorEstimate error = point.error.value_or(ErrorEstimate());
            VERIFY_NEAR(point.effectivePermittivity, row.effectivePermittivity,
                        2 * (error.inductance + error.capacitance));
            VERIFY_NEAR(point.impedance.real(), row.realImpedance, error.inductance + error.capacitance);
            VERIFY_NEAR(loss, row.decibelsPerMetre, 2 * (error.resistance + error.conductance));
            VERIFY_NEAR(point.loss.conductor() + point.loss.dielectric + point.loss.radiation, point.attenuation(),
                        1e-9);
        }
    }

    void joinsTheQuasiStaticLineWithNoStep()
    {
        for (const Design& design : {withFullWave(samples::grooveCpw()), referenceDesign("wave/heavily_doped_cpw")}) {
            const Result full = Solver().solve(design);
            const Result quasi = Solver().solve(withFullWave(design, false));
            VERIFY_NEAR(full.points.front().resistance, quasi.points.front().resistance, 1e-6);
            VERIFY_NEAR(full.points.front().inductance, quasi.points.front().inductance, 1e-5);
            VERIFY_NEAR(full.points.front().capacitance, quasi.points.front().capacitance, 1e-6);
            const auto ratio = [&](std::size_t k) {
                return full.points[k].effectivePermittivity / quasi.points[k].effectivePermittivity;
            };
            for (std::size_t k = 1; k + 1 < full.points.size(); ++k)
                QVERIFY(std::abs(ratio(k - 1) - 2 * ratio(k) + ratio(k + 1)) < 1e-3);
            QVERIFY(std::isinf(cautionFrom(full, "mode")));
            QCOMPARE(pointAt(design, 0).resistance, pointAt(withFullWave(design, false), 0).resistance);
        }
    }

    void aPointDoesNotDependOnTheOthers()
    {
        const Design design = withFullWave(samples::grooveCpw());
        const LinePoint inBand = Solver().solve(design).points[190];
        VERIFY_NEAR(pointAt(design, inBand.frequency).attenuation(), inBand.attenuation(), 1e-6);
    }

    void aLineInOneDielectricHasNoDispersion()
    {
        LineDesign inAir = samples::boardMicrostrip();
        inAir.correction = Correction::FullWave;
        inAir.substrate = {};
        for (const Design& design : {filledStripline(), Design(inAir)}) {
            const LinePoint full = pointAt(design, 1e11);
            const LinePoint quasi = pointAt(withFullWave(design, false), 1e11);
            VERIFY_NEAR(full.effectivePermittivity, quasi.effectivePermittivity, 1e-4);
            VERIFY_NEAR(full.attenuation(), quasi.attenuation(), 1e-3);
            VERIFY_NEAR(full.impedance.real(), quasi.impedance.real(), 2e-3);
        }
    }

    void microstripFollowsKirschningAndJansen_data()
    {
        QTest::addColumn<double>("permittivity");
        QTest::addColumn<double>("width");
        QTest::newRow("alumina") << 9.8 << 0.6e-3;
        QTest::newRow("narrow on GaAs") << 12.9 << 0.2e-3;
        QTest::newRow("wide on PTFE") << 2.2 << 2e-3;
    }

    /// They state 0.6%.
    void microstripFollowsKirschningAndJansen()
    {
        QFETCH(double, permittivity);
        QFETCH(double, width);
        const LineDesign design{
            .line = {.type = &lineTypeNamed("microstrip"), .width = width, .thickness = 3e-6, .height = 0.635e-3},
            .substrate = {.permittivity = permittivity},
            .frequencies = {5e9, 3e10, 4}};
        const Result quasi = Solver().solve(design);
        const Result full = Solver().solve(withFullWave(design));
        for (std::size_t k = 0; k < full.points.size(); ++k) {
            const LinePoint& point = quasi.points[k];
            const double atDc = point.capacitance / quasi.vacuumCapacitance;
            VERIFY_NEAR(full.points[k].effectivePermittivity / point.effectivePermittivity,
                        microstripPermittivity({plainLineOf(design), point.frequency, permittivity, atDc}) / atDc,
                        0.006);
        }
    }

    void theLossBarShowsRadiationAndEddyCurrents()
    {
        const Design strips = referenceDesign("wave/radiating_strips");
        const LinePoint leaky = pointAt(strips, 3e11);
        VERIFY_NEAR(leaky.loss.radiation,
                    leaky.attenuation() - pointAt(withFullWave(strips, false), 3e11).attenuation(), 0.15);
        QCOMPARE(pointAt(withFullWave(samples::siliconMicrostrip()), 1e11).loss.radiation, 0.0);

        const Design doped = referenceDesign("wave/heavily_doped_cpw");
        const LinePoint eddying = pointAt(doped, 4.64e10);
        const LinePoint quasi = pointAt(withFullWave(doped, false), 4.64e10);
        VERIFY_NEAR(eddying.loss.dielectric - quasi.loss.dielectric, eddying.attenuation() - quasi.attenuation(), 0.15);
    }

    void platingDoesNotTakeTheRoughnessOfTheFoot()
    {
        LineDesign design = samples::boardMicrostrip();
        design.correction = Correction::FullWave;
        design.substrate.lossTangent = 0;
        design.metal.plating = {{.thickness = 4e-6, .conductivity = 1e6}};
        design.metal.topRoughness = 0;
        design.metal.roughnessModel = RoughnessModel::Gradient;
        const auto change = [&](double roughness) {
            design.metal.roughness = roughness;
            return pointAt(design, 1e11).attenuation() - pointAt(withFullWave(design, false), 1e11).attenuation();
        };
        // Dispersion moves current from the top to the foot, so a rough foot can only make its change dearer.
        QVERIFY(change(1e-6) > change(0));
    }

    void aBoundModeGainsNoLossFromTheBorder()
    {
        LineDesign design = samples::siliconMicrostrip();
        design.correction = Correction::FullWave;
        design.metal = {.conductivity = 0, .penetrationDepth = 90e-9};
        design.substrate.lossTangent = 1e-7;
        const LinePoint point = pointAt(design, 1e11);
        // The share of the energy that is in the substrate is under one, and no less than at DC.
        const double tangent = 2 * point.attenuation() / point.propagation.imag();
        QVERIFY(tangent > 0.9e-7 && tangent < 1e-7);
    }

    void viasThatAreTooFarAreNamed()
    {
        const Result far = Solver().solve(referenceDesign("wave/vias_far"));
        const double from = cautionFrom(far, "a resonance between the grounds");
        QVERIFY2(from > 3.5e10 && from < 6e10, qPrintable(QString::number(from)));

        // Beyond its vias a side ground is a quarter of a wave wide, across the line, at 44 GHz.
        Design design = referenceDesign("wave/vias_near");
        const double narrow = cautionFrom(Solver().solve(design), "a resonance between the grounds crosses");
        VERIFY_NEAR(narrow, speedOfLight / (4 * 1.8e-3 * std::sqrt(3.55 - 2.57)), 0.1);
        design = withValue(design, "ground_width", 500e-6);
        QVERIFY(std::isinf(cautionFrom(Solver().solve(design), "resonance between")));
    }

    void aResistiveGroundIsNamed()
    {
        const LineDesign design{.line = {.type = &lineTypeNamed("cpw"),
                                         .width = 6e-6,
                                         .thickness = 90e-9,
                                         .gap = 5e-6,
                                         .groundWidth = 13e-6,
                                         .height = 10e-6},
                                .metal = {.conductivity = 1.8e7},
                                .returnMetal = Metal{.conductivity = 1.8e6},
                                .substrate = {.permittivity = 3.2},
                                .correction = Correction::FullWave};
        QVERIFY(cautionFrom(Solver().solve(design), "so resistive") < 1e10);
    }

    void aBandBeyondOneModeSaysSo()
    {
        const LineDesign design{
            .line = {.type = &lineTypeNamed("microstrip"), .width = 3e-3, .thickness = 35e-6, .height = 1.6e-3},
            .substrate = {.permittivity = 4.4, .lossTangent = 0.02},
            .correction = Correction::FullWave};
        const Result result = Solver().solve(design);
        QVERIFY(cautionFrom(result, "full-wave solution ends") < 1e11);
        QVERIFY(std::ranges::all_of(result.points, [](const LinePoint& point) {
            return point.frequency < 1e9 || (point.effectivePermittivity < 4.4 && point.attenuation() > 0);
        }));
    }

    void theLineStaysSaneWhereItsModeIsLost()
    {
        Design design = withFullWave(readDesign(LINEWRIGHT_SOURCE_DIR "/resources/examples/fr4_grounded_cpw.json"));
        design.frequencies = {1e9, 1e11, 200};
        const Result full = Solver().solve(design);
        const Result quasi = Solver().solve(withFullWave(design, false));
        for (std::size_t k = 0; k < full.points.size(); ++k) {
            QVERIFY(full.points[k].attenuation() > 0.5 * quasi.points[k].attenuation());
            QVERIFY(full.points[k].effectivePermittivity > 0.95 * quasi.points[k].effectivePermittivity);
            QVERIFY(full.points[k].effectivePermittivity < 1.05 * valueOf(design, "substrate.permittivity"));
        }
        QVERIFY(cautionFrom(full, "full-wave solution ends") < 1e11);
    }

    void aFreeSectionHasTheModesOfItsPair()
    {
        const Design pair = referenceDesign("wave/masked_pair");
        const Design open = withoutPreset(pair);
        Solver solver;
        const std::vector<Eigenmode> modes =
            modesOf(solver.matricesAt(open, std::array{5.6e10}, {.symmetry = false}).points.front());
        QCOMPARE(modes.size(), 2U);
        for (const PairMode mode : {PairMode::Even, PairMode::Odd}) {
            const LinePoint half = pointAt(pair, 5.6e10, {.mode = mode});
            const Eigenmode& whole = modes[mode == PairMode::Even ? 0 : 1];
            VERIFY_NEAR(whole.effectivePermittivity, half.effectivePermittivity, 0.002);
            VERIFY_NEAR(whole.attenuation(), half.attenuation(), 0.01);
            const LinePoint driven =
                solver.solveAt(open, std::array{5.6e10}, {.mode = mode, .symmetry = false}).points.front();
            VERIFY_NEAR(driven.impedance.real(), half.impedance.real(), 0.002);
            VERIFY_NEAR(driven.effectivePermittivity, whole.effectivePermittivity, 1e-4);
        }
    }

    void untiedPlanesAreRefusedAndTiedOnesAreTem()
    {
        Design design = referenceDesign("free/two_pairs");
        design.frequencies.stop = 2e10;
        try {
            Solver().matricesAt(design, std::array{2e10});
            QFAIL("It was not refused.");
        } catch (const InputError& error) {
            QCOMPARE(error.field(), "vias");
            QVERIFY(error.reason().find("Add a row of vias") != std::string::npos);
        }
        design.vias = {{-1e-3}, {1e-3}};
        const auto full = modesOf(Solver().matricesAt(design, std::array{2e10}).points.front());
        const auto quasi = modesOf(Solver().matricesAt(withFullWave(design, false), std::array{2e10}).points.front());
        QCOMPARE(full.size(), 4U);
        for (std::size_t k = 0; k < full.size(); ++k)
            VERIFY_NEAR(full[k].effectivePermittivity, quasi[k].effectivePermittivity, 5e-4);
    }

    void groundsSideBySideAreBridgedWithANote()
    {
        const Design design = referenceDesign("free/trenched_cpw");
        const Result result = Solver().solveAt(design, std::array{1e9});
        QCOMPARE(result.notes.size(), 1U);
        QVERIFY(result.notes.front().find("air bridges") != std::string::npos);
        VERIFY_NEAR(result.points.front().impedance.real(), pointAt(withFullWave(design, false), 1e9).impedance.real(),
                    1e-4);
    }

    void theFieldDrawsIntoTheSubstrate()
    {
        Design design = withFullWave(samples::boardMicrostrip());
        design.frequencies.stop = 1.5e11;
        const auto reach = [](const FieldLines& lines) {
            return std::ranges::count_if(lines.field,
                                         [](const Polyline& line) { return std::abs(line.back().x) > 300e-6; });
        };
        const FieldLines mode = Solver().fieldLines(design, 1.5e11);
        QCOMPARE(mode.field.size(), 16U);
        QVERIFY(mode.equipotentials.empty());
        QVERIFY(reach(mode) < reach(Solver().fieldLines(withFullWave(design, false), 1.5e11)));
        QVERIFY(!Solver().fieldLines(design, 1e6).equipotentials.empty());
    }

    void randomDesignsKeepToOneModeUpToTheirFirstCaution()
    {
        std::mt19937 generator(11); // NOLINT(cert-msc32-c,cert-msc51-cpp): the same designs in every run.
        RandomDesigns designs([&] { return std::ldexp(static_cast<double>(generator()), -32); });
        for (const LineType& type : lineTypes()) {
            for (int count = 0; count < 3;) {
                Design design = designs.stackUp(type);
                design.frequencies = {1e8, 1e11, 300};
                try {
                    validateForSolving(design);
                } catch (const InputError&) {
                    continue;
                }
                ++count;
                const Result quasi = Solver().solve(design);
                const Result full = Solver().solve(withFullWave(design));
                const auto slowing = [&](std::size_t k) {
                    return full.points[k].effectivePermittivity / quasi.points[k].effectivePermittivity;
                };
                const double doubted =
                    std::min({cautionFrom(full, "single mode"), cautionFrom(full, "too fast"),
                              cautionFrom(full, "so resistive"), cautionFrom(full, "solution ends")});
                VERIFY_NEAR(slowing(0), 1, 0.01);
                for (std::size_t k = 1; k < full.points.size() && full.points[k].frequency < doubted; ++k) {
                    VERIFY_NEAR(slowing(k), slowing(k - 1), 0.015);
                    QVERIFY(full.points[k].attenuation() > 0 && full.points[k].impedance.real() > 0);
                }
            }
        }
    }

    /// The common mode of all three strips comes to the line's speed near 49 GHz, and has some current in the strip
    /// at any frequency.
    void aToleranceIsMetUpToACrossing()
    {
        const Design design = readDesign(LINEWRIGHT_SOURCE_DIR "/resources/examples/gaas_cpw.json");
        const Result result = Solver().solveAt(design, std::array{4e10, 4.3e10}, {.tolerance = 0.001});
        // By FreeFEM, on six meshes.
        VERIFY_NEAR(result.points[0].impedance.real(), 48.997, 0.001);
        VERIFY_NEAR(result.points[1].impedance.real(), 48.967, 0.001);
    }

    void aToleranceRefinesTheModesMesh()
    {
        const Design design = withFullWave(samples::grooveCpw());
        const LinePoint point = pointAt(design, 1e11, {.tolerance = 0.003});
        QVERIFY(point.error.value_or(ErrorEstimate{1}).largest() <= 0.003);
        VERIFY_NEAR(point.effectivePermittivity, 7.6134, 6e-4);
    }
};

QTEST_GUILESS_MAIN(FullWaveTest)
#include "full_wave_test.moc"
