#pragma once

#include "app/studies/study_panel.h"
#include "engine/request.h"
#include "exports/table.h"
#include "model/document.h"

#include <optional>
#include <vector>

class QPushButton;
class QTableWidget;

namespace lw {

class FigureView;

/// The present design and the pinned ones, in a table at the cursor frequency and overlaid on a plot.
/// The engine solves them, and this shows its answer.
class ComparisonPanel : public StudyPanel {
    Q_DECLARE_TR_FUNCTIONS(lw::ComparisonPanel)

public:
    static const Study study;

    explicit ComparisonPanel(Document* document, QWidget* parent = nullptr);

protected:
    [[nodiscard]] Job job() override;
    [[nodiscard]] bool hasResult() const override { return true; }
    [[nodiscard]] bool canExport() const override;
    void showResult() override;
    [[nodiscard]] Summary summary() const override;

    void showEvent(QShowEvent* event) override;

private:
    /// The present design comes first, and then the pins in their order.
    struct Entry {
        Pin pin = {};
        SideResult solution = {}; ///< Empty until it is solved.
    };

    void makeButtons();
    [[nodiscard]] std::vector<Entry> entries() const;
    [[nodiscard]] Table exportedTable() const;
    [[nodiscard]] std::optional<std::size_t> selectedPin() const;
    void fillTable(const std::vector<Entry>& listed);
    void updateButtons();
    void rename(int row);
    void removeSelected();
    void adoptSelected();

    QTimer m_redraw;
    QTableWidget* m_table;
    FigureView* m_view;
    QComboBox* m_quantity;
    QPushButton* m_pin = nullptr;
    QList<QPushButton*> m_pinActions;
};

} // namespace lw
