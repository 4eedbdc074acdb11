#include "app/studies/comparison_panel.h"
#include "app/studies/least_loss_panel.h"
#include "app/studies/pinning.h"
#include "app/studies/sweep_panel.h"
#include "app/studies/task_runner.h"
#include "app/studies/tolerance_panel.h"
#include "app/window/examples.h"
#include "app/window/session.h"
#include "base/error.h"
#include "formats/document_file.h"
#include "formats/files.h"
#include "model/preset.h"
#include "support/gestures.h"
#include "support/sample_lines.h"
#include "widgets/common/quantity_edit.h"
#include "widgets/plots/figure_view.h"
#include "widgets/plots/line_figures.h"

#include <QAction>
#include <QClipboard>
#include <QComboBox>
#include <QDialog>
#include <QPushButton>
#include <QSignalSpy>
#include <QSpinBox>
#include <QTableWidget>
#include <QTemporaryDir>
#include <QThread>

#include <atomic>
#include <semaphore>

using namespace lw;

namespace {

constexpr int patience = 120000;

/// One panel on screen, with its document and an engine.
template <typename Panel>
struct Bench {
    explicit Bench(const DocumentContent& content) : document(content)
    {
        panel.resize(1050, 400);
        panel.show();
    }

    template <typename Part>
    Part* part(const QString& name = {})
    {
        return panel.template findChild<Part*>(name);
    }

    void type(const QString& name, const QString& text) { gestures::enter(part<QLineEdit>(name), text); }
    void click(const QString& name) { part<QAbstractButton>(name)->click(); }

    void choose(const QString& name, const QString& data)
    {
        auto* combo = part<QComboBox>(name);
        combo->setCurrentIndex(combo->findData(data));
        emit combo->activated(combo->currentIndex());
    }

    bool finish()
    {
        return QTest::qWaitFor([this] { return !panel.isRunning(); }, patience);
    }

    bool run()
    {
        click("start");
        return finish();
    }

    /// Triggers an export, answers its file dialog, and returns what was written.
    QString saved(const QString& action, const QString& fileName)
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath(fileName);
        QTimer::singleShot(0, &panel, [path] {
            auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget());
            dialog->findChild<QLineEdit*>("fileNameEdit")->setText(path);
            dialog->accept();
        });
        part<QAction>(action)->trigger();
        return QString::fromStdString(readText(path.toStdString(), 1U << 24U));
    }

    Document document;
    Session session{document};
    Panel panel{&document};
};

/// A study that runs at once, and whose work, which is to read the design's width, waits until it is let through.
class GatedPanel : public StudyPanel {
public:
    explicit GatedPanel(Document* document) : StudyPanel(document, nullptr) { arrange(nullptr, new QWidget(this)); }

    std::shared_ptr<std::atomic<bool>> open = std::make_shared<std::atomic<bool>>(false);
    std::optional<double> width;

protected:
    Job job() override
    {
        const Design design = document().design();
        const auto read = [design, gate = open](const TaskControl& control) {
            while (!*gate && !control.stop.stop_requested())
                QThread::msleep(1);
            return valueOf(design, "width");
        };
        return {TaskRunner::delivering(read, [this](double found) { width = found; }),
                [this, design] { return document().design() == design; }};
    }
    [[nodiscard]] bool hasResult() const override { return width.has_value(); }
    void showResult() override {}
    [[nodiscard]] Summary summary() const override { return {}; }
};

} // namespace

class StudyPanelsTest : public QObject {
    Q_OBJECT

private slots:
    void runnerDeliversTheNewestResultAlone()
    {
        std::binary_semaphore release(0);
        std::vector<int> delivered;
        const auto keep = [&](int value) { delivered.push_back(value); };
        TaskRunner runner;
        runner.start(
            [&](const TaskControl&) {
                release.acquire();
                return 1;
            },
            keep);
        runner.start(
            [&](const TaskControl&) {
                release.release();
                return 2;
            },
            keep);
        QTRY_VERIFY_WITH_TIMEOUT(!runner.isRunning(), patience);

        const QSignalSpy failures(&runner, &TaskRunner::failed);
        runner.start([](const TaskControl&) -> int { throw SolveError("No."); }, keep);
        QTRY_COMPARE_WITH_TIMEOUT(failures.size(), 1, patience);
        QCOMPARE(delivered, std::vector{2});
    }

