#include "formats/design_json.h"

#include "base/error.h"
#include "base/input_limits.h"
#include "base/text.h"
#include "formats/design_format.h"
#include "formats/part_json.h"
#include "formats/section_json.h"
#include "formats/words.h"
#include "model/formulas.h"
#include "presets/line_dimensions.h"
#include "presets/line_type.h"

#include <algorithm>
#include <iterator>

namespace lw {
namespace {

std::vector<std::string> lineKeysOf(const LineType& type)
{
    Line line{.type = &type};
    return keysOf(numbersOf(line), {"type"});
}

Line readLineObject(const Json& json, const PartReader& reader)
{
    if (!json.is_object() || !json.contains("type")) {
        // "type" may be misspelt, which says more than that it is missing.
        std::vector<std::string> ofAnyType;
        for (const LineType& type : lineTypes())
            std::ranges::copy(lineKeysOf(type), std::back_inserter(ofAnyType));
        checkKeys(json, ofAnyType, "line");
    }
    const LineType& type = lineTypeNamed(jsonText(requiredMember(json, "type", "line"), "line.type"));
    const std::vector<std::string> keys = lineKeysOf(type);
    for (const LineType& other : lineTypes()) {
        for (const std::string& key : lineKeysOf(other)) {
            if (json.contains(key) && std::ranges::find(keys, key) == keys.end())
                throw InputError(
                    childField("line", key),
                    translate("core", "The type %1 does not take this key. The nearest valid key is \"%2\".")
                        .arg(type.name)
                        .arg(nearestName(key, keys)));
        }
    }
    checkKeys(json, keys, "line");
    if (json.contains("top_width") && json.contains("undercut"))
        throw slopeGivenTwice();
    Line line{.type = &type};
    reader.numbers(numbersOf(line), json, "line");
    return line;
}

FrequencyRange readBandObject(const Json& json)
{
    checkKeys(json, std::vector<std::string>{"start", "stop", "points"}, "frequencies");
    FrequencyRange band;
    if (json.contains("start"))
        band.start = jsonQuantity(json.at("start"), Quantity::Frequency, "frequencies.start");
    if (json.contains("stop"))
        band.stop = jsonQuantity(json.at("stop"), Quantity::Frequency, "frequencies.stop");
    if (json.contains("points"))
        band.points = jsonInteger(json.at("points"), 1, limits::frequencyPoints, "frequencies.points");
    return band;
}

/// A file with no "line" is a free section, unless its other keys show that it has only lost it.
bool describesFreeSection(const Json& json)
{
    return !json.contains("line") && (json.contains("stack") || json.contains("traces") || json.contains("shapes"));
}

void checkDesignKeys(const Json& json, bool free)
{
    const std::vector<std::string> ofLine{"line", "metal", "return_metal", "substrate", "layers_below", "layers_above"};
    const std::vector<std::string> ofFree{"variables", "stack",        "traces", "shapes",
                                          "vias",      "bottom_cover", "drive",  "coated_layer"};
    // Those from "pins" on belong to the document around the design.
    std::vector<std::string> keys{"format", "cover",   "overcoats", "backing",    "dispersion", "frequencies",
                                  "pins",   "studies", "target",    "technology", "view",       "measurement"};
    keys.insert(keys.end(), ofLine.begin(), ofLine.end());
    keys.insert(keys.end(), ofFree.begin(), ofFree.end());
    checkKeys(json, keys, "");
    if (!free)
        requiredMember(json, "line", "");
    for (const std::string& key : free ? ofLine : ofFree) {
        if (json.contains(key))
            throw InputError(
                key,
                free
                    ? translate(
                          "core",
                          "This key belongs to a line. A free section gives its materials in \"stack\" and \"shapes\".")
                    : translate("core", "This key belongs to a free section, which has no \"line\"."));
    }
}

Design lineFromJson(const Json& json, const PartReader& reader)
{
    LineDesign design;
    design.line = readLineObject(json.at("line"), reader);
    design.metal = reader.metal(requiredMember(json, "metal", ""), "metal");
    if (json.contains("return_metal"))
        design.returnMetal = reader.metal(json.at("return_metal"), "return_metal");
    design.substrate = reader.dielectric(requiredMember(json, "substrate", ""), "substrate");
    const auto layer = [&](const Json& item, const std::string& field) { return reader.layer(item, field); };
    design.layersBelow = listFromJson(json, "", "layers_below", limits::layers, layer);
    design.layersAbove = listFromJson(json, "", "layers_above", limits::layers, layer);
    return design;
}

} // namespace

void setDispersion(Design& design, const Json& json)
{
    const std::string word = json.is_string() ? matchingForm(json.get<std::string>()) : "";
    if (!json.is_boolean() && word != "formulas" && word != "fullwave")
        throw InputError("dispersion", translate("core", "This must be true or false, \"formulas\" or \"full-wave\"."));
    design.correction = word == "fullwave" ? Correction::FullWave
                        : json == false    ? Correction::None
                                           : Correction::Formulas;
}

Metal metalFromJson(const Json& json, const std::string& field, const MaterialLibrary& library)
{
    return PartReader(library).metal(json, field);
}

Dielectric dielectricFromJson(const Json& json, const std::string& field, const MaterialLibrary& library)
{
    return PartReader(library).dielectric(json, field);
}

Json materialToJson(const Metal& metal)
{
    return PartWriter().metal(metal, "metal");
}

Json materialToJson(const Dielectric& dielectric)
{
    return PartWriter().dielectric(dielectric, "substrate");
}

Design designFromJson(const Json& json, const MaterialLibrary& library)
{
    const bool free = describesFreeSection(json);
    checkDesignKeys(json, free);

    Formulas formulas;
    const PartReader reader(library, free ? &formulas : nullptr);
    Design design = free ? partsFromJson(json, reader) : lineFromJson(json, reader);
    if (json.contains("cover"))
        design.cover = reader.coat(json.at("cover"), "cover");
    design.overcoats =
        listFromJson(json, "", "overcoats", limits::overcoats,
                     [&](const Json& item, const std::string& field) { return reader.coat(item, field); });
    if (json.contains("backing"))
        design.backing = reader.dielectric(json.at("backing"), "backing");
    if (json.contains("dispersion"))
        setDispersion(design, json.at("dispersion"));
    if (json.contains("frequencies"))
        design.frequencies = readBandObject(json.at("frequencies"));
    design.formulas = std::move(formulas);
    updateParts(design);
    return design;
}

Json designToJson(const Design& design)
{
    const PartWriter writer(&design.formulas);
    Json json = {{"format", 1}};
    std::optional<LineDesign> line = lineOf(design);
    if (line) {
        json["line"] = writer.numbers(numbersOf(line->line), "line", {{"type", std::string(line->line.type->name)}});
        writer.needFormat(line->line.type->format);
        json["metal"] = writer.metal(line->metal, "metal");
        if (line->returnMetal)
            json["return_metal"] = writer.metal(*line->returnMetal, "return_metal");
        json["substrate"] = writer.dielectric(line->substrate, "substrate");
    } else {
        addPartsToJson(json, design, writer);
    }
    if (design.cover)
        json["cover"] = writer.coat(*design.cover, "cover");
    addListToJson(json, "", "overcoats", design.overcoats,
                  [&](const Layer& coat, const std::string& field) { return writer.coat(coat, field); });
    if (line) {
        const auto layer = [&](const Layer& item, const std::string& field) { return writer.layer(item, field); };
        addListToJson(json, "", "layers_below", line->layersBelow, layer);
        addListToJson(json, "", "layers_above", line->layersAbove, layer);
    }
    if (design.backing)
        json["backing"] = writer.dielectric(*design.backing, "backing");
    // Format 1 knows the formulas as true alone.
    if (design.correction != Correction::None)
        json["dispersion"] = design.correction == Correction::FullWave ? Json("full-wave") : Json(true);
    if (!design.overcoats.empty() || design.backing || design.correction == Correction::FullWave)
        writer.needFormat(2);
    json["frequencies"] = {{"start", quantityToJson(design.frequencies.start, Quantity::Frequency)},
                           {"stop", quantityToJson(design.frequencies.stop, Quantity::Frequency)},
                           {"points", design.frequencies.points}};
    needFormat(json, writer.format());
    return json;
}

} // namespace lw
