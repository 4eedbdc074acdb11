#pragma once

#include "app/circuit/panel_content.h"
#include "app/studies/task_runner.h"

#include <QTimer>
#include <QWidget>

#include <initializer_list>

class QComboBox;
class QHBoxLayout;
class QLabel;
class QTableWidget;

namespace lw {

class Document;
class ExportButton;
class FigureView;

/// The frame of a view that follows the design by itself: a row of settings, a table and plots, and a line of notes.
/// It works only while it is visible. What has fallen behind is faded, and cannot be exported.
class LivePanel : public QWidget {
    Q_OBJECT

public:
    /// Whether it shows the document as it is now.
    [[nodiscard]] bool isCurrent() const { return m_current; }
    /// The note, then the cautions or the reason for a failure.
    [[nodiscard]] QString message() const;

protected:
    struct Plot {
        const char* name = nullptr;
        QString title = {}; ///< In the Export menu.
    };

    /// `tableName` is the suggested name of the exported numbers.
    LivePanel(Document* document, const QString& tableName, std::initializer_list<Plot> plots, QWidget* parent);

    /// These add to the row of settings, from the left.
    QLabel* addSetting(const QString& label, QWidget* field);
    void addGap();
    /// A list whose choice calls refresh().
    QComboBox* addChoice(const char* name, const QString& description, const QStringList& choices);
    void addFooter(QWidget* footer);

    /// Asks for new content.
    void refresh();
    [[nodiscard]] Document& document() const { return *m_document; }

    /// It must hold copies of what it reads.
    [[nodiscard]] virtual PanelWork work() const = 0;

    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    void start();
    void run(const PanelWork& work, bool refining);
    void deliver(PanelContent content);
    void fail(const QString& reason);
    void fallBehind();
    void setCurrent(bool current);
    void showContent();
    void showTable();
    void showCursors();

    Document* m_document;
    std::shared_ptr<LineSource> m_source = std::make_shared<LineSource>();
    QHBoxLayout* m_settings;
    QTableWidget* m_table;
    std::vector<FigureView*> m_views;
    QLabel* m_note;
    QLabel* m_cautions;
    ExportButton* m_exports;
    PanelContent m_content;
    QTimer m_patience;       ///< How long old content stays before it is faded.
    bool m_wanted = true;    ///< Something has changed since the latest work started.
    bool m_refining = false; ///< The latest work is the content's refinement.
    bool m_current = false;
    TaskRunner m_runner;
};

} // namespace lw
