#pragma once

#include <QList>
#include <QString>
#include <QVariant>

class QWidget;

// What the user has set in a panel, so that it can be set again in one that is made anew.
namespace lw {

struct InputValue {
    QString name = {};
    qsizetype occurrence = 0; ///< Among the widgets of that name.
    QVariant value = {};
};

/// Of the fields, lists and tick boxes that have an object name.
QList<InputValue> inputsOf(const QWidget& panel);

/// Sets those that differ, with the signals that the user's own change would send.
void restoreInputs(const QWidget& panel, const QList<InputValue>& inputs);

} // namespace lw
