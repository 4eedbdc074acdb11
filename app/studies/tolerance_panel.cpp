#include "app/studies/tolerance_panel.h"

#include "app/document/document.h"
#include "app/studies/export_button.h"
#include "app/studies/parameter_list.h"
#include "app/studies/studied_parameters.h"
#include "app/studies/study_display.h"
#include "app/studies/suggestions.h"
#include "app/studies/tolerance_figures.h"
#include "base/input_limits.h"
#include "exports/study_tables.h"
#include "widgets/common/format.h"
#include "widgets/common/quantity_edit.h"
#include "widgets/common/words.h"
#include "widgets/plots/figure_view.h"
#include "widgets/plots/line_figures.h"

#include <QCheckBox>
#include <QComboBox>
#include <QGridLayout>
#include <QLabel>
#include <QSpinBox>
#include <QToolButton>

#include <algorithm>
#include <cmath>
#include <limits>
#include <utility>

namespace lw {
namespace {

/// What a relative tolerance is a fraction of. Zero for a value that the design has lost.
double sizeOfValue(const Design& design, const std::string& key)
{
    return hasParameter(design, key) ? std::abs(valueOf(design, key)) : 0;
}

} // namespace

const Study TolerancePanel::study = {
    .id = "tolerances",
    .title = [] { return QCoreApplication::translate("lw::PanelTabs", "Tolerances"); },
    .make = makePanel<TolerancePanel>,
    .claimOf = [](const DocumentContent& content) { return content.studies.tolerances ? Claim::SetUp : Claim::None; }};

TolerancePanel::TolerancePanel(Document* document, QWidget* parent)
    : StudyPanel(document, tr("Run samples"), parent),
      m_list(new ParameterList(
          {tr("Varies"), tr("By ±")}, [this](const Parameter& varied) { return makeToleranceFields(varied); },
          [this](const std::string& key, bool chosen) { toggle(key, chosen); }, this)),
      m_ranking(new FigureView(this)), m_histogram(new FigureView(this)), m_rankedBy(new QComboBox(this)),
      m_showBands(new QCheckBox(tr("Bands on the plots"), this))
{
    m_ranking->setObjectName("ranking");
    m_ranking->setPlaceholder(tr("Tick what varies in fabrication, and run the samples."));
    m_histogram->setObjectName("histogram");
    m_rankedBy->addItems({tr("Rank by Z₀"), tr("Rank by loss")});
    m_showBands->setObjectName("bands");
    m_showBands->setChecked(true);
    m_showBands->setToolTip(
        tr("Shades the range that holds %1 of the samples.").arg(localPercent(toleranceBandCoverage)));

    auto* results = new QWidget(this);
    auto* plots = new QHBoxLayout;
    plots->addWidget(m_ranking, 6);
    plots->addWidget(m_histogram, 5);
    auto* layout = new QVBoxLayout(results);
    layout->setContentsMargins({});
    layout->addLayout(makeSettings());
    layout->addLayout(plots, 1);
    addToBar(m_rankedBy);
    addToBar(m_showBands);
    arrange(scrolling(m_list), results);

    exports().addTable(tr("Table of sensitivities"), "sensitivities", [this] { return sensitivityTable(*m_result); });
    exports().addTable(tr("Table of the yield"), "yield", [this] { return yieldTable(*m_result); });
    exports().addTable(tr("Table of the bands"), "bands", [this] { return bandTable(*m_result); });
    exports().addFigure(tr("Plot of sensitivities"), "sensitivities-plot", m_ranking);
    exports().addFigure(tr("Plot of the yield"), "yield-plot", m_histogram);

    connect(m_rankedBy, &QComboBox::currentIndexChanged, this, &TolerancePanel::showResult);
    connect(m_showBands, &QCheckBox::toggled, this, &TolerancePanel::showResult);
    remember(m_rankedBy, "currentIndex");
    remember(m_showBands, "checked");
}

QLayout* TolerancePanel::makeSettings()
{
    const auto field = [this](Quantity quantity, const QString& name, double ToleranceSetup::*member) {
        return makeField(quantity, name,
                         [this, member](double value) { edit([&](ToleranceSetup& setup) { setup.*member = value; }); });
    };
    m_low = field(Quantity::Impedance, "low", &ToleranceSetup::lowOhms);
    m_high = field(Quantity::Impedance, "high", &ToleranceSetup::highOhms);
    m_frequency = field(Quantity::Frequency, "frequency", &ToleranceSetup::frequency);
    m_frequency->setRange({limits::lowestFrequency, limits::highestFrequency});
    m_distribution = new QComboBox(this);
    m_distribution->addItems({tr("Normal, ±3σ"), tr("Uniform")});
    connect(m_distribution, &QComboBox::activated, this, [this](int index) {
        edit([&](ToleranceSetup& setup) {
            setup.distribution = index == 0 ? Distribution::Normal : Distribution::Uniform;
        });
    });
    m_samples = makeCounter("samples", 2, limits::monteCarloSamples,
                            [this](int count) { edit([&](ToleranceSetup& setup) { setup.samples = count; }); });
    m_seed = makeCounter("seed", 0, std::numeric_limits<int>::max(), [this](int seed) {
        edit([&](ToleranceSetup& setup) { setup.seed = static_cast<std::uint32_t>(seed); });
    });

    auto* grid = new QGridLayout;
    grid->setVerticalSpacing(2);
    const QList<std::pair<QString, QWidget*>> settings = {
        {tr("Lowest good Z₀"), m_low},        {tr("Highest good Z₀"), m_high}, {tr("Frequency"), m_frequency},
        {tr("Distribution"), m_distribution}, {tr("Samples"), m_samples},      {tr("Seed"), m_seed}};
    int column = 0;
    for (const auto& [title, input] : settings) {
        auto* label = new QLabel(title, this);
        label->setBuddy(input);
        grid->addWidget(label, 0, column);
        grid->addWidget(input, 1, column);
        grid->setColumnStretch(column++, 1);
    }
    return grid;
}

QList<QWidget*> TolerancePanel::makeToleranceFields(const Parameter& varied)
{
    const auto editOwn = [this, key = varied.key](const std::function<void(Tolerance&)>& change) {
        edit([&](ToleranceSetup& setup) {
            if (const auto own = std::ranges::find(setup.tolerances, key, &Tolerance::key);
                own != setup.tolerances.end())
                change(*own);
        });
    };
    QuantityEdit* amount = makeField(varied.quantity, toQString(varied.key) + ".amount", [editOwn](double value) {
        editOwn([value](Tolerance& tolerance) { tolerance.amount = value; });
    });
    amount->setAccessibleName(tr("%1, tolerance").arg(shownFullLabel(varied, document().units())));

    auto* relative = new QToolButton(this);
    relative->setObjectName(toQString(varied.key) + ".relative");
    relative->setText("%");
    relative->setCheckable(true);
    relative->setToolTip(tr("As a percentage of the value, or in the value's own unit."));
    connect(relative, &QToolButton::clicked, this, [this, editOwn](bool isRelative) {
        editOwn([&](Tolerance& tolerance) {
            if (const double size = sizeOfValue(document().design(), tolerance.key); size > 0)
                tolerance = {tolerance.key, isRelative ? tolerance.amount / size : tolerance.amount * size, isRelative};
        });
    });
    return {amount, relative};
}

ToleranceSetup TolerancePanel::setup() const
{
    if (std::optional<ToleranceSetup> saved = document().studies().tolerances) {
        for (Tolerance& tolerance : saved->tolerances)
            tolerance.key = studiedParameter(document().design(), tolerance.key).key;
        return *saved;
    }
    const double ohms = document().target().ohms;
    return {.tolerances = suggestedTolerances(document().design(), document().units()),
            .frequency = document().cursorFrequency(),
            .lowOhms = ohms - ohms / 20,
            .highOhms = ohms + ohms / 20};
}

void TolerancePanel::edit(const std::function<void(ToleranceSetup&)>& change)
{
    Studies studies = document().studies();
    change(studies.tolerances.emplace(setup()));
    document().setStudies(studies);
}

void TolerancePanel::toggle(const std::string& key, bool chosen)
{
    edit([&](ToleranceSetup& setup) {
        std::erase_if(setup.tolerances, [&](const Tolerance& tolerance) { return tolerance.key == key; });
        if (chosen && hasParameter(document().design(), key))
            setup.tolerances.push_back(suggestedTolerance(document().design(), key, document().units()));
    });
}

void TolerancePanel::showSetup()
{
    const Design& design = document().design();
    const ToleranceSetup shown = setup();
    std::vector<Parameter> listed = uncertainParameters(design);
    for (const Tolerance& tolerance : shown.tolerances)
        addStudied(listed, design, tolerance.key);

    m_list->setParameters(listed, document().units());
    for (const ParameterList::Row& row : m_list->rows()) {
        const std::string& key = row.parameter.key;
        const auto own = std::ranges::find(shown.tolerances, key, &Tolerance::key);
        const bool chosen = own != shown.tolerances.end();
        const Tolerance tolerance = chosen ? *own : suggestedTolerance(design, key, document().units());
        row.setChosen(chosen);
        auto* amount = qobject_cast<QuantityEdit*>(row.fields.front());
        amount->setQuantity(tolerance.relative ? Quantity::Fraction : row.parameter.quantity);
        amount->setValue(tolerance.amount);
        auto* relative = qobject_cast<QToolButton*>(row.fields.back());
        relative->setChecked(tolerance.relative);
        relative->setEnabled(chosen && sizeOfValue(design, key) > 0);
    }
    m_frequency->setValue(shown.frequency);
    m_low->setValue(shown.lowOhms);
    m_high->setValue(shown.highOhms);
    m_distribution->setCurrentIndex(shown.distribution == Distribution::Normal ? 0 : 1);
    showCount(m_samples, shown.samples);
    showCount(m_seed, static_cast<int>(shown.seed));
}

bool TolerancePanel::isSetUp() const
{
    const std::optional<ToleranceSetup>& saved = document().studies().tolerances;
    return saved && !saved->tolerances.empty();
}

StudyPanel::Job TolerancePanel::job()
{
    const ToleranceSetup asked = setup();
    requireParameters(document().design(), keysOf(asked.tolerances));
    if (!isSetUp())
        edit([](ToleranceSetup&) {});

    const Design design = document().design();
    const SolveOptions options = document().options();
    return {
        TaskRunner::delivering(
            [=](const TaskControl& control) { return analyseTolerances(design, asked, options, control); },
            [this](ToleranceResult result) { m_result = std::make_shared<const ToleranceResult>(std::move(result)); }),
        [=, this] { return setup() == asked && hasDesign(document(), design, options); }};
}

void TolerancePanel::addOverlays(LineData& plotted) const
{
    if (!m_banded)
        return;
    const QString name =
        QCoreApplication::translate("lw::PanelTabs", "%1 of lines as built").arg(localPercent(toleranceBandCoverage));
    plotted.band = std::make_shared<ToleranceBand>(ToleranceBand{name, m_banded->lowerBand, m_banded->upperBand});
}

void TolerancePanel::showResult()
{
    const auto banded = m_showBands->isChecked() && !isStale() ? m_result : nullptr;
    if (std::exchange(m_banded, banded) != banded)
        emit overlaysChanged();

    m_histogram->setVisible(hasResult());
    if (!m_result) {
        m_ranking->setFigure({});
        return;
    }
    const auto show = [this](FigureView* view, Figure figure) {
        figure.title = titled(figure.title);
        view->setFigure(std::move(figure));
    };
    show(m_ranking, sensitivityFigure(*m_result, m_rankedBy->currentIndex() == 1, document().units()));
    show(m_histogram, yieldFigure(*m_result, document().units()));
}

StudyPanel::Summary TolerancePanel::summary() const
{
    return {tr("Yield %1 (%2 to %3 with 95 % confidence). Z₀ has a mean of %4 and a standard deviation of %5.")
                .arg(localPercent(m_result->yield, 3), localPercent(m_result->yieldLow, 3),
                     localPercent(m_result->yieldHigh, 3), localQuantity(m_result->impedance.mean, Quantity::Impedance),
                     localQuantity(m_result->impedance.deviation, Quantity::Impedance, {}, 2)),
            toQStrings(m_result->warnings)};
}

} // namespace lw
