#include "model/materials.h"
#include "model/rough_surface.h"
#include "support/near.h"

#include <QTest>

#include <functional>

using namespace lw;

namespace {

/// The imaginary part that causality demands of a real part, by the Kramers-Kronig integral.
double causalImaginaryPart(const std::function<double(double)>& real, double frequency)
{
    constexpr double step = 0.01;
    double sum = 0;
    for (int k = -6000; k < 6000; ++k) {
        const double u = (k + 0.5) * step;
        sum += (real(frequency * std::exp(u)) - real(frequency)) / std::sinh(u) * step;
    }
    return sum / pi;
}

} // namespace

class MaterialsTest : public QObject {
    Q_OBJECT

private slots:
    void aDebyeDielectricHasItsValuesWhereTheyWereGivenAndIsCausal()
    {
        const Dielectric fr4{.permittivity = 4.4, .lossTangent = 0.02, .at = 1e9};
        VERIFY_NEAR(permittivityAt(fr4, 1e9).real(), 4.4, 1e-12);
        VERIFY_NEAR(permittivityAt(fr4, 1e9).imag(), -0.088, 1e-12);
        const auto real = [&](double frequency) { return permittivityAt(fr4, frequency).real(); };
        for (const double frequency : {1e4, 1e7, 1e11})
            VERIFY_NEAR(permittivityAt(fr4, frequency).imag(), causalImaginaryPart(real, frequency), 1e-3);
    }

    void conductionIsOhmic()
    {
        const Complex permittivity = permittivityAt({.permittivity = 11.9, .conductivity = 10}, 1e9);
        VERIFY_NEAR(-2 * pi * 1e9 * 8.8541878e-12 * permittivity.imag(), 10, 1e-7);
        VERIFY_NEAR(permittivity.real(), 11.9, 1e-12);
    }

    void roughnessAddsThePublishedLoss()
    {
        for (const double frequency : {1e7, 1e9, 1e11}) {
            const double depth = skinDepth(frequency, 5.8e7);
            const double smooth = 1 / (5.8e7 * depth);
            const double hammerstad = 2 / pi * std::atan(1.4 * std::pow(1e-6 / depth, 2));
            VERIFY_NEAR(roughnessImpedance({.roughness = 1e-6}, frequency).real(), smooth * hammerstad, 1e-9);
            const double ratio = depth / 0.5e-6;
            const double huray = 1.5 * 2 / (1 + ratio + ratio * ratio / 2);
            VERIFY_NEAR(roughnessImpedance({.noduleRadius = 0.5e-6, .noduleRatio = 2}, frequency).real(),
                        smooth * huray, 1e-9);
        }
    }

    void roughnessIsCausal()
    {
        for (const Metal& metal : {Metal{.roughness = 1e-6}, Metal{.noduleRadius = 0.5e-6, .noduleRatio = 2}}) {
            const auto real = [&](double frequency) { return roughnessImpedance(metal, frequency).real(); };
            for (const double frequency : {1e8, 3e9, 1e11})
                VERIFY_NEAR(roughnessImpedance(metal, frequency).imag(), causalImaginaryPart(real, frequency), 1e-3);
        }
    }

    /// The expected values are from 20000 uniform slices of the same profile.
    void gradientRoughnessSolvesItsWaveEquation()
    {
        Metal metal{.roughness = 1e-6, .topRoughness = 0.3e-6, .roughnessModel = RoughnessModel::Gradient};
        const RoughSurface foot(metal, MetalFace::Foot);
        for (const auto& [frequency, ratio] :
             {std::pair{5e9, Complex(1.93956, 5.56094)}, {1e11, Complex(5.62491, 12.38616)}}) {
            const Complex found = foot.smoothImpedance(frequency) + foot.addedImpedance(frequency);
            VERIFY_NEAR(found.real() * 5.8e7 * skinDepth(frequency, 5.8e7), ratio.real(), 1e-3);
            VERIFY_NEAR(found.imag() * 5.8e7 * skinDepth(frequency, 5.8e7), ratio.imag(), 1e-3);
        }
        QCOMPARE(std::abs(foot.addedImpedance(0)), 0.0);
        QVERIFY(std::abs(foot.addedImpedance(1).real()) < 1e-12);
        VERIFY_NEAR(foot.addedImpedance(1).imag(), 2 * pi * mu0 * 3e-6, 1e-3);

        metal.plating = {{"", 5e-6, 1e7, {2}}, {"", 0.08e-6, 4.1e7}};
        const RoughSurface top(metal, MetalFace::Top);
        for (const auto& [frequency, expected] :
             {std::pair{1e9, Complex(0.0290135, 0.0329607)}, {2e10, Complex(0.120336, 0.201721)}})
            QVERIFY(std::abs((top.smoothImpedance(frequency) + top.addedImpedance(frequency)) / expected - 1.0) < 1e-3);
    }

    void gradientRoughnessIsCausal()
    {
        // What it adds is an inductance L(f) and a resistance, and L falls by the integral of R over ω².
        const RoughSurface surface({.roughness = 1e-6, .roughnessModel = RoughnessModel::Gradient}, MetalFace::Foot);
        const auto real = [&](double frequency) { return surface.addedImpedance(std::min(frequency, 1e14)).real(); };
        const auto unexplained = [&](double frequency) {
            return (surface.addedImpedance(frequency).imag() - causalImaginaryPart(real, frequency)) /
                   (2 * pi * frequency * mu0);
        };
        QVERIFY(std::abs(unexplained(1e8) - unexplained(1e11)) < 1e-3 * 3e-6);
    }

    void platingWithTheSameMetalChangesNothing()
    {
        for (const RoughnessModel model : {RoughnessModel::Hammerstad, RoughnessModel::Gradient}) {
            const Metal metal{.roughness = 0.5e-6, .roughnessModel = model, .plating = {{"", 20e-6}, {"", 0.3e-6}}};
            for (const double frequency : {1e6, 1e9, 1e12}) {
                const Complex bare = RoughSurface(metal, MetalFace::Foot).addedImpedance(frequency);
                QVERIFY(std::abs(RoughSurface(metal, MetalFace::Top).addedImpedance(frequency) / bare - 1.0) < 1e-3);
            }
        }
    }

    void aRoughSuperconductorStaysLossless()
    {
        for (const RoughnessModel model : {RoughnessModel::Hammerstad, RoughnessModel::Gradient}) {
            const RoughSurface surface(
                {.conductivity = 0, .roughness = 5e-9, .roughnessModel = model, .penetrationDepth = 90e-9},
                MetalFace::Foot);
            VERIFY_NEAR(surface.smoothImpedance(5e9).imag(), 2 * pi * 5e9 * mu0 * 90e-9, 1e-12);
            QVERIFY(std::abs(surface.addedImpedance(5e9).real()) < 1e-15 && surface.addedImpedance(5e9).imag() > 0);
        }
    }
};

QTEST_APPLESS_MAIN(MaterialsTest)
#include "materials_test.moc"
