#include "widgets/forms/material_parts.h"

#include "model/metals.h"
#include "model/parameter_table.h"
#include "presets/line_type.h"

#include <algorithm>

namespace lw {
namespace {

/// "stack.2.metal" gives "stack.2".
std::string outerKey(const std::string& key)
{
    return key.substr(0, key.rfind('.'));
}

std::size_t lastIndexOf(const std::string& key)
{
    return std::stoul(key.substr(key.rfind('.') + 1));
}

Plating& platingAt(Design& design, const std::string& key)
{
    return table::metalAt(design, outerKey(outerKey(key)))->plating.at(lastIndexOf(key));
}

} // namespace

bool isPlatingKey(const std::string& key)
{
    return outerKey(key).ends_with(".plating");
}

Material materialAt(const Design& design, const std::string& key)
{
    Material found;
    const bool plating = isPlatingKey(key);
    const std::string owner = plating ? outerKey(outerKey(key)) : key;
    table::inspect(design, {.metal =
                                [&](const std::string&, const Metal& metal) {
                                    found = plating ? metalOf(metal.plating.at(lastIndexOf(key))) : metal;
                                },
                            .dielectric = [&](const std::string&, const Dielectric& material) { found = material; },
                            .only = owner});
    return found;
}

void setMaterialAt(Design& design, const std::string& key, const Material& material)
{
    if (const auto* dielectric = std::get_if<Dielectric>(&material)) {
        *table::dielectricAt(design, key) = *dielectric;
    } else if (isPlatingKey(key)) {
        Plating& layer = platingAt(design, key);
        layer = platingOf(std::get<Metal>(material), layer.thickness);
    } else {
        *table::metalAt(design, key) = std::get<Metal>(material);
    }
}

double filmThickness(const Design& design, const std::string& key)
{
    if (isPlatingKey(key))
        return valueOf(design, key + ".thickness");
    if (!design.free)
        return makesTraces(design, key) || design.line.backThickness == 0 ? design.line.thickness
                                                                          : design.line.backThickness;
    if (key.starts_with("stack."))
        return valueOf(design, outerKey(key) + ".thickness");
    if (!key.starts_with("traces."))
        return 0;
    const auto layer =
        std::ranges::find(design.stack, design.traces.at(lastIndexOf(outerKey(key))).layer, &StackLayer::name);
    return layer != design.stack.end() ? layer->thickness : 0;
}

bool makesTraces(const Design& design, const std::string& key)
{
    if (key != "return_metal")
        return !key.starts_with("shapes.");
    const LineType& type = lineType(design.line.kind);
    return type.sideGrounds || type.twinBeside;
}

std::vector<std::size_t> materialFeatures(const Design& design)
{
    std::vector<std::size_t> features;
    const auto add = [&](std::initializer_list<bool> flags) {
        features.insert(features.end(), flags.begin(), flags.end());
    };
    const auto addBulk = [&](const auto& metal) {
        add({metal.penetrationDepth != 0, metal.magnetism != Magnetism(), metal.magnetism.resonance != 0});
    };
    const auto addMetal = [&](const std::string&, const Metal& metal) {
        addBulk(metal);
        add({metal.isRough(), metal.noduleRadius > 0, metal.topRoughness.has_value(),
             metal.roughnessModel == RoughnessModel::Gradient});
        features.push_back(metal.plating.size());
        std::ranges::for_each(metal.plating, addBulk);
    };
    table::inspect(design, {.metal = addMetal, .dielectric = [&](const std::string&, const Dielectric& material) {
                                add({material.permittivityInPlane != 0});
                            }});
    return features;
}

} // namespace lw
