#pragma once

// Internal to core/formats: the keys that only a free section has.

#include "formats/part_json.h"

namespace lw {

/// The formulas go to the reader, and are not yet worked out.
Design partsFromJson(const Json& json, const PartReader& reader);

void addPartsToJson(Json& json, const Design& design, const PartWriter& writer);

} // namespace lw
