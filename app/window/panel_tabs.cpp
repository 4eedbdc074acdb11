#include "app/window/panel_tabs.h"

#include "app/circuit/crosstalk_panel.h"
#include "app/circuit/loss_panel.h"
#include "app/circuit/modes_panel.h"
#include "app/circuit/sparameter_panel.h"
#include "app/document/document.h"
#include "app/measure/measurement_panel.h"
#include "app/stackups/impedance_panel.h"
#include "app/studies/comparison_panel.h"
#include "app/studies/least_loss_panel.h"
#include "app/studies/sweep_panel.h"
#include "app/studies/tolerance_panel.h"
#include "widgets/common/format.h"

#include <QBoxLayout>
#include <QEvent>
#include <QMenu>
#include <QPushButton>
#include <QScrollArea>
#include <QTabBar>

#include <algorithm>
#include <array>

namespace lw {
namespace {

/// Scrolls only when its panel is larger than it at its least. A resizable QScrollArea would give a panel that has a
/// wrapping label its preferred height instead.
class PanelScroller : public QScrollArea {
public:
    explicit PanelScroller(QWidget* panel)
    {
        setFrameShape(QFrame::NoFrame);
        setWidget(panel);
    }

protected:
    bool viewportEvent(QEvent* event) override
    {
        if (widget() != nullptr && (event->type() == QEvent::Resize || event->type() == QEvent::LayoutRequest))
            widget()->resize(viewport()->size().expandedTo(widget()->minimumSizeHint()));
        return QScrollArea::viewportEvent(event);
    }
};

/// Takes all the room that the tabs leave, so that what it holds stands next to them and not in the far corner.
class TabBarEnd : public QWidget {
public:
    explicit TabBarEnd(QTabWidget* tabs) : QWidget(tabs), m_tabs(tabs) {}

