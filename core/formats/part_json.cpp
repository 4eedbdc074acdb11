#include "formats/part_json.h"

#include "base/input_limits.h"
#include "base/text.h"
#include "formats/words.h"
#include "model/formulas.h"
#include "model/metals.h"

namespace lw {
namespace {

/// The key whose value is to be looked up in the library, if any. A saved material has a name and its numbers: the
/// library must then play no part, or the results would follow it.
const char* libraryKeyOf(const Json& object, const char* mainNumber)
{
    if (object.contains("material"))
        return "material";
    return object.contains("name") && !object.contains(mainNumber) ? "name" : nullptr;
}

template <typename Material>
Material startingMaterial(const Json& object, const std::string& field, const char* mainNumber,
                          const MaterialLibrary& library,
                          Material (MaterialLibrary::*lookUp)(std::string_view, std::string_view) const)
{
    Material material;
    const char* key = libraryKeyOf(object, mainNumber);
    if (key != nullptr)
        material = (library.*lookUp)(jsonText(object.at(key), childField(field, key)), childField(field, key));
    if (object.contains("name") && (key == nullptr || object.contains("material")))
        material.name = jsonText(object.at("name"), childField(field, "name"));
    return material;
}

Json namedObject(const std::string& name)
{
    return name.empty() ? Json::object() : Json{{"name", name}};
}

} // namespace

std::vector<std::string> keysOf(const table::Numbers& numbers, std::vector<std::string> others)
{
    others.reserve(others.size() + numbers.size());
    for (const table::Number& number : numbers)
        others.emplace_back(number.row->name);
    return others;
}

RoughnessModel roughnessModelNamed(std::string_view name, const std::string& field)
{
    const std::string word = matchingForm(name);
    if (word != "hammerstad" && word != "gradient")
        throw InputError(
            field, translate("core", "\"%1\" is not a roughness model. There are \"hammerstad\" and \"gradient\".")
                       .arg(excerpt(name)));
    return word == "gradient" ? RoughnessModel::Gradient : RoughnessModel::Hammerstad;
}

void PartReader::number(const table::Number& number, const Json& json, const std::string& field) const
{
    if (m_formulas != nullptr && json.is_string() &&
        isFormula(json.get_ref<const std::string&>(), number.row->quantity)) {
        (*m_formulas)[field] = trimmed(json.get_ref<const std::string&>());
        // Any value will do until the formula is worked out, but zero may mean that the number is absent.
        number.set(1);
        return;
    }
    const double value = jsonQuantity(json, number.row->quantity, field);
    if (value == 0 && number.row->refusesZero())
        throw InputError(field, translate("core", "This must be above zero. To do without it, leave the key out."));
    number.set(value);
    if (m_formulas != nullptr)
        m_formulas->erase(field);
}

void PartReader::numbers(const table::Numbers& all, const Json& object, const std::string& field, bool complete) const
{
    for (const table::Number& each : all) {
        const std::string key(each.row->name);
        if (object.contains(key) || (complete && each.row->isNeeded()))
            number(each, requiredMember(object, key, field), childField(field, key));
    }
}

Metal PartReader::baseMetal(const Json& object, const std::string& field) const
{
    Metal base = startingMaterial(object, field, "conductivity", m_library, &MaterialLibrary::metal);
    if (libraryKeyOf(object, "conductivity") == nullptr) {
        base.conductivity = 0;
        if (!object.contains("penetration_depth"))
            requiredMember(object, "conductivity", field);
    }
    return base;
}

Dielectric PartReader::baseDielectric(const Json& object, const std::string& field) const
{
    if (libraryKeyOf(object, "permittivity") == nullptr)
        requiredMember(object, "permittivity", field);
    return startingMaterial(object, field, "permittivity", m_library, &MaterialLibrary::dielectric);
}

Metal PartReader::metal(const Json& json, const std::string& field) const
{
    if (json.is_string())
        return m_library.metal(jsonText(json, field), field);
    Metal result;
    checkKeys(json, keysOf(table::numbersOf(result), {"name", "material", "roughness_model", "plating"}), field);
    result = baseMetal(json, field);
    numbers(table::numbersOf(result), json, field, false);
    if (json.contains("roughness_model")) {
        const std::string modelField = childField(field, "roughness_model");
        result.roughnessModel = roughnessModelNamed(jsonText(json.at("roughness_model"), modelField), modelField);
    }
    if (json.contains("plating"))
        result.plating = plating(json, field);
    return result;
}

std::vector<Plating> PartReader::plating(const Json& object, const std::string& field) const
{
    if (object.at("plating").is_string())
        return m_library.finish(object.at("plating").get<std::string>(), childField(field, "plating")).plating;
    return listFromJson(object, field, "plating", limits::platingLayers,
                        [&](const Json& item, const std::string& itemField) { return platingLayer(item, itemField); });
}

Plating PartReader::platingLayer(const Json& json, const std::string& field) const
{
    Plating result;
    checkKeys(json, keysOf(table::numbersOf(result), {"name", "material"}), field);
    requiredMember(json, "thickness", field);
    result = platingOf(baseMetal(json, field), 0);
    numbers(table::numbersOf(result), json, field, false);
    return result;
}

Dielectric PartReader::dielectric(const Json& json, const std::string& field) const
{
    if (json.is_string())
        return m_library.dielectric(jsonText(json, field), field);
    Dielectric result;
    checkKeys(json, keysOf(table::numbersOf(result), {"name", "material"}), field);
    result = baseDielectric(json, field);
    numbers(table::numbersOf(result), json, field, false);
    return result;
}

Layer PartReader::layerWith(table::Numbers (*numbersOf)(Layer&), const Json& json, const std::string& field) const
{
    Layer result;
    if (!json.is_string())
        checkKeys(json, keysOf(numbersOf(result), {"name", "material"}), field);
    requiredMember(json, "thickness", field);
    result.material = baseDielectric(json, field);
    numbers(numbersOf(result), json, field, false);
    return result;
}

Layer PartReader::layer(const Json& json, const std::string& field) const
{
    return layerWith(table::numbersOf, json, field);
}

Layer PartReader::coat(const Json& json, const std::string& field) const
{
    return layerWith(table::numbersOfCoat, json, field);
}

const std::string* PartWriter::formulaAt(const std::string& field) const
{
    return m_formulas != nullptr && m_formulas->contains(field) ? &m_formulas->at(field) : nullptr;
}

Json PartWriter::number(const table::Number& number, const std::string& field) const
{
    needFormat(number.row->format);
    const std::string* formula = formulaAt(field);
    return formula != nullptr ? Json(*formula) : quantityToJson(number.get(), number.row->quantity);
}

Json PartWriter::numbers(const table::Numbers& all, const std::string& field, Json object) const
{
    for (const table::Number& each : all) {
        const std::string key(each.row->name);
        const std::string full = childField(field, key);
        if (each.isGiven() || each.row->alwaysWritten || formulaAt(full) != nullptr)
            object[key] = number(each, full);
        else
            needFormat(each.row->formatWithout);
    }
    return object;
}

Json PartWriter::metal(Metal material, const std::string& field) const
{
    Json object = numbers(table::numbersOf(material), field, namedObject(material.name));
    if (material.roughnessModel == RoughnessModel::Gradient) {
        object["roughness_model"] = "gradient";
        needFormat(2);
    }
    addListToJson(object, field, "plating", material.plating, [&](Plating item, const std::string& itemField) {
        return numbers(table::numbersOf(item), itemField, namedObject(item.name));
    });
    return object;
}

Json PartWriter::dielectric(Dielectric material, const std::string& field) const
{
    return numbers(table::numbersOf(material), field, namedObject(material.name));
}

Json PartWriter::layer(Layer flat, const std::string& field) const
{
    return numbers(table::numbersOf(flat), field, namedObject(flat.material.name));
}

Json PartWriter::coat(Layer conformal, const std::string& field) const
{
    return numbers(table::numbersOfCoat(conformal), field, namedObject(conformal.material.name));
}

} // namespace lw
