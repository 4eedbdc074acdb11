#include "base/error.h"
#include "conformal/line_map.h"
#include "conformal/polygon_map.h"
#include "model/section.h"
#include "presets/line_type.h"
#include "support/near.h"

#include <QTest>

#include <algorithm>
#include <numeric>

using namespace lw;

namespace {

constexpr double width = 20e-6;
constexpr double degree = pi / 180;

/// K(k)/K(k'). The standard library takes the modulus k.
double overComplement(double k)
{
    return std::comp_ellint_1(k) / std::comp_ellint_1(std::sqrt(1 - k * k));
}

double substratePart(const LineMap& map)
{
    return (map.capacitance(2) - map.vacuumCapacitance()).real();
}

/// The sizes are in strip widths. The grounds are wide enough to hold the groove and nearly all the field.
Line lineOf(LineKind kind, double thickness, double gap, double height)
{
    const LineType& type = lineType(kind);
    Line line{kind, width, thickness * width};
    line.gap = type.sideGrounds || type.twinBeside || type.twinBelow ? gap * width : 0;
    line.height = type.twinBelow ? 0 : height * width;
    line.groundWidth = type.sideGrounds ? 1e4 * width : 0;
    line.heightAbove = type.topPlane ? gap * width : 0;
    line.grooveDistance = type.groove ? line.height / 2 : 0;
    line.grooveAngle = type.groove ? 54.74 * degree : 0;
    line.backThickness = type.backPlane ? line.thickness : 0;
    line.backWidth = type.backPlane ? 2e4 * width : 0;
    return line;
}

/// Every corner of the stated ranges, and their middle.
std::vector<Line> extremeLines()
{
    std::vector<Line> lines;
    for (const LineType& type : lineTypes()) {
        for (const double thickness : {0.002, 0.05, 1.0}) {
            for (const double gap : {0.03, 1.0, 30.0}) {
                for (const double height : {0.03, 1.0, 50.0})
                    lines.push_back(lineOf(type.kind, thickness, gap, height));
            }
        }
    }
    const std::vector<Line> plain = lines;
    for (Line line : plain) {
        for (const double angle : {1.0, 20.0, 89.0}) {
            for (const double distance : {1e-3, 0.1, 1 - 1e-7}) {
                line.grooveAngle = angle * degree;
                line.grooveDistance = distance * line.height;
                if (lineType(line.kind).groove)
                    lines.push_back(line);
            }
        }
    }
    return lines;
}

double distanceToOutline(const Polygon& outline, Point point)
{
    double distance = length(point - outline[0]);
    for (std::size_t i = 0; i < outline.size(); ++i)
        distance =
            std::min(distance, length(point - nearestOnSegment(outline[i], outline[(i + 1) % outline.size()], point)));
    return distance;
}

} // namespace

class LineMapTest : public QObject {
    Q_OBJECT

private slots:
    void thinCpwMatchesItsClosedForm()
    {
        for (const double gap : {0.03, 0.7, 30.0}) {
            const Line line = lineOf(LineKind::Cpw, 0.05, gap, 10);
            const double a = width / 2;
            const double b = a + line.gap;
            const double scale = pi / (2 * line.height);
            const LineMap map(line, MapKind::Thin);
            VERIFY_NEAR(map.vacuumCapacitance(), 4 * epsilon0 * overComplement(a / b), 1e-8);
            VERIFY_NEAR(substratePart(map), 2 * epsilon0 * overComplement(std::sinh(scale * a) / std::sinh(scale * b)),
                        1e-8);

            const LineMap backed(lineOf(LineKind::GroundedCpw, 0.05, gap, 10), MapKind::Thin);
            VERIFY_NEAR(substratePart(backed),
                        2 * epsilon0 * overComplement(std::tanh(scale * a) / std::tanh(scale * b)), 1e-8);
        }
    }

    void thinStripsMatchTheirClosedForm()
    {
        for (const double gap : {0.03, 0.7, 30.0}) {
            const Line line = lineOf(LineKind::CoplanarStrips, 0.05, gap, 10);
            const double a = line.gap / 2;
            const double b = a + width;
            const double scale = pi / (2 * line.height);
            const LineMap map(line, MapKind::Thin);
            VERIFY_NEAR(map.vacuumCapacitance(), epsilon0 / overComplement(a / b), 1e-8);
            VERIFY_NEAR(substratePart(map), epsilon0 / 2 / overComplement(std::tanh(scale * a) / std::tanh(scale * b)),
                        1e-8);
        }
    }

    void thinStriplineMatchesItsClosedForm()
    {
        const LineMap map(lineOf(LineKind::Stripline, 0.05, 0.8, 0.8), MapKind::Thin);
        VERIFY_NEAR(map.vacuumCapacitance(), 4 * epsilon0 * overComplement(std::tanh(pi / (4 * 0.8))), 1e-8);
        VERIFY_NEAR(map.capacitance(4).real(), 4 * map.vacuumCapacitance(), 1e-12);
    }

    void crowdingBeyondTheRangeOfADoubleIsHarmless()
    {
        // Between plates this close, the field is uniform but for a fringe of (2/π) ln 2 on each side of the substrate.
        const LineMap map(lineOf(LineKind::Microstrip, 0.002, 0, 1e-3), MapKind::Thick);
        VERIFY_NEAR(substratePart(map), epsilon0 * (1000 + 4 / pi * std::numbers::ln2), 1e-7);
    }

