#pragma once

#include "import/stack_builder.h"

#include <filesystem>
#include <span>
#include <string>
#include <string_view>

namespace lw {

/// The endings that the formats usually have, without the dot. A file is still read by its content.
std::span<const std::string_view> stackFileEndings();

/// Whether a file should be imported, rather than opened as a design: by its ending, or else by how it starts.
bool isStackFile(const std::filesystem::path& path);

/// Reads a board, a stack-up or a process, or else a design file, whose saved table then comes with it.
/// Throws InputError, naming the file.
ImportedStack importStack(const std::filesystem::path& path);

/// The same from a file's bytes. An error names no file.
ImportedStack parseStack(std::string_view bytes);

} // namespace lw
