#include "cli_run.h"
#include "formats/touchstone_reader.h"
#include "tests/widgets/svg_words.h"

#include <QFile>
#include <QTemporaryDir>
#include <QTest>

#include <cmath>

namespace {

QString referenceSection(const QString& name)
{
    return LINEWRIGHT_SOURCE_DIR "/tests/data/reference/free/" + name + ".json";
}

QByteArray bytesOf(const QString& path)
{
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

} // namespace

class CliNetsTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;
    QString m_three = referenceSection("three_microstrips");
    QString m_pairs = referenceSection("two_pairs");

    /// Empty unless the command succeeds.
    QByteArray written(QStringList arguments, const QString& name)
    {
        return runCli(arguments << "-o" << m_folder.filePath(name)).status == 0 ? bytesOf(m_folder.filePath(name))
                                                                                : QByteArray();
    }

private slots:
    void matricesHaveEveryEntryByName()
    {
        const CliRun table = {.output = bytesOf(QString(m_three).replace(".json", ".csv"))};
        const CliRun run = runCli({"matrices", m_three, "--at", table.cells("frequency_hz").at(0)});
        QVERIFY(run.output.startsWith("frequency_hz,row,column,r_ohm_per_m,l_h_per_m,g_s_per_m,c_f_per_m\n"));
        QCOMPARE(run.cells("row").join(""), "aaabbbccc");
        QCOMPARE(run.cells("column").join(""), "abcabcabc");
        for (const char* column : {"r_ohm_per_m", "l_h_per_m", "c_f_per_m"}) {
            for (int entry = 0; entry < 9; ++entry)
                QVERIFY(std::abs(run.number(column, entry) - table.number(column, entry)) <
                        0.01 * table.number(column));
        }
    }

    void matricesAreRefinedToATolerance()
    {
        const CliRun run = runCli({"matrices", m_three, "--at", "1GHz", "--tolerance", "0.1%"});
        for (const char* column : {"r_rel_error", "l_rel_error", "g_rel_error", "c_rel_error"})
            QVERIFY(run.number(column) > 0 && run.number(column) <= 0.001);
    }

    void aPairsModesAndImpedancesAreThoseOfSolve()
    {
        const QString pair = examplePath("fr4_100_ohm_pair");
        const CliRun odd = runCli({"solve", pair, "--at", "1GHz"});
        const CliRun modes = runCli({"modes", pair, "--at", "1GHz"});
        QVERIFY(modes.output.startsWith("frequency_hz,mode,eps_eff,alpha_db_per_m,"));
        QCOMPARE(modes.cells("mode"), (QStringList{"1", "2"}));
        for (const char* column : {"eps_eff", "alpha_db_per_m"})
            QVERIFY(std::abs(modes.number(column, 1) / odd.number(column) - 1) < 1e-5);
        const CliRun impedances = runCli({"impedances", pair, "--at", "1GHz"});
        QCOMPARE(impedances.cells("kind"), (QStringList{"single", "single", "differential", "common"}));
        QVERIFY(std::abs(impedances.number("z_re_ohm", 2) - 2 * odd.number("z0_re_ohm")) < 1e-3);
        QCOMPARE(impedances.number("mode_conversion", 2), 0.0);
    }

    void chosenNetsHaveOneImpedanceInEveryCommand()
    {
        const CliRun pair = runCli({"impedances", m_three, "--at", "1GHz", "--net", "c", "--pair", "a,b"});
        QCOMPARE(pair.cells("nets"), (QStringList{"c", "a/b", "a/b"}));
        const auto solved = [&](const char* nets) {
            return runCli({"solve", m_three, "--at", "1GHz", "--nets", nets}).number("z0_re_ohm");
        };
        QVERIFY(std::abs(pair.number("z_re_ohm", 0) - solved("c")) < 0.05);
        QVERIFY(std::abs(pair.number("z_re_ohm", 1) - 2 * solved("a,b")) < 0.1);
        QVERIFY(pair.number("mode_conversion", 1) > 0.01);
    }

