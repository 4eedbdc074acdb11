#include "editing/line_edits.h"

#include "editing/part_drag.h"
#include "model/formulas.h"
#include "model/layout.h"
#include "model/part_labels.h"
#include "model/preset.h"
#include "presets/line_dimensions.h"

#include <algorithm>

namespace lw {
namespace {

/// The line, with the materials that its parts have in `edited`, which has as many of each kind.
LineDesign withMaterialsOf(const Design& edited, const Design& drawn)
{
    LineDesign line = *lineOf(drawn);
    const auto takeDielectric = [&](const std::string& part, const std::optional<Dielectric>& material) {
        const auto own = drawn.presetKeys.find(part);
        if (!material || own == drawn.presetKeys.end())
            return;
        std::string_view key = own->second;
        const std::string_view list = takeKeySegment(key);
        if (list == "substrate")
            line.substrate = *material;
        else
            (list == "layers_above" ? line.layersAbove : line.layersBelow).at(takeKeyIndex(key)).material = *material;
    };
    for (std::size_t i = 0; i < edited.stack.size(); ++i)
        takeDielectric(itemKey("stack", i), edited.stack[i].dielectric);

    // A side ground tells most of the return metal, since a plane has none of its plating.
    std::optional<Metal> ground;
    for (const Conductor& conductor : conductorsOf(edited)) {
        if (conductor.role == Role::Strip)
            line.metal = conductor.metal;
        else if (!ground || conductor.role == Role::SideGround)
            ground = conductor.metal;
    }
    if (ground && *ground != line.groundMetal() && *ground != planeMetal(line.groundMetal()))
        line.returnMetal = ground;
    return line;
}

/// The formula of wide metal holds a constant that follows from the materials and the layers, and so goes stale as
/// they are edited. This gives each the one that `line` would now draw, unless the user has written another.
Design withWideMetalRedrawn(Design edited, const Design& line)
{
    Design redrawn = edited;
    redrawn.preset = PresetValue(line.preset->withVariablesOf(edited));
    updateParts(redrawn);
    if (!isBuildable(redrawn))
        return edited;
    redrawn = withoutPreset(std::move(redrawn));
    for (const LineDimension& dimension : lineDimensions()) {
        const std::string key = variableKey(std::string(dimension.row.name));
        const std::string now = formulaAt(redrawn, key);
        const std::string before = formulaAt(edited, key);
        if (dimension.row.whenAbsent == WhenAbsent::Wide && !now.empty() && !before.empty() &&
            variablesIn(now) == variablesIn(before))
            edited.formulas[key] = now;
    }
    updateParts(edited);
    return edited;
}

} // namespace

const table::Row* lineDimensionNamed(std::string_view name)
{
    const auto found = std::ranges::find(lineDimensions(), name, [](const LineDimension& one) { return one.row.name; });
    return found != lineDimensions().end() ? &found->row : nullptr;
}

Parameter asLineDimension(Parameter parameter)
{
    const table::Row* row = parameter.property == Property::Variable ? lineDimensionNamed(parameter.label) : nullptr;
    if (row != nullptr && (row->quantity == Quantity::Angle) == (parameter.quantity == Quantity::Angle)) {
        parameter.label = row->label();
        parameter.property = row->property;
    }
    return parameter;
}

std::optional<Parameter> dimensionWith(const Design& design, Property property)
{
    std::optional<Parameter> found;
    table::inspect(design, {.number = [&](const std::string& key, const table::Number& number) {
                       if (found || !number.row->named)
                           return;
                       const table::Row* row =
                           number.row->property == Property::Variable
                               ? lineDimensionNamed(std::string_view(key).substr(key.rfind('.') + 1))
                               : number.row;
                       if (row != nullptr && row->property == property)
                           found = asLineDimension(parameter(design, key));
                   }});
    return found;
}

bool isSettable(const Design& design, const std::string& key)
{
    if (!design.formulas.contains(key))
        return true;
    const Parameter described = parameter(design, key);
    const table::Row* row = described.named ? lineDimensionNamed(described.label) : nullptr;
    return row != nullptr && (row->whenAbsent == WhenAbsent::Follows || row->whenAbsent == WhenAbsent::Wide);
}

std::vector<const table::Row*> extraDimensions()
{
    std::vector<const table::Row*> rows;
    for (const LineDimension& dimension : lineDimensions()) {
        if (dimension.row.rare && dimension.row.whenAbsent == WhenAbsent::Zero)
            rows.push_back(&dimension.row);
    }
    return rows;
}

bool takesDimension(const Design& design, const table::Row& extra)
{
    bool taken = false;
    table::inspect(design, {.number = [&](const std::string&, const table::Number& number) {
                       taken = taken || number.row == &extra;
                   }});
    return taken;
}

Design withExtraDimension(const Design& design, const table::Row& extra, double unit)
{
    // Half the strip's width shows at once in the drawing and in the results. A trench must also leave a floor.
    double size = valueOf(design, "width") / 2;
    if (extra.property == Property::Trench)
        size = std::min({size, valueOf(design, "gap") / 2, valueOf(design, "height") / 4});
    const auto withSize = [&](double wanted) {
        return withValue(design, extra.name, onGrid(wanted, Snapping{.unit = unit}.roundStep(wanted / 5)));
    };
    // A narrow plane may leave less room. If there is none, the caller's validation says why.
    constexpr int mostHalvings = 8;
    for (int halvings = 0; halvings < mostHalvings && !isBuildable(withSize(size)); ++halvings)
        size /= 2;
    return withSize(size);
}

Design asLineIfItFits(Design edited, const Design& line)
{
    // This spares a drag the drawing of a line at each step.
    if (edited.preset || !line.preset || edited.stack.size() != line.stack.size() ||
        edited.traces.size() != line.traces.size() || edited.shapes.size() != line.shapes.size())
        return edited;
    const Design recast = withMaterialsOf(edited, line);
    Design fitted = refitted(withWideMetalRedrawn(edited, recast), recast);
    return fitted.preset ? fitted : edited;
}

} // namespace lw
