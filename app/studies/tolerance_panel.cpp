#include "app/studies/tolerance_panel.h"

#include "app/studies/export_button.h"
#include "app/studies/parameter_list.h"
#include "app/studies/study_display.h"
#include "app/studies/suggestions.h"
#include "app/studies/task_runner.h"
#include "app/studies/tolerance_figures.h"
#include "base/input_limits.h"
#include "exports/study_tables.h"
#include "widgets/common/format.h"
#include "widgets/common/quantity_edit.h"
#include "widgets/common/words.h"
#include "widgets/plots/figure_view.h"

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

TolerancePanel::TolerancePanel(Document* document, QWidget* parent)
    : StudyPanel(document, tr("Run samples"), parent),
      m_list(new ParameterList(
          {tr("Varies"), tr("By ±")}, [this](const Parameter& varied) { return makeToleranceFields(varied); }, this)),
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
    arrange(m_list, results);
    addToBar(m_rankedBy);
    addToBar(m_showBands);

    exports().addTable(tr("Table of sensitivities"), "sensitivities", [this] { return sensitivityTable(*m_result); });
    exports().addTable(tr("Table of the yield"), "yield", [this] { return yieldTable(*m_result); });
    exports().addTable(tr("Table of the bands"), "bands", [this] { return bandTable(*m_result); });
    exports().addFigure(tr("Plot of sensitivities"), "sensitivities-plot", m_ranking);
    exports().addFigure(tr("Plot of the yield"), "yield-plot", m_histogram);

    connect(m_list, &ParameterList::toggled, this, [this](const std::string& key, bool chosen) {
        std::erase_if(m_setup.tolerances, [&](const Tolerance& tolerance) { return tolerance.key == key; });
        if (chosen)
            m_setup.tolerances.push_back(suggestedTolerance(this->document().design(), key, this->document().units()));
        store();
    });
    connect(m_rankedBy, &QComboBox::activated, this, &TolerancePanel::showResult);
    connect(m_showBands, &QCheckBox::toggled, this, &TolerancePanel::showResult);
}

QLayout* TolerancePanel::makeSettings()
{
    m_low = makeField(Quantity::Impedance, "low", [this](double value) { m_setup.lowOhms = value; });
    m_high = makeField(Quantity::Impedance, "high", [this](double value) { m_setup.highOhms = value; });
    m_frequency = makeField(Quantity::Frequency, "frequency", [this](double value) { m_setup.frequency = value; });
    m_frequency->setRange({limits::lowestFrequency, limits::highestFrequency});
    m_distribution = new QComboBox(this);
    m_distribution->addItems({tr("Normal, ±3σ"), tr("Uniform")});
    connect(m_distribution, &QComboBox::activated, this, [this](int index) {
        m_setup.distribution = index == 0 ? Distribution::Normal : Distribution::Uniform;
        store();
    });

    const auto makeCounter = [this](const QString& name, int lowest, int highest,
                                    const std::function<void(int)>& take) {
        auto* counter = new QSpinBox(this);
        counter->setObjectName(name);
        counter->setRange(lowest, highest);
        counter->setKeyboardTracking(false);
        counter->setMinimumWidth(60);
        connect(counter, &QSpinBox::valueChanged, this, [this, take](int value) {
            take(value);
            store();
        });
        return counter;
    };
    m_samples = makeCounter("samples", 2, limits::monteCarloSamples, [this](int value) { m_setup.samples = value; });
    m_seed = makeCounter("seed", 0, std::numeric_limits<int>::max(),
                         [this](int value) { m_setup.seed = static_cast<std::uint32_t>(value); });

    auto* grid = new QGridLayout;
    grid->setVerticalSpacing(2);
    const QList<std::pair<QString, QWidget*>> settings = {
        {tr("Lowest good Z₀"), m_low},        {tr("Highest good Z₀"), m_high}, {tr("Frequency"), m_frequency},
        {tr("Distribution"), m_distribution}, {tr("Samples"), m_samples},      {tr("Seed"), m_seed}};
    int column = 0;
    for (const auto& [title, field] : settings) {
        auto* label = new QLabel(title, this);
        label->setBuddy(field);
        grid->addWidget(label, 0, column);
        grid->addWidget(field, 1, column);
        grid->setColumnStretch(column++, 1);
    }
    return grid;
}

