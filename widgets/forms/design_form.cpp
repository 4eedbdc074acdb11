#include "widgets/forms/design_form.h"

#include "base/error.h"
#include "model/section_parts.h"
#include "model/wide_metal.h"
#include "presets/line_type.h"
#include "widgets/common/format.h"
#include "widgets/common/quantity_edit.h"
#include "widgets/common/words.h"
#include "widgets/forms/form_page.h"
#include "widgets/forms/material_parts.h"

#include <QApplication>
#include <QCheckBox>
#include <QScrollBar>
#include <QToolButton>

// How the form follows the design. design_form_rows.cpp and design_form_materials.cpp have what it is made of.
namespace lw {
namespace {

/// Designs that agree in this have the same rows.
auto rowsOf(const Design& shown)
{
    const LineDesign design = *lineOf(shown);
    return std::tuple(design.line.type, shown.isPair(), design.line.topWidth != 0, design.line.undercut != 0,
                      design.returnMetal.has_value(), design.cover.has_value(), design.overcoats.size(),
                      design.layersBelow.size(), design.layersAbove.size(), design.backing.has_value(),
                      design.correction, design.line.viaOffset != 0);
}

} // namespace

DesignForm::DesignForm(Design design, QWidget* parent) : DesignForm(std::move(design), {}, parent)
{
    rebuild();
}

DesignForm::DesignForm(Design design, const DisplayUnits& units, QWidget* parent)
    : QScrollArea(parent), m_design(std::move(design)), m_units(units), m_library(MaterialLibrary::standard())
{
    setFrameShape(NoFrame);
    setWidgetResizable(true);
    setFocusPolicy(Qt::NoFocus);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
}

void DesignForm::setDesign(const Design& design)
{
    const Design old = std::exchange(m_design, design);
    if (!haveSameRows(old, design) || materialFeatures(old) != materialFeatures(design))
        rebuild();
    else
        refresh();
}

void DesignForm::setUnits(const DisplayUnits& units)
{
    if (std::exchange(m_units, units).technology != units.technology)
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
    addRows();
    refresh();

    setWidget(m_page);
    setMinimumWidth(m_page->minimumSizeHint().width() + verticalScrollBar()->sizeHint().width());
    verticalScrollBar()->setValue(scrolled);
    if (auto* successor = focusName.isEmpty() ? nullptr : m_page->findChild<QWidget*>(focusName))
        successor->setFocus();
}

void DesignForm::addRows()
{
    addDimensions();
    m_page->addHeading(QStringLiteral("metal"), tr("Metal"));
    addConduction("metal");
    addSurface("metal");
    addFinish("metal");
    m_page->addRow(newSwitch(QStringLiteral("return_metal"), tr("Different return metal"),
                             lineOf(m_design)->returnMetal.has_value(), lineChange([](LineDesign& design) {
                                 design.returnMetal =
                                     makesTraces(design, "return_metal") ? design.metal : planeMetal(design.metal);
                             }),
                             lineChange([](LineDesign& design) { design.returnMetal.reset(); })));
    addPlatingLayers("metal");
    if (lineOf(m_design)->returnMetal) {
        m_page->addHeading(QStringLiteral("return_metal"), tr("Return metal"));
        addMetal("return_metal");
    }
    m_page->addHeading(QStringLiteral("substrate"), tr("Substrate"));
    addDielectric("substrate");
    addStack();
    addBand();
}

bool DesignForm::haveSameRows(const Design& first, const Design& second) const
{
    return rowsOf(first) == rowsOf(second);
}

void DesignForm::refresh()
{
    for (const auto& refresher : m_refreshers)
        refresher();
}

void DesignForm::edit(const QString& action, const Change& change)
{
    Design design = m_design;
    change(design);
    updateParts(design);
    try {
        validateAsShown(design, m_units);
    } catch (const InputError& problem) {
        rebuild();
        emit refused(QString::fromUtf8(problem.what()));
        return;
    }
    emit designEdited(design, action);
}

QuantityEdit* DesignForm::newField(const QString& name, Quantity quantity, const std::function<double()>& value)
{
    auto* field = new QuantityEdit(quantity);
    adoptField(field, name, value);
    return field;
}

void DesignForm::adoptField(QuantityEdit* field, const QString& name, const std::function<double()>& value,
                            std::optional<LengthUnit> unit)
{
    field->setObjectName(name);
    connect(field, &QuantityEdit::rejected, this, &DesignForm::refused);
    connect(field, &QuantityEdit::corrected, this, [this] { emit refused({}); });
    m_refreshers.emplace_back([this, field, value, unit] {
        field->setUnits({unit.value_or(m_units.length), m_units.loss, m_units.technology});
        field->setValue(value());
    });
}

void DesignForm::addField(const Parameter& parameter)
{
    addNumberField(parameter);
}

void DesignForm::addNumberField(const Parameter& parameter, std::optional<LengthUnit> unit)
{
    const std::string key = parameter.key;
    auto* field = new QuantityEdit(parameter.quantity);
    adoptField(
        field, toQString(key), [this, key] { return valueOf(m_design, key); }, unit);
    field->setRangeSource([this, key] { return buildableRange(m_design, key); });
    field->setCheck([this, key](double value) { validateAsShown(withValue(m_design, key, value), m_units); });
    if (key.ends_with(".at")) {
        field->setOptional(tr("constant"), 1e9);
        field->setToolTip(tr("With a frequency, the values hold there and follow a causal wideband Debye model."));
    } else if (followsTheRest(key)) {
        showValueInUse(field, key);
    } else if (parameter.optional && !parameter.geometric) {
        field->setOptional(tr("none"), parameter.quantity == Quantity::Conductivity ? 0.01
                                       : parameter.quantity == Quantity::Length     ? 1e-7
                                                                                    : 1e-4);
    }
    connect(field, &QuantityEdit::valueEdited, this, [this, key](double value) { emit valueEdited(key, value); });
    m_page->addRow(shownLabel(parameter, m_units), field);
}

bool DesignForm::followsTheRest(const std::string& key)
{
    return key == "line.ground_width" || key == "line.back_width" || key == "line.back_thickness" ||
           key == "line.via_offset" || key.ends_with(".thickness_on_metal");
}

void DesignForm::showValueInUse(QuantityEdit* field, const std::string& key)
{
    const bool width = key.ends_with("_width");
    if (width)
        field->setToolTip(tr("Left empty, it is so wide that more would not change the impedance. R and L near DC "
                             "depend on the width in use."));
    else if (key == "line.via_offset")
        field->setToolTip(tr("From the gap, or from a stripline's strip, to the rows of vias that tie the grounds "
                             "together. It changes full-wave results only."));
    else if (key.ends_with(".thickness_on_metal"))
        field->setToolTip(
            tr("On the top and sides of the metal. Left empty, the coat is as thick there as on the substrate."));
    else
        field->setToolTip(tr("Left empty, it is the strip's thickness."));
    m_refreshers.emplace_back([this, field, key, width] {
        const double inUse = valueInUse(m_design, key);
        const QString length = localQuantity(inUse, Quantity::Length, m_units, 3);
        field->setOptional((width ? tr("wide (%1)") : tr("auto (%1)")).arg(length),
                           roundedValue(inUse, Quantity::Length, m_units, 2));
    });
}

QCheckBox* DesignForm::newSwitch(const QString& name, const QString& text, bool on, const Change& turnOn,
                                 const Change& turnOff)
{
    auto* box = new QCheckBox(text);
    box->setObjectName(name);
    box->setChecked(on);
    connect(box, &QCheckBox::clicked, this, [=, this](bool checked) { edit(text, checked ? turnOn : turnOff); });
    return box;
}

QToolButton* DesignForm::newRemoveButton(const std::string& group, const QString& action, const Change& remove)
{
    auto* button = new QToolButton;
    button->setObjectName(toQString(group + ".remove"));
    button->setText(tr("Remove"));
    button->setAutoRaise(true);
    connect(button, &QToolButton::clicked, this, [this, action, remove] { edit(action, remove); });
    return button;
}

} // namespace lw
