#include "formats/table.h"

#include "base/units.h"
#include "formats/json.h"

#include <cmath>

namespace lw {
namespace {

std::string tableNumber(double value, const char* absent)
{
    constexpr int digits = 10;
    return std::isfinite(value) ? formatNumber(value == 0 ? 0.0 : value, digits) : absent;
}

std::string csvText(std::string text, char separator)
{
    // A spreadsheet runs a cell that starts with one of these, and shows one that starts with an apostrophe as text.
    const std::size_t first = text.find_first_not_of(" \t\r\n");
    if (first != std::string::npos && std::string_view("=+-@").find(text[first]) != std::string_view::npos)
        text.insert(0, 1, '\'');
    if (text.find_first_of(std::string("\",;\t\r\n") + separator) == std::string::npos)
        return text;
    std::string quoted = "\"";
    for (const char letter : text)
        quoted.append(letter == '"' ? 2 : 1, letter);
    return quoted + '"';
}

void appendCsvRow(std::string& text, const std::vector<Cell>& row, char separator)
{
    for (const Cell& cell : row) {
        if (&cell != row.data())
            text += separator;
        const double* number = std::get_if<double>(&cell);
        text += number != nullptr ? tableNumber(*number, "") : csvText(std::get<std::string>(cell), separator);
    }
    text += '\n';
}

std::string quotedForJson(const std::string& text)
{
    return Json(text).dump(-1, ' ', false, Json::error_handler_t::replace);
}

} // namespace

std::string formatCsv(const Table& table, char separator)
{
    std::string text;
    appendCsvRow(text, {table.columns.begin(), table.columns.end()}, separator);
    for (const std::vector<Cell>& row : table.rows)
        appendCsvRow(text, row, separator);
    return text;
}

std::string formatJson(const Table& table)
{
    std::vector<std::string> keys;
    keys.reserve(table.columns.size());
    for (const std::string& column : table.columns)
        keys.push_back(quotedForJson(column) + ": ");

    // Written row by row: a table may have 100,000 of them, and reads best with one to a line.
    std::string text = "[";
    for (const std::vector<Cell>& row : table.rows) {
        text += &row == table.rows.data() ? "\n  {" : ",\n  {";
        for (std::size_t i = 0; i < row.size(); ++i) {
            const double* number = std::get_if<double>(&row[i]);
            text += (i == 0 ? "" : ", ") + keys.at(i);
            text += number != nullptr ? tableNumber(*number, "null") : quotedForJson(std::get<std::string>(row[i]));
        }
        text += '}';
    }
    return text + "\n]\n";
}

} // namespace lw
