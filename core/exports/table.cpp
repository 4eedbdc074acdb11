#include "exports/table.h"

#include "base/units.h"
#include "formats/json.h"

#include <cmath>
#include <limits>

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

std::vector<std::string> resultColumns(bool withErrors)
{
    std::vector<std::string> columns = {
        "frequency_hz",
        "r_ohm_per_m",
        "l_h_per_m",
        "g_s_per_m",
        "c_f_per_m",
        "z0_re_ohm",
        "z0_im_ohm",
        "eps_eff",
        "alpha_db_per_m",
        "z0_lossless_ohm",
        "delay_s_per_m",
        "alpha_conductor_db_per_m",
        "alpha_dielectric_db_per_m",
        "alpha_radiation_db_per_m",
        "alpha_strip_db_per_m",
        "alpha_side_grounds_db_per_m",
        "alpha_back_metal_db_per_m",
    };
    if (withErrors)
        columns.insert(columns.end(), {"r_rel_error", "l_rel_error", "g_rel_error", "c_rel_error"});
    return columns;
}

std::vector<Cell> resultCells(const LinePoint& point, bool withErrors)
{
    std::vector<Cell> cells = {
        point.frequency,
        point.resistance,
        point.inductance,
        point.conductance,
        point.capacitance,
        point.impedance.real(),
        point.impedance.imag(),
        point.effectivePermittivity,
        decibelsPerNeper * point.attenuation(),
        point.losslessImpedance,
        point.delay,
        decibelsPerNeper * point.loss.conductor(),
        decibelsPerNeper * point.loss.dielectric,
        decibelsPerNeper * point.loss.radiation,
        decibelsPerNeper * point.loss.strip,
        decibelsPerNeper * point.loss.sideGrounds,
        decibelsPerNeper * point.loss.backMetal,
    };
    if (withErrors) {
        constexpr double unknown = std::numeric_limits<double>::quiet_NaN();
        const ErrorEstimate error = point.error.value_or(ErrorEstimate{unknown, unknown, unknown, unknown});
        cells.insert(cells.end(), {error.resistance, error.inductance, error.conductance, error.capacitance});
    }
    return cells;
}

Table resultTable(const Result& result)
{
    const bool withErrors = !result.points.empty() && result.points.front().error.has_value();
    Table table = {.columns = resultColumns(withErrors)};
    table.rows.reserve(result.points.size());
    for (const LinePoint& point : result.points)
        table.rows.push_back(resultCells(point, withErrors));
    return table;
}

} // namespace lw
