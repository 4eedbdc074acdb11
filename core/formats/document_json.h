#pragma once

// Internal to core/formats: the parts of a document that do not refer to its design. Readers throw InputError.

#include "formats/json.h"
#include "model/document.h"

namespace lw {

Technology technologyFromJson(const Json& json);
Json technologyToJson(Technology technology);

SavedView viewFromJson(const Json& json);
Json viewToJson(const SavedView& view);

/// A list of numbers for each column, in SI units, with null where a value was not measured.
SavedMeasurement measurementFromJson(const Json& json);
Json measurementToJson(const SavedMeasurement& measurement);

} // namespace lw
