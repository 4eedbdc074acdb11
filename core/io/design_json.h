#pragma once

// Internal to core/io: it exposes the JSON library.

#include "io/json.h"
#include "io/material_library.h"
#include "model/design.h"
#include "model/parameters.h"

#include <string>

namespace linewright {

/// Reads a design, and passes over the keys "pins" and "studies". "format" may be absent. It is not validated.
Design designFromJson(const Json& json, const MaterialLibrary& library);

/// Starts with "format".
Json designToJson(const Design& design);

/// A material by its library name, or as an object. It is not validated.
Metal metalFromJson(const Json& json, const std::string& field, const MaterialLibrary& library);
Dielectric dielectricFromJson(const Json& json, const std::string& field, const MaterialLibrary& library);

/// A value written in a file or a setting. Refuses a zero that the design would take to mean "absent".
double parameterFromJson(const Json& json, const Parameter& parameter, const std::string& field);

/// A material as an object with its name, if it has one, and its numbers.
Json materialToJson(const Metal& metal);
Json materialToJson(const Dielectric& dielectric);

} // namespace linewright
