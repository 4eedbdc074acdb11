#include "formats/free_json.h"

#include "base/input_limits.h"
#include "base/text.h"

#include <algorithm>
#include <utility>

namespace lw {
namespace {

std::string requiredText(const Json& object, const std::string& key, const std::string& field)
{
    return jsonText(requiredMember(object, key, field), childField(field, key));
}

std::vector<Variable> variablesFromJson(const Json& json, const PartReader& reader)
{
    if (!json.is_object())
        checkKeys(json, {}, "variables");
    std::vector<Variable> variables;
    for (const auto& member : json.items()) {
        Variable& variable = variables.emplace_back(Variable{member.key()});
        reader.number(table::numbersOf(variable).front(), member.value(), childField("variables", variable.name));
    }
    return variables;
}

template <typename Part>
void readPartMaterials(Part& part, const Json& json, const std::string& field, const PartReader& reader)
{
    if (json.contains("metal"))
        part.metal = reader.metal(json.at("metal"), childField(field, "metal"));
    if constexpr (requires { part.dielectric; }) {
        if (json.contains("dielectric"))
            part.dielectric = reader.dielectric(json.at("dielectric"), childField(field, "dielectric"));
    }
}

template <typename Part>
Json withPartMaterials(Json object, const Part& part, const std::string& field, const PartWriter& writer)
{
    if (part.metal)
        object["metal"] = writer.metal(*part.metal, childField(field, "metal"));
    if constexpr (requires { part.dielectric; }) {
        if (part.dielectric)
            object["dielectric"] = writer.dielectric(*part.dielectric, childField(field, "dielectric"));
    }
    return object;
}

StackLayer stackLayerFromJson(const Json& json, const std::string& field, const PartReader& reader)
{
    StackLayer layer{.metal = Metal()};
    checkKeys(json, keysOf(table::numbersOf(layer), {"name", "metal", "dielectric", "inverted"}), field);
    layer = {.name = requiredText(json, "name", field)};
    readPartMaterials(layer, json, field, reader);
    // Without a metal the undercut is a number of the layer only while it is not zero.
    if (json.contains("undercut"))
        layer.undercut = 1;
    reader.numbers(table::numbersOf(layer), json, field);
    layer.inverted = json.contains("inverted") && jsonFlag(json.at("inverted"), childField(field, "inverted"));
    return layer;
}

Trace traceFromJson(const Json& json, const std::string& field, const PartReader& reader)
{
    Trace trace;
    checkKeys(json, keysOf(table::numbersOf(trace), {"layer", "net", "metal"}), field);
    trace.layer = requiredText(json, "layer", field);
    trace.net = requiredText(json, "net", field);
    reader.numbers(table::numbersOf(trace), json, field);
    readPartMaterials(trace, json, field, reader);
    return trace;
}

Point cornerFromJson(const Json& json, const std::string& field, const PartReader& reader)
{
    if (!json.is_array() || json.size() != 2)
        throw InputError(field,
                         translate("core", "A corner is a list of two lengths, such as [\"10 um\", \"-5 um\"]."));
    Point corner;
    const table::Numbers numbers = table::numbersOf(corner);
    for (std::size_t i = 0; i < 2; ++i)
        reader.number(numbers[i], json[i], childField(field, numbers[i].row->name));
    return corner;
}

Shape shapeFromJson(const Json& json, const std::string& field, const PartReader& reader)
{
    Shape shape;
    const std::vector<std::string> ofCircle = keysOf(table::numbersOf(shape));
    checkKeys(json, keysOf(table::numbersOf(shape), {"net", "metal", "dielectric", "points"}), field);
    const bool polygon = json.contains("points");
    if (polygon ? std::ranges::any_of(ofCircle, [&](const std::string& key) { return json.contains(key); })
                : !json.contains("diameter"))
        throw InputError(
            field,
            translate(
                "core",
                "A shape is either a polygon, with \"points\", or a circle, with \"x\", \"y\" and \"diameter\"."));
    shape.points =
        listFromJson(json, field, "points", limits::corners, [&](const Json& item, const std::string& itemField) {
            return cornerFromJson(item, itemField, reader);
        });
    if (polygon && shape.points.size() < 3)
        throw InputError(childField(field, "points"), translate("core", "A polygon needs at least three corners."));
    reader.numbers(table::numbersOf(shape), json, field);
    readPartMaterials(shape, json, field, reader);
    if (shape.metal || json.contains("net"))
        shape.net = requiredText(json, "net", field);
    return shape;
}

Via viaFromJson(const Json& json, const std::string& field, const PartReader& reader)
{
    Via via;
    checkKeys(json, keysOf(table::numbersOf(via)), field);
    reader.numbers(table::numbersOf(via), json, field);
    return via;
}

Json shapeToJson(Shape shape, const std::string& field, const PartWriter& writer)
{
    Json object =
        writer.numbers(table::numbersOf(shape), field, shape.net.empty() ? Json::object() : Json{{"net", shape.net}});
    addListToJson(object, field, "points", shape.points, [&](Point corner, const std::string& cornerField) {
        Json pair = Json::array();
        for (const table::Number& number : table::numbersOf(corner))
            pair.push_back(writer.number(number, childField(cornerField, number.row->name)));
        return pair;
    });
    return withPartMaterials(std::move(object), shape, field, writer);
}

} // namespace

FreeSection freeSectionFromJson(const Json& json, const PartReader& reader)
{
    const auto list = [&](const std::string& key, std::size_t limit, auto read) {
        return listFromJson(json, "", key, limit,
                            [&](const Json& item, const std::string& field) { return read(item, field, reader); });
    };
    FreeSection section;
    if (json.contains("variables"))
        section.variables = variablesFromJson(json.at("variables"), reader);
    section.stack = list("stack", limits::stackLayers, stackLayerFromJson);
    section.traces = list("traces", limits::traces, traceFromJson);
    section.shapes = list("shapes", limits::shapes, shapeFromJson);
    section.vias = list("vias", limits::vias, viaFromJson);
    if (json.contains("bottom_cover"))
        section.bottomCover = reader.coat(json.at("bottom_cover"), "bottom_cover");
    if (json.contains("drive") && json.at("drive").is_string())
        section.drive = {jsonText(json.at("drive"), "drive")};
    else
        section.drive = listFromJson(json, "", "drive", 2, jsonText);
    return section;
}

void addFreeSectionToJson(Json& json, const FreeSection& section, const PartWriter& writer)
{
    for (Variable variable : section.variables)
        json["variables"][variable.name] =
            writer.number(table::numbersOf(variable).front(), childField("variables", variable.name));
    // Even an empty stack is written, since it marks the file as a free section.
    json["stack"] = Json::array();
    addListToJson(json, "", "stack", section.stack, [&](StackLayer layer, const std::string& field) {
        Json object = writer.numbers(table::numbersOf(layer), field, {{"name", layer.name}});
        if (layer.inverted)
            object["inverted"] = true;
        return withPartMaterials(std::move(object), layer, field, writer);
    });
    addListToJson(json, "", "traces", section.traces, [&](Trace trace, const std::string& field) {
        return withPartMaterials(
            writer.numbers(table::numbersOf(trace), field, {{"layer", trace.layer}, {"net", trace.net}}), trace, field,
            writer);
    });
    addListToJson(json, "", "shapes", section.shapes,
                  [&](const Shape& shape, const std::string& field) { return shapeToJson(shape, field, writer); });
    addListToJson(json, "", "vias", section.vias,
                  [&](Via via, const std::string& field) { return writer.numbers(table::numbersOf(via), field); });
    if (section.bottomCover)
        json["bottom_cover"] = writer.coat(*section.bottomCover, "bottom_cover");
    if (!section.drive.empty())
        json["drive"] = section.drive;
}

} // namespace lw
