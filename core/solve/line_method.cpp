#include "solve/line_method.h"

#include "base/error.h"
#include "base/input_limits.h"
#include "base/text.h"
#include "base/units.h"
#include "conformal/dc_resistance.h"

#include <algorithm>
#include <utility>

namespace lw {

double solvableFrequency(double frequency)
{
    if (frequency != 0 && !(frequency >= limits::lowestFrequency && frequency <= limits::highestFrequency))
        throw InputError("frequency", translate("core", "%1 is outside the limits, which are %2 to %3.")
                                          .arg(displayQuantity(frequency, Quantity::Frequency))
                                          .arg(displayQuantity(limits::lowestFrequency, Quantity::Frequency))
                                          .arg(displayQuantity(limits::highestFrequency, Quantity::Frequency)));
    return std::max(frequency, nearlyDc);
}

SolveJob::SolveJob(const Design& solved, std::span<const double> asked, const SolveOptions& chosen,
                   std::stop_token token)
    : design(solved), options(chosen), stop(std::move(token)), section(buildSection(solved, chosen.mode)),
      top(solved.frequencies.stop)
{
    if (asked.empty() || std::ssize(asked) > limits::frequencyPoints)
        throw InputError("frequency", translate("core", "Give from 1 to %1 frequencies.").arg(limits::frequencyPoints));
    throwIfStopped(stop);
    options.eii =
        takesEii(chosen.method) ? std::optional(chosen.eii.value_or(defaultEii(chosen.method))) : std::nullopt;
    if (chosen.method != Method::Field) {
        options.estimateError = false;
        options.tolerance = 0;
    }
    for (const double frequency : asked) {
        frequencies.push_back(solvableFrequency(frequency));
        top = std::max(top, frequency);
    }
}

std::optional<Section> balancedHalf(const SolveJob& job)
{
    const Design& design = job.design;
    if (design.free || design.line.kind != LineKind::CoplanarStrips || design.groundMetal() != design.metal)
        return std::nullopt;
    Section half = job.section;
    half.symmetry = Symmetry::Odd;
    std::erase_if(half.conductors, [](const Conductor& conductor) { return conductor.net == groundIndex; });
    return half;
}

} // namespace lw
