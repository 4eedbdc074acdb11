#include "solve/width_check.h"

#include "base/error.h"
#include "base/text.h"
#include "model/parameters.h"

#include <algorithm>
#include <cmath>
#include <functional>

namespace lw {
namespace {

/// A width that may be too little for its metal to act as if it had no end.
struct DoubtfulWidth {
    std::string label = {};
    double value = 0;
    std::function<void(Design&)> widen = {};
};

/// Doubling wide metal moves Z0 by under 0.1%, and the effect of an edge falls at least as fast as 1/width. So half of
/// that width is still far inside 1%.
std::vector<DoubtfulWidth> doubtfulDimensions(const Design& design, std::span<const Parameter> dimensions)
{
    std::vector<DoubtfulWidth> widths;
    for (const Parameter& width : dimensions) {
        const double stated = valueOf(design, width.key);
        if (stated > 0 && stated < valueInUse(withValue(design, width.key, 0), width.key) / 2)
            widths.push_back({fullLabel(width), stated,
                              [key = width.key](Design& changed) { changed = withValue(changed, key, 0); }});
    }
    return widths;
}

Interval sidewaysExtent(const Trace& trace)
{
    return {trace.x - trace.width / 2, trace.x + trace.width / 2};
}

/// The distance between the middles of two layers.
double layerDistance(const Design& design, const std::string& one, const std::string& other)
{
    double depth = 0;
    double distance = 0;
    for (const StackLayer& layer : design.stack) {
        distance += (depth + layer.thickness / 2) * ((layer.name == one ? 1 : 0) - (layer.name == other ? 1 : 0));
        depth += layer.thickness;
    }
    return std::abs(distance);
}

/// A ground trace is meant as a plane if it is alone on its layer and reaches well past the signals on both sides. It
/// is meant as a side ground if it is the outermost trace of its layer, and over twice as wide as any signal. Narrower
/// ones are taken to be return strips or guards.
std::vector<DoubtfulWidth> doubtfulTraceWidths(const Design& design)
{
    Interval signals{INFINITY, -INFINITY};
    double widestSignal = 0;
    for (const Trace& trace : design.traces) {
        if (trace.net != groundNet) {
            signals = {std::min(signals.low, sidewaysExtent(trace).low),
                       std::max(signals.high, sidewaysExtent(trace).high)};
            widestSignal = std::max(widestSignal, trace.width);
        }
    }

    std::vector<DoubtfulWidth> widths;
    for (std::size_t index = 0; index < design.traces.size(); ++index) {
        const Trace& ground = design.traces[index];
        if (ground.net != groundNet || widestSignal == 0 || ground.width <= 2 * widestSignal)
            continue;
        const Interval extent = sidewaysExtent(ground);
        bool freeLeft = true;
        bool freeRight = true;
        double height = 0;
        for (const Trace& other : design.traces) {
            if (other.layer == ground.layer) {
                freeLeft = freeLeft && other.x >= ground.x;
                freeRight = freeRight && other.x <= ground.x;
            }
            if (other.net != groundNet)
                height = std::max(height, layerDistance(design, other.layer, ground.layer));
        }
        const bool isPlane = freeLeft && freeRight && extent.low < signals.low && extent.high > signals.high;
        const double outward = freeRight && extent.low > signals.high  ? 1
                               : freeLeft && extent.high < signals.low ? -1
                                                                       : 0;
        // The field's own scale, and how much metal there is beyond the signals.
        const double opening =
            2 * std::max(extent.low - signals.high, signals.low - extent.high) + signals.high - signals.low;
        const double scale = isPlane ? height : opening + height;
        const double overhang = isPlane ? std::min(signals.low - extent.low, extent.high - signals.high) : ground.width;
        if ((!isPlane && outward == 0) || overhang > (isPlane ? 15 : 5) * scale)
            continue;
        const std::string key = "traces." + std::to_string(index);
        widths.push_back({fullLabel(parameter(design, key + ".width")), ground.width, [=](Design& changed) {
                              changed.formulas.erase(key + ".width");
                              changed.formulas.erase(key + ".x");
                              Trace& trace = changed.traces[index];
                              const double added = 40 * scale;
                              trace.x = isPlane ? 0 : trace.x + outward * added / 2;
                              trace.width = isPlane ? 0 : trace.width + added;
                          }});
    }
    return widths;
}

std::vector<DoubtfulWidth> doubtfulWidths(const Design& design)
{
    // A dimension that says it is wide when left out needs no guessing.
    std::vector<Parameter> dimensions = parameters(design);
    std::erase_if(dimensions, [](const Parameter& each) { return !each.named || each.whenAbsent != WhenAbsent::Wide; });
    return dimensions.empty() ? doubtfulTraceWidths(design) : doubtfulDimensions(design, dimensions);
}

/// How far the lossless Z0 lies above that with some widths made wide, relatively.
double effectOf(std::span<const DoubtfulWidth> widened, Solver& solver, Design stated, const SolveOptions& options,
                const std::stop_token& stop)
{
    if (stated.drive.empty())
        stated.drive.assign(stated.nets().size() > 1 ? 1 : 0, stated.nets().front());
    // No correction changes the lossless impedance, and a full-wave one would refuse vias that a new width leaves idle.
    stated.correction = Correction::None;
    Design wide = stated;
    for (const DoubtfulWidth& width : widened)
        width.widen(wide);
    if (widened.empty() || !isBuildable(wide))
        return 0;
    // Only the field solution sees the widths.
    const SolveOptions field{.mode = options.mode, .finiteElements = options.finiteElements};
    return solver.losslessImpedance(stated, std::nullopt, field, stop) /
               solver.losslessImpedance(wide, std::nullopt, field, stop) -
           1;
}

} // namespace

double narrowGroundEffect(Solver& solver, const Design& design, const SolveOptions& options,
                          const std::stop_token& stop)
{
    return effectOf(doubtfulWidths(design), solver, design, options, stop);
}

std::vector<Caution> widthCautions(Solver& solver, const Design& design, const SolveOptions& options,
                                   const std::stop_token& stop)
{
    const std::vector<DoubtfulWidth> widths = doubtfulWidths(design);
    const auto changeBy = [&](std::span<const DoubtfulWidth> widened) {
        return effectOf(widened, solver, design, options, stop);
    };
    const double together = changeBy(widths);
    if (std::abs(together) <= noticeableWidthEffect)
        return {};
    // Name those that do most of it. One plane can make up for another, so each is tried with the rest wide.
    std::string culprits;
    for (std::size_t index = 0; index < widths.size(); ++index) {
        std::vector<DoubtfulWidth> others = widths;
        others.erase(others.begin() + static_cast<std::ptrdiff_t>(index));
        const bool blameless = !others.empty() && std::abs(changeBy(others) - together) < std::abs(together) / 20 &&
                               std::abs(changeBy(std::span(&widths[index], 1))) < std::abs(together) / 20;
        if (!blameless)
            culprits += (culprits.empty() ? "" : ", ") + widths[index].label + " = " +
                        displayQuantity(widths[index].value, Quantity::Length);
    }
    const Text reason = together > 0
                            ? translate("core", "Narrow ground metal (%1) puts Z0 %2 above that with wide metal. "
                                                "If it is meant to be wide, clear its width.")
                            : translate("core", "Narrow ground metal (%1) puts Z0 %2 below that with wide metal. "
                                                "If it is meant to be wide, clear its width.");
    return {{0, reason.arg(culprits).arg(displayQuantity(std::abs(together), Quantity::Fraction, 2))}};
}

} // namespace lw
