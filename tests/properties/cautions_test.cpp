#include "formats/design_file.h"
#include "model/parameters.h"
#include "model/preset.h"
#include "solve/solver.h"
#include "solve/validity.h"
#include "support/near.h"
#include "support/sample_lines.h"

#include <QDir>
#include <QFile>
#include <QTest>

#include <algorithm>
#include <array>
#include <cmath>
#include <map>
#include <tuple>

using namespace lw;

namespace {

/// Infinite if no caution has the words.
double onsetOf(const Design& design, const std::string& words)
{
    double onset = INFINITY;
    for (const Caution& caution : designCautions(design)) {
        if (caution.reason.find(words) != std::string::npos)
            onset = std::min(onset, caution.from);
    }
    return onset;
}

QString widthCautions(const Design& design, const SolveOptions& options = {.checkWidths = true})
{
    QString reasons;
    for (const Caution& caution : Solver().solveAt(design, std::array{1e6}, options).cautions)
        reasons += caution.reason.starts_with("Narrow") ? QString::fromStdString(caution.reason) : QString();
    return reasons;
}

/// How far the quasi-static result is from the full-wave one, as a multiple of 2% in εeff or of 5% in loss.
struct QuasiStaticMiss {
    double frequency = 0;
    double permittivity = 0;
    double loss = 0;
};

/// Where a miss reaches one, as a power of the frequency between the nearest two rows, or as its square from one.
double frequencyOfFirstMiss(const std::vector<QuasiStaticMiss>& rows, double QuasiStaticMiss::*miss)
{
    const auto over = std::ranges::find_if(rows, [&](const QuasiStaticMiss& row) { return row.*miss > 1; });
    const auto upper = over == rows.end() ? over - 1 : over;
    const auto other = upper == rows.begin() ? upper + 1 : upper - 1;
    const double power =
        rows.size() == 1 ? 2
                         : std::log((*upper).*miss / (*other).*miss) / std::log(upper->frequency / other->frequency);
    return upper->frequency * std::pow((*upper).*miss, -1 / std::max(power, 1.0));
}

} // namespace

class CautionsTest : public QObject {
    Q_OBJECT

private slots:
    void cautionsStartBeforeTheQuasiStaticResultIsOff_data()
    {
        QTest::addColumn<QString>("stem");
        const QDir folder(LINEWRIGHT_SOURCE_DIR "/tests/data/reference/wave");
        for (const QFileInfo& file : folder.entryInfoList({"*.csv"}))
            QTest::newRow(qPrintable(file.baseName())) << folder.filePath(file.baseName());
    }

    void cautionsStartBeforeTheQuasiStaticResultIsOff()
    {
        QFETCH(QString, stem);
        QFile table(stem + ".csv");
        QVERIFY(table.open(QIODevice::ReadOnly));
        table.readLine();
        std::map<QByteArray, std::vector<QuasiStaticMiss>> modes;
        while (!table.atEnd()) {
            const QList<QByteArray> cells = table.readLine().split(',');
            const auto off = [&](int full, int quasi) {
                return std::abs(cells[quasi].toDouble() / cells[full].toDouble() - 1);
            };
            modes[cells[0]].push_back({cells[1].toDouble(), off(2, 6) / 0.02, off(3, 7) / 0.05});
        }
        double firstMiss = INFINITY;
        for (const auto& [mode, rows] : modes) {
            firstMiss = std::min({firstMiss, frequencyOfFirstMiss(rows, &QuasiStaticMiss::permittivity),
                                  frequencyOfFirstMiss(rows, &QuasiStaticMiss::loss)});
        }

        const double onset = onsetOf(readDesign((stem + ".json").toStdString()), "full-wave solution");
        const QString both = QString("Cautions start at %1 Hz, and the miss at %2 Hz").arg(onset).arg(firstMiss);
        QVERIFY2(onset < firstMiss, qPrintable(both));
        QVERIFY2(onset > firstMiss / 6, qPrintable(both));
    }

    void aLineInOneDielectricHasNoDispersionToWarnOf()
    {
        LineDesign stripline = samples::boardMicrostrip();
        stripline.line.type = &lineTypeNamed("stripline");
        stripline.line.heightAbove = stripline.line.height;
        QVERIFY(std::isinf(onsetOf(stripline, "dispersion")));
        stripline.layersBelow = {{100e-6, {.permittivity = 10}}};
        QVERIFY(std::isfinite(onsetOf(stripline, "dispersion")));
    }

