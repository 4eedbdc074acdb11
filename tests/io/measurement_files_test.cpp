#include "exports/extraction_files.h"
#include "exports/study_tables.h"
#include "exports/touchstone.h"
#include "formats/files.h"
#include "formats/measured_table.h"
#include "formats/touchstone_reader.h"
#include "io/input_error.h"
#include "io/outside_tools.h"
#include "measure/extraction.h"
#include "support/near.h"
#include "support/outside_samples.h"

#include <QDir>
#include <QTemporaryDir>
#include <QTest>

#include <algorithm>
#include <cmath>
#include <tuple>

using namespace lw;

namespace {

bool same(Complex value, Complex expected)
{
    return std::abs(value - expected) <= 1e-9 * (1 + std::abs(expected));
}

} // namespace

class MeasurementFilesTest : public QObject {
    Q_OBJECT

private slots:
    void readsEachDialectAlike_data()
    {
        QTest::addColumn<QString>("text");
        const QString start = "[Version] 2.0\n# MHz S RI\n[Number of Ports] 2\n[Number of Frequencies] 1\n";
        QTest::newRow("plain") << "# Hz S RI R 50\n1e9 0.1 0 0 1 -0.01 0 0 0\n";
        QTest::newRow("defaults") << "#\n1 0.1 0 1 90 0.01 180 0 0";
        QTest::newRow("any order, tabs, CR") << "  #\tr 50\tdb khz s ! x\r1e6\t-20 0 0 90 -40 -180 -inf 0 ! y\r\x1A";
        QTest::newRow("decimal commas") << "\uFEFF# GHZ S RI R 50,0\n1,0 +0,1 0 0 1 -1,0E-002 0 0 0\n";
        QTest::newRow("wrapped, repeated") << "# GHz RI\n1 0.1 0 0 1\n-0.01 0 0 0\n# Hz\n1 0 0 0 0 0 0 0 0\n";
        QTest::newRow("noise") << "# GHz RI\n1 0.1 0 0 1 -0.01 0 0 0\n\n1 0.9 0.6 180 0.02\n2 0.9 0.6 180 0.02\n";
        QTest::newRow("version 2")
            << start + "[Two-Port Data Order] 21_12\n[Network Data]\n1000 0.1 0 0 1 -0.01 0 0 0\n[End]\n";
        QTest::newRow("version 2, by rows")
            << start +
                   "[two-port data order] 12_21\n[Reference]\n50\n50\n[Begin Information]\n[Maker] me\n1 2\n"
                   "[End Information]\n[Number of Noise Frequencies] 1\n[Network Data]\n1000 0.1 0 -0.01 0 0 1 0 0\n"
                   "[Noise Data]\n2000 1 2 3 4\n[End]\n";
    }

    void readsEachDialectAlike()
    {
        QFETCH(QString, text);
        const Network network = parseTouchstone(text.toStdString(), "a.S2P");
        QCOMPARE(network.frequencies, std::vector{1e9});
        QCOMPARE(network.references, (std::vector{50.0, 50.0}));
        QVERIFY(same(network.s(0, 1, 1), 0.1) && same(network.s(0, 2, 2), 0));
        QVERIFY(same(network.s(0, 2, 1), {0, 1}) && same(network.s(0, 1, 2), -0.01));
    }

    void turnsImpedancesAndAdmittancesIntoScattering()
    {
        // 50 ohms across a 50 ohm system, and then in series with it.
        QVERIFY(same(parseTouchstone("# Hz Z RI R 50\n1 1 0 1 0 1 0 1 0", "z.s2p").s(0, 1, 1), -1.0 / 3));
        const Network series =
            parseTouchstone("[Version] 2.0\n# Hz Y RI R 50\n[Number of Ports] 2\n1 .02 0 -.02 0 -.02 0 .02 0", "y.ts");
        QVERIFY(same(series.s(0, 1, 1), 1.0 / 3) && same(series.s(0, 2, 1), 2.0 / 3));
    }

