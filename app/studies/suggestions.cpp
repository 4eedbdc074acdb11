#include "app/studies/suggestions.h"

#include "app/studies/studied_parameters.h"
#include "model/part_labels.h"
#include "studies/study_support.h"
#include "widgets/common/format.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace lw {
namespace {

/// In the order in which a designer would move them.
constexpr std::array mainProperties = {
    Property::Variable,       Property::Width,   Property::Diameter,       Property::Gap,
    Property::LayerThickness, Property::Spacing, Property::MetalThickness, Property::GrooveDistance};

bool isOfGroundTrace(const Design& design, const Parameter& entry)
{
    for (std::size_t index = 0; index < design.traces.size(); ++index) {
        if (design.traces[index].net == groundNet && entry.part == itemKey("traces", index))
            return true;
    }
    return false;
}

/// Where a study of a value that is zero, or a position, could run.
Interval rangeWithoutSize(const Design& design, const Parameter& varied, double factor)
{
    constexpr double angleReach = 10 * pi / 180;
    const double value = valueOf(design, varied.key);
    if (!varied.geometric)
        return {0, varied.quantity == Quantity::Conductivity ? 10 : varied.limits.high / 50};
    if (varied.quantity == Quantity::Angle)
        return {value - angleReach, value + angleReach};
    const double size = mainLengths(design).low;
    if (varied.property == Property::Undercut)
        return {0, size / 10};
    if (isSigned(varied))
        return {value - size / 2, value + size / 2};
    return {varied.whenAbsent == WhenAbsent::Zero ? 0 : size / factor, size};
}

} // namespace

std::vector<std::string> mainDimensions(const Design& design)
{
    const auto place = [](const Parameter& entry) { return std::ranges::find(mainProperties, entry.property); };
    std::vector<Parameter> main = presentParameters(design);
    std::erase_if(main, [&](const Parameter& entry) {
        return place(entry) == mainProperties.end() || entry.quantity == Quantity::Angle ||
               followsFormula(design, entry.key) || isOfGroundTrace(design, entry);
    });
    // A variable that is not above zero is a position, rather than a size.
    std::ranges::stable_sort(main, {}, [&](const Parameter& entry) {
        return std::tuple(!entry.named, place(entry), valueOf(design, entry.key) <= 0);
    });
    return keysOf(main);
}

std::string firstToSweep(const Design& design)
{
    const std::vector<Parameter> present = presentParameters(design);
    // A groove is there for the sake of its distance.
    if (const auto groove = std::ranges::find(present, Property::GrooveDistance, &Parameter::property);
        groove != present.end())
        return groove->key;
    const std::vector<std::string> main = mainDimensions(design);
    return !main.empty() ? main.front() : !present.empty() ? present.front().key : std::string();
}

Interval rangeAround(const Design& design, const std::string& key, double factor, const DisplayUnits& units)
{
    const Parameter varied = studiedParameter(design, key);
    const double value = valueInUse(design, key);
    const Interval wanted = value <= 0 || varied.property == Property::Position
                                ? rangeWithoutSize(design, varied, factor)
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
    const Parameter varied = studiedParameter(design, key);
    const bool isAngle = varied.quantity == Quantity::Angle;
    if (varied.property == Property::Position || (valueOf(design, key) == 0 && varied.geometric))
        return {key, isAngle ? pi / 180 : roundedValue(mainLengths(design).low / 20, Quantity::Length, units, 1)};
    const bool closelyHeld =
        isAngle || varied.property == Property::Permittivity || varied.property == Property::InPlanePermittivity;
    return {key, closelyHeld ? 0.02 : 0.05, true};
}

std::vector<Tolerance> suggestedTolerances(const Design& design, const DisplayUnits& units)
{
    // The number of designs to solve grows as the square of the number of tolerances.
    constexpr std::size_t mostDimensions = 6;
    constexpr std::size_t mostInAll = 8;
    std::vector<std::string> keys = mainDimensions(design);
    keys.resize(std::min(keys.size(), mostDimensions));

    for (const Parameter& permittivity : bulkPermittivities(design)) {
        if (keys.size() < mostInAll)
            keys.push_back(permittivity.key);
    }

    std::vector<Tolerance> tolerances;
    for (const Parameter& each : parameters(design)) {
        if (std::ranges::count(keys, each.key) > 0)
            tolerances.push_back(suggestedTolerance(design, each.key, units));
    }
    return tolerances;
}

} // namespace lw
