#pragma once

#include <cstddef>
#include <filesystem>
#include <string>
#include <string_view>

namespace lw {

/// Turns a file's bytes into UTF-8 with "\n" line ends. Takes UTF-8 or UTF-16, with or without a byte-order mark,
/// and Windows-1252. Throws InputError, naming `source`, for binary data.
std::string decodeText(std::string_view bytes, std::string_view source);

/// Reads and decodes a file of at most `maxBytes` (see model/input_limits.h). Throws InputError, naming the file.
std::string readText(const std::filesystem::path& path, std::size_t maxBytes);

/// Throws the InputError for a file of more than `maxBytes`.
[[noreturn]] void refuseFileSize(const std::string& field, std::size_t maxBytes);

/// Replaces a file all at once, so that a failure leaves the old one whole. It keeps the file's permissions, writes
/// through a symbolic link, and writes straight into a device or pipe. Throws InputError, naming the file and cause.
void writeFile(const std::filesystem::path& path, std::string_view bytes);

/// The user's text with control characters turned into spaces, so that it cannot start a line of its own in a file.
std::string singleLine(std::string_view text);

} // namespace lw