    void theLossesAddUpToTheAttenuation()
    {
        const CliRun run = runCli({"losses", m_three, "--at", "5GHz", "--nets", "b"});
        QCOMPARE(run.cells("kind").count("conductor"), 4);
        QCOMPARE(run.cells("kind").back(), "total");
        const qsizetype total = run.cells("kind").size() - 1;
        const double alpha = runCli({"solve", m_three, "--at", "5GHz", "--nets", "b"}).number("alpha_db_per_m");
        QVERIFY(std::abs(run.number("alpha_db_per_m", total) / alpha - 1) < 1e-4);
        QVERIFY(std::abs(run.number("energy_share", total) - 1) < 1e-4);
    }

    void crosstalkIsThatOfTheTouchstoneFile()
    {
        const QStringList line = {m_three, "--length", "30mm", "--at", "2GHz"};
        const lw::Network network =
            lw::parseTouchstone(written(QStringList("export") + line, "three.s6p").toStdString(), "three.s6p");
        const CliRun run = runCli(QStringList{"crosstalk", "--drive", "b"} + line);
        for (const auto& [column, port] :
             {std::pair{"near_a_db", 1}, {"far_a_db", 2}, {"far_b_db", 4}, {"far_c_db", 6}})
            QVERIFY(std::abs(run.number(column) - 20 * std::log10(std::abs(network.s(0, port, 3)))) < 1e-3);
    }

    void crosstalkIsPlottedAgainstTime()
    {
        const QString words =
            svgWords(written({"crosstalk", m_pairs, "--length", "25mm", "--rise-time", "50ps"}, "crosstalk.svg"));
        for (const char* word : {"Near-end crosstalk from ap/an", "bp/bn, peak", "two_pairs", "50 ps"})
            QVERIFY2(words.simplified().contains(word), qPrintable(words));
    }

    void exportsHaveAPortForEachEndOfEachNet()
    {
        const QStringList line = {"export", m_pairs, "--length", "10mm", "--at", "1GHz"};
        QVERIFY(written(line + QStringList("--mixed-mode"), "pairs.s8p")
                    .contains("[Mixed-Mode Order] D1,3 D2,4 C1,3 C2,4 D5,7 D6,8 C5,7 C6,8\n"));
        for (const char* name : {"pairs.cir", "pairs.sp"})
            QVERIFY(written(line, name).contains("\n.subckt line in1 out1 in2 out2 in3 out3 in4 out4 ref\n"));
    }

    void badRequestsNameTheirCause_data()
    {
        QTest::addColumn<QStringList>("arguments");
        QTest::addColumn<QString>("cause");
        const QString out = m_folder.filePath("refused");
        QTest::newRow("no drive") << QStringList{"solve", m_three} << "a, b, c";
        QTest::newRow("unknown net") << QStringList{"impedances", m_three, "--net", "d"} << "a, b, c";
        QTest::newRow("ports") << QStringList{"export", m_three, "--length", "1mm", "-o", out + ".s2p"} << ".s6p";
        QTest::newRow("no pairs") << QStringList{"export",       m_three, "--length",  "1mm",
                                                 "--mixed-mode", "-o",    out + ".s6p"}
                                  << "--pair";
        QTest::newRow("no victim") << QStringList{"crosstalk", examplePath("si_microstrip"), "--length", "1mm"}
                                   << "not driven";
        QTest::newRow("tiny step") << QStringList{"crosstalk", m_three, "--length", "1mm", "--step", "1kHz"}
                                   << "--step";
    }

    void badRequestsNameTheirCause()
    {
        QFETCH(const QStringList, arguments);
        QFETCH(const QString, cause);
        const CliRun run = runCli(arguments);
        QCOMPARE(run.status, 2);
        QVERIFY2(run.output.isEmpty() && run.errors.contains(cause), qPrintable(run.errors));
    }
};

QTEST_GUILESS_MAIN(CliNetsTest)
#include "cli_nets_test.moc"
