#pragma once

#include "stackups/impedance_table.h"

#include <cstddef>
#include <filesystem>
#include <string>
#include <vector>

namespace lw {

/// KiCad's name for a copper layer, by its place from the top: "F.Cu", "In1.Cu", ..., "B.Cu".
std::string kicadLayerName(std::size_t place, std::size_t count);

/// The net class that each target's rules apply to: "50R", "100R_diff", "50R_coplanar".
std::vector<std::string> kicadNetClasses(const std::vector<TableTarget>& targets);

/// Custom rules that hold each net class to its width and gaps on each layer, and keep it off a layer where its target
/// cannot be met. Throws InputError for more copper layers than KiCad has.
std::string formatKicadRules(const ImpedanceTable& table);

/// Throws InputError, naming the file, if writing to it would change a board, a project or a stack-up, or lose rules
/// that formatKicadRules() did not write.
void refuseProjectFile(const std::filesystem::path& path);

} // namespace lw
