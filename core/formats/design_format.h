#pragma once

// Internal to core/formats: the versions of the design file.
//
// Format 2 only adds keys to format 1, and lets some be left out. So a file of format 1 migrates as it stands.

#include "formats/json.h"

namespace lw {

inline constexpr int newestDesignFormat = 2;

/// Throws InputError for a "format" that this version cannot read. The key may be absent.
void checkDesignFormat(const Json& json);

/// Sets "format" to the oldest that holds everything in the file, so that older versions open all that they can.
void stampDesignFormat(Json& json);

} // namespace lw
