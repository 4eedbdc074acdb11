#pragma once

#include <QSettings>
#include <QString>

#include <vector>

// What holds for every window: the settings file, the language and the colours.
namespace linewright {

/// $XDG_CONFIG_HOME/linewright/linewright.conf
QSettings userSettings();

struct Choice {
    QString id = {}; ///< Empty for the system's own.
    QString label = {};
};

std::vector<Choice> languageChoices();
QString chosenLanguage();
/// Remembers it, and translates the program, its core and Qt's own dialogs. Numbers keep the user's locale.
void chooseLanguage(const QString& id);

std::vector<Choice> themeChoices();
QString chosenTheme();
void chooseTheme(const QString& id);

/// Gives the application its title and icon, and applies the remembered language and colours.
void setUpApplication();

} // namespace linewright
