#include "base/error.h"
#include "circuit/crosstalk.h"
#include "circuit/sampling.h"
#include "network/network.h"
#include "solve/solver.h"
#include "support/sample_lines.h"

#include <QTest>

#include <array>
#include <cmath>

using namespace lw;

namespace {

RealMatrix matrixOf(std::initializer_list<double> entries, double unit)
{
    RealMatrix matrix(static_cast<std::size_t>(std::lround(std::sqrt(entries.size()))));
    std::ranges::transform(entries, matrix.values.begin(), [unit](double entry) { return entry * unit; });
    return matrix;
}

/// Three unequal lossy nets, whose matrices do not commute.
MatrixPoint unequalNets(double frequency)
{
    return {frequency, matrixOf({40, 3, 1, 3, 55, 2, 1, 2, 25}, 1),
            matrixOf({320, 45, 9, 45, 370, 25, 9, 25, 230}, 1e-9),
            matrixOf({12, -1, 0, -1, 10, -0.5, 0, -0.5, 19}, 1e-3),
            matrixOf({112, -8, -0.2, -8, 98, -3, -0.2, -3, 165}, 1e-12)};
}

/// A mode of a lossless pair.
struct IdealMode {
    double ohms = 0;
    double delay = 0; ///< Per metre.

    /// The volts at each end of 1 m between 50 Ω, for an edge of 1 V: the sum of the echoes.
    [[nodiscard]] std::array<double, 2> ends(double time, double riseTime) const
    {
        const auto edge = [&](int trips) { return std::clamp((time - trips * delay) / riseTime, 0.0, 1.0); };
        const double echo = (50 - ohms) / (50 + ohms);
        std::array<double, 2> volts = {(1 - echo) * edge(0), 0};
        for (int trips = 1; trips < 30; ++trips)
            volts.at(trips % 2 == 0 ? 0 : 1) += (1 - echo * echo) * std::pow(echo, trips - 1) * edge(trips);
        return volts;
    }
};

LineMatrices idealPair(IdealMode odd, IdealMode even, std::span<const double> frequencies)
{
    const auto ofModes = [](double ofOdd, double ofEven) {
        return matrixOf({ofEven + ofOdd, ofEven - ofOdd, ofEven - ofOdd, ofEven + ofOdd}, 0.5);
    };
    LineMatrices line{.nets = {"p", "n"}};
    for (const double frequency : frequencies)
        line.points.push_back({frequency, RealMatrix(2), ofModes(odd.ohms * odd.delay, even.ohms * even.delay),
                               RealMatrix(2), ofModes(odd.delay / odd.ohms, even.delay / even.ohms)});
    return line;
}

Design withNets(std::initializer_list<const char*> nets)
{
    Design design;
    for (const char* net : nets)
        design.traces.push_back({.net = net});
    return design;
}

} // namespace

class CoupledLinesTest : public QObject {
    Q_OBJECT

private slots:
    void aSymmetricPairHasItsEvenAndOddModes()
    {
        const MatrixPoint point = idealPair({40, 5e-9}, {70, 6e-9}, std::array{1e9}).points.front();
        const std::vector<Eigenmode> modes = modesOf(point);
        QCOMPARE(modes[0].speed(), 1 / 6e-9);
        QCOMPARE(modes[1].speed(), 1 / 5e-9);
        QVERIFY(std::abs(modes[0].voltages[1] - 1.0) + std::abs(modes[1].voltages[1] + 1.0) < 1e-9);
        QVERIFY(std::abs(1.0 / modes[0].currents[0] - 70.0) + std::abs(1.0 / modes[1].currents[0] - 40.0) < 1e-7);
        const PairImpedances pair = pairImpedances(point, {});
        QVERIFY(std::abs(pair.differential - 80.0) + std::abs(pair.common - 35.0) + std::abs(pair.conversion) < 1e-7);
    }

