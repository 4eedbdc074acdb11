#include "model/handles.h"

#include "model/line_type.h"
#include "model/section_parts.h"

#include <algorithm>
#include <limits>

namespace lw {
namespace {

constexpr Interval unboundedFace{0, std::numeric_limits<double>::infinity()};

/// The places on the right half that dimensions are taken from.
struct Landmarks {
    explicit Landmarks(const Line& line) : type(lineType(line.kind))
    {
        const double between = type.twinBeside ? line.gap : line.spacing;
        centred = between == 0;
        strip = centred ? Interval{-line.width / 2, line.width / 2} : Interval{between / 2, between / 2 + line.width};
        ground = {strip.high + line.gap, strip.high + line.gap + line.groundWidth};
        outer = type.sideGrounds ? ground.low : strip.high;
        if (type.groove) {
            const double depth = line.height - line.grooveDistance;
            wall = {depth / std::tan(line.grooveAngle), -depth};
        }
    }

    const LineType& type;
    bool centred = true;
    Interval strip = {};
    Interval ground = {};
    double outer = 0;
    Point wall = {};
};

Handle horizontalHandle(std::string key, Interval x, double y, double rate)
{
    return {
        .key = std::move(key), .from = {x.low, y}, .to = {x.high, y}, .motion = {rate, 0}, .grip = Point{x.high, y}};
}

/// `x` is where the arrow is best drawn, and is negative on the left.
Handle verticalHandle(std::string key, double x, double from, double to, Interval fromFace = unboundedFace,
                      Interval toFace = unboundedFace)
{
    return {.key = std::move(key),
            .measure = Measure::Vertical,
            .from = {std::abs(x), from},
            .to = {std::abs(x), to},
            .motion = {0, to > from ? 1.0 : -1.0},
            .fromFace = fromFace,
            .toFace = toFace,
            .opposite = x < 0};
}

void addTopMetalHandles(std::vector<Handle>& list, const Line& line, const Landmarks& at)
{
    list.push_back(horizontalHandle("line.width", at.strip, 0, at.centred ? 0.5 : 1));
    // Between two planes there is no room for two rows above the strip, so its foot is measured from below.
    list.back().opposite = at.type.topPlane && line.hasSlope();
    if (!at.centred)
        list.push_back(
            horizontalHandle(line.isPair() ? "line.spacing" : "line.gap", {-at.strip.low, at.strip.low}, 0, 0.5));
    if (at.type.sideGrounds) {
        list.push_back(horizontalHandle("line.gap", {at.strip.high, at.ground.low}, 0, 1));
        list.push_back(horizontalHandle("line.ground_width", at.ground, 0, 1));
    }
    if (line.topWidth != 0)
        list.push_back(horizontalHandle("line.top_width", {at.strip.low + line.lean(), at.strip.high - line.lean()},
                                        line.thickness, 0.5));
    if (line.undercut != 0) {
        list.push_back(
            horizontalHandle("line.undercut", {at.strip.high, at.strip.high - line.undercut}, line.thickness, -1));
        list.back().from.y = 0;
    }
    list.push_back(verticalHandle("line.thickness", -at.outer, 0, line.thickness, unboundedFace,
                                  at.type.sideGrounds ? at.ground : at.strip));
}

void addGrooveHandles(std::vector<Handle>& list, const Line& line, const Landmarks& at)
{
    const Point apex{0, -line.grooveDistance};
    Handle distance = verticalHandle("line.groove_distance", 0, 0, apex.y, unboundedFace, {0, 0});
    distance.grip = apex;
    list.push_back(distance);
    list.push_back({.key = "line.groove_angle", .measure = Measure::Angle, .from = apex, .to = apex, .wall = at.wall});
}

Handle backThicknessHandle(const Line& line, const Landmarks& at)
{
    // Under a deep groove the flat back is out of the frame, but the lining is not.
    if (-at.wall.y > std::max(0.5 * line.height, 4 * line.backThickness)) {
        const Point apex{0, -line.grooveDistance};
        const Point inward{-std::sin(line.grooveAngle), -std::cos(line.grooveAngle)};
        return {.key = "line.back_thickness",
                .measure = Measure::AcrossWall,
                .from = apex,
                .to = apex + line.backThickness * inward,
                .motion = inward,
                .wall = at.wall,
                .opposite = true};
    }
    const Interval flat{at.wall.x, line.backWidth / 2};
    return verticalHandle("line.back_thickness", -std::max(std::min(at.outer, flat.high), flat.low), -line.height,
                          -line.height - line.backThickness, flat, flat);
}

void addLayerHandles(std::vector<Handle>& list, const Design& design, const Landmarks& at)
{
    if (design.cover) {
        const double top = design.line.thickness + platingThickness(design.metal);
        const double base = at.type.sideGrounds ? top : 0;
        const double coat = design.cover->thickness;
        const Interval face = at.type.sideGrounds ? at.ground : unboundedFace;
        if (const double onMetal = design.cover->thicknessOnMetal; onMetal == 0) {
            list.push_back(verticalHandle("cover.thickness", -at.outer - coat, base, base + coat, face, face));
        } else {
            const double bare = at.type.sideGrounds ? (at.strip.high + at.ground.low) / 2 : at.outer + 2 * onMetal;
            list.push_back(verticalHandle("cover.thickness", -bare, 0, coat, {bare, bare + coat}, {bare, bare + coat}));
            list.push_back(
                verticalHandle("cover.thickness_on_metal", at.strip.high, top, top + onMetal, at.strip, at.strip));
        }
    }
    const auto addStack = [&](const std::string& group, const std::vector<Layer>& layers, double direction) {
        double level = 0;
        for (std::size_t i = 0; i < layers.size(); ++i) {
            const double next = level + direction * layers[i].thickness;
            list.push_back(verticalHandle(group + std::to_string(i) + ".thickness", -at.outer, level, next));
            level = next;
        }
    };
    addStack("layers_below.", design.layersBelow, -1);
    addStack("layers_above.", design.layersAbove, 1);
}

} // namespace

std::vector<Handle> handles(const Design& design)
{
    const Line line = lineInUse(design);
    const Landmarks at(line);
    std::vector<Handle> list;
    addTopMetalHandles(list, line, at);
    if (at.type.groove)
        addGrooveHandles(list, line, at);
    if (showsVias(design) && line.viaOffset > 0) {
        const double edge = at.type.sideGrounds ? at.ground.low : at.strip.high;
        list.push_back(horizontalHandle("line.via_offset", {edge, edge + line.viaOffset}, 0, 1));
        list.back().grip->y = -std::min(line.height, -frameOf(design).y.low) / 4;
        list.back().opposite = true;
    }
    list.push_back(verticalHandle(at.type.twinBelow ? "line.gap" : "line.height", std::max(at.outer, at.wall.x), 0,
                                  -line.substrateHeight()));
    if (at.type.topPlane)
        list.push_back(
            verticalHandle("line.height_above", at.outer, line.thickness, line.thickness + line.heightAbove, at.strip));
    if (at.type.backPlane) {
        list.push_back(backThicknessHandle(line, at));
        list.push_back(horizontalHandle("line.back_width", {-line.backWidth / 2, line.backWidth / 2},
                                        -line.height - line.backThickness, 0.5));
        list.back().opposite = true;
    }
    addLayerHandles(list, design, at);
    // Metal that is left to follow the rest has no dimension of its own.
    std::erase_if(list,
                  [&](const Handle& one) { return one.key != "line.via_offset" && valueOf(design, one.key) == 0; });
    return list;
}

bool showsVias(const Design& design)
{
    return design.free || design.fullWave || design.line.viaOffset > 0;
}

double coatedTop(const Design& design)
{
    double top = design.line.thickness + platingThickness(design.metal);
    for (const Coat& coat : topCoats(design))
        top += coat.onMetal();
    return top;
}

Frame frameOf(const Design& design)
{
    const Line line = lineInUse(design);
    const Landmarks at(line);
    const double coated = coatedTop(design);
    double top = std::max(coated, std::min(totalThickness(design.layersAbove), 3 * at.outer));
    if (at.type.topPlane)
        top = line.thickness + line.heightAbove + line.backThickness;

    const double whole = line.substrateHeight() + (at.type.twinBelow ? line.thickness : line.backThickness);
    double depth = whole;
    if (at.type.groove)
        depth = std::max(2.2 * line.grooveDistance, 0.9 * at.outer);
    else if (!at.type.backPlane && !at.type.twinBelow)
        depth = 0.9 * at.outer;
    // A sliver of substrate is not worth cutting off.
    return {at.outer, {1.25 * depth > whole ? -whole : -depth, top}};
}

} // namespace lw
