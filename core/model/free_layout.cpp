#include "model/free_layout.h"

#include "model/part_labels.h"
#include "model/wide_metal.h"

#include <algorithm>
#include <cmath>
#include <iterator>

namespace lw {
namespace {

/// A corner that is meant to lie on a face of the stack may miss it by rounding, which would leave a sliver.
Polygon snappedToLevels(Polygon polygon, std::span<const Interval> levels)
{
    for (Point& corner : polygon) {
        for (const Interval level : levels) {
            const double margin = 1e-13 * (levels.front().high - levels.back().low);
            for (const double face : {level.low, level.high})
                corner.y = std::abs(corner.y - face) < margin ? face : corner.y;
        }
    }
    return polygon;
}

Polygon holeOf(const Shape& shape)
{
    return shape.points.empty() && shape.innerDiameter > 0 ? circleOutline({shape.x, shape.y}, shape.innerDiameter)
                                                           : Polygon();
}

/// Twice the area over the perimeter is the thickness of a thin band, and the radius of a wire.
double thicknessOfShape(const Polygon& outline, const Polygon& hole)
{
    double perimeter = 0;
    for (const Polygon* polygon : {&outline, &hole}) {
        for (std::size_t i = 0; i < polygon->size(); ++i)
            perimeter += length((*polygon)[(i + 1) % polygon->size()] - (*polygon)[i]);
    }
    return 2 * (area(outline) - area(hole)) / perimeter;
}

std::vector<TraceProfile> traceProfiles(const Design& design)
{
    const FreeSection& section = *design.free;
    const std::vector<Interval> levels = stackLevels(section);
    const Interval wide =
        std::ranges::count(section.traces, 0.0, &Trace::width) > 0 ? widePlaneSpan(design) : Interval();
    std::vector<TraceProfile> profiles;
    profiles.reserve(section.traces.size());
    for (const Trace& trace : section.traces) {
        const std::size_t index = layerIndex(section, trace.layer);
        const StackLayer& layer = section.stack[index];
        const Interval level = levels[index];
        profiles.push_back(
            {.x = trace.width == 0 ? wide : Interval{trace.x - trace.width / 2, trace.x + trace.width / 2},
             .foot = layer.inverted ? level.high : level.low,
             .top = layer.inverted ? level.low : level.high,
             .lean = trace.width == 0 ? 0 : layer.undercut});
    }
    return profiles;
}

/// The traces of one layer, as a coat from above or from below meets them.
std::vector<CoatedTrace> tracesToCoat(const Design& design, const StackLayer& layer, bool fromBelow)
{
    const FreeSection& section = *design.free;
    std::vector<CoatedTrace> traces;
    std::vector<TraceProfile> profiles = traceProfiles(design);
    for (std::size_t i = 0; i < profiles.size(); ++i) {
        if (section.traces[i].layer != layer.name)
            continue;
        // Only a bare, upright trace may face the other way, and it looks the same from both.
        if (layer.inverted != fromBelow)
            std::swap(profiles[i].foot, profiles[i].top);
        traces.push_back({profiles[i], platingThickness(metalOfTrace(section, section.traces[i]))});
    }
    return traces;
}

void addFreeRegions(Section& built, const Design& design, std::span<const Interval> levels)
{
    const FreeSection& section = *design.free;
    for (std::size_t i = 0; i < section.shapes.size(); ++i) {
        const Shape& shape = section.shapes[i];
        if (shape.dielectric)
            built.regions.push_back({.key = itemKey("shapes", i),
                                     .material = *shape.dielectric,
                                     .polygons = {snappedToLevels(outlineOf(shape), levels)},
                                     .hole = holeOf(shape)});
    }
    if (const std::vector<Coat> coats = topCoats(design); !coats.empty())
        addCoats(built, coats,
                 levels.empty() ? std::vector<CoatedTrace>() : tracesToCoat(design, section.stack[0], false), 0, 1);
    if (section.bottomCover)
        addCoats(built, std::vector<Coat>{{"bottom_cover", *section.bottomCover}},
                 tracesToCoat(design, section.stack.back(), true), levels.back().high, -1);
    for (std::size_t i = 0; i < section.stack.size(); ++i) {
        if (const std::optional<Dielectric>& fill = section.stack[i].dielectric)
            built.regions.push_back({itemKey("stack", i), *fill, {wholeLevel(built, levels[i].low, levels[i].high)}});
    }
    if (design.backing)
        built.regions.push_back(
            {"backing", *design.backing, {wholeLevel(built, -built.far, levels.empty() ? 0 : levels.back().low)}});
}

} // namespace

std::vector<std::string> FreeSection::nets() const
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

std::vector<Interval> stackLevels(const FreeSection& section)
{
    std::vector<Interval> levels;
    for (const StackLayer& layer : section.stack) {
        const double top = levels.empty() ? layer.thickness : levels.back().low;
        levels.push_back({top - layer.thickness, top});
    }
    return levels;
}

std::size_t layerIndex(const FreeSection& section, std::string_view name)
{
    return static_cast<std::size_t>(std::ranges::find(section.stack, name, &StackLayer::name) - section.stack.begin());
}

const Metal& metalOfTrace(const FreeSection& section, const Trace& trace)
{
    return trace.metal ? *trace.metal : *section.stack[layerIndex(section, trace.layer)].metal;
}

Polygon outlineOf(const Shape& shape)
{
    return shape.points.empty() ? circleOutline({shape.x, shape.y}, shape.diameter) : tidiedOutline(shape.points);
}

std::vector<Conductor> freeConductors(const Design& design)
{
    const FreeSection& section = *design.free;
    const std::vector<std::string> nets = section.nets();
    const std::vector<Interval> levels = stackLevels(section);
    std::vector<Conductor> conductors;
    const auto add = [&](Conductor conductor, std::string key, const std::string& net, Role asReturn) {
        conductor.key = std::move(key);
        conductor.net = net == groundNet ? groundIndex : static_cast<int>(std::ranges::find(nets, net) - nets.begin());
        conductor.role = net == groundNet ? asReturn : Role::Strip;
        conductors.push_back(std::move(conductor));
    };
    for (std::size_t i = 0; i < section.shapes.size(); ++i) {
        const Shape& shape = section.shapes[i];
        if (!shape.metal)
            continue;
        Conductor conductor{.metal = planeMetal(*shape.metal),
                            .outline = snappedToLevels(outlineOf(shape), levels),
                            .hole = holeOf(shape)};
        conductor.thickness = thicknessOfShape(conductor.outline, conductor.hole);
        add(std::move(conductor), itemKey("shapes", i), shape.net, Role::BackMetal);
    }
    const std::vector<TraceProfile> profiles = traceProfiles(design);
    for (std::size_t i = 0; i < section.traces.size(); ++i) {
        const Trace& trace = section.traces[i];
        Conductor conductor = traceConductor(profiles[i], metalOfTrace(section, trace));
        if (trace.width == 0) {
            conductor.foot.reset();
            conductor.metal.topRoughness.reset();
        }
        const bool besideSignal = std::ranges::any_of(
            section.traces, [&](const Trace& other) { return other.layer == trace.layer && other.net != groundNet; });
        add(std::move(conductor), itemKey("traces", i), trace.net, besideSignal ? Role::SideGround : Role::BackMetal);
    }
    return conductors;
}

double smallestMetalSize(const Design& design)
{
    double size = 0;
    for (const Conductor& conductor : freeConductors(design)) {
        const Interval across = boxAround(conductor.outline).x;
        const double own = std::min(conductor.thickness, across.high - across.low);
        size = size > 0 ? std::min(size, own) : own;
    }
    return size;
}

Section buildFreeSection(const Design& design)
{
    const FreeSection& section = *design.free;
    const std::vector<Interval> levels = stackLevels(section);
    Section built{.symmetry = Symmetry::None, .conductors = freeConductors(design), .nets = section.nets()};
    built.extent = std::max(metalExtent(built), levels.empty() ? 0 : -levels.back().low);

    double above = levels.empty() ? 0 : levels.front().high;
    for (const Coat& coat : topCoats(design))
        above += std::max(coat.layer.thickness, coat.onMetal());
    const double below = section.bottomCover ? section.bottomCover->thickness : 0;
    built.far = farOverExtent * std::max({built.extent, above, below});
    for (const Shape& shape : section.shapes) {
        const Box box = boxAround(outlineOf(shape));
        built.far = std::max(built.far, 2 * std::max({-box.x.low, box.x.high, -box.y.low, box.y.high}));
    }

    addFreeRegions(built, design, levels);
    for (const Via& via : section.vias)
        std::ranges::copy(viaPaths(built.conductors, via.x), std::back_inserter(built.vias));
    for (Conductor& conductor : built.conductors)
        conductor.label = partLabel(design, conductor.key);
    return built;
}

} // namespace lw
