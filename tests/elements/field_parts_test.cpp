#include "base/outlines.h"
#include "elements/frontal.h"
#include "elements/metal_faces.h"
#include "elements/section_mesh.h"
#include "elements/shape_functions.h"
#include "field/boundary_elements.h"
#include "field/cell_shape.h"
#include "field/kernels.h"
#include "numerics/sparse_sampling.h"
#include "support/near.h"
#include "support/sample_lines.h"
#include "support/solved_sections.h"

#include <QTest>

#include <numeric>

using namespace lw;

namespace {

std::vector<double> areasOfFills(const Mesh& mesh, std::size_t fills)
{
    std::vector<double> areas(fills);
    for (const Mesh::Triangle& triangle : mesh.triangles)
        areas[triangle.fill] += TriangleGeometry(mesh, triangle).area;
    return areas;
}

std::vector<const Kernels*> kernelSets()
{
    return {&baselineKernels(), &kernels()};
}

double ellipticRatio(double modulus)
{
    const auto mean = [](double b) {
        double a = 1;
        for (int k = 0; k < 8; ++k)
            b = std::sqrt(std::exchange(a, (a + b) / 2) * b);
        return a;
    };
    return mean(modulus) / mean(std::sqrt(1 - modulus * modulus));
}

} // namespace

/// The kernels, the meshes, the boundary elements and the sparse solver, each by itself.
class FieldPartsTest : public QObject {
    Q_OBJECT

private slots:
    void theMeanLogOfTwoSquaresIsRosas()
    {
        // Geometric mean distances of unit squares: 1.00655 side by side, and the distance itself when far apart.
        const auto square = [](double x) { return shapeOf(Slab{{{x, 0}, {x + 1, 0}, {x + 1, 1}, {x, 1}}}); };
        const std::array cells{square(0), square(1), square(50)};
        VERIFY_NEAR(std::exp(preciseMeanLog(cells[0], cells[1])), 1.00655, 2e-5);
        for (const Kernels* set : kernelSets()) {
            std::array<double, 9> logs{};
            set->addCellLogs(3, cells.data(), cells.data(), 1, logs.data());
            VERIFY_NEAR(std::exp(logs[1]), 1.00655, 2e-5);
            VERIFY_NEAR(std::exp(logs[2]), 50, 1e-6);
        }
    }

    void aSegmentHasTheFieldOfALineCharge()
    {
        const Segment segment{-1, 0, 1, 0};
        const double charge = 1;
        for (const Kernels* set : kernelSets()) {
            const PointField field = set->segmentField(1, &segment, &charge, 0, 1);
            VERIFY_NEAR(field.meanLog, std::log(2.0) / 2 - 1 + pi / 4, 1e-9);
            VERIFY_NEAR(field.dy, pi / 4, 1e-9);
            QVERIFY(std::abs(field.dx) < 1e-12);
        }
    }

    void theDenseSolverInvertsASecondDifference()
    {
        // -u'' = 1 between two zeros is a parabola.
        constexpr Index size = 37;
        for (const Kernels* set : kernelSets()) {
            std::vector<double> matrix(size * size);
            for (Index k = 0; k < size; ++k) {
                matrix[k * size + k] = 2;
                if (k + 1 < size)
                    matrix[k * size + k + 1] = -1;
            }
            std::vector<double> values(size, 1);
            QVERIFY(set->factor(size, matrix.data()));
            set->solveLower(size, matrix.data(), 1, values.data());
            set->solveUpper(size, matrix.data(), values.data());
            for (Index k = 0; k < size; ++k)
                VERIFY_NEAR(values[k], static_cast<double>((k + 1) * (size - k)) / 2, 1e-10);
            double negative = -1;
            QVERIFY(!set->factor(1, &negative));
        }
    }

    void boundaryElementsGiveAThinCpwsCapacitance()
    {
        const LineDesign design{.line = {.type = &lineTypeNamed("cpw"),
                                         .width = 20e-6,
                                         .thickness = 1e-9,
                                         .gap = 12e-6,
                                         .groundWidth = 2e-3,
                                         .height = 2e-3},
                                .substrate = {.permittivity = 9}};
        const BoundaryElements elements(solvedSection(design), 1);
        const double vacuum = 4 * epsilon0 * ellipticRatio(20.0 / 44);
        VERIFY_NEAR(elements.vacuumCapacitance(), vacuum, 0.001);
        const Complex capacitance = elements.capacitance({{9, -0.5}});
        VERIFY_NEAR(capacitance.real(), 5 * vacuum, 0.001);
        VERIFY_NEAR(capacitance.imag(), -0.25 * vacuum, 0.001);
    }

    void theFirstPolygonToHoldAPointWins()
    {
        const std::vector<FilledPolygon> polygons{{rectangle(0, 2, 0, 2), 0, rectangle(0.25, 0.75, 0.25, 0.75)},
                                                  {{{1, 1}, {7, 1}, {1, 7}}, 1},
                                                  {rectangle(-4, 4, -4, 4), 2}};
        SizeField sizes(0.8);
        sizes.setCorners({{{2, 2}, 0.01}});
        const Mesh mesh = triangulate(arrange(polygons, {}, 1e-9), sizes, std::vector<FillRule>(3), 10000);
        const std::vector<double> areas = areasOfFills(mesh, 3);
        VERIFY_NEAR(areas[0], 3.75, 1e-12);
        VERIFY_NEAR(areas[1], 8, 1e-12);
        VERIFY_NEAR(areas[2], 64 - 11.75, 1e-12);
        // Euler's formula holds only if no point hangs in the middle of an edge.
        QCOMPARE(mesh.points.size() + mesh.triangles.size(), mesh.edges.size() + 1);
    }

