#pragma once

#include <QString>
#include <QStringList>

class QWidget;

namespace lw {

/// Asks where to write, starting in the folder of the window's design. Each filter names one ending, as "PNG picture
/// (*.png)" does, which is added to a name that has none of them. Empty if the user cancels.
QString askSavePath(QWidget* parent, const QString& title, const QString& baseName, const QStringList& filters);

/// Starts in the folder that was last used. Empty if the user cancels.
QString askOpenPath(QWidget* parent, const QString& title, const QStringList& filters);

} // namespace lw
