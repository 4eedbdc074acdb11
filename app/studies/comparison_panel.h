#pragma once

#include "app/document/document.h"
#include "exports/table.h"

#include <QTimer>
#include <QWidget>

#include <optional>
#include <vector>

class QComboBox;
class QLabel;
class QPushButton;
class QTableWidget;

namespace lw {

class ExportButton;
class FigureView;

/// The present design and the pinned ones, in a table at the cursor frequency and overlaid on a plot.
/// The engine solves them, and this shows its answer.
class ComparisonPanel : public QWidget {
    Q_OBJECT

public:
    explicit ComparisonPanel(Document* document, QWidget* parent = nullptr);

protected:
    void showEvent(QShowEvent* event) override;

private:
    /// The present design comes first, and then the pins in their order.
    struct Entry {
        Pin pin = {};
        SideResult solution = {}; ///< Empty until it is solved.
    };

    QLayout* makeButtons();
    [[nodiscard]] std::vector<Entry> entries() const;
    [[nodiscard]] Table exportedTable() const;
    [[nodiscard]] std::optional<std::size_t> selectedPin() const;
    void refresh();
    void fillTable(const std::vector<Entry>& listed);
    void updateButtons();
    void rename(int row);
    void removeSelected();
    void adoptSelected();

    Document* m_document;
    QTimer m_refresh;
    QTableWidget* m_table;
    FigureView* m_view;
    QComboBox* m_quantity;
    QLabel* m_note;
    ExportButton* m_exports;
    QPushButton* m_pin = nullptr;
    QList<QPushButton*> m_pinActions;
    bool m_complete = false;
};

} // namespace lw
