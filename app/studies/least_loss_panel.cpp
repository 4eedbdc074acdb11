#include "app/studies/least_loss_panel.h"

#include "app/studies/export_button.h"
#include "app/studies/parameter_list.h"
#include "app/studies/pinning.h"
#include "app/studies/studied_parameters.h"
#include "app/studies/study_display.h"
#include "app/studies/suggestions.h"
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

namespace lw {

const Study LeastLossPanel::study = {
    .id = "least_loss",
    .title = [] { return QCoreApplication::translate("lw::PanelTabs", "Least Loss"); },
    .make = makePanel<LeastLossPanel>,
    .claimOf = [](const DocumentContent& content) { return content.studies.leastLoss ? Claim::SetUp : Claim::None; }};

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
    addToBar(m_adopt);
    addToBar(m_pin);
    arrange(scrolling(form), results);
    exports().addTable(tr("Table"), "least-loss", [this] { return leastLossTable(m_found.value().result); });
    exports().addFigure(tr("Plot"), "least-loss-plot", m_view);

    connect(m_adopt, &QPushButton::clicked, this, &LeastLossPanel::adopt);
    connect(m_pin, &QPushButton::clicked, this,
            [this, document] { pinDesign(*document, result()->design, tr("Least loss")); });
    connect(document, &Document::pinsChanged, this, &LeastLossPanel::showResult);
}

QWidget* LeastLossPanel::makeForm()
{
    auto* page = new QWidget(this);
    m_ohms = makeField(Quantity::Impedance, "ohms",
                       [this](double value) { edit([&](LeastLossSetup& setup) { setup.ohms = value; }); });
    m_ohms->setToolTip(tr("The lossless impedance. For a pair, that is the differential one."));
    m_ohms->setAccessibleName(tr("Impedance to hold"));
    m_frequency = makeField(Quantity::Frequency, "frequency",
                            [this](double value) { edit([&](LeastLossSetup& setup) { setup.frequency = value; }); });
    m_frequency->setRange({limits::lowestFrequency, limits::highestFrequency});
    m_frequency->setAccessibleName(tr("Frequency"));
    m_list = new ParameterList(
        {tr("May move"), tr("From"), tr("To")}, [this](const Parameter& bounded) { return makeBoundFields(bounded); },
        [this](const std::string& key, bool chosen) { toggle(key, chosen); }, page);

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
                edit([&](LeastLossSetup& setup) {
                    if (const auto own = std::ranges::find(setup.bounds, key, &ParameterBounds::key);
                        own != setup.bounds.end())
                        (*own).*end = value;
                });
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

LeastLossSetup LeastLossPanel::setup() const
{
    if (std::optional<LeastLossSetup> saved = document().studies().leastLoss) {
        for (ParameterBounds& bounds : saved->bounds)
            bounds.key = studiedParameter(document().design(), bounds.key).key;
        return *saved;
    }
    LeastLossSetup suggested = {document().target().ohms, document().cursorFrequency()};
    for (const std::string& key : mainDimensions(document().design())) {
        if (suggested.bounds.size() < 2)
            suggested.bounds.push_back(suggestedBounds(key));
    }
    return suggested;
}

void LeastLossPanel::edit(const std::function<void(LeastLossSetup&)>& change)
{
    Studies studies = document().studies();
    change(studies.leastLoss.emplace(setup()));
    document().setStudies(studies);
}

void LeastLossPanel::toggle(const std::string& key, bool chosen)
{
    edit([&](LeastLossSetup& setup) {
        std::erase_if(setup.bounds, [&](const ParameterBounds& bounds) { return bounds.key == key; });
        if (chosen && hasParameter(document().design(), key))
            setup.bounds.push_back(suggestedBounds(key));
    });
}

void LeastLossPanel::showSetup()
{
    const LeastLossSetup shown = setup();
    m_ohms->setValue(shown.ohms);
    m_frequency->setValue(shown.frequency);
    std::vector<Parameter> listed = presentParameters(document().design());
    std::erase_if(listed, [](const Parameter& entry) { return !entry.geometric; });
    for (const ParameterBounds& bounds : shown.bounds)
        addStudied(listed, document().design(), bounds.key);

    m_list->setParameters(listed, document().units());
    for (const ParameterList::Row& row : m_list->rows()) {
        const auto own = std::ranges::find(shown.bounds, row.parameter.key, &ParameterBounds::key);
        const ParameterBounds bounds = own != shown.bounds.end() ? *own : suggestedBounds(row.parameter.key);
        row.setChosen(own != shown.bounds.end());
        qobject_cast<QuantityEdit*>(row.fields.front())->setValue(bounds.low);
        qobject_cast<QuantityEdit*>(row.fields.back())->setValue(bounds.high);
    }
}

bool LeastLossPanel::isSetUp() const
{
    return document().studies().leastLoss.has_value();
}

StudyPanel::Job LeastLossPanel::job()
{
    const LeastLossSetup asked = setup();
    requireParameters(document().design(), keysOf(asked.bounds));
    if (!isSetUp())
        edit([](LeastLossSetup&) {});

    const Design design = document().design();
    const SolveOptions options = document().options();
    const auto search = [=](const TaskControl& control) {
        Found found = {.result = findLeastLoss(design, asked, options, control)};
        Solver solver;
        found.before = std::make_shared<Result>(solver.solve(design, options, control.stop));
        found.after = std::make_shared<Result>(solver.solve(found.result.design, options, control.stop));
        return found;
    };
    return {TaskRunner::delivering(search, [this](Found found) { m_found = std::move(found); }),
            [=, this] { return setup() == asked && hasDesign(document(), design, options, keysOf(asked.bounds)); }};
}

void LeastLossPanel::adopt()
{
    const QString problem =
        adoptValues(document(), result()->design, keysOf(result()->setup.bounds), tr("Adopt least-loss design"));
    if (!problem.isEmpty())
        complain(problem);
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

    const ImpedanceKind kind = impedanceKind(result.design, result.options.mode);
    const auto addOutput = [&](const QString& name, const Output& output, const auto& text) {
        const double factor = shownFactor(output, kind);
        add(name, text(factor * output.ofStrip(result.startPoint)), text(factor * output.ofStrip(result.point)));
    };
    addOutput(tr("Attenuation"), outputs::attenuation, [&](double loss) { return localLoss(loss, units); });
    QFont bold = m_table->font();
    bold.setBold(true);
    m_table->item(0, 2)->setFont(bold);
    addOutput(kind == ImpedanceKind::Single ? tr("Lossless Z₀") : toQString(shownLabel(outputs::stripImpedance, kind)),
              outputs::stripLosslessImpedance, [](double ohms) { return localQuantity(ohms, Quantity::Impedance); });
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
    m_adopt->setEnabled(m_found && std::ranges::any_of(keysOf(result()->setup.bounds), [this](const std::string& key) {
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

StudyPanel::Summary LeastLossPanel::summary() const
{
    const double change = result()->point.attenuation() / result()->startPoint.attenuation() - 1;
    const QString sentence = change <= 0 ? tr("%1. The best of %2 designs loses %3 less than the start.")
                                         : tr("%1. The best of %2 designs loses %3 more than the start, which is off "
                                              "the impedance or outside the bounds.");
    return {sentence.arg(studyMethod(result()->design, result()->options), QString::number(result()->designsTried),
                         localPercent(std::abs(change))),
            toQStrings(result()->warnings)};
}

} // namespace lw
