// Altium's two formats hold the same layers: .stackupx as XML, and the older .stackup as KEY=value between bars.

#include "base/error.h"
#include "base/names.h"
#include "base/text.h"
#include "base/units.h"
#include "import/readers.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <map>
#include <set>

namespace lw {
namespace {

/// The values of one layer, or of the whole stack-up, under lower-case keys.
struct AltiumRecord {
    std::map<std::string, std::string> values = {};

    /// The first of `keys` that has a value. Empty if none has.
    [[nodiscard]] std::string text(std::initializer_list<const char*> keys) const
    {
        for (const char* key : keys) {
            if (const auto found = values.find(key); found != values.end() && !found->second.empty())
                return found->second;
        }
        return {};
    }
};

struct AltiumType {
    std::string_view id; ///< The start of its GUID.
    std::optional<LayerKind> kind;
    Laminate laminate = Laminate::Unstated;
};

constexpr std::string_view altiumPlaneType = "f59fab94";
constexpr std::array<AltiumType, 15> altiumTypes = {{
    {"f4eccd87", LayerKind::Conductor},
    {"31e48829", LayerKind::Conductor},
    {altiumPlaneType, LayerKind::Conductor},
    {"136c62ef", LayerKind::Dielectric, Laminate::Core},
    {"1a79611a", LayerKind::Dielectric, Laminate::Prepreg},
    {"448f9952", LayerKind::Dielectric, Laminate::Prepreg}, // Adhesive, which flows as prepreg does.
    {"92b02d5e", LayerKind::Dielectric},
    {"56eb1ca5", LayerKind::Dielectric},
    {"7b384237", LayerKind::Mask},
    {"8de65238", LayerKind::Mask}, // Coverlay.
    {"b0827674", LayerKind::Finish},
    {"c7ef040e", std::nullopt}, // Overlay, paste, mechanical and marking layers.
    {"e6a36257", std::nullopt},
    {"7a47e6b3", std::nullopt},
    {"886956f5", std::nullopt},
}};

// A .stackup also numbers its layers, by family.
constexpr long altiumBottomCopper = 0x100FFFF;
constexpr long altiumPlaneFamily = 0x101;

long altiumLayerNumber(const AltiumRecord& record)
{
    const std::string text = record.text({"layerid"});
    long number = 0;
    std::from_chars(text.data(), text.data() + text.size(), number);
    return number;
}

/// Old files give no GUID, and new ones may have one that is not in the list.
AltiumType altiumTypeOf(const AltiumRecord& record)
{
    const std::string id = lowerCase(record.text({"typeid"}));
    for (const AltiumType& type : altiumTypes) {
        if (id.find(type.id) <= 1)
            return type;
    }
    if (!record.text({"copthick", "weight"}).empty())
        return {{}, LayerKind::Conductor};
    if (record.text({"dielheight", "dielconst", "dielectricconstant"}).empty())
        return {{}, std::nullopt};
    const std::string type = record.text({"dieltype"});
    return {{},
            type == "3" ? LayerKind::Mask : LayerKind::Dielectric,
            type == "1"   ? Laminate::Core
            : type == "2" ? Laminate::Prepreg
                          : Laminate::Unstated};
}

void readAltiumMetal(const AltiumRecord& whole, StatedLayer& layer)
{
    // The unit is written "nohm", and means nΩ·m.
    if (const std::string text = lowerCase(whole.text({"copperresistance"})); text.ends_with("nohm")) {
        const double resistivity = statedNumber(text.substr(0, text.size() - 4), "CopperResistance");
        if (resistivity > 0)
            layer.conductivity = 1e9 / resistivity;
    }
    const std::string model = lowerCase(whole.text({"roughnesstype"}));
    const std::string size = whole.text({"roughnessfactorsr"});
    if (model.empty() || model == "noroughness" || size.empty())
        return;
    const double height = statedLength(size, "um", "RoughnessFactorSR");
    const std::string factor = whole.text({"roughnessfactorrf", "roughnessfactor"});
    if (model.starts_with("huray") && !factor.empty()) {
        // The factor is the most by which loss can grow, which in Huray's model is 1 + 1.5 times the surface ratio.
        layer.noduleRadius = height;
        layer.noduleRatio = (statedNumber(factor.substr(0, factor.find('%')), "RoughnessFactorRF") - 1) / 1.5;
    } else {
        layer.roughnessUp = layer.roughnessDown = height;
    }
}

StatedLayer altiumLayer(const AltiumRecord& record, const AltiumType& type, LayerKind kind)
{
    StatedLayer layer = {.name = record.text({"name"}), .kind = kind, .laminate = type.laminate};
    const std::string field = excerpt(layer.name);
    if (const std::string text = record.text({"copthick", "dielheight", "thickness"}); !text.empty())
        layer.thickness = statedLength(text, {}, field);
    if (kind == LayerKind::Finish) {
        layer.material = record.text({"process", "material"});
    } else if (kind == LayerKind::Conductor) {
        layer.plane = type.id == altiumPlaneType || altiumLayerNumber(record) >> 16 == altiumPlaneFamily;
        if (const std::string side = lowerCase(record.text({"copperorientation"})); !side.empty())
            layer.inverted = side == "1" || side == "below";
    } else {
        if (const std::string text = record.text({"dielconst", "dielectricconstant"}); !text.empty())
            layer.permittivity = statedNumber(text, field);
        if (const std::string text = record.text({"losstangent", "diellosstangent"}); !text.empty())
            layer.lossTangent = statedNumber(text, field);
        if (const std::string text = record.text({"frequency", "material.frequency"}); !text.empty())
            layer.frequency = parseQuantity(text, Quantity::Frequency, field);
        layer.material = record.text({"dielmaterial", "material"});
        constexpr std::size_t guidLength = 36; // A library's material is written "GUID:name".
        if (layer.material.find(':') == guidLength)
            layer.material.erase(0, guidLength + 1);
    }
    return layer;
}

struct AltiumSubstack {
    std::string name = {};
    std::vector<const AltiumRecord*> layers = {};

