#pragma once

#include "widgets/common/display_units.h"

#include <QStringList>

#include <string>
#include <vector>

namespace linewright {

class Document;
class FigureView;

/// Makes a plot against frequency show and move the document's cursor.
void shareCursor(Document* document, FigureView* view);

/// A line's length reads better in millimetres than in the micrometres of its cross-section.
DisplayUnits lineLengthUnits(DisplayUnits units);

QStringList toQStrings(const std::vector<std::string>& texts);

} // namespace linewright