    void modesOfEqualSpeedKeepTheirSymmetry()
    {
        const std::vector<Eigenmode> modes = modesOf(idealPair({40, 6e-9}, {70, 6e-9}, std::array{1e9}).points.front());
        QVERIFY(std::abs(modes[0].voltages[1] * modes[1].voltages[1] + 1.0) < 1e-6);
    }

    void eachModeSolvesTheTelegraphersEquations()
    {
        const MatrixPoint point = unequalNets(3e8);
        const ComplexMatrix wave = characteristicImpedance(point);
        for (const Eigenmode& mode : modesOf(point)) {
            QVERIFY(mode.attenuation() > 0);
            for (std::size_t row = 0; row < 3; ++row) {
                Complex drop = 0;
                Complex volts = 0;
                for (std::size_t net = 0; net < 3; ++net) {
                    drop += Complex(point.resistance(row, net), 2 * pi * 3e8 * point.inductance(row, net)) *
                            mode.currents[net];
                    volts += wave(row, net) * mode.currents[net];
                }
                QVERIFY(std::abs(drop / mode.propagation - mode.voltages[row]) < 1e-6);
                QVERIFY(std::abs(volts - mode.voltages[row]) < 1e-6);
            }
        }
    }

    void modesKeepTheirNumbersWhereTheirSpeedsCross()
    {
        LineMatrices line = idealPair({40, 6e-9}, {70, 5e-9}, std::array{1e9});
        line.points.push_back(idealPair({40, 5e-9}, {70, 6e-9}, std::array{2e9}).points.front());
        for (const std::vector<Eigenmode>& modes : modesOf(line.points))
            QVERIFY(std::abs(modes[0].voltages[1] - 1.0) < 1e-9);
    }

    void unequalLinesConvertModes()
    {
        // Uncoupled lines of 60 and 40 Ω: opposite currents of 1 A give 100 V between them, and a mean of 10 V.
        const MatrixPoint point = {1e9, RealMatrix(2), matrixOf({60, 0, 0, 40}, 5e-9), RealMatrix(2),
                                   matrixOf({1 / 60.0, 0, 0, 1 / 40.0}, 5e-9)};
        QCOMPARE(singleEndedImpedance(point, 0).real(), 60.0);
        QCOMPARE(pairImpedances(point, {}).differential.real(), 100.0);
        QVERIFY(std::abs(pairImpedances(point, {}).conversion - 0.1) < 1e-9);
    }

    void aModeCrossesTheNetworkAsItsOwnWave()
    {
        // Whatever the ports' impedance, S must take the incident waves of a travelling mode to its outgoing ones.
        const LineMatrices line = {.nets = {"a", "b", "c"}, .points = {unequalNets(2e9)}};
        const Network network = lineNetwork(line.points, 0.3, 75);
        for (const Eigenmode& mode : modesOf(line.points.front())) {
            const auto wave = [&](int port, double way) {
                const auto net = static_cast<std::size_t>(port - 1) / 2;
                return port % 2 == 1
                           ? mode.voltages[net] + way * 75 * mode.currents[net]
                           : (mode.voltages[net] - way * 75 * mode.currents[net]) * std::exp(-0.3 * mode.propagation);
            };
            for (int to = 1; to <= 6; ++to) {
                Complex leaving = 0;
                for (int from = 1; from <= 6; ++from)
                    leaving += network.s(0, to, from) * wave(from, 1);
                QVERIFY(std::abs(leaving - wave(to, -1)) < 1e-6);
            }
        }
    }

