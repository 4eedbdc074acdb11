#include "presets/line_handles.h"

#include "model/parameter_table.h"
#include "model/section_parts.h"
#include "presets/line_dimensions.h"
#include "presets/line_type.h"

#include <algorithm>
#include <limits>

namespace lw {
namespace {

constexpr Interval unboundedFace{0, std::numeric_limits<double>::infinity()};

/// The places on the right half that dimensions are taken from.
struct Landmarks {
    explicit Landmarks(const Line& line) : type(*line.type)
    {
        const double between = type.hasTwinBeside() ? line.gap : line.spacing;
        centred = between == 0;
        strip = centred ? Interval{-line.width / 2, line.width / 2} : Interval{between / 2, between / 2 + line.width};
        ground = {strip.high + line.gap, strip.high + line.gap + line.groundWidth};
        outer = type.hasSideGrounds() ? ground.low : strip.high;
        if (type.hasGroove()) {
            const double depth = line.height - line.grooveDistance;
            wall = {depth / std::tan(line.grooveAngle), -depth};
            wallTop = {line.grooveOffset + line.grooveFlat / 2, -line.grooveDistance};
        }
    }

    const LineType& type;
    bool centred = true;
    Interval strip = {};
    Interval ground = {};
    double outer = 0;
    Point wallTop = {}; ///< Of the groove's right wall.
    Point wall = {};    ///< From there to its foot.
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
    list.back().opposite = at.type.hasTopPlane() && line.hasSlope();
    if (!at.centred)
        list.push_back(
            horizontalHandle(line.spacing != 0 ? "line.spacing" : "line.gap", {-at.strip.low, at.strip.low}, 0, 0.5));
    if (at.type.hasSideGrounds()) {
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
                                  at.type.hasSideGrounds() ? at.ground : at.strip));
}

void addGrooveHandles(std::vector<Handle>& list, const Line& line, const Landmarks& at)
{
    const std::size_t first = list.size();
    const Point middle{line.grooveOffset, -line.grooveDistance};
    Handle& distance =
        list.emplace_back(verticalHandle("line.groove_distance", 0, 0, middle.y, unboundedFace, {middle.x, middle.x}));
    distance.from.x = distance.to.x = middle.x;
    distance.grip = middle;
    list.push_back(
        {.key = "line.groove_angle", .measure = Measure::Angle, .from = at.wallTop, .to = at.wallTop, .wall = at.wall});
    list.push_back(horizontalHandle("line.groove_flat", {middle.x - line.grooveFlat / 2, at.wallTop.x}, middle.y, 0.5));
    list.back().opposite = true;
    list.push_back(horizontalHandle("line.groove_offset", {0, middle.x}, middle.y, 1));
    list.back().grip.reset();
    list.back().opposite = true;
    for (std::size_t i = first; i < list.size(); ++i) {
        list[i].oneSided = line.grooveOffset != 0;
        list[i].rowLevel = middle.y;
    }
}

Handle trenchHandle(const Line& line, const Landmarks& at)
{
    const Interval gap = at.type.hasSideGrounds() ? Interval{at.strip.high, at.ground.low} : Interval{0, at.strip.low};
    const double middle = at.type.hasSideGrounds() ? (gap.low + gap.high) / 2 : 0;
    // In the left gap alone, which leaves the right one to the groove's dimensions.
    const Point floor{-middle, -line.trench};
    return {.key = "line.trench",
            .measure = Measure::Vertical,
            .from = {floor.x, 0},
            .to = floor,
            .motion = {0, -1},
            .grip = floor,
            .fromFace = {-gap.high, -gap.high},
            .toFace = {floor.x, floor.x},
            .opposite = true,
            .oneSided = true};
}

Handle backThicknessHandle(const Line& line, const Landmarks& at)
{
    // Under a deep groove the flat back is out of the frame, but the lining is not.
    if (-at.wall.y > std::max(0.5 * line.height, 4 * line.backThickness)) {
        // It goes on the left wall, which for an offset groove is no mirror image of the right one.
        const double side = line.grooveOffset != 0 ? -1 : 1;
        const Point top{line.grooveOffset + side * line.grooveFlat / 2, at.wallTop.y};
        const Point inward{-side * std::sin(line.grooveAngle), -std::cos(line.grooveAngle)};
        return {.key = "line.back_thickness",
                .measure = Measure::AcrossWall,
                .from = top,
                .to = top + line.backThickness * inward,
                .motion = inward,
                .wall = {side * at.wall.x, at.wall.y},
                .opposite = true,
                .oneSided = line.grooveOffset != 0};
    }
    const Interval flat{at.wallTop.x + at.wall.x, line.backWidth / 2};
    return verticalHandle("line.back_thickness", -std::max(std::min(at.outer, flat.high), flat.low), -line.height,
                          -line.height - line.backThickness, flat, flat);
}

void addLayerHandles(std::vector<Handle>& list, const LineDesign& design, const Landmarks& at)
{
    if (design.cover) {
        const double top = design.line.thickness + platingThickness(design.metal);
        const double base = at.type.hasSideGrounds() ? top : 0;
        const double coat = design.cover->thickness;
        const Interval face = at.type.hasSideGrounds() ? at.ground : unboundedFace;
        if (const double onMetal = design.cover->thicknessOnMetal; onMetal == 0) {
            list.push_back(verticalHandle("cover.thickness", -at.outer - coat, base, base + coat, face, face));
        } else {
            const double bare = at.type.hasSideGrounds() ? (at.strip.high + at.ground.low) / 2 : at.outer + 2 * onMetal;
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

bool showsVias(const LineDesign& design)
{
    return design.correction == Correction::FullWave || design.line.viaOffset > 0;
}

double coatedTop(const LineDesign& design)
{
    double top = design.line.thickness + platingThickness(design.metal);
    for (const Coat& coat : topCoats(design.cover, design.overcoats))
        top += coat.onMetal();
    return top;
}

Frame frameOf(const LineDesign& design)
{
    const Line line = lineInUse(design);
    const Landmarks at(line);
    const double coated = coatedTop(design);
    double top = std::max(coated, std::min(totalThickness(design.layersAbove), 3 * at.outer));
    if (at.type.hasTopPlane())
        top = line.thickness + line.heightAbove + line.backThickness;

    const double whole = line.substrateHeight() + (at.type.hasTwinBelow() ? line.thickness : line.backThickness);
    double depth = whole;
    if (at.type.hasGroove())
        depth = std::max(2.2 * line.grooveDistance, 0.9 * at.outer);
    else if (!at.type.hasBackPlane() && !at.type.hasTwinBelow())
        depth = 0.9 * at.outer;
    depth = std::max(depth, 1.5 * line.trench);
    // A sliver of substrate is not worth cutting off.
    return {std::max(at.outer, std::abs(line.grooveOffset) + line.grooveFlat / 2),
            {1.25 * depth > whole ? -whole : -depth, top}};
}

std::vector<Handle> handlesOf(const LineDesign& design)
{
    const Line line = lineInUse(design);
    const Landmarks at(line);
    std::vector<Handle> list;
    addTopMetalHandles(list, line, at);
    if (at.type.hasGroove())
        addGrooveHandles(list, line, at);
    if (line.trench > 0)
        list.push_back(trenchHandle(line, at));
    if (showsVias(design) && line.viaOffset > 0) {
        // A return strip lies on the left, and has the only row.
        const bool twin = at.type.hasTwinBeside();
        const double side = twin ? -1 : 1;
        const double edge = twin ? -at.strip.low : at.type.hasSideGrounds() ? at.ground.low : at.strip.high;
        list.push_back(horizontalHandle("line.via_offset", {edge, edge + side * line.viaOffset}, 0, side));
        list.back().oneSided = twin;
        list.back().grip->y = -std::min(line.height, -frameOf(design).y.low) / 4;
        list.back().opposite = true;
    }
    list.push_back(verticalHandle(at.type.hasTwinBelow() ? "line.gap" : "line.height",
                                  std::max(at.outer, at.wallTop.x + at.wall.x), 0, -line.substrateHeight()));
    if (at.type.hasTopPlane())
        list.push_back(
            verticalHandle("line.height_above", at.outer, line.thickness, line.thickness + line.heightAbove, at.strip));
    if (at.type.hasBackPlane()) {
        list.push_back(backThicknessHandle(line, at));
        list.push_back(horizontalHandle("line.back_width", {-line.backWidth / 2, line.backWidth / 2},
                                        -line.height - line.backThickness, 0.5));
        list.back().opposite = true;
    }
    addLayerHandles(list, design, at);
    // Metal that is left to follow the rest has no dimension of its own.
    Line stated = design.line;
    for (const table::Number& number : numbersOf(stated)) {
        if (number.get() == 0 && number.row->property != Property::ViaOffset)
            std::erase_if(
                list, [key = "line." + std::string(number.row->name)](const Handle& one) { return one.key == key; });
    }
    return list;
}

} // namespace

Drafting lineDrafting(const LineDesign& design, double level)
{
    Drafting drafting{handlesOf(design), frameOf(design), coatedTop(design) + level, showsVias(design)};
    drafting.frame.y = {drafting.frame.y.low + level, drafting.frame.y.high + level};
    for (Handle& handle : drafting.handles) {
        handle.from.y += level;
        handle.to.y += level;
        handle.rowLevel += level;
        if (handle.grip)
            handle.grip->y += level;
    }
    return drafting;
}

} // namespace lw
