#include "base/error.h"
#include "base/outlines.h"
#include "numerics/disjoint_sets.h"
#include "support/near.h"
#include "wave/surface_waves.h"
#include "wave/wave_band.h"

#include <QTest>

using namespace lw;

namespace {

constexpr double mm = 1e-3;

Conductor metal(Polygon outline, int net, double thickness, Polygon hole = {})
{
    Conductor conductor;
    conductor.outline = std::move(outline);
    conductor.hole = std::move(hole);
    conductor.net = net;
    conductor.thickness = thickness;
    return conductor;
}

Conductor bar(double left, double right, double bottom, int net)
{
    return metal(rectangle(left * mm, right * mm, bottom * mm, (bottom + 0.1) * mm), net, 0.1 * mm);
}

/// The right half of a line of one net, with one dielectric.
Section halfSection(std::vector<Conductor> conductors, Polygon dielectric, double permittivity)
{
    Section section;
    section.symmetry = Symmetry::Even;
    section.copies = 2;
    section.conductors = std::move(conductors);
    section.regions.resize(1);
    section.regions[0].material.permittivity = permittivity;
    section.regions[0].polygons = {std::move(dielectric)};
    section.extent = 4 * mm;
    section.far = 200 * mm;
    section.nets = {"signal"};
    return section;
}

Section onSlab(std::vector<Conductor> conductors, double height = mm)
{
    return halfSection(std::move(conductors), rectangle(0, 200 * mm, -height, 0), 10);
}

Polygon circleOf(double radius)
{
    return circleOutline({}, 2 * radius);
}

/// Of radii 1 and 3 mm, with a dielectric out to 2 mm.
Section layeredCoax(double permittivity)
{
    return halfSection(
        {metal(circleOf(mm), 0, 2 * mm), metal(circleOf(3.5 * mm), groundIndex, 0.5 * mm, circleOf(3 * mm))},
        circleOf(2 * mm), permittivity);
}

/// Its n², with perfect conductors: Ez is integrated outward from zero, and must come back to zero.
double coaxPermittivity(double permittivity, double frequency)
{
    constexpr int steps = 2000;
    constexpr double step = 2 * mm / steps;
    const double kSquared = std::pow(2 * pi * frequency / speedOfLight, 2);
    Interval bracket{1, permittivity};
    while (bracket.high - bracket.low > 1e-9) {
        const double trial = (bracket.low + bracket.high) / 2;
        double current = 1;
        double field = 0;
        for (int k = 0; k < steps; ++k) {
            const double radius = mm + (k + 0.5) * step;
            const double local = radius < 2 * mm ? permittivity : 1;
            current += step / 2 * local * radius * field;
            field += step * kSquared * (trial / local - 1) * current / radius;
            current += step / 2 * local * radius * field;
        }
        (field > 0 ? bracket.high : bracket.low) = trial;
    }
    return bracket.low;
}

RatioCurve curveThrough(const std::vector<double>& frequencies, Complex (*function)(double))
{
    std::vector<Eigen::VectorXcd> values(frequencies.size(), Eigen::VectorXcd(1));
    for (std::size_t k = 0; k < values.size(); ++k)
        values[k](0) = function(frequencies[k]);
    return {frequencies, values};
}

} // namespace

class WavePartsTest : public QObject {
    Q_OBJECT

private slots:
    void eachEdgeFunctionCirculatesAlongItsOwnEdgeAlone()
    {
        constexpr std::array<std::array<int, 2>, 3> edges{{{0, 1}, {0, 2}, {1, 2}}};
        constexpr std::array<Point, 3> corners{{{0, 0}, {1, 0}, {0, 1}}};
        for (int order = 1; order <= EdgeShapes::highestOrder; ++order) {
            const EdgeShapes& shapes = EdgeShapes::ofOrder(order);
            // Nédélec's space of the first kind, in which the gradients of the three corners add up to zero.
            QCOMPARE(shapes.rotational() + shapes.nodal().count() - 3, order * (order + 2));
            for (int edge = 0; edge < 3; ++edge) {
                const auto [from, to] = edges[edge];
                Barycentric at{};
                at[from] = 0.3;
                at[to] = 0.7;
                const std::vector<Point> vectors = shapes.vectorsAt(at);
                for (int k = 0; k < shapes.rotational(); ++k)
                    QVERIFY(std::abs(dot(vectors[k], corners[to] - corners[from]) - (k == edge ? 1 : 0)) < 1e-14);
            }
            // By Stokes's theorem, the curl of each of those three is ±1/area, and the others have a mean of zero.
            for (int k = 0; k < shapes.rotational(); ++k)
                QVERIFY(std::abs(shapes.curlProducts()(0, k) - (k >= 3 ? 0 : k == 1 ? -1 : 1)) < 1e-13);
        }
    }