    void waveformsAreTheSumOfTheEchoes()
    {
        const IdealMode odd = {38, 0.9e-9};
        const IdealMode even = {72, 1e-9};
        const CrosstalkSetup setup = {.length = 1, .riseTime = 2e-10, .victims = {{1}}};
        const CrosstalkWaveforms waves = crosstalkWaveforms(idealPair(odd, even, edgeFrequencies(2e-10)), setup);
        QVERIFY(waves.warnings.empty() && waves.times.back() > 2.2e-9);
        for (std::size_t index = 0; index < waves.times.size(); ++index) {
            const auto [oddNear, oddFar] = odd.ends(waves.times[index], setup.riseTime);
            const auto [evenNear, evenFar] = even.ends(waves.times[index], setup.riseTime);
            QVERIFY(std::abs(waves.victims[0].near[index] - (evenNear - oddNear) / 2) < 0.002);
            QVERIFY(std::abs(waves.victims[0].far[index] - (evenFar - oddFar) / 2) < 0.004);
            QVERIFY(std::abs(waves.aggressor.near[index] - (evenNear + oddNear) / 2) < 0.002);
            QVERIFY(std::abs(waves.aggressor.far[index] - (evenFar + oddFar) / 2) < 0.004);
        }
    }

    void whatCannotBeFollowedIsRefused()
    {
        const LineMatrices line = idealPair({38, 5e-9}, {72, 6e-9}, edgeFrequencies(1e-10));
        QVERIFY_THROWS_EXCEPTION(InputError, crosstalkWaveforms(line, {.length = 100, .victims = {{1}}}));
        QVERIFY_THROWS_EXCEPTION(InputError, crosstalkWaveforms(line, {.length = 1, .victims = {{2}}}));
        QVERIFY_THROWS_EXCEPTION(InputError, crosstalkWaveforms(line, {.length = 1, .riseTime = 0}));
        QVERIFY_THROWS_EXCEPTION(InputError, evenFrequencies(1, 1e9, {}));
    }

    void aSmoothLineFollowsTheSolver()
    {
        const Design design = samples::boardPair();
        Solver solver;
        const LineMatrices knots = solver.matricesAt(design, smoothingFrequencies(1e6, 2e10));
        for (const MatrixPoint& exact : solver.matricesAt(design, std::array{3.3e6, 4.7e7, 1.9e10}).points) {
            const MatrixPoint between = SmoothLine(knots).at(exact.frequency);
            for (const auto member : {&MatrixPoint::resistance, &MatrixPoint::inductance, &MatrixPoint::conductance,
                                      &MatrixPoint::capacitance})
                QVERIFY(std::abs((between.*member)(0, 1) - (exact.*member)(0, 1)) < 1e-4 * (exact.*member)(0, 0));
        }
    }

    void namesGivePairsUntilTheUserChooses()
    {
        const Design bus = withNets({"clock", "tx_p", "tx_n", "d-", "d+", "ground"});
        QCOMPARE(chosenPairs(bus, {}), (std::vector<NetPair>{{1, 2}, {4, 3}}));
        QCOMPARE(chosenPairs(withNets({"DM1", "DP1", "p2", "n2", "p3", "n4", "ground"}), {}),
                 (std::vector<NetPair>{{1, 0}, {2, 3}}));
        QCOMPARE(chosenCrosstalk(bus, {}).aggressor, (Channel{1, 2}));
        QCOMPARE(chosenCrosstalk(bus, {}).victims, (std::vector<Channel>{{0}, {4, 3}}));
        // One net of a pair as the aggressor leaves its partner a victim.
        QCOMPARE(chosenCrosstalk(bus, {.aggressor = {"tx_n"}}).victims, (std::vector<Channel>{{0}, {1}, {4, 3}}));

        const CircuitSetup outdated = {.aggressor = {"gone"},
                                       .pairs = std::vector<NamedPair>{{"gone", "d+"}, {"d-", "clock"}}};
        QCOMPARE(chosenPairs(bus, outdated), (std::vector<NetPair>{{3, 0}}));
        QCOMPARE(chosenAggressor(bus, outdated), (Channel{3, 0}));
        QCOMPARE(chosenCrosstalk(samples::boardPair(), {}).victims, std::vector<Channel>{{1}});
    }
};

QTEST_GUILESS_MAIN(CoupledLinesTest)
#include "coupled_lines_test.moc"
