#include "base/error.h"
#include "editing/dimensions.h"
#include "editing/drive.h"
#include "editing/operations.h"
#include "editing/part_drag.h"
#include "editing/ready_made.h"
#include "formats/design_file.h"
#include "model/preset.h"
#include "solve/solver.h"
#include "support/near.h"

#include <algorithm>
#include <array>
#include <random>

using namespace lw;

namespace {

constexpr double um = 1e-6;
constexpr Snapping coarse{.pixel = 1 * um};

DesignDimension dimensionOf(const Design& design, const std::string& key, const std::optional<Part>& selected = {})
{
    for (const DesignDimension& dimension : dimensioningOf(design, selected).dimensions) {
        if (dimension.handle.key == key)
            return dimension;
    }
    throw std::runtime_error("no dimension " + key);
}

double gapBetween(const Design& design, std::size_t left, std::size_t right)
{
    const Trace& a = design.traces.at(left);
    const Trace& b = design.traces.at(right);
    return b.x - a.x - (a.width + b.width) / 2;
}

/// Traces 0 and 2, each 350 um wide, with 350 um between them.
Design twoPlainTraces()
{
    return withUsableDrive(duplicatePart(readyMadeSection("one_trace"), {PartKind::Trace, 0}).design);
}

Grab cornerNearest(const Design& design, Part shape, Point point)
{
    std::vector<Grab> grabs = grabsOf(design, shape, {});
    std::erase_if(grabs, [](const Grab& grab) { return grab.kind != GrabKind::Corner; });
    return std::ranges::min(grabs, {}, [point](const Grab& grab) { return length(grab.from - point); });
}

template <typename Operation>
QString refusalOf(const Operation& operation)
{
    try {
        validate(operation().design);
    } catch (const InputError& problem) {
        return QString::fromUtf8(problem.what());
    }
    return {};
}

} // namespace

class EditingTest : public QObject {
    Q_OBJECT

private slots:
    void aLargeBusStartsWithAMethodThatCanSolveIt()
    {
        QCOMPARE(readyMadeSection("bus").correction, Correction::FullWave);
        const double impedance =
            Solver().solveAt(readyMadeSection("bus", 16), std::array{1e9}).points.front().impedance.real();
        QVERIFY(std::abs(impedance - 50) < 5);
    }

    void everyVariableOfAReadyMadeSectionMovesSomething()
    {
        for (const ReadyMade& entry : readyMadeSections()) {
            const Design design = withoutPreset(readyMadeSection(entry.id));
            for (const Variable& variable : design.variables) {
                const Design moved = withValue(design, "variables." + variable.name, variable.value * 1.05 + 1e-7);
                QVERIFY2(isBuildable(moved) && buildSection(moved) != buildSection(design),
                         (std::string(entry.id) + ' ' + variable.name).c_str());
            }
        }
    }

    void theBusHasEqualGaps()
    {
        for (const int count : {2, 7, 32}) {
            const Design bus = withValue(readyMadeSection("bus", count), "variables.s", 77 * um);
            QCOMPARE(std::ssize(bus.nets()), count);
            for (std::size_t i = 1; i < bus.nets().size(); ++i)
                VERIFY_NEAR(gapBetween(bus, i - 1, i), 77 * um, 1e-9);
        }
    }

    void anEdgeMovesAloneAndSnaps()
    {
        const Design start = twoPlainTraces();
        PartDrag drag(start, grabsOf(start, {PartKind::Trace, 0}, {}).front(), {1, 0}, false);
        drag.moveBy({50.3 * um, 0}, coarse);
        const Interval span = boundsOf(drag.design(), {PartKind::Trace, 0}).x;
        VERIFY_NEAR(span.low, -175 * um, 1e-9);
        VERIFY_NEAR(span.high, 225 * um, 1e-9);
        // To the centre line.
        drag.moveBy({-172 * um, 0}, coarse);
        VERIFY_NEAR(drag.design().traces[0].width, 175 * um, 1e-9);
        QCOMPARE(drag.guides().size(), 1U);
        drag.moveBy({-172 * um, 0}, {.pixel = 1 * um, .toEdges = false});
        VERIFY_NEAR(drag.design().traces[0].width, 178 * um, 1e-9);
    }

    void aDragStopsShortOfAnotherNetAndNamesIt()
    {
        const Design start = twoPlainTraces();
        PartDrag drag(start, bodyGrab(start, {PartKind::Trace, 0}), {1, 0}, false);
        drag.moveBy({500 * um, 0}, coarse);
        QVERIFY(gapBetween(drag.design(), 0, 2) > 0);
        QVERIFY(gapBetween(drag.design(), 0, 2) < 2.1 * um);
        QVERIFY2(drag.obstacle().find("s2") != std::string::npos, drag.obstacle().c_str());
    }

