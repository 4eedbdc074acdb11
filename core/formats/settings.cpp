#include "formats/design_file.h"

#include "base/input_limits.h"
#include "base/names.h"
#include "base/text.h"
#include "formats/design_json.h"
#include "formats/part_json.h"
#include "formats/words.h"
#include "model/formulas.h"
#include "model/metals.h"
#include "model/part_labels.h"
#include "presets/line_type.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace lw {
namespace {

/// A new part has no default thickness or material: the settings must give both.
constexpr double unsetNumber = std::numeric_limits<double>::quiet_NaN();

Layer unfinishedLayer()
{
    return {.thickness = unsetNumber, .material = {.permittivity = unsetNumber}};
}

/// Applies one KEY=VALUE. Each step says whether it has dealt with the setting.
class Setting {
public:
    Setting(Design& design, std::string_view text, const MaterialLibrary& library)
        : m_design(design), m_library(library)
    {
        const std::size_t equals = text.find('=');
        m_written = trimmed(text.substr(0, equals));
        if (equals == std::string_view::npos || m_written.empty())
            throw InputError(
                "--set",
                translate("core", "\"%1\" is not of the form KEY=VALUE, as in line.gap=21um.").arg(excerpt(text)));
        m_value = trimmed(text.substr(equals + 1));
        const bool isPath = m_written.find_first_of(".[") != std::string::npos;
        const bool isVariable = std::ranges::count(design.variables, m_written, &Variable::name) > 0;
        m_key = isPath || isVariable ? table::canonicalKey(design, m_written) : lowerCase(m_written);
    }

    void apply()
    {
        if (m_key == "line.type" || m_key == "type")
            setType();
        else if (m_key == "dispersion")
            setDispersion(m_design, flagOrWord());
        else if (isWithin("frequencies"))
            setBand();
        else if (addOrRemoveParts() || setMaterial())
            dropUntrueFormulas(m_design);
        else if (m_design.preset || !setName())
            setNumber();
        updateParts(m_design);
    }

private:
    [[nodiscard]] bool isNone() const { return matchingForm(m_value) == "none"; }

    [[nodiscard]] bool isWithin(const std::string& part) const
    {
        return m_key == part || m_key.starts_with(part + '.');
    }

    [[nodiscard]] bool namesMaterialOf(const std::string& part) const
    {
        return m_key == part || m_key == part + ".material" || m_key == part + ".name";
    }

    [[nodiscard]] Json flagOrWord() const
    {
        const std::string word = matchingForm(m_value);
        if (word == "true" || word == "yes" || word == "on" || word == "1")
            return true;
        if (word == "false" || word == "no" || word == "off" || word == "0")
            return false;
        return m_value;
    }

    void setType()
    {
        const std::optional<LineDesign> line = lineOf(m_design);
        if (!line)
            throw InputError("line.type", translate("core", "A free section has no line type."));
        m_design = withLineType(*line, lineTypeNamed(m_value));
    }

    void setBand()
    {
        FrequencyRange& band = m_design.frequencies;
        checkKeys({{m_key, m_value}},
                  std::vector<std::string>{"frequencies.start", "frequencies.stop", "frequencies.points"}, "");
        if (m_key.ends_with("points"))
            band.points = jsonInteger(m_value, 1, limits::frequencyPoints, m_key);
        else
            (m_key.ends_with("start") ? band.start : band.stop) = parseQuantity(m_value, Quantity::Frequency, m_key);
    }

    /// Makes the part that the key lies in if it is absent, or removes the one that it names.
    bool addOrRemoveParts()
    {
        if (addOrRemove("cover", m_design.cover, unfinishedLayer()) ||
            addOrRemove("backing", m_design.backing, unfinishedLayer().material) ||
            addOrRemove("overcoats", m_design.overcoats, unfinishedLayer(), limits::overcoats))
            return true;
        std::optional<LineDesign> line = lineOf(m_design);
        if (!line)
            return addOrRemove("bottom_cover", m_design.bottomCover, unfinishedLayer());
        const bool removed = addOrRemove("return_metal", line->returnMetal, line->metal) ||
                             addOrRemove("layers_below", line->layersBelow, unfinishedLayer(), limits::layers) ||
                             addOrRemove("layers_above", line->layersAbove, unfinishedLayer(), limits::layers);
        m_design = *line;
        return removed;
    }

    template <typename Part>
    bool addOrRemove(const std::string& key, std::optional<Part>& part, const Part& fresh)
    {
        const bool removes = m_key == key && isNone();
        if (removes) {
            part.reset();
            dropFormulas(key);
        } else if (isWithin(key) && !part) {
            part = fresh;
        }
        return removes;
    }

