#include "base/error.h"
#include "measure/fit.h"
#include "model/preset.h"
#include "support/measured_lines.h"
#include "support/near.h"
#include "support/sample_lines.h"

#include <QTest>

#include <algorithm>
#include <array>
#include <cmath>
#include <random>

using namespace lw;

namespace {

using Keys = std::vector<std::string>;

Measurement synthetic(const Design& design, const std::vector<double>& frequencies, double lossNoise)
{
    std::mt19937 random(5);
    std::normal_distribution<double> normal;
    Measurement measurement;
    for (const LinePoint& point : Solver().solveAt(design, frequencies).points) {
        measurement.points.push_back(
            {.frequency = point.frequency,
             .effectivePermittivity = point.effectivePermittivity * (1 + lossNoise / 10 * normal(random)),
             .attenuation = point.attenuation() * (1 + lossNoise * normal(random))});
    }
    return measurement;
}

Design platedBoard()
{
    LineDesign design = samples::boardMicrostrip();
    const Magnetism nickel = {.permeability = 6, .resonance = 2.6e9, .damping = 0.18, .permeabilityAbove = 2};
    design.metal = {.roughness = 0.6e-6,
                    .roughnessModel = RoughnessModel::Gradient,
                    .plating = {{.thickness = 5e-6, .conductivity = 1e7, .magnetism = nickel}}};
    return design;
}

bool warnsThat(const FitResult& fit, std::string_view words)
{
    return std::ranges::any_of(fit.warnings,
                               [&](const std::string& text) { return text.find(words) != std::string::npos; });
}

} // namespace

class FitTest : public QObject {
    Q_OBJECT

private slots:
    void aRoughLineLosesAsMeasuredBeforeAnyFit()
    {
        for (const MeasuredLine& line : {measuredBareAstra(), measuredPlatedAstra()}) {
            const QuotedPoint measured = *std::ranges::find(line.points, 100e9, &QuotedPoint::frequency);
            const LinePoint point = Solver().solveAt(line.design, std::array{measured.frequency}).points.front();
            VERIFY_NEAR(decibelsPerNeper * point.attenuation(), measured.decibelsPerMetre, 0.2);
            VERIFY_NEAR(point.effectivePermittivity, measured.effectivePermittivity, 0.02);
        }
    }

    void recoversKnownMaterialsFromNoisyData()
    {
        LineDesign truth = samples::siliconMicrostrip();
        truth.substrate = {.permittivity = 9.6, .lossTangent = 0.008};
        truth.metal = {.conductivity = 4.1e7, .roughness = 0.3e-6};
        const Measurement measured = synthetic(truth, FrequencyRange{1e8, 1e11, 120}.values(), 0.01);
        const Keys keys = {"substrate.permittivity", "substrate.loss_tangent", "metal.conductivity", "metal.roughness"};
        const FitResult fit = fitMaterials(samples::siliconMicrostrip(), measured, keys);

        const std::array tolerances = {0.003, 0.1, 0.02, 0.1};
        for (std::size_t index = 0; index < keys.size(); ++index) {
            const FittedValue& fitted = fit.values[index];
            const double miss = std::abs(fitted.value - valueOf(truth, keys[index]));
            QVERIFY2(miss < tolerances[index] * fitted.value, fitted.key.c_str());
            QVERIFY2(miss < 4 * fitted.uncertainty, fitted.key.c_str());
        }
        QVERIFY(fit.confusions.empty());
        QVERIFY(fit.misfits.back().before > 0.2);
        QVERIFY(std::abs(fit.misfits.back().after - 0.01) < 0.003);
    }

    void saysWhatANarrowBandCannotTellApart()
    {
        LineDesign truth = samples::siliconMicrostrip();
        truth.substrate.lossTangent = 0.005;
        Measurement measured = synthetic(truth, FrequencyRange{2e10, 2.05e10, 30}.values(), 0.02);
        for (MeasuredPoint& point : measured.points)
            point.effectivePermittivity = MeasuredPoint::absent;
        const Keys keys = {"substrate.loss_tangent", "metal.conductivity"};
        const FitResult fit = fitMaterials(samples::siliconMicrostrip(), measured, keys);
        QCOMPARE(fit.confusions.size(), 1U);
        QVERIFY(warnsThat(fit, "cannot tell"));
    }

    void offersTheValuesThatPlayAPart()
    {
        const auto offers = [](const Design& design, const char* key) {
            return std::ranges::count(fittableParameters(design), key, &Parameter::key) == 1;
        };
        LineDesign line = samples::grooveCpw();
        QVERIFY(offers(line, "metal.roughness") && !offers(line, "metal.top_roughness"));
        QVERIFY(!offers(line, "metal.nodule_radius") && !offers(line, "substrate.at") && !offers(line, "line.gap"));
        line.metal.roughness = 1e-7;
        line.returnMetal = {.conductivity = 3e7, .roughness = 1e-7};
        QVERIFY(offers(line, "metal.top_roughness") && !offers(line, "return_metal.top_roughness"));
        QVERIFY(offers(withoutPreset(line), "stack.0.metal.top_roughness"));
        QVERIFY(offers(platedBoard(), "metal.plating.0.thickness"));
    }

