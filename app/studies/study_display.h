#pragma once

#include "model/parameters.h"
#include "solve/options.h"
#include "widgets/common/display_units.h"
#include "widgets/plots/plot_quantity.h"

#include <QString>

#include <string>
#include <vector>

class QComboBox;
class QTableWidget;
class QWidget;

// How the study panels name, list and plot a design's parameters.
namespace lw {

class Document;
class FigureView;

QString parameterName(const Design& design, const std::string& key, const DisplayUnits& units);

QuantityAxis parameterAxis(const Parameter& parameter, const DisplayUnits& units);

/// The method, and a pair's mode: "Filaments, odd mode".
QString studyMethod(const Design& design, const SolveOptions& options);

/// For the caption of a study's plot.
FigureSubject studySubject(const Design& design, const DisplayUnits& units);

/// Each item's data is its key.
void offerParameters(QComboBox* combo, const std::vector<Parameter>& offered, const std::string& chosen,
                     const DisplayUnits& units);
/// Adds the quantities that a line has at each frequency. Each item's data is its output's short name.
void offerQuantities(QComboBox* combo);

/// Makes a plot against frequency show and move the document's cursor.
void shareCursor(Document* document, FigureView* view);

/// A table of results that selects by row.
QTableWidget* makeResultTable(QWidget* parent);
/// Text in column 0 is set left, and numbers in the others right.
void setCell(QTableWidget* table, int row, int column, const QString& text);

} // namespace lw
