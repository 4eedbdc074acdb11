#include "formats/document_file.h"
#include "formats/files.h"
#include "import/catalogue.h"
#include "io/input_error.h"
#include "io/outside_tools.h"
#include "presets/line_type.h"
#include "stackups/assumptions.h"
#include "stackups/kicad_rules.h"
#include "stackups/sample_stacks.h"
#include "stackups/stack.h"
#include "support/near.h"

#include <QTemporaryDir>

using namespace lw;

namespace {

Design sampleBoard()
{
    return importStack(sampleStackPath("four_layers.kicad_pcb")).design;
}

const std::vector<std::string> innerPlanes = {"In1.Cu", "In2.Cu"};

/// The outer layer of the sample board as one of the line types.
LineDesign typedOuterLine(const LineSize& size, double maskPermittivity, double undercut = 0)
{
    return {.line = {.type = &lineTypeNamed(size.groundGap > 0 ? "grounded_cpw" : "microstrip"),
                     .width = size.width,
                     .thickness = 35e-6,
                     .gap = size.groundGap,
                     .height = 0.2e-3,
                     .backThickness = 18e-6,
                     .spacing = size.spacing,
                     .undercut = undercut},
            .substrate = {.permittivity = 4.3, .lossTangent = 0.018},
            .cover = Layer{20e-6, {.permittivity = maskPermittivity, .lossTangent = 0.02}}};
}

double typedImpedance(const Design& design)
{
    return (design.isPair() ? 2 : 1) * Solver().losslessImpedance(design, std::nullopt);
}

} // namespace

class ImpedanceTableTest : public QObject {
    Q_OBJECT

private slots:
    void outerRowsEqualTheLinesTypedIn()
    {
        // The two masks differ, and the walls slope, so that a row turned the wrong way would show.
        const Design board = withAssumedValue(sampleBoard(), {"undercut", {"F.Cu", "B.Cu"}}, 12e-6);
        const ImpedanceTable table = impedanceTable(
            board, {.planes = innerPlanes,
                    .targets = {{50}, {100, true, 0.15e-3}, {50, false, 0, 0.2e-3}, {90, true, 0, 0.2e-3}}});
        QCOMPARE(table.rows.size(), 8U);
        for (const ImpedanceRow& row : table.rows) {
            const SizedLine& line = row.line.value();
            const Design typed = typedOuterLine(line.size, row.layer == "F.Cu" ? 3.3 : 3.9, 12e-6);
            VERIFY_NEAR(line.impedance, row.target.ohms, 5e-4);
            VERIFY_NEAR(typedImpedance(typed), row.target.ohms, 0.005);
            VERIFY_NEAR(typedImpedance(designOfRow(table, row)), row.target.ohms, 0.005);
            if (row.target.groundGap == 0) {
                const LinePoint point = Solver().solveAt(typed, std::array{1e9}).points.front();
                VERIFY_NEAR(line.delay, point.delay, 0.005);
                VERIFY_NEAR(line.attenuation, point.attenuation(), 0.02);
            }
        }
    }

    void innerRowsEqualTheStriplinesTypedIn()
    {
        const Design board = withAssumedValue(sampleBoard(), {"permittivity"}, 4.2);
        const ImpedanceTable table =
            impedanceTable(board, {.planes = {"F.Cu", "B.Cu"}, .targets = {{50}, {100, true, 0.2e-3}}});
        QCOMPARE(table.rows.size(), 4U);
        for (const ImpedanceRow& row : table.rows) {
            const LineSize& size = row.line.value().size;
            const LineDesign typed = {.line = {.type = &lineTypeNamed("stripline"),
                                               .width = size.width,
                                               .thickness = 18e-6,
                                               .height = (0.4 + 0.3 + 0.018 + 0.2) * 1e-3,
                                               .heightAbove = 0.2e-3,
                                               .spacing = size.spacing},
                                      .substrate = {.permittivity = 4.2}};
            VERIFY_NEAR(typedImpedance(typed), row.target.ohms, 0.005);
            VERIFY_NEAR(row.line->delay, std::sqrt(4.2) / speedOfLight, 0.015);
        }
    }

