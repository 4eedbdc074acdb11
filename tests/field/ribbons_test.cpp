#include "base/error.h"
#include "conformal/dc_resistance.h"
#include "conformal/line_map.h"
#include "field/filaments.h"
#include "field/numerical_impedance.h"
#include "field/ribbons.h"
#include "presets/line_type.h"
#include "support/near.h"
#include "support/solved_sections.h"

#include <QTest>

#include <numeric>

using namespace lw;

namespace {

constexpr double copper = 5.8e7;

LineDesign slopingPair()
{
    LineDesign design{{.type = &lineTypeNamed("microstrip"),
                       .width = 100e-6,
                       .thickness = 20e-6,
                       .height = 80e-6,
                       .backThickness = 10e-6,
                       .backWidth = 2e-3,
                       .topWidth = 80e-6,
                       .spacing = 120e-6}};
    design.returnMetal = Metal{.conductivity = copper / 2};
    return design;
}

LineDesign squareWires()
{
    return {
        {.type = &lineTypeNamed("coplanar_strips"), .width = 10e-6, .thickness = 10e-6, .gap = 990e-6, .height = 1e-4}};
}

std::vector<SeriesPoint> byRibbons(const Section& section, std::span<const double> frequencies,
                                   ImpedanceModel model = ImpedanceModel::Line)
{
    return Ribbons(section).series(section, ModelImpedance(section, model), frequencies);
}

} // namespace

class RibbonsTest : public QObject {
    Q_OBJECT

private slots:
    void everyModelAndModeIsExactAtDc()
    {
        const double strip = 1 / (copper * 90e-6 * 20e-6);
        const double halfPlane = 2 / (copper * 1e-3 * 10e-6);
        for (const ImpedanceModel model : {ImpedanceModel::Flat, ImpedanceModel::Line, ImpedanceModel::PlaneWave}) {
            const auto at = [&](PairMode mode) {
                return byRibbons(solvedSection(slopingPair(), mode), std::array{1.0}, model)[0];
            };
            VERIFY_NEAR(at(PairMode::Odd).resistance, strip, 1e-8);
            VERIFY_NEAR(at(PairMode::Even).resistance, strip + halfPlane, 1e-8);
            VERIFY_NEAR(at(PairMode::Even).shares[2], halfPlane, 1e-8);
        }
    }

    void distantWiresHaveTheirTextbookInductance()
    {
        // A square's geometric mean distance from itself is 0.44705 of its side.
        VERIFY_NEAR(byRibbons(solvedSection(squareWires()), std::array{nearlyDc})[0].inductance,
                    mu0 / pi * std::log(100 / 0.44705), 0.01);
    }

    void theInductanceEndsAtTheExternalOne()
    {
        const LineDesign design = squareWires();
        VERIFY_NEAR(byRibbons(solvedSection(design), std::array{1e14})[0].inductance,
                    mu0 * epsilon0 / LineMap(plainLineOf(design), MapKind::Thick).vacuumCapacitance(), 1e-3);
    }

    void aSweepEqualsItsPointsAndIsMonotonic()
    {
        const std::vector<double> frequencies = FrequencyRange{nearlyDc, 1e12, 120}.values();
        for (const PairMode mode : {PairMode::Odd, PairMode::Even}) {
            const Section section = solvedSection(slopingPair(), mode);
            const std::vector<SeriesPoint> sweep = byRibbons(section, frequencies);
            for (std::size_t i = 1; i < sweep.size(); ++i) {
                QVERIFY(sweep[i].resistance >= sweep[i - 1].resistance * (1 - 1e-7));
                QVERIFY(sweep[i].inductance <= sweep[i - 1].inductance * (1 + 1e-7));
                VERIFY_NEAR(std::reduce(sweep[i].shares.begin(), sweep[i].shares.end()), sweep[i].resistance, 1e-12);
            }
            for (std::size_t i = 7; i < sweep.size(); i += 14) {
                const SeriesPoint alone = byRibbons(section, {&frequencies[i], 1})[0];
                VERIFY_NEAR(sweep[i].resistance, alone.resistance, 1e-6);
                VERIFY_NEAR(sweep[i].inductance, alone.inductance, 1e-6);
            }
        }
    }

    void theyCanBeCancelled()
    {
        const Section section = solvedSection(squareWires());
        const std::stop_source source;
        source.request_stop();
        QVERIFY_THROWS_EXCEPTION(Cancelled,
                                 (void)Ribbons(section).series(section, ModelImpedance(section, ImpedanceModel::Line),
                                                               std::array{1e9}, source.get_token()));
    }

    void theNumericalImpedanceOfAWidePlateIsThatOfALayer()
    {
        constexpr double thickness = 2e-6;
        const Section section = solvedSection(LineDesign{
            {.type = &lineTypeNamed("parallel_plates"), .width = 2e-3, .thickness = thickness, .gap = 2e-6}});
        const Filaments filaments(section, {.topFrequency = 1e11, .everyFace = true});
        const NumericalImpedance impedance(section, filaments.cells(),
                                           [&](double frequency) { return filaments.currents(frequency); });
        const std::array frequencies{1e7, 1e9, 1e10, 1e11};
        const ImpedanceTable table = impedance.evaluate(std::array{SurfacePoint{0, {2e-4, 0}}}, frequencies);
        for (std::size_t i = 0; i < frequencies.size(); ++i) {
            const Complex gamma = Complex(1, 1) / skinDepth(frequencies.at(i), copper);
            QVERIFY(std::abs(table.ofPoint(0)[i] * copper * std::tanh(gamma * thickness) / gamma - 1.0) < 0.03);
        }
    }
};

QTEST_APPLESS_MAIN(RibbonsTest)
#include "ribbons_test.moc"
