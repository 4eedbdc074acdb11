#include "app/circuit/crosstalk_panel.h"
#include "app/circuit/sparameter_panel.h"
#include "app/stackups/impedance_panel.h"
#include "app/window/recovery.h"
#include "formats/document_file.h"
#include "support/sample_lines.h"
#include "window_steps.h"

#include <QComboBox>
#include <QDir>
#include <QMenu>
#include <QPointer>
#include <QPushButton>
#include <QTabBar>

using namespace lw;

namespace {

void chooseLanguageIn(WindowDriver& driver, const char* action)
{
    const QPointer<Workspace> old = &driver.window.workspace();
    driver.trigger(action);
    WindowDriver::waitFor([&] { return old.isNull(); });
    driver.settle();
}

QStringList shownTabs(WindowDriver& driver)
{
    const PanelTabs* tabs = driver.window.workspace().tabs();
    QStringList titles;
    for (int tab = 0; tab < tabs->count(); ++tab) {
        if (tabs->isTabVisible(tab))
            titles << tabs->tabText(tab);
    }
    return titles;
}

void visitEveryTab(WindowDriver& driver)
{
    for (const Study* study : allStudies()) {
        const StudyPanel* panel = driver.window.workspace().tabs()->open(*study);
        WindowDriver::waitFor([&] { return panel->isVisible(); });
    }
}

} // namespace

class PanelTabsTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

private slots:
    void initTestCase() { setUpIn(m_folder); }

    void workIsSavedAndRecoveredAfterAChangeOfLanguage()
    {
        const QString path = m_folder.filePath("board.json");
        QVERIFY(QFile::copy(LINEWRIGHT_SOURCE_DIR "/tests/data/six_layer_pair.json", path));
        WindowDriver driver;
        start(driver, "tab.sweep");
        QVERIFY(driver.window.files().open(path));
        const Studies opened = driver.window.document().studies();
        WindowDriver::waitFor([&] { return driver.window.findChild<QLineEdit*>("table-stack.5.permittivity"); });
        driver.type("table-stack.5.permittivity", "3.0");
        const DocumentContent edited = driver.window.document().content();
        QCOMPARE(edited.design.stack.at(5).dielectric.value().permittivity, 3.0);
        chooseLanguageIn(driver, "language.de");
        chooseLanguageIn(driver, "language.en");
        QVERIFY(driver.window.document().content() == edited && edited.studies == opened);

        // A crash would leave the copy without its lock.
        const QDir copies(Recovery::folder());
        WindowDriver::waitFor([&] { return !copies.entryList({"*.json"}).isEmpty(); });
        QVERIFY(QFile::copy(copies.filePath(copies.entryList({"*.json"}).front()), copies.filePath("crashed.json")));
        Document recovered({samples::grooveCpw()});
        Recovery recovery(recovered);
        recovery.restore(Recovery::abandoned().at(0));
        QVERIFY(recovered.content() == edited);

        start(driver, "save");
        QVERIFY(!driver.window.document().isModified());
        QVERIFY(readDocument(path.toStdString()) == edited);
    }

    void lookingAndChangingTheLanguageLeaveTheDocumentAlone()
    {
        WindowDriver driver;
        visitEveryTab(driver);
        QVERIFY(!driver.window.document().isModified());

        // The hidden panels still show the first document.
        driver.window.document().reset({samples::boardPair()});
        driver.settle();
        const auto ports = [&] { return driver.open<SParameterPanel>()->findChild<QComboBox*>("ports"); };
        WindowDriver::waitFor([&] { return ports()->count() == 3; });
        ports()->setCurrentText("Common mode");
        emit ports()->activated(ports()->currentIndex());
        driver.open<CrosstalkPanel>()->findChild<QComboBox*>("domain")->setCurrentText("Frequency");
        const QStringList tabs = shownTabs(driver);

        chooseLanguageIn(driver, "language.de");
        chooseLanguageIn(driver, "language.en");
        QCOMPARE(shownTabs(driver), tabs);
        QCOMPARE(driver.find<QComboBox>("domain")->currentText(), "Frequency");
        QTRY_COMPARE(ports()->currentText(), "Common mode");
        visitEveryTab(driver);
        QVERIFY(!driver.window.document().isModified());
    }

    void theOtherStudiesAreReachedByKeyboard()
    {
        WindowDriver driver;
        QStringList tabs = {"Plots", "Sweep", "Least Loss", "Comparison", "Tolerances", "S-Parameters", "Losses"};
        QCOMPARE(shownTabs(driver), tabs);
        for (const char* used : {"tab.losses", "tab.s_parameters", "tab.tolerances", "tab.comparison", "tab.sweep"})
            driver.trigger(used);

        auto* more = driver.find<QPushButton>("more_tabs");
        QCOMPARE(more->menu()->actions().size(), 2);
        driver.window.activateWindow();
        driver.window.workspace().tabs()->tabBar()->setFocus();
        QTRY_VERIFY(driver.window.workspace().tabs()->tabBar()->hasFocus());
        QTest::keyClick(QApplication::focusWidget(), Qt::Key_Tab);
        QVERIFY(more->hasFocus());
        QTimer::singleShot(0, more, [more] {
            more->menu()->setActiveAction(more->menu()->actions().front());
            QTest::keyClick(more->menu(), Qt::Key_Down);
            QTest::keyClick(more->menu(), Qt::Key_Return);
        });
        QTest::keyClick(more, Qt::Key_Space);
        QCOMPARE(driver.window.workspace().tabs()->currentIndex(), PanelTabs::tabOf(ImpedancePanel::study));
        tabs.removeOne("Least Loss");
        QCOMPARE(shownTabs(driver), tabs << "Impedance Table");
    }

    void theLongestTabsFitASmallScreenInEveryLanguage()
    {
        WindowDriver driver;
        driver.window.resize(1280, 720);
        driver.window.document().reset({samples::boardPair()});
        for (const char* language : {"language.de", "language.zh_CN", "language.en"}) {
            chooseLanguageIn(driver, language);
            PanelTabs* tabs = driver.window.workspace().tabs();
            std::vector<const Study*> studies(allStudies().begin(), allStudies().end());
            std::ranges::sort(
                studies, {}, [&](const Study* study) { return tabs->fontMetrics().horizontalAdvance(study->title()); });
            for (const Study* study : studies)
                tabs->open(*study);
            driver.settle();
            QCOMPARE(shownTabs(driver).size(), PanelTabs::mostTabs);
            QCOMPARE(driver.window.size(), QSize(1280, 720));
            QVERIFY2(tabs->tabBar()->sizeHint().width() <= tabs->tabBar()->width(), language);
            const auto* more = driver.find<QPushButton>("more_tabs");
            QVERIFY(more->isVisible() && tabs->rect().contains(more->mapTo(tabs, more->rect().bottomRight())));
        }
    }
};

QTEST_MAIN(PanelTabsTest)
#include "panel_tabs_test.moc"
