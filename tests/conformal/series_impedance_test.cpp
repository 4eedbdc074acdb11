#include "conformal/line_map.h"
#include "conformal/series_impedance.h"
#include "presets/line_type.h"
#include "support/near.h"
#include "support/solved_sections.h"

#include <QTest>

#include <numeric>

using namespace lw;

namespace {

constexpr double copper = 5.8e7;

LineDesign grooved()
{
    LineDesign design{{.type = &lineTypeNamed("vgroove_cpw"),
                       .width = 20e-6,
                       .thickness = 1e-6,
                       .gap = 40e-6,
                       .groundWidth = 200e-6,
                       .height = 100e-6,
                       .grooveDistance = 20e-6,
                       .grooveAngle = pi / 4,
                       .backThickness = 2e-6,
                       .backWidth = 600e-6}};
    design.returnMetal = Metal{.conductivity = copper / 3};
    return design;
}

LineDesign twin(std::string_view typeName)
{
    const LineType& type = lineTypeNamed(typeName);
    return {{.type = &type, .width = 20e-6, .thickness = 4e-6, .gap = 4e-6, .height = type.hasTwinBeside() ? 1e-4 : 0}};
}

struct MappedLine {
    explicit MappedLine(const Design& design, ImpedanceModel model = ImpedanceModel::Flat,
                        MapKind kind = MapKind::Thick)
        : map(plainLineOf(design), kind), section(solvedSection(design)), impedance(section, model)
    {
    }

    [[nodiscard]] SeriesPoint at(double frequency, DcFix fix) const
    {
        return fluxTubeSeries(map.tubes(), section, impedance, fix, std::array{frequency}).front();
    }

    LineMap map;
    Section section;
    ModelImpedance impedance;
};

} // namespace

class SeriesImpedanceTest : public QObject {
    Q_OBJECT

private slots:
    void bothCorrectionsAreExactAtDc()
    {
        // Each half of the lining has a top face of 80√2 + 220 µm. Its middle line gains at the foot and loses at the
        // apex.
        const double lining = 2e-6 * 2 * (80e-6 * std::numbers::sqrt2 + 220e-6 + 2e-6 * std::tan(pi / 8) - 1e-6);
        const double strip = 1 / (copper * 20e-12);
        const MappedLine line(grooved());
        for (const DcFix fix : {DcFix::Added, DcFix::Scaled}) {
            VERIFY_NEAR(line.at(nearlyDc, fix).resistance, strip + 3 / (copper * (400e-12 + lining)), 1e-9);
            VERIFY_NEAR(line.at(nearlyDc, fix).shares[0], strip, 1e-9);
        }
    }

    void theCorrectionsAddAndScale()
    {
        const MappedLine line(grooved());
        const auto resistance = [&](double frequency, DcFix fix) { return line.at(frequency, fix).resistance; };
        const double exact = resistance(nearlyDc, DcFix::Added);
        const double raw = resistance(nearlyDc, DcFix::None);
        VERIFY_NEAR(resistance(1e11, DcFix::Added), resistance(1e11, DcFix::None) + exact - raw, 1e-12);
        VERIFY_NEAR(resistance(1e11, DcFix::Scaled), resistance(1e11, DcFix::None) * exact / raw, 1e-12);
    }

    void twinConductorsNeedNoCorrection()
    {
        for (const char* type : {"coplanar_strips", "parallel_plates"}) {
            const SeriesPoint point = MappedLine(twin(type), ImpedanceModel::PlaneWave).at(nearlyDc, DcFix::None);
            VERIFY_NEAR(point.resistance, 2 / (copper * 80e-12), 1e-3);
            VERIFY_NEAR(point.shares[0], point.resistance / 2, 1e-9);
        }
    }

    void resistanceRisesAndInductanceFalls()
    {
        const std::vector<double> frequencies = FrequencyRange{nearlyDc, 1e13, 600}.values();
        for (const MapKind kind : {MapKind::Thick, MapKind::Thin}) {
            for (const ImpedanceModel model : {ImpedanceModel::Flat, ImpedanceModel::Line}) {
                const MappedLine line(grooved(), model, kind);
                const auto series =
                    fluxTubeSeries(line.map.tubes(), line.section, line.impedance, DcFix::Added, frequencies);
                QCOMPARE(series.size(), frequencies.size());
                for (std::size_t i = 1; i < series.size(); ++i) {
                    QVERIFY(series[i].resistance >= series[i - 1].resistance * (1 - 1e-13));
                    QVERIFY(series[i].inductance <= series[i - 1].inductance * (1 + 1e-13));
                    VERIFY_NEAR(std::reduce(series[i].shares.begin(), series[i].shares.end()), series[i].resistance,
                                1e-12);
                }
                VERIFY_NEAR(series[400].resistance, line.at(frequencies[400], DcFix::Added).resistance, 1e-14);
            }
        }
    }

    void theIntegralTendsToThePerturbationFormula()
    {
        constexpr double frequency = 1e22; // The corners converge only as the cube root of the skin depth.
        const MappedLine line(grooved());
        const SeriesPoint limit = perturbationSeries(line.map.tubes(), line.section, std::array{frequency}).front();
        const SeriesPoint point = line.at(frequency, DcFix::None);
        for (std::size_t role = 0; role < roleCount; ++role)
            VERIFY_NEAR(point.shares.at(role), limit.shares.at(role), 1e-3);
        VERIFY_NEAR(point.inductance, 1 / (speedOfLight * speedOfLight * line.map.vacuumCapacitance()), 1e-5);
    }

    void perturbationObeysWheelersRule()
    {
        // R is ω times the inductance gained when every face recedes by half a skin depth.
        constexpr double frequency = 1e15;
        const double depth = skinDepth(frequency, copper);
        for (const char* type : {"coplanar_strips", "parallel_plates"}) {
            const MappedLine line(twin(type));
            LineDesign receded = twin(type);
            receded.line.width -= depth;
            receded.line.thickness -= depth;
            receded.line.gap += depth;
            const double gained = mu0 * epsilon0 *
                                  (1 / LineMap(plainLineOf(receded), MapKind::Thick).vacuumCapacitance() -
                                   1 / line.map.vacuumCapacitance());
            VERIFY_NEAR(perturbationSeries(line.map.tubes(), line.section, std::array{frequency}).front().resistance,
                        2 * pi * frequency * gained, 2e-3);
        }
    }

    void theIntegralTendsToItsLowFrequencyLimits()
    {
        for (const LineDesign& design : {grooved(), twin("coplanar_strips")}) {
            const MappedLine line(design, ImpedanceModel::PlaneWave);
            const FluxTubeLimits limits = fluxTubeLimits(line.map.tubes(), line.section, line.impedance);
            for (const double frequency : {nearlyDc, 100.0}) {
                VERIFY_NEAR(line.at(frequency, DcFix::None).resistance, limits.resistance, 1e-7);
                VERIFY_NEAR(line.at(frequency, DcFix::None).inductance, limits.inductance, 1e-7);
            }
            // Equation 3.19 has the true DC resistance, and the least inductance that any current can have.
            VERIFY_NEAR(limits.perturbationResistance, dcResistance(line.section).resistance, 1e-3);
            VERIFY_NEAR(limits.perturbationInductance, mu0 * epsilon0 / line.map.vacuumCapacitance(), 1e-12);
            QVERIFY(limits.perturbationInductance < limits.externalInductance);
        }
    }
};

QTEST_APPLESS_MAIN(SeriesImpedanceTest)
#include "series_impedance_test.moc"
