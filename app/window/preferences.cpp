#include "app/window/preferences.h"

#include "base/text.h"
#include "widgets/common/theme.h"

#include <QApplication>
#include <QIcon>
#include <QLibraryInfo>
#include <QStyle>
#include <QTranslator>

namespace lw {
namespace {

void applyLanguage(const QString& id)
{
    for (QTranslator* old : qApp->findChildren<QTranslator*>(QStringLiteral("catalogue"))) {
        QCoreApplication::removeTranslator(old);
        delete old;
    }
    const auto install = [](const QString& file) {
        auto translator = std::make_unique<QTranslator>(qApp);
        translator->setObjectName(QStringLiteral("catalogue"));
        return translator->load(file) && QCoreApplication::installTranslator(translator.release());
    };
    QString language = id;
    if (id.isEmpty()) {
        const QLocale system(QLocale::system().uiLanguages().value(0));
        language =
            system.script() == QLocale::SimplifiedChineseScript ? QStringLiteral("zh_CN") : system.name().left(2);
    }
    if (install(QStringLiteral(":/i18n/linewright_") + language))
        install(QLibraryInfo::path(QLibraryInfo::TranslationsPath) + QStringLiteral("/qtbase_") + language);
}

void applyTheme(const QString& id)
{
    static const QString systemStyle = QApplication::style()->name();
    // Other styles may ignore the palette.
    if (const QString style = id.isEmpty() ? systemStyle : QStringLiteral("fusion");
        style != QApplication::style()->name())
        QApplication::setStyle(style);
    QApplication::setPalette(id.isEmpty() ? QPalette() : id == u"dark" ? darkPalette() : lightPalette());
}

QString unitsGroup(Technology technology)
{
    return technology == Technology::Board ? QStringLiteral("units/board") : QStringLiteral("units");
}

} // namespace

QSettings userSettings()
{
    const QString name = QStringLiteral("linewright");
#ifdef Q_OS_WIN
    // A file beside the user's materials, and not the registry.
    return QSettings(QSettings::IniFormat, QSettings::UserScope, name, name);
#else
    return QSettings(name, name);
#endif
}

std::optional<DisplayUnits> rememberedUnits(Technology technology)
{
    QSettings settings = userSettings();
    settings.beginGroup(unitsGroup(technology));
    const std::size_t length = settings.value("length").toUInt();
    const std::size_t loss = settings.value("loss").toUInt();
    if (!settings.contains("length") || length >= lengthUnits.size() || loss >= lossUnits.size())
        return {};
    return DisplayUnits{lengthUnits.at(length), lossUnits.at(loss), technology};
}

void rememberUnits(const DisplayUnits& units)
{
    QSettings settings = userSettings();
    settings.beginGroup(unitsGroup(units.technology));
    settings.setValue("length", static_cast<int>(units.length));
    settings.setValue("loss", static_cast<int>(units.loss));
}

std::vector<Choice> languageChoices()
{
    // Each in its own language, so that it can be found from any other.
    return {{{}, QCoreApplication::translate("Preferences", "System Language")},
            {QStringLiteral("en"), QStringLiteral("English")},
            {QStringLiteral("de"), QStringLiteral("Deutsch (von einem Sprachmodell übersetzt)")},
            {QStringLiteral("zh_CN"), QStringLiteral("简体中文（由语言模型翻译）")}};
}

QString chosenLanguage()
{
    return userSettings().value("language").toString();
}

void chooseLanguage(const QString& id)
{
    userSettings().setValue("language", id);
    applyLanguage(id);
}

std::vector<Choice> themeChoices()
{
    return {{{}, QCoreApplication::translate("Preferences", "System Colours")},
            {QStringLiteral("light"), QCoreApplication::translate("Preferences", "Light")},
            {QStringLiteral("dark"), QCoreApplication::translate("Preferences", "Dark")}};
}

QString chosenTheme()
{
    return userSettings().value("theme").toString();
}

void chooseTheme(const QString& id)
{
    userSettings().setValue("theme", id);
    applyTheme(id);
}

void setUpApplication()
{
    QGuiApplication::setApplicationDisplayName(QStringLiteral("Linewright"));
    QGuiApplication::setWindowIcon(QIcon(QStringLiteral(":/icons/linewright.svg")));
    setTranslator([](const char* context, const char* source) {
        return QCoreApplication::translate(context, source).toStdString();
    });
    applyLanguage(chosenLanguage());
    if (const QString theme = chosenTheme(); !theme.isEmpty())
        applyTheme(theme);
}

} // namespace lw
