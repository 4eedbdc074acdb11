#pragma once

#include "network/modes.h"
#include "network/network.h"
#include "solve/solver.h"

#include <cstddef>
#include <optional>
#include <span>
#include <stop_token>
#include <vector>

namespace lw {

/// A single line, or both modes of a pair at the same frequencies.
struct LineModes {
    Result first = {};               ///< The single line, or the odd mode.
    std::optional<Result> even = {}; ///< Pairs only.
};

/// Solves every mode that the design has, whatever mode the options name.
LineModes solveModes(Solver& solver, const Design& design, std::span<const double> frequencies,
                     const SolveOptions& options = {}, const std::stop_token& stop = {});

/// The two-port of a single line, or of one mode of a pair. Throws InputError for a bad length or reference.
Network lineNetwork(const Result& line, double length, double reference);

/// Two ports for a single line. Four for a pair: one strip runs from port 1 to 2, the other from 3 to 4.
Network lineNetwork(const LineModes& modes, double length, double reference);

/// Net k, counted from one, runs from port 2k - 1 to port 2k. It holds at DC, and for any length and loss.
/// Throws InputError for a bad length or reference.
Network lineNetwork(const LineMatrices& line, double length, double reference);

/// A line's network with the ports of each pair's positive net made differential, and those of its negative net made
/// common. Throws InputError unless the pairs are of different nets that the network has.
Network mixedModeNetwork(const Network& line, std::span<const NetPair> pairs);

} // namespace lw