    void aDragMovesTheVariableBehindAFormula()
    {
        const Design start = withoutPreset(readyMadeSection("offset_groove"));
        const Grab apex = cornerNearest(start, {PartKind::Shape, 0}, {10 * um, -19 * um});
        PartDrag down(start, apex, {0, -1}, false);
        down.moveBy({0.4 * um, -7 * um}, {.pixel = 0.1 * um});
        QCOMPARE(down.design(), withValue(start, "variables.groove_distance", 27e-6));
        PartDrag aside(start, apex, {1, 0}, false);
        aside.moveBy({-14 * um, 0}, {.pixel = 0.1 * um});
        QCOMPARE(aside.design(), withValue(start, "variables.groove_offset", -4e-6));
        PartDrag detached(start, apex, {0, 1}, true);
        detached.moveBy({0, 5 * um}, {.pixel = 0.1 * um});
        QCOMPARE(valueOf(detached.design(), "variables.groove_distance"), 20e-6);
        QVERIFY(!lostFormulas(start, detached.design()).empty());
    }

    void aTypedGapPushesWhatLiesBeyondIt()
    {
        const Design start = duplicatePart(twoPlainTraces(), {PartKind::Trace, 2}).design;
        const ValueSetter setter(start, dimensionOf(start, "gap.0.2").drawn);
        const Design moved = setter.applied(setter.settingFor(100 * um));
        VERIFY_NEAR(gapBetween(moved, 0, 2), 100 * um, 1e-9);
        VERIFY_NEAR(gapBetween(moved, 2, 3), gapBetween(start, 2, 3), 1e-9);
    }

    void aGapBecomesAVariable()
    {
        Design design = addVariable(addVariable(twoPlainTraces(), "w", 200 * um).design, "s", 90 * um).design;
        for (const char* key : {"traces.0.width", "traces.2.width"})
            design = withFormula(design, drawnValueOf(key), "w").design;
        design = withFormula(design, dimensionOf(design, "gap.0.2").drawn, "s").design;
        QCOMPARE(formulaAt(design, "traces.2.x"), "w + s");
        QCOMPARE(dimensionOf(design, "gap.0.2").parameter.key, "variables.s");
        design = withValue(withValue(design, "variables.w", 310 * um), "variables.s", 40 * um);
        VERIFY_NEAR(gapBetween(design, 0, 2), 40 * um, 1e-9);
    }

    void formulasStayWithTheirParts()
    {
        const Design start = readyMadeSection("two_pairs");
        Design design = removePart(start, {PartKind::Trace, 1}).design;
        design = addLayer(design, {}, false, true).design;
        design = withValue(withValue(design, "variables.separation", 1000 * um), "variables.h", 90 * um);
        QVERIFY(isBuildable(withUsableDrive(design)));
        VERIFY_NEAR(design.traces[1].x, 575 * um, 1e-9);
        VERIFY_NEAR(design.stack[2].thickness, 90 * um, 1e-9);
    }

    void shapesStayInTheirLayerAsOthersComeAndGo()
    {
        const Design start = withoutPreset(readyMadeSection("offset_groove"));
        const auto apexDepth = [](const Design& design, std::size_t wafer) {
            return levelsOf(design, wafer).high - boundsOf(design, {PartKind::Shape, 0}).y.high;
        };
        for (const std::size_t place : {0U, 1U}) {
            Design design =
                withLayerAt(start, {.name = "oxide", .thickness = 3 * um, .dielectric = Dielectric()}, place).design;
            VERIFY_NEAR(apexDepth(design, 2), 20 * um, 1e-9);
            design =
                removePart(withValue(design, "variables.groove_distance", 30 * um), {PartKind::Layer, place}).design;
            VERIFY_NEAR(apexDepth(design, 1), 30 * um, 1e-9);
            VERIFY_NEAR(boundsOf(design, {PartKind::Shape, 0}).y.low, -101 * um, 1e-9);
        }
    }

    void variablesAreRenamedAndDeletedWithoutMovingAnything()
    {
        const Design start = readyMadeSection("two_pairs");
        // "s" is also the first letter of "separation".
        const Design renamed = withVariableNamed(start, "s", "space").design;
        QCOMPARE(formulaAt(renamed, "traces.3.x"), "separation / 2 + space + 1.5 * w");
        const Design fewer = withoutVariable(start, "w").design;
        QVERIFY(isBuildable(fewer));
        QVERIFY(formulaAt(fewer, "traces.0.width").empty());
        QCOMPARE(fewer.traces, start.traces);
        VERIFY_NEAR(gapBetween(withValue(fewer, "variables.s", 50 * um), 2, 3), 50 * um, 1e-9);
    }

