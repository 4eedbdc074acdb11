#include "stackups/assumptions.h"

#include "base/error.h"
#include "base/names.h"
#include "base/text.h"
#include "formats/words.h"
#include "stackups/finishes.h"
#include "stackups/stack.h"

#include <algorithm>

namespace lw {
namespace {

bool holdsFor(const Assumption& assumption, const StackLayer& layer)
{
    return assumption.layers.empty() || std::ranges::count(assumption.layers, layer.name) > 0;
}

double* memberOfMask(Layer& mask, const std::string& key)
{
    if (key == "mask_thickness")
        return &mask.thickness;
    if (key == "mask_on_metal")
        return &mask.thicknessOnMetal;
    if (key == "mask_permittivity")
        return &mask.material.permittivity;
    return key == "mask_loss_tangent" ? &mask.material.lossTangent : nullptr;
}

double* memberOfMetalLayer(StackLayer& layer, Metal& metal, const std::string& key)
{
    if (key == "metal_thickness")
        return &layer.thickness;
    if (key == "undercut")
        return &layer.undercut;
    if (key == "conductivity")
        return &metal.conductivity;
    if (key == "roughness")
        return &metal.roughness;
    return key == "fill" && layer.dielectric ? &layer.dielectric->permittivity : nullptr;
}

double* memberOfDielectricLayer(StackLayer& layer, Dielectric& material, const std::string& key)
{
    constexpr std::string_view prefix = "substrate_";
    if (key.starts_with(prefix) != (layer.name == substrateLayer))
        return nullptr;
    if (key == "dielectric_thickness" || key == "substrate_thickness")
        return &layer.thickness;
    if (key == "permittivity" || key == "substrate_permittivity")
        return &material.permittivity;
    if (key == "substrate_conductivity")
        return &material.conductivity;
    if (key == "loss_tangent")
        return &material.lossTangent;
    return key == "frequency" ? &material.at : nullptr;
}

/// Where the design keeps the values that an assumption stands for.
std::vector<double*> assumedMembers(Design& design, const Assumption& assumption)
{
    std::vector<double*> members;
    if (design.cover && holdsFor(assumption, design.stack.front()))
        members.push_back(memberOfMask(*design.cover, assumption.key));
    if (design.bottomCover && holdsFor(assumption, design.stack.back()))
        members.push_back(memberOfMask(*design.bottomCover, assumption.key));
    for (StackLayer& layer : design.stack) {
        if (holdsFor(assumption, layer) && layer.metal)
            members.push_back(memberOfMetalLayer(layer, *layer.metal, assumption.key));
        else if (holdsFor(assumption, layer) && layer.dielectric)
            members.push_back(memberOfDielectricLayer(layer, *layer.dielectric, assumption.key));
    }
    std::erase(members, nullptr);
    return members;
}

bool isFilledFromBeside(const Design& section, std::size_t metal)
{
    const std::optional<std::size_t> beside = fillingLayer(section, metal);
    return beside && section.stack[metal].dielectric == section.stack[*beside].dielectric;
}

} // namespace

std::vector<AssumptionKind> assumptionKinds()
{
    const std::string none = translate("core", "none");
    return {
        {"dielectric_thickness", translate("core", "Dielectric thickness"), Quantity::Length},
        {"permittivity", translate("core", "Dielectric permittivity")},
        {"loss_tangent", translate("core", "Dielectric loss tangent"), Quantity::Number, none},
        {"frequency", translate("core", "Dielectrics hold at"), Quantity::Frequency,
         translate("core", "every frequency"),
         translate("core", "With a frequency, the permittivity falls as the frequency rises, as in a real laminate.")},
        {"fill", translate("core", "Permittivity between traces"), Quantity::Number,
         translate("core", "as the prepreg"),
         translate("core", "An inner copper layer is filled by the prepreg beside it. Pure resin has less.")},
        {"mask_thickness", translate("core", "Mask thickness"), Quantity::Length},
        {"mask_on_metal", translate("core", "Mask over copper"), Quantity::Length, translate("core", "as elsewhere")},
        {"mask_permittivity", translate("core", "Mask permittivity")},
        {"mask_loss_tangent", translate("core", "Mask loss tangent"), Quantity::Number, none},
        {"metal_thickness", translate("core", "Metal thickness"), Quantity::MetalThickness},
        {"conductivity", translate("core", "Metal conductivity"), Quantity::Conductivity},
        {"undercut", translate("core", "Etch undercut"), Quantity::Length, translate("core", "upright walls"),
         translate("core", "How far each wall leans in from the foot of a trace to its top.")},
        {"roughness", translate("core", "Roughness"), Quantity::Length, translate("core", "smooth"),
         translate("core", "The RMS height. Real foil is rough, and loses more.")},
        {std::string(finishKey), translate("core", "Finish on the traces"), Quantity::Number, none,
         translate("core", "It plates the outer traces. If your fab leaves the copper under the mask bare, as most do, "
                           "choose none.")},
        {"substrate_thickness", translate("core", "Substrate thickness"), Quantity::Length},
        {"substrate_permittivity", translate("core", "Substrate permittivity")},
        {"substrate_conductivity", translate("core", "Substrate conductivity"), Quantity::Conductivity, none},
    };
}

AssumptionKind assumptionKind(std::string_view key)
{
    std::vector<std::string> keys;
    for (const AssumptionKind& kind : assumptionKinds()) {
        if (matchingForm(kind.key) == matchingForm(key))
            return kind;
        keys.push_back(kind.key);
    }
    throw InputError(
        excerpt(key),
        translate("core", "There is no such assumption. The nearest is “%1”.").arg(nearestName(key, keys)));
}

std::vector<double> assumedValues(const Design& design, const Assumption& assumption)
{
    Design copy = design;
    for (const std::size_t metal : metalLayers(copy)) {
        std::optional<Dielectric>& fill = copy.stack[metal].dielectric;
        if (fill && isFilledFromBeside(copy, metal))
            fill->permittivity = 0;
    }
    std::vector<double> values;
    for (const double* member : assumedMembers(copy, assumption)) {
        if (std::ranges::count(values, *member) == 0)
            values.push_back(*member);
    }
    return values;
}

Design withAssumedValue(Design design, const Assumption& assumption, double value)
{
    const Design before = design;
    for (double* member : assumedMembers(design, assumption))
        *member = value;
    for (const std::size_t metal : metalLayers(design)) {
        StackLayer& layer = design.stack[metal];
        const bool follows = assumption.key == "fill" ? value == 0 && layer.dielectric && holdsFor(assumption, layer)
                                                      : isFilledFromBeside(before, metal);
        if (!follows)
            continue;
        const std::optional<std::size_t> beside = fillingLayer(design, metal);
        layer.dielectric = beside ? design.stack[*beside].dielectric : before.stack[metal].dielectric;
    }
    // As when a length is typed over its formula.
    for (std::size_t i = 0; i < design.stack.size(); ++i) {
        if (design.stack[i].thickness != before.stack[i].thickness)
            design.formulas.erase("stack." + std::to_string(i) + ".thickness");
        if (design.stack[i].undercut != before.stack[i].undercut)
            design.formulas.erase("stack." + std::to_string(i) + ".undercut");
    }
    return design;
}

std::string assumedText(const Design& design, const Assumption& assumption)
{
    const AssumptionKind kind = assumptionKind(assumption.key);
    if (kind.key == finishKey) {
        const std::string name = finishOf(design);
        return name.empty() ? kind.whenZero : name;
    }
    std::vector<std::string> texts;
    for (const double value : assumedValues(design, assumption))
        texts.push_back(value == 0 && !kind.whenZero.empty() ? kind.whenZero : displayQuantity(value, kind.quantity));
    return listOfNames(texts);
}

Design withAssumptionSetting(const Design& design, const StackOrigin& origin, const std::string& setting)
{
    const std::size_t equals = setting.find('=');
    if (equals == std::string::npos)
        throw InputError(excerpt(setting), translate("core", "An assumption is changed as KEY=VALUE."));
    const AssumptionKind kind = assumptionKind(trimmed(std::string_view(setting).substr(0, equals)));
    const std::string_view text = trimmed(std::string_view(setting).substr(equals + 1));
    if (kind.key == finishKey) {
        Design plated = design;
        setFinish(plated, platingOfFinish(text));
        return plated;
    }

    const auto listed = std::ranges::find(origin.assumptions, kind.key, &Assumption::key);
    const Assumption assumption = listed != origin.assumptions.end() ? *listed : Assumption{.key = kind.key};
    if (assumedValues(design, assumption).empty())
        throw InputError(kind.key, translate("core", "This stack has nothing that it applies to."));
    const bool zero = !kind.whenZero.empty() && (lowerCase(text) == "none" || text == "0");
    return withAssumedValue(design, assumption, zero ? 0 : parseQuantity(text, kind.quantity, kind.key));
}

} // namespace lw
