#pragma once

#include "formats/json.h"

// Internal to core/formats: the versions of the design file.

namespace lw {

inline constexpr int newestDesignFormat = 3;

/// A file as the newest format would have it, by one migration for each format since its own. Its "format" may be
/// absent. Throws InputError for one that this version cannot read.
Json migrated(Json file);

/// Raises a file's "format" to one that holds what has just been written to it. So each file has the oldest that will
/// do, and older versions open all that they can.
void needFormat(Json& file, int format);

} // namespace lw
