#pragma once

#include "../model/design.h"
#include "material_library.h"

#include <filesystem>
#include <span>
#include <string>
#include <string_view>

namespace linewright {

/// Reads and validates a design. Throws InputError, naming the key, or the line of a syntax error.
/// `library` supplies the materials that the text gives by name alone.
Design parseDesign(std::string_view text, const MaterialLibrary& library = MaterialLibrary::standard());

/// Text that parseDesign reads back as the same design, whatever the library then holds.
std::string formatDesign(const Design& design);

/// Applies each "KEY=VALUE" of `settings` before validating, so that they can mend the file's design.
/// An error in the file is named after it: its field() is then the path.
Design readDesign(const std::filesystem::path& path, std::span<const std::string> settings = {},
                  const MaterialLibrary& library = MaterialLibrary::standard());

void writeDesign(const std::filesystem::path& path, const Design& design);

/// A copy with each "KEY=VALUE" applied in turn: "line.gap=21um", "line.type=cpw", "metal=gold", "dispersion=true",
/// "frequencies.points=50". A key of an absent cover, return metal or next layer creates it, and the value "none"
/// removes one. The result is not validated.
Design applySettings(Design design, std::span<const std::string> settings,
                     const MaterialLibrary& library = MaterialLibrary::standard());

} // namespace linewright
