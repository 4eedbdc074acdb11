#include "app/circuit/circuit_fields.h"
#include "app/circuit/crosstalk_panel.h"
#include "app/circuit/loss_panel.h"
#include "app/circuit/modes_panel.h"
#include "app/circuit/sparameter_panel.h"
#include "app/studies/task_bar.h"
#include "exports/touchstone.h"
#include "formats/design_file.h"
#include "formats/document_file.h"
#include "formats/touchstone_reader.h"
#include "support/sample_lines.h"
#include "widgets/plots/axis_range.h"
#include "widgets/plots/figure_view.h"
#include "window_steps.h"

#include <QCheckBox>
#include <QComboBox>
#include <QMenu>
#include <QPushButton>
#include <QTableWidget>
#include <QTemporaryDir>
#include <QTest>
#include <QToolButton>

#include <array>
#include <cmath>

using namespace lw;

namespace {

void settle(const StudyPanel& panel)
{
    WindowDriver::waitFor([&] { return panel.isCurrent(); });
}

void enter(const StudyPanel& panel, const char* field, const QString& text)
{
    gestures::enter(panel.findChild<QLineEdit*>(field), text);
    settle(panel);
}

void choose(const StudyPanel& panel, const char* list, const QString& text)
{
    auto* choices = panel.findChild<QComboBox*>(list);
    const int index = choices->findText(text);
    QVERIFY2(index >= 0, qPrintable(text));
    choices->setCurrentIndex(index);
    emit choices->activated(index);
    settle(panel);
}

const Figure& figureOf(const StudyPanel& panel, const char* view)
{
    return panel.findChild<FigureView*>(view)->figure();
}

double plottedAt(const StudyPanel& panel, const char* view, std::size_t curve, double x)
{
    const Figure& figure = figureOf(panel, view);
    return curveValueAt(figure, figure.curves.at(curve), x).value_or(qQNaN());
}

QString cellOf(const StudyPanel& panel, int row, int column)
{
    const QTableWidgetItem* item = panel.findChild<QTableWidget*>()->item(row, column);
    return item != nullptr ? item->text() : QString();
}

double numberIn(const StudyPanel& panel, int row, int column)
{
    return cellOf(panel, row, column).section(u' ', 0, 0).toDouble();
}

Design threeTraces()
{
    return readDesign(LINEWRIGHT_SOURCE_DIR "/tests/data/reference/free/three_microstrips.json");
}

} // namespace

class CircuitPanelsTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