    template <typename Part>
    bool addOrRemove(const std::string& list, std::vector<Part>& parts, const Part& fresh, std::size_t limit)
    {
        if (!isWithin(list))
            return false;
        if (m_key == list && isNone()) {
            parts.clear();
            dropFormulas(list);
            return true;
        }
        for (std::size_t index = 0; index <= parts.size() && index < limit; ++index) {
            if (!isWithin(itemKey(list, index)))
                continue;
            if (index == parts.size())
                parts.push_back(fresh);
            if (m_key != itemKey(list, index) || !isNone())
                return false;
            parts.erase(parts.begin() + static_cast<std::ptrdiff_t>(index));
            removeItemFormulas(m_design, list, index);
            return true;
        }
        throw InputError(excerpt(m_key),
                         translate("core", "There is no such layer. Layers are numbered from 0, without gaps, "
                                           "up to a limit of %1 layers, as in %2.0.thickness.")
                             .arg(std::to_string(limit))
                             .arg(list));
    }

    void dropFormulas(const std::string& part)
    {
        std::erase_if(m_design.formulas, [&](const auto& formula) { return formula.first.starts_with(part + '.'); });
    }

    bool setMaterial()
    {
        bool done = false;
        table::visit(m_design,
                     {.metal = [&](const std::string& key, Metal& metal) { done = done || setMetal(key, metal); },
                      .dielectric =
                          [&](const std::string& key, Dielectric& material) {
                              if (!namesMaterialOf(key))
                                  return;
                              material = m_library.dielectric(m_value, m_key);
                              done = true;
                          }});
        return done;
    }

    bool setMetal(const std::string& key, Metal& metal)
    {
        if (namesMaterialOf(key))
            metal = withBaseMetal(metal, m_library.metal(m_value, m_key));
        else if (m_key == key + ".roughness_model")
            metal.roughnessModel = roughnessModelNamed(m_value, m_key);
        else
            return setPlating(key + ".plating", metal.plating);
        return true;
    }

    bool setPlating(const std::string& list, std::vector<Plating>& layers)
    {
        if (m_key == list && !isNone()) {
            layers = m_library.finish(m_value, m_key).plating;
            dropFormulas(list);
            return true;
        }
        if (addOrRemove(list, layers, Plating{.thickness = unsetNumber, .conductivity = unsetNumber},
                        limits::platingLayers))
            return true;
        for (std::size_t i = 0; i < layers.size(); ++i) {
            if (namesMaterialOf(itemKey(list, i))) {
                layers[i] = platingOf(m_library.metal(m_value, m_key), layers[i].thickness);
                return true;
            }
        }
        return false;
    }

    /// The keys of a free section whose values are names.
    bool setName()
    {
        if (m_key == "drive") {
            m_design.drive.clear();
            if (isNone())
                return true;
            for (const std::string& net : splitAt(m_value, ','))
                m_design.drive.emplace_back(trimmed(net));
            return true;
        }
        std::string* name = m_key == "coated_layer" ? &m_design.coatedLayer : nullptr;
        for (std::size_t i = 0; i < m_design.traces.size(); ++i) {
            name = m_key == itemKey("traces", i) + ".net" ? &m_design.traces[i].net : name;
            name = m_key == itemKey("traces", i) + ".layer" ? &m_design.traces[i].layer : name;
        }
        for (std::size_t i = 0; i < m_design.shapes.size(); ++i)
            name = m_key == itemKey("shapes", i) + ".net" ? &m_design.shapes[i].net : name;
        if (name != nullptr)
            *name = m_value;
        return name != nullptr;
    }

    void setNumber()
    {
        const std::string key = table::canonicalKey(m_design, m_written);
        Formulas* formulas = m_design.preset ? nullptr : &m_design.formulas;
        table::changeNumber(m_design, m_written, [&](const table::Number& number) {
            const bool wide = matchingForm(m_value) == "wide" && number.row->whenAbsent == WhenAbsent::Wide;
            if (!number.row->isNeeded() && (isNone() || wide))
                number.clear();
            else
                PartReader(m_library, formulas).number(number, m_value, key);
        });
    }

    Design& m_design;
    const MaterialLibrary& m_library;
    std::string m_written;
    std::string m_key;
    std::string m_value;
};

} // namespace

Design applySettings(Design design, std::span<const std::string> settings, const MaterialLibrary& library)
{
    for (const std::string& text : settings)
        Setting(design, text, library).apply();
    table::inspect(design, {.number = [&](const std::string& key, const table::Number& number) {
                       if (std::isnan(number.get()) && number.own == nullptr && !formulaOf(design, key))
                           throw InputError(key, translate("core", "A new layer needs this value too."));
                   }});
    return design;
}

} // namespace lw
