#include "editing/operations.h"

#include "base/error.h"
#include "base/text.h"
#include "model/formulas.h"

#include <algorithm>
#include <numeric>

namespace lw {
namespace {

/// Rearranges a list whose items have the keys "`prefix`.N", and takes their formulas along. `order` has the old
/// place of each item that stays.
template <typename Item>
void rearrange(Design& design, std::vector<Item>& items, const std::string& prefix,
               const std::vector<std::size_t>& order)
{
    std::map<std::string, std::string> formulas = design.formulas;
    std::erase_if(formulas, [&](const auto& entry) { return entry.first.starts_with(prefix + '.'); });
    std::vector<Item> arranged;
    for (const std::size_t old : order) {
        const std::string from = prefix + '.' + std::to_string(old) + '.';
        for (const auto& [key, formula] : design.formulas) {
            if (key.starts_with(from))
                formulas[prefix + '.' + std::to_string(arranged.size()) + '.' + key.substr(from.size())] = formula;
        }
        arranged.push_back(items[old]);
    }
    items = std::move(arranged);
    design.formulas = std::move(formulas);
}

/// With no place to go `to`, the item is removed.
template <typename Item>
void relocate(Design& design, std::vector<Item>& items, const std::string& prefix, std::size_t from,
              std::optional<std::size_t> to = {})
{
    std::vector<std::size_t> order(items.size());
    std::iota(order.begin(), order.end(), 0);
    order.erase(order.begin() + static_cast<std::ptrdiff_t>(from));
    if (to)
        order.insert(order.begin() + static_cast<std::ptrdiff_t>(*to), from);
    rearrange(design, items, prefix, order);
}

void dropFormulasOf(Design& design, Part part)
{
    std::erase_if(design.formulas, [&](const auto& entry) { return entry.first.starts_with(part.key() + '.'); });
}

/// Moves the shapes, and the corners of those that cross it, under `level` by so many times a layer's thickness.
Design withShapesShifted(const Design& design, double level, std::size_t layer, double factor)
{
    Design shifted = design;
    const auto shift = [&](const std::string& key) {
        const DrawnValue sum{{{key}, {Part{PartKind::Layer, layer}.key("thickness"), factor}}};
        shifted = withLengthOf(std::move(shifted), key, sum, design);
    };
    const double dust = 1e-13;
    for (std::size_t i = 0; i < design.shapes.size(); ++i) {
        const Part part{PartKind::Shape, i};
        const Shape& shape = design.shapes[i];
        const bool whollyUnder = boundsOf(design, part).y.high < level + dust;
        if (shape.points.empty() && shape.y < level)
            shift(part.key("y"));
        for (std::size_t corner = 0; corner < shape.points.size(); ++corner) {
            if (whollyUnder || shape.points[corner].y < level - dust)
                shift(cornerKey(i, corner, Coordinate::Y));
        }
    }
    return shifted;
}

Edited removeLayer(const Design& design, std::size_t layer)
{
    // y = 0 is the bottom of whichever layer is first, so without the first one everything rises.
    Edited edited{layer > 0                 ? withShapesShifted(design, levelsOf(design, layer).low + 1e-12, layer, 1)
                  : design.stack.size() > 1 ? withShapesShifted(design, everywhere.high, 1, 1)
                                            : design};
    std::vector<std::size_t> kept;
    for (std::size_t i = 0; i < edited.design.traces.size(); ++i) {
        if (layerOf(design, edited.design.traces[i]) != layer)
            kept.push_back(i);
    }
    if (kept.size() < edited.design.traces.size())
        edited.note = translate("core", "The traces of layer “%1” went with it.").arg(design.stack[layer].name);
    if (design.coatedLayer == design.stack[layer].name) {
        edited.design.coatedLayer.clear();
        edited.note +=
            (edited.note.empty() ? "" : " ") + translate("core", "The cover now coats the first layer.").str();
    }
    rearrange(edited.design, edited.design.traces, "traces", kept);
    relocate(edited.design, edited.design.stack, "stack", layer);
    return edited;
}

/// The first overcoat takes its place.
void removeCover(Design& design)
{
    dropFormulasOf(design, {PartKind::Cover});
    design.cover.reset();
    if (design.overcoats.empty()) {
        design.coatedLayer.clear();
        return;
    }
    design.cover = design.overcoats.front();
    for (const std::string member : {"thickness", "thickness_on_metal"}) {
        if (const std::string formula = formulaAt(design, "overcoats.0." + member); !formula.empty())
            design.formulas["cover." + member] = formula;
    }
    relocate(design, design.overcoats, "overcoats", 0);
}

Edited renameLayer(const Design& design, Part part, const std::string& name)
{
    Edited edited{design, part};
    const std::string old = edited.design.stack[part.index].name;
    if (name != old && std::ranges::count(edited.design.stack, name, &StackLayer::name) > 0)
        throw InputError({}, translate("core", "There is already a layer “%1”.").arg(name));
    edited.design.stack[part.index].name = name;
    if (design.coatedLayer == old)
        edited.design.coatedLayer = name;
    for (Trace& trace : edited.design.traces) {
        if (trace.layer == old)
            trace.layer = name;
    }
    return edited;
}

} // namespace

Edited withLayerAt(const Design& design, const StackLayer& layer, std::size_t place)
{
    Edited edited{design, Part{PartKind::Layer, place}};
    edited.design.stack.push_back(layer);
    relocate(edited.design, edited.design.stack, "stack", edited.design.stack.size() - 1, place);
    if (place > 0 && place < design.stack.size())
        edited.design = withShapesShifted(edited.design, levelsOf(edited.design, place).high, place, -1);
    else if (place == 0 && edited.design.stack.size() > 1)
        edited.design = withShapesShifted(edited.design, everywhere.high, 1, -1);
    return edited;
}

Edited removePart(const Design& design, Part part)
{
    Edited edited{design};
    switch (part.kind) {
    case PartKind::Layer:
        return removeLayer(design, part.index);
    case PartKind::Trace:
        relocate(edited.design, edited.design.traces, "traces", part.index);
        break;
    case PartKind::Shape:
        relocate(edited.design, edited.design.shapes, "shapes", part.index);
        break;
    case PartKind::Via:
        relocate(edited.design, edited.design.vias, "vias", part.index);
        break;
    case PartKind::Cover:
        removeCover(edited.design);
        break;
    case PartKind::Overcoat:
        relocate(edited.design, edited.design.overcoats, "overcoats", part.index);
        break;
    case PartKind::BottomCover:
        dropFormulasOf(edited.design, part);
        edited.design.bottomCover.reset();
        break;
    case PartKind::Backing:
        edited.design.backing.reset();
        break;
    }
    return edited;
}

Edited movePart(const Design& design, Part part, std::size_t place)
{
    Edited edited{design, Part{part.kind, place}};
    if (part.kind == PartKind::Layer) {
        relocate(edited.design, edited.design.stack, "stack", part.index, place);
        if (!edited.design.shapes.empty())
            edited.note = translate("core", "The shapes have kept their coordinates, and did not move with the layer.");
    } else if (part.kind == PartKind::Shape) {
        relocate(edited.design, edited.design.shapes, "shapes", part.index, place);
    } else {
        if (!edited.design.stack.at(place).metal)
            throw InputError({},
                             translate("core", "Layer “%1” carries no metal.").arg(edited.design.stack[place].name));
        edited.design.traces.at(part.index).layer = edited.design.stack[place].name;
        edited.selected = part;
    }
    return edited;
}

Edited renamePart(const Design& design, Part part, const std::string& name)
{
    const std::string plain(trimmed(name));
    if (plain.empty())
        throw InputError({}, translate("core", "A name cannot be empty."));
    if (part.kind == PartKind::Layer)
        return renameLayer(design, part, plain);
    Edited edited{design, part};
    const std::string old = netOf(edited.design, part);
    (part.kind == PartKind::Trace ? edited.design.traces[part.index].net : edited.design.shapes[part.index].net) =
        plain;
    if (plain != groundNet && std::ranges::count(edited.design.nets(), old) == 0 &&
        std::ranges::count(edited.design.drive, plain) == 0)
        std::ranges::replace(edited.design.drive, old, plain);
    if (plain != old && std::ranges::count(design.nets(), plain) > 0)
        edited.note = translate("core", "This is now a piece of net “%1”, and shares its voltage.").arg(plain);
    return edited;
}

Edited addCorner(const Design& design, Part shape, std::size_t corner, Point point)
{
    const std::vector<Point>& before = design.shapes[shape.index].points;
    const std::size_t next = (corner + 1) % before.size();
    const Point edge = before[next] - before[corner];
    const double fraction = length(edge) > 0 ? dot(point - before[corner], edge) / dot(edge, edge) : 0.5;
    const Point place = between(before[corner], before[next], std::clamp(std::round(50 * fraction), 1.0, 49.0) / 50);
    Edited edited{design, shape};
    std::vector<Point>& points = edited.design.shapes[shape.index].points;
    points.push_back({tidyLength(place.x), tidyLength(place.y)});
    relocate(edited.design, points, shape.key("points"), before.size(), corner + 1);
    return edited;
}

Edited removeCorner(const Design& design, Part shape, std::size_t corner)
{
    Edited edited{design, shape};
    std::vector<Point>& points = edited.design.shapes[shape.index].points;
    if (points.size() <= 3)
        throw InputError({}, translate("core", "A polygon needs at least three corners."));
    relocate(edited.design, points, shape.key("points"), corner);
    return edited;
}

Edited withoutFormulas(const Design& design, Part part)
{
    Edited edited{design, part};
    dropFormulasOf(edited.design, part);
    return edited;
}

} // namespace lw
