// Walks through docs/guide.md in the real window, and saves its pictures under docs/images.

#include "app/studies/least_loss_panel.h"
#include "app/studies/sweep_panel.h"
#include "app/studies/tolerance_panel.h"
#include "app/window/preferences.h"
#include "app/window_driver.h"
#include "editing/ready_made.h"
#include "widgets/plots/figure_export.h"
#include "widgets/report/report.h"

#include <QCheckBox>
#include <QTemporaryDir>
#include <QTreeWidget>

#include <iostream>

using namespace lw;

namespace {

void save(const QImage& image, const char* name)
{
    const QString path = QStringLiteral(LINEWRIGHT_SOURCE_DIR "/docs/images/%1.png").arg(name);
    if (!image.save(path))
        throw std::runtime_error("Cannot write " + path.toStdString());
    std::cout << "Wrote " << path.toStdString() << '\n';
}

void shoot(WindowDriver& driver, const char* name)
{
    QTest::qWait(350); // The drawing glides to its frame.
    save(driver.window.grab().toImage(), name);
}

template <typename StudyType>
void runStudy(WindowDriver& driver)
{
    auto* study = driver.open<StudyType>();
    study->run();
    WindowDriver::waitFor([&] { return static_cast<bool>(study->result()); });
}

void walkThroughTheGuide()
{
    WindowDriver driver;
    driver.type("cursor", "46.4 GHz");
    shoot(driver, "window");

    for (const bool shown : {true, false}) {
        driver.trigger("view.currents");
        driver.trigger("view.fields");
        driver.settle();
        if (shown)
            shoot(driver, "fields");
    }

    driver.find<QCheckBox>("hold")->click();
    driver.settle();
    driver.trigger("design.pin");
    driver.settle();
    gestures::pull(driver.window.editor(), driver.handle("line.groove_distance"), {0, 40});
    shoot(driver, "drag");
    QTest::mouseRelease(&driver.window.editor(), Qt::LeftButton);
    driver.settle();
    driver.trigger("undo");
    driver.settle();

    runStudy<SweepPanel>(driver);
    shoot(driver, "sweep");
    runStudy<LeastLossPanel>(driver);
    shoot(driver, "least-loss");
    runStudy<TolerancePanel>(driver);
    shoot(driver, "tolerances");

    const Report report = solvedReport({.title = "V-groove CPW, 50 Ω"}, driver.design(), std::array{46.4e9}, {});
    save(renderImage(reportArtwork(report), 1), "report");
}

void showTwoPairs()
{
    WindowDriver driver;
    driver.window.document().reset({.design = readyMadeSection("two_pairs")}, {}, QStringLiteral("two_pairs"));
    driver.trigger("view.fields");
    driver.settle();
    auto* table = driver.find<QTreeWidget>("stack_table");
    table->setCurrentItem(table->topLevelItem(2));
    shoot(driver, "free-section");
}

} // namespace

int main(int argc, char** argv)
{
    // The user's own settings and unsaved work are neither read nor touched.
    const QTemporaryDir home;
    for (const char* variable : {"XDG_CONFIG_HOME", "XDG_DATA_HOME"})
        qputenv(variable, home.path().toUtf8());
    const QApplication application(argc, argv);
    QLocale::setDefault(QLocale::c());
    userSettings().setValue("language", "en");
    userSettings().setValue("theme", "light");
    setUpApplication();
    try {
        walkThroughTheGuide();
        showTwoPairs();
    } catch (const std::exception& error) {
        std::cerr << "linewright-screenshots: " << error.what() << '\n';
        return 1;
    }
    return 0;
}
