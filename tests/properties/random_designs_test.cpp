#include "formats/design_file.h"
#include "model/parameters.h"
#include "model/preset.h"
#include "model/section.h"
#include "network/network.h"
#include "properties/seeded_tests.h"
#include "solve/method_choice.h"
#include "solve/solver.h"
#include "support/near.h"

#include <QScopeGuard>
#include <QTest>

using namespace lw;

namespace {

std::vector<Method> methodsFor(const Design& design)
{
    std::vector<Method> list;
    std::ranges::copy_if(methods(), std::back_inserter(list), [&](Method method) { return !refusal(design, method); });
    return list;
}

/// A pair's even mode has both strips' current in the returns, and its odd mode none.
double ohmsLaw(const LineDesign& design, PairMode mode)
{
    const Line& line = design.line;
    const double strip = 1 / (design.metal.conductivity * (line.width - line.lean()) * line.thickness);
    double returns = 0;
    for (const Conductor& conductor : buildSection(design).conductors)
        returns += conductor.role == Role::Strip ? 0 : area(conductor.outline);
    const double strips = line.spacing == 0 ? 1 : mode == PairMode::Even ? 2 : 0;
    return strip + strips / (design.groundMetal().conductivity * returns);
}

/// Twice as large, over a band a quarter as high: the same size in skin depths, with the same σ/ωε in its dielectrics.
Design doubled(LineDesign line)
{
    line.substrate.conductivity /= 4;
    for (auto* layers : {&line.layersBelow, &line.layersAbove}) {
        for (Layer& layer : *layers)
            layer.material.conductivity /= 4;
    }
    Design design = line;
    for (const Parameter& parameter : parameters(design)) {
        if (parameter.quantity == Quantity::Length || parameter.quantity == Quantity::MetalThickness)
            design = withValue(design, parameter.key, 2 * valueOf(design, parameter.key));
    }
    design.frequencies.start /= 4;
    design.frequencies.stop /= 4;
    return design;
}

/// The rounds are plain, stacked up, and then each of those etched.
std::pair<LineDesign, PairMode> drawLine(Trial& trial)
{
    RandomDesigns& random = trial.random;
    LineDesign line = trial.round % 2 == 1 ? random.stackUp(trial.type) : random.plain(trial.type);
    line.frequencies = {1e3, 1e11, 65};
    if (trial.round % 4 >= 2)
        line = random.etched(line);
    trial.design = line;
    return {line, random.chance(0.5) ? PairMode::Odd : PairMode::Even};
}

void checkEveryMethod(Trial& trial)
{
    const auto [line, mode] = drawLine(trial);
    Solver solver;
    for (const Method method : methodsFor(line)) {
        const SolveOptions options{.method = method, .mode = mode};
        const Result result = solver.solve(line, options);
        const auto sayWhich = qScopeGuard([method] {
            if (QTest::currentTestFailed())
                qInfo("by %s", name(method).data());
        });
        for (std::size_t k = 1; k < result.points.size(); ++k) {
            QVERIFY(result.points[k].resistance >= result.points[k - 1].resistance * (1 - 1e-9));
            QVERIFY(result.points[k].inductance <= result.points[k - 1].inductance * (1 + 1e-9));
        }
        if (method != Method::Perturbation)
            VERIFY_NEAR(solver.solveAt(line, std::array{0.0}, options).points.front().resistance, ohmsLaw(line, mode),
                        1e-6);

        // A symmetric two-port's singular values are |S11 ± S21|.
        const double length = 100 * line.line.width;
        for (const LinePoint& point : result.points) {
            const auto [reflection, transmission] =
                lineScattering(seriesImpedance(point) * length, shuntAdmittance(point) * length, 50);
            QVERIFY(std::abs(reflection + transmission) <= 1 + 1e-12);
            QVERIFY(std::abs(reflection - transmission) <= 1 + 1e-12);
        }
    }
}

void checkScaling(Trial& trial)
{
    const auto [line, mode] = drawLine(trial);
    // Roughness is weighed where it equals the skin depth, but at no more than 100 GHz, a limit that does not
    // scale.
    const auto coarsen = [](Metal& metal) {
        for (double* height : {&metal.roughness, &metal.noduleRadius})
            *height = *height > 0 ? std::max(*height, skinDepth(1e11, metal.conductivity)) : 0;
    };
    LineDesign base = line;
    coarsen(base.metal);
    if (base.returnMetal)
        coarsen(*base.returnMetal);
    LineDesign better = base;
    better.metal.conductivity *= 2;
    if (better.returnMetal)
        better.returnMetal->conductivity *= 2;
    better.frequencies = {base.frequencies.start / 2, base.frequencies.stop / 2, 65};
    for (const Method method : methodsFor(base)) {
        // The law is exact on meshes that scale too. So all three take one solver, and finite elements get bands
        // that end at or above 100 GHz, below which their mesh does not follow the band.
        SolveOptions options{.method = method, .mode = mode};
        options.finiteElements = usesFiniteElements(doubled(base), options);
        const double raised = options.finiteElements ? std::max(1.0, 4e11 / base.frequencies.stop) : 1;
        Solver solver;
        const auto solve = [&](Design design) {
            const std::vector<double> frequencies = design.frequencies.values();
            design.frequencies.stop *= raised;
            return solver.solveAt(design, frequencies, options);
        };
        const Result plain = solve(base);
        const Result conductive = solve(better);
        const Result large = solve(doubled(base));
        for (std::size_t k = 0; k < plain.points.size(); ++k) {
            VERIFY_NEAR(large.points[k].resistance, plain.points[k].resistance / 4, 1e-4);
            VERIFY_NEAR(large.points[k].inductance, plain.points[k].inductance, 1e-4);
            VERIFY_NEAR(conductive.points[k].resistance, plain.points[k].resistance / 2, 1e-4);
            VERIFY_NEAR(conductive.points[k].inductance, plain.points[k].inductance, 1e-4);
        }
        VERIFY_NEAR(large.vacuumCapacitance, plain.vacuumCapacitance, 1e-6);
    }
}

void checkDrag(Trial& trial)
{
    const auto [line, mode] = drawLine(trial);
    // No result varies faster than the square of a dimension, so a step of 0.5% may move it by 1%. A field solver
    // may also change its mesh, but that must show less than its stated accuracy.
    const std::string key = line.line.grooveDistance > 0 ? "groove_distance" : "thickness";
    for (const Method method : {Method::Map, Method::Field}) {
        if (refusal(line, method))
            continue;
        const SolveOptions options{.method = method, .mode = mode};
        const double remeshing = method == Method::Field ? 0.005 : 0;
        Solver solver;
        Design design = line;
        Result before = solver.solve(design, options);
        for (int step = 0; step < 3; ++step) {
            design = withValue(design, key, 0.995 * valueOf(design, key));
            const Result after = solver.solve(design, options);
            for (std::size_t k = 0; k < after.points.size(); ++k) {
                VERIFY_NEAR(after.points[k].resistance, before.points[k].resistance, 0.01 + remeshing);
                VERIFY_NEAR(after.points[k].inductance, before.points[k].inductance, 0.01 + remeshing);
                VERIFY_NEAR(after.points[k].capacitance, before.points[k].capacitance, 0.01 + remeshing);
            }
            before = after;
        }
        const Result cold = Solver().solve(design, options);
        for (std::size_t k = 0; k < cold.points.size(); ++k) {
            VERIFY_NEAR(before.points[k].resistance, cold.points[k].resistance, 1e-6);
            VERIFY_NEAR(before.points[k].inductance, cold.points[k].inductance, 1e-6);
            VERIFY_NEAR(before.points[k].capacitance, cold.points[k].capacitance, 1e-6);
        }
    }
}

void checkSaving(Trial& trial)
{
    const Design line = drawLine(trial).first;
    QVERIFY(parseDesign(formatDesign(line)) == line);
    const Design open = parseDesign(formatDesign(withoutPreset(line)));
    QVERIFY(open == withoutPreset(line));
    QVERIFY(refitted(open, line) == line);
}

} // namespace

/// Laws that hold for any line.
class RandomDesignsTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase_data() { addSeedRows(4); }

    void everyMethodConvergesToAPassiveLineWithItsDcResistance() { attempt(checkEveryMethod); }

    void resultsScaleWithSizeAndConductivity() { attempt(checkScaling); }

    void aDragIsSmoothAndEndsWhereAColdStartDoes() { attempt(checkDrag); }

    void aSavedDesignReadsBackTheSame() { attempt(checkSaving); }
};

QTEST_APPLESS_MAIN(RandomDesignsTest)
#include "random_designs_test.moc"
