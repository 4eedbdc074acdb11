#include "widgets/forms/design_form.h"

#include "editing/drive.h"
#include "model/formulas.h"
#include "model/layout.h"
#include "model/part_labels.h"
#include "widgets/common/format.h"
#include "widgets/editor/formula_edit.h"
#include "widgets/forms/form_page.h"

#include <QCheckBox>
#include <QLabel>
#include <QPushButton>
#include <QToolButton>
#include <algorithm>

namespace lw {

void DesignForm::addPart(Part part)
{
    m_page->addHeading(QStringLiteral("part"), toQString(partTitle(design(), part)));
    if (part.kind == PartKind::Layer)
        addLayerRows(part);
    else if (part.kind == PartKind::Trace)
        addTraceRows(part);
    else if (part.kind == PartKind::Shape)
        addShapeRows(part);
    else if (part.kind == PartKind::Via)
        addField(part.key("x"));
    else
        addDielectric(part.key());
    if (part.kind != PartKind::Cover || design().stack.empty())
        return;
    addLayerChoice(QStringLiteral("coated_layer"), tr("On layer"), coatedLayerIndex(design()), tr("Move a part"),
                   [this](std::size_t layer) {
                       Edited edited{m_edits.parts()};
                       edited.design.coatedLayer = layer > 0 ? edited.design.stack[layer].name : std::string();
                       return edited;
                   });
}

void DesignForm::addLayerChoice(const QString& name, const QString& label, std::size_t present, const QString& action,
                                const std::function<Edited(std::size_t)>& choose)
{
    auto* layers = new QComboBox;
    layers->setObjectName(name);
    layers->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    ignoreWheel(layers);
    for (std::size_t index = 0; index < design().stack.size(); ++index) {
        if (design().stack[index].metal || index == present)
            layers->addItem(toQString(design().stack[index].name), static_cast<uint>(index));
    }
    layers->setCurrentIndex(layers->findData(static_cast<uint>(present)));
    connect(layers, &QComboBox::activated, this, [=, this] {
        if (!m_edits.attempt(action, [&] { return choose(layers->currentData().toUInt()); }))
            rebuild();
    });
    m_page->addRow(label, layers);
}

void DesignForm::addFills(Part part)
{
    const std::string list = part.key("fills");
    const StackLayer layer = m_edits.parts().stack[part.index];
    for (std::size_t i = 0; i < layer.fills.size(); ++i) {
        addLayer(itemKey(list, i), tr("Fill %1").arg(i + 1), [=](Design& changed) {
            std::vector<Layer>& fills = changed.stack[part.index].fills;
            fills.erase(fills.begin() + static_cast<std::ptrdiff_t>(i));
            removeItemFormulas(changed, list, i);
        });
    }
    if (!layer.metal)
        return;
    auto* add = new QPushButton(tr("Add a Fill"));
    add->setObjectName(toQString(list + ".add"));
    add->setToolTip(tr("A dielectric that fills the layer only part of the way up from the foot of its traces."));
    connect(add, &QPushButton::clicked, this, [=, this] {
        edit(list, tr("Add a dielectric"), [&](Design& changed) {
            StackLayer& filled = changed.stack[part.index];
            const double room = filled.thickness - totalThickness(filled.fills);
            filled.fills.push_back(
                {roundedValue(room / 2, Quantity::Length, m_edits.units(), 2), usualDielectric(changed)});
        });
    });
    m_page->addRow(add);
}

void DesignForm::addLayerRows(Part part)
{
    const StackLayer layer = m_edits.parts().stack[part.index];
    const auto layerIn = [part](Design& changed) -> StackLayer& { return changed.stack[part.index]; };
    auto* name = new QLineEdit(toQString(layer.name));
    adoptNameField(name, toQString(part.key("name")), layer.name,
                   [this, part](const std::string& typed) { return renamePart(m_edits.parts(), part, typed); });
    m_page->addRow(tr("Name"), name);
    addField(part.key("thickness"));
    if (layer.metal) {
        addField(part.key("undercut"));
        QCheckBox* hanging = newSwitch(
            part.key("inverted"), tr("Traces hang from its upper face"), layer.inverted,
            [=](Design& changed) { layerIn(changed).inverted = true; },
            [=](Design& changed) { layerIn(changed).inverted = false; });
        hanging->setToolTip(
            tr("As on the underside of a board or a core: a trace's wider foot is then its upper face."));
        m_page->addRow(hanging);
    }
    m_page->addRow(newSwitch(
        part.key("metal"), tr("Carries metal"), layer.metal.has_value(),
        [=](Design& changed) { layerIn(changed).metal = usualMetal(changed); },
        [=](Design& changed) {
            layerIn(changed).metal.reset();
            layerIn(changed).inverted = false;
        }));
    if (layer.metal) {
        m_page->addRow(newSwitch(
            part.key("dielectric"), tr("Filled between its traces"), layer.dielectric.has_value(),
            [=](Design& changed) { layerIn(changed).dielectric = usualDielectric(changed); },
            [=](Design& changed) { layerIn(changed).dielectric.reset(); }));
        m_page->addHeading(QStringLiteral("metal"), tr("Metal"));
        addMetal(part.key("metal"));
    }
    if (layer.dielectric) {
        m_page->addHeading(QStringLiteral("dielectric"), tr("Dielectric"));
        addDielectric(part.key("dielectric"));
    }
    addFills(part);
}

void DesignForm::addTraceRows(Part part)
{
    const Design& parts = m_edits.parts();
    const Trace& trace = parts.traces[part.index];
    addNetRow(part);
    addLayerChoice(toQString(part.key("layer")), tr("Layer"), layerOf(parts, trace), tr("Move a part"),
                   [this, part](std::size_t place) { return movePart(m_edits.parts(), part, place); });
    addField(part.key("width"));
    if (trace.width > 0)
        addField(part.key("x"));
    const std::size_t layer = layerOf(parts, trace);
    m_page->addRow(newSwitch(
        part.key("metal"), tr("A metal other than its layer's"), trace.metal.has_value(),
        [=](Design& changed) { changed.traces[part.index].metal = changed.stack[layer].metal; },
        [=](Design& changed) { changed.traces[part.index].metal.reset(); }));
    if (trace.metal)
        addMetal(part.key("metal"));
}

void DesignForm::addShapeRows(Part part)
{
    const auto& shape = m_edits.parts().shapes[part.index];
    m_page->addRow(newSwitch(
        part.key("metal"), tr("Metal"), shape.metal.has_value(),
        [=](Design& changed) {
            auto& made = changed.shapes[part.index];
            made.metal = usualMetal(changed);
            made.dielectric.reset();
            made.net = groundNet;
        },
        [=](Design& changed) {
            auto& made = changed.shapes[part.index];
            std::erase(changed.drive, std::exchange(made.net, {}));
            made.metal.reset();
            made.dielectric = usualDielectric(changed);
            changed = withUsableDrive(changed);
        }));
    if (shape.metal)
        addNetRow(part);
    if (shape.points.empty()) {
        for (const char* member : {"diameter", "inner_diameter", "x", "y"})
            addField(part.key(member));
    }
    if (shape.metal)
        addMetal(part.key("metal"));
    else
        addDielectric(part.key("dielectric"));
    if (!shape.points.empty())
        addCornerRows(part);
}

void DesignForm::addCornerRows(Part part)
{
    m_page->addHeading(QStringLiteral("corners"), tr("Corners (x, y)"));
    const std::vector<Point> points = m_edits.parts().shapes[part.index].points;
    for (std::size_t i = 0; i < points.size(); ++i) {
        const QString key = toQString(part.key("points." + std::to_string(i)));
        QToolButton* add = smallButton(key + QStringLiteral(".add"), QStringLiteral("+"),
                                       tr("Add a corner after corner %1").arg(i + 1));
        QToolButton* remove =
            smallButton(key + QStringLiteral(".remove"), QStringLiteral("×"), tr("Delete corner %1").arg(i + 1));
        connect(add, &QToolButton::clicked, this, [=, this] {
            const std::vector<Point>& now = m_edits.parts().shapes[part.index].points;
            const Point middle = between(now[i], now[(i + 1) % now.size()], 0.5);
            m_edits.attempt(tr("Add a corner"), [&] { return addCorner(m_edits.parts(), part, i, middle); });
        });
        connect(remove, &QToolButton::clicked, this, [=, this] {
            m_edits.attempt(tr("Delete a corner"), [&] { return removeCorner(m_edits.parts(), part, i); });
        });
        auto* number = new QLabel(QString::number(i + 1));
        number->setMinimumWidth(fontMetrics().horizontalAdvance(QStringLiteral("00")));
        m_page->addRow(sideBySide({number, newField(cornerKey(part.index, i, Coordinate::X)),
                                   newField(cornerKey(part.index, i, Coordinate::Y)), add, remove}));
    }
}

void DesignForm::addNetRow(Part part)
{
    auto* nets = new QComboBox;
    nets->setObjectName(toQString(part.key("nets")));
    nets->setToolTip(tr("Type a new name, or choose a net to join. Pieces of one net share one voltage."));
    nets->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    ignoreWheel(nets);
    for (const std::string& net : m_edits.parts().nets())
        nets->addItem(toQString(net));
    nets->addItem(toQString(std::string(groundNet)));
    const std::string net = netOf(m_edits.parts(), part);
    auto* name = new QLineEdit(toQString(net));
    adoptNameField(name, toQString(part.key("net")), net,
                   [this, part](const std::string& typed) { return renamePart(m_edits.parts(), part, typed); });
    nets->setLineEdit(name);
    nets->setCompleter(nullptr);
    nets->setInsertPolicy(QComboBox::NoInsert);
    nets->setCurrentIndex(nets->findText(toQString(net)));
    connect(nets, &QComboBox::activated, name, &QLineEdit::editingFinished);
    m_page->addRow(tr("Net"), nets);
}

} // namespace lw
