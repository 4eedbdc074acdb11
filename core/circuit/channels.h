#pragma once

#include "model/circuit_setup.h"
#include "model/design.h"
#include "network/modes.h"
#include "network/terminations.h"

#include <cstddef>
#include <span>
#include <string>
#include <string_view>
#include <vector>

// Which nets carry a signal alone, and which as a pair.
namespace lw {

/// Throws InputError, naming `field` and the nets that there are.
std::size_t netIndex(std::span<const std::string> nets, std::string_view name, const std::string& field);

/// Every two nets whose names differ in one sign alone: p against n or m, or + against -, in either case.
std::vector<NamedPair> pairsByName(std::span<const std::string> nets);

/// The pair that the design drives, and those that their names give away. No net is in two of them.
std::vector<NetPair> evidentPairs(const Design& design);

/// Those of the set-up's pairs that the design has, or else the evident ones. Two nets alone are always a pair.
std::vector<NetPair> chosenPairs(const Design& design, const CircuitSetup& setup);

/// The set-up's, if it is a net or one of the chosen pairs. Otherwise the net that the design drives, or else the first
/// pair, or else the first net. A pair that has no neighbour drives one of its nets, so that there is a victim.
Channel chosenAggressor(const Design& design, const CircuitSetup& setup);

/// Everything that `aggressor` leaves quiet: each of `pairs` that it has no part in, and the other nets singly.
std::vector<Channel> victimsOf(const Channel& aggressor, std::size_t nets, std::span<const NetPair> pairs);

} // namespace lw
