#include "model/faults.h"

#include "base/input_limits.h"
#include "base/names.h"
#include "base/text.h"
#include "model/arithmetic.h"
#include "model/layout.h"
#include "model/part_labels.h"

#include <algorithm>
#include <cmath>

namespace lw {
namespace {

Fault nameFault(const std::string& key, const std::string& name)
{
    if (trimmed(name).empty())
        return InputError(key, translate("core", "A name is needed."));
    const bool control = std::ranges::any_of(name, [](unsigned char c) { return c < ' ' || c == 0x7f; });
    if (name.size() > limits::nameBytes || control || trimmed(name) != name)
        return InputError(key, translate("core", "The name \"%1\" must be one short line, with no space at either end.")
                                   .arg(excerpt(name)));
    return {};
}

template <typename Named>
bool repeatsEarlierName(const std::vector<Named>& items, std::size_t index)
{
    return &*std::ranges::find(items, items[index].name, &Named::name) != &items[index];
}

Fault variableFault(const Design& design, std::size_t index)
{
    const std::string& name = design.variables[index].name;
    const std::string key = "variables." + excerpt(name);
    if (!isVariableName(name) || name.size() > limits::nameBytes)
        return InputError(key, translate("core", "A variable's name is made of the letters a to z, digits and "
                                                 "underscores, and does not start with a digit."));
    if (repeatsEarlierName(design.variables, index))
        return InputError(key, translate("core", "Two variables are named \"%1\".").arg(name));
    return {};
}

Fault stackLayerFault(const Design& design, std::size_t index)
{
    const StackLayer& layer = design.stack[index];
    const std::string key = itemKey("stack", index);
    if (repeatsEarlierName(design.stack, index))
        return InputError(key + ".name", translate("core", "Two layers are named \"%1\".").arg(excerpt(layer.name)));
    if (!layer.metal && !layer.dielectric)
        return InputError(
            key, translate("core", "The layer \"%1\" needs a metal, a dielectric or both.").arg(excerpt(layer.name)));
    if (totalThickness(layer.fills) > layer.thickness)
        return InputError(key + ".fills", translate("core", "The fills are %1 thick, but their layer is only %2.")
                                              .arg(shownLength(totalThickness(layer.fills)))
                                              .arg(shownLength(layer.thickness)));
    const Fault fault = countFault(key + ".fills", layer.fills.size(), limits::layers);
    return fault ? fault : nameFault(key + ".name", layer.name);
}

InputError noSuchLayer(const Design& design, const std::string& key, const std::string& layer)
{
    std::vector<std::string> names(design.stack.size());
    std::ranges::transform(design.stack, names.begin(), &StackLayer::name);
    const Text reason = names.empty() ? translate("core", "There is no layer \"%1\": the stack is empty.")
                                      : translate("core", "There is no layer \"%1\". The nearest is \"%2\".");
    return {key, reason.arg(excerpt(layer)).arg(nearestName(layer, names))};
}

Fault traceLayerFault(const Design& design, std::size_t index)
{
    const Trace& trace = design.traces[index];
    const std::string key = itemKey("traces", index);
    const std::size_t layer = layerIndex(design, trace.layer);
    if (layer == design.stack.size())
        return noSuchLayer(design, key + ".layer", trace.layer);
    if (!design.stack[layer].metal && !trace.metal)
        return InputError(key + ".layer",
                          translate("core", "The layer \"%1\" has no metal for a trace.").arg(trace.layer));
    return nameFault(key + ".net", trace.net);
}

Fault shapeKindFault(const Design& design, std::size_t index)
{
    const Shape& shape = design.shapes[index];
    const std::string key = itemKey("shapes", index);
    if (shape.metal.has_value() == shape.dielectric.has_value())
        return InputError(key, translate("core", "A shape is of either a metal or a dielectric."));
    if (shape.dielectric && !shape.net.empty())
        return InputError(key + ".net", translate("core", "A dielectric cannot be on a net."));
    if (shape.metal && (!shape.metal->plating.empty() || shape.metal->topRoughness))
        return InputError(key + (shape.metal->topRoughness ? ".metal.top_roughness" : ".metal.plating"),
                          translate("core",
                                    "Only a trace has a top and sides, so a shape takes no plating and no top "
                                    "roughness. Draw its plating as a larger shape after it, on the same net."));
    const Fault fault = countFault(key + ".points", shape.points.size(), limits::corners);
    return fault || !shape.metal ? fault : nameFault(key + ".net", shape.net);
}

Fault driveFault(const Design& design)
{
    const std::vector<std::string> nets = design.nets();
    if (nets.size() > limits::nets)
        return InputError(
            design.traces.empty() ? "shapes" : "traces",
            translate("core",
                      "There are %1 nets besides the ground. The limit is %2, and \"%3\" is the first beyond it.")
                .arg(std::to_string(nets.size()))
                .arg(std::to_string(limits::nets))
                .arg(nets[limits::nets]));
    if (design.drive.size() > 2 || (design.drive.size() == 2 && design.drive[0] == design.drive[1]))
        return InputError("drive", translate("core", "Name one net, or the two nets of a pair."));
    for (const std::string& net : design.drive) {
        if (std::ranges::find(nets, net) == nets.end())
            return InputError("drive", translate("core", "No signal is on the net \"%1\".").arg(excerpt(net)));
    }
    return {};
}

Fault traceOutlineFault(const Design& design, std::size_t index)
{
    const Trace& trace = design.traces[index];
    const std::size_t place = layerIndex(design, trace.layer);
    const StackLayer& layer = design.stack[place];
    if (trace.width != 0 && 2 * layer.undercut / (1 - wallClearance) > trace.width)
        return InputError(itemKey("traces", index) + ".width",
                          translate("core", "%1 has no top face: it is %2 wide, and each wall leans in by %3.")
                              .arg(partLabel(design, itemKey("traces", index)))
                              .arg(shownLength(trace.width))
                              .arg(shownLength(layer.undercut)));
    const bool facesAway = layer.inverted ? place == coatedLayerIndex(design) && design.cover
                                          : place + 1 == design.stack.size() && design.bottomCover;
    if (facesAway && ((trace.width != 0 && layer.undercut != 0) || !metalOfTrace(design, trace).plating.empty()))
        return InputError(itemKey("stack", place) + ".inverted",
                          translate("core", "The traces on \"%1\" are sloped or plated, so they must face their cover.")
                              .arg(layer.name));
    return {};
}

Fault shapeOutlineFault(const Design& design, std::size_t index)
{
    const Shape& shape = design.shapes[index];
    const std::string key = itemKey("shapes", index);
    const auto refuse = [&](const char* member, const Text& reason) {
        return InputError(key + member, reason.arg(partLabel(design, key)));
    };
    if (shape.points.empty()) {
        if (shape.innerDiameter > shape.diameter * (1 - 1e-4))
            return refuse(".inner_diameter",
                          translate("core", "%1 has no wall: its inner diameter must be less than its diameter."));
        return {};
    }
    const Polygon outline = outlineOf(shape);
    if (outline.size() >= 3 && crossesItself(outline))
        return refuse(".points", translate("core", "The outline of %1 crosses itself."));
    const Box box = boxAround(outline);
    const double size = std::max(box.x.high - box.x.low, box.y.high - box.y.low);
    if (outline.size() < 3 ||
        area(outline) < size * std::max(size / limits::largestLengthRatio, limits::smallestLength) / 2)
        return refuse(".points", translate("core", "%1 has no area. It needs three corners that are not in line."));
    return {};
}

bool holdsCornerOf(const Conductor& outer, const Conductor& inner)
{
    const Point corner = inner.outline.front();
    return contains(outer.outerOutline(), corner) && !contains(outer.hole, corner);
}

bool conductorsTouch(const Conductor& a, const Conductor& b, double distance)
{
    return edgesMeet(a.outerOutline(), b.outerOutline(), distance) || edgesMeet(a.hole, b.outerOutline(), distance) ||
           edgesMeet(b.hole, a.outerOutline(), distance) || holdsCornerOf(a, b) || holdsCornerOf(b, a);
}

Fault touchingFault(const Design& design)
{
    const std::vector<Conductor> conductors = conductorsOf(design);
    std::vector<Box> boxes;
    boxes.reserve(conductors.size());
    for (const Conductor& conductor : conductors)
        boxes.push_back(boxAround(conductor.outerOutline()));
    for (std::size_t j = 1; j < conductors.size(); ++j) {
        for (std::size_t i = 0; i < j; ++i) {
            const Conductor& a = conductors[i];
            const Conductor& b = conductors[j];
            const double distance = std::max(limits::smallestLength / 2, 1e-5 * std::min(a.thickness, b.thickness));
            if (a.net == b.net || !boxes[i].comesWithin(boxes[j], distance) || !conductorsTouch(a, b, distance))
                continue;
            return InputError(b.key, translate("core", "%1 touches %2, but they are on different nets.")
                                         .arg(partLabel(design, b.key))
                                         .arg(partLabel(design, a.key)));
        }
    }
    return {};
}

Fault viaRowFault(const Design& design, std::span<const Conductor> conductors, std::size_t index)
{
    const std::string key = itemKey("vias", index);
    const double x = design.vias[index].x;
    const std::vector<ViaPath> paths = viaPaths(conductors, x);
    if (paths.empty())
        return InputError(
            key, translate("core", "%1 ties nothing: it must cross two pieces of ground.").arg(partLabel(design, key)));
    for (const Conductor& conductor : conductors) {
        for (const Interval stretch : stretchesInside(conductor.outerOutline(), conductor.hole, x)) {
            if (conductor.net != groundIndex && stretch.high > paths.front().bottom && stretch.low < paths.back().top)
                return InputError(key, translate("core", "%1 runs through %2.")
                                           .arg(partLabel(design, key))
                                           .arg(partLabel(design, conductor.key)));
        }
    }
    return {};
}

/// Keeps the first fault: `fault` if there is one, or else that of one of `count` items.
void checkEachPart(Fault& fault, Fault (*check)(const Design&, std::size_t), const Design& design, std::size_t count)
{
    for (std::size_t i = 0; !fault && i < count; ++i)
        fault = check(design, i);
}

} // namespace

Fault partStructureFault(const Design& design)
{
    for (const Fault& tooMany : {countFault("variables", design.variables.size(), limits::variables),
                                 countFault("stack", design.stack.size(), limits::stackLayers),
                                 countFault("traces", design.traces.size(), limits::traces),
                                 countFault("shapes", design.shapes.size(), limits::shapes),
                                 countFault("vias", design.vias.size(), limits::vias)}) {
        if (tooMany)
            return tooMany;
    }
    if (design.bottomCover && design.stack.empty())
        return InputError("bottom_cover", translate("core", "There is no layer for it to coat."));
    if (!design.coatedLayer.empty() && coatedLayerIndex(design) == design.stack.size())
        return noSuchLayer(design, "coated_layer", design.coatedLayer);
    Fault fault;
    checkEachPart(fault, variableFault, design, design.variables.size());
    checkEachPart(fault, stackLayerFault, design, design.stack.size());
    checkEachPart(fault, traceLayerFault, design, design.traces.size());
    checkEachPart(fault, shapeKindFault, design, design.shapes.size());
    return fault ? fault : driveFault(design);
}

Fault partShapeFault(const Design& design)
{
    Fault fault;
    checkEachPart(fault, traceOutlineFault, design, design.traces.size());
    checkEachPart(fault, shapeOutlineFault, design, design.shapes.size());
    return fault ? fault : touchingFault(design);
}

Fault unfinishedFault(const Design& design)
{
    const char* key = design.traces.empty() && !design.shapes.empty() ? "shapes" : "traces";
    if (design.nets().empty())
        return InputError(
            key, translate("core", "There is no signal. Add a trace or a metal shape on a net other than \"ground\"."));
    const std::vector<Conductor> conductors = conductorsOf(design);
    if (std::ranges::count(conductors, groundIndex, &Conductor::net) == 0)
        return InputError(key, translate("core", "There is no ground. Put the return on the net \"ground\"."));
    Fault fault;
    // Vias play no part in any other solution.
    for (std::size_t i = 0; design.correction == Correction::FullWave && !fault && i < design.vias.size(); ++i)
        fault = viaRowFault(design, conductors, i);
    return fault;
}

} // namespace lw
