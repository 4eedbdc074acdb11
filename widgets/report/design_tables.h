#pragma once

#include "model/design.h"
#include "widgets/report/report_tables.h"

// What a report says of the design itself: enough to enter it again.
namespace lw {

ReportTable dimensionTable(const Design& design, const DisplayUnits& units);
/// Each metal, followed by its plating.
ReportTable metalTable(const Design& design, const DisplayUnits& units);
/// From the top down.
ReportTable dielectricTable(const Design& design, const DisplayUnits& units);

} // namespace lw
