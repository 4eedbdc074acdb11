#include "model/layout.h"

#include "model/materials.h"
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

} // namespace

std::vector<Interval> stackLevels(const Design& design)
{
    std::vector<Interval> levels;
    for (const StackLayer& layer : design.stack) {
        const double top = levels.empty() ? layer.thickness : levels.back().low;
        levels.push_back({top - layer.thickness, top});
    }
    return levels;
}

std::size_t layerIndex(const Design& design, std::string_view name)
{
    return static_cast<std::size_t>(std::ranges::find(design.stack, name, &StackLayer::name) - design.stack.begin());
}

const Metal& metalOfTrace(const Design& design, const Trace& trace)
{
    return trace.metal ? *trace.metal : *design.stack[layerIndex(design, trace.layer)].metal;
}

Polygon outlineOf(const Shape& shape)
{
    return shape.points.empty() ? circleOutline({shape.x, shape.y}, shape.diameter) : tidiedOutline(shape.points);
}

std::vector<Conductor> conductorsOf(const Design& design)
{
    const std::vector<std::string> nets = design.nets();
    const std::vector<Interval> levels = stackLevels(design);
    std::vector<Conductor> conductors;
    const auto add = [&](Conductor conductor, std::string key, const std::string& net, Role asReturn) {
        conductor.key = std::move(key);
        conductor.net = net == groundNet ? groundIndex : static_cast<int>(std::ranges::find(nets, net) - nets.begin());
        conductor.role = net == groundNet ? asReturn : Role::Strip;
        conductors.push_back(std::move(conductor));
    };
    for (std::size_t i = 0; i < design.shapes.size(); ++i) {
        const Shape& shape = design.shapes[i];
        if (!shape.metal)
            continue;
        Conductor conductor{.metal = planeMetal(*shape.metal),
                            .outline = snappedToLevels(outlineOf(shape), levels),
                            .hole = holeOf(shape)};
        conductor.thickness = thicknessOfShape(conductor.outline, conductor.hole);
        add(std::move(conductor), itemKey("shapes", i), shape.net, Role::BackMetal);
    }
    const std::vector<TraceProfile> profiles = traceProfiles(design);
    for (std::size_t i = 0; i < design.traces.size(); ++i) {
        const Trace& trace = design.traces[i];
        Conductor conductor = traceConductor(profiles[i], metalOfTrace(design, trace));
        if (trace.width == 0) {
            conductor.foot.reset();
            conductor.metal.topRoughness.reset();
        }
        const bool besideSignal = std::ranges::any_of(
            design.traces, [&](const Trace& other) { return other.layer == trace.layer && other.net != groundNet; });
        add(std::move(conductor), itemKey("traces", i), trace.net, besideSignal ? Role::SideGround : Role::BackMetal);
    }
    return conductors;
}

double smallestMetalSize(const Design& design)
{
    double size = 0;
    for (const Conductor& conductor : conductorsOf(design)) {
        const Interval across = boxAround(conductor.outline).x;
        const double own = std::min(conductor.thickness, across.high - across.low);
        size = size > 0 ? std::min(size, own) : own;
    }
    return size;
}

std::vector<TraceProfile> traceProfiles(const Design& design)
{
    const std::vector<Interval> levels = stackLevels(design);
    const Interval wide =
        std::ranges::count(design.traces, 0.0, &Trace::width) > 0 ? widePlaneSpan(design) : Interval();
    std::vector<TraceProfile> profiles;
    profiles.reserve(design.traces.size());
    for (const Trace& trace : design.traces) {
        const std::size_t index = layerIndex(design, trace.layer);
        const StackLayer& layer = design.stack[index];
        const Interval level = levels[index];
        profiles.push_back(
            {.x = trace.width == 0 ? wide : Interval{trace.x - trace.width / 2, trace.x + trace.width / 2},
             .foot = layer.inverted ? level.high : level.low,
             .top = layer.inverted ? level.low : level.high,
             .lean = trace.width == 0 ? 0 : layer.undercut});
    }
    return profiles;
}

std::size_t coatedLayerIndex(const Design& design)
{
    return design.coatedLayer.empty() ? 0 : layerIndex(design, design.coatedLayer);
}

std::vector<Region> dielectricShapesOf(const Design& design)
{
    const std::vector<Interval> levels = stackLevels(design);
    std::vector<Region> regions;
    for (std::size_t i = 0; i < design.shapes.size(); ++i) {
        const Shape& shape = design.shapes[i];
        if (shape.dielectric)
            regions.push_back({.key = itemKey("shapes", i),
                               .material = *shape.dielectric,
                               .polygons = {snappedToLevels(outlineOf(shape), levels)},
                               .hole = holeOf(shape),
                               .hollow = isAir(*shape.dielectric)});
    }
    return regions;
}

} // namespace lw