    void readsATriangle()
    {
        const Network network = parseTouchstone(
            "[Version] 2.1\n# Hz S MA\n[Number of Ports] 3\n[Reference] 50 75\n25\n[Matrix Format] Lower\n"
            "[Network Data]\n1 .11 0\n.21 0 .22 0\n.31 0 .32 0 .33 0\n[End]",
            "a.ts");
        QCOMPARE(network.references, (std::vector{50.0, 75.0, 25.0}));
        QVERIFY(same(network.s(0, 2, 3), 0.32) && same(network.s(0, 3, 1), 0.31));
    }

    void extractsEitherModeFromAMixedModeFile()
    {
        // Matched lines of 100 ohms differential and 25 common, which turn by 36 and 45 degrees in 10 mm at 1.5 GHz.
        const QTemporaryDir folder;
        const std::filesystem::path path = folder.filePath("pair.ts").toStdString();
        writeFile(path, "[Version] 2.0\n# GHz S DB R 50\n[Number of Ports] 4\n[Mixed-Mode Order] D1,2 D3,4\nC1,2 C3,4\n"
                        "[Matrix Format] Lower\n[Network Data]\n1.5 -300 0\n-0.1 -36 -300 0\n-300 0 -300 0 -300 0\n"
                        "-300 0 -300 0 -0.2 -45 -300 0\n[End]\n");
        for (const auto& [mode, turns, decibels] :
             {std::tuple(PairMode::Odd, 0.1, 10.0), {PairMode::Even, 0.125, 20.0}}) {
            const Extraction found = extractFromFiles({.first = path, .length = 0.01, .mode = mode});
            const MeasuredPoint& point = found.measurement.points.at(0);
            QVERIFY(found.isPair);
            VERIFY_NEAR(point.effectivePermittivity, std::pow(turns * speedOfLight / 1.5e9 / 0.01, 2), 1e-9);
            VERIFY_NEAR(point.attenuation * decibelsPerNeper, decibels, 1e-9);
            VERIFY_NEAR(point.impedance, 50, 1e-9);
        }
        VERIFY_REFUSED(extractFromFiles({.first = path, .second = path, .length = 0.01}), "same line");
        VERIFY_REFUSED(readMeasuredTable(path), "Touchstone file");
    }

    void refusesBrokenTouchstoneByLine()
    {
        const auto parse = [](const char* text) { return parseTouchstone(text, "a.s2p"); };
        VERIFY_REFUSED(parse("! only\n# Hz S RI"), "no network data");
        VERIFY_REFUSED(parse("1 0 0 1 0 1 0 0 0"), "option line");
        VERIFY_REFUSED(parse("# Hz S RI\n1 0 0 1 0 1 0 0 0\n2 0 0 1 0"), "line 3");
        VERIFY_REFUSED(parse("# Hz S RI\n1 0 0 1 0 1 0 0\n2 0 0 1 0 1 0 0 0"), "do not add up");
        VERIFY_REFUSED(parse("# Hz S RI\n2 0 0 1 0 1 0 0 0\n1 0 0 1 0 1 0 0 0"), "must rise");
        VERIFY_REFUSED(parse("# Hz S RI\n1 0 0 nan 0 1 0 0 0"), "nan");
        VERIFY_REFUSED(parse("# Hz S DB\n1 0 0 1e9 0 1 0 0 0"), "finite");
        VERIFY_REFUSED(parse("# Hz H RI\n"), "Hybrid");
        VERIFY_REFUSED(parse("# Hz S RI R -5\n"), "above zero");
        VERIFY_REFUSED(parse("[Version] 2.0\n[Number of Ports] 2000000000\n"), "whole number");
        VERIFY_REFUSED(parse("[Version] 2.0\n#\n[Mixed-Mode Order] D1,2 S2\n1 0 0 1 0 1 0 0 0"), "each port once");
        VERIFY_REFUSED(parse("[Version] 2.0\n#\n[Number of Frequencies] 2\n1 0 0 1 0 1 0 0 0"), "announces 2");
    }

