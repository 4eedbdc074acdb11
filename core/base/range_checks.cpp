#include "base/range_checks.h"

#include "base/error.h"
#include "base/input_limits.h"
#include "base/text.h"
#include "base/units.h"

namespace lw {

void requireFrequency(double frequency, const std::string& field)
{
    if (frequency >= limits::lowestFrequency && frequency <= limits::highestFrequency)
        return;
    throw InputError(field, translate("core", "The frequency must be between %1 and %2.")
                                .arg(displayQuantity(limits::lowestFrequency, Quantity::Frequency))
                                .arg(displayQuantity(limits::highestFrequency, Quantity::Frequency)));
}

void requireImpedance(double ohms, const std::string& field)
{
    constexpr double smallest = 1e-3;
    constexpr double largest = 1e6;
    if (ohms >= smallest && ohms <= largest)
        return;
    throw InputError(field, translate("core", "The impedance must be between %1 and %2.")
                                .arg(displayQuantity(smallest, Quantity::Impedance))
                                .arg(displayQuantity(largest, Quantity::Impedance)));
}

void validateTerminals(double length, double reference)
{
    constexpr double longestLine = 1e4;
    const bool inRange = length >= limits::smallestLength && length <= longestLine;
    if (!inRange) {
        throw InputError("length", translate("core", "The length must be between %1 and %2.")
                                       .arg(displayQuantity(limits::smallestLength, Quantity::Length))
                                       .arg(displayQuantity(longestLine, Quantity::Length, 6)));
    }
    requireImpedance(reference, "reference");
}

void validateRiseTime(double riseTime, const std::string& field)
{
    const bool inRange = riseTime >= shortestRiseTime && riseTime <= longestRiseTime;
    if (!inRange) {
        throw InputError(field, translate("core", "The rise time must be between %1 and %2.")
                                    .arg(displayQuantity(shortestRiseTime, Quantity::Time))
                                    .arg(displayQuantity(longestRiseTime, Quantity::Time)));
    }
}

} // namespace lw
