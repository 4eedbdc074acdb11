#pragma once

// Internal to core/formats: the numbers and materials that designs are made of, as JSON.
// A `field` is the part's key in the design: "stack.0.metal".

#include "base/error.h"
#include "formats/json.h"
#include "formats/material_library.h"
#include "model/faults.h"
#include "model/parameter_table.h"

#include <algorithm>
#include <map>
#include <string>
#include <type_traits>
#include <vector>

namespace lw {

using Formulas = std::map<std::string, std::string>;

/// The keys of `numbers`, after `others`.
std::vector<std::string> keysOf(const table::Numbers& numbers, std::vector<std::string> others = {});

RoughnessModel roughnessModelNamed(std::string_view name, const std::string& field);

/// Nothing that it reads is validated.
class PartReader {
public:
    /// With `formulas`, any length may be arithmetic. It is put there, to be worked out later.
    explicit PartReader(const MaterialLibrary& library, Formulas* formulas = nullptr)
        : m_library(library), m_formulas(formulas)
    {
    }

    /// Refuses a zero that the design would take to mean "absent".
    void number(const table::Number& number, const Json& json, const std::string& field) const;
    /// With `complete`, the object must hold every number that is needed.
    void numbers(const table::Numbers& all, const Json& object, const std::string& field, bool complete = true) const;

    /// A material is its library name, or an object.
    [[nodiscard]] Metal metal(const Json& json, const std::string& field) const;
    [[nodiscard]] Dielectric dielectric(const Json& json, const std::string& field) const;
    [[nodiscard]] Layer layer(const Json& json, const std::string& field) const;
    [[nodiscard]] Layer coat(const Json& json, const std::string& field) const;
    /// The object's "plating": a list, or the name of a finish.
    [[nodiscard]] std::vector<Plating> plating(const Json& object, const std::string& field) const;

private:
    [[nodiscard]] Plating platingLayer(const Json& json, const std::string& field) const;
    [[nodiscard]] Layer layerWith(table::Numbers (*numbersOf)(Layer&), const Json& json,
                                  const std::string& field) const;
    /// What the object's numbers start from: the library's material if it calls on one. It has the object's name.
    [[nodiscard]] Metal baseMetal(const Json& object, const std::string& field) const;
    [[nodiscard]] Dielectric baseDielectric(const Json& object, const std::string& field) const;

    const MaterialLibrary& m_library;
    Formulas* m_formulas;
};

/// Writes every number, so that the library plays no part when it is read back.
class PartWriter {
public:
    explicit PartWriter(const Formulas* formulas = nullptr) : m_formulas(formulas) {}

    [[nodiscard]] Json number(const table::Number& number, const std::string& field) const;
    /// Adds those that are given to `object`.
    [[nodiscard]] Json numbers(const table::Numbers& all, const std::string& field, Json object = Json::object()) const;

    [[nodiscard]] Json metal(Metal material, const std::string& field) const;
    [[nodiscard]] Json dielectric(Dielectric material, const std::string& field) const;
    [[nodiscard]] Json layer(Layer flat, const std::string& field) const;
    [[nodiscard]] Json coat(Layer conformal, const std::string& field) const;

    /// The oldest format of the design file that holds all that it has written.
    [[nodiscard]] int format() const { return m_format; }
    void needFormat(int format) const { m_format = std::max(m_format, format); }

private:
    [[nodiscard]] const std::string* formulaAt(const std::string& field) const;

    const Formulas* m_formulas;
    mutable int m_format = 1;
};

/// The list under `key` of the object at `field`, if it has one. `read` takes an item and its field.
template <typename Read>
auto listFromJson(const Json& object, const std::string& field, const std::string& key, std::size_t limit,
                  const Read& read)
{
    std::vector<std::invoke_result_t<Read, const Json&, const std::string&>> items;
    if (!object.contains(key))
        return items;
    const std::string listField = childField(field, key);
    const Json& list = jsonList(object.at(key), listField);
    if (const Fault fault = countFault(listField, list.size(), limit))
        throw InputError(*fault);
    items.reserve(list.size());
    for (const Json& item : list)
        items.push_back(read(item, childField(listField, std::to_string(items.size()))));
    return items;
}

/// An empty list is left out. `write` takes an item and its field.
template <typename Item, typename Write>
void addListToJson(Json& object, const std::string& field, const std::string& key, const std::vector<Item>& items,
                   const Write& write)
{
    for (std::size_t i = 0; i < items.size(); ++i)
        object[key].push_back(write(items[i], childField(childField(field, key), std::to_string(i))));
}

} // namespace lw
