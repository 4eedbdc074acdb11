#include "app/window/caution_bar.h"
#include "app/window/status_line.h"
#include "app/window_steps.h"
#include "editing/ready_made.h"
#include "formats/document_file.h"
#include "support/sample_lines.h"
#include "widgets/editor/section_editor.h"
#include "widgets/forms/ready_made_gallery.h"

#include <QLabel>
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

/// Free sections and superconductors in the whole window.
class FreeWindowTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { setUpIn(m_folder); }

    void aLineConvertsWithItsImpedanceAndItsHoldAndComesBack()
    {
        WindowDriver driver;
        start(driver, "new.board");
        click(driver, "hold");
        const Design line = driver.design();
        start(driver, "design.convert");
        QVERIFY(qobject_cast<SectionEditor*>(&driver.window.editor()));
        QVERIFY(isNear(driver.answer().atCursor.losslessImpedance, 50, 0.003));
        QCOMPARE(driver.window.document().hold()->key, "variables.width");

        driver.type("variables.height", "0.1 mm");
        QCOMPARE(headline(driver), QStringLiteral("50.00 Ω"));
        QVERIFY(valueOf(driver.design(), "variables.width") < 0.55 * line.line.width);
        const Design held = driver.design();
        driver.type("variables.width", "1 mm");
        QVERIFY(driver.design() == held && driver.notice().contains(u"hold"));

        start(driver, "undo");
        start(driver, "undo");
        QCOMPARE(driver.design(), line);
        driver.type("line.height", "0.3");
        QCOMPARE(driver.design().line.height, 0.3e-3);
    }

    void aSweepFollowsItsLineIntoAFreeSectionAndBack()
    {
        WindowDriver driver;
        driver.openExample(QStringLiteral("groove_gap_sweep"));
        const Document& document = driver.window.document();
        const DocumentContent before = document.content();
        start(driver, "design.convert");
        QCOMPARE(document.studies().sweep.value().key, "variables.groove_distance");
        QCOMPARE(document.target().key, "variables.gap");
        start(driver, "undo");
        QVERIFY(document.content() == before);
    }

    void everyReadyMadeSectionIsNearItsImpedance()
    {
        WindowDriver driver;
        for (const ReadyMade& section : readyMadeSections()) {
            startFrom(driver, QString::fromStdString(section.id));
            // Of one net, or of one net of a pair.
            QVERIFY2(isNear(driver.answer().atCursor.losslessImpedance, 50, 0.05), section.id.c_str());
            QVERIFY2(driver.find<CautionBar>()->cautions().isEmpty(), section.id.c_str());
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
        drag(driver.window.editor(), driver.handle("stack.1.thickness"), {0, 12});
        driver.settle();
        QVERIFY(valueOf(driver.design(), "variables.h") > valueOf(before, "variables.h"));
        QVERIFY(valueOf(driver.design(), "variables.w") > valueOf(before, "variables.w"));
        QCOMPARE(headline(driver), QStringLiteral("50.00 Ω"));
        start(driver, "undo");
        QCOMPARE(driver.design(), before);
    }

    void aFileOfSeveralNetsOpensOnItsLikeliestLineAndReportsThemAll()
    {
        Design bus = busOf(3);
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
        Design design = document.design();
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

QTEST_MAIN(FreeWindowTest)
#include "free_window_test.moc"
