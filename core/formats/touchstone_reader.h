#pragma once

#include "network/network.h"

#include <filesystem>
#include <string>
#include <string_view>

namespace lw {

/// Reads version 1 or 2, in any unit and format, and turns Y, Z and mixed-mode data into single-ended S.
/// Noise data are skipped.
/// `text` is UTF-8. `fileName` goes into messages, and its extension gives a version 1 file's number of ports,
/// which is otherwise two. Throws InputError that names the line.
Network parseTouchstone(std::string_view text, const std::string& fileName);

Network readTouchstone(const std::filesystem::path& path);

} // namespace lw
