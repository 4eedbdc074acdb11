#include "solve/method_choice.h"

#include "base/constants.h"
#include "base/text.h"
#include "conformal/line_map.h"
#include "solve/map_stage.h"
#include "solve/solver.h"

#include <algorithm>

namespace lw {
namespace {

std::optional<std::string> featureOf(const Metal& metal)
{
    if (!metal.plating.empty())
        return translate("core", "plating");
    if (metal.magnetism != Magnetism{})
        return translate("core", "magnetic metal");
    if (metal.penetrationDepth > 0)
        return translate("core", "a superconductor");
    if (metal.topRoughness && *metal.topRoughness != metal.roughness)
        return translate("core", "a different roughness on the top of the metal");
    return std::nullopt;
}

bool hasAnisotropy(const Design& design)
{
    const auto differs = [](const Dielectric& material) { return material.permittivityInPlane != 0; };
    const auto inLayers = [&](const std::vector<Layer>& layers) {
        return std::ranges::any_of(layers, differs, &Layer::material);
    };
    return differs(design.substrate) || (design.cover && differs(design.cover->material)) ||
           (design.backing && differs(*design.backing)) || inLayers(design.layersBelow) ||
           inLayers(design.layersAbove) || inLayers(design.overcoats);
}

/// The cost of filaments goes as the cube of their number, and so of the layers in the metal. The frequency is fixed,
/// so that the method does not depend on the band.
bool hasThickMetal(const Design& design)
{
    constexpr double mostSkinDepths = 5;
    const auto isThick = [](double thickness, const Metal& metal) {
        return thickness > mostSkinDepths * skinDepth(FrequencyRange{}.stop, metal.conductivity);
    };
    return isThick(design.line.thickness, design.metal) ||
           isThick(std::max(design.line.thickness, design.line.backThickness), design.groundMetal());
}

/// The name of something in the design that only finite elements represent.
std::optional<std::string> generalFeature(const Design& design)
{
    if (design.free)
        return translate("core", "a free section");
    for (const Metal* metal : {&design.metal, &design.groundMetal()}) {
        if (std::optional<std::string> feature = featureOf(*metal))
            return feature;
    }
    if (hasAnisotropy(design))
        return translate("core", "a different permittivity along the layers");
    return std::nullopt;
}

} // namespace

bool needsFiniteElements(const Design& design, const SolveOptions& options)
{
    return options.method == Method::Field && (options.finiteElements || generalFeature(design));
}

bool usesFiniteElements(const Design& design, const SolveOptions& options)
{
    return needsFiniteElements(design, options) ||
           (options.method == Method::Field && (options.tolerance > 0 || hasThickMetal(design)));
}

std::string describeMethod(const Design& design, const SolveOptions& options)
{
    const std::string method = usesFiniteElements(design, options) ? std::string(translate("core", "Finite elements"))
                                                                   : describeMethod(options);
    return design.fullWave ? std::string(translate("core", "%1, full wave").arg(method)) : method;
}

std::optional<std::string> refusal(const Design& design, Method method)
{
    if (method == Method::Field)
        return std::nullopt;
    std::optional<std::string> feature = generalFeature(design);
    if (!feature && isMap(method) && design.backing)
        feature = translate("core", "a backing");
    if (!feature && isMap(method) && !design.overcoats.empty())
        feature = translate("core", "a further coat");
    if (feature)
        return translate("core", "This method (%1) cannot represent %2. Use the filament method.")
            .arg(label(method))
            .arg(*feature);
    return isMap(method) ? mapRefusal(design, mapKindOf(method)) : std::nullopt;
}

} // namespace lw
