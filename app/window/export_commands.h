#pragma once

#include "widgets/plots/figure_export.h"

#include <QKeySequence>
#include <QObject>

class QMenu;

namespace lw {

class Document;
class SParameterPanel;
class Session;
class Workspace;

/// Everything that leaves the window as a file or through the clipboard. Each export waits for the chosen method's
/// final result, so a preview is never exported.
class ExportCommands : public QObject {
    Q_OBJECT

public:
    ExportCommands(Document& document, Session& session, Workspace* workspace);

    void addExportsTo(QMenu* menu);
    void addCopiesTo(QMenu* menu);

    [[nodiscard]] Artwork drawing() const;

private:
    void add(QMenu* menu, const char* name, const QString& text, const std::function<void()>& command,
             const QKeySequence& shortcut = {});
    void addPlotMenu(QMenu* menu, const QString& title, const std::function<void(int)>& command);
    void runSettled(const std::function<void()>& command);
    [[nodiscard]] QString baseName(const QString& part) const;
    [[nodiscard]] std::string tableText(bool json, char separator) const;
    void exportTable();
    void exportReport();
    [[nodiscard]] SParameterPanel* openNetwork() const;

    Document& m_document;
    Session& m_session;
    Workspace* m_workspace;
};

} // namespace lw
