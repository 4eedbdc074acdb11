#include "app/studies/suggestions.h"

#include "app/studies/study_display.h"
#include "model/part_labels.h"
#include "studies/study_support.h"
#include "widgets/common/format.h"

#include <algorithm>
#include <cmath>

namespace lw {
namespace {

bool isPosition(const std::string& key)
{
    return key.ends_with(".x") || key.ends_with(".y");
}

/// A wide plane's width, or a spacing that a single line lacks, is no dimension to start from.
void dropUnstated(std::vector<std::string>& keys, const Design& design)
{
    const std::vector<Parameter> present = presentParameters(design);
    std::erase_if(keys, [&](const std::string& key) {
        return followsFormula(design, key) || std::ranges::count(present, key, &Parameter::key) == 0;
    });
}

std::vector<std::string> freeDimensionKeys(const Design& section)
{
    std::vector<std::string> keys;
    for (const bool sized : {true, false}) {
        for (const Variable& variable : section.variables) {
            if ((variable.value > 0) == sized)
                keys.push_back("variables." + variable.name);
        }
    }
    for (std::size_t index = 0; index < section.traces.size(); ++index) {
        if (section.traces[index].net != groundNet)
            keys.push_back(itemKey("traces", index) + ".width");
    }
    for (std::size_t index = 0; index < section.shapes.size(); ++index)
        keys.push_back(itemKey("shapes", index) + ".diameter");
    for (const bool metal : {false, true}) {
        for (std::size_t index = 0; index < section.stack.size(); ++index) {
            if (section.stack[index].metal.has_value() == metal)
                keys.push_back(itemKey("stack", index) + ".thickness");
        }
    }
    return keys;
}

/// Where a study of a value that is zero, or a position, could run.
Interval rangeWithoutSize(const Design& design, const Parameter& varied, double factor)
{
    const double value = valueOf(design, varied.key);
    if (!varied.geometric)
        return {0, varied.quantity == Quantity::Conductivity ? 10 : varied.limits.high / 50};
    const double size = mainLengths(design).low;
    if (varied.key.ends_with("undercut"))
        return {0, size / 10};
    return isSigned(varied) ? Interval{value - size / 2, value + size / 2} : Interval{size / factor, size};
}

} // namespace

std::vector<std::string> mainDimensions(const Design& design)
{
    std::vector<std::string> keys =
        !design.preset ? freeDimensionKeys(design)
                       : std::vector<std::string>{"line.width",   "line.gap",       "line.height",
                                                  "line.spacing", "line.thickness", "line.groove_distance"};
    dropUnstated(keys, design);
    return keys;
}

Interval rangeAround(const Design& design, const std::string& key, double factor, const DisplayUnits& units)
{
    const Parameter varied = parameter(design, key);
    const double value = valueInUse(design, key);
    const Interval wanted = value <= 0 || isPosition(key) ? rangeWithoutSize(design, varied, factor)
                                                          : Interval{value / factor, value * factor};
    const auto isGood = [&](double end) { return isBuildable(withValue(design, key, end)); };
    const auto inside = [&](double end) {
        if (const double round = roundedValue(end, varied.quantity, units); isGood(round))
            return round;
        // The very edge of what can be built is seldom a round number, or a useful line.
        const Interval buildable = buildableRange(design, key);
        const double edge = std::clamp(end, buildable.low, buildable.high);
        const bool isRound = std::abs(roundedValue(edge, varied.quantity, units) - edge) <= 1e-9 * std::abs(edge);
        const double pulled = isRound ? edge : roundedValue(std::lerp(edge, value, 0.1), varied.quantity, units);
        return std::clamp(pulled, buildable.low, buildable.high);
    };
    return {inside(wanted.low), inside(wanted.high)};
}

Tolerance suggestedTolerance(const Design& design, const std::string& key, const DisplayUnits& units)
{
    if (isPosition(key) || (valueOf(design, key) == 0 && parameter(design, key).geometric))
        return {key, roundedValue(mainLengths(design).low / 20, Quantity::Length, units, 1)};
    return {key, key.find("permittivity") != std::string::npos || key.ends_with("angle") ? 0.02 : 0.05, true};
}

std::vector<Tolerance> suggestedTolerances(const Design& design, const DisplayUnits& units)
{
    // The number of designs to solve grows as the square of the number of tolerances.
    constexpr std::size_t mostDimensions = 6;
    constexpr std::size_t mostInAll = 8;
    std::vector<std::string> keys = mainDimensions(design);
    keys.resize(std::min(keys.size(), mostDimensions));

    std::vector<Tolerance> tolerances;
    for (const Parameter& each : presentParameters(design)) {
        const bool isFill = each.key == "substrate.permittivity" || each.key.ends_with(".dielectric.permittivity");
        if (isFill && valueOf(design, each.key) > 1 && keys.size() < mostInAll)
            keys.push_back(each.key);
        if (std::ranges::count(keys, each.key) > 0)
            tolerances.push_back(suggestedTolerance(design, each.key, units));
    }
    return tolerances;
}

} // namespace lw
