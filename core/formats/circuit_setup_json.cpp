#include "formats/circuit_setup_json.h"

#include "base/range_checks.h"
#include "formats/file_object.h"

#include <vector>

namespace lw {
namespace {

std::vector<std::string> netNamesFromJson(const Json& json, const std::string& field)
{
    std::vector<std::string> names;
    for (const Json& entry : jsonList(json, field))
        names.push_back(jsonText(entry, field));
    return names;
}

} // namespace

CircuitSetup circuitSetupFromJson(const Json& json, const std::string& field)
{
    const FileObject object(json, field, {"length", "reference", "rise_time", "aggressor", "pairs"});
    CircuitSetup setup;
    if (object.has("length"))
        setup.length = object.value("length", Quantity::Length);
    if (object.has("reference"))
        setup.reference = object.value("reference", Quantity::Impedance);
    if (object.has("rise_time"))
        setup.riseTime = object.value("rise_time", Quantity::Time);
    try {
        validateTerminals(setup.length, setup.reference);
        validateRiseTime(setup.riseTime, "rise_time");
    } catch (const InputError& error) {
        throw InputError(object.field(error.field()), error.reason());
    }

    if (object.has("aggressor"))
        setup.aggressor = netNamesFromJson(object.member("aggressor"), object.field("aggressor"));
    if (setup.aggressor.size() > 2)
        throw InputError(object.field("aggressor"), translate("core", "Name one net, or two for a pair."));
    if (object.has("pairs")) {
        std::vector<NamedPair>& pairs = setup.pairs.emplace();
        for (const Json& entry : jsonList(object.member("pairs"), object.field("pairs"))) {
            const std::string place = childField(object.field("pairs"), std::to_string(pairs.size()));
            const std::vector<std::string> names = netNamesFromJson(entry, place);
            if (names.size() != 2 || names[0] == names[1])
                throw InputError(place, translate("core", "A pair needs two different nets."));
            pairs.push_back({names[0], names[1]});
        }
    }
    return setup;
}

Json circuitSetupToJson(const CircuitSetup& setup)
{
    Json json = {{"length", quantityToJson(setup.length, Quantity::Length)},
                 {"reference", quantityToJson(setup.reference, Quantity::Impedance)},
                 {"rise_time", quantityToJson(setup.riseTime, Quantity::Time)}};
    if (!setup.aggressor.empty())
        json["aggressor"] = setup.aggressor;
    if (setup.pairs)
        json["pairs"] = *setup.pairs;
    return json;
}

} // namespace lw