    [[nodiscard]] auto copperCount() const
    {
        return std::ranges::count_if(
            layers, [](const AltiumRecord* record) { return altiumTypeOf(*record).kind == LayerKind::Conductor; });
    }
};

/// A rigid-flex board has several stacks. This takes the one with the most copper layers.
StatedStack altiumStack(const std::vector<AltiumSubstack>& substacks, const AltiumRecord& whole)
{
    StatedStack stack;
    if (substacks.empty())
        return stack;
    const AltiumSubstack& chosen = *std::ranges::max_element(substacks, {}, &AltiumSubstack::copperCount);
    if (std::ranges::any_of(substacks, [&](const AltiumSubstack& other) { return other.layers != chosen.layers; }))
        stack.remarks.push_back(
            translate("core", "The file has several stacks. “%1” was read.").arg(excerpt(chosen.name)));
    for (const AltiumRecord* record : chosen.layers) {
        const AltiumType type = altiumTypeOf(*record);
        if (type.kind) {
            StatedLayer layer = altiumLayer(*record, type, *type.kind);
            if (layer.kind == LayerKind::Conductor)
                readAltiumMetal(whole, layer);
            stack.add(layer);
        } else if (type.id.empty() && !record->text({"thickness"}).empty()) {
            stack.remarks.push_back(translate("core", "“%1” is neither copper nor a dielectric, and is left out.")
                                        .arg(excerpt(record->text({"name"}))));
        }
    }
    return stack;
}

/// The records of a .stackup. The key "LAYER_V8_3NAME" is "name" in record 3 of the family "layer".
struct AltiumFamilies {
    std::map<std::string, std::map<int, AltiumRecord>> families = {};
    AltiumRecord whole = {};

