#include "app/studies/comparison_panel.h"
#include "app/studies/tolerance_panel.h"
#include "app/window/caution_bar.h"
#include "app/window/recovery.h"
#include "app/window/status_line.h"
#include "app/window_steps.h"
#include "exports/touchstone.h"
#include "formats/document_file.h"
#include "formats/touchstone_reader.h"
#include "presets/line_type.h"
#include "widgets/common/format.h"
#include "widgets/common/quantity_edit.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLabel>
#include <QMessageBox>
#include <QPushButton>
#include <QScreen>

using namespace lw;
using namespace lw::gestures;

namespace {

constexpr double mil = 25.4e-6;

/// Types over a field's text, and leaves the caret in it.
void typeWithoutEnter(WindowDriver& driver, const char* name, const char* text)
{
    driver.window.activateWindow();
    WindowDriver::waitFor([&] { return driver.window.isActiveWindow(); });
    auto* field = driver.find<QLineEdit>(name);
    field->setFocus();
    field->selectAll();
    QTest::keyClicks(field, QString::fromUtf8(text));
}

void press(WindowDriver& driver, Qt::Key key)
{
    QTest::keyClick(driver.window.focusWidget(), key, Qt::ControlModifier);
}

double fieldValue(const WindowDriver& driver, const char* name)
{
    return driver.find<QuantityEdit>(name)->value();
}

} // namespace

