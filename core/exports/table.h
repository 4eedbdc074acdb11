#pragma once

#include "formats/table.h"
#include "studies/outputs.h"

#include <string>
#include <vector>

// Outputs as the columns of a table.
namespace lw {

/// The columns of a solve: the frequency, solveOutputs(), and errorOutputs() if asked.
std::vector<std::string> resultColumns(bool withErrors);
std::vector<Cell> resultCells(const LinePoint& point, bool withErrors);

/// One row for each frequency, with the errors if they were estimated.
Table resultTable(const Result& result);

/// The same for any outputs that were solved for. Each error is that of the worse mode.
Table outputTable(const SolvedOutputs& solved, OutputList columns);

} // namespace lw
