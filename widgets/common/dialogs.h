#pragma once

#include <QString>

#include <functional>

class QDialog;
class QFormLayout;
class QWidget;

namespace lw {

/// A message box that does not wait for its answer. The message is plain text.
void showError(QWidget* parent, const QString& message);

/// Runs `action`, and shows the message of whatever it throws. Returns whether it succeeded.
bool reportingErrors(QWidget* parent, const std::function<void()>& action);

/// Adds OK and Cancel to a dialog's form, and opens it. OK runs `accept`, and the dialog stays open if that throws.
/// The dialog deletes itself.
void openForm(QDialog* dialog, QFormLayout* form, const std::function<void()>& accept);

} // namespace lw
