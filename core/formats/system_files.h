#pragma once

// What differs between operating systems in reading and writing files. Failures throw std::system_error, with a code
// of the generic category wherever one fits.

#include <cstddef>
#include <filesystem>
#include <string>
#include <string_view>

namespace lw {

/// Stops once it has more than `enough`.
std::string readBytes(const std::filesystem::path& path, std::size_t enough);

/// As writeFile in files.h.
void replaceBytes(const std::filesystem::path& path, std::string_view bytes);

/// Where this user's programs keep their settings.
std::filesystem::path settingsFolder();

} // namespace lw