/// The jobs that people come for, done from nothing in the whole window.
class EverydayTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { setUpIn(m_folder); }

    void cleanup()
    {
        userSettings().remove("layout");
        userSettings().remove("units");
    }

    void newOffersABoardOrAWafer()
    {
        WindowDriver driver;
        start(driver, "new.board");
        QCOMPARE(driver.line().type->name, "microstrip");
        QVERIFY(driver.design().cover);
        QVERIFY(isNear(driver.answer().atCursor.losslessImpedance, 50, 0.04));
        QVERIFY(driver.find<QLineEdit>("line.width")->text().endsWith(u"mm"));
        QCOMPARE(driver.find<QAbstractButton>("heading.cover")->text(), QStringLiteral("Solder mask"));
        QCOMPARE(driver.find<QLineEdit>("line.back_width")->accessibleName(), QStringLiteral("Ground plane width"));
        QVERIFY(driver.find<CautionBar>()->cautions().isEmpty());

        start(driver, "new.wafer");
        QCOMPARE(driver.line().type->name, "vgroove_cpw");
        QVERIFY(isNear(driver.answer().atCursor.losslessImpedance, 50, 0.04));
        QVERIFY(driver.find<QLineEdit>("line.width")->text().endsWith(u"µm"));
        QCOMPARE(driver.line().groundWidth, 0.0);
    }

    void aNewMicrostripGetsTheWidthOfTheHandbooks_data()
    {
        QTest::addColumn<QString>("kind");
        QTest::newRow("board") << "new.board";
        QTest::newRow("wafer") << "new.wafer";
    }

    void aNewMicrostripGetsTheWidthOfTheHandbooks()
    {
        QFETCH(QString, kind);
        WindowDriver driver;
        start(driver, qPrintable(kind));
        click(driver, "microstrip");
        if (driver.design().cover)
            click(driver, "cover.remove");
        driver.type("line.height", "0.2104 mm");
        driver.type("line.thickness", "1 oz");
        driver.type("substrate.permittivity", "4.4");
        start(driver, "design.solve");
        // Hammerstad and Jensen, with their correction for thickness, give 0.372 mm.
        QVERIFY2(isNear(driver.line().width, 0.372e-3, 0.015), qPrintable(QString::number(driver.line().width)));
        QCOMPARE(headline(driver), QStringLiteral("50.00 Ω"));
    }

    void aWidePlaneShowsItsWidthAndANarrowOneIsCautioned()
    {
        WindowDriver driver;
        start(driver, "new.board");
        const auto* plane = driver.find<QLineEdit>("line.back_width");
        const QString inUse = localQuantity(lineInUse(lineOf(driver.design()).value()).backWidth, Quantity::Length,
                                            driver.window.document().units(), 3);
        QVERIFY(plane->text().isEmpty() && plane->placeholderText().contains(inUse));
        driver.type("line.back_width", "0.6");
        QVERIFY(driver.find<CautionBar>()->cautions().join(u' ').contains(u"Z"));
        driver.type("line.back_width", "wide");
        QCOMPARE(driver.line().backWidth, 0.0);
        QVERIFY(driver.find<CautionBar>()->cautions().isEmpty());
    }

    void theFigureThatWasSolvedIsTheHeadline()
    {
        WindowDriver driver;
        start(driver, "design.solve");
        QCOMPARE(headline(driver), QStringLiteral("50.00 Ω"));
        const Design lossless = driver.design();
        start(driver, "hold.real");
        QCOMPARE(headline(driver), QStringLiteral("50.00 Ω"));
        QVERIFY(std::abs(driver.answer().atCursor.impedance.real() - 50) < 0.005);
        QVERIFY(driver.line().gap < lineOf(lossless)->line.gap);

        start(driver, "hold.lossless");
        driver.window.document().reset(driver.window.document().content());
        start(driver, "new.board");
        click(driver, "pair");
        driver.type("hold.ohms", "90");
        start(driver, "design.solve");
        QCOMPARE(headline(driver), QStringLiteral("90.00 Ω"));
        QVERIFY(std::abs(driver.answer().atCursor.losslessImpedance - 45) < 0.005);
    }

    void commandsTakeWhatWasTypedWithoutEnter()
    {
        WindowDriver driver;
        const QString path = m_folder.filePath("typed.json");
        exported(driver, "save", path);
        typeWithoutEnter(driver, "line.gap", "33");
        press(driver, Qt::Key_S);
        QCOMPARE(lineOf(parseDocument(contentsOf(path).toStdString()).design)->line.gap, 33e-6);

        typeWithoutEnter(driver, "hold.ohms", "45");
        QTest::mouseClick(driver.find<QAbstractButton>("hold.solve"), Qt::LeftButton, {}, {8, 8});
        driver.settle();
        QCOMPARE(headline(driver), QStringLiteral("45.00 Ω"));

        // Under Hold the edit is not the document's until it has been solved.
        click(driver, "hold");
        typeWithoutEnter(driver, "line.width", "22");
        press(driver, Qt::Key_S);
        driver.settle();
        QCOMPARE(driver.line().width, 22e-6);
        QVERIFY(!driver.window.isWindowModified());

        typeWithoutEnter(driver, "line.width", "21");
        const DialogAnswer<QMessageBox> answer([](QMessageBox* box) { box->button(QMessageBox::Save)->click(); });
        QVERIFY(driver.window.close() && answer.given());
        QCOMPARE(lineOf(parseDocument(contentsOf(path).toStdString()).design)->line.width, 21e-6);
    }

    void anExportTakesWhatWasTypedAndWaitsIfItIsRefused()
    {
        WindowDriver driver;
        const QString path = m_folder.filePath("typed.csv");
        const DialogAnswer<QFileDialog> answer([path](QFileDialog* dialog) {
            dialog->findChild<QLineEdit*>(QStringLiteral("fileNameEdit"))->setText(path);
            static_cast<QDialog*>(dialog)->accept();
        });
        typeWithoutEnter(driver, "frequencies.points", "seven");
        press(driver, Qt::Key_T);
        driver.settle();
        QVERIFY(!answer.given() && !driver.notice().isEmpty());
        typeWithoutEnter(driver, "frequencies.points", "7");
        press(driver, Qt::Key_T);
        WindowDriver::waitFor([&] { return QFile::exists(path); });
        QCOMPARE(contentsOf(path).count('\n'), 8);
    }

    void theTargetTheHoldTheCursorAndTheUnitsAreSaved()
    {
        const QString path = m_folder.filePath("pair.json");
        {
            WindowDriver driver;
            start(driver, "new.board");
            start(driver, "units.mil");
            click(driver, "pair");
            driver.type("cursor", "2.4");
            driver.type("hold.ohms", "90");
            click(driver, "hold");
            exported(driver, "save", path);
        }
        cleanup();
        WindowDriver driver;
        QVERIFY(driver.window.files().open(path));
        driver.settle();
        QVERIFY(driver.find<QCheckBox>("hold")->isChecked());
        QCOMPARE(fieldValue(driver, "hold.ohms"), 90.0);
        QCOMPARE(fieldValue(driver, "cursor"), 2.4e9);
        QCOMPARE(headline(driver), QStringLiteral("90.00 Ω"));
        QVERIFY(!driver.window.isWindowModified());
        // Four digits, the point, a space and the unit.
        const QString width = driver.find<QLineEdit>("line.width")->text();
        QVERIFY2(width.endsWith(u" mil") && width.size() <= 9, qPrintable(width));
    }

    void anotherLineTypeAndBackLosesNothing()
    {
        WindowDriver driver;
        start(driver, "new.board");
        click(driver, "grounded_cpw");
        click(driver, "pair");
        driver.type("line.gap", "0.31");
        driver.type("line.ground_width", "1.7");
        driver.find<QComboBox>("dispersion")->setCurrentIndex(2);
        driver.type("line.via_offset", "0.4");
        const Design pair = driver.design();
        for (const LineType& type : lineTypes()) {
            driver.find<QAbstractButton>(std::string(type.name).c_str())->click();
            QCOMPARE(driver.line().type, &type);
            driver.find<QAbstractButton>("grounded_cpw")->click();
            QVERIFY2(driver.design() == pair, type.name.data());
        }
        click(driver, "coplanar_strips");
        QVERIFY(driver.notice().contains(u"pair") && !driver.window.workspace().notice()->isWarning());
        driver.type("line.width", "0.3");
        QVERIFY(driver.notice().isEmpty());
        click(driver, "grounded_cpw");
        QCOMPARE(driver.design(), withValue(pair, "line.width", 0.3e-3));
    }

    void theUnitsComeBackAfterACrash()
    {
        const QDir folder(Recovery::folder());
        const auto copies = [&] { return QDir(folder.path()).entryList({QStringLiteral("*.json")}); };
        {
            WindowDriver driver;
            start(driver, "units.mil");
            driver.type("line.gap", "1.5");
            WindowDriver::waitFor([&] { return copies().size() == 1; });
            QVERIFY(QFile::copy(folder.filePath(copies().first()), folder.filePath(QStringLiteral("crashed.json"))));
            // The window is not closed, and so writes nothing more.
            QCOMPARE(MainWindow().document().units().length, LengthUnit::Mil);
        }
        cleanup();
        const std::unique_ptr<MainWindow> recovered(openWindows({}).front());
        QCOMPARE(recovered->findChild<QLineEdit*>("line.gap")->text(), QStringLiteral("1.5 mil"));
    }

    void aRestoredWindowFitsTheScreen()
    {
        {
            MainWindow large;
            large.resize(5000, 4000);
            QVERIFY(large.close());
        }
        const MainWindow restored;
        QVERIFY(restored.screen()->availableGeometry().contains(restored.geometry()));
    }

    void lengthPhaseAndDelayFollowEachOther()
    {
        // A stripline's wave travels at c/√εr, and at 10 GHz its metal slows it by well under 1%.
        WindowDriver driver;
        start(driver, "new.board");
        click(driver, "stripline");
        driver.type("substrate.at", "");
        driver.type("substrate.permittivity", "4");
        driver.type("cursor", "10 GHz");
        start(driver, "design.lengths");
        const double speed = speedOfLight / 2;
        QVERIFY(isNear(fieldValue(driver, "piece.length"), speed / 1e10 / 4, 0.01));
        QVERIFY(isNear(readoutValue(driver, QStringLiteral("Wavelength")).chopped(3).toDouble(), speed / 1e7, 0.01));
        driver.type("piece.length", "1000 mil");
        QVERIFY(isNear(fieldValue(driver, "piece.delay"), 1000 * mil / speed, 0.01));
        QVERIFY(isNear(fieldValue(driver, "piece.angle"), 2 * pi * 1e10 * 1000 * mil / speed, 0.01));
        driver.type("piece.delay", "100 ps");
        QVERIFY(isNear(fieldValue(driver, "piece.angle"), 2 * pi, 1e-9));
        driver.type("substrate.permittivity", "9");
        QVERIFY(isNear(fieldValue(driver, "piece.length"), speedOfLight / 3 * 1e-10, 0.01));
    }

    void aHeldGapDoesNotJumpOnRelease()
    {
        WindowDriver driver;
        click(driver, "hold");
        const double before = driver.line().gap;
        pull(driver.window.editor(), driver.handle("line.groove_distance"), {0, 25});
        WindowDriver::waitFor([&] { return driver.window.session().engine().isIdle(); });
        const double held = driver.line().gap;
        QVERIFY(held < 0.8 * before);
        QTest::mouseRelease(&driver.window.editor(), Qt::LeftButton);
        driver.settle();
        QVERIFY(isNear(driver.line().gap, held, 0.002));
    }

    void aFullWaveDragIsPreviewedAndTheExactResultIsExported()
    {
        WindowDriver driver;
        start(driver, "new.board");
        driver.type("cursor", "20 GHz");
        start(driver, "overlay.quasi_static");
        const auto& curves = driver.window.workspace().plots()->lineData().results;
        // A microstrip's field draws into the substrate as the frequency rises.
        const auto dispersion = [&] {
            return curves.at(0).result->points.back().effectivePermittivity /
                   curves.at(1).result->points.back().effectivePermittivity;
        };
        const double before = dispersion();
        QVERIFY(before > 1.01);

        std::vector<double> previews;
        const auto watching = connect(&driver.window.document(), &Document::answerChanged, [&] {
            if (driver.answer().preview && driver.find<StatusLine>()->text().startsWith(u"Preview"))
                previews.push_back(dispersion());
        });
        drag(driver.window.editor(), driver.handle("line.width"), {15, 0});
        const QByteArray table = exported(driver, "export.table", m_folder.filePath("wave.csv"));
        disconnect(watching);
        QVERIFY(!previews.empty());
        for (const double preview : previews)
            QVERIFY(isNear(preview - 1, before - 1, 0.15));
        const double exact = Solver().solve(driver.design()).points.back().effectivePermittivity;
        QVERIFY(isNear(table.trimmed().split('\n').last().split(',').at(7).toDouble(), exact, 1e-5));
    }

    void aChangeOfLanguageKeepsWhatIsOnShow()
    {
        WindowDriver driver;
        start(driver, "design.lengths");
        driver.type("piece.length", "3 mm");
        driver.open<ComparisonPanel>();
        for (const char* language : {"language.de", "language.en"}) {
            const QPointer<Workspace> old = &driver.window.workspace();
            driver.trigger(language);
            WindowDriver::waitFor([&] { return old.isNull(); });
            driver.settle();
            QCOMPARE(fieldValue(driver, "piece.length"), 3e-3);
            QCOMPARE(driver.window.workspace().tabs()->currentIndex(), PanelTabs::tabOf(ComparisonPanel::study));
        }
    }

    void aMeasurementBelongsToItsDocument()
    {
        WindowDriver driver;
        const auto plotted = [&] { return driver.window.workspace().plots()->lineData().measurements.size(); };
        Measurement measured;
        for (const double frequency : {1e9, 2e9})
            measured.points.push_back({.frequency = frequency, .attenuation = frequency * 1e-8});
        driver.window.document().setMeasurement({.name = "bench", .data = std::make_shared<Measurement>(measured)});
        const QString path = m_folder.filePath("measured.json");
        exported(driver, "save", path);
        for (const char* language : {"language.de", "language.en"}) {
            const QPointer<Workspace> old = &driver.window.workspace();
            driver.trigger(language);
            WindowDriver::waitFor([&] { return old.isNull(); });
            driver.settle();
            QCOMPARE(plotted(), std::size_t{1});
        }
        start(driver, "new.board");
        QCOMPARE(plotted(), std::size_t{0});
        QVERIFY(driver.window.files().open(path));
        driver.settle();
        QCOMPARE(plotted(), std::size_t{1});
    }

    void exportsOpenInTheDesignsFolder()
    {
        WindowDriver driver;
        const QTemporaryDir elsewhere;
        exported(driver, "save", m_folder.filePath("home.json"));
        exported(driver, "export.table", elsewhere.filePath("away.csv"));
        QString offered;
        const DialogAnswer<QFileDialog> answer([&](QFileDialog* dialog) {
            offered = dialog->selectedFiles().value(0);
            dialog->reject();
        });
        driver.trigger("export.plots");
        WindowDriver::waitFor([&] { return answer.given(); });
        QVERIFY2(offered.startsWith(m_folder.filePath("home-plots")), qPrintable(offered));
    }

    void aJobInMilsIsSavedReopenedAndExported_data()
    {
        QTest::addColumn<QString>("type");
        QTest::addColumn<int>("ohms");
        QTest::addColumn<QString>("shown");
        QTest::newRow("masked microstrip") << "microstrip" << 50 << "50.00 Ω";
        QTest::newRow("pair") << "microstrip" << 90 << "90.00 Ω";
        QTest::newRow("stripline pair") << "stripline" << 100 << "100.0 Ω";
    }

    void aJobInMilsIsSavedReopenedAndExported()
    {
        QFETCH(QString, type);
        QFETCH(int, ohms);
        QFETCH(QString, shown);
        const bool pair = ohms > 50;
        const QString path = m_folder.filePath(QStringLiteral("job%1").arg(ohms));
        WindowDriver driver;
        start(driver, "new.board");
        start(driver, "units.mil");
        click(driver, qPrintable(type));
        QCOMPARE(driver.design().cover.has_value(), type == u"microstrip");
        driver.type("line.height", "7");
        if (pair) {
            click(driver, "pair");
            driver.type("line.spacing", "8");
        }
        driver.type("hold.ohms", qPrintable(QString::number(ohms)));
        start(driver, "design.solve");
        QCOMPARE(headline(driver), shown);
        QVERIFY(driver.find<CautionBar>()->cautions().isEmpty());
        if (ohms == 90) {
            auto* tolerances = driver.open<TolerancePanel>();
            tolerances->run();
            WindowDriver::waitFor([&] { return tolerances->result() != nullptr; });
            QVERIFY(isNear(tolerances->result()->impedance.mean, 90, 0.03) && tolerances->result()->yield > 0.5);
        }
        const Design solved = driver.design();
        exported(driver, "save", path + ".json");

        start(driver, "new.wafer");
        QVERIFY(driver.window.files().open(path + ".json"));
        driver.settle();
        QCOMPARE(driver.design(), solved);
        QCOMPARE(headline(driver), shown);
        QVERIFY(isNear(driver.line().height, 7 * mil, 1e-9));
        const QByteArray plots = exported(driver, "export.plots", path + ".svg");
        QVERIFY(plots.contains("7\u00a0mil") && plots.contains(QFileInfo(path).fileName().toUtf8()));
        const QString touchstone = path + (pair ? ".s4p" : ".s2p");
        QCOMPARE(
            parseTouchstone(exported(driver, "export.touchstone", touchstone).toStdString(), touchstone.toStdString())
                .ports,
            pair ? 4 : 2);
    }

private:
    QTemporaryDir m_folder;
};

QTEST_MAIN(EverydayTest)
#include "everyday_test.moc"
