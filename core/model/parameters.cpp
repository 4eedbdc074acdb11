#include "model/parameters.h"

#include "base/text.h"
#include "model/formulas.h"
#include "model/parameter_table.h"
#include "model/part_labels.h"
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
            .group = partLabel(design, std::string_view(key).substr(0, dot))};
}

table::Number numberToRead(const Design& design, std::string_view key)
{
    return table::numberAt(const_cast<Design&>(design), key);
}

} // namespace

std::vector<Parameter> parameters(const Design& design)
{
    std::vector<Parameter> list;
    table::inspect(design, {.number = [&](const std::string& key, const table::Number& number) {
                       if (!number.row->rare || number.isGiven())
                           list.push_back(describeNumber(design, key, *number.row));
                   }});
    return list;
}

Parameter parameter(const Design& design, std::string_view key)
{
    return describeNumber(design, table::canonicalKey(design, key), *numberToRead(design, key).row);
}

std::string fullLabel(const Parameter& parameter)
{
    if (parameter.group.empty())
        return parameter.label;
    return translate("core", "%1: %2").arg(parameter.group).arg(parameter.label);
}

double valueOf(const Design& design, std::string_view key)
{
    return numberToRead(design, key).get();
}

double valueInUse(const Design& design, std::string_view key)
{
    const double value = valueOf(design, key);
    if (value != 0)
        return value;
    const std::string full = table::canonicalKey(design, key);
    const std::string part = full.substr(0, full.rfind('.'));
    if (full == "line.top_width")
        return design.line.width - 2 * design.line.lean();
    if (part == "line")
        return valueOf({.line = lineInUse(design)}, full);
    if (full.ends_with(".thickness_on_metal") && part != "variables")
        return valueOf(design, part + ".thickness");
    if (full.ends_with(".permittivity_in_plane") && part != "variables")
        return valueOf(design, part + ".permittivity");
    if (!full.starts_with("traces.") || !full.ends_with(".width"))
        return value;
    const Interval span = widePlaneSpan(design);
    return span.high - span.low;
}

Design withValue(Design design, std::string_view key, double value)
{
    const table::Number number = table::numberAt(design, key);
    if (value != 0 && (number.value == &design.line.topWidth || number.value == &design.line.undercut))
        design.line.topWidth = design.line.undercut = 0;
    number.set(value);
    if (design.free && !design.free->formulas.empty()) {
        const std::string full = table::canonicalKey(design, key);
        design.free->formulas.erase(full);
        if (full.starts_with("variables."))
            updateFormulas(design);
    }
    return design;
}

} // namespace lw
