#pragma once

#include <string_view>

namespace lw {

/// Feeds any bytes to one parser: "quantity", "design", "setting", "stackup", "touchstone" or "table". The parser may
/// refuse them with an InputError. Any other exception leaves here, as does std::logic_error if what it accepted is
/// unsound.
void fuzzParser(std::string_view parser, std::string_view bytes);

} // namespace lw
