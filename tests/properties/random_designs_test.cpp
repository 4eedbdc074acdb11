#include "circuit/network.h"
#include "formats/design_file.h"
#include "model/parameters.h"
#include "model/section.h"
#include "properties/random_design.h"
#include "properties/seeded_tests.h"
#include "solve/method_choice.h"
#include "solve/solver.h"
#include "support/near.h"

#include <QScopeGuard>
#include <QTest>

#include <random>

using namespace lw;

namespace {

std::vector<Method> methodsFor(const Design& design)
{
    std::vector<Method> list;
    std::ranges::copy_if(methods(), std::back_inserter(list), [&](Method method) { return !refusal(design, method); });
    return list;
}

/// A pair's even mode has both strips' current in the returns, and its odd mode none.
double ohmsLaw(const Design& design, PairMode mode)
{
    const Line& line = design.line;
    const double strip = 1 / (design.metal.conductivity * (line.width - line.lean()) * line.thickness);
    const Section section = buildSection(design, mode);
    double returns = 0;
    for (const Conductor& conductor : section.conductors)
        returns += conductor.role == Role::Strip ? 0 : section.copies * area(conductor.outline);
    return line.isPair() && mode == PairMode::Odd ? strip : strip + 1 / (design.groundMetal().conductivity * returns);
}

/// Twice as large, over a band a quarter as high: the same size in skin depths, with the same σ/ωε in its dielectrics.
Design doubled(Design design)
{
    design.substrate.conductivity /= 4;
    for (auto* layers : {&design.layersBelow, &design.layersAbove}) {
        for (Layer& layer : *layers)
            layer.material.conductivity /= 4;
    }
    for (const Parameter& parameter : parameters(design)) {
        if (parameter.quantity == Quantity::Length || parameter.quantity == Quantity::MetalThickness)
            design = withValue(design, parameter.key, 2 * valueOf(design, parameter.key));
    }
    design.frequencies.start /= 4;
    design.frequencies.stop /= 4;
    return design;
}

} // namespace

/// Laws that hold for any line.
class RandomDesignsTest : public QObject {
    Q_OBJECT

    Design m_design;
    PairMode m_mode = PairMode::Odd;

    void checkEveryMethod() const
    {
        Solver solver;
        for (const Method method : methodsFor(m_design)) {
            const SolveOptions options{.method = method, .mode = m_mode};
            const Result result = solver.solve(m_design, options);
            const auto sayWhich = qScopeGuard([method] {
                if (QTest::currentTestFailed())
                    qInfo("by %s", name(method).data());
            });
            for (std::size_t k = 1; k < result.points.size(); ++k) {
                QVERIFY(result.points[k].resistance >= result.points[k - 1].resistance * (1 - 1e-9));
                QVERIFY(result.points[k].inductance <= result.points[k - 1].inductance * (1 + 1e-9));
            }
            if (method != Method::Perturbation)
                VERIFY_NEAR(solver.solveAt(m_design, std::array{0.0}, options).points.front().resistance,
                            ohmsLaw(m_design, m_mode), 1e-6);

            // A symmetric two-port's singular values are |S11 ± S21|.
            const Network network = lineNetwork(result, 100 * m_design.line.width, 50);
            for (std::size_t k = 0; k < network.frequencies.size(); ++k) {
                QVERIFY(std::abs(network.s(k, 1, 1) + network.s(k, 2, 1)) <= 1 + 1e-12);
                QVERIFY(std::abs(network.s(k, 1, 1) - network.s(k, 2, 1)) <= 1 + 1e-12);
            }
        }
    }

    void checkScaling() const
    {
        // Roughness is weighed where it equals the skin depth, but at no more than 100 GHz, a limit that does not
        // scale.
        const auto coarsen = [](Metal& metal) {
            for (double* height : {&metal.roughness, &metal.noduleRadius})
                *height = *height > 0 ? std::max(*height, skinDepth(1e11, metal.conductivity)) : 0;
        };
        Design base = m_design;
        coarsen(base.metal);
        if (base.returnMetal)
            coarsen(*base.returnMetal);
        Design better = base;
        better.metal.conductivity *= 2;
        if (better.returnMetal)
            better.returnMetal->conductivity *= 2;
        better.frequencies = {base.frequencies.start / 2, base.frequencies.stop / 2, 65};
        for (const Method method : methodsFor(base)) {
            // The law is exact on meshes that scale too. So all three take one solver, and finite elements get bands
            // that end at or above 100 GHz, below which their mesh does not follow the band.
            SolveOptions options{.method = method, .mode = m_mode};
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

    void checkDrag() const
    {
        // No result varies faster than the square of a dimension, so a step of 0.5% may move it by 1%. A field solver
        // may also change its mesh, but that must show less than its stated accuracy.
        const std::string key = m_design.line.grooveDistance > 0 ? "groove_distance" : "thickness";
        for (const Method method : {Method::Map, Method::Field}) {
            if (refusal(m_design, method))
                continue;
            const SolveOptions options{.method = method, .mode = m_mode};
            const double remeshing = method == Method::Field ? 0.005 : 0;
            Solver solver;
            Design design = m_design;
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

private slots:
    void initTestCase_data() { addSeedRows(24); }

    void init()
    {
        QFETCH_GLOBAL(int, seed);
        std::mt19937_64 random(seed);
        RandomDesigns designs([&] { return nextUniform(random); });
        const LineType& type = lineTypes()[seed % lineTypes().size()];
        m_design = seed % 3 == 2 ? designs.stackUp(type) : designs.plain(type);
        m_design.frequencies = {1e3, 1e11, 65};
        m_mode = designs.chance(0.5) ? PairMode::Odd : PairMode::Even;
    }

    void cleanup()
    {
        if (QTest::currentTestFailed())
            qInfo("%s", formatDesign(m_design).c_str());
    }

    void everyMethodConvergesToAPassiveLineWithItsDcResistance()
    {
        attempt(this, &RandomDesignsTest::checkEveryMethod);
    }

    void resultsScaleWithSizeAndConductivity() { attempt(this, &RandomDesignsTest::checkScaling); }

    void aDragIsSmoothAndEndsWhereAColdStartDoes() { attempt(this, &RandomDesignsTest::checkDrag); }

    void aSavedDesignReadsBackTheSame() { QVERIFY(parseDesign(formatDesign(m_design)) == m_design); }
};

QTEST_APPLESS_MAIN(RandomDesignsTest)
#include "random_designs_test.moc"
