#include "support/near.h"
#include "support/reference_table.h"

#include <linewright/analysis/sweep.h>
#include <linewright/io/design_file.h>
#include <linewright/io/document_file.h>
#include <linewright/model/error.h>
#include <linewright/model/line_type.h>
#include <linewright/model/parameters.h>
#include <linewright/model/section.h>

#include <QTemporaryDir>
#include <QTest>

#include <algorithm>
#include <fstream>
#include <limits>

// What the frozen releases cannot check: format 3 through their headers, and the layer between those and the core.
using namespace linewright;

namespace {

/// A V-groove CPW, with more keys of its line and of the file.
std::string grooveFile(const std::string& ofLine, const std::string& ofFile = {})
{
    return R"({"format": 3, "metal": {"conductivity": "5.8e7 S/m"}, "substrate": {"permittivity": 11.7}, )" + ofFile +
           R"("line": {"type": "vgroove_cpw", "width": "20 um", "thickness": "1 um", "gap": "40 um", )" + ofLine +
           R"("height": "100 um", "groove_distance": "20 um", "groove_angle": "45 deg", "back_width": "600 um"}})";
}

/// A trace over a plane, with more keys of the trace's layer and of the file.
std::string traceFile(const std::string& ofLayer, const std::string& ofFile = {})
{
    return R"({"format": 3, )" + ofFile + R"("stack": [
        {"name": "lid", "thickness": "50 um", "dielectric": {"permittivity": 2}},
        {"name": "top", )" +
           ofLayer + R"("thickness": "35 um", "metal": {"conductivity": "5.8e7 S/m"}},
        {"name": "core", "thickness": "100 um", "dielectric": {"permittivity": 4}},
        {"name": "plane", "thickness": "35 um", "metal": {"conductivity": "5.8e7 S/m"}}],
        "traces": [{"layer": "top", "net": "a", "width": "200 um"}, {"layer": "plane", "net": "ground"}]})";
}

const std::string fills = R"("fills": [{"thickness": "10 um", "permittivity": 3}], )";

InputError refusalOf(const std::function<void()>& action)
{
    try {
        action();
    } catch (const InputError& error) {
        return error;
    }
    return {"nothing", "It was not refused."};
}

/// The permittivity at a point, which is zero in metal.
double permittivityIn(const Section& section, Point point)
{
    const auto holds = [point](const Polygon& polygon) { return contains(polygon, point); };
    if (std::ranges::any_of(section.conductors, holds, &Conductor::outline))
        return 0;
    for (const Region& region : section.regions) {
        if (std::ranges::any_of(region.polygons, holds))
            return region.material.permittivity;
    }
    return 1;
}

struct OwnError : SolveError {
    using SolveError::SolveError;
};

} // namespace

class ReleasedHeadersTest : public QObject {
    Q_OBJECT

private slots:
    void newLinesComeAsFreeSectionsThatMeetTheirTables()
    {
        const std::vector<lw::MatrixTable> tables = lw::matrixTables("drawn");
        QVERIFY(tables.size() >= 3);
        for (const lw::MatrixTable& table : tables) {
            const Design design = readDesign(table.design);
            QVERIFY2(design.free, table.name.c_str());
            QVERIFY(parseDesign(formatDesign(design)) == design);
            for (const LinePoint& point : Solver().solveAt(design, table.frequencies()).points) {
                const lw::ReferenceRow& row = table.entry(point.frequency, "strip", "strip");
                VERIFY_NEAR(point.resistance, row.resistance, 0.005);
                VERIFY_NEAR(point.inductance, row.inductance, 0.005);
                VERIFY_NEAR(point.capacitance, row.capacitance, 0.005);
            }
        }
    }

    void aLineThatUsesNothingNewStaysALine()
    {
        const Design design = parseDesign(grooveFile(R"("trench": "0 um", )"));
        QVERIFY(!design.free && design.line.kind == LineKind::VGrooveCpw && design.line.gap == 40e-6);
        QCOMPARE(lineTypes().size(), 8U);
        QCOMPARE(refusalOf([] { lineTypeNamed("grounded_coplanar_strips"); }).field(), "line.type");
        for (const Parameter& each : parameters(design))
            QVERIFY2(!withValue(design, each.key, each.limits.high).free, each.key.c_str());
    }

