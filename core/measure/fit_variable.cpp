#include "measure/fit_variable.h"

#include "base/error.h"
#include "base/input_limits.h"
#include "base/text.h"
#include "measure/fit.h"
#include "solve/study_support.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace lw {

namespace {

/// "metal.plating.0." of "metal.plating.0.thickness".
std::string ownerOf(const Parameter& fitted)
{
    return fitted.key.substr(0, fitted.key.rfind('.') + 1);
}

/// Empty for a variable, which the user has named.
std::string propertyOf(const Parameter& fitted)
{
    return fitted.key.starts_with("variables.") ? std::string() : fitted.key.substr(fitted.key.rfind('.') + 1);
}

bool isPlatingThickness(const Parameter& fitted)
{
    return propertyOf(fitted) == "thickness" && fitted.key.find(".plating.") != std::string::npos;
}

bool isLeakage(const Parameter& fitted)
{
    return propertyOf(fitted) == "conductivity" && fitted.limits.high <= limits::largestDielectricConductivity;
}

/// A metal has one roughness model at a time, and Huray's does nothing until both its values are given.
bool playsAPart(const Design& design, const Parameter& fitted)
{
    const std::string property = propertyOf(fitted);
    const bool isNodule = property.starts_with("nodule_");
    if (!isNodule && !property.ends_with("roughness"))
        return property != "at";
    const std::string metal = ownerOf(fitted);
    return isNodule == (valueOf(design, metal + "nodule_radius") > 0 && valueOf(design, metal + "nodule_ratio") > 0);
}

/// A size at which a value that is now zero would begin to show in the measurement.
double noticeableValue(const Design& design, const Parameter& fitted, double topFrequency)
{
    constexpr double lossTangent = 1e-3;
    constexpr double poorMetal = 1e6;
    if (fitted.geometric)
        return mainLengths(design).low / 4;
    if (fitted.quantity == Quantity::Length)
        return skinDepth(topFrequency, std::max(valueOf(design, ownerOf(fitted) + "conductivity"), poorMetal)) / 2;
    if (fitted.quantity == Quantity::Conductivity)
        return isLeakage(fitted) ? lossTangent * 2 * pi * topFrequency * epsilon0 : poorMetal;
    return propertyOf(fitted) == "loss_tangent" ? lossTangent : 1;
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
    static const std::map<std::string, Interval> ranges = {
        {"permittivity", {1, 350}}, // Up to strontium titanate.
        {"permittivity_in_plane", {1, 350}}, {"loss_tangent", {0, 0.2}},
        {"conductivity", {1e5, 6.4e7}}, // From printed inks to silver.
        {"roughness", {0, 10e-6}},           {"top_roughness", {0, 10e-6}},
        {"nodule_radius", {0, 5e-6}},        {"nodule_ratio", {0, 10}},
        {"permeability", {0.99, 2000}},      {"permeability_above", {0.5, 100}},
        {"resonance", {1e8, 3e11}},          {"damping", {0.01, 10}},
        {"penetration_depth", {1e-8, 2e-5}},
    };
    if (isPlatingThickness(parameter))
        return Interval{5e-9, 5e-5};
    if (isLeakage(parameter))
        return Interval{0, 2e5}; // Up to the most heavily doped silicon.
    const auto known = ranges.find(propertyOf(parameter));
    if (known == ranges.end())
        return std::nullopt;
    // A superconductor's unpaired electrons may conduct to any degree.
    if (known->first == "conductivity" && valueOf(design, ownerOf(parameter) + "penetration_depth") > 0)
        return Interval{0, 1e10};
    return known->second;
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
    const std::vector<Parameter> all = parameters(design);
    std::vector<Parameter> fittable;
    for (const Parameter& candidate : all) {
        if ((candidate.geometric && !isPlatingThickness(candidate)) || !playsAPart(design, candidate))
            continue;
        fittable.push_back(candidate);
        // Only a trace has a top of its own.
        const std::string top = ownerOf(candidate) + "top_roughness";
        if (propertyOf(candidate) == "roughness" && !top.starts_with("return_metal") && !top.starts_with("shapes") &&
            valueOf(design, candidate.key) > 0 && std::ranges::count(all, top, &Parameter::key) == 0)
            fittable.push_back(parameter(design, top));
    }
    return fittable;
}

std::vector<Parameter> fittableDimensions(const Design& design)
{
    std::vector<Parameter> fittable = parameters(design);
    std::erase_if(fittable, [&](const Parameter& candidate) {
        return !candidate.geometric || isPlatingThickness(candidate) || followsFormula(design, candidate.key) ||
               (candidate.optional && valueOf(design, candidate.key) == 0);
    });
    return fittable;
}

} // namespace lw
