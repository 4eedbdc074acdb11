#include "widgets/common/quantity_edit.h"

#include "base/error.h"
#include "widgets/common/format.h"
#include "widgets/common/theme.h"

#include <QKeyEvent>
#include <QPainter>
#include <QToolTip>

#include <algorithm>

namespace lw {

QuantityEdit::QuantityEdit(Quantity quantity, QWidget* parent) : QLineEdit(parent), m_quantity(quantity)
{
    setMaxLength(100);
    setText(QuantityEdit::shownText());
}

void QuantityEdit::setValue(double value)
{
    if (value == m_value)
        return;
    m_value = value;
    showValue();
}

void QuantityEdit::setQuantity(Quantity quantity)
{
    m_quantity = quantity;
    showValue();
}

void QuantityEdit::setUnits(const DisplayUnits& units)
{
    if (units == m_units)
        return;
    m_units = units;
    showValue();
}

void QuantityEdit::setRange(Interval range)
{
    m_range = [range] { return range; };
}

void QuantityEdit::setRangeSource(std::function<Interval()> range)
{
    m_range = std::move(range);
}

void QuantityEdit::setCheck(std::function<void(double)> check)
{
    m_check = std::move(check);
}

void QuantityEdit::setOptional(const QString& placeholder, double first)
{
    setPlaceholderText(placeholder);
    if (!std::exchange(m_firstOptional, first))
        showValue();
}

QSize QuantityEdit::sizeHint() const
{
    return {fontMetrics().horizontalAdvance(QStringLiteral("000.000 MS/m")), QLineEdit::sizeHint().height()};
}

bool QuantityEdit::event(QEvent* event)
{
    // Undo belongs to the document unless there is typing to take back.
    if (event->type() == QEvent::ShortcutOverride && !isModified()) {
        const auto* key = static_cast<QKeyEvent*>(event);
        if (key->matches(QKeySequence::Undo) || key->matches(QKeySequence::Redo))
            return false;
    }
    return QLineEdit::event(event);
}

void QuantityEdit::keyPressEvent(QKeyEvent* event)
{
    if (const int steps = stepsOfKey(event->key()); steps != 0) {
        step(steps);
    } else if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) {
        commit();
        if (m_error.isEmpty())
            QLineEdit::keyPressEvent(event);
    } else if (event->key() == Qt::Key_Escape && isModified()) {
        forgetError();
        showValue();
    } else {
        QLineEdit::keyPressEvent(event);
    }
}

void QuantityEdit::focusOutEvent(QFocusEvent* event)
{
    if (event->reason() != Qt::PopupFocusReason) {
        commit();
        showValue();
    }
    QLineEdit::focusOutEvent(event);
}

void QuantityEdit::paintEvent(QPaintEvent* event)
{
    QLineEdit::paintEvent(event);
    if (m_error.isEmpty())
        return;
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(errorColour(palette()), 2));
    painter.drawRoundedRect(QRectF(rect()).adjusted(1, 1, -1, -1), 2, 2);
}

bool QuantityEdit::commit()
{
    if (!isModified())
        return true;
    try {
        takeText(text());
    } catch (const InputError& problem) {
        refuse(QString::fromUtf8(problem.what()));
        return false;
    }
    return true;
}

bool QuantityEdit::empties(const QString& typed) const
{
    // The placeholder's word, such as "wide" or "none", means the same as no text.
    const QString word = typed.trimmed();
    return m_firstOptional &&
           (word.isEmpty() || placeholderText().section(u' ', 0, 0).compare(word, Qt::CaseInsensitive) == 0);
}

void QuantityEdit::takeText(const QString& typed)
{
    take(empties(typed) ? 0 : parseTyped(typed, m_quantity, m_units, m_value));
}

QString QuantityEdit::shownText() const
{
    return m_firstOptional && m_value == 0 ? QString() : localQuantity(m_value, m_quantity, m_units, 5);
}

void QuantityEdit::step(int steps)
{
    commit();
    double next = steppedValue(m_value, steps, m_quantity, m_units, m_firstOptional.value_or(0));
    if (next == m_value || !m_error.isEmpty())
        return;
    if (m_range) {
        const Interval range = m_range();
        next = std::clamp(next, range.low, range.high);
    }
    try {
        take(next);
    } catch (const InputError& problem) {
        refuse(QString::fromUtf8(problem.what()));
        showValue();
    }
}

void QuantityEdit::take(double value)
{
    const bool absent = m_firstOptional && value == 0;
    if (m_check) {
        m_check(value);
    } else if (m_range && !absent && (value < m_range().low || value > m_range().high)) {
        throw InputError("", tr("The value must be between %1 and %2.")
                                 .arg(localQuantity(m_range().low, m_quantity, m_units),
                                      localQuantity(m_range().high, m_quantity, m_units))
                                 .toStdString());
    }
    const bool changed = value != m_value;
    m_value = value;
    forgetError();
    showValue();
    if (changed)
        emit valueEdited(value);
}

void QuantityEdit::refuse(const QString& reason)
{
    m_error = reason;
    update();
    if (isVisible())
        QToolTip::showText(mapToGlobal(QPoint(0, height() / 2)), plainToolTip(reason), this);
    emit rejected(reason);
}

void QuantityEdit::forgetError()
{
    if (std::exchange(m_error, {}).isEmpty())
        return;
    QToolTip::hideText();
    emit corrected();
}

void QuantityEdit::showValue()
{
    m_error.clear();
    setText(shownText());
    update();
}

} // namespace lw
