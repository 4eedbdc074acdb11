#include "base/constants.h"
#include "base/error.h"
#include "mesh/grading.h"
#include "mesh/mesh.h"
#include "mesh/triangulation.h"
#include "support/near.h"

#include <QTest>

#include <random>

using namespace lw;

namespace {

constexpr double tolerance = 1e-9;

Polygon box(double left, double right, double bottom, double top)
{
    return {{left, bottom}, {right, bottom}, {right, top}, {left, top}};
}

/// By Green's theorem, from its edges alone.
double enclosedArea(const Arrangement& arrangement, int fill)
{
    double twice = 0;
    for (const Arrangement::Edge& edge : arrangement.edges)
        twice += ((edge.left == fill ? 1 : 0) - (edge.right == fill ? 1 : 0)) *
                 cross(arrangement.points[edge.from], arrangement.points[edge.to]);
    return twice / 2;
}

std::array<Point, 3> cornersOf(const Mesh& mesh, const Mesh::Triangle& triangle)
{
    return {mesh.points[triangle.corners[0]], mesh.points[triangle.corners[1]], mesh.points[triangle.corners[2]]};
}

double meshedArea(const Mesh& mesh, int fill)
{
    double sum = 0;
    for (const Mesh::Triangle& triangle : mesh.triangles)
        sum += triangle.fill == fill ? std::abs(area(cornersOf(mesh, triangle))) : 0;
    return sum;
}

/// The length of the mesh's edges that lie on a segment.
double lengthAlong(const Mesh& mesh, Point from, Point to)
{
    const auto isOn = [&](Point point) { return length(nearestOnSegment(from, to, point) - point) < tolerance; };
    double sum = 0;
    for (const auto& [a, b] : mesh.edges)
        sum += isOn(mesh.points[a]) && isOn(mesh.points[b]) ? length(mesh.points[a] - mesh.points[b]) : 0;
    return sum;
}

double degreesAt(Point apex, Point a, Point b)
{
    return std::atan2(std::abs(cross(a - apex, b - apex)), dot(a - apex, b - apex)) * 180 / pi;
}

double largestAngle(const Mesh& mesh, int fill)
{
    double largest = 0;
    for (const Mesh::Triangle& triangle : mesh.triangles) {
        if (const auto [a, b, c] = cornersOf(mesh, triangle); triangle.fill == fill)
            largest = std::max({largest, degreesAt(a, b, c), degreesAt(b, c, a), degreesAt(c, a, b)});
    }
    return largest;
}

/// A tube of area 3.75, and a triangle of which it and the domain leave 8.
std::vector<FilledPolygon> overlappingPolygons()
{
    return {{box(0, 2, 0, 2), 0, box(0.25, 0.75, 0.25, 0.75)}, {{{1, 1}, {1, 7}, {7, 1}}, 1}, {box(-4, 4, -4, 4), 2}};
}

SizeField gradedFrom(std::vector<SizeField::Source> corners)
{
    SizeField sizes(0.8);
    sizes.setCorners(std::move(corners));
    return sizes;
}

} // namespace

class MeshTest : public QObject {
    Q_OBJECT

private slots:
    void anArrangementEnclosesWhatEachPolygonWins()
    {
        const Arrangement arrangement = arrange(overlappingPolygons(), {}, tolerance);
        for (const Arrangement& each : {arrangement, mirrorImage(arrangement)}) {
            VERIFY_NEAR(enclosedArea(each, 0), 3.75, 1e-12);
            VERIFY_NEAR(enclosedArea(each, 1), 8, 1e-12);
            VERIFY_NEAR(enclosedArea(each, 2), 64 - 11.75, 1e-12);
        }
        QVERIFY(mirrorImage(mirrorImage(arrangement)).points == arrangement.points);
    }

