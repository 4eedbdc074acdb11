#pragma once

#include "formats/table.h"
#include "model/impedance_table_setup.h"
#include "solve/parallel.h"
#include "stackups/line_sizing.h"

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

namespace lw {

inline constexpr std::size_t mostTableTargets = 24;

struct ImpedanceRow {
    std::string layer = {};
    TableTarget target = {};
    std::vector<std::string> planes = {}; ///< The nearest above and below.
    std::optional<SizedLine> line = {};
    std::string problem = {}; ///< Why there is no line.
};

struct ImpedanceTable {
    Design stack = {}; ///< With no traces.
    ImpedanceTableSetup setup = {};
    std::vector<ImpedanceRow> rows = {}; ///< Every target on the first signal layer, then on the next.
};

/// Sizes each target on each metal layer that is not a plane. The design's own traces and shapes play no part.
/// Throws InputError for a bad set-up, and Cancelled.
ImpedanceTable impedanceTable(const Design& design, const ImpedanceTableSetup& setup, const TaskControl& control = {});

/// The whole stack, with the line and the planes of a row that has a line.
Design designOfRow(const ImpedanceTable& table, const ImpedanceRow& row);

/// The same for the first row, without solving the others. Empty if it cannot be met, or the set-up is bad.
std::optional<Design> designOfFirstRow(const Design& design, const ImpedanceTableSetup& setup);

/// For people: "100 Ω coplanar pair".
std::string targetLabel(const TableTarget& target);

/// As CSV has it.
Table impedanceColumns(const ImpedanceTable& table);

} // namespace lw
