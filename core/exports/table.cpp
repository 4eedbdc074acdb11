#include "exports/table.h"

#include <algorithm>
#include <cmath>

namespace lw {
namespace {

std::vector<std::string> columnsOf(OutputList outputs, bool withErrors)
{
    std::vector<std::string> columns = {"frequency_hz"};
    for (const OutputList part : {outputs, withErrors ? errorOutputs() : OutputList()}) {
        for (const Output* output : part)
            columns.emplace_back(output->name);
    }
    return columns;
}

/// NaN if any mode has no estimate.
double worstOfModes(const SolvedOutputs& solved, const Output& error, std::size_t point)
{
    double worst = 0;
    for (const Result& mode : solved.modes) {
        const double own = error.ofStrip(mode.points[point]);
        worst = std::isnan(own) ? own : std::max(worst, own);
    }
    return worst;
}

} // namespace

std::vector<std::string> resultColumns(bool withErrors)
{
    return columnsOf(solveOutputs(), withErrors);
}

std::vector<Cell> resultCells(const LinePoint& point, bool withErrors)
{
    std::vector<Cell> cells = {point.frequency};
    for (const OutputList part : {solveOutputs(), withErrors ? errorOutputs() : OutputList()}) {
        for (const Output* output : part)
            cells.emplace_back(output->ofStrip(point) * output->columnFactor());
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

Table outputTable(const SolvedOutputs& solved, OutputList columns)
{
    const bool withErrors =
        std::ranges::all_of(solved.modes, [](const Result& mode) { return mode.worstError().has_value(); });
    Table table = {.columns = columnsOf(columns, withErrors)};
    for (std::size_t point = 0; point < solved.size(); ++point) {
        std::vector<Cell>& row = table.rows.emplace_back(1, solved.frequency(point));
        for (const Output* output : columns)
            row.emplace_back(solved.value(*output, point) * output->columnFactor());
        for (const Output* error : withErrors ? errorOutputs() : OutputList())
            row.emplace_back(worstOfModes(solved, *error, point));
    }
    return table;
}

} // namespace lw
