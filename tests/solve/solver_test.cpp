#include "base/error.h"
#include "model/parameters.h"
#include "presets/line_type.h"
#include "solve/solver.h"
#include "support/near.h"
#include "support/sample_lines.h"

#include <QTest>

#include <algorithm>

using namespace lw;

namespace {

LinePoint pointOf(const Design& design, double frequency, const SolveOptions& options = {})
{
    return Solver().solveAt(design, std::array{frequency}, options).points.front();
}

bool warnsOf(const Design& design, double frequency, const char* words)
{
    return std::ranges::any_of(Solver().solveAt(design, std::array{frequency}).cautions,
                               [&](const Caution& caution) { return caution.reason.find(words) != std::string::npos; });
}

void verifyAlike(const LinePoint& point, const LinePoint& expected)
{
    VERIFY_NEAR(point.resistance, expected.resistance, 0.01);
    VERIFY_NEAR(point.inductance, expected.inductance, 0.005);
    VERIFY_NEAR(point.conductance, expected.conductance, 0.005);
    VERIFY_NEAR(point.capacitance, expected.capacitance, 0.005);
}

} // namespace

class SolverTest : public QObject {
    Q_OBJECT

private slots:
    void aStageRerunsOnlyWhenItsInputChanges()
    {
        Solver solver;
        LineDesign design = samples::grooveCpw();
        const auto solveBoth = [&] {
            solver.solve(design);
            for (const Eii eii : {Eii::Flat, Eii::Line, Eii::PlaneWave})
                solver.solve(design, {Method::Map, eii});
            const SolveCounts counts = solver.counts();
            return QList{counts.maps, counts.filaments, counts.boundaryElements};
        };
        QCOMPARE(solveBoth(), QList({1, 1, 1}));
        design.metal.conductivity = 4.1e7;
        design.substrate = {.permittivity = 12.9, .lossTangent = 0.001};
        design.frequencies.points = 31;
        QCOMPARE(solveBoth(), QList({1, 1, 1}));
        design.line.gap = 41e-6;
        QCOMPARE(solveBoth(), QList({2, 2, 2}));
    }

    void theDerivedValuesFollowTheirDefinitions()
    {
        for (const LinePoint& point : Solver().solve(samples::dopedSiliconCpw()).points) {
            const double omega = 2 * pi * point.frequency;
            const Complex series(point.resistance, omega * point.inductance);
            const Complex shunt(point.conductance, omega * point.capacitance);
            QVERIFY(std::abs(point.impedance / std::sqrt(series / shunt) - 1.0) < 1e-12);
            const Complex gamma = std::sqrt(series * shunt);
            VERIFY_NEAR(point.effectivePermittivity, std::pow(speedOfLight * gamma.imag() / omega, 2), 1e-12);
            VERIFY_NEAR(point.loss.conductor() + point.loss.dielectric, gamma.real(), 1e-6);
        }
    }

    void theLossAtDcDividesAsOhmsLawSays()
    {
        // The strip has 20 µm² of metal, and the plane 600.
        const LinePoint point = pointOf(samples::siliconMicrostrip(), 1);
        VERIFY_NEAR(point.loss.strip / point.loss.backMetal, 30, 1e-6);
        QCOMPARE(point.loss.sideGrounds, 0.0);
    }

    void aStriplineHasItsDielectricsPermittivityAndCohnsImpedance()
    {
        LineDesign design{.line = {.type = &lineTypeNamed("stripline"),
                                   .width = 1e-3,
                                   .thickness = 1e-7,
                                   .height = 0.5e-3,
                                   .heightAbove = 0.5e-3,
                                   .backThickness = 1e-5,
                                   .backWidth = 12e-3},
                          .substrate = {.permittivity = 4}};
        const double modulus = 1 / std::cosh(pi / 2);
        const double exact =
            mu0 * speedOfLight / 8 * std::comp_ellint_1(modulus) / std::comp_ellint_1(std::tanh(pi / 2));
        VERIFY_NEAR(Solver().losslessImpedance(design, {}), exact, 0.001);
    }