private slots:
    void initTestCase() { setUpIn(m_folder); }

    void transmissionFollowsTheLengthAndTheDesign()
    {
        LineDesign line = samples::boardMicrostrip();
        Document document({line});
        SParameterPanel panel(&document);
        panel.show();
        enter(panel, "length", "20 cm");
        // The line is nearly matched, so all that it loses is its attenuation.
        const double expected =
            -0.2 * decibelsPerNeper * Solver().solveAt(line, std::array{1e10}).points[0].attenuation();
        QVERIFY(std::abs(plottedAt(panel, "transmission", 0, 1e10) - expected) < 0.02);
        QVERIFY(plottedAt(panel, "reflection", 0, 1e10) < -25);
        enter(panel, "reference", "25");
        QVERIFY(plottedAt(panel, "reflection", 0, 1e10) > -14);

        line.substrate.lossTangent = 0;
        document.setDesign(line, "Edit");
        QVERIFY(!panel.isCurrent());
        settle(panel);
        QVERIFY(plottedAt(panel, "transmission", 0, 1e10) > expected / 2);
    }

    void aPairsTabsComeAndGoWithIt()
    {
        WindowDriver driver;
        const PanelTabs* tabs = driver.window.workspace().tabs();
        const auto offered = [&](const Study& study) {
            const int tab = PanelTabs::tabOf(study);
            return tabs->isTabVisible(tab) ||
                   driver.find<QPushButton>("more_tabs")->menu()->actions().contains(tabs->commands()[tab]);
        };
        QVERIFY(!offered(ModesPanel::study) && !offered(CrosstalkPanel::study));
        driver.window.document().reset({samples::boardPair()});
        driver.settle();
        QVERIFY(offered(ModesPanel::study) && offered(CrosstalkPanel::study));

        // The tab in front stays, and says what is missing.
        const auto* panel = driver.open<CrosstalkPanel>();
        driver.window.document().setDesign(samples::boardMicrostrip(), "Edit");
        settle(*panel);
        QVERIFY(offered(CrosstalkPanel::study) && !offered(ModesPanel::study) &&
                panel->message().contains("second net"));
    }

    void aPairIsExportedInEveryFormat()
    {
        WindowDriver driver;
        driver.window.document().reset({samples::boardPair()});
        driver.settle();
        const auto* panel = driver.open<SParameterPanel>();
        enter(*panel, "reference", "45");
        choose(*panel, "ports", "Differential");
        QCOMPARE(figureOf(*panel, "transmission").curves.at(0).name, "Sdd21");
        QVERIFY(figureOf(*panel, "transmission").title.contains("90"));

        const auto file = [&](const char* action, const char* name) {
            QByteArray text = exported(driver, action, m_folder.filePath(name));
            WindowDriver::waitFor([&] { return panel->findChild<TaskBar*>("exporter")->message().contains(name); });
            return text;
        };
        const Network network = parseTouchstone(file("export.touchstone", "pair.s4p").toStdString(), "pair.s4p");
        QCOMPARE(network.references, std::vector(4, 45.0));
        QCOMPARE(network.frequencies.at(7), 7 * network.frequencies.at(1));
        panel->findChild<QCheckBox*>("mixed_mode")->setChecked(true);
        QVERIFY(file("export.touchstone", "mixed.s4p").contains("[Mixed-Mode Order]"));
        QVERIFY(file("export.spice", "pair.cir").contains(".subckt line in1 out1 in2 out2 ref"));
        QVERIFY(file("export.w_element", "pair.sp").contains("N=2 L=0.01 "));
    }

    void theModesOfAPairAreItsOddAndEvenOnes()
    {
        const LinePoint odd = Solver().solveAt(samples::boardPair(), std::array{1e10}).points[0];
        Document document({samples::boardPair()});
        ModesPanel panel(&document);
        panel.show();
        settle(panel);
        QCOMPARE(cellOf(panel, 1, 0), "2, odd");
        QVERIFY(std::abs(numberIn(panel, 1, 1) - odd.effectivePermittivity) < 0.002);
        choose(panel, "shown", "Impedances");
        QVERIFY(std::abs(numberIn(panel, 0, 1) - 2 * odd.impedance.real()) < 0.02);
        choose(panel, "shown", "Capacitance matrix C");
        QVERIFY(numberIn(panel, 0, 1) > 0 && numberIn(panel, 0, 2) < 0);
        WindowDriver::waitFor([&] { return panel.message().contains("Estimated error"); });
    }

    void crosstalkFollowsItsSettingsWhichAreSaved()
    {
        Document document({samples::boardPair()});
        CrosstalkPanel panel(&document);
        panel.show();
        enter(panel, "length", "50 mm");
        enter(panel, "rise_time", "200 ps");
        // At the far end of a microstrip, crosstalk is negative and grows with the edge's slope.
        const double slow = plottedAt(panel, "far-end", 0, 4e-10);
        QVERIFY(slow < -0.02);
        enter(panel, "rise_time", "400 ps");
        QVERIFY(std::abs(plottedAt(panel, "far-end", 0, 5e-10) / slow - 0.5) < 0.05);
        choose(panel, "aggressor", "n");
        choose(panel, "domain", "Frequency");
        QVERIFY(figureOf(panel, "near-end").title.endsWith("from n"));
        QVERIFY(plottedAt(panel, "near-end", 0, 1e9) < -10);

        QVERIFY(document.isModified());
        QCOMPARE(parseDocument(formatDocument(document.content())).studies.circuit.value(),
                 (CircuitSetup{.length = 0.05, .riseTime = 4e-10, .aggressor = {"n"}}));
    }

    void anyTwoNetsCanBePaired()
    {
        Document document({threeTraces()});
        ModesPanel panel(&document);
        panel.show();
        choose(panel, "shown", "Impedances");
        QCOMPARE(cellOf(panel, 0, 0), "a");
        QMenu* menu = panel.findChild<QToolButton*>("pairs")->menu();
        emit menu->aboutToShow();
        menu->findChild<QAction*>("pair.b/c")->trigger();
        settle(panel);
        QCOMPARE(cellOf(panel, 0, 0), "b/c, differential");
        QVERIFY(numberIn(panel, 0, 3) > 1);
        QCOMPARE(parseDocument(formatDocument(document.content())).studies, document.studies());
    }

    void theLossesOfALineAddUpToItsAttenuation()
    {
        Document document({samples::boardMicrostrip()});
        LossPanel panel(&document);
        panel.show();
        settle(panel);
        const double expected = Solver().solveAt(document.design(), std::array{1e10}).points[0].attenuation();
        double sum = 0;
        for (int row = 0; cellOf(panel, row, 0) != "Total"; ++row)
            sum += numberIn(panel, row, 1);
        QVERIFY(std::abs(sum / (expected * document.units().lossPerNeper()) - 1) < 0.01);
        QCOMPARE(cellOf(panel, 0, 0), "Substrate");
    }

    void theLossesAreThoseOfTheDrive()
    {
        Design design = threeTraces();
        design.drive = {"c"};
        Document document({design});
        LossPanel panel(&document);
        panel.show();
        enter(panel, "cursor", "2 GHz");
        const double expected = Solver().solveAt(design, std::array{2e9}).points[0].attenuation();
        const int total = panel.findChild<QTableWidget*>()->rowCount() - 1;
        QVERIFY(std::abs(numberIn(panel, total, 1) / (expected * document.units().lossPerNeper()) - 1) < 0.01);
        QVERIFY(panel.message().contains("Driven: c."));
    }
};

QTEST_MAIN(CircuitPanelsTest)
#include "circuit_panels_test.moc"
