#include "api/round_trip.h"

#include "api/conversion.h"
#include "formats/json.h"

namespace linewright::api {
namespace {

/// Within two values that differ, the key of the first difference.
std::string differingKey(const lw::Json& before, const lw::Json& after, const std::string& key)
{
    if (before.is_array() && after.is_array() && before.size() == after.size()) {
        for (std::size_t i = 0; i < before.size(); ++i) {
            if (before[i] != after[i])
                return differingKey(before[i], after[i], lw::childField(key, std::to_string(i)));
        }
    }
    if (before.is_object() && after.is_object()) {
        for (const auto& [name, value] : before.items()) {
            if (!after.contains(name))
                return lw::childField(key, name);
            // The format only follows from the other keys.
            if (name != "format" && value != after.at(name))
                return differingKey(value, after.at(name), lw::childField(key, name));
        }
    }
    return key;
}

} // namespace

void requireSameFile(const std::string& before, const std::string& after)
{
    if (before != after)
        throw cannotBeHeld(differingKey(lw::parseJson(before), lw::parseJson(after), {}));
}

} // namespace linewright::api
