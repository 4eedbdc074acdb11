#include "base/constants.h"
#include "base/error.h"
#include "measure/extraction.h"
#include "support/near.h"

#include <QTest>

#include <algorithm>
#include <cmath>
#include <random>

using namespace lw;

namespace {

constexpr Complex j(0, 1);

std::vector<double> evenly(double start, double stop, int points)
{
    std::vector<double> values;
    values.reserve(static_cast<std::size_t>(points));
    for (int index = 0; index < points; ++index)
        values.push_back(start + (stop - start) * index / std::max(points - 1, 1));
    return values;
}

double truePermittivity(double frequency)
{
    return 3.3 + 0.1 * std::pow(frequency / 4e10, 1.5);
}

double trueAttenuation(double frequency)
{
    return 0.2 * std::sqrt(frequency / 1e9) + 0.1 * frequency / 1e9;
}

/// A 43 ohm line between two unlike connectors, by its chain matrix.
Network measureLine(const std::vector<double>& frequencies, double length, double noise = 0, double reference = 50)
{
    std::mt19937 random(static_cast<unsigned>(length * 1e4));
    std::normal_distribution<double> normal;
    Network network = {.references = {reference, reference}, .frequencies = frequencies};
    for (const double frequency : frequencies) {
        const double omega = 2 * pi * frequency;
        const Complex angle =
            Complex(trueAttenuation(frequency), omega * std::sqrt(truePermittivity(frequency)) / speedOfLight) * length;
        Complex a = std::cosh(angle);
        Complex b = 43.0 * std::sinh(angle);
        Complex c = std::sinh(angle) / 43.0;
        Complex d = a;
        const Complex series = 1.0 + j * omega * 1.5e-10;
        a += series * c;
        b += series * d;
        const Complex shunt = j * omega * 5e-14;
        a += b * shunt;
        c += d * shunt;
        b /= reference;
        c *= reference;
        for (const Complex value : {a + b - c - d, Complex(2), Complex(2), d + b - c - a})
            network.values.push_back(value / (a + b + c + d) + noise * Complex(normal(random), normal(random)));
    }
    return network;
}

/// The same line with no connectors, from its reflections at the two ends.
Network bareLine(const std::vector<double>& frequencies, double length, double impedance)
{
    const double step = (impedance - 50) / (impedance + 50);
    Network network = {.references = {50, 50}, .frequencies = frequencies};
    for (const double frequency : frequencies) {
        const double phase = 2 * pi * frequency * std::sqrt(truePermittivity(frequency)) / speedOfLight;
        const Complex pass = std::exp(-Complex(trueAttenuation(frequency), phase) * length);
        const Complex echoes = 1.0 - step * step * pass * pass;
        const Complex reflection = step * (1.0 - pass * pass) / echoes;
        const Complex transmission = pass * (1 - step * step) / echoes;
        network.values.insert(network.values.end(), {reflection, transmission, transmission, reflection});
    }
    return network;
}

Network pairOf(const Network& odd, const Network& even, PairPorts ports)
{
    const auto endOf = [&](int port) { return port == ports.positiveIn || port == ports.negativeIn ? 1 : 2; };
    const auto signOf = [&](int port) { return port == ports.positiveIn || port == ports.positiveOut ? 1.0 : -1.0; };
    Network pair = {.ports = 4, .references = {50, 50, 50, 50}, .frequencies = odd.frequencies};
    for (std::size_t point = 0; point < odd.frequencies.size(); ++point) {
        for (const int to : {1, 2, 3, 4}) {
            for (const int from : {1, 2, 3, 4})
                pair.values.push_back((even.s(point, endOf(to), endOf(from)) +
                                       signOf(to) * signOf(from) * odd.s(point, endOf(to), endOf(from))) /
                                      2.0);
        }
    }
    return pair;
}

double worstPermittivityError(const Measurement& measurement, double from = 0)
{
    double worst = 0;
    for (const MeasuredPoint& point : measurement.points) {
        if (point.frequency >= from)
            worst = std::max(worst, std::abs(point.effectivePermittivity / truePermittivity(point.frequency) - 1));
    }
    return worst;
}

} // namespace

class ExtractionTest : public QObject {
    Q_OBJECT

private slots:
    void removesTheConnectors()
    {
        const std::vector<double> frequencies = evenly(1e8, 4e10, 400);
        const Measurement line =
            extractLine(measureLine(frequencies, 0.02), measureLine(frequencies, 0.12, 0, 75), 0.1);
        QVERIFY(line.warnings.empty());
        QVERIFY(worstPermittivityError(line) < 1e-9);
        for (const MeasuredPoint& point : line.points)
            QVERIFY(std::abs(point.attenuation / trueAttenuation(point.frequency) - 1) < 1e-7);
    }

    void unwrapsThePhase_data()
    {
        QTest::addColumn<std::vector<double>>("frequencies");
        QTest::addColumn<double>("noise");
        QTest::newRow("starts twelve turns in") << evenly(2e10, 4e10, 201) << 0.0;
        QTest::newRow("starts high, noisy") << evenly(1.8e10, 2.65e10, 401) << 0.01;
        QTest::newRow("steps of more than half a turn") << evenly(1e9, 4e10, 40) << 0.0;
        QTest::newRow("steps of two turns after a low start") << evenly(1e8, 4e10, 13) << 0.0;
        QTest::newRow("logarithmic") << FrequencyRange{1e6, 4e10, 60}.values() << 0.0;
        QTest::newRow("logarithmic, noisy") << FrequencyRange{1e5, 4e10, 200}.values() << 0.01;
        QTest::newRow("from 300 kHz, noisy") << evenly(3e5, 4e10, 201) << 0.01;
    }

