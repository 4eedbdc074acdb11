#include "base/error.h"
#include "circuit/crosstalk.h"
#include "circuit/ladder.h"
#include "circuit/sampling.h"
#include "exports/line_export.h"
#include "exports/spice.h"
#include "exports/touchstone.h"
#include "formats/design_file.h"
#include "formats/files.h"
#include "formats/touchstone_reader.h"
#include "io/ngspice_bench.h"
#include "model/parameters.h"
#include "numerics/dense_matrices.h"
#include "studies/outputs.h"
#include "support/sample_lines.h"

#include <QDir>
#include <QRegularExpression>
#include <QTemporaryDir>
#include <QTest>

#include <array>
#include <cmath>
#include <iterator>

using namespace lw;

namespace {

/// By the textbook's form, in Z0 and γ.
Complex textbookTransmission(const LinePoint& point, double length, double reference)
{
    const Complex z0 = point.impedance;
    const Complex angle = point.propagation * length;
    return 2.0 * z0 * reference /
           (2.0 * z0 * reference * std::cosh(angle) + (z0 * z0 + reference * reference) * std::sinh(angle));
}

std::vector<Result> eachMode(Solver& solver, const Design& design, std::span<const double> frequencies)
{
    return solveFor(solver, design, design.isPair() ? pairOutputs() : solveOutputs(), frequencies).modes;
}

double lengthInWavelengths(const Design& design, double wavelengths)
{
    const Result top = Solver().solveAt(design, std::array{design.frequencies.stop}, {.mode = PairMode::Even});
    return wavelengths * 2 * pi / top.points.front().propagation.imag();
}

Complex complexAt(const std::vector<double>& row, int entry)
{
    const std::size_t imaginary = 2 * static_cast<std::size_t>(entry);
    return {row.at(imaginary - 1), row.at(imaginary)};
}

/// The largest distance between what ngspice gives at each port and the Touchstone file of the same frequencies.
double distanceToTouchstone(const std::string& subcircuit, const Design& design, double length, Solver& solver)
{
    const std::size_t nets = design.nets().size();
    const double top = design.frequencies.stop;
    NumberRows rows = runNgspice(subcircuit, nets, "dc 0 ac 2",
                                 QString("ac dec 4 %1 %2").arg(design.frequencies.start).arg(top / 20));
    std::ranges::move(runNgspice(subcircuit, nets, "dc 0 ac 2", QString("ac lin 31 %1 %2").arg(top / 19).arg(top)),
                      std::back_inserter(rows));
    LineExport request = {.length = length};
    for (const std::vector<double>& row : rows)
        request.frequencies.push_back(row.front());
    const Network file =
        parseTouchstone(exportLine(solver, design, request).text, "line" + extensionOf(request.format, nets));
    double worst = rows.size() > 31 ? 0 : INFINITY;
    for (std::size_t point = 0; point < rows.size(); ++point) {
        for (int port = 1; port <= file.ports; ++port)
            worst = std::max(worst,
                             std::abs(complexAt(rows[point], port) - (port == 1 ? 1.0 : 0.0) - file.s(point, port, 1)));
    }
    return worst;
}

/// Resistors, inductors and capacitors of positive value, and sources that come in pairs of opposite sign.
bool isPassive(const std::string& subcircuit)
{
    const QString text = QString::fromStdString(subcircuit);
    for (const QRegularExpressionMatch& element :
         QRegularExpression("\n[RLC]\\S* \\S+ \\S+ (\\S+)").globalMatch(text)) {
        if (element.captured(1).toDouble() <= 0)
            return false;
    }
    const QRegularExpression gyrator(R"(\nG\S+ (\S+) (\S+) (\S+) ref (\S+)\nG\S+ ref \3 \1 \2 \4(?=\n))");
    return !QString(text).remove(gyrator).contains(QRegularExpression("\n[^RLCKX.*+]"));
}

/// Between the samples, along straight lines.
double valueAt(const std::vector<double>& times, const std::vector<double>& values, double time)
{
    const auto after =
        static_cast<std::size_t>(std::upper_bound(times.begin() + 1, times.end() - 1, time) - times.begin());
    return std::lerp(values[after - 1], values[after], (time - times[after - 1]) / (times[after] - times[after - 1]));
}

/// A free section with causal dielectrics, which a passive circuit can follow.
Design referenceSection(const std::string& name, const std::vector<std::string>& lossy)
{
    std::vector<std::string> settings = {"frequencies.start=1MHz", "frequencies.stop=20GHz"};
    for (const std::string& dielectric : lossy)
        settings.push_back(dielectric + ".at=1GHz");
    return readDesign(LINEWRIGHT_SOURCE_DIR "/tests/data/reference/free/" + name + ".json", settings);
}

Design unequalTraces()
{
    return referenceSection("three_microstrips", {"stack.1.dielectric", "cover"});
}

Design causalPair()
{
    LineDesign pair = samples::boardPair();
    pair.substrate.at = 1e9;
    return pair;
}

void addLines()
{
    QTest::addColumn<Design>("design");
    LineDesign rough = samples::boardMicrostrip();
    rough.metal.roughness = 1e-6;
    rough.substrate.at = 1e9;
    rough.correction = Correction::Formulas;
    QTest::newRow("groove") << Design(samples::grooveCpw());
    QTest::newRow("doped silicon") << Design(samples::dopedSiliconCpw());
    QTest::newRow("constant loss tangent") << Design(samples::boardMicrostrip());
    QTest::newRow("rough, causal and dispersive") << Design(rough);
    QTest::newRow("pair") << Design(samples::boardPair());
}

} // namespace

