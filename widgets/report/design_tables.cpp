#include "widgets/report/design_tables.h"

#include "model/parameter_table.h"
#include "model/parameters.h"
#include "model/part_labels.h"
#include "solve/study_support.h"
#include "widgets/common/format.h"
#include "widgets/common/words.h"

#include <QCoreApplication>

#include <algorithm>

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

void addLineDimensions(ReportTable& table, const Design& design, const DisplayUnits& units)
{
    for (const Parameter& each : parameters(design)) {
        const bool isWidth = each.key == "line.back_width" || each.key == "line.ground_width";
        const bool stated = valueOf(design, each.key) != 0;
        if (!each.key.starts_with("line.") || !(stated || isWidth || each.key == "line.back_thickness"))
            continue;
        const QString value =
            localQuantity(valueInUse(design, each.key), each.quantity, units, isWidth && !stated ? 3 : 5);
        table.rows << QStringList{shownLabel(each, units),
                                  isWidth && !stated ? DesignTableText::tr("wide, %1").arg(value) : value};
    }
}

void addFreeDimensions(ReportTable& table, const Design& design, const DisplayUnits& units)
{
    const auto shown = [&](double metres) {
        return localQuantity(metres, Quantity::Length, units).replace(u'-', u'−');
    };
    const auto labelOf = [&](const char* list, std::size_t index) {
        return toQString(partLabel(design, itemKey(list, index)));
    };
    for (const Variable& variable : design.variables)
        table.rows << QStringList{toQString(variable.name), shown(variable.value)};
    for (const Trace& trace : design.traces) {
        table.rows << QStringList{DesignTableText::tr("%1 on %2").arg(toQString(trace.net), toQString(trace.layer)),
                                  trace.width == 0
                                      ? DesignTableText::tr("wide plane")
                                      : DesignTableText::tr("%1 at x = %2").arg(shown(trace.width), shown(trace.x))};
    }
    for (std::size_t index = 0; index < design.shapes.size(); ++index) {
        const Shape& shape = design.shapes[index];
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
    for (std::size_t index = 0; index < design.vias.size(); ++index)
        table.rows << QStringList{labelOf("vias", index),
                                  DesignTableText::tr("at x = %1").arg(shown(design.vias[index].x))};
}

/// The layer of a free section that a material's key belongs to, or null.
const StackLayer* layerOfKey(const Design& design, const std::string& key)
{
    for (std::size_t index = 0; design.free && index < design.stack.size(); ++index) {
        if (key.starts_with(itemKey("stack", index) + '.'))
            return &design.stack[index];
    }
    return nullptr;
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

} // namespace

ReportTable dimensionTable(const Design& design, const DisplayUnits& units)
{
    ReportTable table{.heading = DesignTableText::tr("Dimensions")};
    (design.free ? addFreeDimensions : addLineDimensions)(table, design, units);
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
    table::inspect(design, {.metal = [&](const std::string& key, const Metal& metal) {
                       const StackLayer* layer = layerOfKey(design, key);
                       const QString part = layer != nullptr     ? toQString(layer->name)
                                            : key != "metal"     ? toQString(partLabel(design, key))
                                            : design.returnMetal ? DesignTableText::tr("Strip")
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
    const auto add = [&](const std::string& key, const Layer& layer) {
        const Dielectric& material = layer.material;
        rows.rows << QStringList{
            namedPart(key == "cover" ? coverName(units) : toQString(partLabel(design, key)), material.name),
            unlessZero(layer.thickness, Quantity::Length, units),
            unlessZero(layer.thicknessOnMetal, Quantity::Length, units),
            localNumber(material.permittivity),
            unlessZero(material.permittivityInPlane, Quantity::Number),
            localNumber(material.lossTangent),
            unlessZero(material.conductivity, Quantity::Conductivity),
            unlessZero(material.at, Quantity::Frequency)};
    };
    const auto addDownward = [&](const char* list, const std::vector<Layer>& layers) {
        for (std::size_t index = layers.size(); index-- > 0;)
            add(itemKey(list, index), layers[index]);
    };
    addDownward("layers_above", design.layersAbove);
    addDownward("overcoats", design.overcoats);
    if (design.cover)
        add("cover", *design.cover);
    for (std::size_t index = 0; index < design.layersBelow.size(); ++index)
        add(itemKey("layers_below", index), design.layersBelow[index]);
    if (!design.free) {
        add("substrate", {.material = design.substrate});
        if (design.backing)
            add("backing", {.material = *design.backing});
        return withoutEmptyColumns(rows);
    }

    for (std::size_t index = 0; index < design.stack.size(); ++index) {
        const StackLayer& layer = design.stack[index];
        if (layer.dielectric || !layer.metal)
            add(itemKey("stack", index), {layer.thickness, layer.dielectric.value_or(Dielectric())});
    }
    if (design.bottomCover)
        add("bottom_cover", *design.bottomCover);
    if (design.backing)
        add("backing", {.material = *design.backing});
    for (std::size_t index = 0; index < design.shapes.size(); ++index) {
        if (const std::optional<Dielectric>& material = design.shapes[index].dielectric)
            add(itemKey("shapes", index), {.material = *material});
    }
    if (rows.rows.isEmpty())
        rows.rows << QStringList{DesignTableText::tr("Air"), {}, {}, localNumber(1), {}, localNumber(0), {}, {}};
    return withoutEmptyColumns(rows);
}

} // namespace lw
