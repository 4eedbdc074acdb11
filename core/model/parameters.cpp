#include "model/parameters.h"

#include "model/error.h"
#include "model/parameter_table.h"

#include <algorithm>

namespace linewright {
namespace {

std::string canonicalKey(std::string_view key)
{
    std::string full = lowerCase(trimmed(key));
    std::erase(full, ']');
    std::replace(full.begin(), full.end(), '[', '.');
    return full.find('.') == std::string::npos ? "line." + full : full;
}

[[noreturn]] void throwUnknownKey(const Design& design, std::string_view key)
{
    std::vector<std::string> keys;
    for (const Parameter& known : parameters(design))
        keys.push_back(known.key);
    throw InputError(excerpt(key), translate("core", "This %1 design has no such key. The nearest is \"%2\".")
                                       .arg(lineType(design.line.kind).name)
                                       .arg(nearestName(canonicalKey(key), keys)));
}

/// Calls found(Group, Row, value) for the one number that `key` names.
template <typename DesignRef, typename Found>
void withKey(DesignRef& design, std::string_view key, const Found& found)
{
    const std::string full = canonicalKey(key);
    bool known = false;
    table::visitDesign(design, [&](const table::Group& group, const table::Row& row, auto& value) {
        if (full.ends_with(row.name) && full == group.key(row)) {
            known = true;
            found(group, row, value);
        }
    });
    if (!known)
        throwUnknownKey(design, key);
}

Parameter describeRow(const table::Group& group, const table::Row& row)
{
    return {group.key(row), row.label(), row.quantity, row.limits, row.optional, table::isDimension(group, row)};
}

} // namespace

std::vector<Parameter> parameters(const Design& design)
{
    std::vector<Parameter> list;
    table::visitDesign(design, [&](const table::Group& group, const table::Row& row, double) {
        list.push_back(describeRow(group, row));
    });
    return list;
}

Parameter parameter(const Design& design, std::string_view key)
{
    Parameter result;
    withKey(design, key,
            [&](const table::Group& group, const table::Row& row, double) { result = describeRow(group, row); });
    return result;
}

std::string fullLabel(const Parameter& parameter)
{
    const std::string& key = parameter.key;
    if (key.starts_with("metal."))
        return translate("core", "Metal: %1").arg(parameter.label);
    if (key.starts_with("return_metal."))
        return translate("core", "Return metal: %1").arg(parameter.label);
    if (key.starts_with("substrate."))
        return translate("core", "Substrate: %1").arg(parameter.label);
    if (key.starts_with("cover."))
        return translate("core", "Cover: %1").arg(parameter.label);
    if (!key.starts_with("layers_"))
        return parameter.label;
    const Text pattern = key.starts_with("layers_below.") ? translate("core", "Layer %1 below: %2")
                                                          : translate("core", "Layer %1 above: %2");
    return pattern.arg(std::stoi(key.substr(key.find('.') + 1)) + 1).arg(parameter.label);
}

double valueOf(const Design& design, std::string_view key)
{
    double result = 0;
    withKey(design, key, [&](const table::Group&, const table::Row&, double value) { result = value; });
    return result;
}

Design withValue(Design design, std::string_view key, double value)
{
    withKey(design, key, [&](const table::Group&, const table::Row&, double& stored) {
        if (value != 0 && (&stored == &design.line.topWidth || &stored == &design.line.undercut))
            design.line.topWidth = design.line.undercut = 0;
        stored = value;
    });
    return design;
}

} // namespace linewright
