#pragma once

#include "widgets/editor/design_edits.h"

#include <QList>

class QAction;
class QMenu;

namespace lw {

/// The commands that add, copy, move and delete the parts of a design, for menus and buttons.
/// Each action's object name starts with "part.".
class PartCommands : public QObject {
    Q_OBJECT

public:
    explicit PartCommands(DesignEdits& edits, QObject* parent = nullptr);

    /// What can be added, at `point` if there is one.
    void fillAddMenu(QMenu* menu, std::optional<Point> point = {});
    /// A tick for each of the dimensions that few lines have, shown where the design has a place for it.
    void addExtraDimensions(QMenu* menu);
    /// Those that apply to the selected part, and then the things to add.
    void fillContextMenu(QMenu* menu, std::optional<Point> point = {});

    [[nodiscard]] QAction* duplicate() const { return m_duplicate; }
    [[nodiscard]] QAction* remove() const { return m_remove; }
    /// Lets their shortcuts work while this widget has the focus.
    void listenOn(QWidget* widget) const;

private:
    QAction* newCommand(const char* name, const QString& text, const QKeySequence& shortcut, const QString& action,
                        const std::function<Edited(const Design&, Part)>& operation);
    void enable();

    DesignEdits& m_edits;
    QAction* m_duplicate;
    QAction* m_remove;
    QAction* m_up;
    QAction* m_down;
};

} // namespace lw