class CircuitExportsTest : public QObject {
    Q_OBJECT

private slots:
    void scikitRfReadsAPassiveTouchstoneFile_data() { addLines(); }

    void scikitRfReadsAPassiveTouchstoneFile()
    {
        NEEDS_OUTSIDE_TOOLS();
        QFETCH(Design, design);
        Solver solver;
        const std::vector<Result> modes = eachMode(solver, design, design.frequencies.values());
        const QTemporaryDir folder;
        const QString path = folder.filePath(modes.size() > 1 ? "line.s4p" : "line.s2p");
        writeFile(path.toStdString(),
                  matricesTouchstone(solver.matricesAt(design, design.frequencies.values()), 0.01, 75));

        const NumberRows rows = readByScikitRf(path);
        const Eigen::Index ports = modes.size() > 1 ? 4 : 2;
        QCOMPARE(rows.size(), modes.front().points.size());
        for (std::size_t index = 0; index < rows.size(); ++index) {
            Eigen::MatrixXcd s(ports, ports);
            for (Eigen::Index entry = 0; entry < s.size(); ++entry)
                s(entry / ports, entry % ports) = {rows[index].at(1 + 2 * static_cast<std::size_t>(entry)),
                                                   rows[index].at(2 + 2 * static_cast<std::size_t>(entry))};
            const Complex transmission = modes.size() > 1 ? s(1, 0) - s(3, 0) : s(1, 0);
            QVERIFY(std::abs(transmission - textbookTransmission(modes.front().points[index], 0.01, 75)) < 1e-6);
            QVERIFY(complexEigenPairs(complexProduct(s.adjoint(), s)).values.real().maxCoeff() <= 1 + 2e-9);
        }
    }

    void ngspiceFollowsTwoWavelengths_data() { addLines(); }

    void ngspiceFollowsTwoWavelengths()
    {
        NEEDS_OUTSIDE_TOOLS();
        QFETCH(Design, design);
        const bool pair = design.isPair();
        const double length = lengthInWavelengths(design, 2);
        Solver solver;
        const SpiceExport circuit = spiceSubcircuit(solver, design, length);
        QVERIFY(circuit.text.find(pair ? "\n.subckt line in1 out1 in2 out2 ref\n" : "\n.subckt line in out ref\n") !=
                std::string::npos);
        QVERIFY(isPassive(circuit.text));
        const double worst = distanceToTouchstone(circuit.text, design, length, solver);
        const double stated = std::max(circuit.transmissionError, circuit.reflectionError);
        qInfo("It is within %.4f, and was said to be within %.4f, with %d sections", worst, stated, circuit.sections);
        QVERIFY(worst < 0.02);
        QVERIFY(worst < stated + 0.001);
    }

