#include "presets/line_faults.h"

#include "base/input_limits.h"
#include "base/text.h"
#include "model/section_parts.h"
#include "presets/line_dimensions.h"
#include "presets/line_layout.h"

#include <algorithm>
#include <cmath>

namespace lw {
namespace {

Fault wallFault(const Line& line, const LineType& type)
{
    if (line.topWidth != 0 && line.undercut != 0)
        return slopeGivenTwice();
    const double taken = 2 * line.lean() / (1 - wallClearance);
    if (taken > line.width || (type.hasSideGrounds() && taken > line.groundWidth))
        return InputError(line.undercut != 0 ? "line.undercut" : "line.top_width",
                          translate("core", "The walls lean in so far that the strip or a ground has no top face."));
    if ((line.spacing != 0 && -taken > line.spacing) ||
        ((type.hasSideGrounds() || type.hasTwinBeside()) && -taken > line.gap))
        return InputError("line.top_width", translate("core", "The walls lean out so far that two conductors touch."));
    return {};
}

Fault platingFault(const LineDesign& design, const Line& line, const LineType& type)
{
    const auto growth = [&](const Metal& metal) {
        const TraceProfile wall{{0, 0}, 0, line.thickness, line.lean()};
        const Polygon outline = wall.outline(platingThickness(metal));
        return std::max(outline[1].x, outline[2].x) / (1 - wallClearance);
    };
    const double own = growth(design.metal);
    const bool closesGap =
        (type.hasSideGrounds() || type.hasTwinBeside()) && own + growth(design.groundMetal()) > line.gap;
    if (closesGap || (line.spacing != 0 && 2 * own > line.spacing))
        return InputError(closesGap ? "line.gap" : "line.spacing",
                          translate("core", "The plating fills this space, so that two conductors touch."));
    if (type.hasTopPlane() && platingThickness(design.metal) > line.heightAbove * (1 - wallClearance))
        return InputError("line.height_above",
                          translate("core", "The plating fills this space, so that two conductors touch."));
    return {};
}

Fault coatFault(const LineDesign& design, const Line& line)
{
    double onMetal = platingThickness(design.metal);
    double onSubstrate = -line.thickness;
    for (const Coat& coat : topCoats(design.cover, design.overcoats)) {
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

Fault viaOffsetFault(const LineDesign& design, const LineType& type)
{
    if (design.line.viaOffset == 0 || !type.takes(&Line::viaOffset))
        return {};
    const LineLayout layout = layOutLine(design);
    const double plane = layout.back->width.value() / 2;
    const double edge = type.hasTopPlane() ? plane : std::min(plane, layout.strips.back().outer.value());
    if (layout.via->value() <= edge * (1 + 1e-12))
        return {};
    return InputError("line.via_offset",
                      translate("core", "The vias lie %1 beyond the edge of the metal that they tie.")
                          .arg(shownLength(layout.via->value() - edge)));
}

} // namespace

Fault lineFault(const LineDesign& design)
{
    if (design.layersBelow.size() > limits::layers || design.layersAbove.size() > limits::layers)
        return InputError(design.layersBelow.size() > limits::layers ? "layers_below" : "layers_above",
                          translate("core", "The limit is %1 layers.").arg(limits::layers));
    const Line line = lineInUse(design);
    const LineType& type = *line.type;
    if (design.backing && !type.takesBacking())
        return InputError(
            "backing",
            translate("core", "A %1 line has metal under its substrate, and so takes no backing.").arg(type.name));
    if (line.spacing != 0 && !type.takes(&Line::spacing))
        return InputError("line.spacing", translate("core", "A %1 line cannot be a pair.").arg(type.name));
    if (type.hasGroove() && line.grooveDistance > line.height)
        return InputError("line.groove_distance",
                          translate("core", "%1 is more than the height, %2. Make them equal for no groove.")
                              .arg(shownLength(line.grooveDistance))
                              .arg(shownLength(line.height)));
    if (type.hasGroove()) {
        const double slope = std::tan(line.grooveAngle);
        const double mouth = 2 * (line.height - line.grooveDistance) / slope + line.grooveFlat;
        if (mouth > line.backWidth * (1 - 1e-6))
            return InputError("line.back_width",
                              translate("core", "%1 is too narrow for the groove, whose mouth is %2 wide.")
                                  .arg(shownLength(line.backWidth))
                                  .arg(shownLength(mouth)));
        if (mouth + 2 * std::abs(line.grooveOffset) > line.backWidth * (1 - 1e-6))
            return InputError(
                "line.groove_offset",
                translate("core", "The groove's mouth runs past the edge of the back metal, which is %1 wide.")
                    .arg(shownLength(line.backWidth)));
    }
    if (type.takes(&Line::trench) && line.trench > line.height)
        return InputError("line.trench", translate("core", "%1 is deeper than the substrate, which is %2 thick.")
                                             .arg(shownLength(line.trench))
                                             .arg(shownLength(line.height)));
    // Layers that fill the space exactly must pass, however their sum rounds.
    constexpr double rounding = 1 + 1e-12;
    const double depth = type.hasTwinBelow() ? line.gap : line.height;
    if (totalThickness(design.layersBelow) > depth * rounding)
        return InputError("layers_below", translate("core", "The layers are %1 thick, but the substrate is only %2.")
                                              .arg(shownLength(totalThickness(design.layersBelow)))
                                              .arg(shownLength(depth)));
    if (type.hasTopPlane() && totalThickness(design.layersAbove) > (line.thickness + line.heightAbove) * rounding)
        return InputError("layers_above", translate("core", "The layers are %1 thick, but the top plane is only %2 up.")
                                              .arg(shownLength(totalThickness(design.layersAbove)))
                                              .arg(shownLength(line.thickness + line.heightAbove)));
    Fault fault = wallFault(line, type);
    fault = fault ? fault : platingFault(design, line, type);
    fault = fault || !type.hasTopPlane() ? fault : coatFault(design, line);
    return fault ? fault : viaOffsetFault(design, type);
}

} // namespace lw
