#include "model/line_type.h"

#include "model/constants.h"
#include "model/error.h"
#include "model/input_limits.h"
#include "model/names.h"
#include "model/text.h"
#include "model/units.h"

#include <algorithm>
#include <vector>

namespace linewright {
namespace {

/// The angle of a (111) wall in (100) silicon.
constexpr double etchAngle = 54.74 * (pi / 180);

/// Keeps a dimension that the new type shares, and gives a missing one a round value near `fallback`.
void adopt(double& value, bool taken, double fallback)
{
    if (!taken)
        value = 0;
    else if (value == 0)
        value = std::clamp(parseQuantity(formatNumber(fallback, 2), Quantity::Number, {}), limits::smallestLength,
                           limits::largestLength);
}

} // namespace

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
    const LineType& type = lineType(kind);
    Design result = design;
    Line& line = result.line;
    line.kind = kind;
    adopt(line.spacing, type.takesPair && line.isPair(), 0);
    adopt(line.gap, type.sideGrounds || type.twinBeside || type.twinBelow,
          type.twinBelow ? design.line.height : 0.75 * line.width);
    adopt(line.groundWidth, type.sideGrounds, 10 * line.width);
    adopt(line.height, !type.twinBelow, std::max(design.line.gap, line.width));
    adopt(line.heightAbove, type.topPlane,
          std::max(
              {line.height, 2 * totalThickness(design.layersAbove), design.cover ? 2 * design.cover->thickness : 0}));
    adopt(line.grooveDistance, type.groove, std::min(1.5 * line.width, line.height / 2));
    adopt(line.backThickness, type.backPlane, line.thickness);
    adopt(line.backWidth, type.backPlane, std::max(30 * line.width + 2 * line.spacing, 6 * line.height));
    line.grooveAngle = !type.groove ? 0 : line.grooveAngle != 0 ? line.grooveAngle : etchAngle;
    if (type.groove)
        line.backWidth =
            std::max(line.backWidth, 2.2 * (line.height - line.grooveDistance) / std::tan(line.grooveAngle));
    if (type.twinBelow && totalThickness(design.layersBelow) > line.gap)
        line.gap = design.line.height;
    if (design.line.gap == 0 && line.gap != 0 && !type.twinBelow)
        line.gap = std::max(line.gap, -4 * line.lean());
    return result;
}

} // namespace linewright
