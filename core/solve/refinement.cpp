#include "solve/refinement.h"

#include "base/text.h"
#include "base/units.h"

#include <algorithm>
#include <cmath>

namespace lw {

bool isDelicate(const Section& section)
{
    if (section.regions.empty())
        return false;
    const auto tangent = [](const Region& region) { return region.material.lossTangent; };
    const auto [least, most] = std::ranges::minmax_element(section.regions, {}, tangent);
    return tangent(*most) > 10 * tangent(*least) ||
           std::ranges::any_of(section.regions, [](const Region& region) { return region.material.conductivity > 0; });
}

bool isDraft(const SolveOptions& options)
{
    return options.draft && !options.estimateError && options.tolerance <= 0;
}

double relativeChange(double value, double other)
{
    return value == other ? 0 : std::abs(value - other) / std::max(std::abs(value), std::abs(other));
}

double worstOf(std::span<const ErrorEstimate> errors)
{
    double worst = 0;
    for (const ErrorEstimate& error : errors)
        worst = std::max(worst, error.largest());
    return worst;
}

SolveError toleranceOutOfReach(double tolerance, double reached)
{
    return SolveError(translate("core", "The tolerance of %1 is out of reach: the finest mesh allowed gives %2.")
                          .arg(displayQuantity(tolerance, Quantity::Fraction))
                          .arg(displayQuantity(reached, Quantity::Fraction, 2)));
}

} // namespace lw
