#include "model/parameters.h"

#include "base/input_limits.h"
#include "base/text.h"
#include "model/faults.h"
#include "model/formulas.h"
#include "model/layout.h"
#include "model/parameter_table.h"
#include "model/preset.h"

#include <algorithm>
#include <cmath>

namespace lw {
namespace {

Fault rangeFault(const std::string& key, double value, Quantity quantity, Interval range)
{
    const Text reason = value <= 0 && range.low > 0 && range.low < 1
                            ? translate("core", "%1 is not allowed: it must be positive, from %2 to %3.")
                            : translate("core", "%1 is outside the limits, which are %2 to %3.");
    return InputError(key, reason.arg(displayQuantity(value, quantity, 6))
                               .arg(displayQuantity(range.low, quantity))
                               .arg(displayQuantity(range.high, quantity)));
}

Fault structureFault(const Design& design)
{
    if (!design.overcoats.empty() && !design.cover)
        return InputError("overcoats", translate("core", "An overcoat goes over a cover, and there is none."));
    const Fault fault = countFault("overcoats", design.overcoats.size(), limits::overcoats);
    return fault || design.preset ? fault : partStructureFault(design);
}

Fault limitFault(const Design& design)
{
    struct Extreme {
        double value;
        std::string key = {};
    };
    Extreme smallest{limits::largestLength};
    Extreme largest{0};
    Fault fault;
    const auto check = [&](const std::string& key, const table::Number& number) {
        const table::Row& row = *number.row;
        const double value = number.get();
        if (fault || (row.optional && value == 0))
            return;
        if (!(value >= row.limits.low && value <= row.limits.high))
            fault = rangeFault(key, value, row.quantity, row.limits);
        if (!row.geometric || !row.isLength())
            return;
        // A position may be as near to zero as it likes.
        if (row.limits.low > 0 && value < smallest.value)
            smallest = {value, key};
        if (std::abs(value) > largest.value)
            largest = {std::abs(value), key};
    };
    table::inspect(design, {.number = check});
    if (!fault && largest.value > limits::largestLengthRatio * smallest.value)
        return InputError(largest.key, translate("core", "%1 is more than the limit of %2 times %3, which is %4.")
                                           .arg(shownLength(largest.value))
                                           .arg(limits::largestLengthRatio)
                                           .arg(smallest.key)
                                           .arg(shownLength(smallest.value)));
    return fault;
}

Fault shapeFault(const Design& design)
{
    if (!design.preset)
        return partShapeFault(design);
    // A preset vouches for the parts that it draws, and can name the dimension that is at fault.
    if (Fault fault = design.preset->fault(design))
        return fault;
    Design drawn = design;
    updateParts(drawn);
    if (drawn != design)
        return InputError({}, translate("core", "The parts of this design are not those that its line type draws."));
    return {};
}

Fault bandFault(const Design& design)
{
    const FrequencyRange& band = design.frequencies;
    constexpr Interval range{limits::lowestFrequency, limits::highestFrequency};
    if (!(band.start >= range.low && band.start <= range.high))
        return rangeFault("frequencies.start", band.start, Quantity::Frequency, range);
    if (!(band.stop >= range.low && band.stop <= range.high))
        return rangeFault("frequencies.stop", band.stop, Quantity::Frequency, range);
    if (band.points < 1 || band.points > limits::frequencyPoints)
        return rangeFault("frequencies.points", band.points, Quantity::Number, {1, limits::frequencyPoints});
    if (band.stop < band.start)
        return InputError("frequencies.stop", translate("core", "%1 is below the start, %2.")
                                                  .arg(displayQuantity(band.stop, Quantity::Frequency))
                                                  .arg(displayQuantity(band.start, Quantity::Frequency)));
    return {};
}

Fault firstFault(const Design& design)
{
    for (const auto check : {structureFault, formulaFault, limitFault, materialFault, shapeFault, bandFault}) {
        if (Fault fault = check(design))
            return fault;
    }
    return {};
}

/// A value from which to look for the ends of a parameter's range, even if the design leaves it out.
double startOfRange(const Design& design, const Parameter& described)
{
    const double value = valueInUse(design, described.key);
    if (value >= described.limits.low)
        return value;
    if (described.quantity == Quantity::Frequency)
        return 1e9;
    // A pair's strips start as far apart as they are wide.
    return described.property == Property::Spacing ? design.traces.front().width : described.limits.low;
}

} // namespace

Fault countFault(const std::string& key, std::size_t count, std::size_t limit)
{
    if (count <= limit)
        return {};
    return InputError(key, translate("core", "There are %1 of these, which is more than the limit of %2.")
                               .arg(std::to_string(count))
                               .arg(std::to_string(limit)));
}

void validate(const Design& design)
{
    if (const Fault fault = firstFault(design))
        throw InputError(*fault);
}

bool isBuildable(const Design& design)
{
    return !firstFault(design);
}

void validateForSolving(const Design& design)
{
    validate(design);
    if (const Fault fault = design.preset ? Fault() : unfinishedFault(design))
        throw InputError(*fault);
}

Interval buildableRange(const Design& design, std::string_view key)
{
    const Parameter described = parameter(design, key);
    const double start = startOfRange(design, described);
    const auto works = [&](double value) {
        return (value != 0 || described.limits.low <= 0) && isBuildable(withValue(design, key, value));
    };
    // A part that is drawn freely may have room again beyond its neighbour, so the search must not leap over that.
    const double firstStep =
        !design.preset && described.geometric && described.quantity != Quantity::Angle ? smallestMetalSize(design) : 0;

    const auto reach = [&](double bad) {
        double good = start;
        for (double step = firstStep; step > 0 && step < std::abs(bad - good); step *= 1.15) {
            const double next = good + std::copysign(step, bad - good);
            (works(next) ? good : bad) = next;
        }
        if (works(bad))
            return bad;
        for (int step = 0; step < (firstStep > 0 ? 40 : 80); ++step) {
            const double middle = good > 0 && bad > 0 && step < 10 ? std::sqrt(good * bad) : (good + bad) / 2;
            if (middle == good || middle == bad)
                break;
            (works(middle) ? good : bad) = middle;
        }
        return good;
    };
    return {reach(described.limits.low), reach(described.limits.high)};
}

} // namespace lw
