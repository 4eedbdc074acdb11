#pragma once

#include "../analysis/studies.h"
#include "material_library.h"

#include <cstddef>
#include <filesystem>
#include <string>
#include <string_view>

namespace linewright {

/// The most pins that a file may hold.
inline constexpr std::size_t mostPins = 100;

/// Reads a design file with all that is kept beside the design, and validates every design in it. The keys of a study
/// or the target need not be ones that the design takes, since its type may have changed since. Throws InputError.
DocumentContent parseDocument(std::string_view text, const MaterialLibrary& library = MaterialLibrary::standard());

/// With nothing but a design, this is formatDesign's text.
std::string formatDocument(const DocumentContent& document);

/// An error in the file is named after it: its field() is then the path.
DocumentContent readDocument(const std::filesystem::path& path,
                             const MaterialLibrary& library = MaterialLibrary::standard());

void writeDocument(const std::filesystem::path& path, const DocumentContent& document);

} // namespace linewright
