#include "io/design_file.h"

#include "io/design_json.h"
#include "io/words.h"
#include "model/error.h"
#include "model/input_limits.h"
#include "model/line_type.h"
#include "model/names.h"
#include "model/text.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace linewright {
namespace {

/// A new layer has no default thickness or permittivity: the settings must give both.
Layer unfinishedLayer()
{
    constexpr double unset = std::numeric_limits<double>::quiet_NaN();
    return {.thickness = unset, .material = {.permittivity = unset}};
}

/// Applies one KEY=VALUE.
class Setting {
public:
    Setting(Design& design, std::string_view text, const MaterialLibrary& library)
        : m_design(design), m_library(library)
    {
        const std::size_t equals = text.find('=');
        m_key = lowerCase(trimmed(text.substr(0, equals)));
        if (equals == std::string_view::npos || m_key.empty())
            throw InputError(
                "--set",
                translate("core", "\"%1\" is not of the form KEY=VALUE, as in line.gap=21um.").arg(excerpt(text)));
        m_value = trimmed(text.substr(equals + 1));
        std::ranges::replace(m_key, '[', '.');
        std::erase(m_key, ']');
    }

    void apply()
    {
        const std::string group = m_key.substr(0, m_key.find('.'));
        if (m_key == "line.type" || m_key == "type")
            m_design = withLineKind(m_design, lineTypeNamed(m_value).kind);
        else if (m_key == "dispersion")
            m_design.dispersion = flag();
        else if (group == "frequencies")
            setBand();
        else if (group == "metal")
            setMetal(m_design.metal, group);
        else if (group == "return_metal")
            setReturnMetal();
        else if (group == "substrate")
            setDielectric(m_design.substrate, group);
        else if (group == "cover")
            setCover();
        else if (group == "layers_below" || group == "layers_above")
            setLayer(group == "layers_below" ? m_design.layersBelow : m_design.layersAbove, group);
        else
            setParameter();
    }

private:
    [[nodiscard]] bool isNone() const { return matchingForm(m_value) == "none"; }

    [[nodiscard]] bool namesMaterialOf(const std::string& group) const
    {
        return m_key == group || m_key == group + ".material" || m_key == group + ".name";
    }

    [[nodiscard]] bool flag() const
    {
        const std::string word = matchingForm(m_value);
        if (word == "true" || word == "yes" || word == "on" || word == "1")
            return true;
        if (word == "false" || word == "no" || word == "off" || word == "0")
            return false;
        throw InputError(m_key, translate("core", "This must be true or false."));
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

    void setMetal(Metal& metal, const std::string& group)
    {
        if (!namesMaterialOf(group))
            return setParameter();
        const Metal named = m_library.metal(m_value, m_key);
        if (named.isRough()) {
            metal = named;
        } else { // The roughness comes from the process, and so stays.
            metal.name = named.name;
            metal.conductivity = named.conductivity;
        }
    }

    void setReturnMetal()
    {
        if (m_key == "return_metal" && isNone())
            return m_design.returnMetal.reset();
        if (!m_design.returnMetal)
            m_design.returnMetal = m_design.metal;
        setMetal(*m_design.returnMetal, "return_metal");
    }

    void setDielectric(Dielectric& material, const std::string& group)
    {
        if (namesMaterialOf(group))
            material = m_library.dielectric(m_value, m_key);
        else
            setParameter();
    }

    void setCover()
    {
        if (m_key == "cover" && isNone())
            return m_design.cover.reset();
        if (!m_design.cover)
            m_design.cover = unfinishedLayer();
        setDielectric(m_design.cover->material, "cover");
    }

    void setLayer(std::vector<Layer>& layers, const std::string& list)
    {
        if (m_key == list && isNone())
            return layers.clear();
        for (std::size_t index = 0; index <= layers.size() && index < limits::layers; ++index) {
            const std::string group = childField(list, std::to_string(index));
            if (m_key != group && !m_key.starts_with(group + '.'))
                continue;
            if (index == layers.size())
                layers.push_back(unfinishedLayer());
            if (m_key == group && isNone())
                layers.erase(layers.begin() + static_cast<std::ptrdiff_t>(index));
            else
                setDielectric(layers[index].material, group);
            return;
        }
        throw InputError(m_key, translate("core", "There is no such layer. Layers are numbered from 0, without gaps, "
                                                  "up to a limit of %1 layers, as in %2.0.thickness.")
                                    .arg(limits::layers)
                                    .arg(list));
    }

    void setParameter()
    {
        const Parameter target = parameter(m_design, m_key);
        const double value = target.optional && isNone() ? 0 : parameterFromJson(m_value, target, target.key);
        m_design = withValue(m_design, target.key, value);
    }

    Design& m_design;
    const MaterialLibrary& m_library;
    std::string m_key;
    std::string m_value;
};

} // namespace

Design applySettings(Design design, std::span<const std::string> settings, const MaterialLibrary& library)
{
    for (const std::string& text : settings)
        Setting(design, text, library).apply();
    for (const Parameter& each : parameters(design)) {
        if (std::isnan(valueOf(design, each.key)))
            throw InputError(each.key, translate("core", "A new layer needs this value too."));
    }
    return design;
}

} // namespace linewright
