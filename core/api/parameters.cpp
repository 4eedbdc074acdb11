#include "api/errors.h"
#include "api/model_types.h"

#include <algorithm>

namespace linewright {

using api::inCore;
using api::toCore;

std::vector<lw::Parameter> api::releasedOnly(std::vector<lw::Parameter> parameters)
{
    // The last segment of every key that the releases had, but for those of variables.
    static constexpr std::string_view names[] = {
        // clang-format off
        "width", "top_width", "undercut", "spacing", "thickness", "gap", "ground_width", "height", "height_above",
        "groove_distance", "groove_angle", "back_thickness", "back_width", "via_offset", "thickness_on_metal",
        "x", "y", "diameter", "inner_diameter",
        "conductivity", "roughness", "top_roughness", "nodule_radius", "nodule_ratio", "permeability", "resonance",
        "damping", "permeability_above", "penetration_depth",
        "permittivity", "permittivity_in_plane", "loss_tangent", "at",
        // clang-format on
    };
    std::erase_if(parameters, [](const lw::Parameter& each) {
        const std::string_view name = std::string_view(each.key).substr(each.part.size() + 1);
        return each.property != lw::Property::Variable && std::ranges::count(names, name) == 0;
    });
    return parameters;
}

std::vector<Parameter> parameters(const Design& design)
{
    return inCore<std::vector<Parameter>>([&] { return api::releasedOnly(lw::parameters(toCore(design))); });
}

Parameter parameter(const Design& design, std::string_view key)
{
    return inCore<Parameter>([&] { return lw::parameter(toCore(design), key); });
}

std::string fullLabel(const Parameter& parameter)
{
    return inCore<std::string>([&] { return lw::fullLabel(toCore(parameter)); });
}

double valueOf(const Design& design, std::string_view key)
{
    return inCore<double>([&] { return lw::valueOf(toCore(design), key); });
}

double valueInUse(const Design& design, std::string_view key)
{
    return inCore<double>([&] { return lw::valueInUse(toCore(design), key); });
}

Design withValue(Design design, std::string_view key, double value) // NOLINT(performance-unnecessary-value-param)
{
    return api::editedInCore(design, [&](lw::Design core) { return lw::withValue(std::move(core), key, value); });
}

void validate(const Design& design)
{
    inCore([&] { lw::validate(toCore(design)); });
}

bool isBuildable(const Design& design)
{
    try {
        return lw::isBuildable(toCore(design));
    } catch (const lw::InputError&) {
        // It holds a number that is no value of its enumeration.
        return false;
    }
}

void validateForSolving(const Design& design)
{
    inCore([&] { lw::validateForSolving(toCore(design)); });
}

Interval buildableRange(const Design& design, std::string_view key)
{
    return inCore<Interval>([&] { return lw::buildableRange(toCore(design), key); });
}

} // namespace linewright
