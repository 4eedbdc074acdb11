#include "bench.h"

#include "app/window/preferences.h"
#include "field/kernels.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QTemporaryDir>
#include <QThread>

#include <array>
#include <iostream>

using namespace lw;
using namespace lw::bench;

namespace {

struct Part {
    const char* name;
    void (*run)(const Settings&);
};

// Memory comes first, so that what the other parts allocate does not count against the window.
constexpr std::array parts = std::to_array<Part>({
    {"memory", benchMemory},
    {"launch", benchLaunch},
    {"drag", benchDrag},
    {"methods", benchMethods},
    {"waves", benchWaves},
    {"sections", benchSections},
    {"presets", benchPresets},
    {"stages", benchStages},
    {"scaling", benchScaling},
    {"peers", benchPeers},
});

} // namespace

int main(int argc, char** argv)
{
    // The user's own settings and unsaved work are neither read nor touched.
    const QTemporaryDir home;
    for (const char* variable : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_STATE_HOME"})
        qputenv(variable, home.path().toUtf8());
    const QApplication application(argc, argv);
    setUpApplication();

    QStringList names;
    for (const Part& part : parts)
        names << part.name;
    QCommandLineParser parser;
    const QCommandLineOption quick("quick", "Few repeats, and no peers unless they are named.");
    QCommandLineOption probe("launch-probe");
    probe.setFlags(QCommandLineOption::HiddenFromHelp);
    parser.addHelpOption();
    parser.addOptions({quick, probe});
    parser.addPositionalArgument("PART", "Only these, of: " + names.join(", "), "[PART...]");
    parser.process(application);
    if (parser.isSet(probe))
        return runLaunchProbe();

    const Settings settings = {parser.isSet(quick)};
    QStringList chosen = parser.positionalArguments();
    if (std::ranges::any_of(chosen, [&](const QString& name) { return !names.contains(name); }))
        parser.showHelp(2);
    if (chosen.isEmpty())
        chosen = settings.quick ? names.first(names.indexOf("peers")) : names;

    printText(QString("# Linewright %1\n\n%2 cores, %3 kernels, Qt's %4 platform. Times are medians of wall time.")
                  .arg(LINEWRIGHT_VERSION)
                  .arg(QThread::idealThreadCount())
                  .arg(kernels().name, QGuiApplication::platformName()));
    try {
        for (const Part& part : parts) {
            if (chosen.contains(part.name))
                part.run(settings);
        }
    } catch (const std::exception& error) {
        std::cerr << "linewright-bench: " << error.what() << '\n';
        return 1;
    }
    return 0;
}
