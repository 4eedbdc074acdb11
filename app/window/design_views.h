#pragma once

#include "widgets/section/drawing_view.h"

#include <QObject>
#include <QPointer>
#include <QStringList>

class QMenu;

namespace lw {

class DesignForm;
class Document;
class FreeEdits;
class LineTypePicker;
class Session;

/// The views that edit the design: a panel at the side, and the drawing. A line and a free section each have their
/// own, and only those of the present design exist.
class DesignViews : public QObject {
    Q_OBJECT

public:
    /// The caller must give the two panes a parent.
    DesignViews(Document& document, Session& session, QObject* parent = nullptr);
    ~DesignViews() override;

    [[nodiscard]] QWidget* sidePane() const { return m_sidePane; }
    [[nodiscard]] QWidget* drawingPane() const { return m_drawingPane; }
    /// refresh() may replace it, so keep no reference.
    [[nodiscard]] DrawingView& drawing() const { return *m_drawing; }

    /// Shows the document's design, in its units.
    void refresh();

    /// The headings of a line's form that are folded.
    [[nodiscard]] QStringList folded() const;
    void setFolded(const QStringList& folded);

signals:
    /// Empty once the cause has been put right.
    void refused(const QString& reason);
    /// What an edit has done besides what was asked.
    void noted(const QString& note);
    /// For more entries in the drawing's context menu.
    void contextMenuOpening(QMenu* menu);

private:
    void rebuild();
    void buildForLine();
    void buildForFreeSection();
    void showContextMenu(QPoint position);

    Document& m_document;
    Session& m_session;
    QWidget* m_sidePane;
    QWidget* m_drawingPane;
    QPointer<QWidget> m_side;
    QPointer<DrawingView> m_drawing;
    LineTypePicker* m_types = nullptr; ///< Null for a free section, as is the form.
    DesignForm* m_form = nullptr;
    FreeEdits* m_edits = nullptr; ///< Null for a line.
    QStringList m_folded;
};

} // namespace lw