    void everyMetalFaceHasARowWithinItsSkin()
    {
        for (const LineDesign& design : {samples::boardMicrostrip(), samples::boardPair()}) {
            const Section section = solvedSection(design);
            const SectionMesh grid = meshSection(section, {.topFrequency = 1e10});
            const std::vector<double> areas = areasOfFills(grid.mesh, grid.fills.size());
            VERIFY_NEAR(areas[1], area(section.conductors[0].outline), 1e-9);
            for (const Mesh::Triangle& triangle : grid.mesh.triangles) {
                const auto [a, b, c] = TriangleGeometry(grid.mesh, triangle).corners;
                const double top = std::max({a.y, b.y, c.y});
                const double bottom = std::min({a.y, b.y, c.y});
                const int onFoot = (a.y == 0 ? 1 : 0) + (b.y == 0 ? 1 : 0) + (c.y == 0 ? 1 : 0);
                if (triangle.fill == 1 && onFoot == 2)
                    QVERIFY(top - bottom < 3 * skinDepth(1e10, 5.8e7));
            }
        }
    }

    void thePartsOfATriangleAddUpToItsIntegrals()
    {
        const Barycentric inside{0.2, 0.3, 0.5};
        const std::array<TrianglePart, 3> parts{
            {{inside, {1, 0, 0}, {0, 1, 0}}, {{{0, 1, 0}, inside, {0, 0, 1}}}, {{{1, 0, 0}, {0, 0, 1}, inside}}}};
        for (int order = 1; order <= ShapeFunctions::highestOrder; ++order) {
            const ShapeFunctions& shapes = ShapeFunctions::ofOrder(order);
            std::vector<double> whole(shapes.meanProducts().begin(), shapes.meanProducts().end());
            std::ranges::transform(shapes.means(), std::back_inserter(whole), std::negate());
            whole.push_back(1);
            const std::vector<double> summed = shapes.productsOver(parts);
            QCOMPARE(summed.size(), whole.size());
            for (std::size_t k = 0; k < whole.size(); ++k)
                QVERIFY(std::abs(summed[k] - whole[k]) < 1e-12);
        }
    }

    void theFootOfARectangleIsATrapezoidOnAnyMesh()
    {
        const Conductor trace{.metal = {.roughness = 0.1, .topRoughness = 0.01},
                              .thickness = 1,
                              .outline = {{0, 0}, {3, 0}, {3, 1}, {0, 1}},
                              .foot = 0};
        const Mesh mesh{.points = trace.outline, .triangles = {{.corners = {0, 1, 2}}, {.corners = {0, 2, 3}}}};
        double footArea = 0;
        for (const Mesh::Triangle& triangle : mesh.triangles) {
            const TriangleGeometry geometry(mesh, triangle);
            const FaceDivision division = divideBetweenFaces(trace, Symmetry::None, geometry);
            const double other = ShapeFunctions::ofOrder(1).productsOver(division.ofOtherFace).back();
            footArea += geometry.area * (division.face == MetalFace::Foot ? 1 - other : other);
        }
        VERIFY_NEAR(footArea, (3 + 2) / 2.0 * 0.5, 0.01);
    }

    void theFrontalSolverUndoesAProduct()
    {
        const SectionMesh grid = meshSection(solvedSection(samples::grooveCpw()), {.electric = true});
        const ShapeFunctions& shapes = ShapeFunctions::ofOrder(1);
        ElementMatrices matrices;
        for (const Mesh::Triangle& triangle : grid.mesh.triangles) {
            matrices.addElement(triangle.corners, triangle.corners);
            shapes.stiffness({grid.mesh, triangle}, 1, 1, matrices.addTerm(0));
            std::ranges::copy(shapes.meanProducts(), matrices.addTerm(1).begin());
        }
        std::vector coefficients(2, ComplexLanes::same(1));
        std::vector<ComplexLanes> known(matrices.unknowns());
        for (int lane = 0; lane < laneCount; ++lane) {
            coefficients[1].set(lane, {0, std::pow(10, lane - 2)});
            for (int k = 0; k < matrices.unknowns(); ++k)
                known[k].set(lane, std::polar(1.0, 1.0 * k * (lane + 1)));
        }
        std::vector<ComplexLanes> values(known.size());
        matrices.addProduct(coefficients, known, values);
        std::copy_n(known.begin(), 2, values.begin());

        const FrontalPlan plan(matrices, 2);
        FrontalFactors factors;
        factors.factor(matrices, plan, coefficients);
        factors.solve(values);
        for (std::size_t k = 0; k < known.size(); ++k) {
            for (int lane = 0; lane < laneCount; ++lane)
                QVERIFY(std::abs(values[k].at(lane) - known[k].at(lane)) < 1e-7);
        }
    }

    void sparseSamplingFindsAStepWithFewSamples()
    {
        std::vector<double> positions(1000);
        std::iota(positions.begin(), positions.end(), 0);
        const auto step = [](double x) { return std::tanh((x - 333) / 40); };
        std::size_t evaluated = 0;
        const auto values = sampleSparsely(positions, {8, 4, 1e-4}, [&](std::span<const std::size_t> indices) {
            std::vector<Eigen::VectorXd> found;
            for (const std::size_t index : indices)
                found.emplace_back(Eigen::VectorXd::Constant(1, step(positions[index])));
            evaluated += indices.size();
            return found;
        });
        QVERIFY(evaluated < 80);
        for (std::size_t k = 0; k < positions.size(); ++k)
            QVERIFY(std::abs(values[k][0] - step(positions[k])) < 5e-4);
    }
};

QTEST_APPLESS_MAIN(FieldPartsTest)
#include "field_parts_test.moc"
