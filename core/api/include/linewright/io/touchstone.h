#pragma once

#include "../analysis/network.h"

#include <filesystem>
#include <span>
#include <string>
#include <string_view>

namespace linewright {

/// A version 1 file, in hertz and real and imaginary parts. Whatever a comment holds, it stays one comment line.
/// Rows are put in order of frequency, and a repeated frequency is written once.
std::string formatTouchstone(const Network& network, std::span<const std::string> comments = {});

/// The two- or four-port file of a line, with comments that give the design, the length, the method and any caveats.
std::string lineTouchstone(const LineModes& modes, double length, double reference);

/// Reads version 1 or 2, in any unit and format, and turns Y, Z and mixed-mode data into single-ended S.
/// Noise data are skipped.
/// `text` is UTF-8. `fileName` goes into messages, and its extension gives a version 1 file's number of ports,
/// which is otherwise two. Throws InputError that names the line.
Network parseTouchstone(std::string_view text, const std::string& fileName);

Network readTouchstone(const std::filesystem::path& path);

} // namespace linewright
