#include "editing/dimensions.h"
#include "editing/line_edits.h"
#include "editing/operations.h"
#include "formats/design_file.h"
#include "formats/document_file.h"
#include "model/preset.h"
#include "support/near.h"
#include "support/sample_lines.h"

#include <algorithm>

using namespace lw;

namespace {

constexpr double um = 1e-6;

/// Every dimension differs from the others, and none is left to follow.
LineDesign busyGroove()
{
    LineDesign line = samples::grooveCpw();
    line.line.grooveDistance = 31 * um;
    line.line.grooveOffset = -7 * um;
    line.line.grooveFlat = 12 * um;
    line.line.trench = 5 * um;
    line.line.backThickness = 2 * um;
    line.line.viaOffset = 60 * um;
    line.layersBelow = {{3 * um, {.permittivity = 3.9}}};
    return line;
}

DesignDimension dimensionNamed(const Design& design, const std::string& name)
{
    for (const DesignDimension& dimension : dimensioningOf(design).dimensions) {
        if (dimension.parameter.key == table::canonicalKey(design, name))
            return dimension;
    }
    throw std::runtime_error("no dimension " + name);
}

/// What the arrow spans.
double drawnSize(const Handle& handle)
{
    const Point span = handle.to - handle.from;
    if (handle.measure == Measure::Angle)
        return std::atan2(-handle.wall.y, std::abs(handle.wall.x));
    return handle.measure == Measure::Horizontal ? std::abs(span.x) : length(span);
}

} // namespace

class LineEditsTest : public QObject {
    Q_OBJECT

private slots:
    void aLinesDimensionsOutliveItsPreset()
    {
        const Design line = busyGroove();
        const Design open = withoutPreset(line);
        for (const Design& design :
             {open, addShape(open, {}, true, true).design, addLayer(open, {}, false, true).design}) {
            for (const Handle& handle : line.preset->drafting(line).handles) {
                const Parameter own = parameter(line, handle.key);
                if (!own.named)
                    continue;
                const DesignDimension found = dimensionNamed(design, handle.key);
                QCOMPARE(found.parameter.label, own.label);
                QCOMPARE(found.handle.measure, handle.measure);
                VERIFY_NEAR(drawnSize(found.handle), std::abs(valueOf(line, handle.key)), 1e-7);
                const ValueSetter setter(design, found.drawn);
                QCOMPARE(setter.applied(setter.settingFor(1.1 * found.value)),
                         withValue(design, handle.key, 1.1 * found.value));
            }
        }
    }

    void aHandleMovesAsItsMetalDoes()
    {
        // A pair's strips grow outward, and their spacing to both sides.
        const Design pair = withoutPreset(samples::boardPair());
        const Handle width = dimensionNamed(pair, "width").handle;
        VERIFY_NEAR(std::abs(width.to.x), 325 * um, 1e-9);
        VERIFY_NEAR(width.motion.x, std::copysign(1, width.to.x), 1e-6);
        VERIFY_NEAR(dimensionNamed(pair, "spacing").handle.motion.x, 0.5, 1e-6);
    }

    void aFileThatAnEarlierReleaseConvertedHasItsDimensions()
    {
        const Design design =
            readDocument(LINEWRIGHT_SOURCE_DIR "/tests/data/window/converted_by_format_2.json").design;
        for (const auto& [name, label, size] : {std::tuple("width", "Width", 20),
                                                {"gap", "Gap", 40},
                                                {"thickness", "Thickness", 1},
                                                {"height", "Height", 100},
                                                {"groove_distance", "Groove distance", 20},
                                                {"back_thickness", "Back thickness", 1}}) {
            const DesignDimension found = dimensionNamed(design, name);
            QCOMPARE(found.parameter.label, label);
            VERIFY_NEAR(drawnSize(found.handle), size * um, 1e-7);
        }
    }

    void anAngleOfTheUsersOwnShapeIsFound()
    {
        const Design design = parseDesign(R"json({"format": 3, "variables": {"slope": "60 deg", "etch": "4 um"},
            "stack": [{"name": "top", "thickness": "1 um", "metal": "gold"},
                      {"name": "wafer", "thickness": "50 um", "dielectric": "silicon"}],
            "traces": [{"layer": "top", "net": "s", "width": "10 um"}],
            "shapes": [{"dielectric": "air", "points": [["6 um", "0 um"], ["20 um", "0 um"],
                        ["20 um - etch / tan(slope)", "-etch"], ["6 um", "-etch"]]}]})json");
        const Handle slope = dimensionNamed(design, "slope").handle;
        QCOMPARE(slope.from, (Point{20e-6, 0}));
        VERIFY_NEAR(slope.wall.x, -4 * um / std::sqrt(3.0), 1e-9);
        VERIFY_NEAR(dimensionNamed(design, "etch").handle.to.y, -4 * um, 1e-9);

