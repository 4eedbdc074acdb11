#include "app/window/main_window.h"
#include "app/window/preferences.h"

#include <QApplication>
#include <QCommandLineParser>

#include <algorithm>
#include <array>
#include <cstdio>
#include <span>
#include <string_view>

namespace {

constexpr int usageError = 2;

/// Exits after --help, --version or a bad option, and otherwise returns the files.
QStringList parseArguments()
{
    QCommandLineParser parser;
    parser.setApplicationDescription(
        QCoreApplication::translate("main", "Designs planar transmission lines. For scripts, see linewright-cli."));
    const QCommandLineOption help({QStringLiteral("h"), QStringLiteral("help")},
                                  QCoreApplication::translate("main", "Shows this help."));
    parser.addOption(help);
    const QCommandLineOption version = parser.addVersionOption();
    parser.addPositionalArgument(QStringLiteral("FILE"),
                                 QCoreApplication::translate("main", "Design files, each opened in its own window."),
                                 QStringLiteral("[FILE...]"));
    if (!parser.parse(QCoreApplication::arguments())) {
        std::fprintf(stderr, "linewright: %s\n", qUtf8Printable(parser.errorText()));
        std::exit(usageError);
    }
    if (parser.isSet(help))
        parser.showHelp();
    if (parser.isSet(version))
        parser.showVersion();
    return parser.positionalArguments();
}

bool hasDisplay()
{
#if defined(Q_OS_UNIX) && !defined(Q_OS_MACOS)
    return std::ranges::any_of(std::array{"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"},
                               [](const char* name) { return !qEnvironmentVariableIsEmpty(name); });
#else
    return true;
#endif
}

} // namespace

int main(int argc, char** argv)
{
    QCoreApplication::setApplicationName(QStringLiteral("linewright"));
    QCoreApplication::setApplicationVersion(QStringLiteral(LINEWRIGHT_VERSION));
    const bool onlyPrints =
        std::ranges::any_of(std::span(argv, static_cast<std::size_t>(argc)), [](std::string_view word) {
            return word == "-h" || word == "--help" || word == "-v" || word == "--version";
        });
    if (onlyPrints || !hasDisplay()) {
        const QCoreApplication application(argc, argv);
        parseArguments();
        std::fprintf(
            stderr, "linewright: %s\n",
            qUtf8Printable(QCoreApplication::translate("main", "There is no display. linewright-cli needs none.")));
        return usageError;
    }

    const QApplication application(argc, argv);
    lw::setUpApplication();
    lw::openWindows(parseArguments());
    return QApplication::exec();
}
