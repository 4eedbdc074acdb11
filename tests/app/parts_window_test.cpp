#include "app/window/caution_bar.h"
#include "app/window/design_views.h"
#include "app/window/status_line.h"
#include "app/window_steps.h"
#include "editing/ready_made.h"
#include "formats/document_file.h"
#include "support/sample_lines.h"
#include "widgets/forms/ready_made_gallery.h"

#include <QLabel>
#include <QMessageBox>
#include <QTreeWidget>

using namespace lw;
using namespace lw::gestures;

namespace {

void startFrom(WindowDriver& driver, const QString& id)
{
    const DialogAnswer<ReadyMadeGallery> answer(
        [&](ReadyMadeGallery* gallery) { gallery->findChild<QAbstractButton*>("ready_made." + id)->click(); });
    start(driver, "new.free");
}

void show(WindowDriver& driver, const std::string& text)
{
    driver.window.document().reset(parseDocument(text));
    driver.settle();
}

double readoutNumber(const WindowDriver& driver, const QString& name)
{
    return readoutValue(driver, name).section(u' ', 0, 0).toDouble();
}

} // namespace

/// Parts, ready-made sections and superconductors in the whole window.
class PartsWindowTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { setUpIn(m_folder); }

    void aLineTakesAPartWithItsImpedanceAndItsHoldAndComesBack()
    {
        WindowDriver driver;
        start(driver, "new.board");
        click(driver, "hold");
        const Design line = driver.design();
        start(driver, "part.add.dielectric_below");
        QVERIFY(isNear(driver.answer().atCursor.losslessImpedance, 50, 0.003));
        QCOMPARE(driver.window.document().hold()->key, "variables.width");

        driver.type("variables.height", "0.1 mm");
        QCOMPARE(headline(driver), QStringLiteral("50.00 Ω"));
        QVERIFY(valueOf(driver.design(), "variables.width") < 0.55 * lineOf(line)->line.width);
        const Design held = driver.design();
        driver.type("variables.width", "1 mm");
        QVERIFY(driver.design() == held && driver.notice().contains(u"hold"));

        start(driver, "undo");
        start(driver, "undo");
        QCOMPARE(driver.design(), line);
        driver.type("line.height", "0.3");
        QCOMPARE(driver.line().height, 0.3e-3);
    }

    void aSweepFollowsItsLineThroughAnAddedPartAndBack()
    {
        WindowDriver driver;
        driver.openExample(QStringLiteral("groove_gap_sweep"));
        const Document& document = driver.window.document();
        const DocumentContent before = document.content();
        start(driver, "part.add.dielectric_circle");
        QCOMPARE(document.studies().sweep.value().key, "variables.groove_distance");
        QCOMPARE(document.target().key, "variables.gap");
        start(driver, "undo");
        QVERIFY(document.content() == before);
        start(driver, "redo");
        QCOMPARE(document.studies().sweep.value().key, "variables.groove_distance");
    }

    void aLineIsSavedAsOneAgainOnceItsPartIsDeleted()
    {
        WindowDriver driver;
        const Design line = driver.design();
        const QPoint apex = driver.handle("groove_distance");
        start(driver, "part.add.dielectric_polygon");
        QTest::qWait(300);
        QCOMPARE(driver.handle("groove_distance"), apex);
        QCOMPARE(driver.window.document().undoStack()->count(), 1);
        drag(driver.window.editor(), apex, {0, 30});
        driver.type("variables.gap", "45");
        const double distance = valueOf(driver.design(), "groove_distance");
        QVERIFY(distance > 25e-6);

        driver.window.workspace().views()->edits().select(Part{PartKind::Shape, 2});
        start(driver, "part.delete");
        const QByteArray text = exported(driver, "save", m_folder.filePath("again.json"));
        QVERIFY(text.contains("vgroove_cpw"));
        QCOMPARE(parseDocument(text.toStdString()).design,
                 withValue(withValue(line, "gap", 45e-6), "groove_distance", distance));
    }

    void aHeldDragOfALinesPartIsOneStepOfUndo()
    {
        WindowDriver driver;
        start(driver, "new.board");
        click(driver, "hold");
        const Design line = driver.design();
        DrawingView& drawing = driver.window.editor();
        const auto place = [&](Point point) { return drawing.viewport().toScreen(point).toPoint(); };
        const int steps = driver.window.document().undoStack()->count();
        // The face of the substrate is its height, so the line stays one.
        driver.window.workspace().views()->edits().select(Part{PartKind::Layer, 1});
        QCoreApplication::processEvents();
        drag(drawing, place({-400e-6, -200e-6}), {0, -30});
        driver.settle();
        QVERIFY(lineOf(driver.design()));
        QVERIFY(driver.line().height < 180e-6 && driver.line().width < valueOf(line, "width"));
        QCOMPARE(headline(driver), QStringLiteral("50.00 Ω"));
        QCOMPARE(driver.window.document().undoStack()->count(), steps + 1);
        start(driver, "undo");

        // A strip that is off the middle is no line's.
        driver.window.workspace().views()->edits().select(Part{PartKind::Trace, 0});
        drag(drawing, place({0, 17e-6}), {40, 0});
        driver.settle();
        QVERIFY(valueOf(driver.design(), "traces.0.x") > 20e-6);
        QCOMPARE(headline(driver), QStringLiteral("50.00 Ω"));
        start(driver, "undo");
        QCOMPARE(driver.design(), line);
        QCOMPARE(driver.window.document().hold().value().key, "line.width");
    }

    void savingGoesAheadPastTextThatIsRefused()
    {
        WindowDriver driver;
        const QString path = m_folder.filePath("refused.json");
        exported(driver, "save", path);
        driver.type("line.width", "22");
        driver.window.activateWindow();
        WindowDriver::waitFor([&] { return driver.window.isActiveWindow(); });
        auto* field = driver.find<QLineEdit>("line.gap");
        field->setFocus();
        QTest::keyClicks(field, QStringLiteral("?"));
        QTest::keyClick(field, Qt::Key_S, Qt::ControlModifier);
        QCOMPARE(valueOf(parseDocument(contentsOf(path).toStdString()).design, "width"), 22e-6);
        QVERIFY(!driver.notice().isEmpty());
    }

    void aStudyThatLosesItsValueIsNamed()
    {
        WindowDriver driver;
        Document& document = driver.window.document();
        document.setStudies({.sweep = SweepSetup{.key = "metal.conductivity", .from = 1e7, .to = 5e7}});
        start(driver, "part.add.dielectric_circle");
        QVERIFY2(driver.notice().contains(u"Metal: Conductivity"), qPrintable(driver.notice()));
        start(driver, "undo");
        QCOMPARE(document.studies().sweep.value().key, "metal.conductivity");
    }

    void aTrenchIsAddedTypedAndRemoved()
    {
        WindowDriver driver;
        const Design line = driver.design();
        const double plain = driver.answer().atCursor.effectivePermittivity;
        QVERIFY(!driver.window.findChild<QLineEdit*>("line.trench"));
        start(driver, "dimension.trench");
        driver.type("line.trench", "15");
        QCOMPARE(driver.line().trench, 15e-6);
        // Air has taken the place of silicon.
        QVERIFY(driver.answer().atCursor.effectivePermittivity < 0.95 * plain);
        click(driver, "line.trench.remove");
        QCOMPARE(driver.design(), line);
    }

    void aStaleSetUpCannotStopASave()
    {
        WindowDriver driver;
        driver.window.workspace().tabs()->setCurrentIndex(1);
        show(driver,
             contentsOf(QStringLiteral(LINEWRIGHT_SOURCE_DIR "/tests/data/window/six_layer_pair.json")).toStdString());
        driver.window.workspace().views()->edits().select(Part{PartKind::Layer, 5});
        driver.type("stack.5.dielectric.permittivity", "3.0");
        for (const char* language : {"language.de", "language.en"}) {
            const QPointer<Workspace> old = &driver.window.workspace();
            driver.trigger(language);
            WindowDriver::waitFor([&] { return old.isNull(); });
            driver.settle();
        }
        driver.window.document().setStudies({.sweep = SweepSetup{.key = "no.such_key", .to = 1}});
        QString told;
        const DialogAnswer<QMessageBox> answer([&](QMessageBox* box) {
            told = box->text();
            box->accept();
        });
        const QByteArray text = exported(driver, "save", m_folder.filePath("stale.json"));
        QCOMPARE(parseDocument(text.toStdString()).design.stack[5].dielectric.value().permittivity, 3.0);
        QVERIFY2(told.contains(u"left out"), qPrintable(told));
    }

    void everyReadyMadeSectionIsNearItsImpedance()
    {
        WindowDriver driver;
        for (const ReadyMade& section : readyMadeSections()) {
            startFrom(driver, QString::fromUtf8(section.id));
            // Of one net, or of one net of a pair.
            QVERIFY2(isNear(driver.answer().atCursor.losslessImpedance, 50, 0.05), section.id.data());
            QVERIFY2(driver.find<CautionBar>()->cautions().isEmpty(), section.id.data());
        }
    }

    void savingTakesANameOrACellThatWasTypedWithoutEnter()
    {
        WindowDriver driver;
        startFrom(driver, QStringLiteral("one_trace"));
        const QString path = m_folder.filePath("typed.json");
        exported(driver, "save", path);
        driver.window.activateWindow();
        WindowDriver::waitFor([&] { return driver.window.isActiveWindow(); });
        const auto typeAndSave = [&](const char* text) {
            QTest::keyClick(driver.window.focusWidget(), Qt::Key_A, Qt::ControlModifier);
            QTest::keyClicks(driver.window.focusWidget(), QString::fromUtf8(text));
            QTest::keyClick(driver.window.focusWidget(), Qt::Key_S, Qt::ControlModifier);
            return parseDocument(contentsOf(path).toStdString()).design.traces.front();
        };
        auto* table = driver.find<QTreeWidget>("stack_table");
        table->setCurrentItem(table->topLevelItem(1));
        table->editItem(table->currentItem(), 2);
        QCOMPARE(typeAndSave("0.25 mm").width, 0.25e-3);
        driver.settle();
        driver.find<QWidget>("traces.0.nets")->setFocus();
        QCOMPARE(typeAndSave("clock").net, "clock");
    }

    void aRefusalNamesThePartsAsTheyAreOnScreen()
    {
        WindowDriver driver;
        startFrom(driver, QStringLiteral("two_pairs"));
        const Design before = driver.design();
        driver.type("variables.s", "0 mm");
        QVERIFY2(driver.notice().contains(u"a_p") && !driver.notice().contains(u"traces."),
                 qPrintable(driver.notice()));
        QCOMPARE(driver.design(), before);
    }

    void aHeldDragIsOneStepOfUndo()
    {
        WindowDriver driver;
        startFrom(driver, QStringLiteral("bus"));
        click(driver, "hold");
        const Design before = driver.design();
        drag(driver.window.editor(), driver.handle("h"), {0, 12});
        driver.settle();
        QVERIFY(valueOf(driver.design(), "variables.h") > valueOf(before, "variables.h"));
        QVERIFY(valueOf(driver.design(), "variables.w") > valueOf(before, "variables.w"));
        QCOMPARE(headline(driver), QStringLiteral("50.00 Ω"));
        start(driver, "undo");
        QCOMPARE(driver.design(), before);
    }

    void aFileOfSeveralNetsOpensOnItsLikeliestLineAndReportsThemAll()
    {
        Design bus = readyMadeSection("bus", 3);
        bus.drive.clear();
        WindowDriver driver;
        show(driver, formatDocument({bus}));
        QVERIFY(!driver.window.isWindowModified());
        QVERIFY(isNear(driver.answer().atCursor.losslessImpedance, 50, 0.1));
        QVERIFY(driver.find<StatusLine>()->text().contains(u"d1"));
        QVERIFY(exported(driver, "export.report", m_folder.filePath("bus.pdf")).contains("/Count 1"));
    }

    void aBareStackAsksForATraceAndIsNoFault()
    {
        WindowDriver driver;
        show(driver, R"({"format": 2, "stack": [
            {"name": "top", "thickness": "35 um", "metal": "copper"},
            {"name": "core", "thickness": "0.2 mm", "dielectric": {"permittivity": 4.2}},
            {"name": "plane", "thickness": "35 um", "metal": "copper"}]})");
        QVERIFY(driver.find<CautionBar>()->cautions().isEmpty());
        QCOMPARE(headline(driver), QStringLiteral("–"));
        for (int step = 0; step < 2 && !driver.answer().result; ++step)
            click(driver, "next_step");
        QVERIFY2(driver.answer().result, driver.answer().problem.c_str());
    }

    void aSuperconductorShowsItsQualityAndItsShares()
    {
        WindowDriver driver;
        QVERIFY(driver.find<QLabel>("energy")->isHidden());
        show(driver, R"({"format": 2, "frequencies": {"start": "1 GHz", "stop": "10 GHz", "points": 5},
            "line": {"type": "cpw", "width": "10 um", "gap": "6 um", "thickness": "50 nm", "height": "500 um"},
            "metal": {"conductivity": "0 S/m", "penetration_depth": "200 nm"},
            "substrate": {"permittivity": 11, "loss_tangent": 1e-5}})");
        // A thin CPW on a half-space has εr/(εr + 1) of its electric energy there, and Q is 1/(that share × tan δ).
        const double share = 11.0 / 12;
        QVERIFY(isNear(readoutNumber(driver, QStringLiteral("Q")), 1e5 / share, 0.01));
        const auto* energy = driver.find<QLabel>("energy");
        QVERIFY2(energy->isVisible() && energy->text().contains(u"Kinetic") && energy->text().contains(u" 91."),
                 qPrintable(energy->text()));
        driver.type("substrate.loss_tangent", "0");
        QCOMPARE(readoutValue(driver, QStringLiteral("Q")), QStringLiteral("∞"));
        QVERIFY(driver.find<CautionBar>()->cautions().isEmpty());

        // The target must count the kinetic inductance.
        driver.type("hold.ohms", "60");
        start(driver, "design.solve");
        QVERIFY(isNear(driver.answer().atCursor.impedance.real(), 60, 1e-4));
        QVERIFY(driver.answer().atCursor.losslessImpedance < 56);
    }

    void undoingASuperconductorBringsBackTheLosslessTarget()
    {
        Document document({.design = samples::grooveCpw(), .target = DesignTarget{.ohms = 50, .lossless = true}});
        LineDesign design = samples::grooveCpw();
        design.metal.penetrationDepth = 200e-9;
        document.setDesign(design, {});
        QVERIFY(!document.target().lossless);
        document.undoStack()->undo();
        QVERIFY(document.target().lossless && !document.isModified());
        document.undoStack()->redo();
        QVERIFY(!document.target().lossless);
    }

private:
    QTemporaryDir m_folder;
};

QTEST_MAIN(PartsWindowTest)
#include "parts_window_test.moc"
