#pragma once

#include "model/design.h"

#include <optional>
#include <string>
#include <string_view>
#include <vector>

// A board's surface finish, as the plating of its two outer metal layers.
namespace lw {

/// Those of the material library.
std::vector<std::string> finishNames();

/// By the library's name, or by that of KiCad, Altium or IPC-2581. "None" and organic finishes give no plating.
/// Throws InputError for an unknown one.
std::vector<Plating> platingOfFinish(std::string_view name);

/// With its thickest layer changed so that the whole is `total` thick. Where that leaves too little, all are scaled.
std::vector<Plating> withTotalThickness(std::vector<Plating> plating, double total);

/// The library's name for the outer layers' plating, or else its metals. Empty if there is none.
std::string finishOf(const Design& design);

void setFinish(Design& design, const std::vector<Plating>& plating);

} // namespace lw
