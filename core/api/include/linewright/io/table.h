#pragma once

#include "../analysis/result.h"

#include <string>
#include <variant>
#include <vector>

namespace linewright {

/// A number that is not finite is written as an empty cell, or as null.
using Cell = std::variant<double, std::string>;

struct Table {
    std::vector<std::string> columns = {};
    std::vector<std::vector<Cell>> rows = {};
};

/// Numbers have ten significant digits. Text is quoted where needed, and never starts a spreadsheet formula.
/// A tab as `separator` suits the clipboard.
std::string formatCsv(const Table& table, char separator = ',');

/// A list with one object for each row.
std::string formatJson(const Table& table);

/// The columns of a solve: the line constants, the delay, the shares of the loss, and the estimated errors if asked.
std::vector<std::string> resultColumns(bool withErrors);
std::vector<Cell> resultCells(const LinePoint& point, bool withErrors);

/// One row for each frequency, with the errors if they were estimated.
Table resultTable(const Result& result);

} // namespace linewright
