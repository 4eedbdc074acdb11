#pragma once

#include "app/document/document.h"

#include <functional>

class QMenu;
class QWidget;

namespace lw {

struct ImportedStack;

/// New, open, save, recent files and examples. Each asks before unsaved work is lost, reports its own failure, and
/// returns whether it was done.
class FileCommands : public QObject {
    Q_OBJECT

public:
    /// `finishEdits` returns once the document holds all that the user has entered.
    FileCommands(Document& document, std::function<void()> finishEdits, QWidget* window);

    void addTo(QMenu* menu);

    bool startNew(Technology technology);
    bool open(const QString& path);
    bool openExample(const QString& id);
    bool save();
    bool saveAs();
    /// Whether the document may now be closed or replaced.
    bool confirmDiscard();

private:
    void chooseReadyMade();
    void askToOpen();
    bool saveTo(const QString& path);
    bool openStack(const std::function<ImportedStack()>& read, const QString& name);
    void fillStacks(QMenu* menu);
    void fillRecent(QMenu* menu);

    Document& m_document;
    std::function<void()> m_finishEdits;
    QWidget* m_window;
};

} // namespace lw
