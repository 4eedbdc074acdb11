#include "widgets/free/part_form.h"

#include "editing/drive.h"
#include "widgets/common/format.h"
#include "widgets/forms/form_page.h"
#include "widgets/free/formula_edit.h"

#include <QCheckBox>
#include <QHBoxLayout>
#include <QLabel>
#include <QScrollBar>
#include <QToolButton>

#include <algorithm>

namespace lw {
namespace {

/// The design with its lengths taken out. What is left decides the rows.
Design withoutLengths(Design design)
{
    design.formulas.clear();
    design.drive.clear();
    for (Variable& variable : design.variables)
        variable.value = 0;
    for (StackLayer& layer : design.stack)
        layer.thickness = layer.undercut = 0;
    for (Trace& trace : design.traces) {
        trace.x = 0;
        trace.width = trace.width > 0 ? 1 : 0;
    }
    for (Shape& shape : design.shapes) {
        shape.x = shape.y = shape.diameter = shape.innerDiameter = 0;
        std::ranges::fill(shape.points, Point());
    }
    std::ranges::fill(design.vias, Via());
    design.frequencies = {};
    // Of a material, only which of its numbers are given.
    for (const Parameter& parameter : parameters(design)) {
        if (valueOf(design, parameter.key) != 0)
            design = withValue(std::move(design), parameter.key, 1);
    }
    return design;
}

QWidget* sideBySide(std::initializer_list<QWidget*> widgets)
{
    auto* row = new QWidget;
    auto* layout = new QHBoxLayout(row);
    layout->setContentsMargins({});
    layout->setSpacing(3);
    for (QWidget* widget : widgets)
        layout->addWidget(widget);
    row->setFocusProxy(*widgets.begin());
    return row;
}

QToolButton* smallButton(const QString& objectName, const QString& text, const QString& meaning)
{
    auto* button = new QToolButton;
    button->setObjectName(objectName);
    button->setText(text);
    button->setToolTip(meaning);
    button->setAccessibleName(meaning);
    button->setAutoRaise(true);
    return button;
}

} // namespace

PartForm::PartForm(FreeEdits& edits, QWidget* parent)
    : DesignForm(edits.design(), edits.units(), parent), m_edits(edits)
{
    connect(&edits, &FreeEdits::designChanged, this, [this] { setDesign(m_edits.design()); });
    connect(&edits, &FreeEdits::unitsChanged, this, [this] { setUnits(m_edits.units()); });
    connect(&edits, &FreeEdits::selectionChanged, this, [this] {
        rebuild();
        verticalScrollBar()->setValue(0);
    });
    connect(this, &DesignForm::refused, &edits, &FreeEdits::refused);
    connect(this, &DesignForm::designEdited, &edits, &FreeEdits::designEdited);
    connect(this, &DesignForm::valueEdited, this, [this](const std::string& key, double value) {
        emit m_edits.lengthsEdited(withValue(shownDesign(), key, value),
                                   tr("Change %1").arg(toQString(fullLabel(parameter(shownDesign(), key)))), key);
    });
    rebuild();
}

void PartForm::addRows()
{
    if (const std::optional<Part> part = m_edits.selected()) {
        page().addHeading(QStringLiteral("part"), toQString(partTitle(shownDesign(), *part)));
        if (part->kind == PartKind::Layer)
            addLayerRows(*part);
        else if (part->kind == PartKind::Trace)
            addTraceRows(*part);
        else if (part->kind == PartKind::Shape)
            addShapeRows(*part);
        else if (part->kind == PartKind::Via)
            addField(parameter(shownDesign(), part->key("x")));
        else
            addDielectric(part->key());
    }
    addVariables();
    addBand();
}

bool PartForm::haveSameRows(const Design& first, const Design& second) const
{
    return withoutLengths(first) == withoutLengths(second);
}

void PartForm::addField(const Parameter& parameter)
{
    if (parameter.quantity != Quantity::Length && parameter.quantity != Quantity::MetalThickness) {
        DesignForm::addField(parameter);
        return;
    }
    FormulaEdit* field = newLengthField(parameter.key);
    if (parameter.optional && !gaugeOf(parameter.key).isPosition())
        field->setOptional(parameter.key.ends_with(".width") ? tr("a wide plane") : tr("none"));
    page().addRow(toQString(parameter.label), field);
}

void PartForm::addLayerRows(Part part)
{
    const StackLayer layer = shownDesign().stack[part.index];
    const auto layerIn = [part](Design& changed) -> StackLayer& { return changed.stack[part.index]; };
    page().addRow(tr("Name"),
                  newNameField(toQString(part.key("name")), layer.name, [this, part](const std::string& name) {
                      return renamePart(shownDesign(), part, name);
                  }));
    addField(parameter(shownDesign(), part.key("thickness")));
    if (layer.metal) {
        addField(parameter(shownDesign(), part.key("undercut")));
        QCheckBox* hanging = newSwitch(
            toQString(part.key("inverted")), tr("Traces hang from its upper face"), layer.inverted,
            [=](Design& changed) { layerIn(changed).inverted = true; },
            [=](Design& changed) { layerIn(changed).inverted = false; });
        hanging->setToolTip(
            tr("As on the underside of a board or a core: a trace's wider foot is then its upper face."));
        page().addRow(hanging);
    }
    page().addRow(newSwitch(
        toQString(part.key("metal")), tr("Carries metal"), layer.metal.has_value(),
        [=](Design& changed) { layerIn(changed).metal = usualMetal(changed); },
        [=](Design& changed) {
            layerIn(changed).metal.reset();
            layerIn(changed).inverted = false;
        }));
    if (layer.metal) {
        page().addRow(newSwitch(
            toQString(part.key("dielectric")), tr("Filled between its traces"), layer.dielectric.has_value(),
            [=](Design& changed) { layerIn(changed).dielectric = usualDielectric(changed); },
            [=](Design& changed) { layerIn(changed).dielectric.reset(); }));
        page().addHeading(QStringLiteral("metal"), tr("Metal"));
        addMetal(part.key("metal"));
    }
    if (layer.dielectric) {
        page().addHeading(QStringLiteral("dielectric"), tr("Dielectric"));
        addDielectric(part.key("dielectric"));
    }
}

void PartForm::addTraceRows(Part part)
{
    const Design& free = shownDesign();
    const Trace& trace = free.traces[part.index];
    addNetRow(part);
    auto* layers = new QComboBox;
    layers->setObjectName(toQString(part.key("layer")));
    layers->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    ignoreWheel(layers);
    for (int index = 0; const StackLayer& layer : free.stack) {
        if (layer.metal)
            layers->addItem(toQString(layer.name), index);
        ++index;
    }
    layers->setCurrentIndex(layers->findData(static_cast<int>(layerOf(free, trace))));
    connect(layers, &QComboBox::activated, this, [=, this] {
        if (!m_edits.attempt(tr("Move a part"),
                             [&] { return movePart(shownDesign(), part, layers->currentData().toUInt()); }))
            rebuild();
    });
    page().addRow(tr("Layer"), layers);
    addField(parameter(shownDesign(), part.key("width")));
    if (trace.width > 0)
        addField(parameter(shownDesign(), part.key("x")));
    const std::size_t layer = layerOf(free, trace);
    page().addRow(newSwitch(
        toQString(part.key("metal")), tr("A metal other than its layer's"), trace.metal.has_value(),
        [=](Design& changed) { changed.traces[part.index].metal = changed.stack[layer].metal; },
        [=](Design& changed) { changed.traces[part.index].metal.reset(); }));
    if (trace.metal)
        addMetal(part.key("metal"));
}

void PartForm::addShapeRows(Part part)
{
    const auto& shape = shownDesign().shapes[part.index];
    page().addRow(newSwitch(
        toQString(part.key("metal")), tr("Metal"), shape.metal.has_value(),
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
            addField(parameter(shownDesign(), part.key(member)));
    }
    if (shape.metal)
        addMetal(part.key("metal"));
    else
        addDielectric(part.key("dielectric"));
    if (!shape.points.empty())
        addCornerRows(part);
}

void PartForm::addCornerRows(Part part)
{
    page().addHeading(QStringLiteral("corners"), tr("Corners (x, y)"));
    const std::vector<Point> points = shownDesign().shapes[part.index].points;
    for (std::size_t i = 0; i < points.size(); ++i) {
        const QString key = toQString(part.key("points." + std::to_string(i)));
        QToolButton* add = smallButton(key + QStringLiteral(".add"), QStringLiteral("+"),
                                       tr("Add a corner after corner %1").arg(i + 1));
        QToolButton* remove =
            smallButton(key + QStringLiteral(".remove"), QStringLiteral("×"), tr("Delete corner %1").arg(i + 1));
        connect(add, &QToolButton::clicked, this, [=, this] {
            const std::vector<Point>& now = shownDesign().shapes[part.index].points;
            const Point middle = between(now[i], now[(i + 1) % now.size()], 0.5);
            m_edits.attempt(tr("Add a corner"), [&] { return addCorner(shownDesign(), part, i, middle); });
        });
        connect(remove, &QToolButton::clicked, this, [=, this] {
            m_edits.attempt(tr("Delete a corner"), [&] { return removeCorner(shownDesign(), part, i); });
        });
        auto* number = new QLabel(QString::number(i + 1));
        number->setMinimumWidth(fontMetrics().horizontalAdvance(QStringLiteral("00")));
        page().addRow(sideBySide({number, newLengthField(cornerKey(part.index, i, Coordinate::X)),
                                  newLengthField(cornerKey(part.index, i, Coordinate::Y)), add, remove}));
    }
}

void PartForm::addNetRow(Part part)
{
    auto* nets = new QComboBox;
    nets->setObjectName(toQString(part.key("nets")));
    nets->setToolTip(tr("Type a new name, or choose a net to join. Pieces of one net share one voltage."));
    nets->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    ignoreWheel(nets);
    for (const std::string& net : shownDesign().nets())
        nets->addItem(toQString(net));
    nets->addItem(toQString(std::string(groundNet)));
    const std::string net = netOf(shownDesign(), part);
    QLineEdit* name = newNameField(toQString(part.key("net")), net, [this, part](const std::string& typed) {
        return renamePart(shownDesign(), part, typed);
    });
    nets->setLineEdit(name);
    nets->setCompleter(nullptr);
    nets->setInsertPolicy(QComboBox::NoInsert);
    nets->setCurrentIndex(nets->findText(toQString(net)));
    connect(nets, &QComboBox::activated, name, &QLineEdit::editingFinished);
    page().addRow(tr("Net"), nets);
}

void PartForm::addVariables()
{
    QToolButton* add = smallButton(QStringLiteral("variables.add"), tr("Add"),
                                   tr("Add a variable: a named length that formulas can use"));
    connect(add, &QToolButton::clicked, this, [this] {
        const std::string name = unusedVariableName(shownDesign(), "a");
        if (!m_edits.attempt(tr("Add a variable"),
                             [&] { return addVariable(shownDesign(), name, usualSize(shownDesign())); }))
            return;
        if (auto* field = findChild<QLineEdit*>(toQString("name." + name))) {
            field->setFocus();
            field->selectAll();
        }
    });
    page().addHeading(QStringLiteral("variables"), tr("Variables"), add);
    for (const Variable& variable : shownDesign().variables)
        addVariableRow(variable.name);
}

void PartForm::addVariableRow(const std::string& name)
{
    QLineEdit* label = newNameField(toQString("name." + name), name, [this, name](const std::string& typed) {
        return withVariableNamed(shownDesign(), name, typed);
    });
    label->setAccessibleName(tr("Name of the variable %1").arg(toQString(name)));
    label->setFrame(false);
    QPalette plain;
    plain.setColor(QPalette::Base, Qt::transparent);
    label->setPalette(plain);
    QToolButton* remove = smallButton(toQString("remove." + name), QStringLiteral("×"),
                                      tr("Delete the variable %1").arg(toQString(name)));
    connect(remove, &QToolButton::clicked, this, [this, name] {
        m_edits.attempt(tr("Delete a variable"), [&] { return withoutVariable(shownDesign(), name); });
    });
    page().addRow(sideBySide({label, newLengthField("variables." + name), remove}));
}

FormulaEdit* PartForm::newLengthField(const std::string& key)
{
    auto* field = new FormulaEdit(m_edits, gaugeOf(key), toQString(fullLabel(parameter(shownDesign(), key))),
                                  FormulaEdit::Shows::Formula);
    field->setObjectName(toQString(key));
    return field;
}

QLineEdit* PartForm::newNameField(const QString& objectName, const std::string& name,
                                  const std::function<Edited(const std::string&)>& rename)
{
    auto* field = new QLineEdit(toQString(name));
    field->setObjectName(objectName);
    field->setCursorPosition(0);
    connect(field, &QLineEdit::editingFinished, this, [=, this] {
        // A field of rows that have been replaced has no name any more.
        const std::string typed = field->text().trimmed().toStdString();
        if (typed != name && !field->objectName().isEmpty() &&
            !m_edits.attempt(tr("Rename"), [&] { return rename(typed); }))
            field->setText(toQString(name));
    });
    return field;
}

} // namespace lw
