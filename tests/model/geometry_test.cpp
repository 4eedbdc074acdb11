#include "base/error.h"
#include "model/parameters.h"
#include "presets/line_type.h"
#include "support/near.h"
#include "support/sample_lines.h"
#include "support/solved_sections.h"

#include <QTest>

#include <limits>

using namespace lw;

namespace {

std::string faultyField(const Design& design)
{
    try {
        validate(design);
    } catch (const InputError& error) {
        return error.field();
    }
    return {};
}

} // namespace

class GeometryTest : public QObject {
    Q_OBJECT

private slots:
    void whatCannotBeBuiltIsNamed()
    {
        const LineDesign groove = samples::grooveCpw();
        QCOMPARE(faultyField(groove), "");
        const std::vector<std::pair<std::string, double>> faults{
            {"line.gap", -1e-6},           {"line.width", 1e30},
            {"line.back_width", 50e-6},    {"line.thickness", std::numeric_limits<double>::quiet_NaN()},
            {"line.groove_angle", pi / 2}, {"line.groove_distance", 101e-6},
            {"metal.conductivity", 0},     {"substrate.permittivity", 0.5}};
        for (const auto& [key, value] : faults)
            QCOMPARE(faultyField(withValue(groove, key, value)), key);

        LineDesign layered = groove;
        layered.layersBelow = {{60e-6, {}}, {60e-6, {}}};
        QCOMPARE(faultyField(layered), "layers_below");
    }

    void aRangeEndsWhereBuildingDoes()
    {
        const LineDesign groove = samples::grooveCpw();
        VERIFY_NEAR(buildableRange(groove, "groove_distance").high, 100e-6, 1e-12);
        VERIFY_NEAR(buildableRange(groove, "back_width").low, 160e-6 / std::tan(groove.line.grooveAngle), 1e-5);
    }

    void everyTypeBecomesEveryOther()
    {
        for (const LineType& from : lineTypes()) {
            for (const LineType& to : lineTypes()) {
                const LineDesign design = withLineType(withLineType(samples::boardPair(), from), to);
                QCOMPARE(design.line.type, &to);
                QCOMPARE(faultyField(design), "");
            }
        }
    }

    void theGroovesLiningHasItsThickness()
    {
        // A mitred band's area is its thickness times the length of its middle line. Here one mitre adds to that
        // length what the other takes away.
        const Line line = samples::grooveCpw().line;
        const double depth = line.height - line.grooveDistance;
        const double angle = line.grooveAngle;
        const double face = depth / std::sin(angle) + line.backWidth / 2 - depth / std::tan(angle);
        const double middle = face + line.backThickness * (std::tan(angle / 2) - std::tan(angle) / 2);
        const Conductor back = solvedSection(samples::grooveCpw()).conductors.back();
        QCOMPARE(back.role, Role::BackMetal);
        VERIFY_NEAR(area(back.outline), middle * line.backThickness, 1e-9);
    }

    void slabsTileTheMetalAllTheWayToNoGroove()
    {
        for (const double distance : {0.1e-6, 20e-6, 98e-6, 99.5e-6, 99.999e-6, 100e-6}) {
            for (const Conductor& conductor :
                 solvedSection(withValue(samples::grooveCpw(), "groove_distance", distance)).conductors) {
                double sum = 0;
                for (const Slab& slab : conductor.slabs)
                    sum += area(slab);
                VERIFY_NEAR(sum, area(conductor.outline), 1e-9);
            }
        }
    }

    void slopingWallsAreMeasuredAtTheFoot()
    {
        const Section section = solvedSection(withValue(samples::boardPair(), "top_width", 220e-6), PairMode::Odd);
        QCOMPARE(section.symmetry, Symmetry::Odd);
        const Polygon& strip = section.conductors.front().outline;
        VERIFY_NEAR(area(strip), 235e-6 * 35e-6, 1e-12);
        VERIFY_NEAR(std::ranges::min(strip, {}, &Point::x).x, 75e-6, 1e-12);
    }
};

QTEST_APPLESS_MAIN(GeometryTest)
#include "geometry_test.moc"