    void aTransverseModeIsNamedWithOrWithoutDispersion()
    {
        LineDesign wide = samples::boardMicrostrip();
        wide.line.width = 15e-3;
        wide.line.height = 1.6e-3;
        wide.line.backWidth = 0.1;
        // Gupta's estimate of the first higher mode's cut-off.
        const double cutOff = speedOfLight / (std::sqrt(4.4) * (2 * 15e-3 + 0.8 * 1.6e-3));
        for (const Correction correction : {Correction::None, Correction::Formulas}) {
            wide.correction = correction;
            VERIFY_NEAR(onsetOf(wide, "transverse"), cutOff, 0.02);
        }
    }

    void aSaturatedRoughnessModelIsNamed()
    {
        for (const Correction correction : {Correction::None, Correction::Formulas}) {
            LineDesign rough = samples::boardMicrostrip();
            rough.metal.roughness = 1e-6;
            rough.correction = correction;
            const double depth = skinDepth(onsetOf(rough, "saturated"), rough.metal.conductivity);
            VERIFY_NEAR(1 + 2 / pi * std::atan(1.4 * std::pow(1e-6 / depth, 2)), 1.8, 1e-6);
            rough.metal.roughnessModel = RoughnessModel::Gradient;
            QVERIFY(std::isinf(onsetOf(rough, "saturated")));
            QCOMPARE(onsetOf(withValue(rough, "metal.roughness", 10e-6), "range of the roughness model"), 0.0);
        }
    }

    void aFormulaOutsideItsRangeIsNamed()
    {
        Design design = samples::boardMicrostrip();
        design.correction = Correction::Formulas;
        QVERIFY(std::isinf(onsetOf(design, "width over the height")));
        QCOMPARE(onsetOf(withValue(design, "width", 4e-3), "width over the height"), 0.0);
    }

    void aRoughLineDoesNotDependOnItsBand()
    {
        LineDesign pair = samples::boardPair();
        pair.line.spacing = 2e-6;
        pair.metal.roughness = 0.5e-6;
        const auto resistanceWithBandTo = [&](double stop) {
            pair.frequencies.stop = stop;
            return Solver().solveAt(pair, std::array{1e9}).points.front().resistance;
        };
        VERIFY_NEAR(resistanceWithBandTo(1e9), resistanceWithBandTo(2e10), 1e-3);
        VERIFY_NEAR(resistanceWithBandTo(1e9), resistanceWithBandTo(1e11), 1e-3);
    }

    void aWidthIsNamedJustWhereItMovesTheImpedanceByOnePercent()
    {
        Solver solver;
        const auto impedance = [&](const Design& design) { return solver.losslessImpedance(design, std::nullopt); };
        const Design board = samples::boardMicrostrip();
        const Design cpw = withValue(samples::dopedSiliconCpw(), "substrate.conductivity", 0);
        for (const auto& [design, key, narrowest] :
             {std::tuple(board, "line.back_width", 400e-6), std::tuple(cpw, "line.ground_width", 10e-6)}) {
            const double wide = impedance(withValue(design, key, 1000 * narrowest));
            for (int doublings = 0; doublings < 6; ++doublings) {
                const Design stated = withValue(design, key, std::ldexp(narrowest, doublings));
                const double change = impedance(stated) / wide - 1;
                QVERIFY(doublings > 0 || change > 0.02);
                if (std::abs(change - 0.01) > 0.002)
                    QCOMPARE(!widthCautions(stated).isEmpty(), change > 0.01);
            }
            QCOMPARE(widthCautions(withValue(design, key, 0)), QString());
        }
        QVERIFY(widthCautions(withValue(board, "back_width", 400e-6), {.method = Method::Ribbon, .checkWidths = true})
                    .contains("400 µm"));
    }

    void viasAtThePlanesEdgesDoNotStopTheCheckOfItsWidth()
    {
        // The planes are wider than wide ones would be, so the trial with those leaves the vias outside.
        LineDesign stripline = withLineType(samples::boardMicrostrip(), lineTypeNamed("stripline"));
        stripline.line.backWidth = 4e-3;
        stripline.correction = Correction::FullWave;
        QCOMPARE(widthCautions(withoutPreset(stripline)), QString());
    }
};

QTEST_APPLESS_MAIN(CautionsTest)
#include "cautions_test.moc"
