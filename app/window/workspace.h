#pragma once

#include "app/window/length_row.h"
#include "app/window/panel_tabs.h"

#include <QSplitter>
#include <QTimer>

class QSettings;

namespace lw {

class DesignViews;
class Document;
class HoldPanel;
class Notice;
class PlotPanel;
class ResultsStrip;
class Session;

/// The inside of the main window: the form, the drawing, the readout and the tabs, wired to a document.
class Workspace : public QSplitter {
    Q_OBJECT

public:
    /// What is on show, beyond the layout: it outlives a change of language, but not the window.
    struct State {
        PanelTabs::State tabs = {};
        LengthRow::Piece piece = {};
        bool currentsShown = false;
        bool energyShown = false;
    };

    Workspace(Document& document, Session& session, QWidget* parent = nullptr);

    [[nodiscard]] DesignViews* views() const { return m_views; }
    [[nodiscard]] PlotPanel* plots() const { return m_plots; }
    [[nodiscard]] PanelTabs* tabs() const { return m_tabs; }
    [[nodiscard]] Notice* notice() const { return m_notice; }
    [[nodiscard]] LengthRow* lengthRow() const;

    [[nodiscard]] bool currentsShown() const { return m_currentsShown; }
    void setCurrentsShown(bool shown);
    /// The shares of the energy. They come on when a design gains a superconductor, and go when it loses it.
    [[nodiscard]] bool energyShown() const { return m_energyShown; }
    void setEnergyShown(bool shown);

    [[nodiscard]] State viewState() const;
    void restoreViewState(const State& state);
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
    void askForExtras();
    void checkStale();
    [[nodiscard]] bool answerIsCurrent() const;

    Document& m_document;
    Session& m_session;
    DesignViews* m_views;
    HoldPanel* m_hold;
    Notice* m_notice;
    ResultsStrip* m_results;
    PlotPanel* m_plots;
    PanelTabs* m_tabs;
    QSplitter* m_column;
    QTimer m_staleTimer;
    bool m_currentsShown = false;
    bool m_energyShown = false;
    bool m_superconducting = false;
    bool m_plotsExportable = false;
};

} // namespace lw
