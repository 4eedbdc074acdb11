#include "base/error.h"
#include "model/materials.h"
#include "model/preset.h"
#include "solve/solver.h"
#include "support/near.h"
#include "support/sample_lines.h"

#include <QTest>

using namespace lw;

namespace {

constexpr double wireRadius = 20e-6;
constexpr double shieldInside = 70e-6;
constexpr double shieldOutside = 85e-6;
const double coaxShape = std::log(shieldInside / wireRadius) / (2 * pi);
constexpr SolveOptions wholeSection{.symmetry = false};

Design coax(const Metal& metal, const Dielectric& filling = {.permittivity = 2.1, .lossTangent = 0.001})
{
    return {
        .shapes = {{.net = "core", .metal = metal, .diameter = 2 * wireRadius},
                   {.net = "ground", .metal = metal, .diameter = 2 * shieldOutside, .innerDiameter = 2 * shieldInside},
                   {.dielectric = filling, .diameter = shieldInside + shieldOutside}}};
}

/// E/I at the radius `to`, from Bessel's equation integrated through the metal from `from`, where no current is
/// enclosed.
Complex tubeImpedance(const Metal& metal, double frequency, double from, double to)
{
    using State = std::array<Complex, 2>;
    const Complex series = Complex(0, 2 * pi * frequency * mu0) * permeabilityAt(metal, frequency);
    const Complex shunt = conductivityAt(metal, frequency);
    const auto slope = [&](double radius, const State& at) {
        return State{series * at[1] / (2 * pi * radius), 2 * pi * radius * shunt * at[0]};
    };
    constexpr int steps = 40000;
    const double step = (to - from) / steps;
    State state{1, 0};
    for (int k = 0; k < steps; ++k) {
        const State first = slope(from + k * step, state);
        const State middle =
            slope(from + (k + 0.5) * step, {state[0] + step / 2 * first[0], state[1] + step / 2 * first[1]});
        state = {1, (state[1] + step * middle[1]) / (state[0] + step * middle[0])};
    }
    return (to > from ? 1.0 : -1.0) / state[1];
}

Complex coaxImpedance(const Metal& metal, double frequency)
{
    return tubeImpedance(metal, frequency, 1e-4 * wireRadius, wireRadius) +
           tubeImpedance(metal, frequency, shieldOutside, shieldInside) +
           Complex(0, 2 * pi * frequency * mu0 * coaxShape);
}

Design busOf(int count)
{
    Design design{.stack = {{"top", 2e-6, Metal{}},
                            {"oxide", 10e-6, {}, Dielectric{.permittivity = 4, .lossTangent = 0.01}},
                            {"plane", 2e-6, Metal{}}},
                  .traces = {{"plane", "ground", 0, 2e-3}}};
    for (int k = 0; k < count; ++k)
        design.traces.push_back({"top", "d" + std::to_string(k), (k - count / 2.0) * 25e-6, (10 + 0.1 * k) * 1e-6});
    return design;
}

LinePoint pointAt(const Design& design, double frequency, const SolveOptions& options = {})
{
    return Solver().solveAt(design, std::vector{frequency}, options).points.front();
}

} // namespace

/// The general solver against closed forms.
class FiniteElementsTest : public QObject {
    Q_OBJECT

private slots:
    void aCoaxFollowsItsBesselSolution_data()
    {
        QTest::addColumn<int>("kind");
        QTest::newRow("copper") << 0;
        QTest::newRow("nickel") << 1;
        QTest::newRow("superconductor") << 2;
    }

    void aCoaxFollowsItsBesselSolution()
    {
        QFETCH(int, kind);
        const Metal metal = std::array{Metal{}, Metal{.conductivity = 1.2e7, .magnetism = {6, 2.6e9, 0.18, 2}},
                                       Metal{.conductivity = 1e7, .penetrationDepth = 0.4e-6}}
                                .at(kind);
        const std::vector frequencies{1e3, 1e6, 2e7, 3e8, 2e9, 2.6e9, 4e9, 3e10, 1e11};
        for (const LinePoint& point : Solver().solveAt(coax(metal), frequencies).points) {
            const Complex exact = coaxImpedance(metal, point.frequency);
            VERIFY_NEAR(point.resistance, exact.real(), 0.005);
            VERIFY_NEAR(point.inductance, exact.imag() / (2 * pi * point.frequency), 0.002);
            VERIFY_NEAR(point.capacitance, 2.1 * epsilon0 / coaxShape, 0.002);
            VERIFY_NEAR(point.conductance, 2 * pi * point.frequency * 0.001 * point.capacitance, 1e-6);
        }
    }

