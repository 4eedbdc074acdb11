#pragma once

#include "widgets/plots/line_figures.h"

#include <QSplitter>
#include <QTimer>

class QSettings;

namespace linewright {

class DesignForm;
class Document;
class HoldPanel;
class LineTypePicker;
class LossBar;
class Notice;
class PanelTabs;
class PlotPanel;
class QuantityEdit;
class Readout;
class SectionEditor;
class Session;

/// The inside of the main window: the form, the drawing, the readout and the tabs, wired to a document.
class Workspace : public QSplitter {
    Q_OBJECT

public:
    Workspace(Document& document, Session& session, QWidget* parent = nullptr);

    [[nodiscard]] SectionEditor* editor() const { return m_editor; }
    [[nodiscard]] PlotPanel* plots() const { return m_plots; }
    [[nodiscard]] PanelTabs* tabs() const { return m_tabs; }
    [[nodiscard]] Notice* notice() const { return m_notice; }
    [[nodiscard]] HoldPanel* holdPanel() const { return m_hold; }

    [[nodiscard]] bool currentsShown() const { return m_currentsShown; }
    void setCurrentsShown(bool shown);

    void saveLayout(QSettings& settings) const;
    void restoreLayout(const QSettings& settings);

signals:
    /// The answer has trailed the document for long enough to be noticed, or has caught up.
    void staleChanged(bool stale);

private:
    QWidget* buildSide();
    QWidget* buildResults();
    void connectEdits();
    void showDesign();
    void showUnits();
    void showCursor();
    void showAnswer();
    void showPlots();
    void showPictures();
    void askForCurrents();
    void checkStale();
    [[nodiscard]] bool answerIsCurrent() const;

    Document& m_document;
    Session& m_session;
    LineTypePicker* m_types;
    DesignForm* m_form;
    HoldPanel* m_hold;
    SectionEditor* m_editor;
    Notice* m_notice;
    QuantityEdit* m_cursor;
    Readout* m_readout;
    LossBar* m_lossBar;
    PlotPanel* m_plots;
    PanelTabs* m_tabs;
    QSplitter* m_column;
    QTimer m_staleTimer;
    bool m_currentsShown = false;
    bool m_plotsExportable = false;
};

} // namespace linewright
