#include "app/document/document.h"
#include "app/measure/measurement_panel.h"
#include "exports/study_tables.h"
#include "exports/touchstone.h"
#include "formats/files.h"
#include "formats/measured_table.h"
#include "presets/line_type.h"
#include "widgets/plots/axis_range.h"
#include "widgets/plots/figure_view.h"

#include <QAction>
#include <QApplication>
#include <QComboBox>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QSignalSpy>
#include <QTemporaryDir>
#include <QTest>
#include <QTimer>
#include <QTreeWidget>

using namespace lw;

namespace {

constexpr int patience = 120000;

LineDesign boardLine(double permittivity = 4.4)
{
    return {.line = {.type = &lineTypeNamed("microstrip"),
                     .width = 300e-6,
                     .thickness = 18e-6,
                     .height = 160e-6,
                     .backThickness = 18e-6,
                     .backWidth = 2e-3},
            .substrate = {.permittivity = permittivity, .lossTangent = 0.02},
            .frequencies = {.start = 1e8, .stop = 1e10, .points = 41}};
}

SavedMeasurement measurementOf(const Design& design)
{
    auto measurement = std::make_shared<Measurement>();
    for (const LinePoint& point : Solver().solve(design).points)
        measurement->points.push_back({point.frequency, point.effectivePermittivity, point.attenuation()});
    return {"Bench", measurement};
}

void type(QWidget& parent, const char* field, const QString& text)
{
    auto* edit = parent.findChild<QLineEdit*>(field);
    edit->selectAll();
    QTest::keyClicks(edit, text);
    QFocusEvent leaving(QEvent::FocusOut);
    QApplication::sendEvent(edit, &leaving);
}

/// Uses a button or a command that asks for a file, and answers with `path`.
void clickAndChoose(QObject* button, const QString& path)
{
    QTimer::singleShot(0, button, [path] {
        auto* dialog = qobject_cast<QFileDialog*>(QApplication::activeModalWidget());
        dialog->findChild<QLineEdit*>("fileNameEdit")->setText(path);
        static_cast<QDialog*>(dialog)->accept();
    });
    QMetaObject::invokeMethod(button, qobject_cast<QAction*>(button) != nullptr ? "trigger" : "click");
}

QPushButton* startButton(QWidget& panel)
{
    return panel.findChild<QPushButton*>("start");
}

/// NaN while the curve is missing or out of date.
double plotted(QWidget& panel, const char* view, std::size_t curve, double frequency)
{
    const Figure& figure = panel.findChild<FigureView*>(view)->figure();
    if (curve >= figure.curves.size() || figure.curves[curve].weight == CurveWeight::Ghost)
        return qQNaN();
    return curveValueAt(figure, figure.curves[curve], frequency).value_or(qQNaN());
}

void tick(QWidget& panel, const QString& label)
{
    const QList<QTreeWidgetItem*> items = panel.findChild<QTreeWidget*>()->findItems(label, Qt::MatchContains);
    QVERIFY2(!items.isEmpty(), qPrintable(label));
    items.first()->setCheckState(0, Qt::Checked);
}

} // namespace

class MeasurePanelsTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

    QString lineFile(const QString& name, const Design& design, double length)
    {
        QString path = m_folder.filePath(name);
        writeFile(
            path.toStdString(),
            formatTouchstone(lineNetwork(Solver().matricesAt(design, design.frequencies.values()).points, length, 50)));
        return path;
    }

