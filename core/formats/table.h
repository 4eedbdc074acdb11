#pragma once

#include <string>
#include <variant>
#include <vector>

namespace lw {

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

} // namespace lw
