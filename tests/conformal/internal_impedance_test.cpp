#include "conformal/dc_resistance.h"
#include "conformal/internal_impedance.h"
#include "conformal/skin_functions.h"
#include "presets/line_type.h"
#include "support/solved_sections.h"

#include <QTest>

using namespace lw;

namespace {

constexpr double copper = 5.8e7;

bool near(Complex value, Complex expected, double tolerance)
{
    return std::abs(value / expected - 1.0) < tolerance;
}

/// By Bessel's integral, which the trapezoidal rule gives to rounding error. It is scaled by e^-z.
Complex scaledBesselI(int order, Complex z)
{
    constexpr int steps = 400;
    Complex sum = 0;
    for (int i = 0; i < steps; ++i) {
        const double angle = pi * (i + 0.5) / steps;
        sum += std::exp(z * (std::cos(angle) - 1)) * std::cos(order * angle);
    }
    return sum / double{steps};
}

Section twinStrips(double width, double thickness)
{
    return solvedSection(LineDesign{{.type = &lineTypeNamed("coplanar_strips"),
                                     .width = width,
                                     .thickness = thickness,
                                     .gap = 1e-5,
                                     .height = 1e-4}});
}

/// Each point stands for the matching length of the strip's outline.
std::pair<std::vector<SurfacePoint>, std::vector<double>> roundTheStrip(const Section& section)
{
    constexpr int steps = 200;
    const Polygon& outline = section.conductors[0].outline;
    std::pair<std::vector<SurfacePoint>, std::vector<double>> result;
    for (std::size_t side = 0; side < outline.size(); ++side) {
        const Point end = outline[(side + 1) % outline.size()];
        for (int i = 0; i < steps; ++i) {
            result.first.push_back({0, between(outline[side], end, (i + 0.5) / steps)});
            result.second.push_back(length(end - outline[side]) / steps);
        }
    }
    return result;
}

} // namespace

class InternalImpedanceTest : public QObject {
    Q_OBJECT

private slots:
    void skinFunctionsMatchTheirDefinitions()
    {
        for (int step = 0; step < 90; ++step) {
            const double x = 0.01 * std::pow(1.11, step);
            const Complex z(x, x);
            QVERIFY(near(layerFactor(x), z / std::tanh(z), 1e-9));
            QVERIFY(near(wedgeFactor(x), z * scaledBesselI(0, z) / scaledBesselI(1, z) / 2.0, 1e-8));
            QVERIFY(near(standingWave(x, 0.9), z * std::cosh(0.9 * z) / std::sinh(z), 1e-9));
        }
    }

    void tinyReactancesKeepTheirAccuracy()
    {
        constexpr double x = 1e-9;
        QVERIFY(near(layerFactor(x).imag(), 2 * x * x / 3, 1e-12));
        QVERIFY(near(wedgeFactor(x).imag(), 2 * x * x / 8, 1e-12));
        QVERIFY(near(standingWave(x, 1).imag(), 2 * x * x / 3, 1e-12));
    }

    void lineAndPlaneWaveAreExactAtDc()
    {
        for (const auto& [width, thickness] : {std::pair{20e-6, 4e-6}, {5e-6, 5e-6}, {2e-6, 8e-6}}) {
            const Section section = twinStrips(width, thickness);
            const auto [points, lengths] = roundTheStrip(section);
            for (const ImpedanceModel model : {ImpedanceModel::Line, ImpedanceModel::PlaneWave}) {
                const ImpedanceTable table = ModelImpedance(section, model).evaluate(points, std::array{nearlyDc});
                Complex conductance = 0;
                for (std::size_t i = 0; i < points.size(); ++i)
                    conductance += lengths[i] / table.ofPoint(i)[0];
                QVERIFY(near(conductance, copper * width * thickness, 1e-9));
            }
        }
    }

    void everyModelTendsToTheSurfaceImpedance()
    {
        constexpr double frequency = 1e13;
        const Section section = twinStrips(200e-6, 40e-6);
        const Complex surface = Complex(1, 1) / (copper * skinDepth(frequency, copper));
        const std::vector<SurfacePoint> points = roundTheStrip(section).first;
        for (const ImpedanceModel model : {ImpedanceModel::Flat, ImpedanceModel::PlaneWave}) {
            for (const auto& row : ModelImpedance(section, model).evaluate(points, std::array{frequency}).rows)
                QVERIFY(near(row[0], surface, 1e-3));
        }
        // A wedge is fed through a slanting face, which is longer than the true one by √2 at the corner.
        const std::array<SurfacePoint, 2> middleAndCorner{{points[100], {0, section.conductors[0].outline[0]}}};
        const ImpedanceTable line =
            ModelImpedance(section, ImpedanceModel::Line).evaluate(middleAndCorner, std::array{frequency});
        QVERIFY(near(line.ofPoint(0)[0], surface, 1e-3));
        QVERIFY(near(line.ofPoint(1)[0], std::numbers::sqrt2 * surface, 1e-3));
    }

    void aPlaneFedFromOneSideUsesItsWholeThickness()
    {
        const Section section = twinStrips(20e-6, 4e-6);
        const std::array<SurfacePoint, 2> points{{{0, {15e-6, 0}, Face::OnlyOneOfPlane}, {0, {15e-6, 0}, Face::OfBar}}};
        const ImpedanceTable table =
            ModelImpedance(section, ImpedanceModel::Flat).evaluate(points, std::array{nearlyDc});
        QVERIFY(near(table.ofPoint(0)[0], 1 / (copper * 4e-6), 1e-9));
        QVERIFY(near(table.ofPoint(1)[0], 1 / (copper * 2e-6), 1e-9));
    }
};

QTEST_APPLESS_MAIN(InternalImpedanceTest)
#include "internal_impedance_test.moc"
