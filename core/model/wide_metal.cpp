#include "model/wide_metal.h"

#include "model/layout.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace lw {
namespace {

/// The dielectrics that the field meets on its way up or down from a wide plane, as far as the next one.
std::vector<Layer> layersBeyondPlane(const Design& design, const std::vector<bool>& hasPlane, std::size_t plane,
                                     bool upward)
{
    std::vector<Layer> layers;
    for (std::size_t i = plane; upward ? i-- > 0 : ++i < design.stack.size();) {
        if (hasPlane[i])
            break;
        if (upward && i == coatedLayerIndex(design)) {
            for (const Coat& coat : topCoats(design.cover, design.overcoats))
                layers.push_back(coat.layer);
        }
        if (!upward && i + 1 == design.stack.size() && design.bottomCover)
            layers.push_back(*design.bottomCover);
        layers.push_back({design.stack[i].thickness, design.stack[i].dielectric.value_or(Dielectric())});
    }
    return layers;
}

/// How far the wide planes must reach for one signal, which fills `heights`.
double reachForSignal(const Design& design, const std::vector<bool>& hasPlane, Interval heights, double plating,
                      double span)
{
    const std::vector<Interval> levels = stackLevels(design);
    const double middle = (heights.low + heights.high) / 2;
    std::optional<std::size_t> above;
    std::optional<std::size_t> below;
    for (std::size_t i = 0; i < levels.size(); ++i) {
        if (hasPlane[i] && levels[i].low > middle)
            above = i;
        else if (hasPlane[i] && !below)
            below = i;
    }
    const double spread = std::max(above ? sidewaysSpread(layersBeyondPlane(design, hasPlane, *above, false)) : 0,
                                   below ? sidewaysSpread(layersBeyondPlane(design, hasPlane, *below, true)) : 0);
    if (above && below)
        return reachOfTwoPlanes(levels[*above].low - levels[*below].high, spread).value();
    const double height = above ? levels[*above].low - heights.low : heights.high - levels[*below].high;
    return reachOfOnePlane(std::max(height, heights.high - heights.low) + plating, span, spread).value();
}

} // namespace

double sidewaysSpread(std::span<const Layer> layers)
{
    double spread = 0;
    double depth = 0;
    double elastance = 0;
    double sheet = 0;
    for (std::size_t i = 0; i < layers.size(); ++i) {
        const Dielectric& material = layers[i].material;
        const double along = material.permittivityInPlane > 0 ? material.permittivityInPlane : material.permittivity;
        // Like neighbours act as one sheet.
        const bool continues = i > 0 && material.permittivity <= 2 * layers[i - 1].material.permittivity &&
                               layers[i - 1].material.permittivity <= 2 * material.permittivity;
        sheet = (continues ? sheet : 0) + along * layers[i].thickness;
        depth += layers[i].thickness;
        elastance += layers[i].thickness / material.permittivity;
        spread = std::max(spread, std::sqrt(sheet * elastance) - depth);
    }
    return spread > 1e-9 * depth ? spread : 0;
}

// A strip's field falls off as a dipole's. A plane that ends at a then takes h (w + 2.5 h) / (4π a²) off C, relatively.
Term reachOfOnePlane(const Term& height, const Term& span, double spread)
{
    const Term felt = height + Term::length(spread);
    return 8 * squareRoot(felt * (span + 2.5 * felt));
}

// Between planes b apart the energy falls off as exp(-2π x / b).
Term reachOfTwoPlanes(const Term& separation, double spread)
{
    return 1.5 * separation + Term::length(4 * spread);
}

// By the conformal map of thin coplanar waveguide, grounds from b to c raise Z0 by at most 0.23 (b / c)².
Term wideGroundWidth(const Term& inner, double spread)
{
    return 13 * (inner + Term::length(2 * spread));
}

Interval widePlaneSpan(const Design& design)
{
    const std::vector<Interval> levels = stackLevels(design);
    struct Signal {
        Box box;
        double plating;
    };
    std::vector<Signal> signals;
    std::vector<bool> hasPlane(design.stack.size());
    Box metal;
    Box signalBox;
    const auto add = [&](const Box& box, const std::string& net, double plating) {
        metal.add(box);
        if (net != groundNet) {
            signalBox.add(box);
            signals.push_back({box, plating});
        }
    };
    for (const Trace& trace : design.traces) {
        const std::size_t layer = layerIndex(design, trace.layer);
        if (trace.width == 0)
            hasPlane[layer] = true;
        else
            add({{trace.x - trace.width / 2, trace.x + trace.width / 2}, levels[layer]}, trace.net,
                platingThickness(metalOfTrace(design, trace)));
    }
    for (const Shape& shape : design.shapes) {
        if (shape.metal)
            add(boxAround(outlineOf(shape)), shape.net, 0);
    }
    if (std::ranges::count(hasPlane, true) == 0)
        return {};
    if (signals.empty()) {
        const double reach = reachOfOnePlane(levels.front().high - levels.back().low, 0, 0).value();
        return {std::min(-reach, metal.x.low), std::max(reach, metal.x.high)};
    }
    double reach = 0;
    for (const Signal& signal : signals) {
        reach = std::max(
            reach, reachForSignal(design, hasPlane, signal.box.y, signal.plating, signalBox.x.high - signalBox.x.low));
    }
    return {std::min(signalBox.x.low - reach, metal.x.low), std::max(signalBox.x.high + reach, metal.x.high)};
}

} // namespace lw
