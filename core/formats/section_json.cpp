#include "formats/section_json.h"

#include "base/input_limits.h"
#include "base/text.h"

#include <algorithm>
#include <array>
#include <utility>

namespace lw {
namespace {

std::string requiredText(const Json& object, const std::string& key, const std::string& field)
{
    return jsonText(requiredMember(object, key, field), childField(field, key));
}

bool isAngle(const Json& value)
{
    if (!value.is_string())
        return false;
    const std::string text = lowerCase(trimmed(value.get_ref<const std::string&>()));
    const auto endsIn = [&](std::string_view unit) { return text.ends_with(unit); };
    const bool startsAsNumber =
        text.find_first_of("0123456789.,+-") == 0 && text.find_first_of("*/()") == std::string::npos;
    return startsAsNumber &&
           std::ranges::any_of(std::array{"deg", "degree", "degrees", "°", "rad", "radian", "radians"}, endsIn);
}

std::vector<Variable> variablesFromJson(const Json& json, const PartReader& reader)
{
    if (!json.is_object())
        checkKeys(json, {}, "variables");
    std::vector<Variable> variables;
    for (const auto& member : json.items()) {
        Variable& variable = variables.emplace_back(Variable{.name = member.key(), .isAngle = isAngle(member.value())});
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
    checkKeys(json, keysOf(table::numbersOf(layer), {"name", "metal", "dielectric", "inverted", "fills"}), field);
    layer = {.name = requiredText(json, "name", field)};
    readPartMaterials(layer, json, field, reader);
    // Without a metal the undercut is a number of the layer only while it is not zero.
    if (json.contains("undercut"))
        layer.undercut = 1;
    reader.numbers(table::numbersOf(layer), json, field);
    layer.fills =
        listFromJson(json, field, "fills", limits::layers,
                     [&](const Json& item, const std::string& itemField) { return reader.layer(item, itemField); });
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

bool usesAngles(std::string formula)
{
    std::erase(formula, ' ');
    const auto calls = [&](const char* function) { return formula.find(function) != std::string::npos; };
    return calls("sin(") || calls("cos(") || calls("tan(");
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

Design partsFromJson(const Json& json, const PartReader& reader)
{
    const auto list = [&](const std::string& key, std::size_t limit, auto read) {
        return listFromJson(json, "", key, limit,
                            [&](const Json& item, const std::string& field) { return read(item, field, reader); });
    };
    Design design;
    if (json.contains("variables"))
        design.variables = variablesFromJson(json.at("variables"), reader);
    design.stack = list("stack", limits::stackLayers, stackLayerFromJson);
    design.traces = list("traces", limits::traces, traceFromJson);
    design.shapes = list("shapes", limits::shapes, shapeFromJson);
    design.vias = list("vias", limits::vias, viaFromJson);
    if (json.contains("coated_layer"))
        design.coatedLayer = jsonText(json.at("coated_layer"), "coated_layer");
    if (json.contains("bottom_cover"))
        design.bottomCover = reader.coat(json.at("bottom_cover"), "bottom_cover");
    if (json.contains("drive") && json.at("drive").is_string())
        design.drive = {jsonText(json.at("drive"), "drive")};
    else
        design.drive = listFromJson(json, "", "drive", 2, jsonText);
    return design;
}

void addPartsToJson(Json& json, const Design& design, const PartWriter& writer)
{
    writer.needFormat(2);
    for (const auto& [key, formula] : design.formulas)
        writer.needFormat(usesAngles(formula) ? 3 : 2);
    for (Variable variable : design.variables)
        json["variables"][variable.name] =
            writer.number(table::numbersOf(variable).front(), childField("variables", variable.name));
    // Even an empty stack is written, since it marks the file as a free section.
    json["stack"] = Json::array();
    addListToJson(json, "", "stack", design.stack, [&](StackLayer layer, const std::string& field) {
        Json object = writer.numbers(table::numbersOf(layer), field, {{"name", layer.name}});
        if (layer.inverted)
            object["inverted"] = true;
        addListToJson(object, field, "fills", layer.fills, [&](const Layer& fill, const std::string& fillField) {
            writer.needFormat(3);
            return writer.layer(fill, fillField);
        });
        return withPartMaterials(std::move(object), layer, field, writer);
    });
    addListToJson(json, "", "traces", design.traces, [&](Trace trace, const std::string& field) {
        return withPartMaterials(
            writer.numbers(table::numbersOf(trace), field, {{"layer", trace.layer}, {"net", trace.net}}), trace, field,
            writer);
    });
    addListToJson(json, "", "shapes", design.shapes,
                  [&](const Shape& shape, const std::string& field) { return shapeToJson(shape, field, writer); });
    addListToJson(json, "", "vias", design.vias,
                  [&](Via via, const std::string& field) { return writer.numbers(table::numbersOf(via), field); });
    if (!design.coatedLayer.empty()) {
        writer.needFormat(3);
        json["coated_layer"] = design.coatedLayer;
    }
    if (design.bottomCover)
        json["bottom_cover"] = writer.coat(*design.bottomCover, "bottom_cover");
    if (!design.drive.empty())
        json["drive"] = design.drive;
}

} // namespace lw