    void unwrapsThePhase()
    {
        QFETCH(std::vector<double>, frequencies);
        QFETCH(double, noise);
        const Measurement line =
            extractLine(measureLine(frequencies, 0.02, noise), measureLine(frequencies, 0.12, noise), 0.1);
        QVERIFY(worstPermittivityError(line, 5e9) < 0.01);
    }

    void oneBadPointDoesNotSpoilTheRest()
    {
        const std::vector<double> frequencies = evenly(1e8, 4e10, 200);
        Network longLine = measureLine(frequencies, 0.12);
        for (const std::size_t entry : {4 * 50 + 1, 4 * 50 + 2})
            longLine.values[entry] *= -1;
        QVERIFY(worstPermittivityError(extractLine(measureLine(frequencies, 0.02), longLine, 0.1), frequencies[51]) <
                1e-9);
    }

    void warnsOfDoubtThatAnEstimateSettles()
    {
        for (const std::vector<double>& frequencies : {evenly(1e10, 1e10, 1), evenly(4e9, 4e10, 10)}) {
            const Network shortLine = measureLine(frequencies, 0.02);
            const Network longLine = measureLine(frequencies, 0.12);
            QVERIFY(std::ranges::any_of(extractLine(shortLine, longLine, 0.1).warnings, [](const std::string& warning) {
                return warning.find("whole turns") != std::string::npos;
            }));
            const Measurement settled = extractLine(shortLine, longLine, 0.1, 3.1);
            QVERIFY(settled.warnings.empty());
            QVERIFY(worstPermittivityError(settled) < 1e-9);
        }
    }

    void noticesFilesInTheWrongOrder()
    {
        for (const std::vector<double>& frequencies : {evenly(1e8, 4e10, 200), evenly(2e10, 4e10, 200)}) {
            const Measurement line = extractLine(measureLine(frequencies, 0.12), measureLine(frequencies, 0.02), 0.1);
            QCOMPARE(line.warnings.size(), 1U);
            QVERIFY(worstPermittivityError(line) < 1e-9);
        }
    }

    void usesSharedFrequenciesOnly()
    {
        const Network shortLine = measureLine(evenly(0, 1e10, 101), 0.02);
        const Measurement line = extractLine(shortLine, measureLine(evenly(0, 2e10, 81), 0.12), 0.1);
        QCOMPARE(line.points.size(), 20U);
        QVERIFY(worstPermittivityError(line) < 1e-9);
        QVERIFY_THROWS_EXCEPTION(InputError, extractLine(shortLine, measureLine(evenly(5e7, 9.95e9, 100), 0.12), 0.1));
        QVERIFY_THROWS_EXCEPTION(InputError, extractLine(shortLine, shortLine, 0.1));
        QVERIFY_THROWS_EXCEPTION(InputError, extractLine(shortLine, measureLine(evenly(0, 1e10, 101), 0.12), 0));
    }

    void refusesOneLineTwiceThoughRoundedAnotherWay()
    {
        const Network line = measureLine(evenly(1e8, 4e10, 50), 0.02);
        Network rounded = line;
        for (Complex& value : rounded.values)
            value = Complex(std::round(value.real() * 1e5), std::round(value.imag() * 1e5)) / 1e5;
        QVERIFY_THROWS_EXCEPTION(InputError, extractLine(line, rounded, 0.1));
    }

    void oneLineGivesItsImpedanceToo()
    {
        const std::vector<double> frequencies = evenly(1e8, 4e10, 400);
        for (const double impedance : {20.0, 50.0, 140.0}) {
            const Measurement line = extractOneLine(bareLine(frequencies, 0.03, impedance), 0.03);
            QVERIFY(line.warnings.empty());
            QVERIFY(worstPermittivityError(line) < 1e-9);
            for (const MeasuredPoint& point : line.points) {
                VERIFY_NEAR(point.impedance, impedance, 1e-7);
                VERIFY_NEAR(point.attenuation, trueAttenuation(point.frequency), 1e-7);
            }
        }
        QVERIFY(!extractOneLine(measureLine(frequencies, 0.03), 0.03).warnings.empty());
    }

    void aPairSplitsIntoItsModesHoweverItIsNumbered()
    {
        const std::vector<double> frequencies = evenly(1e8, 1e10, 20);
        const Network odd = bareLine(frequencies, 0.03, 42);
        const Network even = bareLine(frequencies, 0.032, 61);
        for (const PairPorts ports : {PairPorts{1, 2, 3, 4}, {1, 3, 2, 4}, {1, 4, 2, 3}}) {
            const Network pair = pairOf(odd, even, ports);
            QVERIFY(likelyPairPorts(pair) == ports);
            QVERIFY(modeConversion(pair, ports, PairMode::Odd) < 1e-12);
            VERIFY_NEAR(extractOneLine(pairModeNetwork(pair, ports, PairMode::Odd), 0.03).points[3].impedance, 42,
                        1e-9);
            VERIFY_NEAR(extractOneLine(pairModeNetwork(pair, ports, PairMode::Even), 0.032).points[3].impedance, 61,
                        1e-9);
        }
    }
};

QTEST_APPLESS_MAIN(ExtractionTest)
#include "extraction_test.moc"