    void aLosslessLineHasNoLossAndAKineticShare()
    {
        const Metal metal{.conductivity = 0, .penetrationDepth = 2e-6};
        const Design design = coax(metal, {.permittivity = 4});
        for (const LinePoint& point : Solver().solveAt(design, std::vector{0.0, 1e6, 1e10}).points) {
            QCOMPARE(point.resistance, 0.0);
            QCOMPARE(point.attenuation(), 0.0);
        }
        // The kinetic energy is λ² times the derivative of the whole by λ².
        const auto inductance = [&](double factor) {
            return coaxImpedance({.conductivity = 0, .penetrationDepth = std::sqrt(factor) * 2e-6}, 1e9).imag();
        };
        const LossBudget budget = Solver().lossBudget(design, 1e9);
        VERIFY_NEAR(budget.kineticShare, (inductance(1.01) - inductance(0.99)) / 0.02 / inductance(1), 0.005);
        QVERIFY(std::isinf(budget.qualityFactor));
    }

    void theLossAndTheEnergyDivideAsInACoax()
    {
        Design design = coax({}, {.permittivity = 2, .lossTangent = 0.001});
        const double middle = 40e-6;
        design.shapes.insert(
            design.shapes.begin() + 2,
            {.dielectric = Dielectric{.permittivity = 5, .lossTangent = 0.004}, .diameter = 2 * middle});
        const double frequency = 1e10;
        const LossBudget budget = Solver().lossBudget(design, frequency);
        VERIFY_NEAR(budget.conductors[0].attenuation / budget.conductors[1].attenuation,
                    tubeImpedance({}, frequency, 1e-4 * wireRadius, wireRadius).real() /
                        tubeImpedance({}, frequency, shieldOutside, shieldInside).real(),
                    0.005);
        const double inner = std::log(middle / wireRadius) / 5;
        const double outer = std::log(shieldInside / middle) / 2;
        VERIFY_NEAR(budget.dielectrics[0].energyShare, inner / (inner + outer), 0.003);
        VERIFY_NEAR(budget.dielectrics[0].attenuation / budget.dielectrics[1].attenuation, 4 * inner / outer, 0.005);
        double sum = 0;
        for (const auto* parts : {&budget.conductors, &budget.dielectrics}) {
            for (const LossBudget::Part& part : *parts)
                sum += part.attenuation;
        }
        VERIFY_NEAR(sum, pointAt(design, frequency).attenuation(), 1e-6);
    }

    void thePicturesOfACoaxAreRound()
    {
        Solver solver;
        const CurrentPicture picture = solver.currents(coax({}), 1e9);
        Complex inWire = 0;
        for (const CurrentCell& cell : picture.cells)
            inWire += length(cell.corners[0]) < 2 * wireRadius ? cell.density * area(cell.corners) : 0;
        VERIFY_NEAR(inWire.real(), 1, 0.02);
        QVERIFY(picture.edges[0].samples.size() > 20);
        for (const EdgeSample& sample : picture.edges[0].samples)
            VERIFY_NEAR(sample.surfaceCurrent.real(), 1 / (2 * pi * wireRadius), 0.06);

        const FieldLines lines = solver.fieldLines(coax({}), 1e9);
        QCOMPARE(lines.field.size(), 32U);
        for (const Polyline& line : lines.field) {
            VERIFY_NEAR(length(line.back()), shieldInside, 0.01);
            VERIFY_NEAR(length(line.back() - line.front()), shieldInside - wireRadius, 0.01);
        }
        QCOMPARE(lines.equipotentials.size(), 9U);
        for (int tenth = 1; const Polyline& ring : lines.equipotentials) {
            QCOMPARE(ring.front(), ring.back());
            for (const Point point : ring)
                VERIFY_NEAR(length(point), shieldInside * std::pow(wireRadius / shieldInside, tenth / 10.0), 0.01);
            ++tenth;
        }
    }

    void widePlatesHaveTheGradientModelsFactor()
    {
        // Gold and Helmreich's one-dimensional factors, for 1 µm on copper.
        const std::vector frequencies{5e9, 1e10, 4e10, 1e11};
        const std::vector factors{1.94, 2.42, 3.95, 5.63};
        LineDesign design{
            .line = {.type = &lineTypeNamed("parallel_plates"), .width = 5e-3, .thickness = 35e-6, .gap = 50e-6}};
        const Result smooth = Solver().solveAt(design, frequencies);
        design.metal = {.roughness = 1e-6, .roughnessModel = RoughnessModel::Gradient};
        const Result rough = Solver().solveAt(design, frequencies);
        for (std::size_t k = 0; k < factors.size(); ++k)
            VERIFY_NEAR(rough.points[k].resistance / smooth.points[k].resistance, factors[k], 0.03);
        VERIFY_NEAR(pointAt(design, 0).resistance, 2 / (5.8e7 * 5e-3 * 35e-6), 1e-6);
    }