        const Design fewer = withoutVariable(design, "slope").design;
        QVERIFY(isBuildable(fewer));
        VERIFY_NEAR(withValue(fewer, "etch", 8 * um).shapes[0].points[2].x, (20 - 8 / std::sqrt(3.0)) * um, 1e-9);
    }

    void everyLineComesBackOnceItsPartHasGone()
    {
        for (const LineType& type : lineTypes()) {
            const Design line = withLineType(samples::boardMicrostrip(), type);
            const Edited added = addShape(withoutPreset(line), {}, false, true);
            QVERIFY2(!asLineIfItFits(added.design, line).preset, type.name.data());
            QVERIFY2(asLineIfItFits(removePart(added.design, added.selected.value()).design, line) == line,
                     type.name.data());
        }
    }

    void aLineStaysOneThroughEditsThatItCanHold()
    {
        const Design line = samples::grooveCpw();
        const auto edited = [&](const char* key, double value) {
            return asLineIfItFits(withNumber(withoutPreset(line), key, value).design, line);
        };
        QCOMPARE(edited("traces.0.width", 25 * um), withValue(line, "width", 25 * um));
        QCOMPARE(edited("stack.1.dielectric.permittivity", 9.8), withValue(line, "substrate.permittivity", 9.8));
        // One ground alone is no longer what the line draws.
        QVERIFY(!edited("traces.1.width", 150 * um).preset);
    }

    void aWidePlaneStaysWideAsTheLayersChange()
    {
        LineDesign masked = samples::boardMicrostrip();
        masked.line.backWidth = 0;
        masked.cover = Layer{20 * um, {.permittivity = 8}};
        const Design open = withoutPreset(masked);
        QCOMPARE(asLineIfItFits(withValue(open, "height", 90 * um), masked), withValue(masked, "height", 90 * um));
        QCOMPARE(asLineIfItFits(withValue(open, "stack.1.dielectric.permittivity", 2.2), masked),
                 withValue(masked, "substrate.permittivity", 2.2));
        QVERIFY(!asLineIfItFits(withFormula(open, drawnValueOf("variables.back_width"), "9 * width").design, masked)
                     .preset);
    }

    void anExtraDimensionStartsAtASizeThatCanBeBuilt()
    {
        int offered = 0;
        for (const LineType& type : lineTypes()) {
            const Design line = withLineType(samples::grooveCpw(), type);
            for (const table::Row* extra : extraDimensions()) {
                if (!takesDimension(line, *extra))
                    continue;
                ++offered;
                const Design with = withExtraDimension(line, *extra, um);
                QVERIFY(isBuildable(with));
                VERIFY_NEAR(drawnSize(dimensionNamed(with, std::string(extra->name)).handle), 10 * um, 1e-9);
            }
        }
        QVERIFY(offered >= 8);
    }

    void aPlaneUnderABareSubstrateBringsItsLayer()
    {
        const Design backed = addPlane(withoutPreset(samples::dopedSiliconCpw()), {}).design;
        QVERIFY(isBuildable(backed));
        const Bounds plane = boundsOf(backed, {PartKind::Trace, 3});
        QVERIFY(plane.isWide());
        VERIFY_NEAR(plane.y.high, -300 * um, 1e-9);
    }

    void theCoverFollowsItsLayer()
    {
        LineDesign line = samples::boardMicrostrip();
        line.cover = Layer{20 * um, {.permittivity = 3.5}};
        line.layersAbove = {{100 * um, {.permittivity = 3}}};
        const Design buried = withoutPreset(line);
        QCOMPARE(buried.coatedLayer, "top");
        const Part top{PartKind::Layer, 1};
        VERIFY_NEAR(boundsOf(buried, {PartKind::Cover}).y.low, -35 * um, 1e-9);
        QCOMPARE(renamePart(buried, top, "signal").design.coatedLayer, "signal");
        QCOMPARE(boundsOf(movePart(buried, top, 0).design, {PartKind::Cover}).y.low, 0.0);
        const Edited removed = removePart(buried, top);
        QVERIFY(isBuildable(removed.design) && removed.note.find("cover") != std::string::npos);
    }
};

QTEST_APPLESS_MAIN(LineEditsTest)
#include "line_edits_test.moc"
