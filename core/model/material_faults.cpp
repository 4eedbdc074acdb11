#include "model/faults.h"

#include "base/input_limits.h"
#include "base/text.h"
#include "model/materials.h"
#include "model/parameter_table.h"
#include "model/part_labels.h"

#include <algorithm>

namespace lw {
namespace {

Fault magnetismFault(const std::string& key, const Magnetism& magnetism)
{
    const auto [low, resonance, damping, high] = magnetism;
    if (resonance == 0 && damping == 0 && high == 0)
        return {};
    if (resonance == 0 || damping == 0 || high == 0)
        return InputError(
            key + (resonance == 0 ? ".resonance"
                   : damping == 0 ? ".damping"
                                  : ".permeability_above"),
            translate("core", "A magnetic resonance needs its frequency, its damping and the permeability above it."));
    if (high > low)
        return InputError(
            key + ".permeability_above",
            translate("core",
                      "%1 is more than the permeability below the resonance, %2. Such a metal would give out energy.")
                .arg(high)
                .arg(low));
    return {};
}

Fault metalFault(const std::string& key, const Metal& metal)
{
    const bool nodules = metal.noduleRadius > 0 || metal.noduleRatio > 0;
    if (metal.roughness > 0 && nodules)
        return InputError(key + ".roughness", translate("core", "Give an RMS roughness or Huray's nodules, not both."));
    if ((metal.noduleRadius > 0) != (metal.noduleRatio > 0))
        return InputError(key + (metal.noduleRadius > 0 ? ".nodule_ratio" : ".nodule_radius"),
                          translate("core", "Huray's model needs both nodule_radius and nodule_ratio."));
    if (nodules && metal.roughnessModel == RoughnessModel::Gradient)
        return InputError(key + ".roughness_model",
                          translate("core", "The gradient model takes an RMS roughness, not Huray's nodules."));
    Fault fault = countFault(key + ".plating", metal.plating.size(), limits::platingLayers);
    for (std::size_t i = 0; !fault && i < metal.plating.size(); ++i)
        fault = magnetismFault(itemKey(key + ".plating", i), metal.plating[i].magnetism);
    return fault ? fault : magnetismFault(key, metal.magnetism);
}

Fault dielectricFault(const std::string& key, const Dielectric& material)
{
    // Air with a trace of loss may dip just under 1; a model that falls further is not a material.
    constexpr double top = limits::highestFrequency;
    if (material.at > 0 &&
        std::min(permittivityAt(material, top).real(), inPlanePermittivityAt(material, top).real()) < 0.9)
        return InputError(key + ".loss_tangent",
                          translate("core", "%1 is too high for a wideband Debye model: the permittivity would fall "
                                            "below 1 at high frequency. Remove \"at\" to keep the values constant.")
                              .arg(material.lossTangent));
    return {};
}

} // namespace

Fault materialFault(const Design& design)
{
    Fault fault;
    table::inspect(
        design,
        {.metal = [&](const std::string& key, const Metal& metal) { fault = fault ? fault : metalFault(key, metal); },
         .dielectric = [&](const std::string& key,
                           const Dielectric& material) { fault = fault ? fault : dielectricFault(key, material); }});
    return fault;
}

} // namespace lw