    void theDriveFollowsARenamedNet()
    {
        const Design pair = readyMadeSection("broadside_pair");
        QCOMPARE(renamePart(pair, {PartKind::Trace, 1}, " clk ").design.drive, (std::vector<std::string>{"p", "clk"}));
        QCOMPARE(withUsableDrive(renamePart(pair, {PartKind::Trace, 0}, "ground").design).drive,
                 std::vector<std::string>{"n"});
    }

    void refusalsNameThePart()
    {
        const Design pairs = readyMadeSection("two_pairs");
        QVERIFY(refusalOf([&] { return renamePart(pairs, {PartKind::Layer, 0}, "plane"); }).contains("plane"));
        QVERIFY(refusalOf([&] { return movePart(pairs, {PartKind::Trace, 0}, 1); }).contains("prepreg"));
        QVERIFY(refusalOf([&] { return movePart(pairs, {PartKind::Trace, 0}, 2); }).contains("a_p"));
        QVERIFY(refusalOf([&] { return addVariable(pairs, "2x", 1e-3); }).contains("2x"));
        QVERIFY(
            refusalOf([&] { return withFormula(pairs, drawnValueOf("variables.w"), "w + s"); }).contains("circular"));
        QVERIFY(
            refusalOf([&] { return withFormula(pairs, dimensionOf(pairs, "gap.0.1").drawn, "nil"); }).contains("nil"));
    }

    void aBareStackBecomesAStriplineInTwoSteps()
    {
        Design stack = readyMadeSection("coplanar_stripline");
        while (!stack.vias.empty())
            stack = removePart(stack, {PartKind::Via, 0}).design;
        while (!stack.traces.empty())
            stack = removePart(stack, {PartKind::Trace, 0}).design;
        QVERIFY(isBuildable(stack));
        const Design line = addReturnPlanes(addTrace(stack, {Part{PartKind::Layer, 2}}).design).design;
        QCOMPARE(line.traces, (std::vector<Trace>{
                                  {"signal", "s1", 0, 250e-6}, {"top plane", "ground"}, {"bottom plane", "ground"}}));
    }

    /// Whatever is accepted can be drawn, saved and opened again, and whatever is not is an InputError.
    void randomEditsKeepASectionWhole()
    {
        std::mt19937 random(7);
        int accepted = 0;
        for (const ReadyMade& entry : readyMadeSections()) {
            Design design = withoutPreset(readyMadeSection(entry.id));
            for (int i = 0; i < 25 && !partsOf(design).empty(); ++i) {
                const std::vector<Part> parts = partsOf(design);
                const Part part = parts[random() % parts.size()];
                const bool first = random() % 2 == 0;
                const bool second = random() % 2 == 0;
                const std::vector<std::function<Edited()>> edits = {
                    [&] { return addTrace(design, {part}); },
                    [&] { return addSideGrounds(design, {part}); },
                    [&] { return addPlane(design, {part}); },
                    [&] { return addLayer(design, {part}, first, second); },
                    [&] { return addShape(design, {part}, first, second); },
                    [&] { return addVias(design, {part}); },
                    [&] { return addCover(design, first); },
                    [&] { return duplicatePart(design, part); },
                    [&] { return removePart(design, part); },
                    [&] {
                        return part.kind == PartKind::Trace ? cutSlot(design, part) : withoutFormulas(design, part);
                    },
                    [&] {
                        const double size = sizeOf(frameOfParts(design).x);
                        const std::vector<Grab> grabs = grabsOf(design, part, {-size, size});
                        const Point travel = 0.2 * size * Point{first ? 1 : -0.5, second ? 0.7 : -0.7};
                        PartDrag drag(design, grabs.empty() ? bodyGrab(design, part) : grabs[random() % grabs.size()],
                                      travel, false);
                        drag.moveBy(travel, {.pixel = size / 500});
                        return Edited{drag.design()};
                    }};
                try {
                    const Design edited = withUsableDrive(edits[random() % edits.size()]().design);
                    validate(edited);
                    design = edited;
                } catch (const InputError& problem) {
                    // A formula that has lost its place is a fault of the edit, not of the user.
                    QVERIFY2(!QString::fromUtf8(problem.what()).contains("formula"), problem.what());
                    continue;
                }
                ++accepted;
                for (const DesignDimension& dimension :
                     dimensioningOf(design, partWithKey(design, part.key())).dimensions)
                    QVERIFY(std::isfinite(dimension.value));
                QCOMPARE(parseDesign(formatDesign(design), MaterialLibrary::builtIn()), design);
            }
        }
        QVERIFY2(accepted > 150, qPrintable(QString::number(accepted)));
    }
};

QTEST_APPLESS_MAIN(EditingTest)
#include "editing_test.moc"