    void workThatRunsAtOnceCanBeCancelledAndWaitsWhileHidden()
    {
        Bench<GatedPanel> bench({samples::siliconMicrostrip()});
        auto* button = bench.part<QPushButton>("start");
        QTRY_VERIFY(button->isVisible());
        button->click();
        bench.document.setCursorFrequency(2e9);
        QCoreApplication::processEvents();
        QVERIFY(!bench.panel.isRunning() && !bench.panel.width);
        *bench.panel.open = true;
        QVERIFY(bench.run() && bench.panel.isCurrent() && !button->isVisible());

        bench.panel.hide();
        bench.document.setDesign(withValue(bench.document.design(), "width", 30e-6), "Edit");
        QCoreApplication::processEvents();
        QVERIFY(bench.panel.isStale() && !bench.panel.isRunning());
        bench.panel.show();
        QTRY_VERIFY(bench.panel.isCurrent());
        QCOMPARE(bench.panel.width.value(), 30e-6);
    }

    void sweepsWithTheImpedanceHeldAndAdoptsAPoint()
    {
        Bench<SweepPanel> bench({samples::grooveCpw()});
        QVERIFY(!bench.document.isModified());
        bench.choose("swept", "line.groove_distance");
        bench.type("from", "10");
        bench.type("to", "0.1 mm");
        bench.part<QSpinBox>("steps")->setValue(4);
        bench.click("holding");
        QVERIFY(bench.run());
        QVERIFY(bench.document.studies().sweep ==
                (SweepSetup{"line.groove_distance", 10e-6, 100e-6, 4, 1e10, ImpedanceHold{50, "line.gap"}}));

        auto* view = bench.part<FigureView>("heldPlot");
        QCOMPARE(view->figure().shades.size(), 1U);
        const QPointF flat = view->figure().curves.front().points.back();
        QVERIFY(std::abs(flat.y() - 14) < 0.7);
        QTest::qWait(50);
        QTest::mouseClick(view->canvas(), Qt::LeftButton, {}, view->toCanvas(flat).toPoint());
        QCOMPARE(valueOf(bench.document.design(), "groove_distance"), 100e-6);
        QCOMPARE(valueOf(bench.document.design(), "gap") * 1e6, flat.y());
        QVERIFY(!bench.panel.isStale());
        bench.document.undoStack()->undo();
        QVERIFY(bench.document.design() == samples::grooveCpw());

        QVERIFY(bench.saved("save-sweep", "a.csv").startsWith("line.groove_distance,line.gap,frequency_hz"));
        QVERIFY(bench.saved("save-sweep", "a.json").startsWith('['));
        QVERIFY(bench.saved("save-sweep-plot", "a.svg").contains("Attenuation"));
    }

    void adoptingMovesOnlyWhatTheStudyVaried()
    {
        Bench<SweepPanel> swept(
            {.design = samples::siliconMicrostrip(), .studies = {.sweep = SweepSetup{"line.height", 30e-6, 40e-6, 2}}});
        QVERIFY(swept.finish());
        LineDesign edited = samples::siliconMicrostrip();
        edited.metal.roughness = 1e-7;
        swept.document.setDesign(edited, "Edit");
        emit swept.part<FigureView>("resultPlot")->pointClicked(0, 1);
        QVERIFY(swept.document.design() == withValue(edited, "height", 40e-6));

        edited.layersBelow = {{35e-6, {.permittivity = 4}}};
        edited.line.height = 50e-6;
        swept.document.setDesign(edited, "Edit");
        emit swept.part<FigureView>("resultPlot")->pointClicked(0, 0);
        QVERIFY(swept.document.design() == edited);
        QVERIFY2(swept.panel.message().contains("does not fit") && !swept.panel.message().contains("line."),
                 qPrintable(swept.panel.message()));

        Bench<LeastLossPanel> searched({samples::siliconMicrostrip()});
        searched.document.setOptions({.method = Method::Map});
        QVERIFY(searched.run());
        searched.document.setDesign(withValue(samples::siliconMicrostrip(), "thickness", 2e-6), "Edit");
        searched.click("adopt");
        QVERIFY(searched.document.design() == withValue(searched.panel.result()->design, "thickness", 2e-6));
    }