    void sidesThatNearlyMeetBecomeOne()
    {
        const std::vector<FilledPolygon> polygons{
            {box(0, 1, 0, 1), 0}, {box(1 + tolerance / 2, 2, 0, 1), 1}, {box(-4, 4, -4, 4), 2}};
        const Arrangement arrangement = arrange(polygons, {}, tolerance);
        QCOMPARE(arrangement.points.size(), 6U + 4U);
        QCOMPARE(arrangement.edges.size(), 7U + 4U);
    }

    void aTriangulationIsDelaunayBetweenItsFixedEdges()
    {
        Triangulation triangles(arrange(overlappingPolygons(), {}, tolerance));
        std::mt19937 random(1);
        const auto coordinate = [&] { return 7.9 * (static_cast<double>(random()) / std::mt19937::max() - 0.5); };
        for (int k = 0; k < 300; ++k) {
            const Point point{coordinate(), coordinate()};
            triangles.insert(point, triangles.locate(point, 0, false));
        }
        double tube = 0;
        for (int edge = 0; edge < triangles.edgeCount(); ++edge) {
            const Point from = triangles.start(edge);
            const Point to = triangles.end(edge);
            const Point apex = triangles.start(Triangulation::previous(edge));
            QVERIFY(cross(to - from, apex - from) > 0);
            tube += triangles.fill(edge) == 0 ? cross(from, to) / 2 : 0;
            const int twin = triangles.twin(edge);
            if (twin == Triangulation::none || triangles.isFixed(edge))
                continue;
            QCOMPARE(triangles.fill(twin), triangles.fill(edge));
            const Point opposite = triangles.start(Triangulation::previous(twin));
            QVERIFY(degreesAt(apex, from, to) + degreesAt(opposite, from, to) < 180.001);
        }
        VERIFY_NEAR(tube, 3.75, 1e-12);
    }

    void aJoinCrossesOnlyEdgesThatAreFree()
    {
        const std::vector<FilledPolygon> square{{box(-4, 4, -4, 4), 0}};
        Triangulation triangles(arrange(square, {}, tolerance));
        const auto add = [&](Point point) { return triangles.insert(point, triangles.locate(point, 0, false)); };
        const std::array ends{add({-3, 0.1}), add({3, 0.1}), add({0.2, -0.5}), add({0.2, 0.6})};
        QCOMPARE(triangles.edgeBetween(ends[0], ends[1]), Triangulation::none);
        QVERIFY(triangles.join(ends[0], ends[1]));
        QVERIFY(triangles.isFixed(triangles.edgeBetween(ends[0], ends[1])));
        QVERIFY(!triangles.join(ends[2], ends[3]));
    }

    void theSizeIsTheLeastThatAnyCornerAsksFor()
    {
        const std::vector<SizeField::Source> corners{{{0, 0}, 0.01}, {{3, 1}, 0.2}, {{-2, 5}, 0.001}, {{0.1, 0}, 5}};
        SizeField sizes = gradedFrom(corners);
        for (int k = 0; k < 200; ++k) {
            const Point point{6 * std::sin(k), 6 * std::cos(3.7 * k)};
            double least = INFINITY;
            for (const SizeField::Source& corner : corners)
                least = std::min(least, corner.size + 0.8 * length(point - corner.point));
            VERIFY_NEAR(sizes.at(point), least, 1e-12);
        }
        sizes.setCeiling({100, 0}, {10, 10}, 2, 0.5);
        QCOMPARE(sizes.at({105, -5}), 2.0);
        QCOMPARE(sizes.at({113, 14}), 2 + 0.5 * 5);
    }

    void aLinearSizeGivesGeometricCuts()
    {
        // ∫dx/size is 2 ln 101, or 9.2.
        const std::vector<double> cuts = gradedCuts([](double x) { return 0.5 * (x + 0.01); });
        QCOMPARE(cuts.size(), 11U);
        for (std::size_t k = 0; k < cuts.size(); ++k)
            VERIFY_NEAR(cuts[k] + 0.01, 0.01 * std::pow(101, 0.1 * static_cast<double>(k)), 0.002);
    }

