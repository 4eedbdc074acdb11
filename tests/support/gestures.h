#pragma once

#include <QApplication>
#include <QLineEdit>
#include <QMouseEvent>
#include <QTest>

// What a user does with the mouse and the keys, for tests of widgets.
namespace lw::gestures {

inline void moveHeld(QWidget& widget, QPoint position)
{
    QMouseEvent event(QEvent::MouseMove, position, widget.mapToGlobal(position), Qt::NoButton, Qt::LeftButton, {});
    QApplication::sendEvent(&widget, &event);
}

/// Presses and moves in small steps, without letting go.
inline void pull(QWidget& widget, QPoint from, QPoint by, int steps = 8)
{
    QTest::mousePress(&widget, Qt::LeftButton, {}, from);
    for (int step = 1; step <= steps; ++step) {
        moveHeld(widget, from + by * step / steps);
        QCoreApplication::processEvents();
    }
}

inline void drag(QWidget& widget, QPoint from, QPoint by)
{
    pull(widget, from, by);
    QTest::mouseRelease(&widget, Qt::LeftButton, {}, from + by);
}

/// Replaces a field's text, and presses Return.
inline void enter(QLineEdit* field, const QString& text)
{
    field->selectAll();
    field->insert(text);
    QTest::keyClick(field, Qt::Key_Return);
}

} // namespace lw::gestures
