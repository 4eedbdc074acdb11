#pragma once

// Internal to core/formats: it exposes the JSON library.

#include "formats/json.h"
#include "model/impedance_table_setup.h"

#include <string>

namespace lw {

/// The layers that it names need not be in the stack, which may have changed since. Throws InputError.
ImpedanceTableSetup tableSetupFromJson(const Json& json, const std::string& field);
Json tableSetupToJson(const ImpedanceTableSetup& setup);

} // namespace lw
