#include "widgets/forms/material_parts.h"

#include "editing/line_edits.h"
#include "editing/parts.h"
#include "model/metals.h"
#include "model/parameter_table.h"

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
    const bool plating = isPlatingKey(key);
    const std::string owner = plating ? outerKey(outerKey(key)) : key;
    const auto setMetal = [&](const std::string&, Metal& metal) {
        if (plating) {
            Plating& layer = metal.plating.at(lastIndexOf(key));
            layer = platingOf(std::get<Metal>(material), layer.thickness);
        } else {
            metal = std::get<Metal>(material);
        }
    };
    table::visit(design,
                 {.metal = setMetal,
                  .dielectric = [&](const std::string&, Dielectric& old) { old = std::get<Dielectric>(material); },
                  .only = owner});
}

double filmThickness(const Design& design, const std::string& key)
{
    if (isPlatingKey(key))
        return valueOf(design, key + ".thickness");
    if (const std::optional<Part> part = partWithKey(design, key))
        return part->kind == PartKind::Shape
                   ? 0
                   : design
                         .stack[part->kind == PartKind::Layer ? part->index
                                                              : layerOf(design, design.traces[part->index])]
                         .thickness;
    const std::optional<Parameter> plane =
        makesTraces(design, key) ? std::nullopt : dimensionWith(design, Property::PlaneThickness);
    return valueInUse(design, plane ? plane->key : "thickness");
}

bool makesTraces(const Design& design, const std::string& key)
{
    if (const std::optional<Part> part = partWithKey(design, key))
        return part->kind != PartKind::Shape;
    const auto isGround = [&](std::size_t trace) { return design.traces[trace].net == groundNet; };
    return key != "return_metal" || std::ranges::any_of(tracesOn(design, signalLayerOf(design)), isGround);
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