    void readsInstrumentFilesAsScikitRfDoes()
    {
        NEEDS_OUTSIDE_TOOLS();
        NEEDS_OUTSIDE_SAMPLES();
        const QFileInfoList files = QDir(outsideSamples() / "touchstone").entryInfoList({"*.s2p"});
        QVERIFY(!files.isEmpty());
        for (const QFileInfo& file : files) {
            const Network network = readTouchstone(file.filesystemFilePath());
            const NumberRows rows = readByScikitRf(file.filePath());
            QCOMPARE(network.frequencies.size(), rows.size());
            for (std::size_t point = 0; point < rows.size(); ++point) {
                QCOMPARE(network.frequencies[point], rows[point][0]);
                for (std::size_t entry = 0; entry < 4; ++entry)
                    QVERIFY2(same(network.values[4 * point + entry],
                                  {rows[point][1 + 2 * entry], rows[point][2 + 2 * entry]}),
                             qPrintable(file.fileName()));
            }
        }
    }

    void extractsThePublishedLines_data()
    {
        QTest::addColumn<QStringList>("files");
        QTest::addColumn<double>("length");
        QTest::newRow("alumina_cpw") << QStringList{"Cascade_line_0200u.s2p", "Cascade_line_5250u.s2p",
                                                    "measured_two_line.csv"}
                                     << 5.05e-3;
        QTest::newRow("fr4_microstrip") << QStringList{"MSL100_every10th.s2p", "MSL200_every10th.s2p", "measured.csv"}
                                        << 0.1;
    }

    void extractsThePublishedLines()
    {
        QFETCH(QStringList, files);
        QFETCH(double, length);
        NEEDS_OUTSIDE_SAMPLES();
        const std::filesystem::path folder = outsideSamples() / "measured" / QTest::currentDataTag();
        const Measurement line = extractLine(readTouchstone(folder / files[0].toStdString()),
                                             readTouchstone(folder / files[1].toStdString()), length);
        QVERIFY(line.warnings.empty());
        double worst = 0;
        for (const MeasuredPoint& published : readMeasuredTable(folder / files[2].toStdString()).points) {
            const MeasuredPoint ours = std::ranges::min(line.points, {}, [&](const MeasuredPoint& point) {
                return std::abs(point.frequency - published.frequency);
            });
            worst = std::max(worst, std::abs(ours.effectivePermittivity / published.effectivePermittivity - 1));
            // The FR-4 table is smoothed over ten times the rows that its files keep, which scatter by 0.1 dB/m.
            QVERIFY(std::abs(ours.attenuation - published.attenuation) <
                    0.005 * published.attenuation + 0.1 / decibelsPerNeper);
        }
        qInfo("The effective permittivity is within %.4f %%", 100 * worst);
        QVERIFY(worst < 0.005);
    }

    void readsTablesAsPeopleWriteThem_data()
    {
        QTest::addColumn<QString>("text");
        QTest::newRow("clean") << "frequency_hz,alpha_db_per_m,eps_eff\n1e9,25,5.525\n2.5e9,30,5.4\n";
        QTest::newRow("semicolons") << "\uFEFFLoss against frequency; wafer 7\r\n;;\r\nFreq (GHz);Loss "
                                       "[dB/cm];Eps_eff\r\n\r\n1;0,25;5,525\r\n;;\r\n2,5;0,3;5,4;\r\n";
        QTest::newRow("quoted")
            << "\"f, MHz\",\"α in dB/mm\",εeff,Note\n\"2500\",\"0,03\",\"5,4\",\"a, b\"\n1000,\"0,025\",\"5,525\"\n";
        QTest::newRow("tabs, units below")
            << "Frequency\tDk_eff\tAttenuation\nGHz\t\tdB/m\n0\t\t1\n1\t5.525\t25\n2.5\t5.4\t30\n3\t-\t\n";
        QTest::newRow("spaces")
            << "loss frequency\n# f/GHz  loss (dB/inch)  eeff\n 1   0.635  5.525\n 2.5 0.762 5.4\n# end\n";
        QTest::newRow("a laboratory's") << "Freq (GHz),Er_eff (real),IL (dB/in)\n1,5.525,.635\n2.5,5.4,.762\n";
        QTest::newRow("a simulator's")
            << "\"Freq [GHz]\",\"Epsilon_eff(1) []\",\"Losses (dB/mm)\"\n1,5.525,.025\n2.5,5.4,.03\n";
        QTest::newRow("German")
            << "Frequenz/MHz;effektive Permittivität;Dämpfung in dB/100 m\n1000;5,525;2500\n2500;5,4;3000\n";
        QTest::newRow("Chinese") << "频率（GHz）,有效介电常数,插入损耗（dB/cm）\n1,5.525,0.25\n2.5,5.4,0.3\n";
        QTest::newRow("grouped") << "f_hz;loss_db_per_m;eps_eff\n1.000.000.000;25;5,525\n2 500 000 000;30;5,4\n";
        QTest::newRow("units twice") << "f_ghz,loss_db_per_m,eps_eff\n1 GHz,25,5.525\n2500 MHz,30,5.4\n";
        QTest::newRow("units in cells") << "Frequency,alpha_db_per_m,eps_eff\n1 GHz,25,5.525\n2500\u00A0MHz,30,5.4\n";
    }

