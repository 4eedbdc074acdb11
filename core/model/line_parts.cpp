#include "model/line_parts.h"

#include "base/constants.h"
#include "base/input_limits.h"
#include "base/text.h"
#include "model/section_parts.h"

#include <algorithm>
#include <array>

namespace lw {
namespace {

constexpr double oneDegree = pi / 180;
constexpr Interval lineLengths{limits::smallestLength, limits::largestLength};

constexpr table::Row neededLength(std::string_view name, std::string (*label)(), Quantity quantity = Quantity::Length)
{
    return {.name = name, .label = label, .quantity = quantity, .limits = lineLengths, .geometric = true};
}

constexpr table::Row optionalLength(std::string_view name, std::string (*label)(), Quantity quantity = Quantity::Length)
{
    table::Row row = neededLength(name, label, quantity);
    row.optional = true;
    return row;
}

bool everyType(const LineType& /*type*/)
{
    return true;
}

template <bool LineType::*Part>
bool typesWith(const LineType& type)
{
    return type.*Part;
}

/// To two digits, as a person would choose it.
double roundLength(double length)
{
    return std::clamp(parseQuantity(formatNumber(length, 2), Quantity::Number, {}), lineLengths.low, lineLengths.high);
}

double startingGap(const Design& design, const Line& line)
{
    if (lineType(line.kind).twinBelow)
        return design.line.height;
    const double plating = std::max(platingThickness(design.metal), platingThickness(design.groundMetal()));
    return roundLength(std::max({0.75 * line.width, -4 * line.lean(), 8 * plating}));
}

double startingHeightAbove(const Design& design, const Line& line)
{
    double coats = platingThickness(design.metal);
    for (const Coat& coat : topCoats(design))
        coats += std::max(coat.layer.thickness, coat.onMetal());
    return std::max(line.height, roundLength(2 * std::max(totalThickness(design.layersAbove), coats)));
}

// clang-format off
constexpr std::array allLineDimensions{
    LineDimension{&Line::width, neededLength("width", [] { return translate("core", "Width").str(); }), everyType},
    LineDimension{&Line::topWidth,
        optionalLength("top_width", [] { return translate("core", "Top width").str(); }), everyType},
    LineDimension{&Line::undercut,
        optionalLength("undercut", [] { return translate("core", "Undercut").str(); }), everyType},
    LineDimension{&Line::spacing,
        optionalLength("spacing", [] { return translate("core", "Spacing").str(); }), typesWith<&LineType::takesPair>},
    LineDimension{&Line::thickness,
        neededLength("thickness", [] { return translate("core", "Thickness").str(); }, Quantity::MetalThickness),
        everyType},
    LineDimension{&Line::gap, neededLength("gap", [] { return translate("core", "Gap").str(); }),
        [](const LineType& type) { return type.sideGrounds || type.twinBeside || type.twinBelow; }, startingGap},
    LineDimension{&Line::groundWidth,
        optionalLength("ground_width", [] { return translate("core", "Ground width").str(); }),
        typesWith<&LineType::sideGrounds>},
    LineDimension{&Line::height, neededLength("height", [] { return translate("core", "Height").str(); }),
        [](const LineType& type) { return !type.twinBelow; },
        [](const Design& design, const Line& line) {
            return std::max(design.line.gap, roundLength(line.width));
        }},
    LineDimension{&Line::heightAbove,
        neededLength("height_above", [] { return translate("core", "Height above").str(); }),
        typesWith<&LineType::topPlane>, startingHeightAbove},
    LineDimension{&Line::grooveDistance,
        neededLength("groove_distance", [] { return translate("core", "Groove distance").str(); }),
        typesWith<&LineType::groove>,
        [](const Design&, const Line& line) { return roundLength(std::min(1.5 * line.width, line.height / 2)); }},
    LineDimension{&Line::grooveAngle,
        {.name = "groove_angle", .label = [] { return translate("core", "Groove angle").str(); },
         .quantity = Quantity::Angle,
         .limits = {limits::smallestAngleDegrees * oneDegree, limits::largestAngleDegrees * oneDegree},
         .geometric = true},
        typesWith<&LineType::groove>,
        // The angle of a (111) wall in (100) silicon.
        [](const Design&, const Line&) { return 54.74 * oneDegree; }},
    LineDimension{&Line::backThickness,
        optionalLength("back_thickness", [] { return translate("core", "Back thickness").str(); },
                       Quantity::MetalThickness),
        typesWith<&LineType::backPlane>},
    LineDimension{&Line::backWidth, optionalLength("back_width", [] { return translate("core", "Back width").str(); }),
        typesWith<&LineType::backPlane>},
    LineDimension{&Line::viaOffset,
        {.name = "via_offset", .label = [] { return translate("core", "Via offset").str(); },
         .quantity = Quantity::Length, .limits = lineLengths, .optional = true, .geometric = true, .rare = true},
        takesVias},
};
// clang-format on

} // namespace

std::span<const LineDimension> lineDimensions()
{
    return allLineDimensions;
}

bool takesVias(const LineType& type)
{
    return type.backPlane && (type.sideGrounds || type.topPlane);
}

bool takesBacking(const LineType& type)
{
    return !type.backPlane && !type.twinBelow;
}

} // namespace lw
