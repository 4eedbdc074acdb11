#include "model/materials.h"
#include "support/near.h"

#include <QTest>

#include <functional>

using namespace linewright;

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
};

QTEST_APPLESS_MAIN(MaterialsTest)
#include "materials_test.moc"
