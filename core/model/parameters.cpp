#include "model/parameters.h"

#include "base/text.h"
#include "model/parameter_table.h"
#include "model/part_labels.h"
#include "model/preset.h"
#include "model/wide_metal.h"

namespace lw {
namespace {

Parameter describeNumber(const Design& design, const std::string& key, const table::Row& row)
{
    const std::size_t dot = key.rfind('.');
    return {.key = key,
            .label = row.label != nullptr ? row.label() : key.substr(dot + 1),
            .quantity = row.quantity,
            .limits = row.limits,
            .optional = row.optional,
            .geometric = row.geometric,
            .group = partLabel(design, std::string_view(key).substr(0, dot)),
            .property = row.property,
            .whenAbsent = row.whenAbsent,
            .part = key.substr(0, dot),
            .named = row.named};
}

std::vector<Parameter> listParameters(const Design& design, bool withRare)
{
    std::vector<Parameter> list;
    table::inspect(design, {.number = [&](const std::string& key, const table::Number& number) {
                       if (withRare || !number.row->rare || number.isGiven())
                           list.push_back(describeNumber(design, key, *number.row));
                   }});
    return list;
}

} // namespace

std::vector<Parameter> parameters(const Design& design)
{
    return listParameters(design, false);
}

std::vector<Parameter> everyParameter(const Design& design)
{
    return listParameters(design, true);
}

Parameter parameter(const Design& design, std::string_view key)
{
    return describeNumber(design, table::canonicalKey(design, key), *table::numberAt(design, key).row);
}

std::string fullLabel(const Parameter& parameter)
{
    if (parameter.group.empty())
        return parameter.label;
    return translate("core", "%1: %2").arg(parameter.group).arg(parameter.label);
}

double valueOf(const Design& design, std::string_view key)
{
    return table::numberAt(design, key).get();
}

double valueInUse(const Design& design, std::string_view key)
{
    const table::Number number = table::numberAt(design, key);
    if (number.get() != 0)
        return number.get();
    if (number.followed != nullptr)
        return *number.followed;
    if (design.preset && number.row->named)
        return design.preset->valueInUse(design, *number.row);
    if (number.row->whenAbsent != WhenAbsent::Wide)
        return 0;
    const Interval span = widePlaneSpan(design);
    return span.high - span.low;
}

Design withValue(Design design, std::string_view key, double value)
{
    table::changeNumber(design, key, [value](const table::Number& number) { number.set(value); });
    return design;
}

} // namespace lw
