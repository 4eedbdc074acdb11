#pragma once

#include "circuit/crosstalk.h"
#include "formats/table.h"

#include <cstddef>
#include <span>

// What follows from a line's matrices, as the tables of the commands and of the window's exports.
namespace lw {

/// A row for each entry at each frequency.
Table matricesTable(const LineMatrices& line);

/// A row for each mode at each frequency, with its voltage on each net.
Table modesTable(const LineMatrices& line);

/// At each frequency, a row for each of `nets`, and a differential and a common one for each of `pairs`.
Table impedancesTable(const LineMatrices& line, std::span<const std::size_t> nets, std::span<const NetPair> pairs);

/// For each budget, a row for each conductor and dielectric, one for any radiation, and the total.
Table lossTable(std::span<const LossBudget> budgets);

/// In Np/m.
double totalAttenuation(const LossBudget& budget);

/// A column for each end of each channel: the victims', and then the aggressor's own.
Table crosstalkTable(const CrosstalkSpectrum& spectrum);
Table crosstalkTable(const CrosstalkWaveforms& waves);

} // namespace lw
