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
#include "circuit/channels.h"
#include "stackups/stack.h"
#include "widgets/common/format.h"

#include <QEvent>
#include <QScrollArea>
#include <QVBoxLayout>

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

/// A file that holds a study opens on it.
Panel panelFor(const Design& design, const Studies& studies)
{
    if (hasStack(design) && (studies.table || design.nets().empty()))
        return Panel::Impedances;
    if (studies.sweep)
        return Panel::Sweep;
    if (studies.leastLoss)
        return Panel::LeastLoss;
    return studies.tolerances ? Panel::Tolerances : Panel::Plots;
}

} // namespace

bool panelApplies(Panel panel, const Design& design)
{
    switch (panel) {
    case Panel::Modes:
    case Panel::Crosstalk:
        return design.nets().size() > 1;
    case Panel::Losses:
        return !design.nets().empty();
    case Panel::Impedances:
        return hasStack(design);
    default:
        return true;
    }
}

PanelTabs::PanelTabs(Document& document, QWidget* plots, QWidget* parent) : QTabWidget(parent), m_document(document)
{
    setDocumentMode(true);
    for (const QString& title :
         {tr("Plots"), tr("Sweep"), tr("Least Loss"), tr("Comparison"), tr("Tolerances"), tr("S-Parameters"),
          tr("Modes"), tr("Crosstalk"), tr("Losses"), tr("Measurements"), tr("Impedance Table")}) {
        auto* page = new QWidget;
        (new QVBoxLayout(page))->setContentsMargins({});
        addTab(page, title);
    }
    widget(0)->layout()->addWidget(plots);
    connect(this, &QTabWidget::currentChanged, this, &PanelTabs::ensureCreated);
    // Later, so that the panels have seen the new document first.
    connect(
        &document, &Document::replaced, this, [this] { open(panelFor(m_document.design(), m_document.studies())); },
        Qt::QueuedConnection);
    connect(&document, &Document::measurementChanged, this, &PanelTabs::showMeasurement);
    connect(&document, &Document::designChanged, this, &PanelTabs::offerPanels);
    connect(this, &QTabWidget::currentChanged, this, &PanelTabs::offerPanels);
    showMeasurement();
    offerPanels();
}

PanelTabs::State PanelTabs::state() const
{
    State state = {currentIndex()};
    // The plots keep their own state.
    for (int index = 1; index < count(); ++index) {
        if (widget(index)->layout()->count() > 0)
            state.inputs[index] = inputsOf(*widget(index));
    }
    return state;
}

void PanelTabs::restoreState(const State& state)
{
    for (auto panel = state.inputs.begin(); panel != state.inputs.end(); ++panel)
        restoreInputs(*open(static_cast<Panel>(panel.key()))->parentWidget(), panel.value());
    setCurrentIndex(state.current);
}

QWidget* PanelTabs::open(Panel panel)
{
    setCurrentIndex(static_cast<int>(panel));
    return ensureCreated(static_cast<int>(panel));
}

QWidget* PanelTabs::ensureCreated(int index)
{
    QLayout* layout = widget(index)->layout();
    // It scrolls, so that no panel's least size can make the window grow.
    if (layout->count() == 0)
        layout->addWidget(new PanelScroller(create(static_cast<Panel>(index))));
    if (const auto* area = qobject_cast<QScrollArea*>(layout->itemAt(0)->widget()))
        return area->widget();
    return layout->itemAt(0)->widget();
}

QWidget* PanelTabs::create(Panel panel)
{
    switch (panel) {
    case Panel::Sweep:
        return new SweepPanel(&m_document);
    case Panel::LeastLoss:
        return new LeastLossPanel(&m_document);
    case Panel::Comparison:
        return new ComparisonPanel(&m_document);
    case Panel::Impedances:
        return new ImpedancePanel(&m_document);
    case Panel::Tolerances:
        return createTolerances();
    case Panel::SParameters:
        return new SParameterPanel(&m_document);
    case Panel::Modes:
        return new ModesPanel(&m_document);
    case Panel::Crosstalk:
        return new CrosstalkPanel(&m_document);
    case Panel::Losses:
        return new LossPanel(&m_document);
    default:
        return new MeasurementPanel(&m_document);
    }
}

QWidget* PanelTabs::createTolerances()
{
    auto* panel = new TolerancePanel(&m_document);
    connect(panel, &TolerancePanel::bandsChanged, this, [this, panel] {
        m_overlays.band = nullptr;
        if (const auto& result = panel->bands()) {
            const QString name = tr("%1 of lines as built").arg(localPercent(toleranceBandCoverage));
            m_overlays.band =
                std::make_shared<ToleranceBand>(ToleranceBand{name, result->lowerBand, result->upperBand});
        }
        emit overlaysChanged();
    });
    return panel;
}

// The tab in front stays, so that an edit never takes the user elsewhere.
void PanelTabs::offerPanels()
{
    for (int index = 0; index < count(); ++index) {
        const bool offered = index == currentIndex() || panelApplies(static_cast<Panel>(index), m_document.design());
        if (offered != isTabVisible(index))
            setTabVisible(index, offered);
    }
}

void PanelTabs::showMeasurement()
{
    m_overlays.measurements.clear();
    if (const SavedMeasurement& measurement = m_document.measurement(); measurement.data)
        m_overlays.measurements.push_back({toQString(measurement.name), measurement.data});
    emit overlaysChanged();
}

} // namespace lw
