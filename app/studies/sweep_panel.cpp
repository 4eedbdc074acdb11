#include "app/studies/sweep_panel.h"

#include "app/document/document.h"
#include "app/studies/export_button.h"
#include "app/studies/studied_parameters.h"
#include "app/studies/study_display.h"
#include "app/studies/suggestions.h"
#include "app/studies/sweep_figures.h"
#include "base/error.h"
#include "base/input_limits.h"
#include "exports/study_tables.h"
#include "widgets/common/format.h"
#include "widgets/common/quantity_edit.h"
#include "widgets/plots/figure_view.h"

#include <QAction>
#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QSpinBox>

#include <algorithm>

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

/// The attenuation, unless the set-up names another that the form offers.
const Output& shownOutput(const SweepSetup& setup)
{
    const Output* named = findOutput(setup.shown);
    return named != nullptr && !named->shortName.empty() ? *named : outputs::attenuation;
}

std::vector<std::string> variedKeys(const SweepSetup& setup)
{
    return setup.hold ? std::vector{setup.key, setup.hold->key} : std::vector{setup.key};
}

} // namespace

const Study SweepPanel::study = {
    .id = "sweep",
    .title = [] { return QCoreApplication::translate("lw::PanelTabs", "Sweep"); },
    .make = makePanel<SweepPanel>,
    .claimOf = [](const DocumentContent& content) { return content.studies.sweep ? Claim::SetUp : Claim::None; }};

SweepPanel::SweepPanel(Document* document, QWidget* parent) : StudyPanel(document, tr("Run sweep"), parent)
{
    m_form = makeForm();
    QWidget* inputs = scrolling(m_form);
    arrange(inputs, makePlots());
    exports().addTable(tr("Table"), "sweep", [this] { return sweepTable(m_result.value()); });
    exports().addFigure(tr("Plot of the result"), "sweep-plot", m_resultView);
    m_heldExport = exports().addFigure(tr("Plot of the held dimension"), "sweep-held", m_heldView);
}

QWidget* SweepPanel::makeForm()
{
    auto* page = new QWidget(this);
    const auto field = [this](Quantity quantity, const QString& name, double SweepSetup::*member) {
        return makeField(quantity, name,
                         [this, member](double value) { edit([&](SweepSetup& setup) { setup.*member = value; }); });
    };
    m_swept = makeSweepCombo("swept", page);
    m_from = field(Quantity::Length, "from", &SweepSetup::from);
    m_to = field(Quantity::Length, "to", &SweepSetup::to);
    m_steps = makeCounter("steps", 2, limits::sweepSteps,
                          [this](int steps) { edit([&](SweepSetup& setup) { setup.steps = steps; }); });
    m_frequency = field(Quantity::Frequency, "frequency", &SweepSetup::frequency);
    m_frequency->setRange({limits::lowestFrequency, limits::highestFrequency});
    m_holding = new QCheckBox(tr("Hold Z₀"), page);
    m_holding->setObjectName("holding");
    m_holding->setToolTip(tr("Keeps the lossless impedance at every step. For a pair, that is the differential one."));
    m_ohms = makeField(Quantity::Impedance, "ohms", [this](double value) {
        edit([&](SweepSetup& setup) {
            if (setup.hold)
                setup.hold->ohms = value;
        });
    });
    m_held = makeSweepCombo("held", page);
    m_shown = makeSweepCombo("shown", page);
    offerQuantities(m_shown);
    m_shown->addItem(tr("Lossless impedance"), toQString(std::string(outputs::stripLosslessImpedance.shortName)));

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
        if (const std::string key = chosenKey(m_swept); key != setup().key && hasParameter(document().design(), key))
            edit([&](SweepSetup& setup) { chooseSwept(setup, key); });
    });
    connect(m_holding, &QCheckBox::clicked, this, [this](bool holding) {
        edit([&](SweepSetup& setup) { setup.hold = holding ? suggestedHold(setup.key) : std::nullopt; });
    });
    connect(m_held, &QComboBox::activated, this, [this] {
        edit([&](SweepSetup& setup) {
            if (setup.hold)
                setup.hold->key = chosenKey(m_held);
        });
    });
    connect(m_shown, &QComboBox::activated, this,
            [this] { edit([&](SweepSetup& setup) { setup.shown = chosenKey(m_shown); }); });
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

SweepSetup SweepPanel::setup() const
{
    const Design& design = document().design();
    if (std::optional<SweepSetup> saved = document().studies().sweep) {
        saved->key = studiedParameter(design, saved->key).key;
        if (saved->hold)
            saved->hold->key = studiedParameter(design, saved->hold->key).key;
        return *saved;
    }
    SweepSetup suggested = {.frequency = document().cursorFrequency()};
    if (const std::string key = firstToSweep(design); !key.empty())
        chooseSwept(suggested, key);
    if (document().hold())
        suggested.hold = suggestedHold(suggested.key);
    return suggested;
}

