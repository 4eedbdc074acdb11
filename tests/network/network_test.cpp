#include "base/error.h"
#include "network/cascade.h"
#include "network/deembedding.h"
#include "network/mixed_mode.h"
#include "network/ports.h"
#include "network/terminations.h"
#include "network/time_response.h"

#include <QTest>

#include <algorithm>
#include <array>
#include <cmath>

using namespace lw;

namespace {

constexpr Complex j(0, 1);

bool isNear(Complex value, Complex expected)
{
    return std::abs(value - expected) < 1e-10 * (1 + std::abs(expected));
}

template <typename Value>
SquareMatrix<Value> twoByTwo(Value a, Value b, Value c, Value d)
{
    SquareMatrix<Value> matrix(2);
    matrix.values = {a, b, c, d};
    return matrix;
}

/// From its chain matrix, between ports of `in` and `out` ohms.
Network chainNetwork(Complex a, Complex b, Complex c, Complex d, double in = 50, double out = 50)
{
    const Complex divisor = a * out + b + c * in * out + d * in;
    const Complex through = 2 * std::sqrt(in * out) / divisor;
    return {2,
            {in, out},
            {1e9},
            {(a * out + b - c * in * out - d * in) / divisor, through, through,
             (-a * out + b - c * in * out + d * in) / divisor}};
}

Network lineOf(double ohms, Complex angle, double in = 50, double out = 50)
{
    return chainNetwork(std::cosh(angle), ohms * std::sinh(angle), std::sinh(angle) / ohms, std::cosh(angle), in, out);
}

TransferMatrix transferOf(const Network& network)
{
    return transferMatrix(network, 0, 50);
}

/// A lossless pair at 1 GHz, of which 50 mm is a quarter wave in both modes.
MatrixPoint idealPair(double odd, double even)
{
    const auto ofModes = [](double ofOdd, double ofEven) {
        return twoByTwo((ofEven + ofOdd) / 2, (ofEven - ofOdd) / 2, (ofEven - ofOdd) / 2, (ofEven + ofOdd) / 2);
    };
    return {1e9, RealMatrix(2), ofModes(odd / 2e8, even / 2e8), RealMatrix(2),
            ofModes(1 / (odd * 2e8), 1 / (even * 2e8))};
}

} // namespace

class NetworkTest : public QObject {
    Q_OBJECT

private slots:
    void scatteringHoldsAtDcAndForAnyLoss()
    {
        const Scattering resistor = lineScattering(100, 0, 50);
        QCOMPARE(resistor.transmission, Complex(0.5));
        QCOMPARE(resistor.reflection, Complex(0.5));

        const Complex angle(5000, 3e4);
        const Scattering endless = lineScattering(angle * 75.0, angle / 75.0, 50);
        QCOMPARE(std::abs(endless.transmission), 0.0);
        QVERIFY(std::abs(endless.reflection - 0.2) < 1e-12);
    }

    void piecesInARowMakeTheWholeLine()
    {
        const Complex angle(0.1, 0.9);
        const MatrixScattering piece = uniformScattering(Eigen::MatrixXcd::Constant(1, 1, angle * 1.5),
                                                         Eigen::MatrixXcd::Constant(1, 1, angle / 1.5));
        const MatrixScattering whole = repeated(piece, 7);
        QVERIFY(isNear(whole.reflection(0, 0), lineOf(75, 7.0 * angle).s(0, 1, 1)));
        QVERIFY(isNear(whole.transmission(0, 0), lineOf(75, 7.0 * angle).s(0, 2, 1)));
    }

    void impedancesAndAdmittancesGiveTheirWaves()
    {
        const std::array references{50.0, 75.0};
        const Complex shunt = 20.0 + 30.0 * j;
        const Complex series = 10.0 - 40.0 * j;
        const ComplexMatrix ofShunt = scatteringOfImpedances(twoByTwo(shunt, shunt, shunt, shunt), references);
        const ComplexMatrix ofSeries =
            scatteringOfAdmittances(twoByTwo(1.0 / series, -1.0 / series, -1.0 / series, 1.0 / series), references);
        QVERIFY(std::ranges::equal(ofShunt.values, chainNetwork(1, 0, 1.0 / shunt, 1, 50, 75).values, isNear));
        QVERIFY(std::ranges::equal(ofSeries.values, chainNetwork(1, series, 0, 1, 50, 75).values, isNear));
    }

    void aNetworkThatGainsPowerIsFound()
    {
        // Each entry is below one throughout, but at the second frequency the even drive gains.
        const Network network{2, {50, 50}, {1e9, 2e9}, {0.6, 0.8 * j, 0.8 * j, 0.6, 0.6, 0.5, 0.5, 0.6}};
        QCOMPARE(firstActiveFrequency(network).value_or(0), 2e9);
        // This one gains only where its ports are driven a quarter of a cycle apart.
        QVERIFY(firstActiveFrequency({2, {50, 50}, {1e9}, {0.8, 0.8 * j, 0, 0}}));
    }

