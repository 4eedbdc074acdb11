#include "cli/cli_run.h"
#include "formats/design_file.h"
#include "io/outside_tools.h"
#include "presets/line_type.h"
#include "support/near.h"

#include <QFile>
#include <QTemporaryDir>
#include <QTest>

using namespace lw;

namespace {

const QString sampleBoard = LINEWRIGHT_SOURCE_DIR "/tests/data/fuzz/stackup/four_layers.kicad_pcb";

} // namespace

class CliStackupsTest : public QObject {
    Q_OBJECT

private slots:
    void importPrintsAStackAndWhatItAssumed()
    {
        const CliRun run = runCli({"import", sampleBoard, "--assume", "mask_permittivity=3.7"});
        QCOMPARE(run.status, 0);
        const Design design = parseDesign(run.output.toStdString());
        QCOMPARE(design.stack.size(), 8U);
        QVERIFY(design.traces.empty());
        QCOMPARE(design.cover->material.permittivity, 3.7);
        QVERIFY2(run.errors.contains("roughness: smooth"), qPrintable(run.errors));
    }

    void tableHasARowForEachLayerAndKind()
    {
        const CliRun run = runCli(
            {"table", sampleBoard, "--planes", "GND,in2.cu", "--z0", "50", "--zdiff", "100", "--spacing", "0.15mm"});
        QCOMPARE(run.status, 0);
        QVERIFY(run.output.startsWith("layer,kind,target_ohm,width_m,spacing_m,"));
        QCOMPARE(run.cells("layer"), (QStringList{"F.Cu", "F.Cu", "B.Cu", "B.Cu"}));
        QCOMPARE(run.cells("kind"), (QStringList{"single", "pair", "single", "pair"}));
        QCOMPARE(run.number("spacing_m", 1), 0.15e-3);

        const QTemporaryDir folder;
        const QString typed = folder.filePath("typed.json");
        writeDesign(typed.toStdString(), LineDesign{.line = {.type = &lineTypeNamed("microstrip"),
                                                             .width = run.number("width_m"),
                                                             .thickness = 35e-6,
                                                             .height = 0.2e-3},
                                                    .substrate = {.permittivity = 4.3},
                                                    .cover = Layer{20e-6, {.permittivity = 3.3}}});
        VERIFY_NEAR(runCli({"solve", typed, "--at", "1GHz"}).number("z0_lossless_ohm"), 50, 0.005);
        // A line type is a stack too.
        VERIFY_NEAR(runCli({"table", typed, "--z0", "50"}).number("width_m"), run.number("width_m"), 0.002);
    }

    void pageIsOnePageOfText()
    {
        NEEDS_OUTSIDE_TOOLS();
        const QTemporaryDir folder;
        const QString page = folder.filePath("fab.pdf");
        QCOMPARE(runCli({"table", "4-layer", "--z0", "50,300", "--title", "<b>Rev A</b>", "-o", page}).status, 0);
        const QString text = runTool("pdftotext", {"-layout", page, "-"});
        QCOMPARE(text.count('\f'), 1);
        for (const char* words : {"<b>Rev A</b>", "L4", "0.2104 mm", "No width reaches it"})
            QVERIFY2(text.contains(words), words);
    }

    void failuresPrintNoNumbers()
    {
        const QTemporaryDir folder;
        const QString copy = folder.filePath("board.kicad_pcb");
        QVERIFY(QFile::copy(sampleBoard, copy));
        const auto fails = [](const QStringList& arguments, int status, const char* words) {
            const CliRun run = runCli(arguments);
            return run.status == status && run.output.isEmpty() && run.errors.contains(words);
        };
        QVERIFY(fails({"table", copy, "--planes", "In7.Cu"}, 2, "In7.Cu"));
        QVERIFY(fails({"table", copy, "--z0", "400"}, 3, "No width reaches it"));
        QVERIFY(fails({"table", copy, "-o", copy}, 2, "never writes"));
        QVERIFY(fails({"import", copy, "-o", copy}, 2, "never writes"));
        QVERIFY(fails({"import", LINEWRIGHT_SOURCE_DIR "/README.md"}, 2, "README.md"));
        QCOMPARE(QFile(copy).size(), QFile(sampleBoard).size());
    }
};

QTEST_GUILESS_MAIN(CliStackupsTest)
#include "cli_stackups_test.moc"
