#pragma once

#include "model/design.h"

#include <string>
#include <string_view>

namespace lw {

/// What people call the part with this key: "traces.0" is "Trace 1 (p)", and "stack.1.dielectric" has its layer's
/// name. It is empty for "line" and "variables", whose numbers need no group.
std::string partLabel(const Design& design, std::string_view key);

/// "traces" and 2 give "traces.2".
std::string itemKey(std::string_view list, std::size_t index);

/// These take the first segment off a key: "stack" off "stack.1.thickness", and then 1.
std::string_view takeKeySegment(std::string_view& key);
std::size_t takeKeyIndex(std::string_view& key);

} // namespace lw
