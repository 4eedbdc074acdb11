#include "solve/result.h"

#include "base/text.h"

#include <algorithm>

namespace lw {

std::optional<ErrorEstimate> Result::worstError() const
{
    std::optional<ErrorEstimate> worst;
    for (const LinePoint& point : points) {
        if (!point.error)
            continue;
        const ErrorEstimate before = worst.value_or(ErrorEstimate{});
        worst = {std::max(before.resistance, point.error->resistance),
                 std::max(before.inductance, point.error->inductance),
                 std::max(before.conductance, point.error->conductance),
                 std::max(before.capacitance, point.error->capacitance)};
    }
    return worst;
}

std::string describeMethod(const SolveOptions& options)
{
    if (!takesEii(options.method))
        return label(options.method);
    return translate("core", "%1 (internal impedance: %2)")
        .arg(label(options.method))
        .arg(label(options.eii.value_or(defaultEii(options.method))));
}

} // namespace lw