    void studiesAimAtTheDocumentsTarget()
    {
        const DocumentContent pair = {.design = samples::boardPair(), .target = DesignTarget{.ohms = 90}};
        Bench<TolerancePanel> tolerances(pair);
        QCOMPARE(tolerances.part<QuantityEdit>("low")->value(), 85.5);
        tolerances.type("high", "99");
        tolerances.document.setTarget({.ohms = 100});
        QCOMPARE(tolerances.part<QuantityEdit>("low")->value(), 95.0);
        QCOMPARE(tolerances.part<QuantityEdit>("high")->value(), 110.0);
        QCOMPARE(Bench<LeastLossPanel>(pair).part<QuantityEdit>("ohms")->value(), 90.0);
        QCOMPARE(Bench<SweepPanel>(pair).part<QuantityEdit>("ohms")->value(), 90.0);
    }

    void aPairsSweepPlotsTheDifferentialImpedanceThatItHolds()
    {
        const SweepSetup setup = {"line.spacing", 100e-6, 200e-6, 2, 1e9, ImpedanceHold{90, "line.width"},
                                  "z0_lossless"};
        Bench<SweepPanel> bench({.design = samples::boardPair(), .studies = {.sweep = setup}});
        QVERIFY(bench.finish());
        QVERIFY(std::abs(bench.part<FigureView>("resultPlot")->figure().curves.front().points.back().y() - 90) < 0.05);
        const QString picture = bench.saved("save-sweep-plot", "a.svg");
        QVERIFY(picture.contains("Differential") && picture.contains("Microstrip pair"));
    }

    void pinsAreNamedByWhatSetsThemApart()
    {
        Document document({samples::grooveCpw()});
        const auto names = [&] {
            QStringList all;
            for (const Pin& pin : document.pins())
                all << QString::fromStdString(pin.name);
            return all;
        };
        pinDesign(document);
        pinDesign(document, withValue(samples::grooveCpw(), "groove_distance", 31e-6));
        QCOMPARE(names(), (QStringList{"Groove distance 20 µm", "Groove distance 31 µm"}));
        pinDesign(document, samples::siliconMicrostrip(), "Mine");
        pinDesign(document, withValue(samples::siliconMicrostrip(), "width", 30e-6));
        QCOMPARE(names().mid(1),
                 (QStringList{"V-groove CPW, Groove distance 31 µm", "Mine", "Microstrip, Width 30 µm"}));
    }

    void resultsGoStaleAndComeBack()
    {
        Bench<SweepPanel> bench(
            {.design = samples::grooveCpw(), .studies = {.sweep = SweepSetup{"line.gap", 1e-5, 2e-5, 2}}});
        QVERIFY(bench.finish());
        QVERIFY(bench.panel.result());
        bench.choose("shown", "z0_lossless");
        QVERIFY(!bench.panel.isStale());
        bench.document.setDesign(withValue(samples::grooveCpw(), "width", 25e-6), "Edit");
        QVERIFY(bench.panel.isStale());
        QVERIFY(bench.part<FigureView>("resultPlot")->figure().title.contains("out of date"));
        bench.document.undoStack()->undo();
        QVERIFY(!bench.panel.isStale());

        bench.document.setDesign(samples::siliconMicrostrip(), "Edit");
        QVERIFY(bench.panel.isStale());
        bench.choose("swept", "line.width");
        QVERIFY(bench.run());
        QCOMPARE(bench.panel.result().value().setup.key, "line.width");
        bench.document.reset({samples::grooveCpw()});
        QVERIFY(!bench.panel.result());
    }

    void aSetUpWhoseKeyIsLostIsKeptAndRefusedByName()
    {
        const Studies studies = {
            .sweep = SweepSetup{"line.gap", 1e-5, 2e-5, 2},
            .leastLoss = LeastLossSetup{.bounds = {{"line.width", 1e-5, 3e-5}, {"line.gap", 1e-5, 5e-5}}},
            .tolerances = ToleranceSetup{.tolerances = {{"line.width", 1e-6}, {"line.gap", 1e-6}}, .samples = 10}};
        const auto refuses = [&](auto& bench) {
            bench.type("frequency", "2 GHz");
            const Studies typed = bench.document.studies();
            QVERIFY(typed != studies && bench.run() && !bench.panel.result());
            QVERIFY2(bench.panel.message().contains("“Gap”"), qPrintable(bench.panel.message()));
            bench.type("frequency", "10 GHz");
            QCOMPARE(bench.document.studies(), studies);
            QCOMPARE(parseDocument(formatDocument(bench.document.content())).studies, studies);
        };
        const DocumentContent content = {.design = samples::siliconMicrostrip(), .studies = studies};
        Bench<SweepPanel> swept(content);
        Bench<LeastLossPanel> searched(content);
        Bench<TolerancePanel> sampled(content);
        refuses(swept);
        refuses(searched);
        refuses(sampled);
        QCOMPARE(swept.part<QComboBox>("swept")->currentText(), "Gap (missing)");
        sampled.click("line.gap");
        QVERIFY(sampled.run() && sampled.panel.result());
    }

