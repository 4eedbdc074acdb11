#include "base/error.h"
#include "formats/design_file.h"
#include "formats/document_file.h"
#include "model/key_carrying.h"
#include "model/preset.h"
#include "model/symmetry.h"
#include "presets/line_type.h"
#include "solve/solver.h"
#include "support/near.h"
#include "support/reference_table.h"

#include <QTest>

#include <array>

using namespace lw;

namespace {

const std::filesystem::path referenceFolder = LINEWRIGHT_SOURCE_DIR "/tests/data/reference";

Design referenceLine(const std::string& name, const std::vector<std::string>& settings = {})
{
    return readDesign(referenceFolder / (name + ".json"), settings);
}

Design reopenedAsSection(const Design& line)
{
    return parseDesign(formatDesign(withoutPreset(line)));
}

bool isWrittenInFormat(const Design& design, int format)
{
    return formatDesign(design).find("\"format\": " + std::to_string(format)) != std::string::npos;
}

/// Within what the solver promises against the reference tables.
void verifyMeetsTable(const Design& design, const MatrixTable& table)
{
    const Result result = Solver().solveAt(design, table.frequencies());
    QVERIFY(!result.points.empty());
    for (const LinePoint& point : result.points) {
        const ReferenceRow& row = table.entry(point.frequency, "strip", "strip");
        VERIFY_NEAR(point.resistance, row.resistance, 0.005);
        VERIFY_NEAR(point.inductance, row.inductance, 0.002);
        VERIFY_NEAR(point.conductance, row.conductance, 0.005);
        VERIFY_NEAR(point.capacitance, row.capacitance, 0.003);
    }
}

MatrixTable tableNamed(const std::string& folder, const std::string& name)
{
    const std::vector<MatrixTable> tables = matrixTables(folder);
    return *std::ranges::find(tables, name, &MatrixTable::name);
}

/// Two traces over a plane, with one of them or the whole moved.
Design twoTraces(double left, double right, double rightWidth = 1e-4)
{
    return {.stack = {{.name = "top", .thickness = 35e-6, .metal = Metal()},
                      {.name = "core", .thickness = 1e-4, .dielectric = Dielectric{.permittivity = 4}},
                      {.name = "plane", .thickness = 18e-6, .metal = Metal()}},
            .traces = {{"top", "p", left, 1e-4}, {"top", "n", right, rightWidth}, {"plane", "ground"}}};
}

} // namespace

/// A line is a section that remembers its preset, and the solvers see only the section.
class OneModelTest : public QObject {
    Q_OBJECT

private slots:
    void anOffsetGrooveMeetsItsTable()
    {
        verifyMeetsTable(referenceLine("basic/si_vgroove_cpw_20", {"groove_offset=12um"}),
                         tableNamed("free", "offset_groove"));
    }

    void aFlatToppedGrooveMeetsItsTable()
    {
        const Design line = referenceLine("basic/si_vgroove_cpw_20", {"groove_distance=27um", "groove_flat=30um"});
        const MatrixTable table = tableNamed("drawn", "flat_groove");
        verifyMeetsTable(line, table);
        // The map leaves out only the ends of the grounds, and the field that crosses the substrate's surface.
        VERIFY_NEAR(Solver().solveAt(line, std::array{2e10}, {.method = Method::Map}).points[0].capacitance,
                    table.entry(2e10, "strip", "strip").capacitance, 0.01);
    }

    void aCoverFollowsATrench()
    {
        verifyMeetsTable(
            referenceLine("basic/si_vgroove_cpw_20", {"line.type=cpw", "gap=12um", "trench=8um", "cover.thickness=2um",
                                                      "cover.permittivity=7", "cover.loss_tangent=0.01"}),
            tableNamed("drawn", "coated_trench"));
    }

    void stripsOverAPlaneMeetTheirTable()
    {
        verifyMeetsTable(referenceLine("basic/si_vgroove_cpw_20", {"line.type=grounded_coplanar_strips", "gap=10um",
                                                                   "height=30um", "back_width=300um"}),
                         tableNamed("drawn", "grounded_strips"));
    }

    void aLineAsASectionTakesTheSameRoute_data()
    {
        QTest::addColumn<QString>("file");
        for (const ReferenceTable& table : referenceTables({"basic", "stackup", "further", "metals", "dielectrics"})) {
            if (table.mode == PairMode::Odd)
                QTest::newRow(table.name.c_str()) << QString::fromStdString(table.design.string());
        }
    }

