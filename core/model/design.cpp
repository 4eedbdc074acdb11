#include "model/design.h"
#include "model/formulas.h"
#include "model/preset.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace lw {

double totalThickness(const std::vector<Layer>& layers)
{
    double total = 0;
    for (const Layer& layer : layers)
        total += layer.thickness;
    return total;
}

std::vector<double> FrequencyRange::values() const
{
    std::vector<double> values{start};
    const double decades = std::log10(stop / start);
    for (int i = 1; i < points; ++i)
        values.push_back(i == points - 1 ? stop : start * std::pow(10.0, decades * i / (points - 1)));
    return values;
}

std::vector<std::string> Design::nets() const
{
    std::vector<std::string> names;
    const auto add = [&](const std::string& net) {
        if (!net.empty() && net != groundNet && std::ranges::find(names, net) == names.end())
            names.push_back(net);
    };
    for (const Trace& trace : traces)
        add(trace.net);
    for (const Shape& shape : shapes)
        add(shape.net);
    return names;
}

bool PresetValue::operator==(const PresetValue& other) const
{
    return m_preset == other.m_preset || (m_preset && other.m_preset && m_preset->equals(*other.m_preset));
}

void updateParts(Design& design)
{
    if (design.preset)
        design.preset->draw(design, DrawnAs::Numbers);
    else
        updateFormulas(design);
}

Design withoutPreset(Design design)
{
    if (const PresetValue preset = std::exchange(design.preset, {})) {
        preset->draw(design, DrawnAs::Formulas);
        design.presetKeys.clear();
        updateFormulas(design);
    }
    return design;
}

Design refitted(Design edited, const Design& before)
{
    if (edited.preset || !before.preset)
        return edited;
    Design candidate = edited;
    candidate.preset = PresetValue(before.preset->withVariablesOf(edited));
    updateParts(candidate);
    return isBuildable(candidate) && withoutPreset(candidate) == edited ? candidate : edited;
}

} // namespace lw
