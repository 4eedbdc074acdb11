#include "exports/study_tables.h"
#include "formats/design_file.h"
#include "formats/document_file.h"
#include "io/input_error.h"
#include "model/measurement.h"
#include "support/sample_lines.h"

#include <QTest>

using namespace lw;

namespace {

DocumentContent frozenDocument()
{
    return readDocument(LINEWRIGHT_SOURCE_DIR "/tests/data/formats/format_1_studies.json");
}

DocumentContent parseEdited(const QString& from, const QString& to)
{
    return parseDocument(QString::fromStdString(formatDocument(frozenDocument())).replace(from, to).toStdString());
}

} // namespace

class DocumentFileTest : public QObject {
    Q_OBJECT

private slots:
    void opensTheFrozenFile()
    {
        const DocumentContent document = frozenDocument();
        QVERIFY(document.pins == (std::vector<Pin>{{"Thin wafer, 26 µm", samples::siliconMicrostrip()}}));
        const SweepSetup sweep = document.studies.sweep.value();
        QCOMPARE(sweep.from, pi / 6);
        QVERIFY(sweep.hold == (ImpedanceHold{50, "line.gap"}));
        QVERIFY(document.studies.leastLoss ==
                (LeastLossSetup{50, 1e10, {{"line.width", 10e-6, 40e-6}, {"line.gap", 5e-6, 60e-6}}}));
        const std::vector<Tolerance> tolerances = {{"line.width", 1e-6}, {"substrate.permittivity", 0.02, true}};
        QVERIFY(document.studies.tolerances ==
                (ToleranceSetup{tolerances, Distribution::Uniform, 2e10, 48, 52, 300, 7}));
    }

    void readsBackWhatItWrote()
    {
        DocumentContent document = frozenDocument();
        document.design = samples::boardPair(); // The studies now name keys that the design lacks.
        document.pins.push_back({"\"=1+1\"\n<b>", samples::dopedSiliconCpw()});
        document.studies.tolerances.value().tolerances.push_back({"layers_above.3.conductivity", 1.0 / 3});
        QVERIFY(parseDocument(formatDocument(document)) == document);
        QVERIFY(parseDesign(formatDocument(document)) == document.design);
        QCOMPARE(formatDocument({document.design}), formatDesign(document.design));
    }

    void keepsTheTargetTheViewAndTheMeasurement()
    {
        const Measurement data = {{{.frequency = 1e9, .effectivePermittivity = 1.0 / 3},
                                   {.frequency = 2e9, .effectivePermittivity = 3.1, .attenuation = 0.25}},
                                  {"A column was left out."}};
        const DocumentContent document = {.design = samples::boardPair(),
                                          .target = DesignTarget{90, "line.spacing", true, false},
                                          .measurement = {"Coupon 3", std::make_shared<const Measurement>(data)},
                                          .technology = Technology::Board,
                                          .view = {2.4e9, LengthUnit::Mil, LossUnit::DbPerInch}};
        const QString text = QString::fromStdString(formatDocument(document));
        QVERIFY(parseDocument(text.toStdString()) == document);
        QVERIFY(parseDesign(text.toStdString()) == document.design);
        const auto edited = [&text](const char* from, const char* to) {
            return parseDocument(QString(text).replace(from, to).toStdString());
        };
        QVERIFY(edited("0.25", "0.26") != document);
        VERIFY_REFUSED(edited("null,", ""), "measurement.alpha_np_per_m");
        VERIFY_REFUSED(edited("\"mil\"", "\"furlong\""), "view.length_unit");
        VERIFY_REFUSED(edited("\"board\"", "\"bread\""), "technology");
        VERIFY_REFUSED(edited("\"z0\": \"90", "\"z0\": \"-90"), "target.z0");
    }

    void namesWhatIsWrong()
    {
        VERIFY_REFUSED(parseEdited("\"26 um\"", "\"-26 um\""), "pins.0.design.line.height");
        VERIFY_REFUSED(parseEdited("\"steps\"", "\"stepz\""), "steps");
        VERIFY_REFUSED(parseEdited("\"30 deg\"", "\"30 um\""), "studies.sweep.from");
        VERIFY_REFUSED(parseEdited("\"by\": \"line.gap\"", "\"by\": \"line.gaps\""), "studies.sweep.hold.by");
        VERIFY_REFUSED(parseEdited("\"samples\": 300", "\"samples\": 1000000000"), "studies.tolerances.samples");
        VERIFY_REFUSED(parseEdited("uniform", "lumpy"), "distribution");
    }

    void aFailedStepKeepsItsRow()
    {
        const Design design = samples::grooveCpw();
        const SweepResult result = {.design = design,
                                    .setup = {.key = "line.width", .hold = ImpedanceHold{50, "line.gap"}},
                                    .steps = {{2e-5, design, LinePoint{.frequency = 1e9}}, {3e-5}}};
        const QStringList lines = QString::fromStdString(formatCsv(sweepTable(result))).split('\n');
        QVERIFY(lines[0].startsWith("line.width,line.gap,frequency_hz,r_ohm_per_m,"));
        QCOMPARE(lines[1].split(',')[1].toDouble(), 4e-5);
        QCOMPARE(lines[2].split(',').size(), lines[0].split(',').size());
        QCOMPARE(lines[2].split(',', Qt::SkipEmptyParts).size(), 1);
    }
};

QTEST_APPLESS_MAIN(DocumentFileTest)
#include "document_file_test.moc"