    void aLineAsASectionTakesTheSameRoute()
    {
        QFETCH(QString, file);
        const Design line = readDesign(file.toStdString());
        const Design section = reopenedAsSection(line);
        QVERIFY(!section.preset);
        const Result ofLine = Solver().solveAt(line, std::array{1e10});
        const Result ofSection = Solver().solveAt(section, std::array{1e10});
        QCOMPARE(ofSection.byFiniteElements, ofLine.byFiniteElements);
        // Rounding may flip a diagonal of the mesh.
        VERIFY_NEAR(ofSection.unknowns, ofLine.unknowns, 0.05);
        VERIFY_NEAR(ofSection.points[0].impedance.real(), ofLine.points[0].impedance.real(), 2e-4);
        VERIFY_NEAR(ofSection.points[0].attenuation(), ofLine.points[0].attenuation(), 1e-3);
        for (const Method method : methods())
            QCOMPARE(refusal(section, method), refusal(line, method));
    }

    void symmetryIsFoundWhereverItLies()
    {
        QCOMPARE(mirrorOf(centredSection(twoTraces(-1e-4, 1e-4))), Mirror::Pair);
        QCOMPARE(mirrorOf(centredSection(twoTraces(1e-4, 3e-4))), Mirror::Pair);
        QCOMPARE(mirrorOf(centredSection(twoTraces(-1e-4, 1e-4, 1.001e-4))), Mirror::None);

        Design onSilicon = twoTraces(1e-4, 3e-4);
        onSilicon.stack[1].dielectric->conductivity = 10;
        QCOMPARE(centredSection(onSilicon).origin.x, 0.0);

        Design oneNet = twoTraces(0, 2e-4);
        oneNet.traces[1].net = "p";
        QCOMPARE(mirrorOf(centredSection(oneNet)), Mirror::Single);
        oneNet.traces[1].metal = Metal{.conductivity = 1e7};
        QCOMPARE(mirrorOf(centredSection(oneNet)), Mirror::None);

        Design shielded = twoTraces(-1e-4, 1e-4);
        shielded.traces[1].net = "ground";
        QCOMPARE(mirrorOf(centredSection(shielded)), Mirror::None);
        shielded.traces.pop_back();
        QCOMPARE(mirrorOf(centredSection(shielded)), Mirror::Balanced);
    }

    void aMethodNamesWhatItCannotRepresent()
    {
        const auto refuses = [](const Design& design, Method method, const char* words) {
            return refusal(design, method).value_or("").find(words) != std::string::npos;
        };
        QVERIFY(refuses(referenceLine("basic/si_vgroove_cpw_20", {"trench=5um"}), Method::Ribbon, "trench"));
        QVERIFY(refuses(referenceLine("basic/si_vgroove_cpw_20", {"groove_offset=5um"}), Method::Map, "arrangement"));
        QVERIFY(refuses(twoTraces(-1e-4, 1e-4), Method::Map, "pair"));
        QVERIFY(refuses(twoTraces(-1e-4, 1e-4, 2e-4), Method::Ribbon, "several nets"));
        QVERIFY(!refusal(twoTraces(-1e-4, 1e-4), Method::Ribbon));
    }

    void aLineIsALineForAsLongAsItFits()
    {
        const Design line = referenceLine("basic/si_vgroove_cpw_20");
        Design edited = withValue(withValue(withoutPreset(line), "gap", 3e-5), "line.groove_angle", 1);
        const Design expected = withValue(withValue(line, "gap", 3e-5), "groove_angle", 1);
        QVERIFY(refitted(edited, line) == expected);

        edited.vias.push_back({2e-4});
        QVERIFY(refitted(edited, line) == edited);
        edited.vias.pop_back();
        QVERIFY(refitted(edited, line) == expected);
    }

    void partsThatAreNotThePresetsAreRefused()
    {
        Design line = referenceLine("basic/si_microstrip");
        line.traces.front().width *= 2;
        QVERIFY(!isBuildable(line));
    }

