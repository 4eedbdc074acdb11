#include "model/features.h"

#include "base/outlines.h"
#include "base/text.h"
#include "model/materials.h"

#include <algorithm>
#include <bit>
#include <cmath>

namespace lw {
namespace {

void addFeaturesOf(Features& features, const Metal& metal)
{
    features.add(Feature::Plating, !metal.plating.empty());
    features.add(Feature::Magnetism, metal.magnetism != Magnetism{});
    features.add(Feature::Superconductor, metal.penetrationDepth > 0);
    features.add(Feature::TopRoughness, metal.topRoughness.value_or(metal.roughness) != metal.roughness);
    features.add(Feature::OtherMaterial, smoothMetal(metal) != Metal{.conductivity = metal.conductivity,
                                                                     .magnetism = metal.magnetism,
                                                                     .penetrationDepth = metal.penetrationDepth,
                                                                     .plating = metal.plating});
}

void addFeaturesOf(Features& features, const Dielectric& material)
{
    features.add(Feature::Anisotropy, material.permittivityInPlane != 0);
    features.add(Feature::OtherMaterial,
                 withoutLoss(material) != Dielectric{.name = material.name,
                                                     .permittivity = material.permittivity,
                                                     .permittivityInPlane = material.permittivityInPlane});
}

/// Of a section's extent.
constexpr double levelRounding = 1e-11;

/// Whether a hollow lies wholly behind the face of a line's groove, where no field reaches.
bool liesInGroove(const Region& region, const PlainLine& line, double margin)
{
    const auto isBehind = [&](Point corner) {
        const double down = std::max(0.0, corner.x - line.grooveFlat / 2) * std::tan(line.grooveAngle);
        return corner.y <= -line.grooveDistance - down + margin * (1 + std::tan(line.grooveAngle));
    };
    return region.hollow && line.hasGroove() && std::ranges::all_of(region.polygons.front(), isBehind);
}

void addDielectricFeatures(Features& features, const Section& section, const PlainLine& line)
{
    const double margin = levelRounding * section.extent;
    const double ceiling = line.hasTopPlane() ? line.thickness + line.heightAbove : 0;
    int substrates = 0;
    for (const Region& region : section.regions) {
        const Box box = boxAround(region.polygons.front());
        if (box.x.high != section.far) {
            features.add(Feature::DielectricShape, !liesInGroove(region, line, margin));
        } else if ((line.backWidth > 0 && box.y.low < -line.height - margin) ||
                   (line.hasTopPlane() && box.y.high > ceiling + margin)) {
            features.add(Feature::BuriedPlane);
        } else if (region.polygons.size() > 1) {
            features.add(Feature::Coat);
        } else if (box.y.low == -section.far) {
            features.add(Feature::Backing);
        } else if (std::abs(box.y.low + line.height) <= margin && std::abs(box.y.high - ceiling) <= margin) {
            ++substrates;
        } else {
            features.add(Feature::Layers);
        }
    }
    features.add(Feature::Layers, substrates != 1);
}

} // namespace

std::optional<Feature> Features::firstBeyond(Features accepted) const
{
    const std::uint32_t beyond = m_bits & ~accepted.m_bits;
    return beyond != 0 ? std::optional(static_cast<Feature>(std::countr_zero(beyond))) : std::nullopt;
}

Features featuresOf(const Section& section, const std::optional<PlainLine>& line)
{
    Features features;
    features.add(Feature::SeveralNets, section.nets.size() > 1);
    features.add(Feature::UnusualMetal, !line);
    for (const Conductor& conductor : section.conductors)
        addFeaturesOf(features, conductor.metal);
    for (const Region& region : section.regions)
        addFeaturesOf(features, region.material);
    if (!line)
        return features;
    // Roughness is added once for both planes.
    const std::vector<Conductor>& conductors = section.conductors;
    features.add(Feature::UnusualMetal, line->hasTopPlane() && conductors[line->back].metal != conductors.back().metal);
    addDielectricFeatures(features, section, *line);
    features.add(Feature::Pair, line->spacing > 0);
    features.add(Feature::UnevenTwins,
                 (line->twinBeside || line->twinBelow) && (line->lean != 0 || line->hasBackPlane()));
    features.add(Feature::SlopedWalls, line->lean != 0);
    return features;
}

Dielectric substrateOf(const Section& section, const PlainLine& line)
{
    for (const Region& region : section.regions) {
        const Box box = boxAround(region.polygons.front());
        if (box.x.high == section.far && std::abs(box.y.low + line.height) <= levelRounding * section.extent)
            return region.material;
    }
    return {};
}

std::string describe(Feature feature)
{
    switch (feature) {
    case Feature::SeveralNets:
        return translate("core", "several nets that are no symmetric pair");
    case Feature::UnusualMetal:
        return translate("core", "this arrangement of metal");
    case Feature::Plating:
        return translate("core", "plating");
    case Feature::Magnetism:
        return translate("core", "magnetic metal");
    case Feature::Superconductor:
        return translate("core", "a superconductor");
    case Feature::TopRoughness:
        return translate("core", "a different roughness on the top of the metal");
    case Feature::Anisotropy:
        return translate("core", "a different permittivity along the layers");
    case Feature::OtherMaterial:
        return translate("core", "a property of these materials");
    case Feature::DielectricShape:
        return translate("core", "a trench or another shape of dielectric");
    case Feature::BuriedPlane:
        return translate("core", "a dielectric behind a plane");
    case Feature::Pair:
        return translate("core", "a pair");
    case Feature::Coat:
        return translate("core", "a cover");
    case Feature::Backing:
        return translate("core", "a backing");
    case Feature::Layers:
        return translate("core", "layers");
    case Feature::UnevenTwins:
        return translate("core", "sloping walls or a plane with two equal strips");
    case Feature::SlopedWalls:
        return translate("core", "sloping walls");
    }
    return {};
}

} // namespace lw