private slots:
    void initTestCase() { QLocale::setDefault(QLocale::c()); }

    void twoLengthsAreExtractedAndOverlaid()
    {
        LineDesign elsewhere = boardLine();
        elsewhere.frequencies = {.start = 2e10, .stop = 3e10, .points = 5};
        Document document({boardLine()});
        MeasurementPanel panel(&document);
        panel.show();
        panel.findChild<QPushButton*>("touchstoneFiles")->click();
        auto& dialog = *panel.findChild<QDialog*>();
        type(dialog, "shortFile", lineFile("short.s2p", boardLine(), 0.01));
        type(dialog, "longFile", lineFile("other.s2p", elsewhere, 0.03));
        type(dialog, "length", "20");
        dialog.findChild<QPushButton*>("extract")->click();
        QTRY_VERIFY_WITH_TIMEOUT(dialog.findChild<QLabel*>("problem")->text().contains("frequenc"), patience);
        QVERIFY(dialog.isVisible() && !document.measurement().data);

        type(dialog, "longFile", lineFile("long.s2p", boardLine(), 0.03));
        dialog.findChild<QPushButton*>("extract")->click();
        QTRY_VERIFY_WITH_TIMEOUT(document.measurement().data, patience);
        for (const char* residual : {"residual0", "residual1"})
            QTRY_VERIFY_WITH_TIMEOUT(std::abs(plotted(panel, residual, 0, 5e9)) < 0.05, patience);

        clickAndChoose(panel.findChild<QAction*>("save-measurement"), m_folder.filePath("saved"));
        QCOMPARE(readMeasuredTable(m_folder.filePath("saved.csv").toStdString()).points.size(), 41U);
        const QSignalSpy changes(&document, &Document::measurementChanged);
        panel.findChild<QPushButton*>("removeMeasurement")->click();
        QVERIFY(changes.count() == 1 && !document.measurement().data);
    }

    void oneLengthOfAPairGivesTheChosenMode()
    {
        LineDesign pair = boardLine();
        pair.line.spacing = 200e-6;
        const QString path = lineFile("measured pair.s4p", pair, 0.02);
        Document document({pair});
        MeasurementPanel panel(&document);
        panel.show();
        panel.findChild<QPushButton*>("touchstoneFiles")->click();
        auto& dialog = *panel.findChild<QDialog*>();
        type(dialog, "shortFile", path);
        QVERIFY(dialog.findChild<QComboBox*>("mode")->isVisible());
        dialog.findChild<QComboBox*>("mode")->setCurrentIndex(1);
        type(dialog, "length", "20 mm");
        dialog.findChild<QPushButton*>("extract")->click();
        QTRY_VERIFY_WITH_TIMEOUT(document.measurement().data, patience);
        QCOMPARE(document.options().mode, PairMode::Even);
        const double expected = Solver().solve(pair, {.mode = PairMode::Even}).points.back().impedance.real();
        QVERIFY(std::abs(document.measurement().data->points.back().impedance - expected) < 0.01);
        QTRY_VERIFY_WITH_TIMEOUT(std::abs(plotted(panel, "residual0", 0, 5e9)) < 0.05, patience);
    }

    void aMeasurementComesAndGoesWithItsDocument()
    {
        Document document({.design = boardLine(), .measurement = measurementOf(boardLine())});
        MeasurementPanel panel(&document);
        panel.show();
        QTRY_VERIFY_WITH_TIMEOUT(std::abs(plotted(panel, "residual0", 0, 5e9)) < 0.05, patience);
        document.reset({boardLine(3)});
        QVERIFY(panel.findChild<FigureView*>("values0")->figure().curves.empty());
        QVERIFY(!panel.findChild<QPushButton*>("export")->isEnabled());
    }

    void aBadTableLeavesTheGoodOne()
    {
        Document document({boardLine()});
        MeasurementPanel panel(&document);
        const QString path = m_folder.filePath("table.csv");
        writeFile(path.toStdString(), "Freq (GHz);Loss (dB/cm)\n1;0,1\n2;0,2\n");
        clickAndChoose(panel.findChild<QPushButton*>("openTable"), path);
        QTRY_VERIFY_WITH_TIMEOUT(document.measurement().data, patience);
        QCOMPARE(plotted(panel, "values0", 0, 2e9), 0.2);

        writeFile(path.toStdString(), "nothing of use\n");
        clickAndChoose(panel.findChild<QPushButton*>("openTable"), path);
        QTRY_VERIFY_WITH_TIMEOUT(panel.message().contains("table.csv"), patience);
        QVERIFY(document.measurement().data);
    }

    void aFitIsAdoptedAsOneStep()
    {
        LineDesign start = boardLine(4);
        start.substrate.lossTangent = 0.01;
        Document document({start});
        MeasurementPanel panel(&document);
        panel.show();
        document.setMeasurement(measurementOf(boardLine()));
        tick(panel, "loss tangent");
        auto* adopt = panel.findChild<QPushButton*>("adopt");
        startButton(panel)->click();
        QTRY_VERIFY_WITH_TIMEOUT(adopt->isEnabled() && plotted(panel, "residual0", 0, 5e9) < -5, patience);
        QVERIFY(std::abs(plotted(panel, "residual0", 1, 5e9)) < 0.05);
        QCOMPARE(document.design(), Design(start));

        adopt->click();
        QVERIFY(std::abs(valueOf(document.design(), "substrate.permittivity") - 4.4) < 0.005);
        QVERIFY(std::abs(valueOf(document.design(), "substrate.loss_tangent") - 0.02) < 1e-4);
        document.undoStack()->undo();
        QCOMPARE(document.design(), Design(start));
    }

    void aFitSaysWhatItCannotTellApart()
    {
        LineDesign masked = boardLine();
        masked.cover = {20e-6, {.permittivity = 3.5, .lossTangent = 0.02}};
        Document document({masked});
        MeasurementPanel panel(&document);
        panel.show();
        document.setMeasurement(measurementOf(masked));
        tick(panel, "Solder mask: Permittivity");
        startButton(panel)->click();
        QTRY_VERIFY_WITH_TIMEOUT(panel.findChild<QPushButton*>("adopt")->isEnabled(), patience);
        QVERIFY(panel.message().contains("doubtful"));
        QVERIFY(panel.findChild<QPlainTextEdit*>()->toPlainText().contains("Solder mask: Permittivity"));
    }

    void anEditOrTheButtonCancelsAFit()
    {
        Document document({boardLine(4)});
        MeasurementPanel panel(&document);
        panel.show();
        document.setMeasurement(measurementOf(boardLine()));
        QPushButton* button = startButton(panel);
        button->click();
        QCOMPARE(button->text(), "Cancel");
        button->click();
        QCOMPARE(button->text(), "Fit");
        button->click();
        document.setDesign(boardLine(3), "Edit");
        QCOMPARE(button->text(), "Fit");
        QVERIFY(!panel.findChild<QPushButton*>("adopt")->isEnabled());
        // The panel is destroyed in mid-fit.
        button->click();
    }
};

QTEST_MAIN(MeasurePanelsTest)
#include "measure_panels_test.moc"
