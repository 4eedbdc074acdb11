#include "model/line_type.h"

#include "base/error.h"
#include "base/names.h"
#include "base/text.h"
#include "model/line_parts.h"

#include <algorithm>
#include <cmath>
#include <vector>

namespace lw {

std::span<const LineType> lineTypes()
{
    static const std::vector<LineType> types{
        {.kind = LineKind::Cpw,
         .name = "cpw",
         .label = [] { return translate("core", "Coplanar waveguide").str(); },
         .sideGrounds = true,
         .takesPair = true},
        {.kind = LineKind::GroundedCpw,
         .name = "grounded_cpw",
         .label = [] { return translate("core", "Grounded CPW").str(); },
         .sideGrounds = true,
         .backPlane = true,
         .takesPair = true},
        {.kind = LineKind::VGrooveCpw,
         .name = "vgroove_cpw",
         .label = [] { return translate("core", "V-groove CPW").str(); },
         .sideGrounds = true,
         .backPlane = true,
         .groove = true},
        {.kind = LineKind::Microstrip,
         .name = "microstrip",
         .label = [] { return translate("core", "Microstrip").str(); },
         .backPlane = true,
         .takesPair = true},
        {.kind = LineKind::VGrooveMicrostrip,
         .name = "vgroove_microstrip",
         .label = [] { return translate("core", "V-groove microstrip").str(); },
         .backPlane = true,
         .groove = true},
        {.kind = LineKind::CoplanarStrips,
         .name = "coplanar_strips",
         .label = [] { return translate("core", "Coplanar strips").str(); },
         .twinBeside = true},
        {.kind = LineKind::ParallelPlates,
         .name = "parallel_plates",
         .label = [] { return translate("core", "Parallel plates").str(); },
         .twinBelow = true},
        {.kind = LineKind::Stripline,
         .name = "stripline",
         .label = [] { return translate("core", "Stripline").str(); },
         .backPlane = true,
         .topPlane = true,
         .takesPair = true},
    };
    return types;
}

const LineType& lineType(LineKind kind)
{
    const std::span<const LineType> types = lineTypes();
    return *std::find_if(types.begin(), types.end(), [kind](const LineType& type) { return type.kind == kind; });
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

Design withLineKind(const Design& design, LineKind kind)
{
    if (design.free)
        throw InputError("line.type", translate("core", "A free section has no line type."));
    const LineType& type = lineType(kind);
    Design result = design;
    Line& line = result.line;
    line.kind = kind;
    if (kind == design.line.kind)
        return result;
    // A gap beside the strip and one under it have only their name in common.
    if (type.twinBelow && totalThickness(design.layersBelow) > line.gap)
        line.gap = 0;
    if (type.topPlane != lineType(design.line.kind).topPlane)
        line.viaOffset = 0;
    for (const LineDimension& dimension : lineDimensions()) {
        double& value = line.*dimension.member;
        if (!dimension.isTakenBy(type))
            value = 0;
        else if (value == 0 && dimension.starter != nullptr)
            value = dimension.starter(design, line);
    }
    if (type.groove && line.backWidth != 0)
        line.backWidth =
            std::max(line.backWidth, 2.2 * (line.height - line.grooveDistance) / std::tan(line.grooveAngle));
    if (!takesBacking(type))
        result.backing.reset();
    return result;
}

} // namespace lw
