#include "app/studies/sweep_panel.h"

#include "app/studies/export_button.h"
#include "app/studies/study_display.h"
#include "app/studies/suggestions.h"
#include "app/studies/sweep_figures.h"
#include "app/studies/task_runner.h"
#include "base/input_limits.h"
#include "exports/study_tables.h"
#include "studies/study_support.h"
#include "widgets/common/format.h"
#include "widgets/common/quantity_edit.h"
#include "widgets/plots/figure_view.h"

#include <QAction>
#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QSpinBox>

#include <algorithm>
#include <iterator>

namespace lw {

namespace {

std::string chosenKey(const QComboBox* combo)
{
    return combo->currentData().toString().toStdString();
}

QComboBox* makeSweepCombo(const QString& name, QWidget* parent)
{
    auto* combo = new QComboBox(parent);
    combo->setObjectName(name);
    combo->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    combo->setMinimumContentsLength(16);
    combo->setMaxVisibleItems(30);
    return combo;
}

} // namespace

SweepPanel::SweepPanel(Document* document, QWidget* parent) : StudyPanel(document, tr("Run sweep"), parent)
{
    QWidget* form = makeForm();
    arrange(form, makePlots());
    exports().addTable(tr("Table"), "sweep", [this] { return sweepTable(m_result.value()); });
    exports().addFigure(tr("Plot of the result"), "sweep-plot", m_resultView);
    m_heldExport = exports().addFigure(tr("Plot of the held dimension"), "sweep-held", m_heldView);
}

QWidget* SweepPanel::makeForm()
{
    auto* page = new QWidget(this);
    m_swept = makeSweepCombo("swept", page);
    m_from = makeField(Quantity::Length, "from", [this](double value) { m_setup.from = value; });
    m_to = makeField(Quantity::Length, "to", [this](double value) { m_setup.to = value; });
    m_steps = new QSpinBox(page);
    m_steps->setObjectName("steps");
    m_steps->setRange(2, limits::sweepSteps);
    m_steps->setKeyboardTracking(false);
    m_frequency = makeField(Quantity::Frequency, "frequency", [this](double value) { m_setup.frequency = value; });
    m_frequency->setRange({limits::lowestFrequency, limits::highestFrequency});
    m_holding = new QCheckBox(tr("Hold Z₀"), page);
    m_holding->setObjectName("holding");
    m_holding->setToolTip(tr("Keeps the lossless impedance at every step. For a pair, that is the differential one."));
    m_ohms = makeField(Quantity::Impedance, "ohms", [this](double value) {
        m_setup.hold = {value, chosenKey(m_held)};
    });
    m_held = makeSweepCombo("held", page);
    m_shown = makeSweepCombo("shown", page);
    offerQuantities(m_shown);
    m_shown->addItem(tr("Lossless impedance"), losslessImpedanceName);

    auto* form = new QFormLayout(page);
    form->setContentsMargins({});
    form->addRow(tr("Vary"), m_swept);
    form->addRow(tr("From"), m_from);
    form->addRow(tr("To"), m_to);
    form->addRow(tr("Steps"), m_steps);
    form->addRow(tr("Frequency"), m_frequency);
    form->addRow(m_holding, m_ohms);
    form->addRow(tr("By moving"), m_held);
    form->addRow(tr("Show"), m_shown);
    const QList<QWidget*> order = {m_swept, m_from, m_to, m_steps, m_frequency, m_holding, m_ohms, m_held, m_shown};
    for (qsizetype index = 1; index < order.size(); ++index)
        setTabOrder(order[index - 1], order[index]);

    connect(m_swept, &QComboBox::activated, this, [this] {
        if (chosenKey(m_swept) != m_setup.key)
            chooseSwept(chosenKey(m_swept));
        store();
    });
    connect(m_steps, &QSpinBox::valueChanged, this, [this](int steps) {
        m_setup.steps = steps;
        store();
    });
    connect(m_holding, &QCheckBox::clicked, this, [this](bool holding) {
        m_setup.hold = holding ? std::optional(suggestedHold()) : std::nullopt;
        store();
    });
    connect(m_held, &QComboBox::activated, this, [this] {
        m_setup.hold = {m_ohms->value(), chosenKey(m_held)};
        store();
    });
    connect(m_shown, &QComboBox::activated, this, [this] {
        m_setup.shown = chosenKey(m_shown);
        store();
    });
    return page;
}

QWidget* SweepPanel::makePlots()
{
    auto* plots = new QWidget(this);
    auto* layout = new QHBoxLayout(plots);
    layout->setContentsMargins({});
    const auto makeView = [&](const QString& name) {
        auto* view = new FigureView(plots);
        view->setObjectName(name);
        view->setPointsClickable(true);
        layout->addWidget(view, 1);
        connect(view, &FigureView::pointClicked, this, [this](int, int point) { adoptStep(point); });
        return view;
    };
    m_heldView = makeView("heldPlot");
    m_resultView = makeView("resultPlot");
    m_resultView->setPlaceholder(tr("Choose what to vary, and run the sweep."));
    return plots;
}

ImpedanceHold SweepPanel::suggestedHold() const
{
    const DesignTarget& target = document().target();
    std::vector<std::string> keys = mainDimensions(document().design());
    keys.insert(keys.begin(), target.key);
    std::erase(keys, m_setup.key);
    return {target.ohms, keys.empty() ? std::string() : keys.front()};
}

void SweepPanel::chooseSwept(const std::string& key)
{
    const Interval range = rangeAround(document().design(), key, 2, document().units());
    m_setup.key = key;
    m_setup.from = range.low;
    m_setup.to = range.high;
    if (m_setup.hold && m_setup.hold->key == key)
        m_setup.hold->key = suggestedHold().key;
}

bool SweepPanel::loadSetup()
{
    const Design& design = document().design();
    const std::optional<SweepSetup>& saved = document().studies().sweep;
    const bool suits =
        saved && hasParameter(design, saved->key) && (!saved->hold || hasParameter(design, saved->hold->key));
    if (suits) {
        m_setup = *saved;
    } else {
        m_setup = {.frequency = document().cursorFrequency()};
        std::vector<std::string> keys = mainDimensions(design);
        if (keys.empty())
            std::ranges::transform(parameters(design), std::back_inserter(keys), &Parameter::key);
        // A free section that is still being built may have nothing to vary.
        if (keys.empty()) {
            m_swept->clear();
            return false;
        }
        chooseSwept(hasParameter(design, "line.groove_distance") ? "line.groove_distance" : keys.front());
        if (document().hold())
            m_setup.hold = suggestedHold();
    }

    std::vector<Parameter> offered = parameters(design);
    std::erase_if(offered, [&](const Parameter& entry) {
        const bool needsCompanion =
            entry.quantity == Quantity::Frequency || entry.key.find("nodule") != std::string::npos;
        return needsCompanion && valueOf(design, entry.key) == 0 && entry.key != m_setup.key;
    });
    offerParameters(m_swept, offered, m_setup.key, document().units());
    const ImpedanceHold hold = m_setup.hold.value_or(suggestedHold());
    std::erase_if(offered, [&](const Parameter& entry) {
        const bool movable = entry.geometric && valueOf(design, entry.key) != 0 && entry.key != m_setup.key;
        return !movable && entry.key != hold.key;
    });
    offerParameters(m_held, offered, hold.key, document().units());

    const Quantity quantity = parameter(design, m_setup.key).quantity;
    m_from->setQuantity(quantity);
    m_to->setQuantity(quantity);
    m_from->setValue(m_setup.from);
    m_to->setValue(m_setup.to);
    const QSignalBlocker blocker(m_steps);
    m_steps->setValue(m_setup.steps);
    m_frequency->setValue(m_setup.frequency);
    m_holding->setChecked(m_setup.hold.has_value());
    m_ohms->setValue(hold.ohms);
    m_ohms->setEnabled(m_setup.hold.has_value());
    m_held->setEnabled(m_setup.hold.has_value());
    const int shown = m_shown->findData(toQString(m_setup.shown));
    m_shown->setCurrentIndex(shown >= 0 ? shown : m_shown->findData("alpha"));
    return suits;
}

void SweepPanel::start()
{
    runner().start([design = document().design(), setup = m_setup, options = document().options()](
                       const TaskControl& control) { return sweep(design, setup, options, control); },
                   [this](SweepResult result) {
                       m_result = std::move(result);
                       present();
                   });
}

bool SweepPanel::resultIsCurrent() const
{
    const SweepResult& result = m_result.value();
    SweepSetup asRun = result.setup;
    asRun.shown = m_setup.shown;
    return asRun == m_setup && matches(result.design, result.options, variedKeys());
}

std::vector<std::string> SweepPanel::variedKeys() const
{
    const SweepSetup& asRun = m_result.value().setup;
    return asRun.hold ? std::vector{asRun.key, asRun.hold->key} : std::vector{asRun.key};
}

void SweepPanel::showResult()
{
    const bool held = m_result && m_result->setup.hold;
    m_heldView->setVisible(held);
    m_heldExport->setVisible(held);
    if (!m_result) {
        m_resultView->setFigure({});
        return;
    }

    const DisplayUnits& units = document().units();
    const auto show = [&](FigureView* view, Figure figure) {
        figure.title = titled(figure.title);
        if (!isStale()) {
            const Parameter swept = parameter(m_result->design, m_result->setup.key);
            const double present = valueInUse(document().design(), swept.key) * parameterAxis(swept, units).factor;
            figure.guides.push_back({Qt::Vertical, present, tr("This design")});
        }
        view->setFigure(std::move(figure));
    };
    show(m_resultView, sweepFigure(*m_result, m_shown->currentData().toString(), units));
    if (held)
        show(m_heldView, heldFigure(*m_result, units));
}

QStringList SweepPanel::summary() const
{
    const SweepResult& result = m_result.value();
    const auto failed =
        static_cast<int>(std::ranges::count_if(result.steps, [](const SweepStep& step) { return !step.point; }));
    if (failed == result.setup.steps)
        return {tr("No step has a solution."), toQString(result.steps.front().problem)};

    const QString method = studyMethod(result.design, result.options);
    QStringList lines = {failed == 0 ? tr("%1. Click a point to adopt it.").arg(method)
                                     : tr("%1. Click a point to adopt it. Steps with no solution: %2 of %3.")
                                           .arg(method)
                                           .arg(failed)
                                           .arg(result.setup.steps)};
    for (const std::string& warning : result.warnings)
        lines.append(toQString(warning));
    return lines;
}

void SweepPanel::adoptStep(int step)
{
    const SweepStep& chosen = m_result.value().steps.at(static_cast<std::size_t>(step));
    if (chosen.point)
        adopt(chosen.design, variedKeys(), tr("Adopt sweep point"));
}

} // namespace lw
