#include "editing/parts.h"

#include "base/text.h"
#include "editing/line_edits.h"
#include "model/layout.h"
#include "model/part_labels.h"
#include "model/preset.h"

#include <algorithm>
#include <array>

namespace lw {
namespace {

/// The first segment of the key of each PartKind.
constexpr std::array<std::string_view, 8> partGroups = {"stack", "traces",    "shapes",       "vias",
                                                        "cover", "overcoats", "bottom_cover", "backing"};

bool isListed(PartKind kind)
{
    return kind != PartKind::Cover && kind < PartKind::BottomCover;
}

Bounds shapeBounds(const Shape& shape)
{
    const double radius = shape.diameter / 2;
    if (shape.points.empty())
        return {{shape.x - radius, shape.x + radius}, {shape.y - radius, shape.y + radius}};
    const Point first = shape.points.front();
    Bounds bounds{{first.x, first.x}, {first.y, first.y}};
    for (const Point corner : shape.points)
        bounds.include(corner);
    return bounds;
}

Interval stackSpan(const Design& design)
{
    if (design.stack.empty())
        return {};
    return {levelsOf(design, design.stack.size() - 1).low, levelsOf(design, 0).high};
}

/// The level that the cover stands on.
double coatedLevel(const Design& design)
{
    return design.stack.empty() ? 0 : levelsOf(design, coatedLayerIndex(design)).low;
}

double distanceTo(Interval range, double value)
{
    return std::max({range.low - value, value - range.high, 0.0});
}

double distanceToOutline(const Polygon& outline, Point point)
{
    double least = everywhere.high;
    for (std::size_t i = 0; i < outline.size(); ++i)
        least = std::min(least, length(point - nearestOnSegment(outline[i], outline[(i + 1) % outline.size()], point)));
    return least;
}

/// The signals, or failing those whatever has edges.
std::optional<Bounds> focusOf(const Design& design)
{
    for (const bool signalsOnly : {true, false}) {
        std::optional<Bounds> focus;
        for (const Part part : partsOf(design)) {
            const std::string net = netOf(design, part);
            const Bounds bounds = boundsOf(design, part);
            if (bounds.isWide() || (signalsOnly && (net.empty() || net == groundNet)))
                continue;
            if (focus)
                focus->include(bounds);
            else
                focus = bounds;
        }
        if (focus)
            return focus;
    }
    return {};
}

/// A groove or its lining: a shape that rises from the back of the stack toward the signals.
bool isGroove(const Design& design, Part part)
{
    const Interval levels = boundsOf(design, part).y;
    const double back = stackSpan(design).low + levelMargin;
    return part.kind == PartKind::Shape && levels.low <= back && levels.high > back &&
           levels.high < signalLevelOf(design) - levelMargin;
}

/// Widens a frame to the edges that face it from close by, and to whole circles.
void includeNeighbours(Bounds& frame, const Design& design)
{
    const Bounds focus = frame;
    const double reach = 8 * std::max(sizeOf(focus.x), sizeOf(focus.y));
    const double centre = middleOf(focus.x);
    const bool hasSideGrounds = std::ranges::any_of(design.traces, [&](const Trace& trace) {
        return trace.net == groundNet && layerOf(design, trace) == signalLayerOf(design);
    });
    for (const Part part : partsOf(design)) {
        const Bounds bounds = boundsOf(design, part);
        const double away = distanceTo(bounds.x, centre);
        const bool isCircle = part.kind == PartKind::Shape && design.shapes[part.index].points.empty();
        // Vias that stand in a side ground lie beyond the edge that matters.
        const bool counts = part.kind == PartKind::Trace || (part.kind == PartKind::Via && !hasSideGrounds);
        if ((part.kind == PartKind::Shape && !isGroove(design, part) && sizeOf(bounds.x) + away < reach) ||
            (isCircle && away == 0))
            frame.include(bounds);
        else if (counts && away > 0 && away < reach)
            frame.include(Point{std::clamp(centre, bounds.x.low, bounds.x.high), middleOf(bounds.y)});
    }
}

/// Heightens a frame to the nearest ground above and below it.
void includeReturns(Bounds& frame, const Design& design)
{
    std::optional<double> above;
    std::optional<double> below;
    for (const Part part : partsOf(design)) {
        const Bounds bounds = boundsOf(design, part);
        if (netOf(design, part) != groundNet)
            continue;
        if (bounds.y.low >= frame.y.high)
            above = std::min(above.value_or(bounds.y.high), bounds.y.high);
        if (bounds.y.high <= frame.y.low || isGroove(design, part)) {
            // Of a deep groove, the top is enough.
            const double level = std::max(
                bounds.y.low, bounds.y.high - 1.2 * (std::max(frame.y.low, signalLevelOf(design)) - bounds.y.high));
            below = std::max(below.value_or(level), level);
        }
    }
    frame.y = {std::min(frame.y.low, below.value_or(frame.y.low - 0.4 * sizeOf(frame.x))),
               above.value_or(frame.y.high)};
}

} // namespace

std::string Part::key(const std::string& member) const
{
    std::string path(partGroups.at(static_cast<std::size_t>(kind)));
    if (isListed(kind))
        path += '.' + std::to_string(index);
    return member.empty() ? path : path + '.' + member;
}

void Bounds::include(Point point)
{
    include(Bounds{{point.x, point.x}, {point.y, point.y}});
}

void Bounds::include(const Bounds& other)
{
    x = {std::min(x.low, other.x.low), std::max(x.high, other.x.high)};
    y = {std::min(y.low, other.y.low), std::max(y.high, other.y.high)};
}

std::vector<Part> partsOf(const Design& design)
{
    std::vector<Part> parts;
    for (std::size_t i = design.overcoats.size(); i-- > 0;)
        parts.push_back({PartKind::Overcoat, i});
    if (design.cover)
        parts.push_back({PartKind::Cover});
    for (std::size_t layer = 0; layer < design.stack.size(); ++layer) {
        parts.push_back({PartKind::Layer, layer});
        for (const std::size_t trace : tracesOn(design, layer))
            parts.push_back({PartKind::Trace, trace});
    }
    if (design.bottomCover)
        parts.push_back({PartKind::BottomCover});
    if (design.backing)
        parts.push_back({PartKind::Backing});
    for (std::size_t i = 0; i < design.shapes.size(); ++i)
        parts.push_back({PartKind::Shape, i});
    for (std::size_t i = 0; i < design.vias.size(); ++i)
        parts.push_back({PartKind::Via, i});
    return parts;
}

std::optional<Part> partWithKey(const Design& design, const std::string& key)
{
    std::string_view rest = key;
    const auto* group = std::ranges::find(partGroups, takeKeySegment(rest));
    if (group == partGroups.end())
        return {};
    Part part{static_cast<PartKind>(group - partGroups.begin())};
    if (isListed(part.kind) && rest.find_first_of("0123456789") != 0)
        return {};
    part.index = isListed(part.kind) ? takeKeyIndex(rest) : 0;
    const std::array counts = {design.stack.size(),
                               design.traces.size(),
                               design.shapes.size(),
                               design.vias.size(),
                               std::size_t{design.cover.has_value()},
                               design.overcoats.size(),
                               std::size_t{design.bottomCover.has_value()},
                               std::size_t{design.backing.has_value()}};
    return part.index < counts.at(static_cast<std::size_t>(part.kind)) ? std::optional(part) : std::nullopt;
}

std::string partTitle(const Design& design, Part part)
{
    const std::string label = partLabel(design, part.key());
    return part.kind == PartKind::Layer ? translate("core", "Layer “%1”").arg(label).str() : label;
}

std::string lengthName(const Design& design, const std::string& key)
{
    const Parameter length = parameter(design, key);
    const std::optional<Part> part = partWithKey(design, key);
    return part && part->kind == PartKind::Layer ? fullLabel(length) : asLineDimension(length).label;
}

std::string netOf(const Design& design, Part part)
{
    if (part.kind == PartKind::Trace)
        return design.traces[part.index].net;
    return part.kind == PartKind::Shape ? design.shapes[part.index].net : std::string();
}

std::string cornerKey(std::size_t shape, std::size_t corner, Coordinate axis)
{
    return Part{PartKind::Shape, shape}.key("points." + std::to_string(corner) + (axis == Coordinate::X ? ".x" : ".y"));
}

Interval levelsOf(const Design& design, std::size_t layer)
{
    // As stackLevels() does, without its list: every part's bounds ask for this.
    Interval level{0, design.stack.at(0).thickness};
    for (std::size_t i = 1; i <= layer; ++i)
        level = {level.low - design.stack.at(i).thickness, level.low};
    return level;
}

std::size_t layerOf(const Design& design, const Trace& trace)
{
    return layerIndex(design, trace.layer);
}

std::vector<std::size_t> tracesOn(const Design& design, std::size_t layer)
{
    std::vector<std::size_t> traces;
    for (std::size_t i = 0; i < design.traces.size(); ++i) {
        if (design.traces[i].layer == design.stack[layer].name)
            traces.push_back(i);
    }
    std::ranges::stable_sort(traces, {}, [&](std::size_t i) { return design.traces[i].x; });
    return traces;
}

Bounds boundsOf(const Design& design, Part part)
{
    switch (part.kind) {
    case PartKind::Layer:
        return {everywhere, levelsOf(design, part.index)};
    case PartKind::Trace: {
        const Trace& trace = design.traces[part.index];
        const Interval across{trace.x - trace.width / 2, trace.x + trace.width / 2};
        return {trace.width == 0 ? everywhere : across, levelsOf(design, layerOf(design, trace))};
    }
    case PartKind::Shape:
        return shapeBounds(design.shapes[part.index]);
    case PartKind::Via:
        return {{design.vias[part.index].x, design.vias[part.index].x}, stackSpan(design)};
    case PartKind::Cover:
        return {everywhere, {coatedLevel(design), coatedLevel(design) + design.cover->thickness}};
    case PartKind::Overcoat: {
        double level = coatedLevel(design) + (design.cover ? design.cover->thickness : 0);
        for (std::size_t i = 0; i < part.index; ++i)
            level += design.overcoats[i].thickness;
        return {everywhere, {level, level + design.overcoats[part.index].thickness}};
    }
    case PartKind::Backing:
        return {everywhere, {stackSpan(design).low - 100 * sizeOf(stackSpan(design)), stackSpan(design).low}};
    case PartKind::BottomCover:
        break;
    }
    const double face = levelsOf(design, design.stack.size() - 1).high;
    return {everywhere, {face - design.bottomCover->thickness, face}};
}

Bounds frameOfParts(const Design& design)
{
    Interval whole = stackSpan(design);
    if (design.cover && coatedLayerIndex(design) == 0)
        whole.high += design.cover->thickness + totalThickness(design.overcoats);
    if (design.bottomCover)
        whole.low -= design.bottomCover->thickness;
    const std::optional<Bounds> focus = focusOf(design);
    if (!focus)
        return sizeOf(whole) > 0 ? Bounds{{-sizeOf(whole), sizeOf(whole)}, whole}
                                 : Bounds{{-1e-3, 1e-3}, {-1e-3, 1e-3}};

    Bounds frame = *focus;
    includeNeighbours(frame, design);
    const Interval needed = frame.y;
    includeReturns(frame, design);
    const Interval all{std::min(whole.low, needed.low), std::max(whole.high, needed.high)};
    // The rest of the stack is shown too if that costs little. Under a groove's top there is little to see.
    const bool grooved = std::ranges::any_of(partsOf(design), [&](Part part) { return isGroove(design, part); });
    if (sizeOf(all) < (grooved ? 1.25 : 3) * sizeOf(frame.y))
        frame.y = all;
    else
        frame.y = {std::max(frame.y.low, all.low), frame.y.high >= 0 ? all.high : frame.y.high};
    return frame;
}

std::optional<Part> partAt(const Design& design, const Section& section, Point point, double reach)
{
    std::optional<Part> nearest;
    for (const Conductor& conductor : section.conductors) {
        const Polygon& outline = conductor.outerOutline();
        const bool inside = contains(outline, point) && (conductor.hole.empty() || !contains(conductor.hole, point));
        const double distance =
            inside ? 0 : std::min(distanceToOutline(outline, point), distanceToOutline(conductor.hole, point));
        if (distance < reach) {
            reach = distance;
            nearest = partWithKey(design, conductor.part);
        }
    }
    if (nearest)
        return nearest;
    for (std::size_t i = 0; i < design.vias.size(); ++i) {
        if (std::abs(point.x - design.vias[i].x) < reach && distanceTo(stackSpan(design), point.y) == 0)
            return Part{PartKind::Via, i};
    }
    for (const Region& region : section.regions) {
        const auto holds = [point](const Polygon& polygon) { return !polygon.empty() && contains(polygon, point); };
        if (std::ranges::any_of(region.polygons, holds) && !holds(region.hole))
            return partWithKey(design, region.part);
    }
    for (std::size_t layer = 0; layer < design.stack.size(); ++layer) {
        if (distanceTo(levelsOf(design, layer), point.y) == 0)
            return Part{PartKind::Layer, layer};
    }
    return {};
}

std::size_t signalLayerOf(const Design& design)
{
    const auto signal = std::ranges::find_if(design.traces, [](const Trace& trace) { return trace.net != groundNet; });
    return signal != design.traces.end() ? layerOf(design, *signal) : design.stack.size();
}

double signalLevelOf(const Design& design)
{
    const std::size_t layer = signalLayerOf(design);
    return layer < design.stack.size() ? levelsOf(design, layer).low : 0;
}

bool showsParts(const Design& design, const std::optional<Part>& selected)
{
    return selected || !design.preset;
}

std::string_view presetName(const Design& design)
{
    return design.preset ? design.preset->name() : std::string_view();
}

bool hasSameParts(const Design& before, const Design& after)
{
    if (before.preset && after.preset)
        return presetName(before) == presetName(after) && before.drive == after.drive;
    return partsOf(before).size() == partsOf(after).size();
}

} // namespace lw