QList<QWidget*> TolerancePanel::makeToleranceFields(const Parameter& varied)
{
    const auto edit = [this, key = varied.key](const std::function<void(Tolerance&)>& change) {
        if (const auto found = std::ranges::find(m_setup.tolerances, key, &Tolerance::key);
            found != m_setup.tolerances.end())
            change(*found);
    };
    QuantityEdit* amount = makeField(varied.quantity, toQString(varied.key) + ".amount", [edit](double value) {
        edit([value](Tolerance& tolerance) { tolerance.amount = value; });
    });
    amount->setAccessibleName(tr("%1, tolerance").arg(shownFullLabel(varied, document().units())));

    auto* relative = new QToolButton(this);
    relative->setObjectName(toQString(varied.key) + ".relative");
    relative->setText("%");
    relative->setCheckable(true);
    relative->setToolTip(tr("As a percentage of the value, or in the value's own unit."));
    connect(relative, &QToolButton::clicked, this, [this, edit](bool isRelative) {
        edit([&](Tolerance& tolerance) {
            const double value = std::abs(valueOf(document().design(), tolerance.key));
            if (value > 0)
                tolerance = {tolerance.key, isRelative ? tolerance.amount / value : tolerance.amount * value,
                             isRelative};
        });
        store();
    });
    return {amount, relative};
}

void TolerancePanel::suggestSetup()
{
    const double ohms = document().target().ohms;
    m_setup = {.tolerances = suggestedTolerances(document().design(), document().units()),
               .frequency = document().cursorFrequency(),
               .lowOhms = ohms - ohms / 20,
               .highOhms = ohms + ohms / 20};
}

bool TolerancePanel::loadSetup()
{
    const std::vector<Parameter> listed = presentParameters(document().design());
    const std::optional<ToleranceSetup>& saved = document().studies().tolerances;
    if (saved) {
        m_setup = *saved;
        std::erase_if(m_setup.tolerances, [&](const Tolerance& tolerance) {
            return std::ranges::count(listed, tolerance.key, &Parameter::key) == 0;
        });
    } else {
        suggestSetup();
    }

    m_list->setParameters(listed, document().units());
    for (const ParameterList::Row& row : m_list->rows()) {
        const auto chosen = std::ranges::find(m_setup.tolerances, row.parameter.key, &Tolerance::key);
        const Tolerance tolerance =
            chosen != m_setup.tolerances.end()
                ? *chosen
                : suggestedTolerance(document().design(), row.parameter.key, document().units());
        row.setChosen(chosen != m_setup.tolerances.end());
        auto* amount = qobject_cast<QuantityEdit*>(row.fields.front());
        amount->setQuantity(tolerance.relative ? Quantity::Fraction : row.parameter.quantity);
        amount->setValue(tolerance.amount);
        qobject_cast<QToolButton*>(row.fields.back())->setChecked(tolerance.relative);
    }
    m_frequency->setValue(m_setup.frequency);
    m_low->setValue(m_setup.lowOhms);
    m_high->setValue(m_setup.highOhms);
    m_distribution->setCurrentIndex(m_setup.distribution == Distribution::Normal ? 0 : 1);
    const QSignalBlocker samples(m_samples);
    const QSignalBlocker seed(m_seed);
    m_samples->setValue(m_setup.samples);
    m_seed->setValue(static_cast<int>(m_setup.seed));
    return saved && !m_setup.tolerances.empty();
}

void TolerancePanel::start()
{
    runner().start([design = document().design(), setup = m_setup, options = document().options()](
                       const TaskControl& control) { return analyseTolerances(design, setup, options, control); },
                   [this](ToleranceResult result) {
                       m_result = std::make_shared<const ToleranceResult>(std::move(result));
                       present();
                   });
}

bool TolerancePanel::resultIsCurrent() const
{
    return m_result->setup == m_setup && matches(m_result->design, m_result->options);
}

void TolerancePanel::showResult()
{
    const auto bands = m_showBands->isChecked() && !isStale() ? m_result : nullptr;
    if (std::exchange(m_bands, bands) != bands)
        emit bandsChanged();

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

QStringList TolerancePanel::summary() const
{
    QStringList lines = {
        tr("Yield %1 (%2 to %3 with 95 % confidence). Z₀ has a mean of %4 and a standard deviation of %5.")
            .arg(localPercent(m_result->yield, 3), localPercent(m_result->yieldLow, 3),
                 localPercent(m_result->yieldHigh, 3), localQuantity(m_result->impedance.mean, Quantity::Impedance),
                 localQuantity(m_result->impedance.deviation, Quantity::Impedance, {}, 2))};
    for (const std::string& warning : m_result->warnings)
        lines.append(toQString(warning));
    return lines;
}

} // namespace lw
