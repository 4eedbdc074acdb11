#pragma once

#include "widgets/editor/part_commands.h"
#include "widgets/editor/section_editor.h"

#include <QObject>
#include <QPointer>
#include <QStringList>

class QMenu;

namespace lw {

class DesignPanel;
class Document;
class Session;

/// The views that edit the design, a panel at the side and the drawing, joined to a document.
class DesignViews : public QObject {
    Q_OBJECT

public:
    /// The caller must give the side pane and the drawing a parent.
    DesignViews(Document& document, Session& session, QObject* parent = nullptr);
    ~DesignViews() override;

    [[nodiscard]] QWidget* sidePane() const;
    [[nodiscard]] SectionEditor& drawing() const { return *m_drawing; }
    [[nodiscard]] DesignEdits& edits() { return m_edits; }
    [[nodiscard]] PartCommands& commands() { return m_commands; }

    /// Shows the document's design, in its units.
    void refresh();

    /// The headings of the form that are folded.
    [[nodiscard]] QStringList folded() const;
    void setFolded(const QStringList& folded);

signals:
    /// For more entries in the drawing's context menu.
    void contextMenuOpening(QMenu* menu);

private:
    void showContextMenu(QPoint position);

    Document& m_document;
    DesignEdits m_edits;
    PartCommands m_commands;
    QPointer<DesignPanel> m_side;
    QPointer<SectionEditor> m_drawing;
};

} // namespace lw
