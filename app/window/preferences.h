#pragma once

#include "widgets/common/display_units.h"

#include <QSettings>
#include <QString>

#include <optional>
#include <vector>

// What holds for every window: the settings file, the units, the language and the colours.
namespace lw {

/// $XDG_CONFIG_HOME/linewright/linewright.conf
QSettings userSettings();

/// The units that the user last chose on a board, or on a wafer.
std::optional<DisplayUnits> rememberedUnits(Technology technology);
/// They are on disk at once, so that a crash does not lose them.
void rememberUnits(const DisplayUnits& units);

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

} // namespace lw
