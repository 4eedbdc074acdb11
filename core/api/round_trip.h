#pragma once

#include <string>

namespace linewright::api {

/// Takes the text of a file, and its text after a trip through the released types. Throws the core's InputError,
/// naming the first key that did not come through. So whatever the core gains is refused, and never dropped.
void requireSameFile(const std::string& before, const std::string& after);

} // namespace linewright::api