    void aDesignWithNothingToVaryGetsNoSweep()
    {
        Bench<SweepPanel> bench({Design()});
        bench.part<QSpinBox>("steps")->setValue(4);
        QVERIFY(bench.run() && bench.panel.message().contains("nothing to vary"));
        QVERIFY(!bench.document.isModified());
    }

    void aGroovesOffsetIsSweptAboutZero()
    {
        Bench<SweepPanel> bench({samples::grooveCpw()});
        bench.choose("swept", "line.groove_offset");
        bench.choose("shown", "z0_lossless");
        bench.part<QSpinBox>("steps")->setValue(3);
        QVERIFY(bench.run());
        // A groove that misses the strip leaves it less capacitance, and the same to either side.
        const QList<QPointF> points = bench.part<FigureView>("resultPlot")->figure().curves.at(0).points;
        QVERIFY(points[0].x() < 0 && points[1].x() == 0 && points[2].x() == -points[0].x());
        QVERIFY(points[0].y() > points[1].y() && std::abs(points[0].y() / points[2].y() - 1) < 1e-3);
    }

    void aTrenchThatIsStillZeroTakesATolerance()
    {
        Bench<TolerancePanel> bench(
            {.design = samples::grooveCpw(), .studies = {.tolerances = ToleranceSetup{.samples = 8}}});
        QVERIFY(bench.part<QAbstractButton>("line.groove_offset") && bench.part<QAbstractButton>("line.groove_flat"));
        bench.click("line.trench");
        QVERIFY2(bench.run() && bench.panel.result(), qPrintable(bench.panel.message()));
        // Etching silicon away can only raise the impedance, and there is no trench of less than no depth.
        const Sensitivity& trench = bench.panel.result()->sensitivities.at(0);
        QVERIFY(trench.impedanceAbove > 0 && std::abs(trench.impedanceBelow) < 1e-9);
        QCOMPARE(bench.panel.result()->unbuildable, 0);
    }

    void anAngleVariableIsStudiedInDegrees()
    {
        const Design opened = withoutPreset(samples::grooveCpw());
        Bench<SweepPanel> swept({opened});
        swept.choose("swept", "variables.groove_angle");
        swept.type("from", "50");
        QCOMPARE(swept.document.studies().sweep.value().from, 50 * pi / 180);

        Design upright = opened;
        upright.variables.push_back({"tilt", 0, true});
        Bench<TolerancePanel> sampled({upright});
        sampled.click("variables.tilt");
        QCOMPARE(sampled.part<QLineEdit>("variables.tilt.amount")->text(), "1°");
    }

    void longWorkCanBeCancelledOrClosedOn()
    {
        Bench<TolerancePanel> bench({samples::boardPair()});
        bench.part<QSpinBox>("samples")->setValue(100000);
        bench.click("start");
        QVERIFY(bench.panel.isRunning());
        bench.click("start");
        QVERIFY(!bench.panel.isRunning());
        QCOMPARE(bench.panel.message(), "Cancelled.");
        QVERIFY(!bench.panel.result());
        bench.click("start");
    }

    void findsAdoptsAndPinsTheLeastLoss()
    {
        Bench<LeastLossPanel> bench({samples::siliconMicrostrip()});
        bench.click("line.height");
        QVERIFY(bench.run());
        QVERIFY(bench.panel.message().contains("bounds"));
        bench.click("line.height");
        bench.type("line.width.high", "30 um");
        QVERIFY(bench.run());
        bench.click("pin");
        bench.click("adopt");
        QVERIFY(std::abs(valueOf(bench.document.design(), "width") / 30e-6 - 1) < 1e-3);
        QVERIFY(bench.document.pins().at(0).design == bench.document.design());
        QVERIFY(!bench.panel.isStale());
        QVERIFY(bench.saved("save-least-loss", "a.csv").contains("\nleast_loss,"));
    }