    void ngspiceFollowsUnequalNets_data()
    {
        QTest::addColumn<Design>("design");
        QTest::addColumn<double>("length");
        QTest::newRow("three traces") << unequalTraces() << 0.05;
        QTest::newRow("two pairs") << referenceSection("two_pairs", {}) << 0.02;
        QTest::newRow("on a chip") << referenceSection("chip_two_levels", {}) << 0.002;
    }

    void ngspiceFollowsUnequalNets()
    {
        NEEDS_OUTSIDE_TOOLS();
        QFETCH(Design, design);
        QFETCH(double, length);
        Solver solver;
        const SpiceExport circuit = spiceSubcircuit(solver, design, length);
        QVERIFY(isPassive(circuit.text));
        const double worst = distanceToTouchstone(circuit.text, design, length, solver);
        const double stated = std::max(circuit.transmissionError, circuit.reflectionError);
        qInfo("It is within %.4f, and was said to be within %.4f, with %d sections", worst, stated, circuit.sections);
        QVERIFY(worst < 0.02 && worst < stated + 0.001);
    }

    void anErrorThatCannotBeAvoidedIsLeftWhereTheLineIsInDoubt()
    {
        NEEDS_OUTSIDE_TOOLS();
        Design design = readDesign(LINEWRIGHT_SOURCE_DIR "/tests/data/reference/free/three_microstrips.json");
        Solver solver;
        const SpiceExport circuit = spiceSubcircuit(solver, design, 0.03);
        QVERIFY(circuit.transmissionError > 0.02);
        design.frequencies.stop = 1.5e10;
        QVERIFY(distanceToTouchstone(circuit.text, design, 0.03, solver) < 0.02);
    }

    void ngspiceRunsLongBoardLinesWithNoOptions_data()
    {
        QTest::addColumn<QString>("path");
        for (const QFileInfo& file : QDir(LINEWRIGHT_SOURCE_DIR "/resources/examples").entryInfoList({"fr4_*.json"}))
            QTest::newRow(qPrintable(file.baseName())) << file.filePath();
    }

    void ngspiceRunsLongBoardLinesWithNoOptions()
    {
        NEEDS_OUTSIDE_TOOLS();
        QFETCH(QString, path);
        const Design design = readDesign(path.toStdString());
        Solver solver;
        const SpiceExport circuit = spiceSubcircuit(solver, design, 0.3);
        QVERIFY(isPassive(circuit.text));
        const double worst = distanceToTouchstone(circuit.text, design, 0.3, solver);
        const double stated = std::max(circuit.transmissionError, circuit.reflectionError);
        qInfo("It is within %.4f, and was said to be within %.4f, with %d sections", worst, stated, circuit.sections);
        QVERIFY(worst < stated + 0.001);
        // No passive ladder keeps a constant loss tangent and a constant permittivity for so many wavelengths.
        const bool causal = !lineOf(design) || valueOf(design, "substrate.at") > 0;
        QVERIFY(causal ? worst < 0.02 : circuit.warnings.back().find("makes it causal") != std::string::npos);

        // In FR-4, 300 mm take from 1.6 to 2.2 ns.
        const NumberRows rows = runNgspice(circuit.text, design.nets().size(), "pwl(0 0 200p 2)", "tran 20p 2.8n");
        const auto arrival = std::ranges::find_if(rows, [](const std::vector<double>& row) { return row[2] > 0.4; });
        QVERIFY(arrival != rows.end() && arrival->front() > 1.6e-9 && arrival->front() < 2.4e-9);
    }

    void ngspiceGivesTheCrosstalkWaveforms_data()
    {
        QTest::addColumn<Design>("design");
        QTest::newRow("pair") << causalPair();
        QTest::newRow("three unequal traces") << unequalTraces();
    }

