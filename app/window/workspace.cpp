#include "app/window/workspace.h"

#include "app/window/design_views.h"
#include "app/window/notice.h"
#include "app/window/readout.h"
#include "app/window/results_strip.h"
#include "app/window/session.h"
#include "engine/method_roles.h"
#include "studies/outputs.h"
#include "widgets/common/energy_words.h"
#include "widgets/common/format.h"
#include "widgets/forms/hold_panel.h"
#include "widgets/plots/plot_panel.h"
#include "widgets/section/drawing_view.h"

#include <QBoxLayout>
#include <QSettings>

namespace lw {
namespace {

bool sameCurves(const LineData& a, const LineData& b)
{
    const auto same = [](const NamedResult& x, const NamedResult& y) {
        return x.name == y.name && x.result == y.result;
    };
    return std::ranges::equal(a.results, b.results, same) && a.name == b.name && a.currents == b.currents &&
           a.band == b.band && a.limits.has_value() == b.limits.has_value() &&
           std::ranges::equal(a.measurements, b.measurements, {}, &NamedMeasurement::measurement,
                              &NamedMeasurement::measurement);
}

} // namespace

Workspace::Workspace(Document& document, Session& session, QWidget* parent)
    : QSplitter(parent), m_document(document), m_session(session), m_views(new DesignViews(document, session, this)),
      m_hold(new HoldPanel), m_notice(new Notice(&m_views->drawing())), m_results(new ResultsStrip(document, session)),
      m_plots(new PlotPanel), m_tabs(new PanelTabs(document, m_plots)), m_column(new QSplitter(Qt::Vertical))
{
    m_column->addWidget(&m_views->drawing());
    m_column->addWidget(buildResults());
    m_column->setStretchFactor(0, 1);
    m_column->setStretchFactor(1, 2);
    m_column->setSizes({235, 445});
    addWidget(buildSide());
    addWidget(m_column);
    setCollapsible(1, false);
    setStretchFactor(1, 1);
    setSizes({270, 1070});

    m_staleTimer.setSingleShot(true);
    m_staleTimer.setInterval(150);
    connect(&m_staleTimer, &QTimer::timeout, this, [this] { emit staleChanged(true); });
    connect(this, &Workspace::staleChanged, m_results->readout(), &Readout::setStale);

    showDesign();
    showUnits();
    showCursor();
    m_hold->setTarget(document.target());
    connect(&document, &Document::designChanged, this, &Workspace::showDesign);
    connect(&document, &Document::optionsChanged, this, &Workspace::checkStale);
    connect(&document, &Document::unitsChanged, this, &Workspace::showUnits);
    connect(&document, &Document::cursorFrequencyChanged, this, &Workspace::showCursor);
    connect(&document, &Document::answerChanged, this, &Workspace::showAnswer);
    connect(&document, &Document::targetChanged, this, [this] { m_hold->setTarget(m_document.target()); });
    // A notice is about the design as it was. An edit that is stopped says so after it has changed the design.
    connect(&document, &Document::designChanged, m_notice, [this] { m_notice->warn({}); });
    connect(&document, &Document::replaced, this, [this] {
        m_notice->warn({});
        m_views->drawing().fit();
        m_plots->resetZoom();
    });
    connect(&document, &Document::filePathChanged, this, &Workspace::showPlots);
    connect(m_tabs, &PanelTabs::overlaysChanged, this, &Workspace::showPlots);
    connectEdits();
}

QWidget* Workspace::buildSide()
{
    auto* side = new QWidget;
    auto* column = new QVBoxLayout(side);
    column->setContentsMargins({});
    column->setSpacing(0);
    m_hold->setContentsMargins(10, 7, 8, 4);
    auto* rule = new QFrame;
    rule->setFrameStyle(QFrame::HLine | QFrame::Sunken);
    column->addWidget(m_views->sidePane(), 1);
    column->addWidget(rule);
    column->addWidget(m_hold);
    return side;
}

QWidget* Workspace::buildResults()
{
    auto* results = new QWidget;
    auto* column = new QVBoxLayout(results);
    column->setContentsMargins({});
    column->setSpacing(2);
    column->addWidget(m_results);
    column->addWidget(m_tabs, 1);
    return results;
}

void Workspace::connectEdits()
{
    connect(m_hold, &HoldPanel::targetEdited, &m_session, &Session::setTarget);
    connect(m_hold, &HoldPanel::solveRequested, &m_session, &Session::solveFor);

    connect(&m_views->edits(), &DesignEdits::refused, m_notice, &Notice::warn);
    connect(&m_views->edits(), &DesignEdits::noted, m_notice, &Notice::inform);
    connect(m_hold, &HoldPanel::refused, m_notice, &Notice::warn);
    connect(&m_session, &Session::stopped, this, [this](const QString& reason) {
        m_notice->warn(reason);
        // A field may still show a value that was not taken.
        if (!reason.isEmpty())
            showDesign();
    });
    connect(&m_session, &Session::noted, m_notice, &Notice::inform);
    connect(lengthRow(), &LengthRow::refused, m_notice, &Notice::warn);
    connect(&m_session, &Session::draggingChanged, m_plots, &PlotPanel::setDragging);

    connect(m_plots, &PlotPanel::cursorFrequencyEdited, this, [this](double frequency) {
        m_document.setCursorFrequency(frequency);
        showCursor();
    });
    connect(m_plots, &PlotPanel::unitsEdited, &m_document, &Document::setUnits);
    connect(m_plots, &PlotPanel::needsCurrentsChanged, this, &Workspace::askForExtras);
}

void Workspace::setCurrentsShown(bool shown)
{
    m_currentsShown = shown;
    askForExtras();
    showPictures();
}

void Workspace::setEnergyShown(bool shown)
{
    m_energyShown = shown;
    askForExtras();
}

void Workspace::askForExtras()
{
    Extras extras = m_session.extras();
    extras.currents = m_currentsShown || m_plots->needsCurrents();
    extras.lossBudget = m_energyShown;
    m_session.setExtras(extras);
}

LengthRow* Workspace::lengthRow() const
{
    return m_results->lengthRow();
}

Workspace::State Workspace::viewState() const
{
    return {m_tabs->state(), lengthRow()->piece(), m_currentsShown, m_energyShown};
}

void Workspace::restoreViewState(const State& state)
{
    m_tabs->restoreState(state.tabs);
    lengthRow()->setPiece(state.piece);
    setCurrentsShown(state.currentsShown);
    setEnergyShown(state.energyShown);
}

void Workspace::saveLayout(QSettings& settings) const
{
    settings.setValue("layout/side", saveState());
    settings.setValue("layout/column", m_column->saveState());
    settings.setValue("layout/folded", m_views->folded());
    settings.setValue("layout/plots", m_plots->state());
    settings.setValue("layout/lengths", !lengthRow()->isHidden());
}

void Workspace::restoreLayout(const QSettings& settings)
{
    restoreState(settings.value("layout/side").toByteArray());
    m_column->restoreState(settings.value("layout/column").toByteArray());
    m_views->setFolded(settings.value("layout/folded").toStringList());
    m_plots->restoreState(settings.value("layout/plots").toMap());
    lengthRow()->setVisible(settings.value("layout/lengths").toBool());
}

void Workspace::showDesign()
{
    const Design& design = m_document.design();
    m_views->refresh();
    m_hold->setDesign(design, m_document.units());
    if (const bool now = hasSuperconductor(design); std::exchange(m_superconducting, now) != now)
        setEnergyShown(now);
    checkStale();
}

void Workspace::showUnits()
{
    const DisplayUnits& units = m_document.units();
    m_views->refresh();
    m_plots->setUnits(units);
    m_hold->setDesign(m_document.design(), units);
    showAnswer();
}

void Workspace::showCursor()
{
    m_plots->setCursorFrequency(m_document.cursorFrequency());
}

void Workspace::showAnswer()
{
    const AnswerPtr& answer = m_document.answer();
    if (!answer)
        return;
    showPlots();
    showPictures();
    m_staleTimer.stop();
    emit staleChanged(false);
    checkStale();
}

void Workspace::showPlots()
{
    const AnswerPtr& answer = m_document.answer();
    if (!answer)
        return;
    const auto nameOf = [](const Design& design, SolveOptions options) {
        if (takesEii(options.method))
            options.eii = options.eii.value_or(defaultEii(options.method));
        const QString method = rolesOf(options).reference                  ? toQString(describeMethod(options))
                               : design.correction == Correction::FullWave ? tr("Full-wave solution")
                                                                           : tr("Field solution");
        return toQString(withModeName(method.toStdString(), impedanceKind(design, options.mode)));
    };
    LineData content = m_tabs->overlays();
    content.name = m_document.name();
    content.limits = answer->limits;
    content.currents = answer->currents;
    const bool byName = !m_document.pins().empty() && m_session.extras().overlays.empty();
    content.results.push_back({byName ? tr("This design") : nameOf(answer->design, answer->options), answer->result});
    for (const Pin& pin : m_document.pins()) {
        const auto solved = std::ranges::find(answer->pins, pin.design, &SideResult::design);
        content.results.push_back({toQString(pin.name), solved != answer->pins.end() ? solved->result : nullptr});
    }
    if (answer->quasiStatic)
        content.results.push_back({tr("Quasi-static"), answer->quasiStatic});
    for (const SideResult& overlay : answer->overlays)
        content.results.push_back({nameOf(overlay.design, overlay.options), overlay.result});

    const bool exportable = m_document.result() != nullptr;
    if (std::exchange(m_plotsExportable, exportable) != exportable || !sameCurves(content, m_plots->lineData()))
        m_plots->setData(std::move(content), exportable);
}

void Workspace::showPictures()
{
    const AnswerPtr& answer = m_document.answer();
    if (answerIsCurrent())
        m_views->drawing().setPictures(m_currentsShown ? answer->currents : nullptr, answer->fieldLines);
}

bool Workspace::answerIsCurrent() const
{
    const AnswerPtr& answer = m_document.answer();
    return answer && answer->design == m_document.design() && answer->options == m_document.options();
}

void Workspace::checkStale()
{
    if (!answerIsCurrent() && !m_staleTimer.isActive())
        m_staleTimer.start();
}

} // namespace lw
