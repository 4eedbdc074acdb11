#include "studies/study_support.h"

#include "base/error.h"
#include "base/input_limits.h"
#include "base/text.h"
#include "model/parameter_table.h"
#include "solve/field_region.h"
#include "solve/problem.h"
#include "studies/outputs.h"

#include <algorithm>
#include <map>

namespace lw {

bool lacksDrive(const Design& design)
{
    return design.drive.empty() && design.nets().size() > 1;
}

void requireSolvable(const Design& design, const SolveOptions& options)
{
    validateForSolving(design);
    if (const auto reason = refusal(design, options.method))
        throw InputError({}, *reason);
    if (lacksDrive(design))
        throw lackOfDrive();
}

void requireDistinct(const Design& design, std::span<const std::string> keys)
{
    std::map<const double*, std::string> seen;
    for (const std::string& key : keys) {
        const table::Number number = table::numberAt(design, key);
        if (std::ranges::count(keys, key) > 1)
            throw InputError(key, translate("core", "This parameter is named twice."));
        if (seen.contains(number.replaced))
            throw InputError(key, translate("core", "This takes the place of %1. Give one of them, not both.")
                                      .arg(seen.at(number.replaced)));
        seen.emplace(number.value, key);
    }
}

void requireMovable(const Design& design, const Parameter& varied)
{
    if (varied.property == Property::Spacing && valueOf(design, varied.key) == 0)
        throw lackOfPair(varied.key);
}

Design withVariedValue(Design design, const Parameter& varied, double value)
{
    if (value == 0 && varied.geometric && varied.whenAbsent != WhenAbsent::Zero)
        throw InputError(varied.key, translate("core", "This dimension must be above zero."));
    table::changeNumber(design, varied.key, [value](const table::Number& number) {
        number.set(value);
        if (number.replaced != nullptr)
            *number.replaced = 0;
    });
    return design;
}

bool isSigned(const Parameter& parameter)
{
    return parameter.limits.low < 0;
}

bool followsFormula(const Design& design, const std::string& key)
{
    return design.formulas.contains(key);
}

Interval mainLengths(const Design& design)
{
    const Section section = buildSection(design);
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
    if (isSlow(design.correction) && frequency > design.frequencies.start)
        design.frequencies.stop = frequency;
    return design;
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
    const std::vector<Parameter> all = parameters(design);
    const auto moves = [&](Property property) {
        return std::ranges::any_of(all, [&](const Parameter& each) {
            return each.property == property && std::ranges::count(varied, each.key) > 0;
        });
    };
    const auto top = std::ranges::find(all, Property::TopWidth, &Parameter::property);
    if (top == all.end() || valueOf(design, top->key) == 0 || !moves(Property::Width) || moves(Property::TopWidth) ||
        moves(Property::Undercut))
        return;
    warnings.push_back(translate("core", "The top width stays at %1 as the width changes, so the slope of the walls "
                                         "changes too. To keep the slope, give an undercut instead of a top width.")
                           .arg(displayQuantity(valueOf(design, top->key), Quantity::Length)));
}

void warnOfVaried(const Design& design, std::span<const std::string> varied, std::vector<std::string>& warnings)
{
    warnOfFixedTop(design, varied, warnings);
    for (const std::string& key : varied) {
        if (followsFormula(design, key))
            warnings.push_back(translate("core", "%1 is given by the formula \"%2\", which a value takes the place of. "
                                                 "To move all that depends on a variable, vary the variable.")
                                   .arg(key)
                                   .arg(design.formulas.at(key)));
    }
}

} // namespace lw
