#pragma once

#include "stackups/impedance_table.h"

#include <QTimer>
#include <QWidget>

#include <optional>
#include <utility>

class QLabel;
class QTabWidget;
class QTableWidget;

namespace lw {

class AssumedPage;
class Document;
class ExportButton;
class TaskBar;
class TaskRunner;

/// The widths and gaps for each target on every layer of the design's stack. Unlike a study, it needs no starting:
/// while it is in view, it follows the stack and its set-up.
class ImpedancePanel : public QWidget {
    Q_OBJECT

public:
    explicit ImpedancePanel(Document* document, QWidget* parent = nullptr);

    /// Empty while there is none for the present stack and set-up.
    [[nodiscard]] const std::optional<ImpedanceTable>& table() const { return m_table; }

    /// Puts a row's line into the design, as a step of undo.
    void openRow(int row);

protected:
    void showEvent(QShowEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    using Request = std::pair<Design, ImpedanceTableSetup>;

    QWidget* makePages();
    void addExports();
    void refresh();
    void start();
    void present(ImpedanceTable table);
    void showRows();
    void showWarnings();
    void selectOpenRow();
    void exportRules();
    void copyRules();
    void explainRules(const ImpedanceTable& table);

    Document& m_document;
    TaskRunner* m_runner;
    TaskBar* m_bar;
    ExportButton* m_exports;
    QLabel* m_warning;
    QTabWidget* m_pages = nullptr;
    AssumedPage* m_assumed = nullptr;
    QTableWidget* m_rows;
    QTimer m_settle;
    std::optional<Request> m_request; ///< What the table is of, or is being worked out for.
    std::optional<ImpedanceTable> m_table;
};

} // namespace lw