    void edgeFunctionsGiveTheEnergyOfKnownFields()
    {
        const Mesh mesh{{{0.3, 0.1}, {2, 0.5}, {-0.4, 1.5}}};
        const TriangleGeometry triangle(mesh, {{0, 1, 2}});
        const Point uniform{0.6, -1.1};
        const std::array circulations{dot(uniform, mesh.points[1] - mesh.points[0]),
                                      dot(uniform, mesh.points[2] - mesh.points[0]),
                                      dot(uniform, mesh.points[2] - mesh.points[1])};
        for (int order = 1; order <= EdgeShapes::highestOrder; ++order) {
            const EdgeShapes& shapes = EdgeShapes::ofOrder(order);
            Eigen::MatrixXd products;
            shapes.vectorProducts(triangle, 2, 5, products);
            double energy = 0;
            for (int k = 0; k < 9; ++k)
                energy += circulations[k / 3] * products(k / 3, k % 3) * circulations[k % 3];
            VERIFY_NEAR(energy, triangle.area * (2 * 0.6 * 0.6 + 5 * 1.1 * 1.1), 1e-13);

            // The nodal elements integrate their gradients exactly, and with no quadrature.
            std::vector<double> stiffness(shapes.nodal().meanProducts().size());
            shapes.nodal().stiffness(triangle, 2, 5, stiffness);
            for (int i = 0, entry = 0; i < shapes.nodal().count(); ++i) {
                for (int j = 0; j <= i; ++j)
                    QVERIFY(std::abs(products(shapes.rotational() + i, shapes.rotational() + j) - stiffness[entry++]) <
                            1e-11);
            }
        }
    }

    void aViaIsAStraightTieInASpanningTree()
    {
        Section section = onSlab({bar(0, 0.5, 0, 0), bar(1, 4, 0, groundIndex), bar(0, 4, -1.1, groundIndex)});
        QVERIFY_THROWS_EXCEPTION(InputError, wiringOf(section, meshForWaves(section, 1e10, 1, {}).grid));

        section.vias = {{2 * mm, -mm, 0}};
        const SectionMesh grid = meshForWaves(section, 1e10, 1, {}).grid;
        const Mesh& mesh = grid.mesh;
        const Wiring wiring = wiringOf(section, grid);
        QVERIFY(!wiring.bridged);
        QCOMPARE(wiring.ties.size(), 1U);
        double rise = 0;
        for (const Tie::Step& step : wiring.ties[0].steps) {
            const auto [from, to] = mesh.edges[step.edge];
            QCOMPARE(mesh.points[from].x, 2 * mm);
            QVERIFY(wiring.inGaugeTree[step.edge]);
            rise += (step.rising ? 1 : -1) * (mesh.points[to].y - mesh.points[from].y);
        }
        VERIFY_NEAR(rise, mm, 1e-12);

        DisjointSets reached(mesh.points.size());
        for (std::size_t edge = 0; edge < mesh.edges.size(); ++edge)
            QVERIFY(!wiring.inGaugeTree[edge] || reached.join(mesh.edges[edge][0], mesh.edges[edge][1]));
        QCOMPARE(std::ranges::count(wiring.inGaugeTree, true), std::ssize(mesh.points) - 1);
    }

