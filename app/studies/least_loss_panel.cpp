#include "app/studies/least_loss_panel.h"

#include "app/studies/export_button.h"
#include "app/studies/parameter_list.h"
#include "app/studies/pinning.h"
#include "app/studies/study_display.h"
#include "app/studies/suggestions.h"
#include "app/studies/task_runner.h"
#include "base/input_limits.h"
#include "exports/study_tables.h"
#include "widgets/common/format.h"
#include "widgets/common/quantity_edit.h"
#include "widgets/common/words.h"
#include "widgets/plots/figure_view.h"
#include "widgets/plots/line_figures.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QLabel>
#include <QTableWidget>

#include <algorithm>
#include <iterator>

namespace lw {

LeastLossPanel::LeastLossPanel(Document* document, QWidget* parent)
    : StudyPanel(document, tr("Find least loss"), parent), m_table(makeResultTable(this)), m_view(new FigureView(this)),
      m_adopt(new QPushButton(tr("Adopt"), this)), m_pin(new QPushButton(tr("Pin"), this))
{
    m_table->setColumnCount(3);
    m_table->setHorizontalHeaderLabels({{}, tr("Start"), tr("Least loss")});
    m_table->setSelectionMode(QAbstractItemView::NoSelection);
    m_table->setSizeAdjustPolicy(QAbstractScrollArea::AdjustToContents);
    m_table->setSizePolicy(QSizePolicy::Maximum, QSizePolicy::Expanding);
    m_view->setPlaceholder(tr("Tick the dimensions that may move, and give their bounds."));
    m_adopt->setObjectName("adopt");
    m_adopt->setToolTip(tr("Gives the present design the values that were found."));
    m_pin->setObjectName("pin");
    m_pin->setToolTip(tr("Keeps the design that was found for comparison."));

    QWidget* form = makeForm();
    auto* results = new QWidget(this);
    auto* layout = new QHBoxLayout(results);
    layout->setContentsMargins({});
    layout->addWidget(m_table);
    layout->addWidget(m_view, 1);
    arrange(form, results);
    addToBar(m_adopt);
    addToBar(m_pin);
    exports().addTable(tr("Table"), "least-loss", [this] { return leastLossTable(m_found.value().result); });
    exports().addFigure(tr("Plot"), "least-loss-plot", m_view);

    connect(m_adopt, &QPushButton::clicked, this,
            [this] { adopt(result()->design, variedKeys(), tr("Adopt least-loss design")); });
    connect(m_pin, &QPushButton::clicked, this,
            [this, document] { pinDesign(*document, result()->design, tr("Least loss")); });
    connect(document, &Document::pinsChanged, this, &LeastLossPanel::showResult);
}

QWidget* LeastLossPanel::makeForm()
{
    auto* page = new QWidget(this);
    m_ohms = makeField(Quantity::Impedance, "ohms", [this](double value) { m_setup.ohms = value; });
    m_ohms->setToolTip(tr("The lossless impedance. For a pair, that is the differential one."));
    m_ohms->setAccessibleName(tr("Impedance to hold"));
    m_frequency = makeField(Quantity::Frequency, "frequency", [this](double value) { m_setup.frequency = value; });
    m_frequency->setRange({limits::lowestFrequency, limits::highestFrequency});
    m_frequency->setAccessibleName(tr("Frequency"));
    m_list = new ParameterList(
        {tr("May move"), tr("From"), tr("To")}, [this](const Parameter& bounded) { return makeBoundFields(bounded); },
        page);
    connect(m_list, &ParameterList::toggled, this, [this](const std::string& key, bool chosen) {
        std::erase_if(m_setup.bounds, [&](const ParameterBounds& bounds) { return bounds.key == key; });
        if (chosen)
            m_setup.bounds.push_back(suggestedBounds(key));
        store();
    });

    auto* target = new QHBoxLayout;
    target->addWidget(new QLabel(tr("Hold Z₀"), page));
    target->addWidget(m_ohms, 1);
    target->addWidget(new QLabel(tr("Frequency"), page));
    target->addWidget(m_frequency, 1);
    auto* layout = new QVBoxLayout(page);
    layout->setContentsMargins({});
    layout->addLayout(target);
    layout->addWidget(m_list, 1);
    return page;
}

QList<QWidget*> LeastLossPanel::makeBoundFields(const Parameter& bounded)
{
    const auto make = [&](double ParameterBounds::*end, const QString& suffix, const QString& spoken) {
        QuantityEdit* field =
            makeField(bounded.quantity, toQString(bounded.key) + suffix, [this, end, key = bounded.key](double value) {
                for (ParameterBounds& bounds : m_setup.bounds) {
                    if (bounds.key == key)
                        bounds.*end = value;
                }
            });
        field->setRange(bounded.limits);
        field->setAccessibleName(spoken.arg(shownFullLabel(bounded, document().units())));
        return field;
    };
    return {make(&ParameterBounds::low, ".low", tr("%1, lower bound")),
            make(&ParameterBounds::high, ".high", tr("%1, upper bound"))};
}

ParameterBounds LeastLossPanel::suggestedBounds(const std::string& key) const
{
    const Interval range = rangeAround(document().design(), key, 2, document().units());
    return {key, range.low, range.high};
}

bool LeastLossPanel::loadSetup()
{
    const Design& design = document().design();
    std::vector<Parameter> listed = presentParameters(design);
    const std::optional<LeastLossSetup>& saved = document().studies().leastLoss;
    const auto isPresent = [&](const ParameterBounds& bounds) {
        return std::ranges::count(listed, bounds.key, &Parameter::key) > 0;
    };
    const bool suits = saved && std::ranges::all_of(saved->bounds, isPresent);
    if (suits) {
        m_setup = *saved;
    } else {
        m_setup = {document().target().ohms, document().cursorFrequency()};
        for (const std::string& key : mainDimensions(design)) {
            if (m_setup.bounds.size() < 2)
                m_setup.bounds.push_back(suggestedBounds(key));
        }
    }

    m_ohms->setValue(m_setup.ohms);
    m_frequency->setValue(m_setup.frequency);
    std::erase_if(listed, [&](const Parameter& entry) {
        return !entry.geometric && std::ranges::count(m_setup.bounds, entry.key, &ParameterBounds::key) == 0;
    });
    m_list->setParameters(listed, document().units());
    for (const ParameterList::Row& row : m_list->rows()) {
        const auto chosen = std::ranges::find(m_setup.bounds, row.parameter.key, &ParameterBounds::key);
        const ParameterBounds bounds = chosen != m_setup.bounds.end() ? *chosen : suggestedBounds(row.parameter.key);
        row.setChosen(chosen != m_setup.bounds.end());
        qobject_cast<QuantityEdit*>(row.fields.front())->setValue(bounds.low);
        qobject_cast<QuantityEdit*>(row.fields.back())->setValue(bounds.high);
    }
    return suits;
}

void LeastLossPanel::start()
{
    runner().start(
        [design = document().design(), setup = m_setup, options = document().options()](const TaskControl& control) {
            Found found = {.result = findLeastLoss(design, setup, options, control)};
            Solver solver;
            found.before = std::make_shared<Result>(solver.solve(design, options, control.stop));
            found.after = std::make_shared<Result>(solver.solve(found.result.design, options, control.stop));
            return found;
        },
        [this](Found found) {
            m_found = std::move(found);
            present();
        });
}

bool LeastLossPanel::resultIsCurrent() const
{
    return result()->setup == m_setup && matches(result()->start, result()->options, variedKeys());
}

std::vector<std::string> LeastLossPanel::variedKeys() const
{
    std::vector<std::string> keys;
    std::ranges::transform(result()->setup.bounds, std::back_inserter(keys), &ParameterBounds::key);
    return keys;
}

void LeastLossPanel::fillTable(const LeastLossResult& result)
{
    const DisplayUnits& units = document().units();
    m_table->setRowCount(0);
    const auto add = [&](const QString& name, const QString& before, const QString& after) {
        const int row = m_table->rowCount();
        m_table->insertRow(row);
        setCell(m_table, row, 0, name);
        setCell(m_table, row, 1, before);
        setCell(m_table, row, 2, after);
    };

    add(tr("Attenuation"), localLoss(result.startPoint.attenuation(), units),
        localLoss(result.point.attenuation(), units));
    QFont bold = m_table->font();
    bold.setBold(true);
    m_table->item(0, 2)->setFont(bold);
    const double strips = result.design.isPair() && result.options.mode == PairMode::Odd ? 2 : 1;
    add(strips > 1 ? tr("Differential Z₀") : tr("Lossless Z₀"),
        localQuantity(strips * result.startPoint.losslessImpedance, Quantity::Impedance),
        localQuantity(strips * result.point.losslessImpedance, Quantity::Impedance));
    for (std::size_t index = 0; index < result.reached.size(); ++index) {
        const Parameter moved = parameter(result.design, result.setup.bounds[index].key);
        QString found = localQuantity(valueOf(result.design, moved.key), moved.quantity, units);
        if (result.reached[index] != BoundReached::None)
            found = (result.reached[index] == BoundReached::Low ? tr("%1 (min)") : tr("%1 (max)")).arg(found);
        add(shownFullLabel(moved, units), localQuantity(valueOf(result.start, moved.key), moved.quantity, units),
            found);
    }
}

void LeastLossPanel::showResult()
{
    m_table->setVisible(hasResult());
    m_adopt->setEnabled(m_found && std::ranges::any_of(variedKeys(), [this](const std::string& key) {
                            return hasParameter(document().design(), key) &&
                                   valueOf(document().design(), key) != valueOf(result()->design, key);
                        }));
    m_pin->setEnabled(m_found && canPin(document(), m_found->result.design));
    if (!m_found) {
        m_view->setFigure({});
        return;
    }
    fillTable(m_found->result);
    Figure figure = lineFigure({.results = {{tr("Least loss"), m_found->after}, {tr("Start"), m_found->before}}},
                               {.quantity = PlotQuantity::Attenuation, .units = document().units()});
    figure.title =
        titled(tr("Least loss at %1").arg(localQuantity(m_found->result.setup.frequency, Quantity::Frequency)));
    figure.guides.push_back({Qt::Vertical, m_found->result.setup.frequency});
    m_view->setFigure(std::move(figure));
}

QStringList LeastLossPanel::summary() const
{
    const double change = result()->point.attenuation() / result()->startPoint.attenuation() - 1;
    const QString sentence = change <= 0 ? tr("%1. The best of %2 designs loses %3 less than the start.")
                                         : tr("%1. The best of %2 designs loses %3 more than the start, which is off "
                                              "the impedance or outside the bounds.");
    QStringList lines = {sentence.arg(studyMethod(result()->design, result()->options),
                                      QString::number(result()->designsTried), localPercent(std::abs(change)))};
    for (const std::string& warning : result()->warnings)
        lines.append(toQString(warning));
    return lines;
}

} // namespace lw