    [[nodiscard]] QSize sizeHint() const override
    {
        const QSize tabs = m_tabs->tabBar()->sizeHint();
        return {std::max(minimumSizeHint().width(), m_tabs->width() - tabs.width()), tabs.height()};
    }

private:
    const QTabWidget* m_tabs;
};

const Study& studyOfTab(int tab)
{
    return *allStudies()[static_cast<std::size_t>(tab - 1)];
}

} // namespace

std::span<const Study* const> allStudies()
{
    static constexpr std::array studies = {&SweepPanel::study,     &LeastLossPanel::study,  &ComparisonPanel::study,
                                           &TolerancePanel::study, &SParameterPanel::study, &LossPanel::study,
                                           &ModesPanel::study,     &CrosstalkPanel::study,  &MeasurementPanel::study,
                                           &ImpedancePanel::study};
    return studies;
}

PanelTabs::PanelTabs(Document& document, QWidget* plots, QWidget* parent) : QTabWidget(parent), m_document(document)
{
    setDocumentMode(true);
    addPage("plots", tr("Plots"));
    widget(0)->layout()->addWidget(plots);
    for (const Study* study : allStudies()) {
        m_byLastUse << count();
        addPage(study->id, study->title());
    }
    addMoreButton();

    connect(this, &QTabWidget::currentChanged, this, &PanelTabs::follow);
    // Later, so that the panels have seen the new document first.
    connect(&document, &Document::replaced, this, &PanelTabs::openAsClaimed, Qt::QueuedConnection);
    connect(&document, &Document::measurementChanged, this, &PanelTabs::gatherOverlays);
    connect(&document, &Document::designChanged, this, &PanelTabs::offerPanels);
    gatherOverlays();
    offerPanels();
}

void PanelTabs::addPage(const char* id, const QString& title)
{
    auto* page = new QWidget;
    (new QVBoxLayout(page))->setContentsMargins({});
    const int tab = addTab(page, title);
    auto* command = new QAction(title, this);
    command->setObjectName(QStringLiteral("tab.") + id);
    if (const int digit = tab + 1; digit <= 9)
        command->setShortcut(QStringLiteral("Ctrl+%1").arg(digit));
    connect(command, &QAction::triggered, this, [this, tab] { setCurrentIndex(tab); });
    m_commands << command;
}

void PanelTabs::addMoreButton()
{
    auto* end = new TabBarEnd(this);
    auto* button = new QPushButton(tr("More"), end);
    m_more = new QMenu(button);
    button->setObjectName("more_tabs");
    button->setToolTip(tr("The other studies. Your choice replaces the tab that was used least recently."));
    button->setFlat(true);
    button->setFocusPolicy(Qt::TabFocus);
    button->setMenu(m_more);
    auto* row = new QHBoxLayout(end);
    row->setContentsMargins(2, 0, 0, 1);
    row->addWidget(button);
    row->addStretch();
    setCornerWidget(end);
    setTabOrder(tabBar(), button);
}

int PanelTabs::tabOf(const Study& study)
{
    return 1 + static_cast<int>(std::ranges::find(allStudies(), &study) - allStudies().begin());
}

StudyPanel* PanelTabs::open(const Study& study)
{
    setCurrentIndex(tabOf(study));
    return panelAt(tabOf(study));
}

PanelTabs::State PanelTabs::state() const
{
    State state = {currentIndex(), m_byLastUse};
    for (auto panel = m_panels.begin(); panel != m_panels.end(); ++panel)
        state.choices[panel.key()] = panel.value()->choices();
    return state;
}

void PanelTabs::restoreState(const State& state)
{
    for (auto choices = state.choices.begin(); choices != state.choices.end(); ++choices)
        panelAt(choices.key())->restoreChoices(choices.value());
    m_byLastUse = state.byLastUse;
    setCurrentIndex(state.current);
    offerPanels();
}

StudyPanel* PanelTabs::panelAt(int tab)
{
    if (!m_panels.contains(tab)) {
        StudyPanel* panel = studyOfTab(tab).make(&m_document);
        m_panels[tab] = panel;
        connect(panel, &StudyPanel::overlaysChanged, this, &PanelTabs::gatherOverlays);
        // It scrolls, so that no panel's least size can make the window grow.
        widget(tab)->layout()->addWidget(new PanelScroller(panel));
    }
    return m_panels[tab];
}

void PanelTabs::follow(int tab)
{
    if (tab > 0) {
        panelAt(tab);
        m_byLastUse.move(m_byLastUse.indexOf(tab), 0);
    }
    offerPanels();
}

void PanelTabs::openAsClaimed()
{
    const auto claimOf = [this](const Study* study) {
        return study->appliesTo(m_document.design()) ? study->claimOf(m_document.content()) : Claim::None;
    };
    const Study* strongest = *std::ranges::max_element(allStudies(), {}, claimOf);
    setCurrentIndex(claimOf(strongest) != Claim::None ? tabOf(*strongest) : 0);
}

// The tab in front stays, so that an edit never takes the user elsewhere.
void PanelTabs::offerPanels()
{
    int room = mostTabs - 1;
    for (const int tab : std::as_const(m_byLastUse)) {
        const bool applies = studyOfTab(tab).appliesTo(m_document.design());
        const bool shown = (applies || tab == currentIndex()) && room-- > 0;
        m_commands[tab]->setEnabled(applies);
        if (shown != isTabVisible(tab))
            setTabVisible(tab, shown);
    }
    QList<QAction*> others;
    for (int tab = 1; tab < count(); ++tab) {
        if (!isTabVisible(tab) && m_commands[tab]->isEnabled())
            others << m_commands[tab];
    }
    if (others != m_more->actions()) {
        m_more->clear();
        m_more->addActions(others);
    }
    m_more->parentWidget()->setHidden(others.isEmpty());
}

void PanelTabs::gatherOverlays()
{
    m_overlays = {};
    if (const SavedMeasurement& measurement = m_document.measurement(); measurement.data)
        m_overlays.measurements.push_back({toQString(measurement.name), measurement.data});
    for (const StudyPanel* panel : std::as_const(m_panels))
        panel->addOverlays(m_overlays);
    emit overlaysChanged();
}

} // namespace lw