    void tolerancesGiveBandsWhileTheyAreCurrent()
    {
        Bench<TolerancePanel> bench({samples::siliconMicrostrip()});
        const QSignalSpy changes(&bench.panel, &TolerancePanel::overlaysChanged);
        const auto hasBands = [&] {
            LineData plotted;
            bench.panel.addOverlays(plotted);
            return plotted.band != nullptr;
        };
        bench.click("line.width.relative");
        bench.type("line.width.amount", "4");
        bench.part<QSpinBox>("samples")->setValue(20);
        QVERIFY(bench.run());
        QVERIFY(bench.document.studies().tolerances.value().tolerances.front() == (Tolerance{"line.width", 4e-6}));
        QCOMPARE(bench.part<FigureView>("ranking")->figure().y.categories.back(), "Width");
        double samplesDrawn = 0;
        for (const BarSet& set : bench.part<FigureView>("histogram")->figure().bars) {
            for (const Bar& bar : set.bars)
                samplesDrawn += bar.y.high;
        }
        QCOMPARE(samplesDrawn, 20.0);
        QCOMPARE(bench.saved("save-bands", "a.csv").count('\n'), 201);

        QVERIFY(hasBands());
        bench.document.setDesign(withValue(bench.document.design(), "width", 21e-6), "Edit");
        QVERIFY(!hasBands());
        QCOMPARE(changes.size(), 2);
    }

    void pinsRenamesAdoptsAndRemoves()
    {
        Bench<ComparisonPanel> bench({samples::grooveCpw()});
        auto* table = bench.part<QTableWidget>();
        bench.click("pin");
        bench.click("pin");
        QCOMPARE(bench.document.pins().size(), 1U);
        bench.document.setDesign(samples::siliconMicrostrip(), "Edit");
        QTRY_VERIFY_WITH_TIMEOUT(bench.part<FigureView>()->figure().curves.size() == 2 && bench.session.isSettled(),
                                 patience);

        bench.click("rename");
        gestures::enter(table->findChild<QLineEdit*>(), "=groove");
        QTRY_COMPARE(bench.document.pins().front().name, "=groove");
        QTRY_VERIFY_WITH_TIMEOUT(bench.session.isSettled(), patience);
        bench.part<QAction>("copy-comparison")->trigger();
        const QString copied = QGuiApplication::clipboard()->text();
        QVERIFY(copied.contains("vgroove_cpw") && !copied.contains("\n="));

        bench.click("adopt");
        QVERIFY(bench.document.design() == samples::grooveCpw());
        bench.click("remove");
        QCOMPARE(table->rowCount(), 1);
        bench.document.undoStack()->undo();
        QCOMPARE(table->rowCount(), 2);
    }

    void aPlotKeepsTheCursorInTheBand()
    {
        Bench<ComparisonPanel> bench(readExample("five_50_ohm_lines"));
        const FrequencyRange band = bench.document.design().frequencies;
        auto* view = bench.part<FigureView>();
        for (const auto& [moved, kept] : {std::pair(10 * band.stop, band.stop), {0, band.start}, {-1e9, band.start}}) {
            emit view->cursorMoved(moved);
            QCOMPARE(bench.document.cursorFrequency(), kept);
        }
    }

    void theFiveLinesRankAsPublished()
    {
        Bench<ComparisonPanel> bench(readExample("five_50_ohm_lines"));
        bench.document.setCursorFrequency(46.4e9);
        auto* table = bench.part<QTableWidget>();
        const auto cell = [table](int row, int column) { return table->item(row, column)->text().toDouble(); };
        QTRY_VERIFY_WITH_TIMEOUT(bench.session.isSettled() && cell(5, 2) > 2, patience);
        // By finite elements, in dB/cm.
        for (int row = 1; const double loss : {2.66, 2.40, 2.34, 2.15, 2.52}) {
            QVERIFY(std::abs(cell(row, 1) - 50) < 3);
            QVERIFY(std::abs(cell(row++, 2) / loss - 1) < 0.015);
        }
    }

    void theSweepExampleRunsWhenItIsShown()
    {
        Bench<SweepPanel> bench(readExample("groove_gap_sweep"));
        QVERIFY(bench.finish());
        QVERIFY(bench.panel.result().value().steps.back().point);
        QVERIFY(!bench.document.isModified());
    }
};

QTEST_MAIN(StudyPanelsTest)
#include "study_panels_test.moc"