    void dimensionsGoOnMovingTheirParts()
    {
        const Design design = parseDesign(grooveFile(R"("groove_offset": "30 um", "trench": "5 um", )"));
        QCOMPARE(valueOf(design, "line.groove_offset"), 30e-6);
        QCOMPARE(refusalOf([&] { valueOf(design, "groove_angle"); }).field(), "groove_angle");

        // At 45° the wall lies as far from the apex as it is below it.
        const Section moved = buildSection(withValue(withValue(design, "groove_distance", 50e-6), "trench", 9e-6));
        QCOMPARE(permittivityIn(moved, {60.5e-6, -80e-6}), 11.7);
        QCOMPARE(permittivityIn(moved, {59.5e-6, -80e-6}), 0.0);
        QCOMPARE(permittivityIn(moved, {58e-6, -80e-6}), 1.0);
        QCOMPARE(permittivityIn(moved, {-30e-6, -8.9e-6}), 1.0);
        QCOMPARE(permittivityIn(moved, {-30e-6, -9.1e-6}), 11.7);
    }

    void aSettingMayAddWhatIsNew()
    {
        const Design line = parseDesign(grooveFile({}));
        QVERIFY(applySettings(line, std::vector<std::string>{"trench=5um"}) ==
                parseDesign(grooveFile(R"("trench": "5 um", )")));
        QCOMPARE(refusalOf([&] { withValue(line, "trench", 1e-3); }).field(), "line.trench");
    }

    void anglesAreWrittenIntoFormulas()
    {
        const Design design = parseDesign(traceFile(R"x("undercut": "tilt_2 * tan(tilt) - tilt_2 * sin(-tilt)", )x",
                                                    R"("variables": {"tilt": "30 deg", "tilt_2": "10 um"}, )"));
        QVERIFY((design.free->variables == std::vector<Variable>{{"tilt_2", 10e-6}}));
        QCOMPARE(design.free->formulas.at("stack.1.undercut"), "tilt_2 * tan(30 deg) - tilt_2 * sin(-30 deg)");
        VERIFY_NEAR(withValue(design, "tilt_2", 20e-6).free->stack[1].undercut, 20e-6 / std::sqrt(3) + 10e-6, 1e-12);
    }

