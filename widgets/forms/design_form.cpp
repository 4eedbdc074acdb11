#include "widgets/forms/design_form.h"

#include "base/error.h"
#include "presets/line.h"
#include "widgets/common/format.h"
#include "widgets/common/words.h"
#include "widgets/editor/formula_edit.h"
#include "widgets/forms/form_page.h"
#include "widgets/forms/material_parts.h"

#include <QApplication>
#include <QCheckBox>
#include <QScrollBar>
#include <QTimer>
#include <QToolButton>

namespace lw {
namespace {

/// Text that is the same for as long as the form needs the same rows.
std::string rowsOf(const DesignEdits& edits)
{
    const Design& design = edits.design();
    std::string rows(presetName(design));
    const auto add = [&rows](std::string_view word) { rows.append(word).push_back('\n'); };
    const auto addFlag = [&add](auto flag) { add(std::to_string(static_cast<int>(flag))); };
    table::inspect(design, {.number = [&](const std::string& key, const table::Number& number) {
                       add(key);
                       // The field of a dimension that is left to follow the rest stays, empty.
                       const Property property = number.row->property;
                       const bool stays = property == Property::GroundWidth || property == Property::PlaneWidth ||
                                          property == Property::PlaneThickness ||
                                          property == Property::CoatThicknessOnMetal;
                       addFlag(number.row->geometric && number.row->optional && !stays && number.isGiven());
                   }});
    for (const std::size_t feature : materialFeatures(design))
        addFlag(feature);
    addFlag(design.correction);
    addFlag(edits.units().technology);
    if (!edits.partsShown())
        return rows;
    add(edits.selected() ? edits.selected()->key() : "");
    add(design.coatedLayer);
    for (const StackLayer& layer : design.stack) {
        add(layer.name);
        addFlag(layer.inverted);
    }
    for (const Trace& trace : design.traces) {
        add(trace.layer);
        add(trace.net);
    }
    for (const Shape& shape : design.shapes)
        add(shape.net);
    return rows;
}

} // namespace

DesignForm::DesignForm(DesignEdits& edits, PartCommands& commands, QWidget* parent)
    : QScrollArea(parent), m_edits(edits), m_commands(commands), m_library(MaterialLibrary::standard())
{
    setFrameShape(NoFrame);
    setWidgetResizable(true);
    setFocusPolicy(Qt::NoFocus);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    connect(&edits, &DesignEdits::designChanged, this, &DesignForm::showDesign);
    connect(&edits, &DesignEdits::unitsChanged, this, &DesignForm::showDesign);
    connect(&edits, &DesignEdits::selectionChanged, this, [this] {
        showDesign();
        // Once the stack table has taken its room.
        QTimer::singleShot(0, this, &DesignForm::revealPart);
    });
    rebuild();
}

void DesignForm::showDesign()
{
    if (rowsOf(m_edits) != m_rows)
        rebuild();
    else
        refresh();
}

QStringList DesignForm::folded() const
{
    return m_folded.values();
}

void DesignForm::setFolded(const QStringList& folded)
{
    const QSet<QString> wanted(folded.begin(), folded.end());
    if (std::exchange(m_folded, wanted) != wanted)
        rebuild();
}

void DesignForm::rebuild()
{
    const QWidget* focused = QApplication::focusWidget();
    const QString focusName = focused != nullptr && isAncestorOf(focused) ? focused->objectName() : QString();
    const int scrolled = verticalScrollBar()->value();
    if (m_page != nullptr) {
        // Half-typed text belongs to the old rows. One of them may be calling, so they go later.
        for (QuantityEdit* field : m_page->findChildren<QuantityEdit*>())
            field->setModified(false);
        QWidget* old = takeWidget();
        old->setParent(this);
        old->deleteLater();
        for (QObject* child : old->findChildren<QObject*>())
            child->setObjectName({});
    }

    m_refreshers.clear();
    m_page = new FormPage(m_folded);
    m_rows = rowsOf(m_edits);
    addDimensions();
    if (const std::optional<Part> part = m_edits.selected()) {
        addPart(*part);
    } else if (const std::optional<LineDesign> line = lineOf(design())) {
        // A line has its own names for its materials, and its own kinds of layer.
        addLineMaterials(*line);
        addCoats();
        addLineLayers(*line);
        addAddButton(*line);
    } else {
        addSignalMaterials();
        addCoats();
    }
    addBand();
    refresh();

    setWidget(m_page);
    setMinimumWidth(m_page->minimumSizeHint().width() + verticalScrollBar()->sizeHint().width());
    verticalScrollBar()->setValue(scrolled);
    if (auto* successor = focusName.isEmpty() ? nullptr : m_page->findChild<QWidget*>(focusName))
        successor->setFocus();
}

void DesignForm::refresh()
{
    for (const auto& refresher : m_refreshers)
        refresher();
}

void DesignForm::revealPart()
{
    const auto* heading = m_page->findChild<QWidget*>(QStringLiteral("heading.part"));
    const auto* next = m_page->findChild<QWidget*>(QStringLiteral("heading.frequencies"));
    verticalScrollBar()->setValue(heading != nullptr ? std::min(heading->y(), next->y() - viewport()->height()) : 0);
}

void DesignForm::edit(const std::string& key, const QString& action, const Change& change)
{
    const bool taken = m_edits.attempt(action, [&] {
        Edited edited{holderOf(key)};
        change(edited.design);
        return edited;
    });
    // A list or a tick box still shows what was asked for.
    if (!taken)
        rebuild();
}

FormulaEdit* DesignForm::newField(const std::string& key)
{
    const Parameter described = parameter(holderOf(key), key);
    auto* field = new FormulaEdit(m_edits, drawnValueOf(key), shownFullLabel(described, m_edits.units()),
                                  DesignEdits::Number::ReplacesFormula);
    field->setObjectName(toQString(key));
    if (described.property == Property::MeasuredAt) {
        field->setOptional(tr("constant"), 1e9);
        field->setHint(tr("With a frequency, the values hold there and follow a causal wideband Debye model."));
    } else if (described.property == Property::Width && described.optional) {
        field->setOptional(tr("a wide plane"));
    } else if (described.geometric &&
               (described.whenAbsent == WhenAbsent::Wide || described.whenAbsent == WhenAbsent::Follows)) {
        showValueInUse(field, described);
    } else if (described.optional) {
        field->setOptional(tr("none"), described.quantity == Quantity::Conductivity ? 0.01
                                       : described.quantity == Quantity::Length     ? 1e-7
                                                                                    : 1e-4);
    }
    return field;
}

FormulaEdit* DesignForm::addField(const std::string& key)
{
    FormulaEdit* field = newField(key);
    m_page->addRow(shownLabel(parameter(holderOf(key), key), m_edits.units()), field);
    return field;
}

void DesignForm::showValueInUse(FormulaEdit* field, const Parameter& parameter)
{
    const bool width = parameter.whenAbsent == WhenAbsent::Wide;
    if (width)
        field->setHint(tr("Left empty, it is so wide that more would not change the impedance. R and L near DC "
                          "depend on the width in use."));
    else if (parameter.property == Property::ViaOffset)
        field->setHint(tr("From the gap, or from a stripline's strip, to the rows of vias that tie the grounds "
                          "together. It changes full-wave results only."));
    else if (parameter.property == Property::CoatThicknessOnMetal)
        field->setHint(
            tr("On the top and sides of the metal. Left empty, the coat is as thick there as on the substrate."));
    else if (parameter.property == Property::PlaneThickness)
        field->setHint(tr("Left empty, it is the strip's thickness."));
    m_refreshers.emplace_back([this, field, key = parameter.key, width] {
        const double inUse = valueInUse(holderOf(key), key);
        const QString length = localQuantity(inUse, Quantity::Length, m_edits.units(), 3);
        field->setOptional((width ? tr("wide (%1)") : tr("auto (%1)")).arg(length),
                           roundedValue(inUse, Quantity::Length, m_edits.units(), 2));
    });
}

void DesignForm::adoptField(QuantityEdit* field, const QString& name, const std::function<double()>& value)
{
    field->setObjectName(name);
    connect(field, &QuantityEdit::rejected, &m_edits, &DesignEdits::refused);
    connect(field, &QuantityEdit::corrected, this, [this] { emit m_edits.refused({}); });
    m_refreshers.emplace_back([field, value] { field->setValue(value()); });
}

QCheckBox* DesignForm::newSwitch(const std::string& key, const QString& text, bool on, const Change& turnOn,
                                 const Change& turnOff)
{
    auto* box = new QCheckBox(text);
    box->setObjectName(toQString(key));
    box->setChecked(on);
    connect(box, &QCheckBox::clicked, this, [=, this](bool checked) { edit(key, text, checked ? turnOn : turnOff); });
    return box;
}

QToolButton* DesignForm::newRemoveButton(const std::string& group, const QString& action, const Change& remove)
{
    auto* button = new QToolButton;
    button->setObjectName(toQString(group + ".remove"));
    button->setText(tr("Remove"));
    button->setAutoRaise(true);
    connect(button, &QToolButton::clicked, this, [=, this] { edit(group, action, remove); });
    return button;
}

void DesignForm::adoptNameField(QLineEdit* field, const QString& objectName, const std::string& name,
                                const std::function<Edited(const std::string&)>& rename)
{
    field->setObjectName(objectName);
    field->setCursorPosition(0);
    connect(field, &QLineEdit::editingFinished, this, [=, this, shown = field->text()] {
        // A field of rows that have been replaced has no name any more.
        const std::string typed = field->text().trimmed().toStdString();
        if (typed != name && field->text() != shown && !field->objectName().isEmpty() &&
            !m_edits.attempt(tr("Rename"), [&] { return rename(typed); }))
            field->setText(toQString(name));
    });
}

} // namespace lw
