#pragma once

// What differs between operating systems in a command's arguments and output. All text is UTF-8.

#include <cstdio>
#include <string>
#include <string_view>
#include <vector>

namespace lw::cli {

/// Readies the process for the functions below, and gives the words of its command line.
std::vector<std::string> startTerminal(int argc, const char* const* argv);

/// Writes to stdout or stderr, and flushes it. Returns false, with the cause in errno, if it cannot.
bool writeTo(std::FILE* stream, std::string_view text);

/// Whether a person reads the stream, and not a file or a pipe.
bool isTerminal(std::FILE* stream);

} // namespace lw::cli
