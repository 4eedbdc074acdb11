#include "model/faults.h"

#include "base/text.h"
#include "model/line_layout.h"
#include "model/line_parts.h"
#include "model/section_parts.h"

#include <algorithm>
#include <cmath>

namespace lw {
namespace {

Fault wallFault(const Line& line, const LineType& type)
{
    if (line.topWidth != 0 && line.undercut != 0)
        return table::slopeGivenTwice();
    const double taken = 2 * line.lean() / (1 - wallClearance);
    if (taken > line.width || (type.sideGrounds && taken > line.groundWidth))
        return InputError(line.undercut != 0 ? "line.undercut" : "line.top_width",
                          translate("core", "The walls lean in so far that the strip or a ground has no top face."));
    if ((line.isPair() && -taken > line.spacing) || ((type.sideGrounds || type.twinBeside) && -taken > line.gap))
        return InputError("line.top_width", translate("core", "The walls lean out so far that two conductors touch."));
    return {};
}

Fault platingFault(const Design& design, const Line& line, const LineType& type)
{
    const auto growth = [&](const Metal& metal) {
        const TraceProfile wall{{0, 0}, 0, line.thickness, line.lean()};
        const Polygon outline = wall.outline(platingThickness(metal));
        return std::max(outline[1].x, outline[2].x) / (1 - wallClearance);
    };
    const double own = growth(design.metal);
    const bool closesGap = (type.sideGrounds || type.twinBeside) && own + growth(design.groundMetal()) > line.gap;
    if (closesGap || (line.isPair() && 2 * own > line.spacing))
        return InputError(closesGap ? "line.gap" : "line.spacing",
                          translate("core", "The plating fills this space, so that two conductors touch."));
    if (type.topPlane && platingThickness(design.metal) > line.heightAbove * (1 - wallClearance))
        return InputError("line.height_above",
                          translate("core", "The plating fills this space, so that two conductors touch."));
    return {};
}

Fault coatFault(const Design& design, const Line& line)
{
    double onMetal = platingThickness(design.metal);
    double onSubstrate = -line.thickness;
    for (const Coat& coat : topCoats(design)) {
        onMetal += coat.onMetal();
        onSubstrate += coat.layer.thickness;
        if (const double reach = std::max(onMetal, onSubstrate); reach > line.heightAbove)
            return InputError(
                coat.key + ".thickness",
                translate("core", "This reaches %1 above the strip, but the upper plane is only %2 above it.")
                    .arg(shownLength(reach))
                    .arg(shownLength(line.heightAbove)));
    }
    return {};
}

Fault viaOffsetFault(const Design& design, const LineType& type)
{
    if (design.line.viaOffset == 0 || !takesVias(type))
        return {};
    const LineLayout layout = layOutLine(design);
    const double plane = layout.back->width.value() / 2;
    const double edge = type.topPlane ? plane : std::min(plane, layout.strips.back().outer.value());
    if (layout.via->value() <= edge * (1 + 1e-12))
        return {};
    return InputError("line.via_offset",
                      translate("core", "The vias lie %1 beyond the edge of the metal that they tie.")
                          .arg(shownLength(layout.via->value() - edge)));
}

} // namespace

Fault lineShapeFault(const Design& design)
{
    const Line line = lineInUse(design);
    const LineType& type = lineType(line.kind);
    if (design.backing && !takesBacking(type))
        return InputError(
            "backing",
            translate("core", "A %1 line has metal under its substrate, and so takes no backing.").arg(type.name));
    if (line.isPair() && !type.takesPair)
        return InputError("line.spacing", translate("core", "A %1 line cannot be a pair.").arg(type.name));
    if (type.groove && line.grooveDistance > line.height)
        return InputError("line.groove_distance",
                          translate("core", "%1 is more than the height, %2. Make them equal for no groove.")
                              .arg(shownLength(line.grooveDistance))
                              .arg(shownLength(line.height)));
    if (type.groove) {
        const double slope = std::tan(line.grooveAngle);
        const double mouth = 2 * (line.height - line.grooveDistance) / slope;
        if (mouth > line.backWidth * (1 - 1e-6))
            return InputError("line.back_width",
                              translate("core", "%1 is too narrow for the groove, whose mouth is %2 wide.")
                                  .arg(shownLength(line.backWidth))
                                  .arg(shownLength(mouth)));
    }
    // Layers that fill the space exactly must pass, however their sum rounds.
    constexpr double rounding = 1 + 1e-12;
    if (totalThickness(design.layersBelow) > line.substrateHeight() * rounding)
        return InputError("layers_below", translate("core", "The layers are %1 thick, but the substrate is only %2.")
                                              .arg(shownLength(totalThickness(design.layersBelow)))
                                              .arg(shownLength(line.substrateHeight())));
    if (type.topPlane && totalThickness(design.layersAbove) > (line.thickness + line.heightAbove) * rounding)
        return InputError("layers_above", translate("core", "The layers are %1 thick, but the top plane is only %2 up.")
                                              .arg(shownLength(totalThickness(design.layersAbove)))
                                              .arg(shownLength(line.thickness + line.heightAbove)));
    Fault fault = wallFault(line, type);
    fault = fault ? fault : platingFault(design, line, type);
    fault = fault || !type.topPlane ? fault : coatFault(design, line);
    return fault ? fault : viaOffsetFault(design, type);
}

} // namespace lw
