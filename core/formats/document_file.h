#pragma once

#include "formats/material_library.h"
#include "model/document.h"

#include <cstddef>
#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

namespace lw {

/// The most pins that a file may hold.
inline constexpr std::size_t mostPins = 100;

/// Reads a design file with all that is kept beside the design, and validates every design in it. The keys of a study
/// or the target need not be ones that the design takes, since its type may have changed since. Throws InputError.
DocumentContent parseDocument(std::string_view text, const MaterialLibrary& library = MaterialLibrary::standard());

/// With nothing but a design, this is formatDesign's text. It never refuses: a set-up that could not be read back, such
/// as one whose key no design has, is left out, and a sentence in `leftOut` says so.
std::string formatDocument(const DocumentContent& document, std::vector<std::string>* leftOut = nullptr);

/// An error in the file is named after it: its field() is then the path.
DocumentContent readDocument(const std::filesystem::path& path,
                             const MaterialLibrary& library = MaterialLibrary::standard());

/// Throws InputError only where the disk refuses. Returns what formatDocument() left out, to be shown to the user.
std::vector<std::string> writeDocument(const std::filesystem::path& path, const DocumentContent& document);

} // namespace lw
