#pragma once

#include "model/constants.h"
#include "model/error.h"
#include "model/input_limits.h"
#include "model/line_type.h"
#include "model/parameters.h"
#include "model/text.h"

#include <string>
#include <string_view>

/// The one list of a design's numbers, behind parameters.h.
namespace linewright::table {

struct Row {
    std::string_view name;
    std::string (*label)();
    Quantity quantity;
    Interval limits;
    bool optional = false;
};

/// The path of a row's object in the design file.
struct Group {
    std::string_view name;
    int index = -1; ///< In a list of layers.

    [[nodiscard]] std::string key(const Row& row) const
    {
        return std::string(name) + (index < 0 ? "" : '.' + std::to_string(index)) + '.' + std::string(row.name);
    }
};

inline constexpr Interval anyLength{limits::smallestLength, limits::largestLength};

template <typename LineRef, typename Visit>
void visitLine(LineRef& line, const Visit& visit)
{
    const LineType& type = lineType(line.kind);
    const auto dimension = [&](bool taken, auto& value, std::string_view name, std::string (*label)(),
                               Quantity quantity = Quantity::Length, bool optional = false) {
        constexpr Interval angles{limits::smallestAngleDegrees * (pi / 180), limits::largestAngleDegrees * (pi / 180)};
        if (taken)
            visit(Group{"line"}, Row{name, label, quantity, quantity == Quantity::Angle ? angles : anyLength, optional},
                  value);
    };
    // clang-format off
    dimension(true, line.width, "width", [] { return translate("core", "Width").str(); });
    dimension(true, line.topWidth, "top_width", [] { return translate("core", "Top width").str(); },
              Quantity::Length, true);
    dimension(true, line.undercut, "undercut", [] { return translate("core", "Undercut").str(); },
              Quantity::Length, true);
    dimension(type.takesPair, line.spacing, "spacing", [] { return translate("core", "Spacing").str(); },
              Quantity::Length, true);
    dimension(true, line.thickness, "thickness", [] { return translate("core", "Thickness").str(); },
              Quantity::MetalThickness);
    dimension(type.sideGrounds || type.twinBeside || type.twinBelow, line.gap, "gap",
              [] { return translate("core", "Gap").str(); });
    dimension(type.sideGrounds, line.groundWidth, "ground_width",
              [] { return translate("core", "Ground width").str(); });
    dimension(!type.twinBelow, line.height, "height", [] { return translate("core", "Height").str(); });
    dimension(type.topPlane, line.heightAbove, "height_above", [] { return translate("core", "Height above").str(); });
    dimension(type.groove, line.grooveDistance, "groove_distance",
              [] { return translate("core", "Groove distance").str(); });
    dimension(type.groove, line.grooveAngle, "groove_angle", [] { return translate("core", "Groove angle").str(); },
              Quantity::Angle);
    dimension(type.backPlane, line.backThickness, "back_thickness",
              [] { return translate("core", "Back thickness").str(); }, Quantity::MetalThickness);
    dimension(type.backPlane, line.backWidth, "back_width", [] { return translate("core", "Back width").str(); });
    // clang-format on
}

template <typename MetalRef, typename Visit>
void visitMetal(Group group, MetalRef& metal, const Visit& visit)
{
    constexpr Interval conductivities{limits::smallestMetalConductivity, limits::largestMetalConductivity};
    constexpr Interval heights{0, limits::largestRoughness};
    visit(group,
          Row{"conductivity", [] { return translate("core", "Conductivity").str(); }, Quantity::Conductivity,
              conductivities},
          metal.conductivity);
    visit(group,
          Row{"roughness", [] { return translate("core", "RMS roughness").str(); }, Quantity::Length, heights, true},
          metal.roughness);
    visit(
        group,
        Row{"nodule_radius", [] { return translate("core", "Nodule radius").str(); }, Quantity::Length, heights, true},
        metal.noduleRadius);
    visit(group,
          Row{"nodule_ratio",
              [] { return translate("core", "Nodule surface ratio").str(); },
              Quantity::Number,
              {0, limits::largestNoduleRatio},
              true},
          metal.noduleRatio);
}

template <typename DielectricRef, typename Visit>
void visitDielectric(Group group, DielectricRef& material, const Visit& visit)
{
    visit(group,
          Row{"permittivity",
              [] { return translate("core", "Permittivity").str(); },
              Quantity::Number,
              {1, limits::largestPermittivity}},
          material.permittivity);
    visit(group,
          Row{"loss_tangent",
              [] { return translate("core", "Loss tangent").str(); },
              Quantity::Number,
              {0, limits::largestLossTangent},
              true},
          material.lossTangent);
    visit(group,
          Row{"conductivity",
              [] { return translate("core", "Conductivity").str(); },
              Quantity::Conductivity,
              {0, limits::largestDielectricConductivity},
              true},
          material.conductivity);
    visit(group,
          Row{"at",
              [] { return translate("core", "Measured at").str(); },
              Quantity::Frequency,
              {limits::debyeLow, limits::debyeHigh},
              true},
          material.at);
}

template <typename LayerRef, typename Visit>
void visitLayer(Group group, LayerRef& layer, const Visit& visit)
{
    visit(group, Row{"thickness", [] { return translate("core", "Thickness").str(); }, Quantity::Length, anyLength},
          layer.thickness);
    visitDielectric(group, layer.material, visit);
}

/// Calls visit(Group, Row, value) for each number of a design, which may be const.
template <typename DesignRef, typename Visit>
void visitDesign(DesignRef& design, const Visit& visit)
{
    visitLine(design.line, visit);
    visitMetal({"metal"}, design.metal, visit);
    if (design.returnMetal)
        visitMetal({"return_metal"}, *design.returnMetal, visit);
    visitDielectric({"substrate"}, design.substrate, visit);
    if (design.cover)
        visitLayer({"cover"}, *design.cover, visit);
    int index = 0;
    for (auto& layer : design.layersBelow)
        visitLayer({"layers_below", index++}, layer, visit);
    index = 0;
    for (auto& layer : design.layersAbove)
        visitLayer({"layers_above", index++}, layer, visit);
}

/// The top width and the undercut are two ways to give one slope.
inline InputError slopeGivenTwice()
{
    return {"line.undercut", translate("core", "Give a top_width or an undercut, not both.")};
}

inline bool isDimension(const Group& group, const Row& row)
{
    return group.name == "line" || row.name == "thickness";
}

} // namespace linewright::table
