#include "widgets/common/typing.h"

#include "widgets/common/quantity_edit.h"

#include <QAbstractButton>
#include <QAbstractItemView>
#include <QAbstractSpinBox>
#include <QApplication>
#include <QComboBox>
#include <QKeyEvent>
#include <QMenuBar>
#include <QPointer>

namespace lw {

bool commitTyping(QWidget& window)
{
    QWidget* focused = window.focusWidget();
    if (auto* quantity = qobject_cast<QuantityEdit*>(focused))
        return quantity->commit();
    if (auto* spinner = qobject_cast<QAbstractSpinBox*>(focused))
        spinner->interpretText();
    if (const auto* box = qobject_cast<QComboBox*>(focused))
        focused = box->lineEdit();
    auto* text = qobject_cast<QLineEdit*>(focused);
    if (text == nullptr || !text->isModified())
        return true;
    const auto* table = qobject_cast<QAbstractItemView*>(text->parentWidget()->parentWidget());
    const QPointer<QObject> delegate = table != nullptr ? table->itemDelegate() : nullptr;
    QKeyEvent enter(QEvent::KeyPress, Qt::Key_Return, {});
    QCoreApplication::sendEvent(text, &enter);
    // A table takes its cell's text only once the events are next run.
    if (!delegate.isNull())
        QCoreApplication::sendPostedEvents(delegate, QEvent::MetaCall);
    return true;
}

TypingWatcher::TypingWatcher(QWidget* window, std::function<void()> finish)
    : QObject(window), m_window(window), m_finish(std::move(finish))
{
    qApp->installEventFilter(this);
}

bool TypingWatcher::eventFilter(QObject* watched, QEvent* event)
{
    if (!isCommand(watched, *event))
        return false;
    // The edit may rebuild the form that the button is part of.
    const QPointer<QObject> receiver = watched;
    const bool taken = commitTyping(*m_window);
    m_finish();
    // What cannot be taken is no reason to leave the rest of the work unsaved.
    const bool saves =
        event->type() == QEvent::Shortcut &&
        QKeySequence::keyBindings(QKeySequence::Save).contains(static_cast<QShortcutEvent*>(event)->key());
    return receiver.isNull() || (!taken && !saves);
}

bool TypingWatcher::isCommand(const QObject* watched, const QEvent& event) const
{
    const bool pressed =
        event.type() == QEvent::MouseButtonPress &&
        (qobject_cast<const QAbstractButton*>(watched) != nullptr ||
         qobject_cast<const QComboBox*>(watched) != nullptr || qobject_cast<const QMenuBar*>(watched) != nullptr);
    if (pressed)
        return static_cast<const QWidget*>(watched)->window() == m_window;
    return event.type() == QEvent::Shortcut && QApplication::activeWindow() == m_window;
}

} // namespace lw