    void ngspiceGivesTheCrosstalkWaveforms()
    {
        NEEDS_OUTSIDE_TOOLS();
        QFETCH(Design, design);
        const std::size_t nets = design.nets().size();
        const CrosstalkSetup setup = {.length = 0.04, .riseTime = 1e-10, .victims = victimsOf({}, nets, {})};
        Solver solver;
        const CrosstalkWaveforms waves = crosstalkWaveforms(solver.matricesAt(design, edgeFrequencies(1e-10)), setup);
        const NumberRows rows = runNgspice(spiceSubcircuit(solver, design, setup.length).text, nets, "pwl(0 0 100p 2)",
                                           QString("tran 2p %1").arg(waves.times.back()));
        QVERIFY(std::abs(peakOf(waves.victims.front().far)) > 0.03);
        double worst = 0;
        for (const std::vector<double>& row : rows) {
            for (std::size_t net = 1; net < nets; ++net) {
                const EndValues<double>& victim = waves.victims[net - 1];
                worst = std::max({worst, std::abs(row[2 * net + 1] - valueAt(waves.times, victim.near, row[0])),
                                  std::abs(row[2 * net + 2] - valueAt(waves.times, victim.far, row[0]))});
            }
            QVERIFY(std::abs(row[2] - valueAt(waves.times, waves.aggressor.far, row[0])) < 0.02);
        }
        qInfo("The victims agree within %.2f mV", 1e3 * worst);
        QVERIFY(worst < 0.005);
    }

    void evenStepsFollowTheLength()
    {
        Solver solver;
        const Design design = samples::boardMicrostrip();
        const Network network = parseTouchstone(exportLine(solver, design, {.length = 0.3, .step = 0}).text, "x.s2p");
        QCOMPARE(network.frequencies.front(), 0.0);
        QCOMPARE(network.frequencies.back(), design.frequencies.stop);
        for (std::size_t point = 1; point < network.frequencies.size(); ++point) {
            QCOMPARE(network.frequencies[point], double(point) * network.frequencies[1]);
            QVERIFY(std::abs(std::arg(network.s(point, 2, 1) / network.s(point - 1, 2, 1))) < 2 * pi / 19);
        }
        QVERIFY(exportLine(solver, design, {.length = 0.3}).warnings.back().find("too far apart") != std::string::npos);
    }

    void aMixedModeFileHoldsEachModeOfAPair()
    {
        Solver solver;
        const Design pair = samples::boardPair();
        const QStringList parts =
            QString::fromStdString(
                exportLine(solver, pair, {.length = 0.02, .frequencies = {5e9}, .mixedPairs = {{}}}).text)
                .split("[Network Data]\n");
        QVERIFY(parts.at(0).contains("\n[Version] 2.0\n") &&
                parts.at(0).contains("\n[Mixed-Mode Order] D1,3 D2,4 C1,3 C2,4\n"));
        const std::vector<double> row = numberRows(parts.at(1).section("[End]", 0, 0).simplified()).at(0);
        const std::vector<Result> modes = eachMode(solver, pair, std::array{5e9});
        QVERIFY(std::abs(complexAt(row, 5) - textbookTransmission(modes.front().points[0], 0.02, 50)) < 1e-9);
        QVERIFY(std::abs(complexAt(row, 15) - textbookTransmission(modes.back().points[0], 0.02, 50)) < 1e-9);
        QVERIFY(std::abs(complexAt(row, 13)) < 1e-9);
    }

    void aWElementHasLowerTrianglesWithMaxwellsSigns()
    {
        Solver solver;
        const Design pair = samples::boardPair();
        const QString text = QString::fromStdString(
            exportLine(solver, pair, {.format = CircuitFormat::WElement, .length = 0.05, .frequencies = {1e9}}).text);
        QVERIFY(text.contains("\nW1 in1 in2 ref out1 out2 ref N=2 L=0.05 TABLEMODEL=line_table\n"));
        const std::vector<Result> modes = eachMode(solver, pair, std::array{1e9});
        for (const auto& [model, value] : {std::pair{"line_r", &LinePoint::resistance},
                                           {"line_l", &LinePoint::inductance},
                                           {"line_g", &LinePoint::conductance},
                                           {"line_c", &LinePoint::capacitance}}) {
            const QString table = text.section(QString(".MODEL %1 SP").arg(model), 1).section(".MODEL", 0, 0);
            // DC and 1 GHz, each with three entries.
            const std::vector<double> numbers = numberRows(table.section("DATA=2", 1).replace("\n+", " ")).at(0);
            QCOMPARE(numbers.size(), 8U);
            QCOMPARE(numbers[4], 1e9);
            QVERIFY(std::abs((numbers[5] - numbers[6]) / (modes.front().points[0].*value) - 1) < 1e-8);
            QVERIFY(std::abs((numbers[7] + numbers[6]) / (modes.back().points[0].*value) - 1) < 1e-8);
        }
    }

