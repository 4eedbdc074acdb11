#pragma once

#include "widgets/report/report.h"

#include <QList>
#include <QStringList>

namespace lw {

struct ReportTable {
    QString heading = {};
    QStringList columns = {};
    QStringList units = {}; ///< A second line under the columns' names.
    QList<QStringList> rows = {};
    QList<int> boldRows = {};
};

ReportTable resultTable(const DesignSummary& summary, const DisplayUnits& units);

/// Each net by itself and with the one that it couples to most, at the first frequency.
ReportTable netTable(const LineMatrices& line, const DisplayUnits& units);

/// The few numbers that lead the page, at the focus: one row.
ReportTable headlineTable(const DesignSummary& summary, const DisplayUnits& units);

/// The method with its error, the corrections applied, and every caution: a paragraph each.
QStringList methodParagraphs(const DesignSummary& summary, const DisplayUnits& units);

} // namespace lw
