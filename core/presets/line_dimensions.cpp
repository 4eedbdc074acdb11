#include "presets/line_dimensions.h"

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

/// A length, unless `row` says otherwise.
constexpr table::Row lineRow(table::Row row)
{
    row.quantity = row.quantity == Quantity::Number ? Quantity::Length : row.quantity;
    row.limits = row.limits.high == 0 ? lineLengths : row.limits;
    row.geometric = row.named = true;
    return row;
}

/// To two digits, as a person would choose it.
double roundLength(double length)
{
    return std::clamp(parseQuantity(formatNumber(length, 2), Quantity::Number, {}), lineLengths.low, lineLengths.high);
}

double startingGap(const LineDesign& design, const Line& line)
{
    if (line.type->hasTwinBelow())
        return design.line.height;
    const double plating = std::max(platingThickness(design.metal), platingThickness(design.groundMetal()));
    return roundLength(std::max({0.75 * line.width, -4 * line.lean(), 8 * plating}));
}

double startingHeightAbove(const LineDesign& design, const Line& line)
{
    double coats = platingThickness(design.metal);
    for (const Coat& coat : topCoats(design.cover, design.overcoats))
        coats += std::max(coat.layer.thickness, coat.onMetal());
    return std::max(line.height, roundLength(2 * std::max(totalThickness(design.layersAbove), coats)));
}

// clang-format off
constexpr std::array allLineDimensions{
    LineDimension{&Line::width,
        lineRow({.name = "width", .label = [] { return translate("core", "Width").str(); },
            .property = Property::Width})},
    LineDimension{&Line::topWidth,
        lineRow({.name = "top_width", .label = [] { return translate("core", "Top width").str(); },
            .property = Property::TopWidth, .optional = true, .whenAbsent = WhenAbsent::Follows})},
    LineDimension{&Line::undercut,
        lineRow({.name = "undercut", .label = [] { return translate("core", "Undercut").str(); },
            .property = Property::Undercut, .optional = true})},
    LineDimension{&Line::spacing,
        lineRow({.name = "spacing", .label = [] { return translate("core", "Spacing").str(); },
            .property = Property::Spacing, .optional = true, .whenAbsent = WhenAbsent::Lacking})},
    LineDimension{&Line::thickness,
        lineRow({.name = "thickness", .label = [] { return translate("core", "Thickness").str(); },
            .property = Property::MetalThickness, .quantity = Quantity::MetalThickness})},
    LineDimension{&Line::gap,
        lineRow({.name = "gap", .label = [] { return translate("core", "Gap").str(); },
            .property = Property::Gap}),
        startingGap},
    LineDimension{&Line::groundWidth,
        lineRow({.name = "ground_width", .label = [] { return translate("core", "Ground width").str(); },
            .property = Property::GroundWidth, .optional = true, .whenAbsent = WhenAbsent::Wide, .formatWithout = 2})},
    LineDimension{&Line::height,
        lineRow({.name = "height", .label = [] { return translate("core", "Height").str(); },
            .property = Property::LayerThickness}),
        [](const LineDesign& design, const Line& line) { return std::max(design.line.gap, roundLength(line.width)); }},
    LineDimension{&Line::heightAbove,
        lineRow({.name = "height_above", .label = [] { return translate("core", "Height above").str(); },
            .property = Property::LayerThickness}),
        startingHeightAbove},
    LineDimension{&Line::grooveDistance,
        lineRow({.name = "groove_distance", .label = [] { return translate("core", "Groove distance").str(); },
            .property = Property::GrooveDistance}),
        [](const LineDesign&, const Line& line) { return roundLength(std::min(1.5 * line.width, line.height / 2)); }},
    LineDimension{&Line::grooveAngle,
        lineRow({.name = "groove_angle", .label = [] { return translate("core", "Groove angle").str(); },
            .property = Property::GrooveAngle, .quantity = Quantity::Angle,
            .limits = {limits::smallestAngleDegrees * oneDegree, limits::largestAngleDegrees * oneDegree}}),
        // The angle of a (111) wall in (100) silicon.
        [](const LineDesign&, const Line&) { return 54.74 * oneDegree; }},
    LineDimension{&Line::grooveOffset,
        lineRow({.name = "groove_offset", .label = [] { return translate("core", "Groove offset").str(); },
            .property = Property::Position, .limits = {-limits::largestLength, limits::largestLength},
            .optional = true, .rare = true, .format = 3})},
    LineDimension{&Line::grooveFlat,
        lineRow({.name = "groove_flat", .label = [] { return translate("core", "Groove flat").str(); },
            .property = Property::GrooveFlat, .limits = {0, limits::largestLength},
            .optional = true, .rare = true, .format = 3})},
    LineDimension{&Line::trench,
        lineRow({.name = "trench", .label = [] { return translate("core", "Trench").str(); },
            .property = Property::Trench, .limits = {0, limits::largestLength},
            .optional = true, .rare = true, .format = 3})},
    LineDimension{&Line::backThickness,
        lineRow({.name = "back_thickness", .label = [] { return translate("core", "Back thickness").str(); },
            .property = Property::PlaneThickness, .quantity = Quantity::MetalThickness,
            .optional = true, .whenAbsent = WhenAbsent::Follows, .formatWithout = 2})},
    LineDimension{&Line::backWidth,
        lineRow({.name = "back_width", .label = [] { return translate("core", "Back width").str(); },
            .property = Property::PlaneWidth, .optional = true, .whenAbsent = WhenAbsent::Wide, .formatWithout = 2})},
    LineDimension{&Line::viaOffset,
        lineRow({.name = "via_offset", .label = [] { return translate("core", "Via offset").str(); },
            .property = Property::ViaOffset, .optional = true, .whenAbsent = WhenAbsent::Follows,
            .rare = true, .format = 2})},
};
// clang-format on

} // namespace

std::span<const LineDimension> lineDimensions()
{
    return allLineDimensions;
}

table::Numbers numbersOf(Line& line)
{
    table::Numbers numbers;
    numbers.reserve(lineDimensions().size());
    for (const LineDimension& dimension : lineDimensions()) {
        if (!line.type->takes(dimension.member))
            continue;
        table::Number& number = numbers.emplace_back(table::Number{&dimension.row, &(line.*dimension.member)});
        if (number.value == &line.topWidth || number.value == &line.undercut)
            number.replaced = number.value == &line.topWidth ? &line.undercut : &line.topWidth;
    }
    return numbers;
}

InputError slopeGivenTwice()
{
    return {"line.undercut", translate("core", "Give a top_width or an undercut, not both.")};
}

} // namespace lw