    void aRoughFootUnderASmoothTopDoesNotDependOnTheMesh()
    {
        const LineDesign line{
            .line = {.type = &lineTypeNamed("microstrip"),
                     .width = 8e-6,
                     .thickness = 5e-6,
                     .height = 20e-6,
                     .backThickness = 9e-6,
                     .topWidth = 4.7e-6},
            .metal = {.roughness = 0.5e-6, .topRoughness = 0.1e-6, .roughnessModel = RoughnessModel::Gradient}};
        const LinePoint fine = Solver().solveAt(line, std::array{2e10}, {.tolerance = 0.001}).points.front();
        for (const LinePoint& point : {pointAt(line, 2e10), pointAt(withoutPreset(line), 2e10, wholeSection)}) {
            VERIFY_NEAR(point.resistance, fine.resistance, 0.003);
            VERIFY_NEAR(point.inductance, fine.inductance, 0.002);
        }
    }

    void aLineAtTheLimitsOfItsLengthsConverts()
    {
        LineDesign shallow = samples::grooveCpw();
        shallow.line.grooveDistance = shallow.line.height - 0.5e-9;
        LineDesign plated = samples::boardMicrostrip();
        plated.line.backWidth = 0.1;
        plated.metal.plating = {{.thickness = 30e-9, .conductivity = 4.1e7}};
        plated.layersAbove = {{plated.line.thickness / 2, {.permittivity = 3}}};
        for (const LineDesign& line : {shallow, plated})
            VERIFY_NEAR(pointAt(withoutPreset(line), 1e9, wholeSection).capacitance, pointAt(line, 1e9).capacitance,
                        0.005);
    }

    void thirtyTwoNetsObeyOhmsLawAtDc()
    {
        const LineMatrices bus = Solver().matricesAt(busOf(32), std::vector{0.0, 1e10});
        QCOMPARE(bus.nets.size(), 32U);
        const double plane = 1 / (5.8e7 * 2e-6 * 2e-3);
        for (std::size_t net = 0; net < 32; ++net) {
            const double strip = 1 / (5.8e7 * 2e-6 * (10 + 0.1 * static_cast<double>(net)) * 1e-6);
            VERIFY_NEAR(bus.points[0].resistance(net, net), strip + plane, 1e-6);
            VERIFY_NEAR(bus.points[0].resistance(net, (net + 1) % 32), plane, 1e-4);
            QCOMPARE(bus.points[0].conductance(net, net), 0.0);
            QVERIFY(bus.points[1].capacitance(net, (net + 1) % 32) <= 0);
        }
    }

    void aDrivenNetIsItsEntryOfTheMatrices()
    {
        Design design = busOf(3);
        QVERIFY_THROWS_EXCEPTION(InputError, Solver().solve(design));
        const LineMatrices matrices = Solver().matricesAt(design, design.frequencies.values());
        design.drive = {"d1"};
        const Result line = Solver().solve(design);
        for (std::size_t k = 0; k < line.points.size(); ++k) {
            VERIFY_NEAR(line.points[k].resistance, matrices.points[k].resistance(1, 1), 0.001);
            VERIFY_NEAR(line.points[k].inductance, matrices.points[k].inductance(1, 1), 0.001);
        }
    }

    void aPairsMatricesAreThoseOfItsConvertedSection()
    {
        const std::vector frequencies{1e5, 1e8, 2e10};
        const LineMatrices line = Solver().matricesAt(samples::boardPair(), frequencies);
        const LineMatrices whole = Solver().matricesAt(withoutPreset(samples::boardPair()), frequencies, wholeSection);
        QCOMPARE(whole.nets, line.nets);
        for (std::size_t k = 0; k < frequencies.size(); ++k) {
            VERIFY_NEAR(whole.points[k].resistance(0, 0), line.points[k].resistance(0, 0), 0.005);
            VERIFY_NEAR(whole.points[k].inductance(0, 1), line.points[k].inductance(0, 1), 0.01);
            VERIFY_NEAR(whole.points[k].capacitance(0, 1), line.points[k].capacitance(0, 1), 0.01);
        }
    }

    void theOtherMethodsRefuseWhatTheyCannotRepresent()
    {
        const auto refusedFor = [](const Design& design, const char* feature) {
            return !refusal(design, Method::Field) &&
                   refusal(design, Method::Map).value_or("").find(feature) != std::string::npos &&
                   refusal(design, Method::Ribbon).value_or("").find(feature) != std::string::npos;
        };
        QVERIFY(refusedFor(coax({}), "arrangement of metal"));
        LineDesign design = samples::boardMicrostrip();
        design.substrate.permittivityInPlane = 5;
        QVERIFY(refusedFor(design, "along the layers"));
        design.metal.topRoughness = 1e-6;
        QVERIFY(refusedFor(design, "roughness on the top"));
        design.metal.penetrationDepth = 1e-7;
        QVERIFY(refusedFor(design, "superconductor"));
        design.metal.magnetism.permeability = 5;
        QVERIFY(refusedFor(design, "magnetic"));
        design.metal.plating = {{.thickness = 1e-6}};
        QVERIFY(refusedFor(design, "plating"));
    }
};

QTEST_APPLESS_MAIN(FiniteElementsTest)
#include "finite_elements_test.moc"
