#pragma once

#include "stackups/impedance_table.h"
#include "widgets/report/report_tables.h"

#include <QDate>

namespace lw {

/// The rows as people read them, in the window and on the page. A row that has no line has only its first two cells.
ReportTable impedanceRows(const ImpedanceTable& table, const DisplayUnits& units);

/// An assumption's present value, in the user's units. Empty if its layers have gone.
QString shownAssumedValue(const Design& design, const Assumption& assumption, const DisplayUnits& units);

/// One A4 page for the fab: the stack drawn, the table, and what was assumed. A long one is set smaller.
Artwork impedanceSheet(const ImpedanceTable& table, const QString& title, const DisplayUnits& units,
                       QDate date = QDate::currentDate());

} // namespace lw
