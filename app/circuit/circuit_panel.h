#pragma once

#include "app/circuit/panel_content.h"
#include "app/studies/study_panel.h"

#include <initializer_list>
#include <optional>

class QTableWidget;

namespace lw {

class FigureView;

/// A study of the line's matrices, whose work makes all that it shows: a table, plots and a note.
class CircuitPanel : public StudyPanel {
    Q_DECLARE_TR_FUNCTIONS(lw::CircuitPanel)

protected:
    struct Plot {
        const char* name = nullptr;
        QString title = {}; ///< In the Export menu.
    };

    using StudyPanel::StudyPanel;

    /// Ends the constructor of a subclass. `tableName` is the suggested name of the exported numbers.
    void arrangeViews(const QString& tableName, std::initializer_list<Plot> plots);
    /// Adds a field for the cursor's frequency, which the work then depends on.
    void addCursorSetting(const QString& label);

    /// It must hold copies of what it reads, which beside its input may only be the panel's choices().
    [[nodiscard]] virtual PanelWork work() const = 0;

    [[nodiscard]] Job job() override;
    [[nodiscard]] TaskRunner::Work refinement() override;
    [[nodiscard]] bool hasResult() const override { return m_content.has_value(); }
    [[nodiscard]] bool canExport() const override { return m_content && m_content->numbers; }
    void forgetResult() override { m_content.reset(); }
    void showResult() override;
    [[nodiscard]] Summary summary() const override;

private:
    [[nodiscard]] PanelInput input() const;
    [[nodiscard]] TaskRunner::Work keeping(const PanelWork& work);
    void showTable(const ShownTable& table);
    void showCursors();

    std::shared_ptr<LineSource> m_source;
    QTableWidget* m_table = nullptr;
    std::vector<FigureView*> m_views;
    std::optional<PanelContent> m_content;
    bool m_atCursor = false;
};

} // namespace lw
