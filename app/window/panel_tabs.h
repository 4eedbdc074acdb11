#pragma once

#include "app/studies/study_panel.h"
#include "widgets/plots/line_figures.h"

#include <QMap>
#include <QTabWidget>

#include <span>

class QMenu;

namespace lw {

class Document;

/// In the order of their tabs, which follow that of the plots.
std::span<const Study* const> allStudies();

/// The plots, and the panels of the studies. Those that were used last have a tab, and a button after the tabs leads
/// to the rest. A panel is made when it is first shown, which keeps the launch quick.
class PanelTabs : public QTabWidget {
    Q_OBJECT

public:
    /// More would not fit a small screen in every language.
    static constexpr int mostTabs = 7;

    /// What the document does not hold. Tabs go by their index.
    struct State {
        int current = 0;
        QList<int> byLastUse = {};
        QMap<int, QVariantList> choices = {};
    };

    PanelTabs(Document& document, QWidget* plots, QWidget* parent = nullptr);

    [[nodiscard]] static int tabOf(const Study& study);
    /// Brings a panel to the front, and returns it.
    StudyPanel* open(const Study& study);
    template <typename Panel>
    Panel* open()
    {
        return static_cast<Panel*>(open(Panel::study));
    }

    /// One for each tab, shown or not, to bring it to the front.
    [[nodiscard]] const QList<QAction*>& commands() const { return m_commands; }

    /// What is added to the plots: the document's measurement, and whatever the panels add.
    [[nodiscard]] const LineData& overlays() const { return m_overlays; }

    [[nodiscard]] State state() const;
    void restoreState(const State& state);

signals:
    void overlaysChanged();

private:
    void addPage(const char* id, const QString& title);
    void addMoreButton();
    StudyPanel* panelAt(int tab);
    void follow(int tab);
    void openAsClaimed();
    void offerPanels();
    void gatherOverlays();

    Document& m_document;
    QList<QAction*> m_commands;
    QMap<int, StudyPanel*> m_panels;
    QList<int> m_byLastUse; ///< The studies' tabs, the latest first.
    QMenu* m_more = nullptr;
    LineData m_overlays;
};

} // namespace lw
