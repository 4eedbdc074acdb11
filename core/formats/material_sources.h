#pragma once

#include "formats/material_library.h"

#include <optional>
#include <string>
#include <vector>

// Where a design's numbers come from. A source is given only while the numbers are still the library's.
namespace lw {

/// The entry that this material was chosen from, or null. A metal may have gained a roughness or plating since.
const LibraryEntry<Metal>* entryOf(const MaterialLibrary& library, const Metal& metal);
const LibraryEntry<Dielectric>* entryOf(const MaterialLibrary& library, const Dielectric& material);
const LibraryEntry<Finish>* entryOf(const MaterialLibrary& library, const std::vector<Plating>& plating);

struct MaterialSource {
    std::string key = {}; ///< In the design file: "substrate", "metal.plating.0".
    std::string name = {};
    std::optional<std::string> source = {}; ///< Absent where the numbers are not the library's.
};

/// Every material of the design, and each of the library's finishes that it uses.
std::vector<MaterialSource> materialSources(const Design& design, const MaterialLibrary& library);

} // namespace lw
