#pragma once

#include <QColor>
#include <QPalette>

namespace lw {

bool isDark(const QPalette& palette);

/// Text colours that can be read on the palette's background.
QColor errorColour(const QPalette& palette);
QColor warningColour(const QPalette& palette);
QColor mutedColour(const QPalette& palette);
QColor accentColour(const QPalette& palette);

/// The background of a warning.
QColor warningFill(const QPalette& palette);

QColor mixed(const QColor& from, const QColor& to, double fraction);

QPalette lightPalette();
QPalette darkPalette();

} // namespace lw
