#pragma once

#include "widgets/editor/design_edits.h"

#include <QTreeWidget>

namespace lw {

/// Every part of a design, from the top down. Names and sizes are typed in place, and rows are dragged to
/// reorder layers and shapes, or to put a trace on another layer.
class StackTable : public QTreeWidget {
    Q_OBJECT

public:
    enum Column { Name, Material, Size };

    explicit StackTable(DesignEdits& edits, QWidget* parent = nullptr);

    /// What a drop of the selected part on this row does.
    void moveSelectedTo(int row);

    [[nodiscard]] QSize sizeHint() const override;

protected:
    bool edit(const QModelIndex& index, EditTrigger trigger, QEvent* event) override;
    void dropEvent(QDropEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    void refresh();
    void showSelection();
    void takeTyped(int row, int column, const QString& text);

    DesignEdits& m_edits;
    std::vector<Part> m_parts; ///< One for each row.
    bool m_refreshing = false;
};

} // namespace lw
