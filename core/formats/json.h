#pragma once

// Internal to core/formats: it exposes the JSON library. Every function throws InputError, naming `field`.

#include "base/units.h"

#include <nlohmann/json.hpp>

#include <span>
#include <string>
#include <string_view>

namespace lw {

using Json = nlohmann::ordered_json;

inline constexpr std::size_t mostKeysInObject = 100;

/// Takes comments and trailing commas. Refuses repeated keys and deep nesting, and names the line of a syntax error.
Json parseJson(std::string_view relaxed);

/// Indented, with a final line end.
std::string dumpJson(const Json& json);

/// "line" and "gap" give "line.gap". An empty parent gives the key alone.
std::string childField(std::string_view parent, std::string_view key);

/// Requires an object whose keys are all among `keys`. The error names the nearest of them.
void checkKeys(const Json& object, std::span<const std::string> keys, std::string_view field);

/// The member `key` of the object at `field`.
const Json& requiredMember(const Json& object, const std::string& key, std::string_view field);

const Json& jsonList(const Json& value, std::string_view field);
std::string jsonText(const Json& value, std::string_view field);
bool jsonFlag(const Json& value, std::string_view field);
int jsonInteger(const Json& value, int lowest, int highest, std::string_view field);

/// Text with a unit, or a bare number where the quantity allows one.
double jsonQuantity(const Json& value, Quantity quantity, std::string_view field);
Json quantityToJson(double value, Quantity quantity);

} // namespace lw