    void stopsAtNoLoss()
    {
        LineDesign better = samples::siliconMicrostrip();
        better.metal.conductivity = 7e7;
        const FitResult fit =
            fitMaterials(samples::siliconMicrostrip(), synthetic(better, FrequencyRange{1e9, 2e10, 10}.values(), 0),
                         Keys{"substrate.loss_tangent"});
        QCOMPARE(valueOf(fit.design, "substrate.loss_tangent"), 0.0);
        QVERIFY(fit.values.front().atLimit);
    }

    void refusesWhatItCannotDo()
    {
        const Design design = samples::siliconMicrostrip();
        const Measurement one = {.points = {{.frequency = 1e9, .effectivePermittivity = 7}}};
        QVERIFY_THROWS_EXCEPTION(InputError, fitMaterials(design, one, Keys{"substrate.permittivity"}));
        QVERIFY_THROWS_EXCEPTION(InputError,
                                 fitMaterials(design, synthetic(design, {1e9, 2e9}, 0), Keys{"substrate.at"}));
    }

    // The loss peaks at the slow-wave corner, so a conductivity on the other side of it is a minimum too.
    void findsAConductivityBeyondTheNearestMinimum()
    {
        const Design truth = withValue(samples::dopedSiliconCpw(), "substrate.conductivity", 1000);
        const FitResult fit =
            fitMaterials(samples::dopedSiliconCpw(), synthetic(truth, FrequencyRange{5e8, 4e10, 10}.values(), 0),
                         Keys{"substrate.conductivity"});
        VERIFY_NEAR(fit.values.front().value, 1000, 0.005);
        QVERIFY(!fit.poor);
    }

    void warnsOfAPoorFitAndOfAnUnrealValue()
    {
        const Design design = samples::siliconMicrostrip();
        const std::vector<double> frequencies = FrequencyRange{1e9, 5e10, 12}.values();
        const FitResult poor =
            fitMaterials(design, synthetic(withValue(design, "substrate.loss_tangent", 0.1), frequencies, 0),
                         Keys{"substrate.permittivity"});
        QVERIFY(poor.poor && warnsThat(poor, "poor"));

        const FitResult unreal =
            fitMaterials(design, synthetic(withValue(design, "metal.conductivity", 2e8), frequencies, 0),
                         Keys{"metal.conductivity"});
        QVERIFY(unreal.values.front().unreal && !unreal.poor && warnsThat(unreal, "real materials"));
    }

    void recoversRoughnessAndNickelOverAWideBand()
    {
        const Design truth = platedBoard();
        const Keys keys = {"metal.roughness", "metal.plating.0.permeability", "metal.plating.0.resonance"};
        Design start = truth;
        for (const std::string& key : keys)
            start = withValue(start, key, 2.5 * valueOf(truth, key));
        const FitResult fit = fitMaterials(start, synthetic(truth, FrequencyRange{2e8, 3e10, 24}.values(), 0.01), keys);
        for (const FittedValue& fitted : fit.values) {
            VERIFY_NEAR(fitted.value, valueOf(truth, fitted.key), 0.05);
            QVERIFY2(std::abs(fitted.value - valueOf(truth, fitted.key)) < 4 * fitted.uncertainty, fitted.key.c_str());
        }
        QVERIFY(fit.confusions.empty() && !fit.poor);
    }

    // Thick nickel shows only the ratio of the two, in its surface impedance.
    void cannotTellNickelsPermeabilityFromItsConductivity()
    {
        const Design design = platedBoard();
        const FitResult fit = fitMaterials(design, synthetic(design, FrequencyRange{8e8, 1e9, 12}.values(), 0.01),
                                           Keys{"metal.plating.0.permeability", "metal.plating.0.conductivity"});
        QVERIFY(warnsThat(fit, "cannot tell"));
    }

    void findsAnOffsetButNotItsSide()
    {
        const Design design = withoutPreset(samples::grooveCpw());
        const Measurement measured =
            synthetic(withValue(design, "traces.0.x", 9e-6), FrequencyRange{1e9, 4e10, 5}.values(), 0);
        const FitResult fit = fitMaterials(design, measured, Keys{"traces.0.x"});
        VERIFY_NEAR(std::abs(fit.values.front().value), 9e-6, 0.02);
        QVERIFY(warnsThat(fit, "about as well"));
    }

    void recoversADimension()
    {
        const Design design = samples::grooveCpw();
        const Measurement measured =
            synthetic(withValue(design, "groove_distance", 26e-6), FrequencyRange{1e9, 5e10, 12}.values(), 0);
        VERIFY_NEAR(fitMaterials(design, measured, Keys{"groove_distance"}).values.front().value, 26e-6, 0.02);
    }
};

QTEST_APPLESS_MAIN(FitTest)
#include "fit_test.moc"
