#pragma once

#include "app/document/document.h"

#include <QMainWindow>

#include <memory>

namespace lw {

class DrawingView;
class FileCommands;
class Recovery;
class Session;
class Workspace;

/// One document and all its views.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    /// Opens on the first example.
    explicit MainWindow(QWidget* parent = nullptr);
    ~MainWindow() override;

    /// Loads work that a crash left behind (see Recovery), and says so. Returns whether it could.
    bool recover(const QString& copy);

    [[nodiscard]] Document& document() { return m_document; }
    [[nodiscard]] FileCommands& files() { return *m_files; }
    [[nodiscard]] Session& session() { return *m_session; }

    /// It is made anew when the language changes.
    [[nodiscard]] Workspace& workspace() { return *m_workspace; }
    /// It is made anew when the language changes.
    [[nodiscard]] DrawingView& editor();

signals:
    /// The plots have finished painting the curves of this answer.
    void curvesPainted(const lw::AnswerPtr& answer);

protected:
    void closeEvent(QCloseEvent* event) override;
    void changeEvent(QEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void build();
    void buildMenus();
    void tearDown();
    void finishEdits();
    void restorePlace();
    void saveLayout();
    void showTitle();

    Document m_document;
    std::unique_ptr<Recovery> m_recovery;
    std::unique_ptr<Session> m_session;
    FileCommands* m_files;
    Workspace* m_workspace = nullptr;
    bool m_rebuildQueued = false;
};

/// A window for each file and for each piece of work that a crash left behind, or else one on the first example.
/// Each deletes itself when it is closed.
std::vector<MainWindow*> openWindows(const QStringList& paths);

} // namespace lw
