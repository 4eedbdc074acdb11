#include "formats/saved_keys.h"

#include "base/error.h"
#include "formats/words.h"
#include "model/arithmetic.h"
#include "model/parameter_table.h"
#include "presets/line_type.h"

#include <optional>
#include <vector>

namespace lw {
namespace {

/// Between them they have every key, with one item in each list.
std::vector<Design> designsWithEveryKey()
{
    const Metal plated{.plating = {Plating()}};
    LineDesign line{.metal = plated, .returnMetal = plated, .cover = Layer(), .backing = Dielectric()};
    line.layersAbove = line.layersBelow = line.overcoats = {Layer()};
    std::vector<Design> designs;
    for (const LineType& type : lineTypes()) {
        line.line.type = &type;
        designs.push_back(line);
    }
    for (const std::vector<Point>& corners : {std::vector<Point>(), std::vector<Point>(1)}) {
        designs.push_back({.variables = {{"any"}},
                           .stack = {{.metal = plated, .dielectric = Dielectric(), .fills = {Layer()}}},
                           .traces = {{.metal = plated}},
                           .shapes = {{.metal = plated, .dielectric = Dielectric(), .points = corners}},
                           .vias = {Via()},
                           .bottomCover = Layer()});
    }
    return designs;
}

/// "stack.3.metal.plating.1.thickness" gives "stack.0.metal.plating.0.thickness".
std::string keyOfFirstItems(const std::string& key)
{
    constexpr std::string_view variables = "variables.";
    if (key.starts_with(variables) && isVariableName(key.substr(variables.size())))
        return "variables.any";
    std::string first;
    for (const std::string& segment : splitAt(key, '.')) {
        const bool isIndex = !segment.empty() && segment.find_first_not_of("0123456789") == std::string::npos;
        first += '.' + (isIndex ? "0" : segment);
    }
    return first.substr(1);
}

std::optional<Parameter> parameterOfAnyDesign(const std::string& key)
{
    static const std::vector<Design> designs = designsWithEveryKey();
    const std::string first = keyOfFirstItems(key);
    for (const Design& design : designs) {
        bool found = false;
        table::inspect(design,
                       {.number = [&](const std::string&, const table::Number&) { found = true; }, .only = first});
        if (found) {
            Parameter described = parameter(design, first);
            described.key = key;
            return described;
        }
    }
    return {};
}

} // namespace

Parameter savedParameter(const Design& design, const std::string& key)
{
    try {
        return parameter(design, key);
    } catch (const InputError&) {
        // A bare name is a line's dimension, since a variable that has gone is saved under its whole key.
        for (const std::string& spelling : {key, lowerCase(trimmed(key)), "line." + lowerCase(trimmed(key))}) {
            if (const std::optional<Parameter> found = spelling.empty() ? std::nullopt : parameterOfAnyDesign(spelling))
                return *found;
        }
        throw;
    }
}

} // namespace lw