    void rowsKeepACoatAndFillsThatLieBetweenThePlanes()
    {
        // The coat and the fill are far denser than the rest, so that losing either would show.
        LineDesign buried = {.line = {.type = &lineTypeNamed("stripline"),
                                      .width = 0.1e-3,
                                      .thickness = 35e-6,
                                      .height = 0.2e-3,
                                      .heightAbove = 0.2e-3},
                             .substrate = {.permittivity = 2.2}};
        for (const bool coated : {true, false}) {
            buried.cover = coated ? std::optional(Layer{20e-6, {.permittivity = 9}}) : std::nullopt;
            buried.layersAbove.assign(coated ? 0 : 1, {25e-6, {.permittivity = 9}});
            const Design design = buried;
            const ImpedanceTable table = impedanceTable(
                design, {.planes = likelyPlanes(design), .targets = {{50}}, .fab = {.metalTolerance = 0.4}});
            QCOMPARE(table.rows.size(), 1U);
            const SizedLine& line = table.rows[0].line.value();
            buried.line.width = line.size.width;
            VERIFY_NEAR(typedImpedance(buried), 50, 0.005);
            QVERIFY(line.lowestImpedance < 50 && line.highestImpedance > 50);
            const Assumption ofSignal =
                assumptionOf(coated ? Assumed::MaskPermittivity : Assumed::Permittivity, {"signal"});
            QCOMPARE(assumedValues(design, ofSignal), std::vector{9.0});
        }
    }

    void chipRowsEqualTheWholeStack()
    {
        const ImportedStack chip = openFromCatalogue(findInCatalogue("sg13g2").value());
        const ImpedanceTable table = impedanceTable(
            chip.design, {.planes = {"Metal1", "Metal2", "Metal3", "Metal4", "Metal5"}, .targets = {{50}}});
        for (const ImpedanceRow& row : table.rows)
            VERIFY_NEAR(typedImpedance(designOfRow(table, row)), 50, 0.005);
        // The metal is thick, so a pair needs a gap that is wider than its traces.
        const ImpedanceTable pairs =
            impedanceTable(chip.design, {.planes = {"Metal1", "Metal2", "Metal3", "Metal4"}, .targets = {{100, true}}});
        VERIFY_NEAR(typedImpedance(designOfRow(pairs, pairs.rows.at(0))), 100, 0.005);
    }

    void rowsOfAFullWaveDesignHaveVias()
    {
        Design board = sampleBoard();
        board.correction = Correction::FullWave;
        board.frequencies = {.start = 5e8, .stop = 1e9, .points = 2};
        const ImpedanceTable table =
            impedanceTable(board, {.planes = {"In1.Cu", "B.Cu"}, .targets = {{50}, {100, true, 0.2e-3, 0.3e-3}}});
        for (const ImpedanceRow& row : table.rows)
            VERIFY_NEAR(Solver().solve(designOfRow(table, row)).points.back().delay, row.line->delay, 0.01);
    }

    void spreadIsTheWorstCaseAtTheRoundedSize()
    {
        const FabLimits fab = {.grid = 25e-6,
                               .widthTolerance = 20e-6,
                               .heightTolerance = 0.1,
                               .metalTolerance = 0.2,
                               .permittivityTolerance = 0.05};
        const SizedLine line =
            impedanceTable(sampleBoard(),
                           {.planes = {"In1.Cu", "In2.Cu", "B.Cu"}, .targets = {{100, true, 0.15e-3}}, .fab = fab})
                .rows.at(0)
                .line.value();
        VERIFY_NEAR(line.size.width / 25e-6, std::round(line.size.width / 25e-6), 1e-9);
        VERIFY_NEAR(line.impedance, typedImpedance(typedOuterLine(line.size, 3.3)), 0.005);
        for (const double sign : {-1.0, 1.0}) {
            LineDesign corner = typedOuterLine({line.size.width - sign * 20e-6, 0.15e-3 + sign * 20e-6}, 3.3);
            corner.line.height *= 1 + 0.1 * sign;
            corner.line.thickness *= 1 - 0.2 * sign;
            corner.substrate.permittivity *= 1 - 0.05 * sign;
            VERIFY_NEAR(sign > 0 ? line.highestImpedance : line.lowestImpedance, typedImpedance(corner), 0.005);
        }
    }

    void fabLimitsOpenTheGapOrSayWhyNot()
    {
        const std::vector<ImpedanceRow> rows =
            impedanceTable(sampleBoard(),
                           {.planes = {"In1.Cu", "In2.Cu", "B.Cu"},
                            .targets = {{80, true}, {115, true}, {80}, {300}, {170, true}, {100, true, 0.05e-3}},
                            .fab = {.smallestWidth = 0.2e-3, .smallestGap = 0.1e-3}})
                .rows;
        QCOMPARE(rows[0].line.value().size.spacing, 0.1e-3);
        QCOMPARE(rows[1].line.value().size.width, 0.2e-3);
        VERIFY_NEAR(typedImpedance(typedOuterLine(rows[1].line->size, 3.3)), 115, 0.005);
        for (std::size_t i = 2;
             const char* words : {"needs a width", "No width reaches", "no gap gives", "below the fab's"}) {
            QVERIFY2(!rows[i].line && rows[i].problem.find(words) != std::string::npos, rows[i].problem.c_str());
            ++i;
        }
        QVERIFY(impedanceTable(sampleBoard(), {.targets = {{50}}}).rows[0].problem.find("no return") !=
                std::string::npos);
        VERIFY_REFUSED(impedanceTable(sampleBoard(), {.planes = {"In9.Cu"}, .targets = {{50}}}), "In9.Cu");
        VERIFY_REFUSED(impedanceTable(sampleBoard(), {.planes = innerPlanes, .targets = {{-50}}}), "z0");
    }