    void add(const std::string& key, const std::string& value)
    {
        constexpr std::string_view mark = "_v8";
        const std::size_t at = key.find(mark);
        if (at == std::string::npos)
            return;
        std::string_view rest = std::string_view(key).substr(at + mark.size());
        int index = 0;
        if (!rest.starts_with('_')) {
            whole.values.emplace(rest, value);
        } else if (const auto [end, error] = std::from_chars(rest.data() + 1, rest.data() + rest.size(), index);
                   error == std::errc()) {
            rest.remove_prefix(static_cast<std::size_t>(end - rest.data()));
            if (rest.starts_with("$lsm$"))
                rest.remove_prefix(5);
            families[key.substr(0, at)][index].values.emplace(rest, value);
        }
    }
};

/// The format has no closing mark, but a cut mostly leaves part of a key, a GUID or a flag.
bool endsMidPair(std::string_view pair)
{
    const std::size_t equals = pair.find('=');
    if (equals == std::string_view::npos)
        return true;
    const std::string value = lowerCase(pair.substr(equals + 1));
    const auto isPartOf = [&](std::string_view word) { return word != value && word.starts_with(value); };
    return (value.starts_with('{') && !value.ends_with('}')) || isPartOf("true") || isPartOf("false");
}

/// A cut between two pairs shows only if the underside of the board is missing.
bool lacksUnderside(const std::map<int, AltiumRecord>& records, const StatedStack& stack)
{
    const auto isBottom = [](const auto& entry) { return altiumLayerNumber(entry.second) == altiumBottomCopper; };
    const auto isNumbered = [](const auto& entry) { return altiumLayerNumber(entry.second) != 0; };
    if (stack.layers.empty() || (std::ranges::any_of(records, isNumbered) && std::ranges::none_of(records, isBottom)))
        return true;
    const StatedLayer& first = stack.layers.front();
    const StatedLayer& last = stack.layers.back();
    const AltiumRecord& lastRecord = records.rbegin()->second;
    const bool barelyBegun = std::ranges::all_of(lastRecord.values, [](const auto& value) {
        return value.first == "name" || value.first == "dieltype" || value.first.ends_with("id");
    });
    if (barelyBegun || lastRecord.text({"name"}) == last.name)
        return last.kind != first.kind || !last.thickness || (first.permittivity && !last.permittivity);
    return false;
}

void addAltiumTarget(const AltiumRecord& profile, StatedStack& stack)
{
    const std::string ohms = profile.text({"impedance"});
    if (ohms.empty())
        return;
    const std::string type = lowerCase(profile.text({"type"}));
    const bool pair = type == "1" || type == "differential";
    if (pair || type == "0" || type == "single")
        stack.targets.push_back(
            {.ohms = parseQuantity(ohms, Quantity::Impedance, translate("core", "Impedance profile").str()),
             .pair = pair});
    else
        stack.remarks.push_back(translate("core", "The coplanar profile “%1” is not among the targets. Add it with "
                                                  "its gap to the ground.")
                                    .arg(excerpt(profile.text({"customname", "name", "autoname", "impedance"}))));
}

} // namespace

StatedStack readAltiumStackup(std::string_view text)
{
    AltiumFamilies records;
    std::string_view last;
    for (std::size_t start = 0; start < text.size();) {
        const std::size_t end = std::min(text.find_first_of("|\n", start), text.size());
        if (const std::string_view pair = trimmed(text.substr(start, end - start)); !pair.empty()) {
            last = pair;
            if (const std::size_t equals = pair.find('='); equals != std::string_view::npos)
                records.add(lowerCase(pair.substr(0, equals)), std::string(trimmed(pair.substr(equals + 1))));
        }
        start = end + 1;
    }
    if (text.ends_with(last) && endsMidPair(last))
        refuseTruncated();

    const std::map<int, AltiumRecord>& layers = records.families["layer"];
    std::map<int, AltiumRecord>& listed = records.families["layersubstack"];
    if (listed.empty())
        listed[0] = {};
    if (listed.size() > mostStatedLayers || layers.size() > 10 * mostStatedLayers)
        refuseTooManyLayers();
    std::vector<AltiumSubstack> substacks;
    for (const auto& [index, substack] : listed) {
        substacks.push_back({.name = substack.text({"name"})});
        const std::string switchedOff = '_' + lowerCase(substack.text({"id"})) + "context";
        for (const auto& [place, layer] : layers) {
            if (layer.text({switchedOff.c_str()}) != "1")
                substacks.back().layers.push_back(&layer);
        }
    }

    StatedStack stack = altiumStack(substacks, records.whole);
    if (lacksUnderside(layers, stack))
        refuseTruncated();
    // Altium goes on after the last layer, so its last number may have lost digits.
    if (layers.rbegin()->second.text({"name"}) == stack.layers.back().name && text.ends_with(last) &&
        lowerCase(last).starts_with("layer_v8") && last.find_last_of("0123456789.,") == last.size() - 1)
        stack.remarks.push_back(
            translate("core", "The file ends inside its last layer, so check that it is not cut short."));
    for (const auto& [index, profile] : records.families["impedanceprofile"])
        addAltiumTarget(profile, stack);
    return stack;
}

StatedStack readAltiumXml(const XmlElement& root)
{
    const auto recordOf = [](const XmlElement& element) {
        AltiumRecord record;
        for (const auto& [key, value] : element.attributes)
            record.values.emplace(lowerCase(key), value);
        return record;
    };
    const std::vector<const XmlElement*> stackups = root.find("Stackup");
    if (stackups.empty())
        return {};

    // By identifier, so that a layer that two stacks share is one record.
    std::map<std::string, AltiumRecord> records;
    std::vector<AltiumSubstack> substacks;
    for (const XmlElement* element : stackups.front()->find("Stack")) {
        substacks.push_back({.name = element->attribute("Name")});
        std::set<std::string> seen;
        for (const XmlElement* layer : element->find("Layer")) {
            if (lowerCase(layer->attribute("IsEnabled")) == "false")
                continue;
            std::string id = lowerCase(layer->attribute("Id"));
            if (id.empty() || !seen.insert(id).second)
                id = std::to_string(records.size());
            AltiumRecord& record = records.emplace(id, recordOf(*layer)).first->second;
            for (const XmlElement* property : layer->find("Property"))
                record.values.emplace(lowerCase(property->attribute("Name")), trimmed(property->text));
            substacks.back().layers.push_back(&record);
        }
    }
    StatedStack stack = altiumStack(substacks, recordOf(*stackups.front()));
    for (const XmlElement* profile : stackups.front()->find("ImpedanceProfile"))
        addAltiumTarget(recordOf(*profile), stack);
    return stack;
}

} // namespace lw
