#include "formats/table_setup_json.h"

#include "base/error.h"
#include "base/text.h"

#include <array>
#include <vector>

namespace lw {
namespace {

struct FabKey {
    const char* key;
    double FabLimits::*member;
    Quantity quantity;
};

constexpr std::array<FabKey, 7> fabKeys = {{
    {"min_width", &FabLimits::smallestWidth, Quantity::Length},
    {"min_gap", &FabLimits::smallestGap, Quantity::Length},
    {"grid", &FabLimits::grid, Quantity::Length},
    {"width_tolerance", &FabLimits::widthTolerance, Quantity::Length},
    {"height_tolerance", &FabLimits::heightTolerance, Quantity::Fraction},
    {"metal_tolerance", &FabLimits::metalTolerance, Quantity::Fraction},
    {"permittivity_tolerance", &FabLimits::permittivityTolerance, Quantity::Fraction},
}};

/// Each entry of the list `key`, which may be absent, as `read(entry, its field)` gives it.
template <typename Read>
auto tableEntries(const Json& object, const std::string& key, const std::string& field, const Read& read)
{
    std::vector<decltype(read(object, field))> entries;
    if (object.contains(key)) {
        const std::string list = childField(field, key);
        for (const Json& entry : jsonList(object.at(key), list))
            entries.push_back(read(entry, childField(list, std::to_string(entries.size()))));
    }
    return entries;
}

double tableValue(const Json& object, const std::string& key, Quantity quantity, const std::string& field,
                  double absent = 0)
{
    return object.contains(key) ? jsonQuantity(object.at(key), quantity, childField(field, key)) : absent;
}

TableTarget tableTargetFromJson(const Json& json, const std::string& field)
{
    checkKeys(json, std::vector<std::string>{"z0", "zdiff", "spacing", "ground_gap"}, field);
    const bool pair = json.contains("zdiff");
    if (pair == json.contains("z0") || (!pair && json.contains("spacing")))
        throw InputError(field, translate("core", "A target has either “z0”, or “zdiff” and perhaps a “spacing”."));
    return {.ohms = tableValue(json, pair ? "zdiff" : "z0", Quantity::Impedance, field),
            .pair = pair,
            .spacing = tableValue(json, "spacing", Quantity::Length, field),
            .groundGap = tableValue(json, "ground_gap", Quantity::Length, field)};
}

Json tableTargetToJson(const TableTarget& target)
{
    Json json = Json::object();
    json[target.pair ? "zdiff" : "z0"] = quantityToJson(target.ohms, Quantity::Impedance);
    if (target.pair && target.spacing != 0)
        json["spacing"] = quantityToJson(target.spacing, Quantity::Length);
    if (target.groundGap != 0)
        json["ground_gap"] = quantityToJson(target.groundGap, Quantity::Length);
    return json;
}

Assumption assumptionFromJson(const Json& json, const std::string& field)
{
    checkKeys(json, std::vector<std::string>{"key", "layers"}, field);
    return {.key = jsonText(requiredMember(json, "key", field), childField(field, "key")),
            .layers = tableEntries(json, "layers", field, jsonText)};
}

} // namespace

ImpedanceTableSetup tableSetupFromJson(const Json& json, const std::string& field)
{
    std::vector<std::string> keys = {"planes", "targets", "at", "source", "assumed", "remarks"};
    for (const FabKey& limit : fabKeys)
        keys.emplace_back(limit.key);
    checkKeys(json, keys, field);

    ImpedanceTableSetup setup = {.planes = tableEntries(json, "planes", field, jsonText),
                                 .targets = tableEntries(json, "targets", field, tableTargetFromJson)};
    for (const FabKey& limit : fabKeys)
        setup.fab.*limit.member = tableValue(json, limit.key, limit.quantity, field);
    setup.frequency = tableValue(json, "at", Quantity::Frequency, field, setup.frequency);
    if (json.contains("source"))
        setup.origin.source = jsonText(json.at("source"), childField(field, "source"));
    setup.origin.assumptions = tableEntries(json, "assumed", field, assumptionFromJson);
    setup.origin.remarks = tableEntries(json, "remarks", field, jsonText);
    return setup;
}

Json tableSetupToJson(const ImpedanceTableSetup& setup)
{
    Json json = {{"planes", setup.planes}, {"targets", Json::array()}};
    for (const TableTarget& target : setup.targets)
        json["targets"].push_back(tableTargetToJson(target));
    for (const FabKey& limit : fabKeys) {
        if (setup.fab.*limit.member != 0)
            json[limit.key] = quantityToJson(setup.fab.*limit.member, limit.quantity);
    }
    json["at"] = quantityToJson(setup.frequency, Quantity::Frequency);
    if (!setup.origin.source.empty())
        json["source"] = setup.origin.source;
    for (const Assumption& assumption : setup.origin.assumptions)
        json["assumed"].push_back({{"key", assumption.key}, {"layers", assumption.layers}});
    if (!setup.origin.remarks.empty())
        json["remarks"] = setup.origin.remarks;
    return json;
}

} // namespace lw
