#include "widgets/report/design_tables.h"

#include "model/layout.h"
#include "model/parameter_table.h"
#include "model/parameters.h"
#include "model/part_labels.h"
#include "widgets/common/format.h"
#include "widgets/common/words.h"

#include <QCoreApplication>

#include <algorithm>
#include <set>

namespace lw {
namespace {

struct DesignTableText {
    Q_DECLARE_TR_FUNCTIONS(lw::DesignTableText)
};

QString unlessZero(double value, Quantity quantity, const DisplayUnits& units = {})
{
    return value == 0 ? QString() : localQuantity(value, quantity, units);
}

QString namedPart(const QString& part, const std::string& material)
{
    const bool saidAlready = material.empty() || part.compare(toQString(material), Qt::CaseInsensitive) == 0;
    return saidAlready ? part : DesignTableText::tr("%1: %2").arg(part, toQString(material));
}

ReportTable withoutEmptyColumns(ReportTable table)
{
    for (qsizetype column = table.columns.size() - 1; column > 0; --column) {
        if (std::ranges::any_of(table.rows, [&](const QStringList& row) { return !row[column].isEmpty(); }))
            continue;
        table.columns.removeAt(column);
        for (QStringList& row : table.rows)
            row.removeAt(column);
    }
    return table;
}

QString withMinusSign(QString text)
{
    return text.replace(u'-', u'−');
}

/// Those that are given, and the sizes of metal that are left to follow the rest.
void addNamedDimensions(ReportTable& table, const Design& design, const DisplayUnits& units)
{
    for (const Parameter& each : parameters(design)) {
        const bool stated = !each.optional || valueOf(design, each.key) != 0;
        const bool wide = !stated && each.whenAbsent == WhenAbsent::Wide;
        if (!each.named || !(stated || wide || each.property == Property::PlaneThickness))
            continue;
        const QString value =
            withMinusSign(localQuantity(valueInUse(design, each.key), each.quantity, units, wide ? 3 : 5));
        table.rows << QStringList{shownLabel(each, units), wide ? DesignTableText::tr("wide, %1").arg(value) : value};
    }
}

/// Those that have numbers of their own.
void addPlacedParts(ReportTable& table, const Design& design, const DisplayUnits& units)
{
    const auto shown = [&](double metres) { return withMinusSign(localQuantity(metres, Quantity::Length, units)); };
    const std::vector<Parameter> all = parameters(design);
    const auto isPlaced = [&](const char* list, std::size_t index) {
        const std::string part = itemKey(list, index);
        const std::string firstCorner = itemKey(part + ".points", 0);
        return std::ranges::any_of(
            all, [&](const Parameter& each) { return each.part == part || each.part == firstCorner; });
    };
    const auto labelOf = [&](const char* list, std::size_t index) {
        return toQString(partLabel(design, itemKey(list, index)));
    };
    for (std::size_t index = 0; index < design.traces.size(); ++index) {
        const Trace& trace = design.traces[index];
        if (!isPlaced("traces", index))
            continue;
        table.rows << QStringList{DesignTableText::tr("%1 on %2").arg(toQString(trace.net), toQString(trace.layer)),
                                  trace.width == 0
                                      ? DesignTableText::tr("wide plane")
                                      : DesignTableText::tr("%1 at x = %2").arg(shown(trace.width), shown(trace.x))};
    }
    for (std::size_t index = 0; index < design.shapes.size(); ++index) {
        const Shape& shape = design.shapes[index];
        if (!isPlaced("shapes", index))
            continue;
        const QString label = labelOf("shapes", index);
        if (!shape.points.empty()) {
            table.rows << QStringList{label, DesignTableText::tr("polygon of %1 corners").arg(shape.points.size())};
            continue;
        }
        const QString diameters = shape.innerDiameter > 0 ? shown(shape.diameter) + " / " + shown(shape.innerDiameter)
                                                          : shown(shape.diameter);
        table.rows << QStringList{label, "Ø " + diameters};
        if (shape.x != 0 || shape.y != 0)
            table.rows << QStringList{QString(),
                                      DesignTableText::tr("at x = %1, y = %2").arg(shown(shape.x), shown(shape.y))};
    }
    for (std::size_t index = 0; index < design.vias.size() && isPlaced("vias", index); ++index)
        table.rows << QStringList{labelOf("vias", index),
                                  DesignTableText::tr("at x = %1").arg(shown(design.vias[index].x))};
}

/// The layer that holds this very metal, or null.
const StackLayer* layerOfMetal(const Design& design, const Metal& metal)
{
    const auto layer = std::ranges::find_if(
        design.stack, [&](const StackLayer& each) { return each.metal && &*each.metal == &metal; });
    return layer == design.stack.end() ? nullptr : &*layer;
}

QString roughnessText(const Metal& metal)
{
    const auto shown = [](double metres) { return localQuantity(metres, Quantity::Length); };
    if (metal.noduleRadius > 0)
        return DesignTableText::tr("Huray, %1 × %2").arg(shown(metal.noduleRadius), localNumber(metal.noduleRatio));
    if (!metal.isRough())
        return {};
    const QString heights =
        metal.topRoughness ? DesignTableText::tr("%1, top %2").arg(shown(metal.roughness), shown(*metal.topRoughness))
                           : shown(metal.roughness);
    return metal.roughnessModel == RoughnessModel::Gradient ? DesignTableText::tr("%1, gradient").arg(heights)
                                                            : heights;
}

QString permeabilityText(const Magnetism& magnetism)
{
    if (magnetism.resonance == 0)
        return magnetism.permeability == 1 ? QString() : localNumber(magnetism.permeability);
    return DesignTableText::tr("%1 to %2 at %3, damping %4")
        .arg(localNumber(magnetism.permeability), localNumber(magnetism.permeabilityAbove),
             localQuantity(magnetism.resonance, Quantity::Frequency), localNumber(magnetism.damping));
}

struct DielectricPart {
    std::string part = {};
    Dielectric material = {};
    QString name = {}; ///< Where it is not the part's label.
};

/// From the top down, and then the shapes.
std::vector<DielectricPart> dielectricsDownward(const Design& design, const DisplayUnits& units)
{
    std::vector<DielectricPart> parts;
    const auto addDownward = [&](const std::string& list, const std::vector<Layer>& layers) {
        for (std::size_t index = layers.size(); index-- > 0;)
            parts.push_back({itemKey(list, index), layers[index].material});
    };
    const auto addCoats = [&] {
        addDownward("overcoats", design.overcoats);
        if (design.cover)
            parts.push_back({"cover", design.cover->material, coverName(units)});
    };
    if (design.stack.empty())
        addCoats();
    for (std::size_t index = 0; index < design.stack.size(); ++index) {
        const StackLayer& layer = design.stack[index];
        if (layer.dielectric || !layer.metal)
            parts.push_back({itemKey("stack", index), layer.dielectric.value_or(Dielectric())});
        addDownward(itemKey("stack", index) + ".fills", layer.fills);
        if (index == coatedLayerIndex(design))
            addCoats();
    }
    if (design.bottomCover)
        parts.push_back({"bottom_cover", design.bottomCover->material});
    if (design.backing)
        parts.push_back({"backing", *design.backing});
    for (std::size_t index = 0; index < design.shapes.size(); ++index) {
        if (const std::optional<Dielectric>& material = design.shapes[index].dielectric)
            parts.push_back({itemKey("shapes", index), *material});
    }
    return parts;
}

} // namespace

ReportTable dimensionTable(const Design& design, const DisplayUnits& units)
{
    ReportTable table{.heading = DesignTableText::tr("Dimensions")};
    addNamedDimensions(table, design, units);
    addPlacedParts(table, design, units);
    return table;
}

ReportTable metalTable(const Design& design, const DisplayUnits& units)
{
    ReportTable rows{.heading = DesignTableText::tr("Materials"),
                     .columns = {DesignTableText::tr("Metal"), DesignTableText::tr("Thickness"),
                                 DesignTableText::tr("Undercut"), DesignTableText::tr("Conductivity"),
                                 DesignTableText::tr("Roughness"), QStringLiteral("μr"),
                                 DesignTableText::tr("Penetration depth")}};
    const auto add = [&](const QString& part, const Metal& metal, const QString& thickness, double undercut) {
        rows.rows << QStringList{namedPart(part, metal.name),
                                 thickness,
                                 unlessZero(undercut, Quantity::Length, units),
                                 localQuantity(metal.conductivity, Quantity::Conductivity),
                                 roughnessText(metal),
                                 permeabilityText(metal.magnetism),
                                 unlessZero(metal.penetrationDepth, Quantity::Length)};
    };
    int metals = 0;
    table::inspect(design, {.metal = [&](const std::string& /*key*/, const Metal& /*metal*/) { ++metals; }});
    table::inspect(design, {.metal = [&](const std::string& key, const Metal& metal) {
                       const StackLayer* layer = layerOfMetal(design, metal);
                       const QString part = layer != nullptr ? toQString(layer->name)
                                            : metals > 1     ? toQString(partLabel(design, key))
                                                             : DesignTableText::tr("All conductors");
                       add(part, metal,
                           layer != nullptr ? localQuantity(layer->thickness, Quantity::Length, units) : QString(),
                           layer != nullptr ? layer->undercut : 0);
                       for (const Plating& plating : metal.plating)
                           add("  " + DesignTableText::tr("Plating"), metalOf(plating),
                               localQuantity(plating.thickness, Quantity::Length), 0);
                   }});
    return withoutEmptyColumns(rows);
}

ReportTable dielectricTable(const Design& design, const DisplayUnits& units)
{
    ReportTable rows{.columns = {DesignTableText::tr("Dielectric"), DesignTableText::tr("Thickness"),
                                 DesignTableText::tr("On metal"), QStringLiteral("εr"),
                                 DesignTableText::tr("εr in plane"), QStringLiteral("tan δ"),
                                 DesignTableText::tr("Conductivity"), DesignTableText::tr("Given at")}};
    const std::vector<Parameter> all = parameters(design);
    std::set<std::string> listed = {""};
    for (const auto& [part, material, name] : dielectricsDownward(design, units)) {
        // Several parts may be reported as one, which is then known by its own thickness.
        const auto own = design.presetKeys.find(part);
        const std::string key = own == design.presetKeys.end() ? part : own->second;
        if (!listed.insert(key).second)
            continue;
        const auto length = [&](std::initializer_list<Property> properties) {
            const auto found = std::ranges::find_if(all, [&](const Parameter& each) {
                return each.part == key && std::ranges::count(properties, each.property) > 0;
            });
            return found == all.end() ? QString() : unlessZero(valueOf(design, found->key), Quantity::Length, units);
        };
        rows.rows << QStringList{namedPart(name.isEmpty() ? toQString(partLabel(design, key)) : name, material.name),
                                 length({Property::LayerThickness, Property::MetalThickness, Property::CoatThickness}),
                                 length({Property::CoatThicknessOnMetal}),
                                 localNumber(material.permittivity),
                                 unlessZero(material.permittivityInPlane, Quantity::Number),
                                 localNumber(material.lossTangent),
                                 unlessZero(material.conductivity, Quantity::Conductivity),
                                 unlessZero(material.at, Quantity::Frequency)};
    }
    if (rows.rows.isEmpty())
        rows.rows << QStringList{DesignTableText::tr("Air"), {}, {}, localNumber(1), {}, localNumber(0), {}, {}};
    return withoutEmptyColumns(rows);
}

} // namespace lw
