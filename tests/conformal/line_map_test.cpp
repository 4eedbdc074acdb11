#include "base/error.h"
#include "conformal/line_map.h"
#include "conformal/polygon_map.h"
#include "presets/line_type.h"
#include "support/near.h"
#include "support/solved_sections.h"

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
LineDesign designOf(std::string_view typeName, double thickness, double gap, double height)
{
    const LineType& type = lineTypeNamed(typeName);
    Line line{&type, width, thickness * width};
    line.gap = type.takes(&Line::gap) ? gap * width : 0;
    line.height = type.hasTwinBelow() ? 0 : height * width;
    line.groundWidth = type.hasSideGrounds() ? 1e4 * width : 0;
    line.heightAbove = type.hasTopPlane() ? gap * width : 0;
    line.grooveDistance = type.hasGroove() ? line.height / 2 : 0;
    line.grooveAngle = type.hasGroove() ? 54.74 * degree : 0;
    line.backThickness = type.hasBackPlane() ? line.thickness : 0;
    line.backWidth = type.hasBackPlane() ? 2e4 * width : 0;
    return {line};
}

PlainLine sized(std::string_view typeName, double thickness, double gap, double height)
{
    return plainLineOf(designOf(typeName, thickness, gap, height));
}

/// Empty if the map can represent the design.
QString unmappedFeature(const Design& design, MapKind kind = MapKind::Thick)
{
    Section section = solvedSection(design);
    const std::optional<PlainLine> line = arrangeAsPlainLine(section);
    const std::optional<Feature> feature = featuresOf(section, line).firstBeyond(mapFeatures(kind));
    return feature ? QString::fromStdString(describe(*feature)) : QString();
}

constexpr std::array mappedTypes{
    "cpw",      "grounded_cpw", "vgroove_cpw", "microstrip", "vgroove_microstrip", "coplanar_strips", "parallel_plates",
    "stripline"};

/// Every corner of the stated ranges, and their middle.
std::vector<PlainLine> extremeLines()
{
    std::vector<PlainLine> lines;
    for (const char* type : mappedTypes) {
        for (const double thickness : {0.002, 0.05, 1.0}) {
            for (const double gap : {0.03, 1.0, 30.0}) {
                for (const double height : {0.03, 1.0, 50.0})
                    lines.push_back(sized(type, thickness, gap, height));
            }
        }
    }
    const std::vector<PlainLine> plain = lines;
    for (PlainLine line : plain) {
        if (!line.hasGroove())
            continue;
        for (const double angle : {1.0, 20.0, 89.0}) {
            for (const double distance : {1e-3, 0.1, 1 - 1e-7}) {
                line.grooveAngle = angle * degree;
                line.grooveDistance = distance * line.height;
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
            const PlainLine line = sized("cpw", 0.05, gap, 10);
            const double a = width / 2;
            const double b = a + line.gap;
            const double scale = pi / (2 * line.height);
            const LineMap map(line, MapKind::Thin);
            VERIFY_NEAR(map.vacuumCapacitance(), 4 * epsilon0 * overComplement(a / b), 1e-8);
            VERIFY_NEAR(substratePart(map), 2 * epsilon0 * overComplement(std::sinh(scale * a) / std::sinh(scale * b)),
                        1e-8);

            const LineMap backed(sized("grounded_cpw", 0.05, gap, 10), MapKind::Thin);
            VERIFY_NEAR(substratePart(backed),
                        2 * epsilon0 * overComplement(std::tanh(scale * a) / std::tanh(scale * b)), 1e-8);
        }
    }

    void thinStripsMatchTheirClosedForm()
    {
        for (const double gap : {0.03, 0.7, 30.0}) {
            const PlainLine line = sized("coplanar_strips", 0.05, gap, 10);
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
        const LineMap map(sized("stripline", 0.05, 0.8, 0.8), MapKind::Thin);
        VERIFY_NEAR(map.vacuumCapacitance(), 4 * epsilon0 * overComplement(std::tanh(pi / (4 * 0.8))), 1e-8);
        VERIFY_NEAR(map.capacitance(4).real(), 4 * map.vacuumCapacitance(), 1e-12);
    }

    void crowdingBeyondTheRangeOfADoubleIsHarmless()
    {
        // Between plates this close, the field is uniform but for a fringe of (2/π) ln 2 on each side of the substrate.
        const LineMap map(sized("microstrip", 0.002, 0, 1e-3), MapKind::Thick);
        VERIFY_NEAR(substratePart(map), epsilon0 * (1000 + 4 / pi * std::numbers::ln2), 1e-7);
    }

    void theThickMapTendsToTheThinOne()
    {
        for (const char* type : mappedTypes) {
            PlainLine line = sized(type, 0.05, 0.5, 2);
            line.thickness = 1e-7 * width;
            VERIFY_NEAR(LineMap(line, MapKind::Thick).vacuumCapacitance(),
                        LineMap(line, MapKind::Thin).vacuumCapacitance(), 1e-5);
        }
    }

    void aVanishingGrooveBecomesAPlane()
    {
        LineDesign design = designOf("vgroove_cpw", 0.05, 1, 2);
        const double plane = LineMap(sized("grounded_cpw", 0.05, 1, 2), MapKind::Thick).vacuumCapacitance();
        for (const double depth : {1e-4, 1e-8, 0.0}) {
            design.line.grooveDistance = (1 - depth) * design.line.height;
            VERIFY_NEAR(LineMap(plainLineOf(design), MapKind::Thick).vacuumCapacitance(), plane, 1e-7);
        }
    }

    void aColdStartConvergesAndAWarmOneAgrees()
    {
        for (const MapKind kind : {MapKind::Thick, MapKind::Thin}) {
            LineMap previous(sized("cpw", 0.05, 1, 1), kind);
            for (const PlainLine& line : extremeLines()) {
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
        for (const char* type : mappedTypes) {
            for (const MapKind kind : {MapKind::Thick, MapKind::Thin}) {
                LineDesign design = designOf(type, 0.2, 0.5, 2);
                design.line.topWidth = 0.8 * width;
                if (!unmappedFeature(design, kind).isEmpty())
                    design.line.topWidth = 0;
                const Section section = solvedSection(design);
                const LineMap map(plainLineOf(design), kind);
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
        const LineMap map(sized("vgroove_cpw", 0.1, 2, 5), MapKind::Thick);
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
        const LineDesign plain = designOf("microstrip", 0.1, 0, 1);
        QVERIFY(unmappedFeature(plain).isEmpty());
        LineDesign design = plain;
        design.line.spacing = width;
        QVERIFY(unmappedFeature(design).contains("pair"));
        design = plain;
        design.cover = Layer{1e-6, {}};
        QVERIFY(unmappedFeature(design).contains("cover"));
        design = plain;
        design.layersBelow = {{1e-6, {.permittivity = 2}}};
        QVERIFY(unmappedFeature(design).contains("layers"));
        design = plain;
        design.line.topWidth = 0.9 * width;
        QVERIFY(unmappedFeature(design).isEmpty());
        QVERIFY(unmappedFeature(design, MapKind::Thin).contains("sloping"));
        design = withLineType(design, lineTypeNamed("coplanar_strips"));
        QVERIFY(unmappedFeature(design).contains("sloping"));
    }

    void narrowGroundsAreWarnedOf()
    {
        PlainLine microstrip = sized("microstrip", 0.1, 0, 1);
        PlainLine cpw = sized("cpw", 0.1, 1, 5);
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
