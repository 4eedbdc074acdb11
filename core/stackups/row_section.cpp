#include "stackups/row_section.h"

#include "model/layout.h"
#include "model/part_labels.h"
#include "stackups/stack.h"
#include "studies/study_support.h"

#include <algorithm>

namespace lw {
namespace {

/// Adds a variable under `name`, or under the first free name that starts so.
std::string addLineVariable(Design& design, std::string name, double value)
{
    while (std::ranges::count(design.variables, name, &Variable::name) > 0)
        name += '_';
    design.variables.push_back({name, value});
    return name;
}

void addLineTrace(Design& design, const Trace& trace, const std::string& x, const std::string& width)
{
    const std::string key = itemKey("traces", design.traces.size());
    design.traces.push_back(trace);
    if (!x.empty())
        design.formulas[key + ".x"] = x;
    design.formulas[key + ".width"] = width;
}

/// The underside has a place only for a plain cover on the last layer, the top has none for a backing, and only a layer
/// of metal says which way its fills lie.
bool canTurnOver(const Design& design)
{
    const auto hasFixedFills = [](const StackLayer& layer) { return !layer.metal && !layer.fills.empty(); };
    return design.overcoats.empty() && design.coatedLayer.empty() && !design.backing &&
           std::ranges::none_of(design.stack, hasFixedFills);
}

void turnOver(SignalLayer& signal)
{
    Design& design = signal.stack;
    std::ranges::reverse(design.stack);
    for (StackLayer& layer : design.stack)
        layer.inverted = layer.metal && !layer.inverted;
    std::swap(design.cover, design.bottomCover);
    std::swap(signal.planeAbove, signal.planeBelow);
    for (std::optional<std::size_t>* plane : {&signal.planeAbove, &signal.planeBelow}) {
        if (*plane)
            *plane = design.stack.size() - 1 - **plane;
    }
    signal.layer = design.stack.size() - 1 - signal.layer;
}

/// Whether the last layer can take in a plain one that follows it.
bool canThicken(const Design& design, const StackLayer& next)
{
    const StackLayer& last = design.stack.back();
    return !last.metal && last.fills.empty() && last.name != design.coatedLayer && last.dielectric == next.dielectric;
}

} // namespace

SignalLayer SignalLayer::in(const Design& design, std::size_t layer, std::span<const std::string> planes)
{
    SignalLayer signal = {.stack = bareStack(design), .layer = layer};
    for (const std::size_t i : metalLayers(design)) {
        if (std::ranges::count(planes, signal.layers()[i].name) == 0)
            continue;
        if (i < layer)
            signal.planeAbove = i;
        else if (i > layer && !signal.planeBelow)
            signal.planeBelow = i;
    }
    return signal;
}

std::vector<std::string> SignalLayer::planeNames() const
{
    std::vector<std::string> names;
    for (const std::optional<std::size_t>& plane : {planeAbove, planeBelow}) {
        if (plane)
            names.push_back(layers()[*plane].name);
    }
    return names;
}

std::vector<double> SignalLayer::heights() const
{
    std::vector<double> distances;
    for (const std::optional<std::size_t>& plane : {planeAbove, planeBelow}) {
        if (!plane)
            continue;
        distances.push_back(0);
        for (std::size_t i = std::min(*plane, layer) + 1; i < std::max(*plane, layer); ++i)
            distances.back() += layers()[i].thickness;
    }
    return distances;
}

SignalLayer SignalLayer::reduced() const
{
    SignalLayer whole = *this;
    const std::size_t coated = coatedLayerIndex(stack);
    const bool coatsAreBeyond = (planeAbove && coated <= *planeAbove) || (planeBelow && coated > *planeBelow);
    if (coatsAreBeyond) {
        whole.stack.cover.reset();
        whole.stack.overcoats.clear();
    }
    if (coatsAreBeyond || coated == 0)
        whole.stack.coatedLayer.clear();
    if (planeBelow) {
        whole.stack.bottomCover.reset();
        whole.stack.backing.reset();
    }
    if (layers()[layer].inverted && canTurnOver(whole.stack))
        turnOver(whole);

    SignalLayer result = {.stack = whole.stack};
    Design& design = result.stack;
    design.correction = Correction::None;
    design.variables.clear();
    design.formulas.clear();
    design.stack.clear();
    for (std::size_t i = whole.planeAbove.value_or(0); i <= whole.planeBelow.value_or(layers().size() - 1); ++i) {
        StackLayer each = whole.layers()[i];
        const std::size_t place = design.stack.size();
        each.name = "L" + std::to_string(place + 1);
        if (!whole.stack.coatedLayer.empty() && i == coated)
            design.coatedLayer = each.name;
        if (each.dielectric)
            each.dielectric->name.clear();
        for (Layer& fill : each.fills)
            fill.material.name.clear();
        if (i == whole.layer) {
            result.layer = place;
        } else if (i == whole.planeAbove || i == whole.planeBelow) {
            (i < whole.layer ? result.planeAbove : result.planeBelow) = place;
        } else if (each.dielectric && each.fills.empty() && (i != coated || whole.stack.coatedLayer.empty())) {
            each = {.name = each.name, .thickness = each.thickness, .dielectric = each.dielectric};
            // A cover lies on the inner face of an outer layer, so those keep their thickness.
            const bool isInner = place > 1 && i + 1 < layers().size();
            if (isInner && canThicken(design, each)) {
                design.stack.back().thickness += each.thickness;
                continue;
            }
        }
        design.stack.push_back(each);
    }
    return result;
}

Design SignalLayer::withLine(const LineSize& size) const
{
    Design design = stack;
    const std::string name = layers()[layer].name;
    const std::string ground(groundNet);

    const std::string w = addLineVariable(design, "w", size.width);
    double edge = size.width / 2;
    std::string edgeFormula = w + " / 2";
    if (size.spacing > 0) {
        const std::string s = addLineVariable(design, "s", size.spacing);
        const double centre = (size.width + size.spacing) / 2;
        const std::string centreFormula = "(" + w + " + " + s + ") / 2";
        addLineTrace(design, {.layer = name, .net = "p", .x = -centre, .width = size.width}, "-" + centreFormula, w);
        addLineTrace(design, {.layer = name, .net = "n", .x = centre, .width = size.width}, centreFormula, w);
        design.drive = {"p", "n"};
        edge = size.width + size.spacing / 2;
        edgeFormula = w + " + " + s + " / 2";
    } else {
        addLineTrace(design, {.layer = name, .net = "signal", .width = size.width}, {}, w);
    }

    if (size.groundGap > 0) {
        // Wide enough to stand for a pour. Over a plane, the field dies away within a few heights.
        double width = 20 * (edge + size.groundGap);
        for (const double height : heights())
            width = std::min(width, std::max(8 * height, 2 * (edge + size.groundGap)));
        width = tidyValue(width, Quantity::Length);
        const std::string g = addLineVariable(design, "g", size.groundGap);
        const std::string wg = addLineVariable(design, "wg", width);
        const double centre = edge + size.groundGap + width / 2;
        const std::string centreFormula = edgeFormula + " + " + g + " + " + wg + " / 2";
        addLineTrace(design, {.layer = name, .net = ground, .x = -centre, .width = width}, "-(" + centreFormula + ")",
                     wg);
        addLineTrace(design, {.layer = name, .net = ground, .x = centre, .width = width}, centreFormula, wg);
        edge += size.groundGap;
        edgeFormula += " + " + g;
    }
    // A full-wave solution needs grounds that lie over each other to be tied.
    if (design.correction == Correction::FullWave && heights().size() + (size.groundGap > 0 ? 1 : 0) > 1) {
        const double height = std::ranges::min(heights());
        const double offset = size.groundGap > 0 ? std::min(height, edge) : height;
        const std::string formula = edgeFormula + " + " + addLineVariable(design, "via_offset", offset);
        design.vias = {{-(edge + offset)}, {edge + offset}};
        design.formulas["vias.0.x"] = "-(" + formula + ")";
        design.formulas["vias.1.x"] = formula;
    }
    for (const std::string& plane : planeNames())
        design.traces.push_back({.layer = plane, .net = ground});
    return design;
}

} // namespace lw