    void aLineRenormalisedToItsOwnImpedanceIsMatched()
    {
        const Complex angle(0.2, 1.1);
        const TransferMatrix matched = transferMatrix(lineOf(63, angle, 50, 90), 0, 63);
        QVERIFY(isNear(matched.t11, std::exp(-angle)) && isNear(matched.t22, std::exp(angle)));
        QVERIFY(isNear(matched.t12, 0) && isNear(matched.t21, 0));
        QVERIFY(isNear(imageImpedance(transferOf(lineOf(63, angle, 50, 90)), 50), 63));
    }

    void twoLengthsTakeTheFixturesAway()
    {
        const Complex gamma(3, 40);
        const auto measured = [&](double length) {
            return transferOf(chainNetwork(1, 2.0 + 15.0 * j, 0, 1)) * transferOf(lineOf(43, gamma * length)) *
                   transferOf(chainNetwork(1, 0, 0.004 * j, 1));
        };
        QVERIFY(isNear(deembeddedPropagation(measured(0.01), measured(0.06)), gamma * 0.05));
        QVERIFY(isNear(deembeddedPropagation(measured(0.01), measured(0.11)), gamma * 0.1 - 2 * pi * j));
    }

    // With Ze Zo = 50², it is matched and isolated, and couples (Ze - Zo)/(Ze + Zo) backward.
    void aQuarterWavePairIsACoupler()
    {
        const Network coupler = lineNetwork(std::array{idealPair(25, 100)}, 0.05, 50);
        QVERIFY(std::abs(coupler.s(0, 1, 1)) + std::abs(coupler.s(0, 4, 1)) < 1e-12);
        QVERIFY(std::abs(coupler.s(0, 3, 1) - 0.6) < 1e-12);
        QVERIFY(std::abs(coupler.s(0, 2, 1) - Complex(0, -0.8)) < 1e-12);
        const PairPoint pair = pairPoint({.impedance = 25}, {.impedance = 100});
        QCOMPARE(pair.coupling, 0.6);
        QCOMPARE(pair.differential, pair.common);
    }

    void eachMixedModeOfAPairIsALineOfItsOwn()
    {
        const Network single = lineNetwork(std::array{idealPair(40, 70)}, 0.03, 50);
        const Network mixed = mixedModeNetwork(single, std::array{NetPair()});
        const Complex angle = j * (0.3 * pi);
        QCOMPARE(mixed.references, (std::vector<double>{100, 100, 25, 25}));
        QVERIFY(isNear(mixed.s(0, 2, 1), lineOf(80, angle, 100, 100).s(0, 2, 1)));
        QVERIFY(isNear(mixed.s(0, 3, 3), lineOf(35, angle, 25, 25).s(0, 1, 1)));
        QVERIFY(isNear(mixed.s(0, 4, 1), 0));
        QVERIFY(
            std::ranges::equal(pairModeNetwork(single, {}, PairMode::Even).values, lineOf(70, angle).values, isNear));

        using enum MixedPort::Kind;
        ComplexMatrix matrix(4);
        matrix.values = mixed.values;
        const std::array<MixedPort, 4> order{
            {{Differential, 1, 3}, {Differential, 2, 4}, {Common, 1, 3}, {Common, 2, 4}}};
        QVERIFY(std::ranges::equal(singleEndedScattering(matrix, order).values, single.values, isNear));
    }

    void aTerminatedPairCarriesWhatItsChannelDrives()
    {
        const EndWaves victim = terminatedWaves(idealPair(25, 100), 0.05, 50, {0}, std::array{Channel{1}}).front();
        QVERIFY(isNear(victim.near, 0.6) && isNear(victim.far, 0));
        const Channel both{0, 1};
        const EndWaves own = terminatedWaves(idealPair(25, 100), 0.05, 25, both, std::array{both}).front();
        QVERIFY(isNear(own.near, 0) && isNear(own.far, -j));
        QVERIFY_THROWS_EXCEPTION(InputError, terminatedWaves(idealPair(25, 100), 0.05, 50, {2}, {}));
    }

    void anEdgeThroughALowPassRisesExponentially()
    {
        constexpr double tau = 2e-10;
        const EdgeRecord record{.samples = 2048, .lead = 128, .step = 1e-10 / 32, .riseTime = 1e-10};
        std::vector<Complex> gains(record.samples / 2);
        for (std::size_t harmonic = 0; harmonic < gains.size(); ++harmonic)
            gains[harmonic] = 1.0 / (1.0 + j * (2 * pi * record.frequency(harmonic) * tau));
        const auto ofRamp = [](double time) { return time > 0 ? time + tau * std::expm1(-time / tau) : 0; };
        const std::vector<double> volts = record.response(gains, 2);
        for (std::size_t sample = 0; sample < volts.size(); ++sample) {
            const double time = record.time(sample);
            QVERIFY(std::abs(volts[sample] - 2 * (ofRamp(time) - ofRamp(time - record.riseTime)) / record.riseTime) <
                    1e-3);
        }
    }
};

QTEST_APPLESS_MAIN(NetworkTest)
#include "network_test.moc"
