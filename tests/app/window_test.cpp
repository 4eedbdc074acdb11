#include "app/studies/sweep_panel.h"
#include "app/window/caution_bar.h"
#include "app/window/examples.h"
#include "app/window/preferences.h"
#include "app/window/readout.h"
#include "app/window/recovery.h"
#include "app/window/status_line.h"
#include "app/window_steps.h"
#include "exports/touchstone.h"
#include "formats/document_file.h"
#include "formats/touchstone_reader.h"
#include "presets/line_type.h"
#include "widgets/plots/figure_view.h"
#include "widgets/plots/plot_panel.h"

#include <QCheckBox>
#include <QClipboard>
#include <QMenuBar>
#include <QMessageBox>
#include <QPushButton>
#include <QSignalSpy>
#include <QTemporaryDir>

using namespace lw;
using namespace lw::gestures;
using namespace std::chrono_literals;

namespace {

QString takeErrorMessage(const WindowDriver& driver)
{
    auto* box = driver.find<QMessageBox>();
    QString message = box->text();
    delete box;
    return message;
}

} // namespace

class WindowTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { setUpIn(m_folder); }

    void opensOnASolvedFiftyOhmLine()
    {
        WindowDriver driver;
        QCOMPARE(driver.line().type->name, "vgroove_cpw");
        QVERIFY(std::abs(driver.answer().atCursor.losslessImpedance - 50) < 1);
        QVERIFY(driver.find<StatusLine>()->text().contains(u'±'));
        QVERIFY(!driver.find<StatusLine>()->text().contains(u"map"));
        QVERIFY(driver.find<StatusLine>()->details().join(u' ').contains(u"map"));
        QVERIFY(!driver.window.isWindowModified());
        for (int tab = 0; tab < driver.window.workspace().tabs()->count(); ++tab)
            driver.window.workspace().tabs()->setCurrentIndex(tab);
        driver.settle();
        QCOMPARE(driver.window.size(), QSize(1366, 740));
    }

    void draggingTheApexMovesTheResultsAndIsOneUndo()
    {
        WindowDriver driver;
        const Design before = driver.design();
        const QString impedance = readoutValue(driver, QStringLiteral("Re Z₀"));
        const QList<QPointF> curve = firstCurve(driver, 0);
        const Interval axis = driver.window.workspace().plots()->view(3)->yRange();
        const QSignalSpy painted(&driver.window, &MainWindow::curvesPainted);

        pull(driver.window.editor(), driver.handle("line.groove_distance"), {0, 30});
        QVERIFY(driver.line().grooveDistance > 1.2 * lineOf(before)->line.grooveDistance);
        WindowDriver::waitFor([&] { return driver.answer().design == driver.design() && !painted.isEmpty(); });
        QVERIFY(readoutValue(driver, QStringLiteral("Re Z₀")).chopped(2).toDouble() > impedance.chopped(2).toDouble());
        QVERIFY(firstCurve(driver, 0) != curve);
        QCOMPARE(driver.window.workspace().plots()->view(3)->yRange().high, axis.high);
        QTest::mouseRelease(&driver.window.editor(), Qt::LeftButton);
        driver.settle();
        const Design after = driver.design();
        QVERIFY(driver.window.isWindowModified());

        QCOMPARE(driver.window.document().undoStack()->count(), 1);
        driver.trigger("undo");
        driver.settle();
        QCOMPARE(driver.design(), before);
        QCOMPARE(readoutValue(driver, QStringLiteral("Re Z₀")), impedance);
        QCOMPARE(firstCurve(driver, 0), curve);
        QVERIFY(!driver.window.isWindowModified());
        driver.trigger("redo");
        QCOMPARE(driver.design(), after);
    }

    void holdsTheImpedance()
    {
        WindowDriver driver;
        driver.find<QCheckBox>("hold")->click();
        driver.settle();
        const Design held = driver.design();
        const int steps = driver.window.document().undoStack()->count();

        drag(driver.window.editor(), driver.handle("line.groove_distance"), {0, 600});
        driver.settle();
        QCOMPARE(driver.line().grooveDistance, lineOf(held)->line.height);
        QVERIFY(std::abs(driver.line().gap - 14e-6) < 1e-6);
        QVERIFY(std::abs(driver.answer().atCursor.losslessImpedance - 50) < 0.05);
        QCOMPARE(driver.window.document().undoStack()->count(), steps + 1);
        driver.trigger("undo");
        driver.settle();
        QCOMPARE(driver.design(), held);

        driver.type("line.groove_distance", "10 um");
        QCOMPARE(driver.design(), held);
        QVERIFY(driver.notice().contains(u"50"));
        QCOMPARE(driver.find<QLineEdit>("line.groove_distance")->text(), QStringLiteral("20 µm"));

        driver.window.editor().fit();
        drag(driver.window.editor(), driver.handle("line.groove_distance"), {0, -200});
        driver.settle();
        QVERIFY(driver.line().grooveDistance > 10e-6 && driver.line().grooveDistance < 19e-6);
        QVERIFY(std::abs(driver.answer().atCursor.losslessImpedance - 50) < 0.05);
        QVERIFY(!driver.notice().isEmpty());
    }

    void theReadoutShowsWhatIsHeldOnADispersiveSubstrate()
    {
        WindowDriver driver;
        driver.openExample(QStringLiteral("fr4_100_ohm_pair"));
        driver.find<QCheckBox>("hold")->click();
        driver.settle();
        QCOMPARE(readoutValue(driver, QStringLiteral("Lossless diff.")), QStringLiteral("100.0 Ω"));
    }

    void solvesForAnImpedanceOrSaysWhatCanBeReached()
    {
        WindowDriver driver;
        driver.type("hold.ohms", "42");
        driver.trigger("design.solve");
        driver.settle();
        QVERIFY(std::abs(driver.answer().atCursor.losslessImpedance - 42) < 0.05);
        const Design solved = driver.design();
        driver.type("hold.ohms", "200");
        driver.trigger("design.solve");
        driver.settle();
        QCOMPARE(driver.design(), solved);
        QVERIFY2(driver.notice().contains(u"200"), qPrintable(driver.notice()));
    }

    void sweepsAndAdoptsAPoint()
    {
        WindowDriver driver;
        driver.openExample(QStringLiteral("groove_gap_sweep"));
        const auto* panel = driver.open<SweepPanel>();
        WindowDriver::waitFor([&] { return panel->result().has_value(); });
        auto* view = panel->findChild<FigureView*>();
        QTest::qWait(20);
        const QPointF point = view->figure().curves.at(0).points.constLast();
        QTest::mouseClick(view->canvas(), Qt::LeftButton, {}, view->toCanvas(point).toPoint());
        driver.settle();
        QCOMPARE(driver.line().grooveDistance * 1e6, point.x());
        QVERIFY(std::abs(driver.answer().atCursor.losslessImpedance - 50) < 0.05);
    }

    void pinsStayOnThePlotsAndInTheFile()
    {
        WindowDriver driver;
        const QList<QPointF> pinned = firstCurve(driver, 2);
        driver.trigger("design.pin");
        driver.find<QAbstractButton>("microstrip")->click();
        driver.settle();
        QCOMPARE(driver.window.workspace().plots()->view(2)->figure().curves.at(1).points, pinned);
        QVERIFY(firstCurve(driver, 2) != pinned);

        const QString path = m_folder.filePath(QStringLiteral("pins für 你.json"));
        QCOMPARE(parseDocument(exported(driver, "save", path).toStdString()), driver.window.document().content());
        QVERIFY(!driver.window.isWindowModified());
        QCOMPARE(userSettings().value("recent").toStringList().value(0), path);
    }

    void exportsEverything()
    {
        WindowDriver driver;
        const auto file = [&](const char* action, const char* name) {
            return exported(driver, action, m_folder.filePath(name));
        };
        QVERIFY(file("export.drawing", "section.svg").contains("Groove distance"));
        QVERIFY(QImage::fromData(file("export.drawing", "section.png")).width() > 1000);
        QVERIFY(file("export.drawing", "section.pdf").startsWith("%PDF"));
        QVERIFY(file("export.plots", "plots.svg").contains("Attenuation"));
        QVERIFY(!QImage::fromData(file("export.plots", "plots.png")).isNull());
        QVERIFY(file("export.plots", "plots.pdf").startsWith("%PDF"));
        QCOMPARE(file("export.table", "table.csv").count('\n'), driver.design().frequencies.points + 1);
        QVERIFY(file("export.table", "table.json").contains("\"r_ohm_per_m\""));
        QVERIFY(file("export.report", "report.pdf").contains("/Count 1"));
        QCOMPARE(parseTouchstone(file("export.touchstone", "line.s2p").toStdString(), "line.s2p").ports, 2);
        QVERIFY(file("export.spice", "line.cir").contains(".subckt line in out ref"));

        driver.trigger("copy.table");
        QTRY_VERIFY(QGuiApplication::clipboard()->text().startsWith(u"frequency_hz\t"));
        driver.trigger("copy.drawing");
        QTRY_VERIFY(!QGuiApplication::clipboard()->image().isNull());
    }

    void closingWaitsForAReport()
    {
        WindowDriver driver;
        const QString path = m_folder.filePath("last.pdf");
        QEventLoop untilNamed;
        const DialogAnswer<QFileDialog> answer([&](QFileDialog* dialog) {
            dialog->findChild<QLineEdit*>(QStringLiteral("fileNameEdit"))->setText(path);
            static_cast<QDialog*>(dialog)->accept();
            untilNamed.quit();
        });
        driver.trigger("export.report");
        untilNamed.exec();
        QVERIFY(driver.window.close());
        QVERIFY(QFileInfo(path).size() > 0);
    }

    void neverExportsAPreview()
    {
        WindowDriver driver;
        driver.window.session().engine().setFrameBudget(0ms);
        bool previewed = false;
        connect(&driver.window.document(), &Document::answerChanged,
                [&] { previewed = previewed || driver.answer().preview; });
        pull(driver.window.editor(), driver.handle("line.gap"), {20, 0});
        WindowDriver::waitFor([&] { return previewed; });
        QTest::mouseRelease(&driver.window.editor(), Qt::LeftButton);
        const QByteArray table = exported(driver, "export.table", m_folder.filePath("final.csv"));
        QVERIFY(table.endsWith(",filament\n"));
        const double expected = Solver().solve(driver.design()).points.back().resistance;
        QVERIFY(std::abs(table.trimmed().split('\n').last().split(',').at(1).toDouble() / expected - 1) < 1e-6);
    }

    void overlaysMethodsAndShowsFields()
    {
        WindowDriver driver;
        const QImage plain = driver.window.editor().grab().toImage();
        for (const char* action : {"overlay.map", "overlay.ribbon", "overlay.limits", "view.currents", "view.fields"})
            driver.trigger(action);
        driver.settle();
        QCOMPARE(driver.window.workspace().plots()->lineData().results.size(), std::size_t{3});
        QVERIFY(driver.window.editor().grab().toImage() != plain);

        driver.trigger("method.map");
        driver.trigger("eii.flat");
        driver.settle();
        QCOMPARE(driver.answer().result->options.eii, Eii::Flat);
        driver.openExample(QStringLiteral("fr4_four_layer_microstrip"));
        QCOMPARE(readoutValue(driver, QStringLiteral("Loss α")), QStringLiteral("–"));
        QVERIFY(!driver.find<CautionBar>()->cautions().isEmpty());
    }

    void solvesEveryExampleAndLineType()
    {
        WindowDriver driver;
        for (const LineType& type : lineTypes()) {
            driver.find<QAbstractButton>(std::string(type.name).c_str())->click();
            driver.settle();
            QCOMPARE(driver.line().type, &type);
            QVERIFY2(driver.answer().result, driver.answer().problem.c_str());
        }
        QCOMPARE(std::ssize(examples()), QDir(QStringLiteral(":/examples")).count());
        for (const Example& example : examples()) {
            driver.openExample(example.id);
            QVERIFY2(driver.answer().result, qPrintable(example.id));
        }
    }

    void readsOutAPair()
    {
        WindowDriver driver;
        driver.openExample(QStringLiteral("fr4_100_ohm_pair"));
        const auto ohms = [&](const char* name) {
            return readoutValue(driver, QLatin1String(name)).chopped(2).toDouble();
        };
        const double differential = ohms("Differential");
        QVERIFY(std::abs(differential - 100) < 5 && std::abs(differential - 2 * ohms("Odd")) < 0.1);
        QVERIFY(ohms("Even") > ohms("Odd") && std::abs(2 * ohms("Common") - ohms("Even")) < 0.1);
        driver.trigger("mode.even");
        driver.settle();
        QCOMPARE(ohms("Differential"), differential);
        QCOMPARE(driver.find<QLineEdit>("hold.ohms")->text(), QStringLiteral("100 Ω"));
    }

    void aBadFileOrValueLeavesTheLastGoodDesign()
    {
        WindowDriver driver;
        const Design good = driver.design();
        const QByteArray text = QByteArray::fromStdString(formatDocument({good}));
        const QString path = m_folder.filePath("bad.json");
        for (const auto& [bad, word] : {std::pair(QByteArray(text).replace("\"40 um\"", "\"-40 um\""), "line.gap"),
                                        {QByteArray(text).replace("\"40 um\"", "40"), "line.gap"},
                                        {QByteArray(text).replace("\"gap\"", "\"gapp\""), "gapp"},
                                        {text.left(120), "line"}}) {
            QFile file(path);
            QVERIFY(file.open(QIODevice::WriteOnly) && file.write(bad) > 0 && file.flush());
            QVERIFY(!driver.window.files().open(path));
            QVERIFY2(takeErrorMessage(driver).contains(QLatin1String(word), Qt::CaseInsensitive), word);
            QCOMPARE(driver.design(), good);
        }
        driver.type("line.gap", "-4 um");
        QCOMPARE(driver.design(), good);
        QVERIFY2(driver.notice().contains(u"Gap") && !driver.notice().contains(u"line."), qPrintable(driver.notice()));
        driver.type("line.gap", "41 um");
        QVERIFY(driver.notice().isEmpty());
    }

    void asksBeforeLosingWorkAndRemembersItsLayout()
    {
        WindowDriver driver;
        driver.type("line.gap", "30");
        driver.trigger("units.mil");
        driver.window.workspace().plots()->setQuantity(1, PlotQuantity::Delay);
        for (const auto button : {QMessageBox::Cancel, QMessageBox::Discard}) {
            const DialogAnswer<QMessageBox> answer([button](QMessageBox* box) { box->button(button)->click(); });
            QCOMPARE(driver.window.close(), button == QMessageBox::Discard);
            QVERIFY(answer.given());
        }
        WindowDriver next;
        QCOMPARE(next.window.document().units().length, LengthUnit::Mil);
        QCOMPARE(next.window.workspace().plots()->quantity(1), PlotQuantity::Delay);
        userSettings().remove("layout");
        userSettings().remove("units");
    }

    void unsavedWorkComesBackAfterACrash()
    {
        const QDir folder(Recovery::folder());
        const auto copies = [&] { return QDir(folder.path()).entryList({QStringLiteral("*.json")}); };
        Design unsaved;
        {
            WindowDriver driver;
            driver.type("line.gap", "33 um");
            unsaved = driver.design();
            WindowDriver::waitFor([&] { return copies().size() == 1; });
            QVERIFY(Recovery::abandoned().isEmpty());
            // What a crash leaves: the copy, with no live lock on it.
            QVERIFY(QFile::copy(folder.filePath(copies().first()), folder.filePath(QStringLiteral("crashed.json"))));
        }
        const std::vector<MainWindow*> windows = openWindows({});
        QCOMPARE(windows.size(), std::size_t{1});
        QCOMPARE(windows.front()->document().design(), unsaved);
        QVERIFY(windows.front()->isWindowModified());
        delete windows.front();
        QVERIFY(copies().isEmpty());
    }

    void changesLanguageAndKeepsTheWork()
    {
        WindowDriver driver;
        driver.type("line.gap", "33 um");
        const Design design = driver.design();
        const auto firstMenu = [&] { return driver.window.menuBar()->actions().first()->text().remove(u'&'); };
        driver.trigger("language.de");
        QTRY_COMPARE(firstMenu(), QStringLiteral("Datei"));
        driver.settle();
        QCOMPARE(driver.design(), design);
        QCOMPARE(driver.window.document().undoStack()->count(), 1);
        driver.trigger("language.en");
        QTRY_COMPARE(firstMenu(), QStringLiteral("File"));
    }

private:
    QTemporaryDir m_folder;
};

QTEST_MAIN(WindowTest)
#include "window_test.moc"
