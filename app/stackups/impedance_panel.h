#pragma once

#include "app/studies/study_panel.h"
#include "stackups/impedance_table.h"

#include <optional>
#include <utility>

class QTabWidget;
class QTableWidget;

namespace lw {

class AssumedPage;
class StackPage;

/// The widths and gaps for each target on every layer of the design's stack.
class ImpedancePanel : public StudyPanel {
    Q_DECLARE_TR_FUNCTIONS(lw::ImpedancePanel)

public:
    static const Study study;

    explicit ImpedancePanel(Document* document, QWidget* parent = nullptr);

    /// Empty while there is none for the present stack and set-up.
    [[nodiscard]] std::optional<ImpedanceTable> table() const { return isCurrent() ? m_table : std::nullopt; }

    /// Puts a row's line into the design, as a step of undo.
    void openRow(int row);

protected:
    [[nodiscard]] Job job() override;
    void showSetup() override;
    [[nodiscard]] bool hasResult() const override { return m_table.has_value(); }
    void forgetResult() override { m_table.reset(); }
    void showResult() override;
    [[nodiscard]] Summary summary() const override;

private:
    using Request = std::pair<Design, ImpedanceTableSetup>;

    QWidget* makePages();
    void addExports();
    /// Empty while the design has no stack.
    [[nodiscard]] std::optional<Request> request() const;
    void showWarnings();
    void selectOpenRow();
    void exportRules();
    void copyRules();
    void explainRules(const ImpedanceTable& table);

    QLabel* m_warning;
    QTabWidget* m_pages = nullptr;
    std::vector<StackPage*> m_stackPages;
    AssumedPage* m_assumed = nullptr;
    QTableWidget* m_rows;
    QString m_note; ///< What else the last edit of the stack changed.
    Design m_notedDesign;
    std::optional<ImpedanceTable> m_table;
};

} // namespace lw
