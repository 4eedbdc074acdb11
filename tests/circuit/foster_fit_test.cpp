#include "circuit/foster_fit.h"
#include "support/near.h"

#include <QTest>

using namespace lw;

namespace {

constexpr double top = 1e10;
constexpr FitGoal goal{.length = 0.05, .lowest = 1e5, .highest = top};

/// DC, and then ten to a decade. Both functions take jω.
template <typename Series, typename Shunt>
std::vector<Immittances> sampled(const Series& series, const Shunt& shunt)
{
    std::vector<Immittances> points{{0, series(Complex()), shunt(Complex())}};
    for (int k = -50; k <= 0; ++k) {
        const double frequency = top * std::pow(10, k / 10.0);
        points.push_back({frequency, series(Complex(0, 2 * pi * frequency)), shunt(Complex(0, 2 * pi * frequency))});
    }
    return points;
}

Complex plainShunt(Complex s)
{
    return 1e-4 + 1.2e-10 * s;
}

bool isPassive(const FosterForm& form)
{
    bool passive = form.constant >= 0 && form.slope >= 0;
    for (const FosterForm::Relaxation& term : form.relaxations)
        passive = passive && term.weight > 0 && term.pole > 0;
    for (const FosterForm::Resonance& term : form.resonances)
        passive = passive && term.weight > 0 && term.omega > 0 && term.quality > 0;
    for (int k = 0; k <= 300; ++k)
        passive = passive && form.at(std::pow(10, k / 20.0)).real() >= 0;
    return passive;
}

} // namespace

class FosterFitTest : public QObject {
    Q_OBJECT

private slots:
    void aFormIsItsCircuit()
    {
        // 2 ohm and 1 nH, then 10 ohm beside 5 nH, and then 50 ohm beside 1 nH and 1 pF.
        const FosterForm form{2, 1e-9, {{10, 10 / 5e-9}}, {{1 / 1e-12, 1 / std::sqrt(1e-21), 50 * std::sqrt(1e-3)}}};
        const Complex s(0, 2 * pi * 3e9);
        const Complex circuit =
            2.0 + 1e-9 * s + 1.0 / (0.1 + 1.0 / (5e-9 * s)) + 1.0 / (0.02 + 1.0 / (1e-9 * s) + 1e-12 * s);
        QVERIFY(std::abs(form.at(3e9) / circuit - 1.0) < 1e-13);
    }

    void aPlainLineNeedsNoPoles()
    {
        const FosterLine line = fitFosterLine(sampled([](Complex s) { return 5.0 + 3e-7 * s; }, plainShunt), goal);
        VERIFY_NEAR(line.series.constant, 5, 1e-9);
        VERIFY_NEAR(line.series.slope, 3e-7, 1e-9);
        VERIFY_NEAR(line.shunt.constant, 1e-4, 1e-9);
        VERIFY_NEAR(line.shunt.slope, 1.2e-10, 1e-9);
        QCOMPARE(line.series.lumpedTerms() + line.shunt.lumpedTerms(), 2U);
    }

    void anRlLadderIsRecovered()
    {
        // Its poles lie between those of the fit, which are h = ln(10)/2.5 apart. Sharing a term between two of them
        // misses its R by up to h²/8 times the greatest curvature of 1/(1 + exp(-2u)), which makes 4.1%.
        const auto ladder = [](Complex s) {
            const auto beside = [](Complex a, Complex b) { return a * b / (a + b); };
            return 5.0 + 3e-7 * s + beside(4e-8 * s, 3.0 + beside(2e-8 * s, 9.0 + beside(1e-8 * s, 30.0)));
        };
        const std::vector<Immittances> points = sampled(ladder, plainShunt);
        const FosterForm series = fitFosterLine(points, goal).series;
        QVERIFY(isPassive(series));
        VERIFY_NEAR(series.constant, 5, 1e-4);
        VERIFY_NEAR(series.slope, 3e-7, 0.005);
        for (const Immittances& point : points) {
            VERIFY_NEAR(series.at(point.frequency).real(), point.series.real(), 0.041);
            VERIFY_NEAR(series.at(point.frequency).imag(), point.series.imag(), 0.01);
        }
    }

    void theSkinEffectOfASlabIsFollowed()
    {
        const auto slab = [](Complex s) {
            const Complex depths = std::sqrt(s * 2e-8);
            return 3e-7 * s + (s == 0.0 ? 5.0 : 5.0 * depths / std::tanh(depths));
        };
        const std::vector<Immittances> points = sampled(slab, plainShunt);
        const FosterForm series = fitFosterLine(points, goal).series;
        QVERIFY(isPassive(series));
        for (const Immittances& point : points) {
            VERIFY_NEAR(series.at(point.frequency).real(), point.series.real(), 0.03);
            VERIFY_NEAR(series.at(point.frequency).imag(), point.series.imag(), 0.01);
        }
    }

    void whatNoPassiveLineDoesIsStillFittedByOne()
    {
        // L rises with the frequency, and G is negative.
        const auto slowing = [](Complex s) { return 5.0 + 3e-7 * s * (1 + 0.1 * std::norm(s / (2 * pi * top))); };
        const auto gaining = [](Complex s) { return 1.2e-10 * s * Complex(1, 0.002); };
        const FosterLine line = fitFosterLine(sampled(slowing, gaining), goal);
        QVERIFY(isPassive(line.series));
        QVERIFY(isPassive(line.shunt));
        const Complex s(0, 2 * pi * top);
        VERIFY_NEAR(std::sqrt(-line.series.at(top) * line.shunt.at(top)).real(),
                    std::sqrt(-slowing(s) * gaining(s)).real(), 0.002);
    }
};

QTEST_APPLESS_MAIN(FosterFitTest)
#include "foster_fit_test.moc"