    void groundsSideBySideAreBridgedAcrossTheirGap()
    {
        const Section section = onSlab({bar(0, 0.5, 0, 0), bar(1, 2, 0, groundIndex), bar(2.5, 4, 0, groundIndex)});
        const SectionMesh grid = meshForWaves(section, 1e10, 1, {}).grid;
        const Wiring wiring = wiringOf(section, grid);
        QVERIFY(wiring.bridged);
        QCOMPARE(wiring.ties.size(), 1U);
        VERIFY_NEAR(std::abs(grid.mesh.points[wiring.ties[0].to].x - grid.mesh.points[wiring.ties[0].from].x), 0.5 * mm,
                    1e-12);
    }

    void theRatioCurveIsExactForDispersionAndSkinEffect()
    {
        const auto law = [](double f) { return Complex(2, -0.1) * f * f + Complex(0.3, 0.3) * std::pow(f, 1.5); };
        const RatioCurve curve = curveThrough({0.06, 0.28, 0.62, 1}, law);
        for (const double frequency : {0.06, 0.1, 0.4, 0.9}) {
            QVERIFY(std::abs(curve.at(frequency)(0) - law(frequency)) < 1e-9);
            QVERIFY(std::abs(curve.errorAt(frequency)(0)) < 1e-9);
        }
        QVERIFY(curve.at(0)(0) == 0.0);
        QVERIFY(curve.at(3)(0) == law(1));
    }

    void theRatioCurveKnowsItsErrorWhereDispersionLevelsOff()
    {
        const auto law = [](double f) { return Complex(f * f / (1 + 3 * f * f)); };
        const RatioCurve curve = curveThrough({0.06, 0.16, 0.28, 0.44, 0.62, 0.8, 1}, law);
        double worst = 0;
        double estimate = 0;
        for (int percent = 7; percent < 100; ++percent) {
            worst = std::max(worst, std::abs(curve.at(percent / 100.0)(0) - law(percent / 100.0)));
            estimate = std::max(estimate, curve.errorAt(percent / 100.0)(0).real());
        }
        QVERIFY(worst < 0.005 * law(1).real());
        QVERIFY(estimate > worst / 2 && estimate < 5 * worst);
    }

    void theSlowestFreeWaveIsTheSlabsFirstMode()
    {
        const Section slab = onSlab({bar(0, 0.5, 0, 0), bar(1, 4, 0, groundIndex)});
        const SectionMesh grid = meshForWaves(slab, 1e10, 1, {}).grid;
        for (const double permittivity : {1.05, 2.0, 6.0, 9.5}) {
            // TE0 has tan(κd/2) = γ/κ.
            const double inside = std::sqrt(10 - permittivity);
            const double wavenumber = 2 * std::atan(std::sqrt(permittivity - 1) / inside) / (inside * mm);
            VERIFY_NEAR(slowestFreeWave(slab, grid, wavenumber * speedOfLight / (2 * pi)), permittivity, 1e-4);
        }
        const Section halfSpace = onSlab(slab.conductors, slab.far);
        QCOMPARE(slowestFreeWave(halfSpace, meshForWaves(halfSpace, 1e10, 1, {}).grid, 1e9), 10.0);
    }

    void aLayeredCoaxDispersesAsItsRadialEquationSays()
    {
        const WaveBand band({layeredCoax(10), 1e8, 1e10}, {});
        const double atDc = std::log(3.0) / (std::log(2.0) / 10 + std::log(1.5));
        QCOMPARE(band.solvedUpTo(), 1e10);
        for (const double frequency : {2e9, 5e9, 8e9, 1e10}) {
            const BandPoint ratios = band.at(frequency);
            const double slowing = (ratios.series(0, 0) * ratios.shunt(0, 0)).real();
            VERIFY_NEAR(slowing - 1, coaxPermittivity(10, frequency) / atDc - 1, 0.02);
            QVERIFY(std::abs(ratios.radiated(0)) < 1e-9);
        }
    }
};

QTEST_APPLESS_MAIN(WavePartsTest)
#include "wave_parts_test.moc"