void SweepPanel::edit(const std::function<void(SweepSetup&)>& change)
{
    Studies studies = document().studies();
    change(studies.sweep.emplace(setup()));
    if (!studies.sweep->key.empty())
        document().setStudies(studies);
}

std::optional<ImpedanceHold> SweepPanel::suggestedHold(const std::string& swept) const
{
    const DesignTarget& target = document().target();
    std::vector<std::string> keys = mainDimensions(document().design());
    if (!target.key.empty())
        keys.insert(keys.begin(), target.key);
    std::erase(keys, swept);
    return keys.empty() ? std::nullopt : std::optional(ImpedanceHold{target.ohms, keys.front()});
}

void SweepPanel::chooseSwept(SweepSetup& setup, const std::string& key) const
{
    const Interval range = rangeAround(document().design(), key, 2, document().units());
    setup.key = key;
    setup.from = range.low;
    setup.to = range.high;
    if (!setup.hold || setup.hold->key != key)
        return;
    const double ohms = setup.hold->ohms;
    setup.hold = suggestedHold(key);
    if (setup.hold)
        setup.hold->ohms = ohms;
}

void SweepPanel::showSetup()
{
    const Design& design = document().design();
    const SweepSetup shown = setup();
    m_form->setEnabled(!shown.key.empty());
    if (shown.key.empty())
        return m_swept->clear();

    std::vector<Parameter> offered = sweepableParameters(design);
    addStudied(offered, design, shown.key);
    offerParameters(m_swept, offered, shown.key, document().units());
    const std::optional<ImpedanceHold> hold = shown.hold ? shown.hold : suggestedHold(shown.key);
    offered = presentParameters(design);
    std::erase_if(offered, [&](const Parameter& entry) {
        return !entry.geometric || valueOf(design, entry.key) == 0 || entry.key == shown.key;
    });
    if (hold)
        addStudied(offered, design, hold->key);
    offerParameters(m_held, offered, hold ? hold->key : std::string(), document().units());

    const Quantity quantity = studiedParameter(design, shown.key).quantity;
    m_from->setQuantity(quantity);
    m_to->setQuantity(quantity);
    m_from->setValue(shown.from);
    m_to->setValue(shown.to);
    showCount(m_steps, shown.steps);
    m_frequency->setValue(shown.frequency);
    m_holding->setChecked(shown.hold.has_value());
    m_holding->setEnabled(hold.has_value());
    m_ohms->setValue(hold ? hold->ohms : document().target().ohms);
    m_ohms->setEnabled(shown.hold.has_value());
    m_held->setEnabled(shown.hold.has_value());
    m_shown->setCurrentIndex(m_shown->findData(toQString(std::string(shownOutput(shown).shortName))));
}

bool SweepPanel::isSetUp() const
{
    return document().studies().sweep.has_value();
}

StudyPanel::Job SweepPanel::job()
{
    const SweepSetup asked = setup();
    if (asked.key.empty())
        throw InputError({}, tr("The design has nothing to vary yet.").toStdString());
    requireParameters(document().design(), variedKeys(asked));
    if (!isSetUp())
        edit([](SweepSetup&) {});

    const Design design = document().design();
    const SolveOptions options = document().options();
    return {TaskRunner::delivering([=](const TaskControl& control) { return sweep(design, asked, options, control); },
                                   [this](SweepResult result) { m_result = std::move(result); }),
            [=, this] {
                SweepSetup now = setup();
                now.shown = asked.shown;
                return now == asked && hasDesign(document(), design, options, variedKeys(asked));
            }};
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
    show(m_resultView, sweepFigure(*m_result, shownOutput(setup()), units));
    if (held)
        show(m_heldView, heldFigure(*m_result, units));
}

StudyPanel::Summary SweepPanel::summary() const
{
    const SweepResult& result = m_result.value();
    const auto failed =
        static_cast<int>(std::ranges::count_if(result.steps, [](const SweepStep& step) { return !step.point; }));
    if (failed == result.setup.steps)
        return {tr("No step has a solution."), {toQString(result.steps.front().problem)}};

    const QString method = studyMethod(result.design, result.options);
    return {failed == 0 ? tr("%1. Click a point to adopt it.").arg(method)
                        : tr("%1. Click a point to adopt it. Steps with no solution: %2 of %3.")
                              .arg(method)
                              .arg(failed)
                              .arg(result.setup.steps),
            toQStrings(result.warnings)};
}

void SweepPanel::adoptStep(int step)
{
    const SweepResult& result = m_result.value();
    const SweepStep chosen = result.steps.at(static_cast<std::size_t>(step));
    if (!chosen.point)
        return;
    const QString problem = adoptValues(document(), chosen.design, variedKeys(result.setup), tr("Adopt sweep point"));
    if (!problem.isEmpty())
        complain(problem);
}

} // namespace lw
