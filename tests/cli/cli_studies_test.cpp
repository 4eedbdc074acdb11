#include "cli_run.h"
#include "formats/design_file.h"
#include "formats/document_file.h"
#include "model/parameters.h"

#include <QFileInfo>
#include <QTemporaryDir>
#include <QTest>

using namespace lw;

namespace {

const QString groove = examplePath("si_vgroove_cpw_20");

/// The words of `command`, with GROOVE standing for the opening example.
QStringList words(const QString& command)
{
    return command.split(' ').replaceInStrings("GROOVE", groove);
}

} // namespace

class CliStudiesTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

private slots:
    void initTestCase() { QVERIFY(QDir::setCurrent(m_folder.path())); }

    void synthesisMeetsTheImpedance()
    {
        QCOMPARE(runCli(words("synth GROOVE --z0 45 --vary line.gap -o lossless.json")).status, 0);
        QVERIFY(std::abs(runCli(words("solve lossless.json --at 1GHz")).number("z0_lossless_ohm") - 45) < 0.05);

        const CliRun printed = runCli(words("synth GROOVE --z0 55ohm --vary width --at 5GHz"));
        writeDesign("real.json", parseDesign(printed.output.toStdString()));
        QVERIFY(std::abs(runCli(words("solve real.json --at 5GHz")).number("z0_re_ohm") - 55) < 0.05);
    }

    void synthesisSaysWhatCanBeReached()
    {
        const CliRun run = runCli(words("synth GROOVE --z0 50 --vary line.gap --set line.groove_distance=10um"));
        QCOMPARE(run.status, 3);
        QCOMPARE(run.output, QString());
        QVERIFY2(run.errors.contains("Ω"), qPrintable(run.errors));
    }

    void anUndercutKeepsTheSlopeOfTheWalls()
    {
        const CliRun run = runCli(words("synth GROOVE --z0 40 --vary width --set undercut=0.5um -o etched.json"));
        QCOMPARE(run.status, 0);
        QVERIFY(!run.errors.contains("warning"));
        const QString top = QString::number(valueOf(readDesign("etched.json"), "line.width") - 1e-6, 'g', 12);
        const CliRun same = runCli(words("solve etched.json --at 1GHz --set top_width=" + top + 'm'));
        QVERIFY(std::abs(same.number("z0_lossless_ohm") - 40) < 0.001);
    }

    void noUndercutIsAnUprightWall()
    {
        const CliRun swept = runCli(words("sweep GROOVE --set top_width=19um --vary undercut=0um:1um:2 --at 1GHz"));
        QCOMPARE(swept.number("z0_lossless_ohm"), runCli(words("solve GROOVE --at 1GHz")).number("z0_lossless_ohm"));
    }

    void aStudyVariesOneFormOfSlope()
    {
        const CliRun run =
            runCli(words("sweep GROOVE --vary undercut=0.1um:1um:2 --at 1GHz --hold-z0 50 --by top_width"));
        QCOMPARE(run.status, 2);
        QVERIFY2(run.errors.contains("not both"), qPrintable(run.errors));
    }

    void warnsOfATopWidthThatStaysPut()
    {
        for (const QString command : {"synth --z0 51 --vary width", "sweep --vary width=19um:21um:2 --at 1GHz",
                                      "sweep --vary gap=38um:40um:2 --at 1GHz --hold-z0 50 --by width",
                                      "least-loss --z0 50 --at 1GHz --vary width=19um:21um --vary gap=30um:50um",
                                      "tolerance --vary width=1um --at 1GHz --samples 10"}) {
            const CliRun run = runCli(words(command + " GROOVE --set top_width=19um"));
            QCOMPARE(run.status, 0);
            QVERIFY2(run.errors.contains("warning: The top width stays at 19 µm"), qPrintable(command));
        }
    }

    void sweepKeepsTheRowOfAFailedStep()
    {
        const CliRun run = runCli(
            words("sweep GROOVE --vary line.groove_distance=10um:100um:4 --at 46.4GHz --hold-z0 50 --by line.gap"));
        QCOMPARE(run.status, 0);
        QVERIFY(run.output.startsWith("line.groove_distance,line.gap,frequency_hz,r_ohm_per_m,"));
        QCOMPARE(run.cells("line.groove_distance"), QStringList({"1e-05", "4e-05", "7e-05", "0.0001"}));
        QCOMPARE(run.cells("line.gap").first(), QString());
        QVERIFY(run.errors.contains("warning: "));
        QVERIFY(std::abs(run.number("line.gap", 3) - 14e-6) < 1e-6);
        QVERIFY(run.number("line.gap", 1) > run.number("line.gap", 2));
        QVERIFY(std::abs(run.number("z0_lossless_ohm", 1) - 50) < 0.05);
    }

    void aPairWithNoSpacingIsNotASingleLine()
    {
        const CliRun run =
            runCli(words("sweep --vary spacing=0um:200um:2 --at 1GHz") << examplePath("fr4_100_ohm_pair"));
        QCOMPARE(run.cells("z0_lossless_ohm").first(), QString());
        QVERIFY(run.number("z0_lossless_ohm", 1) > 0);
        QVERIFY2(run.errors.contains("above zero"), qPrintable(run.errors));
        QCOMPARE(runCli(words("tolerance --vary spacing=100% --at 1GHz") << examplePath("fr4_100_ohm_pair")).status, 2);
    }

    void runsAndKeepsWhatTheFileSaved()
    {
        DocumentContent document = readDocument(groove.toStdString());
        document.pins = {{"=first", document.design}};
        document.studies.sweep = SweepSetup{.key = "line.width", .from = 1e-5, .to = 2e-5, .steps = 3};
        writeDocument("saved.json", document);
        QCOMPARE(runCli(words("synth saved.json --z0 48 --vary gap -o saved.json")).status, 0);
        QCOMPARE(runCli(words("sweep saved.json")).number("line.width", 1), 1.5e-5);
        QCOMPARE(runCli(words("compare saved.json --at 10GHz")).cells("name"), QStringList({"saved", "'=first"}));
    }

    void leastLossBeatsTheStart()
    {
        const CliRun run =
            runCli(words("least-loss GROOVE --method map --z0 50 --at 40GHz --vary line.gap=5um:90um "
                         "--vary line.width=10um:40um --vary groove_distance=20um:90um --save best.json"));
        QCOMPARE(run.status, 0);
        QVERIFY(run.number("alpha_db_per_m", 1) < run.number("alpha_db_per_m", 0));
        QVERIFY(std::abs(runCli(words("solve best.json --method map --at 40GHz")).number("z0_lossless_ohm") - 50) <
                0.05);
    }

    void tolerancesAreRankedAndSeeded()
    {
        const QString study =
            "tolerance GROOVE --method map --at 10GHz --samples 60 --vary metal.conductivity=1% --vary width=±2um";
        QCOMPARE(runCli(words(study)).cells("key"), QStringList({"line.width", "metal.conductivity"}));
        const CliRun yield = runCli(words(study + " --table yield"));
        QCOMPARE(yield.number("yield"), 1.0);
        QCOMPARE(runCli(words(study + " --table yield")).output, yield.output);
        QVERIFY(runCli(words(study + " --table yield --seed 2")).output != yield.output);
        QCOMPARE(runCli(words(study + " --table yield --window 10:20")).number("yield"), 0.0);
    }

    void extractsAndFitsWhatItExported()
    {
        const QString band = " --set frequencies.start=1GHz --set frequencies.stop=40GHz --set frequencies.points=40";
        const QString line = "GROOVE --set substrate.permittivity=10.5" + band;
        QCOMPARE(runCli(words("export " + line + " --length 1mm -o short.s2p")).status, 0);
        QCOMPARE(runCli(words("export " + line + " --length 4mm -o long.S2P")).status, 0);

        const QStringList extract = words("extract short.s2p long.S2P --length-difference 3mm");
        const CliRun extracted = runCli(extract);
        const CliRun solved = runCli(words("solve " + line));
        QVERIFY(extracted.output.startsWith("frequency_hz,eps_eff,alpha_db_per_m\n"));
        for (const char* column : {"eps_eff", "alpha_db_per_m"})
            QVERIFY(std::abs(extracted.number(column, 39) / solved.number(column, 39) - 1) < 1e-5);

        runCli(extract + words("-o measured.csv"));
        QVERIFY(std::abs(runCli(words("fit GROOVE measured.csv --vary substrate.permittivity")).number("value") -
                         10.5) < 0.01);
    }

    void exportsCircuits()
    {
        QCOMPARE(runCli(words("export GROOVE --length 2mm --at 1GHz,20GHz -o line.cir")).status, 0);
        QFile circuit("line.cir");
        QVERIFY(circuit.open(QIODevice::ReadOnly));
        QVERIFY(circuit.readAll().contains("\n.subckt line in out ref\n"));
        QCOMPARE(
            runCli(words("export GROOVE --set line.type=cpw --set spacing=20um --length 2mm --at 1GHz -o pair.s4p"))
                .status,
            0);
    }

    void listsTheMaterials()
    {
        const CliRun run = runCli({"materials"});
        QCOMPARE(run.number("conductivity_s_per_m", run.cells("name").indexOf("copper")), 5.8e7);

        const CliRun used = runCli({"materials", examplePath("enig_microstrip")});
        QCOMPARE(used.cells("name").value(used.cells("key").indexOf("metal.plating")), QString("ENIG"));
        QVERIFY(used.output.contains("IPC-4552"));
    }

    void aConvertedLineStaysParametric()
    {
        const QTemporaryDir folder;
        const QString line = examplePath("si_vgroove_cpw_20");
        const QString section = folder.filePath("section.json");
        QCOMPARE(runCli({"convert", line, "-o", section}).status, 0);
        const auto ohms = [](const QString& file) {
            return runCli({"solve", file, "--set", "groove_distance=40um", "--at", "10GHz"}).number("z0_re_ohm");
        };
        QVERIFY(std::abs(ohms(section) / ohms(line) - 1) < 0.003);
    }

    void aNewTypeIsNotedWhateverTheKeysCase()
    {
        const CliRun run = runCli(words("convert GROOVE --set Line.Type=stripline"));
        QCOMPARE(run.status, 0);
        QVERIFY2(run.errors.contains("line.height_above="), qPrintable(run.errors));
    }

    void refusesBadUsage_data()
    {
        QTest::addColumn<QString>("message");
        for (const auto& [command, message] : std::initializer_list<std::pair<const char*, const char*>>{
                 {"synth GROOVE --z0 -50 --vary gap", "--z0:"},
                 {"synth GROOVE --z0 50 --vary gpa", "line.gap"},
                 {"synth GROOVE --z0 50 --vary gap --at 1GHz,2GHz", "one frequency"},
                 {"sweep GROOVE --vary gap=1um:9um --at 1GHz", "KEY=FROM:TO:STEPS"},
                 {"sweep GROOVE --vary gap=1:9um:3 --at 1GHz", "no unit"},
                 {"sweep GROOVE --vary gap=1um:9um:1000000000 --at 1GHz", "steps"},
                 {"sweep GROOVE --vary gap=1um:9um:3", "--at:"},
                 {"sweep GROOVE --vary gap=1um:9um:3 --at 1GHz --hold-z0 50", "--by"},
                 {"tolerance GROOVE --vary gap=1um --at 1GHz --samples 1e9", "--samples:"},
                 {"tolerance GROOVE --vary gap=1um --at 1GHz --samples 0", "limits of 2 to"},
                 {"export GROOVE --length 5 -o refused.s2p", "--length:"},
                 {"export GROOVE --length 1e30m -o refused.s2p", "ength"},
                 {"export GROOVE --length 5mm -o refused.s4p", ".s2p"},
                 {"extract GROOVE GROOVE --length-difference 1mm", "si_vgroove_cpw_20.json"},
             })
            QTest::newRow(command) << message;
    }

    void refusesBadUsage()
    {
        QFETCH(const QString, message);
        const CliRun run = runCli(words(QTest::currentDataTag()));
        QCOMPARE(run.status, 2);
        QCOMPARE(run.output, QString());
        QVERIFY2(run.errors.contains(message), qPrintable(run.errors));
        QVERIFY(!QFileInfo::exists("refused.s2p"));
    }
};

QTEST_GUILESS_MAIN(CliStudiesTest)
#include "cli_studies_test.moc"