    void aGroundedCpwWithDistantGroundsIsAMicrostrip()
    {
        const LineDesign microstrip = samples::boardMicrostrip();
        LineDesign cpw = withLineType(microstrip, lineTypeNamed("grounded_cpw"));
        cpw.line.gap = 2.5e-3;
        cpw.line.groundWidth = 0.3e-3;
        cpw.line.backWidth = microstrip.line.backWidth;
        verifyAlike(pointOf(cpw, 1e10), pointOf(microstrip, 1e10));
    }

    void aPairFarApartIsTwoLines()
    {
        LineDesign single = samples::boardMicrostrip();
        single.line.backWidth = 20e-3;
        LineDesign pair = single;
        pair.line.spacing = 20e-3;
        pair.line.backWidth = 40e-3;
        for (const PairMode mode : {PairMode::Odd, PairMode::Even})
            verifyAlike(pointOf(pair, 1e10, {.mode = mode}), pointOf(single, 1e10));
    }

    void roughnessAddsLossAndInductanceButLeavesDc()
    {
        const LineDesign smooth = samples::boardMicrostrip();
        const Design rough = withValue(smooth, "metal.roughness", 1e-6);
        VERIFY_NEAR(pointOf(rough, 0).resistance, pointOf(smooth, 0).resistance, 1e-9);
        const double hammerstad = 1 + 2 / pi * std::atan(1.4 * std::pow(1e-6 / skinDepth(1e10, 5.8e7), 2));
        VERIFY_NEAR(pointOf(rough, 1e10).resistance, hammerstad * pointOf(smooth, 1e10).resistance, 0.01);
        QVERIFY(pointOf(rough, 1e10).inductance > pointOf(smooth, 1e10).inductance);
    }

    void aCoverOfAirChangesNothingHoweverItsCoatsMeet()
    {
        // From coats that stand apart, by way of ones that just touch, to a gap that is filled.
        LineDesign design = samples::dopedSiliconCpw();
        design.line.topWidth = 11e-6;
        const double bare = Solver().losslessImpedance(design, {});
        for (const double thickness : {1e-6, 3.5e-6, 4e-6, 5e-6, 6e-6, 8e-6, 20e-6}) {
            design.cover = Layer{thickness, {}};
            VERIFY_NEAR(Solver().losslessImpedance(design, {}), bare, 1e-3);
        }
    }

    void aBandOfPermittivitiesEqualsItsPoints()
    {
        LineDesign design = samples::dopedSiliconCpw();
        design.cover = Layer{1e-6, {.permittivity = 7, .lossTangent = 0.01, .at = 1e9}};
        const Result band = Solver().solve(design);
        Solver solver;
        for (std::size_t k = 3; k < band.points.size(); k += 17) {
            const LinePoint alone = solver.solveAt(design, std::array{band.points[k].frequency}).points.front();
            VERIFY_NEAR(band.points[k].capacitance, alone.capacitance, 1e-4);
            VERIFY_NEAR(band.points[k].conductance, alone.conductance, 1e-4);
        }
    }

    void aFloatingConductiveSubstrateLosesAsTheSquareOfTheFrequency()
    {
        // Far below its relaxation, the substrate is a resistor in series with the oxide's capacitance.
        LineDesign design = samples::dopedSiliconCpw();
        design.layersBelow = {{.thickness = 20e-6, .material = {.permittivity = 3.9}}};
        design.frequencies = {1e3, 1e11, 81};
        const auto loss = [](const LinePoint& point) { return point.conductance / std::pow(point.frequency, 2); };
        for (const double conductivity : {50.0, 1e4}) {
            design.substrate.conductivity = conductivity;
            Solver solver;
            for (const Result& result : {solver.solve(design), solver.solveAt(design, std::array{1e3, 1e4, 1e6})}) {
                for (const LinePoint& point : result.points) {
                    if (point.frequency <= 1e6)
                        VERIFY_NEAR(loss(point), loss(result.points.front()), 1e-3);
                }
            }
        }
    }