    void theThickMapTendsToTheThinOne()
    {
        for (const LineType& type : lineTypes()) {
            const Line line = lineOf(type.kind, 1e-7, 0.5, 2);
            VERIFY_NEAR(LineMap(line, MapKind::Thick).vacuumCapacitance(),
                        LineMap(line, MapKind::Thin).vacuumCapacitance(), 1e-5);
        }
    }

    void aVanishingGrooveBecomesAPlane()
    {
        Line line = lineOf(LineKind::VGrooveCpw, 0.05, 1, 2);
        const double plane = LineMap(lineOf(LineKind::GroundedCpw, 0.05, 1, 2), MapKind::Thick).vacuumCapacitance();
        for (const double depth : {1e-4, 1e-8, 0.0}) {
            line.grooveDistance = (1 - depth) * line.height;
            VERIFY_NEAR(LineMap(line, MapKind::Thick).vacuumCapacitance(), plane, 1e-7);
        }
    }

    void aColdStartConvergesAndAWarmOneAgrees()
    {
        for (const MapKind kind : {MapKind::Thick, MapKind::Thin}) {
            LineMap previous(lineOf(LineKind::Cpw, 0.05, 1, 1), kind);
            for (const Line& line : extremeLines()) {
                const LineMap cold(line, kind);
                previous = LineMap(line, kind, &previous);
                VERIFY_NEAR(previous.vacuumCapacitance(), cold.vacuumCapacitance(), 1e-7);
                VERIFY_NEAR(substratePart(previous), substratePart(cold), 1e-7);
                QVERIFY(substratePart(cold) <= cold.vacuumCapacitance() * (1 + 1e-12));
                const std::vector<double>& widths = cold.tubes().widths;
                VERIFY_NEAR(epsilon0 * std::reduce(widths.begin(), widths.end()), cold.vacuumCapacitance(), 1e-12);
            }
        }
    }

    void theTubesEndOnTheMetal()
    {
        for (const LineType& type : lineTypes()) {
            for (const MapKind kind : {MapKind::Thick, MapKind::Thin}) {
                Design design{lineOf(type.kind, 0.2, 0.5, 2)};
                design.line.topWidth = 0.8 * width;
                if (mapRefusal(design, kind))
                    design.line.topWidth = 0;
                const Section section = buildSection(design);
                const LineMap map(design.line, kind);
                for (const SurfacePoint& point : map.tubes().points) {
                    const double miss =
                        distanceToOutline(section.conductors.at(point.conductor).outline, point.position);
                    QVERIFY(miss < 1e-4 * width || point.position.x > 1e4 * width);
                }
            }
        }
    }

    void theTubesCoverTheStripsOutline()
    {
        const LineMap map(lineOf(LineKind::VGrooveCpw, 0.1, 2, 5), MapKind::Thick);
        double perimeter = 0;
        for (std::size_t i = 0; i < map.tubes().widths.size(); ++i)
            perimeter += map.tubes().widths[i] / map.tubes().scales[2 * i];
        VERIFY_NEAR(perimeter, 2 * 1.1 * width, 1e-4);
    }

    void aPolygonThatCannotCloseIsAnError()
    {
        // Square corners cannot give the last side its slant, which the chord insists on.
        const MapPolygon impossible{
            {{Point{0, 2}, 0.5}, {Point{1, 2}, 1.5}, {Point{1, 1}, 1.5}, {Point{0, 0}, 0.5}}, -0.5, {{0, 3}}};
        QVERIFY_THROWS_EXCEPTION(SolveError, mapPolygon(impossible));
    }

    void whatCannotBeMappedIsRefusedByName()
    {
        const auto reason = [](const Design& design, MapKind kind = MapKind::Thick) {
            return QString::fromStdString(mapRefusal(design, kind).value_or(""));
        };
        const Design plain{lineOf(LineKind::Microstrip, 0.1, 0, 1)};
        QVERIFY(reason(plain).isEmpty());
        Design design = plain;
        design.line.spacing = width;
        QVERIFY(reason(design).contains("pair"));
        design = plain;
        design.cover = Layer{1e-6, {}};
        QVERIFY(reason(design).contains("cover"));
        design = plain;
        design.layersBelow = {{1e-6, {}}};
        QVERIFY(reason(design).contains("layers"));
        design = plain;
        design.line.topWidth = 0.9 * width;
        QVERIFY(reason(design).isEmpty());
        QVERIFY(reason(design, MapKind::Thin).contains("sloping"));
        design.line.kind = LineKind::CoplanarStrips;
        QVERIFY(reason(design).contains("sloping"));
    }

    void narrowGroundsAreWarnedOf()
    {
        Line microstrip = lineOf(LineKind::Microstrip, 0.1, 0, 1);
        Line cpw = lineOf(LineKind::Cpw, 0.1, 1, 5);
        QVERIFY(!LineMap(microstrip, MapKind::Thick).warning());
        QVERIFY(!LineMap(cpw, MapKind::Thick).warning());
        microstrip.backWidth = 2 * width;
        cpw.groundWidth = width;
        QVERIFY(LineMap(microstrip, MapKind::Thick).warning());
        QVERIFY(LineMap(cpw, MapKind::Thick).warning());
    }
};

QTEST_APPLESS_MAIN(LineMapTest)
#include "line_map_test.moc"
