#pragma once

// Internal to core/formats: it exposes the JSON library.

#include "formats/json.h"
#include "model/circuit_setup.h"

#include <string>

namespace lw {

/// The nets that it names need not be in the design, which may have changed since. Throws InputError.
CircuitSetup circuitSetupFromJson(const Json& json, const std::string& field);
Json circuitSetupToJson(const CircuitSetup& setup);

} // namespace lw
