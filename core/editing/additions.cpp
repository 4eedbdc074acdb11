#include "editing/operations.h"

#include "base/error.h"
#include "base/text.h"
#include "editing/drawn_value.h"
#include "formats/material_library.h"
#include "model/formulas.h"
#include "model/part_labels.h"

#include <algorithm>
#include <functional>
#include <utility>

namespace lw {
namespace {

/// To two digits.
double plainSize(double metres)
{
    return parseQuantity(formatNumber(metres, 2), Quantity::Number, {});
}

/// Counts on from a name that ends in a number, and otherwise adds one.
std::string nextName(const std::string& like, const std::vector<std::string>& taken)
{
    if (std::ranges::count(taken, like) == 0)
        return like;
    const std::string stem = like.substr(0, like.find_last_not_of("0123456789") + 1);
    for (int number = stem == like ? 2 : 1;; ++number) {
        if (std::string name = stem + std::to_string(number); std::ranges::count(taken, name) == 0)
            return name;
    }
}

std::string newLayerName(const Design& design, const std::string& like)
{
    std::vector<std::string> names(design.stack.size());
    std::ranges::transform(design.stack, names.begin(), &StackLayer::name);
    return nextName(like, names);
}

template <typename Material>
Material usualMaterial(const Design& design, std::optional<Material> StackLayer::*member, Material otherwise)
{
    const auto layer =
        std::ranges::find_if(design.stack, [&](const StackLayer& one) { return (one.*member).has_value(); });
    return layer != design.stack.end() ? *((*layer).*member) : otherwise;
}

double levelOf(const Design& design, const Whereabouts& where)
{
    if (where.point)
        return where.point->y;
    return where.selected ? middleOf(boundsOf(design, *where.selected).y) : frameOfParts(design).y.high;
}

/// The nearest layer that `suits`. Throws `complaint` if none does.
std::size_t nearestLayer(const Design& design, double level, const std::function<bool(std::size_t)>& suits,
                         const std::string& complaint)
{
    std::optional<std::size_t> nearest;
    const auto distance = [&](std::size_t layer) {
        const Interval levels = levelsOf(design, layer);
        return std::max({levels.low - level, level - levels.high, 0.0});
    };
    for (std::size_t layer = 0; layer < design.stack.size(); ++layer) {
        if (suits(layer) && (!nearest || distance(layer) < distance(*nearest)))
            nearest = layer;
    }
    if (!nearest)
        throw InputError({}, complaint);
    return *nearest;
}

/// The first of the attempts that can be built. If none can, the first, so that its fault is reported.
Edited firstBuildable(const std::vector<Edited>& attempts)
{
    const auto good = std::ranges::find_if(attempts, [](const Edited& attempt) { return isBuildable(attempt.design); });
    return good != attempts.end() ? *good : attempts.front();
}

/// Appends a trace where it clears the others on its layer: at `x`, or else as near to it as it can.
Edited withTraceNear(Design design, Trace trace, double x)
{
    const std::vector<std::size_t> others = tracesOn(design, layerOf(design, trace));
    std::vector<double> places = {x};
    for (const std::size_t other : others) {
        const Interval span = boundsOf(design, {PartKind::Trace, other}).x;
        for (const double gap : {trace.width, trace.width / 2})
            places.insert(places.end(), {span.high + gap + trace.width / 2, span.low - gap - trace.width / 2});
    }
    const auto clearance = [&](double place) {
        double least = everywhere.high;
        for (const std::size_t other : others)
            least = std::min(least,
                             std::abs(place - design.traces[other].x) - (design.traces[other].width + trace.width) / 2);
        return least;
    };
    std::erase_if(places, [&](double place) { return clearance(place) < (place == x ? 0.05 : 0.49) * trace.width; });
    // A full gap is worth a little more distance, and to the right is preferred.
    const auto cost = [&](double place) {
        return place == x ? 0
                          : std::abs(place - x - 1e-3 * trace.width) +
                                (clearance(place) < 0.99 * trace.width ? trace.width : 0);
    };
    std::ranges::stable_sort(places, {}, cost);
    std::vector<Edited> attempts;
    for (const double place : places) {
        trace.x = tidyLength(place);
        attempts.push_back({design, Part{PartKind::Trace, design.traces.size()}});
        attempts.back().design.traces.push_back(trace);
    }
    return firstBuildable(attempts);
}

bool holdsPlane(const Design& design, std::size_t layer)
{
    return std::ranges::any_of(tracesOn(design, layer), [&](std::size_t i) { return design.traces[i].width == 0; });
}

/// Appends a shape, moved by the first multiple of `step` at which it can be built.
Edited withShapeNear(const Design& design, const Shape& shape, Point step, int first)
{
    std::vector<Edited> attempts;
    for (int i = first; i < first + 12; ++i) {
        Shape moved = shape;
        const auto shifted = [&](Point point) {
            return Point{tidyLength(point.x + i * step.x), tidyLength(point.y + i * step.y)};
        };
        std::ranges::transform(moved.points, moved.points.begin(), shifted);
        if (moved.points.empty()) {
            moved.x = shifted({shape.x, shape.y}).x;
            moved.y = shifted({shape.x, shape.y}).y;
        }
        attempts.push_back({design, Part{PartKind::Shape, design.shapes.size()}});
        attempts.back().design.shapes.push_back(moved);
    }
    return firstBuildable(attempts);
}

/// Gives `to` the formula that `from` has, if it has one.
void copyFormula(Design& design, const std::string& from, const std::string& to)
{
    if (const auto found = design.formulas.find(from); found != design.formulas.end())
        design.formulas[to] = found->second;
}

} // namespace

double usualSize(const Design& design)
{
    for (const Part part : partsOf(design)) {
        const std::string net = netOf(design, part);
        if (const Bounds bounds = boundsOf(design, part); !net.empty() && net != groundNet && !bounds.isWide())
            return plainSize(sizeOf(bounds.x));
    }
    const auto substrate = std::ranges::find_if(design.stack, [](const StackLayer& layer) { return !layer.metal; });
    return substrate != design.stack.end() ? plainSize(substrate->thickness) : 200e-6;
}

Metal usualMetal(const Design& design)
{
    Metal metal = usualMaterial(design, &StackLayer::metal, MaterialLibrary::builtIn().metal("copper"));
    metal.plating.clear();
    return metal;
}

Dielectric usualDielectric(const Design& design)
{
    return usualMaterial(design, &StackLayer::dielectric, MaterialLibrary::builtIn().dielectric("FR-4"));
}

Edited addTrace(const Design& design, const Whereabouts& where)
{
    const std::size_t layer = nearestLayer(
        design, levelOf(design, where), [&](std::size_t i) { return design.stack[i].metal && !holdsPlane(design, i); },
        translate("core", "No metal layer has room for a trace. Add a metal layer first."));
    const bool byTrace = where.selected && where.selected->kind == PartKind::Trace;
    const double x = where.point ? where.point->x : byTrace ? design.traces[where.selected->index].x : 0;
    return withTraceNear(
        design, {.layer = design.stack[layer].name, .net = nextName("s1", design.nets()), .width = usualSize(design)},
        x);
}

Edited addSideGrounds(const Design& design, const Whereabouts& where)
{
    const auto isSignal = [&](std::size_t i) {
        return design.traces[i].net != groundNet && design.traces[i].width > 0;
    };
    const std::size_t layer = nearestLayer(
        design, levelOf(design, where),
        [&](std::size_t i) { return std::ranges::any_of(tracesOn(design, i), isSignal); },
        translate("core", "Side grounds go beside a trace. Add a trace first."));
    const std::vector<std::size_t> traces = tracesOn(design, layer);
    const double gap = usualSize(design);
    const double width = 10 * gap;
    Edited edited{design};
    std::string reach;
    for (const int side : {-1, 1}) {
        const std::size_t outer = side < 0 ? traces.front() : traces.back();
        if (!isSignal(outer))
            continue;
        const DrawnValue edge = traceEdge(outer, side);
        const Part added{PartKind::Trace, edited.design.traces.size()};
        edited.design.traces.push_back({.layer = design.stack[layer].name,
                                        .net = std::string(groundNet),
                                        .x = tidyLength(edge.valueIn(design) + side * (gap + width / 2)),
                                        .width = width});
        edited.selected = added;
        // Beside a trace that follows variables, the grounds must too.
        if (!edge.hasFormulaIn(design))
            continue;
        const std::string gapName = unusedVariableName(design, "gap");
        const std::string widthName = unusedVariableName(design, "ground_width");
        if (std::exchange(reach, gapName + " + " + widthName + " / 2").empty())
            edited.design.variables.insert(edited.design.variables.end(), {{gapName, gap}, {widthName, width}});
        edited.design.formulas[added.key("x")] =
            edge.formulaIn(design) + (side < 0 ? " - (" + reach + ')' : " + " + reach);
        edited.design.formulas[added.key("width")] = widthName;
    }
    updateParts(edited.design);
    if (!edited.selected)
        throw InputError(
            {}, translate("core", "Layer “%1” already has a ground on each side.").arg(design.stack[layer].name));
    return edited;
}

Edited addPlane(const Design& design, const Whereabouts& where)
{
    const auto isEmpty = [&](std::size_t i) { return design.stack[i].metal && tracesOn(design, i).empty(); };
    bool hasRoom = false;
    for (std::size_t i = 0; i < design.stack.size(); ++i)
        hasRoom = hasRoom || isEmpty(i);
    // A substrate with a bare back gets a layer for it.
    if (!hasRoom && !design.stack.empty() && !design.stack.back().metal)
        return addPlane(addLayer(design, {}, true, false).design, where);

    const std::size_t layer =
        nearestLayer(design, levelOf(design, where), isEmpty,
                     translate("core", "A plane needs a metal layer with nothing on it. Add a metal layer first."));
    Edited edited{design, Part{PartKind::Trace, design.traces.size()}};
    edited.design.traces.push_back({.layer = design.stack[layer].name, .net = std::string(groundNet)});
    return edited;
}

Edited addReturnPlanes(const Design& design)
{
    if (design.traces.empty())
        return addPlane(design, {});
    const auto [first, last] =
        std::ranges::minmax(design.traces, {}, [&](const Trace& one) { return layerOf(design, one); });
    Edited edited{design};
    for (const auto& [trace, direction] : {std::pair(first, -1), std::pair(last, 1)}) {
        auto layer = static_cast<std::ptrdiff_t>(layerOf(design, trace)) + direction;
        const auto exists = [&] { return layer >= 0 && layer < std::ssize(design.stack); };
        while (exists() && !design.stack[static_cast<std::size_t>(layer)].metal)
            layer += direction;
        if (exists())
            edited.design.traces.push_back(
                {design.stack[static_cast<std::size_t>(layer)].name, std::string(groundNet)});
    }
    return edited.design != design ? edited : addSideGrounds(design, {});
}

Edited addLayer(const Design& design, const Whereabouts& where, bool metal, bool above)
{
    std::size_t place = above ? 0 : design.stack.size();
    if (!design.stack.empty() && (where.point || where.selected))
        place = nearestLayer(design, levelOf(design, where), [](std::size_t) { return true; }, {}) + (above ? 0 : 1);
    const auto like =
        std::ranges::find_if(design.stack, [metal](const StackLayer& one) { return one.metal.has_value() == metal; });
    StackLayer layer{.name = newLayerName(design, metal ? "metal1" : "dielectric1"),
                     .thickness = like != design.stack.end() ? like->thickness
                                                             : plainSize(usualSize(design) / (metal ? 10 : 1))};
    const Dielectric filling =
        like != design.stack.end() && !metal && like->dielectric ? *like->dielectric : usualDielectric(design);
    if (metal)
        layer.metal = usualMetal(design);
    if (!metal || (place > 0 && place < design.stack.size()))
        layer.dielectric = filling;
    layer.inverted = metal && place > 0 && place == design.stack.size();

    Edited edited = withLayerAt(design, layer, place);
    // An outer metal layer that is buried by this one would be left with air between its traces.
    std::vector<StackLayer>& stack = edited.design.stack;
    if (!metal && stack.size() > 1 && (place == 0 || place + 1 == stack.size())) {
        if (StackLayer& buried = stack[place == 0 ? 1 : place - 1]; !buried.dielectric) {
            buried.dielectric = filling;
            edited.note += (edited.note.empty() ? "" : " ") +
                           translate("core", "The new dielectric also fills layer “%1” between its traces.")
                               .arg(buried.name)
                               .str();
        }
    }
    return edited;
}

Edited addShape(const Design& design, const Whereabouts& where, bool metal, bool circle)
{
    const double size = usualSize(design);
    Shape shape;
    if (metal) {
        shape.metal = usualMetal(design);
        shape.net = nextName("s1", design.nets());
    } else {
        shape.dielectric = MaterialLibrary::builtIn().dielectric(circle ? "PTFE" : "air");
    }
    // A trench starts in the substrate, beside the first trace. Anything else starts over the section.
    const Bounds frame = frameOfParts(design);
    const bool trench = !metal && !circle;
    const std::size_t signals = signalLayerOf(design);
    const std::size_t under = signals < design.stack.size() ? signals + 1 : 1;
    const double height =
        trench && under < design.stack.size() ? std::min(size, plainSize(design.stack[under].thickness)) / 2 : size / 2;
    Point centre{0, plainSize(frame.y.high + size)};
    if (trench)
        centre = {(design.traces.empty() ? 0 : design.traces.front().x + design.traces.front().width / 2) + size / 2,
                  signalLevelOf(design) - height / 2};
    centre = where.point.value_or(centre);
    if (circle) {
        shape.x = centre.x;
        shape.y = centre.y;
        shape.diameter = size;
    } else {
        for (const Point corner : {Point{-size, -height}, {size, -height}, {size, height}, {-size, height}})
            shape.points.push_back(centre + 0.5 * corner);
    }
    return withShapeNear(design, shape, {0, size / 2}, 0);
}

Edited addVias(const Design& design, const Whereabouts& where)
{
    const double size = usualSize(design);
    std::vector<double> places;
    if (where.point)
        places = {where.point->x};
    for (const Trace& trace : design.traces) {
        if (!where.point && trace.net == groundNet && trace.width > 0)
            places.push_back(trace.x - std::copysign(std::max(trace.width / 2 - size, 0.0), trace.x));
    }
    for (double away = 2 * size; !where.point && away < 20 * size; away *= 2)
        places.insert(places.end(), {frameOfParts(design).x.high + away, frameOfParts(design).x.low - away});
    std::vector<Edited> attempts;
    for (const double x : places) {
        if (!attempts.empty() && std::ranges::count(design.vias, tidyLength(x), &Via::x) > 0)
            continue;
        attempts.push_back({design, Part{PartKind::Via, design.vias.size()}});
        attempts.back().design.vias.push_back({tidyLength(x)});
    }
    if (attempts.size() > 1 && std::ranges::count(design.vias, attempts.front().design.vias.back()) > 0)
        attempts.erase(attempts.begin());
    return firstBuildable(attempts);
}

Edited addCover(const Design& design, bool bottom)
{
    if (design.stack.empty())
        throw InputError({}, translate("core", "A cover needs a layer to coat. Add a layer first."));
    const double metal = (bottom ? design.stack.back() : design.stack.front()).thickness;
    const bool onBoard = metal >= 9e-6;
    const Layer coat{onBoard ? 20e-6 : plainSize(metal / 2),
                     MaterialLibrary::builtIn().dielectric(onBoard ? "solder mask" : "silicon nitride")};
    Edited edited{design, Part{bottom ? PartKind::BottomCover : PartKind::Cover}};
    if (bottom && design.bottomCover)
        throw InputError({}, translate("core", "The underside already has a cover."));
    if (bottom) {
        edited.design.bottomCover = coat;
    } else if (!design.cover) {
        edited.design.cover = coat;
    } else {
        edited.selected = {PartKind::Overcoat, design.overcoats.size()};
        edited.design.overcoats.push_back(coat);
    }
    return edited;
}

Edited duplicatePart(const Design& design, Part part)
{
    const std::string net = netOf(design, part);
    const std::string newNet = net.empty() || net == groundNet ? net : nextName(net, design.nets());
    if (part.kind == PartKind::Layer) {
        StackLayer layer = design.stack[part.index];
        layer.name = newLayerName(design, layer.name);
        Edited edited = withLayerAt(design, layer, part.index + 1);
        for (const char* member : {"thickness", "undercut"})
            copyFormula(edited.design, part.key(member), edited.selected->key(member));
        for (std::size_t i = 0; i < layer.fills.size(); ++i) {
            const std::string member = itemKey("fills", i) + ".thickness";
            copyFormula(edited.design, part.key(member), edited.selected->key(member));
        }
        return edited;
    }
    if (part.kind == PartKind::Trace) {
        Trace trace = design.traces[part.index];
        if (trace.width == 0)
            return addPlane(design, {part});
        trace.net = newNet;
        Edited edited = withTraceNear(design, trace, trace.x);
        copyFormula(edited.design, part.key("width"), edited.selected->key("width"));
        return edited;
    }
    if (part.kind == PartKind::Shape) {
        Shape shape = design.shapes[part.index];
        shape.net = newNet;
        Edited edited = withShapeNear(design, shape, {plainSize(1.5 * sizeOf(boundsOf(design, part).x)), 0}, 1);
        for (const char* member : {"y", "diameter", "inner_diameter"})
            copyFormula(edited.design, part.key(member), edited.selected->key(member));
        for (std::size_t i = 0; i < shape.points.size(); ++i)
            copyFormula(edited.design, cornerKey(part.index, i, Coordinate::Y),
                        cornerKey(edited.selected->index, i, Coordinate::Y));
        return edited;
    }
    if (part.kind != PartKind::Via)
        return addCover(design, part.kind == PartKind::BottomCover);
    // The second row is usually the first one's mirror image.
    const double x = design.vias[part.index].x;
    const bool mirrorTaken = std::ranges::count(design.vias, -x, &Via::x) > 0;
    return addVias(design, {.point = Point{mirrorTaken ? x + std::copysign(usualSize(design), x) : -x, 0}});
}

Edited cutSlot(const Design& design, Part trace, std::optional<double> x)
{
    const Bounds frame = frameOfParts(design);
    Interval span = boundsOf(design, trace).x;
    const bool plane = boundsOf(design, trace).isWide();
    const double centre = x.value_or(plane ? 0 : middleOf(span));
    double slot = usualSize(design);
    Edited edited = withoutFormulas(design, trace);
    if (plane) {
        const double reach = slot / 2 + plainSize(10 * std::max(sizeOf(frame.x), sizeOf(frame.y)));
        span = {centre - reach, centre + reach};
        edited.note = translate("core", "The plane is now two traces, each %1 wide.")
                          .arg(displayQuantity(reach - slot / 2, Quantity::Length));
    } else {
        slot = std::min(slot, plainSize(std::min(centre - span.low, span.high - centre) / 2));
    }
    if (slot <= 0)
        throw InputError({}, translate("core", "A slot must lie within the trace."));
    std::vector<Trace>& traces = edited.design.traces;
    traces.push_back(traces[trace.index]);
    const auto fit = [](Trace& piece, Interval part) {
        piece.x = tidyLength(middleOf(part));
        piece.width = tidyLength(sizeOf(part));
    };
    fit(traces[trace.index], {span.low, centre - slot / 2});
    fit(traces.back(), {centre + slot / 2, span.high});
    return edited;
}

} // namespace lw
