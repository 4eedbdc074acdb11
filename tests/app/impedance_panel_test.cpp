#include "app/stackups/impedance_panel.h"
#include "app/window_driver.h"
#include "formats/document_file.h"
#include "support/near.h"
#include "support/sample_lines.h"

#include <QCheckBox>
#include <QClipboard>
#include <QGuiApplication>
#include <QLabel>
#include <QMimeData>
#include <QTableWidget>
#include <QTemporaryDir>

using namespace lw;

namespace {

QString sampleStack(const char* name)
{
    return LINEWRIGHT_SOURCE_DIR "/tests/data/fuzz/stackup/" + QString(name);
}

class TableDriver : public WindowDriver {
public:
    ImpedancePanel* panel()
    {
        waitFor(
            [this] { return window.workspace().tabs()->currentIndex() == PanelTabs::tabOf(ImpedancePanel::study); });
        return open<ImpedancePanel>();
    }

    ImpedanceTable table()
    {
        waitFor([this] { return panel()->table().has_value(); });
        return panel()->table().value();
    }

    void drop(const QString& path)
    {
        QMimeData data;
        data.setUrls({QUrl::fromLocalFile(path)});
        QDragEnterEvent enter({20, 20}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QCoreApplication::sendEvent(&window, &enter);
        QDropEvent release({20, 20}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QCoreApplication::sendEvent(&window, &release);
    }
};

} // namespace

class ImpedancePanelTest : public QObject {
    Q_OBJECT

private slots:
    void droppedBoardOpensOnItsTable()
    {
        TableDriver driver;
        QVERIFY(!driver.window.workspace().tabs()->isTabVisible(PanelTabs::tabOf(ImpedancePanel::study)));
        driver.drop(sampleStack("four_layers.kicad_pcb"));
        const ImpedanceTable table = driver.table();
        QCOMPARE(table.rows.size(), 6U);
        QVERIFY(driver.design() == designOfRow(table, table.rows[0]));
        // Saving must not go into the board.
        QVERIFY(driver.window.document().filePath().isEmpty());

        auto* rows = driver.find<QTableWidget>("impedance-rows");
        rows->scrollToBottom();
        QTest::mouseClick(rows->viewport(), Qt::LeftButton, {}, rows->visualItemRect(rows->item(5, 0)).center());
        driver.settle();
        QCOMPARE(driver.design().traces.front().layer, "B.Cu");
        VERIFY_NEAR(2 * driver.window.document().result()->points.front().losslessImpedance, 100, 0.005);

        driver.trigger("copy-rules");
        QVERIFY(QGuiApplication::clipboard()->text().contains("A.NetClass == '100R_diff'"));
    }

    void aLineIsSizedOverItsOwnPlaneAndEditedInPlace()
    {
        TableDriver driver;
        LineDesign line = samples::boardMicrostrip();
        line.line.backWidth = 0;
        driver.window.document().reset({line});
        driver.settle();
        driver.open<ImpedancePanel>();
        const ImpedanceTable table = driver.table();
        QVERIFY(!driver.window.document().isModified());
        QCOMPARE(table.setup.planes, std::vector<std::string>{"back"});
        const Design sized = withValue(line, "width", table.rows.at(0).line.value().size.width);
        VERIFY_NEAR(Solver().losslessImpedance(sized, std::nullopt), 50, 0.005);

        driver.type("table-stack.1.thickness", "0.1 mm");
        driver.type("table-stack.1.permittivity", "3");
        LineDesign edited = line;
        edited.line.height = 0.1e-3;
        edited.substrate.permittivity = 3;
        QCOMPARE(driver.design(), Design(edited));
    }

    void aLostPlaneIsKeptAndRefusedByName()
    {
        TableDriver driver;
        const ImpedanceTableSetup setup = {.planes = {"back", "lid"}, .targets = {{50}}};
        driver.window.document().reset({.design = samples::boardMicrostrip(), .studies = {.table = setup}});
        WindowDriver::waitFor([&] { return driver.panel()->message().contains("“lid”"); });
        QVERIFY(!driver.window.document().isModified());
        driver.find<QCheckBox>("plane-lid")->click();
        QCOMPARE(driver.table().setup.planes, std::vector<std::string>{"back"});
    }

    void tableFollowsTheStackAndIsSaved()
    {
        TableDriver driver;
        QVERIFY(driver.window.files().open(sampleStack("version_5.kicad_pcb")));
        const double before = driver.table().rows[0].line.value().size.width;
        QVERIFY(driver.find<QLabel>("stack-warning")->text().contains("default stack-up"));

        driver.type("table-stack.1.thickness", "0.1 mm");
        QVERIFY(driver.table().rows[0].line.value().size.width < 0.5 * before);
        driver.type("assumed-permittivity", "4.1");
        QVERIFY(driver.find<QLabel>("stack-warning")->isHidden());
        driver.find<QAbstractButton>("target-1-remove")->click();
        driver.find<QCheckBox>("plane-B.Cu")->click();
        const ImpedanceTable table = driver.table();
        QCOMPARE(table.setup.planes, (std::vector<std::string>{"In1.Cu", "B.Cu"}));
        QCOMPARE(table.rows.size(), 4U);

        const QTemporaryDir folder;
        const QString path = folder.filePath("board.json");
        driver.window.document().save(path);
        TableDriver other;
        QVERIFY(other.window.files().open(path));
        QVERIFY(other.table().setup == table.setup);
        QCOMPARE(other.table().rows[1].line.value().size, table.rows[1].line.value().size);
    }
};

QTEST_MAIN(ImpedancePanelTest)
#include "impedance_panel_test.moc"
