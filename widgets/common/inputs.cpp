#include "widgets/common/inputs.h"

#include "widgets/common/quantity_edit.h"

#include <QAbstractButton>
#include <QComboBox>
#include <QHash>
#include <QSpinBox>

namespace lw {
namespace {

/// Not valid for a widget that takes no input.
QVariant inputOf(const QWidget* widget)
{
    if (const auto* field = qobject_cast<const QuantityEdit*>(widget))
        return field->value();
    if (const auto* list = qobject_cast<const QComboBox*>(widget))
        return list->currentIndex();
    if (const auto* spinner = qobject_cast<const QSpinBox*>(widget))
        return spinner->value();
    const auto* button = qobject_cast<const QAbstractButton*>(widget);
    return button != nullptr && button->isCheckable() ? QVariant(button->isChecked()) : QVariant();
}

void setInput(QWidget* widget, const QVariant& value)
{
    if (auto* field = qobject_cast<QuantityEdit*>(widget)) {
        field->setValue(value.toDouble());
        emit field->valueEdited(value.toDouble());
    } else if (auto* list = qobject_cast<QComboBox*>(widget)) {
        if (value.toInt() < 0 || value.toInt() >= list->count())
            return;
        list->setCurrentIndex(value.toInt());
        emit list->activated(value.toInt());
    } else if (auto* spinner = qobject_cast<QSpinBox*>(widget)) {
        spinner->setValue(value.toInt());
    } else if (auto* button = qobject_cast<QAbstractButton*>(widget)) {
        button->click();
    }
}

} // namespace

QList<InputValue> inputsOf(const QWidget& panel)
{
    QList<InputValue> inputs;
    QHash<QString, qsizetype> seen;
    for (const QWidget* widget : panel.findChildren<QWidget*>()) {
        const QString name = widget->objectName();
        const qsizetype occurrence = seen[name]++;
        if (const QVariant value = inputOf(widget); !name.isEmpty() && value.isValid())
            inputs.append({name, occurrence, value});
    }
    return inputs;
}

void restoreInputs(const QWidget& panel, const QList<InputValue>& inputs)
{
    // Each is looked up afresh, since one input may rebuild the others.
    for (const InputValue& input : inputs) {
        QWidget* widget = panel.findChildren<QWidget*>(input.name).value(input.occurrence);
        const QVariant present = inputOf(widget);
        if (present.metaType() == input.value.metaType() && present != input.value)
            setInput(widget, input.value);
    }
}

} // namespace lw