    void aStepArrivesOnTimeAndSettlesToTheDcLevel_data()
    {
        QTest::addColumn<Design>("design");
        QTest::newRow("single") << Design(samples::grooveCpw());
        QTest::newRow("pair") << Design(samples::boardPair());
    }

    void aStepArrivesOnTimeAndSettlesToTheDcLevel()
    {
        NEEDS_OUTSIDE_TOOLS();
        QFETCH(Design, design);
        const double length = lengthInWavelengths(design, 1);
        const double period = 1 / design.frequencies.stop;
        Solver solver;
        const NumberRows rows =
            runNgspice(spiceSubcircuit(solver, design, length).text, design.nets().size(),
                       QString("pwl(0 0 %1 2)").arg(period), QString("tran %1 %2").arg(period / 20).arg(8 * period));
        const auto half = std::ranges::find_if(rows, [](const std::vector<double>& row) { return row[2] > 0.5; });
        QVERIFY(half != rows.end());
        QVERIFY(std::abs(half->front() / period - 1.5) < 0.15);
        QVERIFY(std::ranges::all_of(rows, [](const std::vector<double>& row) { return std::abs(row[2]) < 1.05; }));
        const double level =
            lineNetwork(solver.matricesAt(design, std::array{0.0}).points, length, 50).s(0, 2, 1).real();
        QVERIFY(std::abs(rows.back()[2] - level) < 0.01);
    }

    void theLadderKeepsResistanceAndInductanceAcrossTheBand()
    {
        const Design design = samples::grooveCpw();
        const Result line = Solver().solveAt(design, ladderFrequencies(design.frequencies));
        const Ladder ladder = fitLadder(Solver().matricesAt(design, ladderFrequencies(design.frequencies)), 1e-4, 50);
        for (const LinePoint& point : line.points) {
            const Complex series =
                ladder.series.at(point.frequency)[0] + Complex(0, 2 * pi * point.frequency * ladder.inductance[0]);
            QVERIFY(std::abs(series.real() / point.resistance - 1) < 0.005);
            QVERIFY(std::abs(series.imag() - seriesImpedance(point).imag()) <= 0.005 * series.imag());
        }
    }

    void warnsOfALineTooLongToFollow()
    {
        LineDesign design = samples::boardMicrostrip();
        design.substrate.lossTangent = 0;
        Solver solver;
        const SpiceExport circuit = spiceSubcircuit(solver, design, lengthInWavelengths(design, 600));
        QVERIFY(circuit.transmissionError > 0.02);
        QVERIFY(QString::fromStdString(circuit.warnings.back()).contains("600 wavelengths"));
        QVERIFY_THROWS_EXCEPTION(InputError, spiceSubcircuit(solver, design, -1));
    }

    void commentsStayComments()
    {
        const Network network = {
            .references = {50, 50}, .frequencies = {2e9, 1e9, 2e9}, .values = std::vector<Complex>(12, 0.5)};
        const std::string text = formatTouchstone(network, std::array<std::string, 1>{"µ\r\n# GHz Z MA R 1\n1 2 3"});
        QCOMPARE(QString::fromStdString(text).count('\n'), 4);
        QCOMPARE(parseTouchstone(text, "x.s2p").frequencies, (std::vector{1e9, 2e9}));
    }
};

QTEST_GUILESS_MAIN(CircuitExportsTest)
#include "circuit_exports_test.moc"
