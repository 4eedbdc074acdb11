#include "solve/study_support.h"

#include "base/error.h"
#include "base/input_limits.h"
#include "base/text.h"
#include "model/parameter_table.h"
#include "solve/field_region.h"

#include <algorithm>
#include <set>

namespace lw {

bool lacksDrive(const Design& design)
{
    return design.free && design.free->drive.empty() && design.free->nets().size() > 1;
}

void requireSolvable(const Design& design, const SolveOptions& options)
{
    validateForSolving(design);
    if (const auto reason = refusal(design, options.method))
        throw InputError({}, *reason);
    if (lacksDrive(design))
        throw InputError(
            {}, translate("core", "This section has several nets. Choose one net, or two as a pair, to be the line."));
}

void requireDistinct(std::span<const std::string> keys)
{
    std::set<std::string> seen;
    for (const std::string& key : keys) {
        if (!seen.insert(key).second)
            throw InputError(key, translate("core", "This parameter is named twice."));
    }
    if (seen.contains("line.top_width") && seen.contains("line.undercut"))
        throw table::slopeGivenTwice();
}

Design withVariedValue(Design design, const Parameter& varied, double value)
{
    if (varied.key == "line.undercut")
        design.line.topWidth = 0;
    else if (value == 0 && varied.geometric && varied.optional && !isSigned(varied) &&
             !varied.key.ends_with(".undercut"))
        throw InputError(varied.key, translate("core", "This dimension must be above zero."));
    return withValue(std::move(design), varied.key, value);
}

bool isSigned(const Parameter& parameter)
{
    return parameter.limits.low < 0;
}

bool followsFormula(const Design& design, const std::string& key)
{
    return design.free && design.free->formulas.contains(key);
}

Interval mainLengths(const Design& design)
{
    const Section section = buildWholeSection(design);
    Interval lengths = {section.extent, 0};
    for (const FieldRegion& region : fieldRegions(section)) {
        const double height = region.below.endsOnMetal ? region.below.depth() : 0;
        lengths = {std::min({lengths.low, region.width, region.clearance}),
                   std::max({lengths.high, region.span, height})};
    }
    return {lengths.low, std::max(lengths.low, lengths.high)};
}

SolveOptions withoutErrorEstimate(SolveOptions options)
{
    options.estimateError = false;
    options.checkWidths = false;
    return options;
}

SolveOptions withWidthsChecked(SolveOptions options)
{
    options.checkWidths = true;
    return options;
}

Design withBandEndingAt(Design design, double frequency)
{
    if (design.fullWave && frequency > design.frequencies.start)
        design.frequencies.stop = frequency;
    return design;
}

LinePoint solvePoint(Solver& solver, const Design& design, double frequency, const SolveOptions& options,
                     const std::stop_token& stop)
{
    return solver.solveAt(design, std::span(&frequency, 1), options, stop).points.front();
}

std::vector<std::string> cautionReasons(const Result& result)
{
    std::vector<std::string> reasons;
    reasons.reserve(result.cautions.size());
    for (const Caution& caution : result.cautions)
        reasons.push_back(caution.reason);
    return reasons;
}

void warnOfFixedTop(const Design& design, std::span<const std::string> varied, std::vector<std::string>& warnings)
{
    const auto moves = [&](const char* key) { return std::ranges::find(varied, key) != varied.end(); };
    if (design.line.topWidth == 0 || !moves("line.width") || moves("line.top_width") || moves("line.undercut"))
        return;
    warnings.push_back(translate("core", "The top width stays at %1 as the width changes, so the slope of the walls "
                                         "changes too. To keep the slope, give an undercut instead of a top width.")
                           .arg(displayQuantity(design.line.topWidth, Quantity::Length)));
}

void warnOfVaried(const Design& design, std::span<const std::string> varied, std::vector<std::string>& warnings)
{
    warnOfFixedTop(design, varied, warnings);
    for (const std::string& key : varied) {
        if (followsFormula(design, key))
            warnings.push_back(translate("core", "%1 is given by the formula \"%2\", which a value takes the place of. "
                                                 "To move all that depends on a variable, vary the variable.")
                                   .arg(key)
                                   .arg(design.free->formulas.at(key)));
    }
}

} // namespace lw
