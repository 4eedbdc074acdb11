#include "import/stack_builder.h"

#include "base/error.h"
#include "base/names.h"
#include "base/text.h"
#include "base/units.h"
#include "model/parameters.h"
#include "stackups/impedance_table.h"
#include "stackups/stack.h"

#include <algorithm>

namespace lw {
namespace {

void checkStatedLayer(const StatedLayer& layer)
{
    for (const std::optional<double>& value :
         {layer.thickness, layer.permittivity, layer.lossTangent, layer.conductivity}) {
        if (value.value_or(0) < 0)
            throw InputError(excerpt(layer.name), translate("core", "The layer has a negative value."));
    }
}

/// validate() names a layer by its place, which the user's file does not show.
void validateImported(const Design& design)
{
    try {
        validate(design);
    } catch (const InputError& error) {
        const std::vector<StackLayer>& layers = design.stack;
        for (std::size_t i = 0; i < layers.size(); ++i) {
            const std::string key = "stack." + std::to_string(i) + '.';
            if (error.field().starts_with(key))
                throw InputError(excerpt(layers[i].name) + ", " + error.field().substr(key.size()), error.reason());
        }
        throw;
    }
}

} // namespace

StackBuilder::StackBuilder(const StatedStack& stated)
{
    m_result.setup.origin.remarks = stated.remarks;
    for (const TableTarget& target : stated.targets) {
        if (target.ohms > 0 && m_result.setup.targets.size() < mostTableTargets)
            m_result.setup.targets.push_back(target);
    }
}

StackLayer& StackBuilder::add(const std::string& name, double thickness)
{
    std::vector<StackLayer>& layers = design().stack;
    const std::string stem = name.empty() ? "layer " + std::to_string(layers.size() + 1) : name;
    std::string unique = stem;
    for (int repeat = 2; std::ranges::count(layers, unique, &StackLayer::name) > 0; ++repeat)
        unique = stem + " (" + std::to_string(repeat) + ")";
    return layers.emplace_back(StackLayer{.name = unique, .thickness = thickness});
}

Metal StackBuilder::metal(const StatedLayer& layer, const std::string& name, bool inverted)
{
    Metal metal;
    metal.conductivity = tidyValue(statedOr(layer.conductivity, metal.conductivity, Assumed::Conductivity, name),
                                   Quantity::Conductivity);
    const std::optional<double> foot = inverted ? layer.roughnessUp : layer.roughnessDown;
    const std::optional<double> top = inverted ? layer.roughnessDown : layer.roughnessUp;
    if (layer.noduleRadius.value_or(0) > 0 && layer.noduleRatio > 0) {
        metal.noduleRadius = layer.noduleRadius.value_or(0);
        metal.noduleRatio = layer.noduleRatio;
    } else if (foot || top) {
        metal.roughness = foot.value_or(top.value_or(0));
        if (top && *top != metal.roughness)
            metal.topRoughness = top;
    } else {
        assume(Assumed::Roughness, name);
    }
    if (!layer.undercut)
        assume(Assumed::Undercut, name);
    if (layer.plane)
        m_result.setup.planes.push_back(name);
    if (!layer.alias.empty())
        m_result.aliases.emplace(layer.alias, name);
    return metal;
}

Dielectric StackBuilder::dielectric(const StatedLayer& layer, const std::string& name, double usualLossTangent)
{
    if (!layer.lossTangent)
        assume(Assumed::LossTangent, name);
    return {.name = layer.material,
            .permittivity = statedOr(layer.permittivity, placeholderPermittivity, Assumed::Permittivity, name),
            .lossTangent = layer.lossTangent.value_or(usualLossTangent),
            .at = layer.frequency.value_or(0)};
}

void StackBuilder::assume(Assumed what, const std::string& layer)
{
    std::vector<Assumption>& assumptions = m_result.setup.origin.assumptions;
    const Assumption fresh = assumptionOf(what);
    auto listed = std::ranges::find(assumptions, fresh.key, &Assumption::key);
    if (listed == assumptions.end())
        listed = assumptions.insert(listed, fresh);
    if (std::ranges::count(listed->layers, layer) == 0)
        listed->layers.push_back(layer);
}

double StackBuilder::statedOr(std::optional<double> value, double usual, Assumed what, const std::string& layer)
{
    if (value && *value > 0)
        return *value;
    assume(what, layer);
    return usual;
}

void StackBuilder::remark(const std::string& sentence)
{
    std::vector<std::string>& remarks = m_result.setup.origin.remarks;
    if (std::ranges::count(remarks, sentence) == 0)
        remarks.push_back(sentence);
}

ImportedStack buildStack(const StatedStack& stated)
{
    if (std::ranges::count(stated.layers, LayerKind::Conductor, &StatedLayer::kind) == 0)
        throw InputError("", translate("core", "The file has no metal layers."));
    std::ranges::for_each(stated.layers, checkStatedLayer);

    StackBuilder builder(stated);
    (stated.chip ? buildChip : buildBoard)(stated, builder);
    ImportedStack& result = builder.result();
    validateImported(result.design);

    std::vector<Assumption> ordered;
    for (const AssumptionKind& kind : assumptionKinds()) {
        if (const Assumption* made = findAssumption(result.setup.origin, kind.what))
            ordered.push_back(*made);
    }
    result.setup.origin.assumptions = ordered;
    return result;
}

} // namespace lw