    void keysFollowAnEdit()
    {
        const Design line = referenceLine("basic/si_microstrip");
        Design edited = withoutPreset(line);
        edited.formulas.clear();
        edited.stack.insert(edited.stack.begin(), {.name = "lid", .thickness = 1e-5, .dielectric = Dielectric()});
        QCOMPARE(carriedKey(line, edited, "line.width"), "variables.width");
        QCOMPARE(carriedKey(line, edited, "substrate.permittivity"), "stack.2.dielectric.permittivity");
        QCOMPARE(carriedKey(edited, line, "stack.2.dielectric.permittivity"), "substrate.permittivity");
        // The strip and the plane now each have their own.
        QVERIFY(!carriedKey(line, edited, "metal.conductivity"));
    }

    void aFileHasTheOldestFormatThatHoldsIt()
    {
        const std::string name = "basic/si_vgroove_cpw_20";
        QVERIFY(isWrittenInFormat(referenceLine(name), 1));
        QVERIFY(isWrittenInFormat(referenceLine(name, {"back_width=wide"}), 2));
        QVERIFY(isWrittenInFormat(referenceLine(name, {"metal.permeability=2"}), 2));
        QVERIFY(isWrittenInFormat(withoutPreset(referenceLine("basic/si_microstrip")), 2));
        for (const char* setting : {"trench=1um", "groove_flat=1um", "groove_offset=-1um"}) {
            const Design design = referenceLine(name, {setting});
            QVERIFY(isWrittenInFormat(design, 3));
            QVERIFY(parseDesign(formatDesign(design)) == design);
        }
    }

    void thinLayersAndBuriedCoatsSurviveAsASection()
    {
        const Design line =
            referenceLine("stackup/stripline", {"layers_above.0.thickness=3um", "layers_above.0.permittivity=9",
                                                "cover.thickness=2um", "cover.permittivity=2"});
        const Design section = reopenedAsSection(line);
        QVERIFY(isWrittenInFormat(section, 3));
        QVERIFY(section == withoutPreset(line));
        VERIFY_NEAR(Solver().losslessImpedance(section, {}, {.symmetry = false}), Solver().losslessImpedance(line, {}),
                    0.002);
    }

    void theFrozenFilesOfFormatThreeOpenWhole()
    {
        const std::filesystem::path folder = LINEWRIGHT_SOURCE_DIR "/tests/data/formats/format_3";
        const Design line = readDesign(folder / "line.json");
        const Design section = readDesign(folder / "section.json");
        QCOMPARE(valueOf(line, "line.groove_offset"), -5e-6);
        QCOMPARE(valueOf(line, "line.groove_flat"), 8e-6);
        QCOMPARE(valueOf(line, "line.trench"), 4e-6);
        QCOMPARE(valueOf(section, "groove_angle"), valueOf(line, "groove_angle"));
        QCOMPARE(valueOf(section, "stack.top.fills.0.permittivity"), 3.9);
        QCOMPARE(section.coatedLayer, "top");
        VERIFY_NEAR(Solver().losslessImpedance(section, {}), Solver().losslessImpedance(line, {}), 0.002);
    }

    void floatingIsReservedInFormatThreeAlone()
    {
        Design design = twoTraces(-1e-4, 1e-4);
        design.traces[1].net = "floating";
        std::string text = formatDesign(design);
        QVERIFY(parseDesign(text) == design);
        text.replace(text.find("\"format\": 2"), 11, "\"format\": 3");
        QVERIFY_THROWS_EXCEPTION(InputError, parseDesign(text));

        design.variables.push_back({"angle", 1, true});
        QCOMPARE(parseDesign(formatDesign(design)).traces[1].net, "Floating");
    }

    void noSetUpBlocksASave()
    {
        DocumentContent document{.design = referenceLine("basic/si_microstrip")};
        document.studies.sweep = {.key = "", .from = 1, .to = 2};
        document.studies.circuit = {.length = -1};
        document.studies.tolerances = {.tolerances = {{"line.gap", 1e-6}}};
        std::vector<std::string> leftOut;
        const DocumentContent opened = parseDocument(formatDocument(document, &leftOut));
        QCOMPARE(leftOut.size(), 2U);
        QVERIFY(opened.design == document.design);
        // A microstrip has no gap, but the line that it may become again has.
        QVERIFY(opened.studies == Studies{.tolerances = document.studies.tolerances});
    }
};

QTEST_APPLESS_MAIN(OneModelTest)
#include "one_model_test.moc"