    void aMeshKeepsEveryAreaAndEveryEdge()
    {
        const std::vector<GuideLine> guide(1, {{{-4, -3}, {4, -1}}});
        const Arrangement arrangement = arrange(overlappingPolygons(), guide, tolerance);
        const SizeField sizes = gradedFrom({{{2, 2}, 0.01}, {{0, 0}, 0.002}});
        const Mesh mesh = triangulate(arrangement, sizes, std::vector<FillRule>(3), 10000);
        for (int fill = 0; fill < 3; ++fill) {
            VERIFY_NEAR(meshedArea(mesh, fill), enclosedArea(arrangement, fill), 1e-12);
            QVERIFY(largestAngle(mesh, fill) < 150);
        }
        VERIFY_NEAR(lengthAlong(mesh, guide[0][0], guide[0][1]), std::sqrt(68.0), 1e-12);
        for (const Arrangement::Edge& edge : arrangement.edges) {
            const Point from = arrangement.points[edge.from];
            const Point to = arrangement.points[edge.to];
            VERIFY_NEAR(lengthAlong(mesh, from, to), length(to - from), 1e-12);
        }
        QCOMPARE(mesh.points.size() + mesh.triangles.size(), mesh.edges.size() + 1);
        for (const auto& [a, b] : mesh.edges)
            QVERIFY(length(mesh.points[a] - mesh.points[b]) <
                    2 * sizes.at(between(mesh.points[a], mesh.points[b], 0.5)));
    }

    void aThinLayerCostsFewTrianglesAndNoneIsObtuse()
    {
        const std::vector<FilledPolygon> polygons{{box(-4, 4, 0, 1e-5), 0}, {box(-4, 4, -4, 4), 1}};
        const Mesh mesh = triangulate(arrange(polygons, {}, tolerance), gradedFrom({{{0.3, 0.1}, 0.01}}),
                                      std::vector<FillRule>(2), 10000);
        VERIFY_NEAR(meshedArea(mesh, 0), 8e-5, 1e-9);
        QVERIFY(largestAngle(mesh, 0) < 125.1);
        // Triangles of a good shape would number a million.
        QVERIFY(mesh.triangles.size() < 500);
    }

    void skinRowsLieAtTheirDepthsAllRound()
    {
        const std::vector<FilledPolygon> polygons{{box(-2, 2, -1, 1), 0}, {box(-9, 9, -9, 9), 1}};
        const std::vector<FillRule> rules{{.firstRow = 0.004, .rowRatio = 3}, {}};
        const SizeField sizes = gradedFrom({{{-2, -1}, 0.02}, {{2, -1}, 0.02}, {{2, 1}, 0.02}, {{-2, 1}, 0.02}});
        const Mesh mesh = triangulate(arrange(polygons, {}, tolerance), sizes, rules, 10000);
        VERIFY_NEAR(meshedArea(mesh, 0), 8, 1e-12);
        for (const double depth : {0.004, 0.012, 0.036, 0.108}) {
            const Polygon row = box(depth - 2, 2 - depth, depth - 1, 1 - depth);
            for (std::size_t k = 0; k < row.size(); ++k)
                VERIFY_NEAR(lengthAlong(mesh, row[k], row[(k + 1) % 4]), length(row[k] - row[(k + 1) % 4]), 1e-9);
        }
    }

    void tooMuchDetailIsRefused()
    {
        const Arrangement arrangement = arrange(overlappingPolygons(), {}, tolerance);
        QVERIFY_THROWS_EXCEPTION(SolveError,
                                 triangulate(arrangement, gradedFrom({{{2, 2}, 1e-6}}), std::vector<FillRule>(3), 50));
    }
};

QTEST_APPLESS_MAIN(MeshTest)
#include "mesh_test.moc"
