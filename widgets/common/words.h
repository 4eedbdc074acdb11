#pragma once

#include "model/parameters.h"
#include "widgets/common/display_units.h"

#include <QString>

// What things are called on screen: "Ground plane" and "Solder mask" on a board, and never a key of the design file.
namespace lw {

/// Without its group, as under a heading of the form.
QString shownLabel(const Parameter& parameter, const DisplayUnits& units);
/// With its group where that is needed: "Solder mask: Thickness".
QString shownFullLabel(const Parameter& parameter, const DisplayUnits& units);

QString coverName(const DisplayUnits& units);
/// "Ground plane" or "Back metal".
QString planeName(const DisplayUnits& units);

/// A message from the core about this design, with labels in place of keys and lengths in the user's unit.
/// It is not for messages about a file's text, where the key is what the user must find.
QString shownMessage(const QString& message, const Design& design, const DisplayUnits& units);

/// As validate(), with a shownMessage() in the error.
void validateAsShown(const Design& design, const DisplayUnits& units);

} // namespace lw
