#pragma once

#include "app/document/document.h"

class QMenu;
class QWidget;

namespace linewright {

/// New, open, save, recent files and examples. Each asks before unsaved work is lost, reports its own failure, and
/// returns whether it was done.
class FileCommands : public QObject {
    Q_OBJECT

public:
    FileCommands(Document& document, QWidget* window);

    void addTo(QMenu* menu);

    bool open(const QString& path);
    bool openExample(const QString& id);
    bool save();
    bool saveAs();
    /// Whether the document may now be closed or replaced.
    bool confirmDiscard();

private:
    void startNew();
    void askToOpen();
    bool saveTo(const QString& path);
    void fillRecent(QMenu* menu);

    Document& m_document;
    QWidget* m_window;
};

} // namespace linewright
