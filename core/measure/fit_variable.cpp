#include "measure/fit_variable.h"

#include "base/error.h"
#include "base/text.h"
#include "measure/fit.h"
#include "model/layout.h"
#include "model/parameter_table.h"
#include "studies/study_support.h"

#include <algorithm>
#include <cmath>

namespace lw {

namespace {

/// The fit takes the thickness of plating as one of its material's values.
bool isFittedDimension(const Parameter& fitted)
{
    return fitted.geometric && fitted.property != Property::PlatingThickness;
}

/// A metal has one roughness model at a time, and Huray's does nothing until both its values are given.
bool playsAPart(const Design& design, const Parameter& fitted)
{
    const bool isNodule = fitted.property == Property::NoduleRadius || fitted.property == Property::NoduleRatio;
    if (!isNodule && fitted.property != Property::Roughness && fitted.property != Property::TopRoughness)
        return fitted.property != Property::MeasuredAt;
    const Metal& metal = *table::metalAt(design, fitted.part);
    return isNodule == (metal.noduleRadius > 0 && metal.noduleRatio > 0);
}

/// Only a signal's trace has a top whose roughness could show beside that of its foot.
bool couldShowTopRoughness(const Design& design, const Metal& metal)
{
    const auto isOfShape = [&](const Shape& shape) { return shape.metal && &*shape.metal == &metal; };
    const auto isOfSignal = [&](const Trace& trace) {
        return trace.net != groundNet && metalOfTrace(design, trace) == metal;
    };
    return metal.roughness > 0 && std::ranges::none_of(design.shapes, isOfShape) &&
           std::ranges::any_of(design.traces, isOfSignal);
}

/// A size at which a value that is now zero would begin to show in the measurement.
double noticeableValue(const Design& design, const Parameter& fitted, double topFrequency)
{
    constexpr double lossTangent = 1e-3;
    constexpr double poorMetal = 1e6;
    switch (fitted.property) {
    case Property::Roughness:
    case Property::TopRoughness:
    case Property::NoduleRadius:
        return skinDepth(topFrequency, std::max(table::metalAt(design, fitted.part)->conductivity, poorMetal)) / 2;
    case Property::MetalConductivity:
        return poorMetal;
    case Property::DielectricConductivity:
        return lossTangent * 2 * pi * topFrequency * epsilon0;
    case Property::LossTangent:
        return lossTangent;
    default:
        return fitted.geometric ? mainLengths(design).low / 4 : 1;
    }
}

Interval likelyCoordinates(const Design& design, const FitVariable& variable)
{
    // A size is roughly known. An offset that is now zero may lie to either side.
    const double spread = variable.start == 0 && isSigned(variable.parameter) ? 2.5 : 0.3;
    Interval likely = {variable.start - spread, variable.start + spread};
    if (const std::optional<Interval> real = realRange(design, variable.parameter))
        likely = {variable.coordinate(std::max(real->low, variable.scale * 1e-3)), variable.coordinate(real->high)};
    return {std::clamp(likely.low, variable.range.low, variable.range.high),
            std::clamp(likely.high, variable.range.low, variable.range.high)};
}

} // namespace

double FitVariable::value(double coordinate) const
{
    return std::clamp(scale * (throughZero ? std::sinh(coordinate) : std::exp(coordinate)), parameter.limits.low,
                      parameter.limits.high);
}

double FitVariable::coordinate(double value) const
{
    return throughZero ? std::asinh(value / scale) : std::log(value / scale);
}

double FitVariable::slope(double coordinate) const
{
    return scale * (throughZero ? std::cosh(coordinate) : std::exp(coordinate));
}

std::optional<Interval> realRange(const Design& design, const Parameter& parameter)
{
    return table::numberAt(design, parameter.key).row->realistic;
}

FitVariable fitVariable(const Design& design, std::string_view key, double topFrequency)
{
    const Parameter fitted = parameter(design, key);
    if (!playsAPart(design, fitted))
        throw InputError(fitted.key, translate("core", "This is not a material value that a fit can move."));
    double present = valueInUse(design, fitted.key);
    FitVariable variable = {.parameter = fitted, .scale = present, .throughZero = fitted.limits.low <= 0};
    if (present == 0 && !variable.throughZero)
        throw InputError(fitted.key,
                         translate("core", "The design has no such value. Give one for the fit to start from."));

    if (variable.throughZero) {
        const double noticeable = noticeableValue(design, fitted, topFrequency);
        // Near zero, roughness has no slope to follow.
        if (!fitted.geometric && (present == 0 || fitted.quantity == Quantity::Length))
            present = std::max(present, noticeable);
        variable.scale = present == 0 ? noticeable : std::min(std::abs(present), noticeable);
    }
    const Interval buildable = buildableRange(design, fitted.key);
    Interval& allowed = variable.parameter.limits;
    allowed = {std::max(buildable.low, allowed.low), std::min(buildable.high, allowed.high)};
    variable.range = {variable.coordinate(allowed.low), variable.coordinate(allowed.high)};
    variable.start = std::clamp(variable.coordinate(present), variable.range.low, variable.range.high);
    variable.likely = likelyCoordinates(design, variable);
    return variable;
}

std::vector<Parameter> fittableParameters(const Design& design)
{
    const std::vector<Parameter> usual = parameters(design);
    std::vector<Parameter> fittable = everyParameter(design);
    std::erase_if(fittable, [&](const Parameter& candidate) {
        const bool offered = std::ranges::count(usual, candidate.key, &Parameter::key) > 0 ||
                             (candidate.property == Property::TopRoughness &&
                              couldShowTopRoughness(design, *table::metalAt(design, candidate.part)));
        return !offered || isFittedDimension(candidate) || !playsAPart(design, candidate);
    });
    return fittable;
}

std::vector<Parameter> fittableDimensions(const Design& design)
{
    std::vector<Parameter> fittable = parameters(design);
    std::erase_if(fittable, [&](const Parameter& candidate) {
        return !isFittedDimension(candidate) || followsFormula(design, candidate.key) ||
               (candidate.optional && valueOf(design, candidate.key) == 0);
    });
    return fittable;
}

} // namespace lw
