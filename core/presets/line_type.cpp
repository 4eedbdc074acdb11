#include "presets/line_type.h"

#include "base/error.h"
#include "base/names.h"
#include "base/text.h"
#include "presets/line_dimensions.h"

#include <algorithm>
#include <cmath>
#include <vector>

namespace lw {

// The build lists the files of presets/lines in line_types.inc.
namespace line_types {
#define LINEWRIGHT_EACH(name) LineType name();
#include "line_types.inc"
#undef LINEWRIGHT_EACH
} // namespace line_types

bool LineType::takes(double Line::*dimension) const
{
    return dimension == &Line::width || dimension == &Line::thickness || dimension == &Line::topWidth ||
           dimension == &Line::undercut || std::ranges::find(dimensions, dimension) != dimensions.end();
}

std::span<const LineType> lineTypes()
{
    static const std::vector<LineType> types = [] {
        std::vector<LineType> all;
#define LINEWRIGHT_EACH(name) all.push_back(line_types::name());
#include "line_types.inc" // NOLINT(readability-duplicate-include): the same list, for another use
#undef LINEWRIGHT_EACH
        std::ranges::stable_sort(all, {}, &LineType::place);
        return all;
    }();
    return types;
}

const LineType& lineTypeNamed(std::string_view name)
{
    const auto letters = [](std::string_view text) {
        std::string lower = lowerCase(trimmed(text));
        std::erase_if(lower, [](char c) { return c == '_' || c == '-' || c == ' '; });
        return lower;
    };
    std::vector<std::string> names;
    for (const LineType& type : lineTypes()) {
        if (letters(type.name) == letters(name))
            return type;
        names.emplace_back(type.name);
    }
    throw InputError("line.type", translate("core", "\"%1\" is not a line type. The nearest is \"%2\".")
                                      .arg(excerpt(name))
                                      .arg(nearestName(name, names)));
}

LineDesign withLineType(const LineDesign& design, const LineType& type)
{
    LineDesign result = design;
    Line& line = result.line;
    line.type = &type;
    if (line.type == design.line.type)
        return result;
    // A gap beside the strip and one under it have only their name in common.
    if (type.hasTwinBelow() && totalThickness(design.layersBelow) > line.gap)
        line.gap = 0;
    // Vias are placed from another edge between two planes, and must stay under a return strip.
    if (type.hasTopPlane() != design.line.type->hasTopPlane() || type.hasTwinBeside())
        line.viaOffset = 0;
    for (const LineDimension& dimension : lineDimensions()) {
        double& value = line.*dimension.member;
        if (!type.takes(dimension.member))
            value = 0;
        else if (value == 0 && dimension.starter != nullptr)
            value = dimension.starter(design, line);
    }
    if (type.hasGroove() && line.backWidth != 0)
        line.backWidth =
            std::max(line.backWidth, 2.2 * (line.height - line.grooveDistance) / std::tan(line.grooveAngle));
    if (!type.takesBacking())
        result.backing.reset();
    return result;
}

} // namespace lw
