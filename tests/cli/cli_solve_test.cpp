#include "base/input_limits.h"
#include "cli_run.h"
#include "formats/files.h"

#include <QJsonDocument>
#include <QStringEncoder>
#include <QTemporaryDir>
#include <QTest>

#include <complex>
#include <numbers>

namespace {

const QString groove = examplePath("si_vgroove_cpw_20");

CliRun solveQuickly(const QString& file, const QStringList& more = {}, const QStringList& variables = {})
{
    return runCli(QStringList{"solve", file, "--method", "map", "--at", "10GHz"} + more, variables);
}

bool within(double value, double expected, double fraction)
{
    return std::abs(value / expected - 1) <= fraction;
}

} // namespace

class CliSolveTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;
    QString m_clean;

    QString fileWith(const QString& name, const QByteArray& bytes)
    {
        lw::writeFile(m_folder.filePath(name).toStdString(), bytes.toStdString());
        return m_folder.filePath(name);
    }

private slots:
    void initTestCase()
    {
        m_clean = solveQuickly(groove).output;
        QCOMPARE(m_clean.count('\n'), 2);
    }

    void givesHelpAndVersion()
    {
        QCOMPARE(runCli({"--version"}).output, "Linewright " LINEWRIGHT_VERSION "\n");
        const CliRun help = runCli({"--help"});
        QCOMPARE(help.status, 0);
        QVERIFY(help.output.contains("least-loss"));
        QVERIFY(runCli({"solve", "--help"}).output.contains("--eii"));
    }

    void printsTheLineConstants()
    {
        const CliRun run = runCli({"solve", groove, "--at", "46.4GHz,1e6", "--set", "dispersion=false"});
        QCOMPARE(run.status, 0);
        QVERIFY(run.output.startsWith("frequency_hz,r_ohm_per_m,l_h_per_m,g_s_per_m,c_f_per_m,z0_re_ohm,z0_im_ohm,"
                                      "eps_eff,alpha_db_per_m,z0_lossless_ohm,"));
        QCOMPARE(run.number("frequency_hz", 1), 1e6);
        // From the finite-element table of this design.
        QVERIFY(within(run.number("r_ohm_per_m"), 2734.9, 0.01));
        QVERIFY(within(run.number("l_h_per_m"), 4.5777e-7, 0.005));
        QVERIFY(within(run.number("c_f_per_m"), 1.774e-10, 0.005));

        const double omega = 2 * std::numbers::pi * 46.4e9;
        const std::complex series(run.number("r_ohm_per_m"), omega * run.number("l_h_per_m"));
        const std::complex shunt(run.number("g_s_per_m"), omega * run.number("c_f_per_m"));
        QVERIFY(within(run.number("z0_im_ohm"), std::sqrt(series / shunt).imag(), 1e-6));
        QVERIFY(within(run.number("alpha_db_per_m"), 8.686 * std::sqrt(series * shunt).real(), 1e-4));
        QVERIFY(within(run.number("eps_eff"), std::pow(299792458 * std::sqrt(series * shunt).imag() / omega, 2), 1e-6));
        QVERIFY(within(run.number("alpha_strip_db_per_m") + run.number("alpha_side_grounds_db_per_m") +
                           run.number("alpha_back_metal_db_per_m"),
                       run.number("alpha_db_per_m"), 1e-6));
    }

    void coversTheFilesBand()
    {
        const CliRun run = runCli({"solve", groove, "--method", "thin-map", "--eii", "flat"});
        QCOMPARE(run.cells("frequency_hz").size(), 200);
        QCOMPARE(run.number("frequency_hz", 199), 1e11);
    }

    void leavesEmptyWhatHasNoValueAtDc()
    {
        const CliRun run = runCli({"solve", examplePath("twin_strips"), "--at", "0"});
        QVERIFY(within(run.number("r_ohm_per_m"), 2 / (5.8e7 * 20e-6 * 4e-6), 1e-6));
        QCOMPARE(run.cells("z0_re_ohm"), QStringList{""});
    }

    void printsItsErrorAndItsDoubts()
    {
        const CliRun run = runCli({"solve", groove, "--at", "1GHz,2THz", "--error"});
        QVERIFY(run.number("r_rel_error") > 0 && run.number("r_rel_error") < 0.02);
        QVERIFY(run.errors.startsWith("warning: "));
        QVERIFY(runCli({"solve", groove, "--at", "10GHz", "--tolerance", "0.1%"}).number("r_rel_error") <= 1e-3);
    }

    void reportsAPair()
    {
        const QStringList solve = {"solve", examplePath("fr4_100_ohm_pair"), "--at", "1GHz"};
        const double odd = runCli(solve).number("z0_re_ohm");
        const double even = runCli(solve + QStringList{"--mode", "even"}).number("z0_re_ohm");
        const CliRun both = runCli(solve + QStringList{"--pair"});
        QVERIFY(within(2 * odd, 100, 0.01));
        QVERIFY(within(both.number("z_differential_ohm"), 2 * odd, 1e-8));
        QVERIFY(within(both.number("z_common_ohm"), even / 2, 1e-8));
        QVERIFY(within(both.number("coupling"), (even - odd) / (even + odd), 1e-6));

        const auto errorOf = [&](const QStringList& more) {
            return runCli(solve + more + QStringList{"--error"}).number("r_rel_error");
        };
        QVERIFY(errorOf({}) > 0);
        QVERIFY(within(errorOf({"--pair"}), std::max(errorOf({}), errorOf({"--mode", "even"})), 1e-8));
    }

    void saysHowWideTheWideMetalIs()
    {
        const QStringList solve = {"solve", examplePath("si_microstrip"), "--at", "0", "--set", "back_width=wide"};
        const CliRun wide = runCli(solve);
        const QString width = wide.errors.section("is taken as ", 1).section(". R", 0, 0);
        const CliRun stated = runCli(solve + QStringList{"--set", "back_width=" + width});
        QVERIFY(!stated.errors.contains("is wide"));
        QVERIFY(within(stated.number("r_ohm_per_m"), wide.number("r_ohm_per_m"), 1e-3));
    }

    void listsTheMaterialsOfAChangedDesign()
    {
        QVERIFY(runCli({"materials", groove, "--set", "metal=silver"}).output.contains("silver"));
        QCOMPARE(runCli({"materials", "--set", "metal=silver"}).status, 2);
    }

    void writesFilesAndJson()
    {
        const QString path = m_folder.filePath("out.csv");
        QCOMPARE(solveQuickly(groove, {"-o", path}).output, QString());
        QCOMPARE(lw::readText(path.toStdString(), 9999), m_clean.toStdString());
#ifndef Q_OS_WIN
        QCOMPARE(solveQuickly(groove, {"-o", "/dev/stdout"}).output, m_clean);
#endif
        const QJsonDocument json = QJsonDocument::fromJson(solveQuickly(groove, {"--format", "json"}).output.toUtf8());
        QCOMPARE(json[0]["z0_re_ohm"].toDouble(), CliRun{.output = m_clean}.number("z0_re_ohm"));
    }

    void readsValuesAsPeopleWriteThem_data()
    {
        QTest::addColumn<QString>("key");
        QTest::addColumn<QString>("clean");
        QTest::addColumn<QString>("written");
        for (const char* width :
             {"20um", "20 µm", "20 μm", "20 UM", "20 microns", "0,02 mm", ".02mm", "2E-5 m", "20\u00A0um\u00A0"})
            QTest::newRow(width) << "line.width"
                                 << "20 um" << width;
        QTest::newRow("degrees") << "line.groove_angle"
                                 << "54.74 deg"
                                 << "54.74°";
        QTest::newRow("prefix") << "metal.conductivity"
                                << "5.8e7 S/m"
                                << "58 MS/m";
        QTest::newRow("type") << "line.type"
                              << "vgroove_cpw"
                              << "VGroove_CPW";
    }

    void readsValuesAsPeopleWriteThem()
    {
        QFETCH(const QString, key);
        QFETCH(const QString, clean);
        QFETCH(const QString, written);
        QCOMPARE(solveQuickly(groove, {"--set", key + '=' + written}).output, m_clean);
        QString text = QString::fromStdString(lw::readText(groove.toStdString(), 9999));
        QVERIFY(text.contains(clean));
        QCOMPARE(solveQuickly(fileWith("written.json", text.replace(clean, written).toUtf8())).output, m_clean);
    }

    void readsFilesAsEditorsSaveThem()
    {
        QString text = QString::fromStdString(lw::readText(groove.toStdString(), 9999));
        text.replace(" um", " µm").replace("\n", "\r\n");
        QCOMPARE(solveQuickly(fileWith("a 線 ü.json", "\xEF\xBB\xBF" + text.toUtf8()), {}, {"LC_ALL=C"}).output,
                 m_clean);
        QCOMPARE(solveQuickly(fileWith("wide.json", QStringEncoder(QStringEncoder::Utf16LE)(text))).output, m_clean);
        QCOMPARE(solveQuickly(fileWith("old.json", text.toLatin1()), {}, {"LC_ALL=de_DE.UTF-8"}).output, m_clean);
        for (const char* frequency : {"10 ghz", "1e10", "10,0 GHz;"})
            QCOMPARE(runCli({"solve", groove, "--method", "Map", "--at", frequency}).output, m_clean);
    }

    void refusesBadInput_data()
    {
        QTest::addColumn<QStringList>("arguments");
        QTest::addColumn<QString>("message");
        const auto row = [](const QStringList& options, const char* message, const QString& file = groove) {
            QTest::newRow(qPrintable(options.join(' ') + ' ' + message))
                << QStringList{"solve", file} + options << message;
        };
        for (const char* gap : {"-5um", "5", "1,000 um", "1e30 m", "nan um", ""})
            row({"--set", QString("line.gap=") + gap}, "line.gap:");
        row({"--set", "line.gpa=5um"}, "line.gap");
        row({"--set", "frequencies.points=1000000000"}, "frequencies.points:");
        for (const char* frequency : {"nan", "1e30", "-1GHz", "46,4GHz", "1GHz,,2GHz", "", "10 um"})
            row({"--at", frequency}, "--at");
        row({"--at", "1GHz", "--at", "2GHz"}, "repeated");
        row({"--method", "magic"}, "--method:");
        row({"--metod", "map"}, "--method");
        row({"--eii", "flat"}, "--eii:");
        row({"--method", "map", "--error"}, "--error:");
        row({"--pair"}, "single line");
        row({"--at", "1GHz", "--format", "xml"}, "--format:");
        row({"--at", "1GHz", "-o", "/dev/full"}, "disk is full");
        row({"--method", "map"}, "map", examplePath("fr4_100_ohm_pair"));
        row({}, "no such file", m_folder.filePath("absent.json"));
        row({}, "line 2:", fileWith("cut.json", "{\n  \"line\": {\"ty"));
        row({}, "nesting limit", fileWith("deep.json", QByteArray(200000, '[')));
        row({}, "size limit", fileWith("big.json", QByteArray(lw::limits::designFileBytes + 1, ' ')));
        QTest::newRow("no command") << QStringList() << "--help";
        QTest::newRow("no file") << QStringList{"solve"} << "FILE";
        QTest::newRow("misspelt command") << QStringList{"slove", groove} << "solve";
    }

    void refusesBadInput()
    {
        QFETCH(const QStringList, arguments);
        QFETCH(const QString, message);
        const CliRun run = runCli(arguments);
        QCOMPARE(run.status, 2);
        QCOMPARE(run.output, QString());
        QVERIFY2(run.errors.contains(message), qPrintable(run.errors));
    }
};

QTEST_GUILESS_MAIN(CliSolveTest)
#include "cli_solve_test.moc"