    void mirroredLayersAreSolvedOnce()
    {
        const ImportedStack board = openFromCatalogue(findInCatalogue("6-layer").value());
        const std::vector<std::size_t> layers = metalLayers(board.design);
        for (const std::size_t i : {0U, 2U})
            QVERIFY(SignalLayer::in(board.design, layers[i], board.setup.planes).reduced() ==
                    SignalLayer::in(board.design, layers[5 - i], board.setup.planes).reduced());
    }

    void reportsProgressAndStops()
    {
        std::stop_source stop;
        const TaskControl control = {.stop = stop.get_token(),
                                     .progress =
                                         [&](double fraction) {
                                             if (fraction > 0)
                                                 stop.request_stop();
                                         },
                                     .threads = 1};
        QVERIFY_THROWS_EXCEPTION(
            Cancelled, impedanceTable(sampleBoard(), {.planes = innerPlanes, .targets = {{50}, {60}}}, control));
    }

    void setUpIsSavedWithTheDocument()
    {
        ImportedStack stack = importStack(sampleStackPath("version_5.kicad_pcb"));
        stack.setup.targets = {{50, false, 0, 0.2e-3}, {90, true, 0.15e-3}};
        stack.setup.fab = {1e-4, 2e-4, 5e-6, 1e-5, 0.1, 0.2, 0.05};
        const DocumentContent document = {.design = stack.design, .studies = {.table = stack.setup}};
        QVERIFY(parseDocument(formatDocument(document)) == document);
    }

    void layerNamesStayText()
    {
        Design board = sampleBoard();
        board.stack.front().name = "=1+1\") (rule x";
        const ImpedanceTable table = impedanceTable(board, {.planes = {"In1.Cu", "In2.Cu", "B.Cu"}, .targets = {{50}}});
        QVERIFY(formatCsv(impedanceColumns(table)).find("\n\"'=1+1\"\") (rule x\",single,50,") != std::string::npos);
        QCOMPARE(QString::fromStdString(formatKicadRules(table)).count("(rule"), 1);
    }

    void projectFilesAreNeverWritten()
    {
        const QTemporaryDir folder;
        const std::string rules = folder.filePath("board.kicad_dru").toStdString();
        VERIFY_REFUSED(refuseProjectFile(folder.filePath("board.kicad_pcb").toStdString()), "never writes");
        const std::string own = formatKicadRules(impedanceTable(sampleBoard(), {.targets = {{50}}}));
        writeFile(rules, own);
        QVERIFY_THROWS_NO_EXCEPTION(refuseProjectFile(rules));
        writeFile(rules, own + "(rule mine (constraint clearance (min 1mm)))\n");
        VERIFY_REFUSED(refuseProjectFile(rules), "rules of your own");
    }

    void kicadFlagsATrackOfTheWrongWidth()
    {
        if (QProcess::execute("/usr/bin/python3",
                              {"-c", "import importlib.util as u; exit(not u.find_spec('pcbnew'))"}) != 0)
            QSKIP("KiCad's Python module is not installed.");
        const ImpedanceTable table = impedanceTable(
            sampleBoard(),
            {.planes = innerPlanes, .targets = {{50}, {100, true, 0.15e-3, 0.3e-3}, {300}}, .fab = {.grid = 1e-6}});
        const QTemporaryDir folder;
        writeFile(folder.filePath("board.kicad_dru").toStdString(), formatKicadRules(table));
        const auto track = [](const char* netClass, const char* layer, double width) {
            return QString("%1,%2,%3").arg(netClass, layer).arg(width * 1e3);
        };
        const double top = table.rows[0].line.value().size.width;
        const double pair = table.rows[4].line.value().size.width;
        const QString script = LINEWRIGHT_SOURCE_DIR "/tests/stackups/kicad_check.py";
        const QString flagged =
            runTool("/usr/bin/python3", {script, folder.path(), track("50R", "F.Cu", top),
                                         track("50R", "F.Cu", top + 10e-6), track("50R", "F.Cu", top - 10e-6),
                                         track("Other", "F.Cu", top + 10e-6), track("100R_diff_coplanar", "B.Cu", pair),
                                         track("100R_diff_coplanar", "B.Cu", 2 * pair), track("300R", "F.Cu", top)});
        QCOMPARE(flagged, "1 track_width\n2 track_width\n5 track_width\n6 items_not_allowed\n");
    }
};

QTEST_GUILESS_MAIN(ImpedanceTableTest)
#include "impedance_table_test.moc"
