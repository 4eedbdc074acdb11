#include "model/section_parts.h"

#include "model/part_labels.h"

#include <algorithm>
#include <cmath>

namespace lw {

Polygon TraceProfile::outline(double coat) const
{
    const double thickness = std::abs(top - foot);
    const double out = coat * std::hypot(thickness, lean) / thickness;
    const double back = lean * ((thickness + coat) / thickness);
    const double face = top > foot ? top + coat : top - coat;
    Polygon polygon{{x.low - out, foot}, {x.high + out, foot}, {x.high + out - back, face}, {x.low - out + back, face}};
    if (top < foot)
        std::ranges::reverse(polygon);
    return polygon;
}

Conductor traceConductor(const TraceProfile& profile, const Metal& metal)
{
    Conductor conductor{.metal = metal,
                        .thickness = std::abs(profile.top - profile.foot),
                        .outline = profile.outline(),
                        .foot = profile.foot};
    double coat = 0;
    for (const Plating& layer : metal.plating)
        conductor.platedOutlines.push_back(profile.outline(coat += layer.thickness));
    return conductor;
}

double platingThickness(const Metal& metal)
{
    double total = 0;
    for (const Plating& layer : metal.plating)
        total += layer.thickness;
    return total;
}

Metal planeMetal(Metal metal)
{
    metal.plating.clear();
    metal.topRoughness.reset();
    return metal;
}

std::vector<Coat> topCoats(const std::optional<Layer>& cover, const std::vector<Layer>& overcoats)
{
    std::vector<Coat> coats;
    if (cover)
        coats.push_back({"cover", *cover});
    for (std::size_t i = 0; i < overcoats.size(); ++i)
        coats.push_back({itemKey("overcoats", i), overcoats[i]});
    return coats;
}

void addCoats(Section& section, std::span<const Coat> coats, std::span<const CoatedTrace> traces, double base,
              double direction)
{
    double level = base;
    double onMetal = 0;
    for (const Coat& coat : coats) {
        level += direction * coat.layer.thickness;
        onMetal += coat.onMetal();
        Region region{
            coat.key, coat.layer.material, {wholeLevel(section, std::min(base, level), std::max(base, level))}};
        for (const CoatedTrace& trace : traces)
            region.polygons.push_back(trace.profile.outline(trace.plating + onMetal));
        section.regions.push_back(std::move(region));
    }
}

Polygon wholeLevel(const Section& section, double bottom, double top)
{
    return rectangle(-section.far, section.far, bottom, top);
}

double metalExtent(const Section& section)
{
    double extent = 0;
    for (const Conductor& conductor : section.conductors) {
        for (const Point corner : conductor.outerOutline())
            extent = std::max({extent, std::abs(corner.x), std::abs(corner.y)});
    }
    return extent;
}

std::vector<ViaPath> viaPaths(std::span<const Conductor> conductors, double x)
{
    std::vector<Interval> ground;
    for (const Conductor& conductor : conductors) {
        if (conductor.net == groundIndex)
            std::ranges::copy(stretchesInside(conductor.outerOutline(), conductor.hole, x), std::back_inserter(ground));
    }
    std::ranges::sort(ground, {}, &Interval::low);
    constexpr double touching = 1e-12;
    std::vector<ViaPath> paths;
    for (std::size_t i = 1; i < ground.size(); ++i) {
        if (ground[i].low - ground[i - 1].high > touching)
            paths.push_back({x, ground[i - 1].high, ground[i].low});
        ground[i].high = std::max(ground[i].high, ground[i - 1].high);
    }
    return paths;
}

} // namespace lw