    void readsTablesAsPeopleWriteThem()
    {
        QFETCH(QString, text);
        const Measurement table = parseMeasuredTable(text.toStdString(), "a.csv");
        QCOMPARE(table.points.size(), 2U);
        QCOMPARE(table.points[0].frequency, 1e9);
        QCOMPARE(table.points[0].effectivePermittivity, 5.525);
        QCOMPARE(table.points[1].frequency, 2.5e9);
        QCOMPARE(table.points[1].attenuation * decibelsPerNeper, 30.0);
        QVERIFY(!table.has(&MeasuredPoint::impedance));
    }

    void namesEveryColumnThatItLeavesOut()
    {
        const Measurement table = parseMeasuredTable("f_ghz,R (mΩ/mm),Phase (deg),eps_eff\n1,160,12,,note\n", "a.csv");
        QCOMPARE(table.points.at(0).resistance, 160.0);
        QVERIFY(table.warnings.at(0).ends_with("“Phase (deg)”, “eps_eff”, column 5."));
        VERIFY_REFUSED(parseMeasuredTable("f_ghz,Phase (deg)\n1,12\n", "a.csv"), "Phase (deg)");
    }

    void refusesDoubtfulTables()
    {
        const auto parse = [](const char* text) { return parseMeasuredTable(text, "a.csv"); };
        VERIFY_REFUSED(parse("1,2,3\n4,5,6"), "No header");
        VERIFY_REFUSED(parse("f_hz,eps_eff\n"), "no measured values");
        VERIFY_REFUSED(parse("Frequency,eps_eff\n1,5.5\n2,5.4"), "Frequency");
        VERIFY_REFUSED(parse("f_ghz,Loss (dB)\n1,5.5"), "Loss (dB)");
        VERIFY_REFUSED(parse("f_ghz,eps_eff\n1,5,5"), "semicolons");
        VERIFY_REFUSED(parse("f_mhz\teps_eff\n1,000\t5.5"), "1,000");
        VERIFY_REFUSED(parse("f_hz;eps_eff\n500.000;5\n1.000.000;5"), "500.000");
        VERIFY_REFUSED(parse("f_mhz;eps_eff\n1.000;5,5"), "1.000");
        VERIFY_REFUSED(parse("f_ghz,eps_eff\n1,5\n2,five"), "line 3");
        VERIFY_REFUSED(parse("f_ghz,eps_eff,Dk eff\n1,5,5"), "same quantity");
        VERIFY_REFUSED(parse("f_ghz,loss_db_per_m\n1,-5"), "negative");
    }

    void readsItsOwnTablesBack()
    {
        const Measurement written = {
            .points = {{1e9, 5.5, 2, 50, 900, 4e-7, 1e-3, 1.5e-10}, {.frequency = 2e9, .attenuation = 3}}};
        const Measurement read = parseMeasuredTable(formatCsv(measurementTable(written)), "a.csv");
        for (const MeasuredValue value : measuredValues)
            QVERIFY(std::abs(read.points[0].*value / written.points[0].*value - 1) < 1e-8);
        QVERIFY(std::isnan(read.points[1].effectivePermittivity));

        const Result solved = {
            .points = {{.frequency = 1e9, .resistance = 900, .impedance = {50, -3}, .propagation = {2, 40}}}};
        QCOMPARE(parseMeasuredTable(formatCsv(resultTable(solved)), "a.csv").points[0].impedance, 50.0);
    }
};

QTEST_GUILESS_MAIN(MeasurementFilesTest)
#include "measurement_files_test.moc"