    void aStackUpThatNeedsFinerPanelsGetsThemOrAWarning()
    {
        // Conduction dwarfs ωC here, and C is that of the film, far from the strip.
        LineDesign design{.line = {.type = &lineTypeNamed("stripline"),
                                   .width = 20e-6,
                                   .thickness = 10e-6,
                                   .height = 100e-6,
                                   .heightAbove = 100e-6,
                                   .backThickness = 35e-6,
                                   .backWidth = 500e-6,
                                   .topWidth = 10e-6},
                          .substrate = {.conductivity = 10},
                          .layersBelow = {{1e-6, {.permittivity = 3.9, .lossTangent = 0.02}}}};
        VERIFY_NEAR(pointOf(design, 1e6).capacitance, pointOf(design, 1e6, {.tolerance = 0.001}).capacitance, 0.003);
        QVERIFY(!warnsOf(design, 1e6, "hard to resolve"));

        design.line = {.type = &lineTypeNamed("coplanar_strips"),
                       .width = 50e-6,
                       .thickness = 5e-6,
                       .gap = 20e-6,
                       .height = 100e-6};
        design.substrate = {.permittivity = 4};
        design.cover = Layer{10e-6, {.conductivity = 10}};
        design.layersBelow = {{5e-6, {}}, {10e-6, {.conductivity = 10}}};
        QVERIFY(warnsOf(design, 1e6, "hard to resolve"));
    }

    void theLimitsOfTheModelAreSaid()
    {
        QVERIFY(warnsOf(samples::boardMicrostrip(), 1e11, "quasi-TEM"));
        QVERIFY(!warnsOf(samples::boardMicrostrip(), 1e9, "quasi-TEM"));
        QVERIFY(warnsOf(withValue(samples::dopedSiliconCpw(), "substrate.conductivity", 1e4), 1e10, "eddy"));
        QVERIFY(!warnsOf(samples::dopedSiliconCpw(), 1e9, "eddy"));
        QVERIFY_THROWS_EXCEPTION(InputError, pointOf(samples::dopedSiliconCpw(), 1e9, {Method::Map}));
    }

    void thePictureOfTheCurrentObeysKirchhoffAndAmpere()
    {
        const CurrentPicture picture = Solver().currents(samples::grooveCpw(), 46.4e9);
        Complex strip = 0;
        Complex all = 0;
        for (const CurrentCell& cell : picture.cells) {
            const Point middle = between(cell.corners[0], cell.corners[2], 0.5);
            all += cell.density * area(cell.corners);
            strip += middle.y > 0 && middle.x < 10e-6 ? cell.density * area(cell.corners) : 0;
        }
        VERIFY_NEAR(strip.real(), 0.5, 1e-6);
        QVERIFY(std::abs(all) < 1e-6);

        const std::vector<EdgeSample>& edge = picture.edges.front().samples;
        // The samples lie at the middles of the cells, so each end lacks half of one.
        Complex circulation =
            edge.front().surfaceCurrent * edge.front().position.x + edge.back().surfaceCurrent * edge.back().position.x;
        for (std::size_t k = 1; k < edge.size(); ++k)
            circulation +=
                (edge[k].surfaceCurrent + edge[k - 1].surfaceCurrent) / 2.0 * (edge[k].distance - edge[k - 1].distance);
        VERIFY_NEAR(std::abs(circulation), 0.5, 0.02);
    }

    void equipotentialsBetweenWidePlatesAreEvenlySpaced()
    {
        const LineDesign plates{
            .line = {.type = &lineTypeNamed("parallel_plates"), .width = 200e-6, .thickness = 2e-6, .gap = 10e-6},
            .substrate = {.permittivity = 4}};
        const FieldLines lines = Solver().fieldLines(plates, 1e9);
        int between = 0;
        for (const Polyline& line : lines.equipotentials) {
            for (const Point point : line) {
                if (point.x < 50e-6 && point.y < 0 && point.y > -10e-6) {
                    QVERIFY(std::abs(std::remainder(point.y, 1e-6)) < 0.05e-6);
                    ++between;
                }
            }
        }
        QVERIFY(between >= 9);
        QVERIFY(!lines.field.empty());
    }
};

QTEST_APPLESS_MAIN(SolverTest)
#include "solver_test.moc"