    void studiesFollowTheirLineIntoASection()
    {
        const DocumentContent document = parseDocument(grooveFile(R"("groove_flat": "10 um", )", R"(
            "target": {"z0": "50 ohm", "by": "line.width"},
            "studies": {"sweep": {"vary": "substrate.permittivity", "from": 4, "to": 9, "steps": 2, "at": "1 GHz"}},)"));
        QCOMPARE(valueOf(document.design, document.target->key), 20e-6);
        QCOMPARE(valueOf(document.design, document.studies.sweep->key), 11.7);
        QVERIFY(parseDocument(formatDocument(document)) == document);
    }

    void whatCannotBeHeldIsRefusedByItsKey()
    {
        const std::string coated = R"("coated_layer": "top", "cover": {"thickness": "5 um", "permittivity": 3}, )";
        QVERIFY(parseDesign(traceFile({})).free);
        QCOMPARE(refusalOf([] { parseDesign(traceFile(fills)); }).field(), "stack.1.fills");
        QCOMPARE(refusalOf([&] { parseDocument(traceFile({}, coated)); }).field(), "coated_layer");

        std::string pinned = traceFile(fills);
        pinned.replace(1, pinned.find(','), "");
        const std::string pins = R"("pins": [{"name": "Filled", "design": )" + pinned + "}], ";
        QCOMPARE(refusalOf([&] { parseDocument(traceFile({}, pins)); }).field(), "pins.0.design.stack.1.fills");

        const QTemporaryDir folder;
        const std::string path = folder.filePath("filled.json").toStdString();
        std::ofstream(path) << traceFile(fills);
        for (const InputError& error : {refusalOf([&] { readDesign(path); }), refusalOf([&] { readDocument(path); })})
            QVERIFY2(error.field() == path && error.reason().starts_with("stack.1.fills: "), error.what());
    }

    void aSetUpIsNeverLeftOutInSilence()
    {
        const DocumentContent document{.design = parseDesign(grooveFile({})), .studies = {.sweep = {{"gapp"}}}};
        QVERIFY(refusalOf([&] { formatDocument(document); }).reason().find("gapp") != std::string::npos);
    }

    void membersThatPlayNoPartAreKept()
    {
        Design line = parseDesign(grooveFile({}));
        line.dispersion = line.fullWave = true;
        line.line.heightAbove = -1;
        Design section = parseDesign(traceFile({}));
        section.line.width = 1;
        QVERIFY(isBuildable(line) && withValue(line, "gap", 40e-6) == line);
        QVERIFY(withValue(section, "traces.0.width", 200e-6) == section);
        QVERIFY(Solver().solveAt(section, std::vector{1e9}).design == section);
    }

    void invalidDesignsAreCarriedAndThenRefused()
    {
        const Design line = withValue(parseDesign(grooveFile({})), "gap", std::numeric_limits<double>::quiet_NaN());
        QVERIFY(std::isnan(line.line.gap));
        QCOMPARE(refusalOf([&] { validate(line); }).field(), "line.gap");
        QCOMPARE(refusalOf([] { validate(Design()); }).field(), "line.width");
        QVERIFY(!isBuildable({.line = {.kind = static_cast<LineKind>(8)}}));
        QVERIFY(isBuildable({.free = FreeSection()}));
        QVERIFY_THROWS_EXCEPTION(InputError, Solver().solve({.free = FreeSection()}));
    }

    void aStriplineIsSeenFromItsStrip()
    {
        Design design{.line = {.kind = LineKind::Stripline,
                               .width = 20e-6,
                               .thickness = 2e-6,
                               .height = 30e-6,
                               .heightAbove = 50e-6},
                      .substrate = {.permittivity = 4},
                      .layersAbove = {{1e-6, {.permittivity = 2}}, {10e-6, {.permittivity = 3}}}};
        const Section half = buildSection(design);
        std::vector<std::string> keys;
        for (const Region& region : half.regions)
            keys.push_back(region.key);
        QVERIFY((keys == std::vector<std::string>{"layers_above.0", "layers_above.1", "substrate"}));
        for (const auto& [y, expected] : {std::pair(-29e-6, 4.0), {0.5e-6, 2}, {1.5e-6, 3}, {10e-6, 3}, {51e-6, 4}})
            QCOMPARE(permittivityIn(half, {15e-6, y}), expected);

        // Half of the strip's 1 A flows in the cells that lie within the section's half of it.
        Complex current = 0;
        for (const CurrentCell& cell : Solver().currents(design, 1e9).cells) {
            if (contains(half.conductors.front().outline, between(cell.corners[0], cell.corners[2], 0.5)))
                current += area(cell.corners) * cell.density;
        }
        VERIFY_NEAR(current.real(), 0.5, 0.01);
        const FieldLines lines = Solver().fieldLines(design, 1e9);
        QVERIFY(!lines.equipotentials.empty());
        for (const Polyline& line : lines.equipotentials)
            QVERIFY(std::ranges::all_of(line, [](Point at) { return at.x >= 0 && at.y > -30e-6 && at.y < 52e-6; }));
    }

    void aProgramsOwnErrorsComeBackAsTheyWereThrown()
    {
        const Design design = parseDesign(grooveFile({}));
        const SweepSetup setup{"gap", 30e-6, 40e-6, 2};
        QVERIFY_THROWS_EXCEPTION(OwnError, sweep(design, setup, {.method = Method::Map},
                                                 {.progress = [](double) { throw OwnError("Enough."); }}));
        const SolverPool::Job job = [](Solver& solver, std::size_t) { solver.solve(Design()); };
        QCOMPARE(refusalOf([&] { SolverPool().run(3, {}, job); }).field(), "line.width");
    }

    void aPoolsSolversStayWarm()
    {
        const Design design = parseDesign(grooveFile({}));
        SolverPool pool;
        pool.run(1, {}, [&](Solver& solver, std::size_t) { solver.solve(design, {.method = Method::Map}); });
        int maps = 0;
        pool.run(1, {}, [&](Solver& solver, std::size_t) { maps = solver.counts().maps; });
        QCOMPARE(maps, 1);
    }
};

QTEST_APPLESS_MAIN(ReleasedHeadersTest)
#include "released_headers_test.moc"
