#pragma once

// Internal to core/formats: it exposes the JSON library.

#include "formats/json.h"
#include "formats/material_library.h"
#include "model/design.h"
#include "model/parameters.h"

#include <string>

namespace lw {

/// Reads a migrated() design, and passes over the keys of the document around it. It is not validated.
Design designFromJson(const Json& json, const MaterialLibrary& library);

/// Starts with "format".
Json designToJson(const Design& design);

/// A material by its library name, or as an object. It is not validated.
Metal metalFromJson(const Json& json, const std::string& field, const MaterialLibrary& library);
Dielectric dielectricFromJson(const Json& json, const std::string& field, const MaterialLibrary& library);

/// Takes true, false, "formulas" or "full-wave".
void setDispersion(Design& design, const Json& json);

/// A material as an object with its name, if it has one, and its numbers.
Json materialToJson(const Metal& metal);
Json materialToJson(const Dielectric& dielectric);

} // namespace lw
