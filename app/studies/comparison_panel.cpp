#include "app/studies/comparison_panel.h"

#include "app/studies/export_button.h"
#include "app/studies/pinning.h"
#include "app/studies/study_display.h"
#include "exports/study_tables.h"
#include "widgets/common/format.h"
#include "widgets/common/words.h"
#include "widgets/plots/design_description.h"
#include "widgets/plots/figure_view.h"
#include "widgets/plots/line_figures.h"
#include "widgets/plots/plot_style.h"

#include <QComboBox>
#include <QHeaderView>
#include <QPainter>
#include <QShortcut>
#include <QSplitter>
#include <QTableWidget>

#include <algorithm>
#include <array>
#include <cmath>

namespace lw {

namespace {

constexpr QSize swatchSize = {24, 10};

/// A piece of the curve that an entry has on the plot.
QIcon curveSwatch(int index, const QWidget& widget)
{
    QPixmap pixmap(swatchSize * widget.devicePixelRatio());
    pixmap.setDevicePixelRatio(widget.devicePixelRatio());
    pixmap.fill(Qt::transparent);
    QPainter painter(&pixmap);
    painter.setPen(PlotStyle(widget.palette()).pen({.colour = index}));
    painter.drawLine(0, swatchSize.height() / 2, swatchSize.width(), swatchSize.height() / 2);
    painter.end();
    return pixmap;
}

struct ComparedOutput {
    const Output* output = nullptr;
    const char* prefix = ""; ///< Of its unit, which keeps the numbers short.
    double scale = 1;
};

constexpr std::array<ComparedOutput, 6> comparedOutputs = {{{&outputs::stripImpedance},
                                                            {&outputs::attenuation},
                                                            {&outputs::effectivePermittivity},
                                                            {&outputs::resistance},
                                                            {&outputs::inductance, "n", 1e9},
                                                            {&outputs::capacitance, "p", 1e12}}};

QString dimensionsOf(const Design& design, const DisplayUnits& units)
{
    QStringList lines;
    for (const DesignFact& fact : designFacts(design, units)) {
        if (!fact.derived)
            lines.append(fact.text);
    }
    return lines.join('\n');
}

} // namespace

const Study ComparisonPanel::study = {
    .id = "comparison",
    .title = [] { return QCoreApplication::translate("lw::PanelTabs", "Comparison"); },
    .make = makePanel<ComparisonPanel>};

ComparisonPanel::ComparisonPanel(Document* document, QWidget* parent)
    : StudyPanel(document, parent), m_table(makeResultTable(this)), m_view(new FigureView(this)),
      m_quantity(new QComboBox(this))
{
    m_table->setIconSize(swatchSize);
    m_table->setEditTriggers(QAbstractItemView::DoubleClicked | QAbstractItemView::EditKeyPressed);
    m_table->horizontalHeader()->setDefaultAlignment(Qt::AlignRight | Qt::AlignVCenter);
    offerQuantities(m_quantity);
    m_quantity->setCurrentIndex(m_quantity->findData("alpha"));
    m_quantity->setAccessibleName(tr("Plotted quantity"));
    remember(m_quantity, "currentIndex");
    exports().addTable(tr("Table"), "comparison", [this] { return exportedTable(); });
    exports().addFigure(tr("Plot"), "comparison-plot", m_view);

    auto* splitter = new QSplitter(this);
    splitter->addWidget(m_table);
    splitter->addWidget(m_view);
    splitter->setChildrenCollapsible(false);
    splitter->setSizes({5500, 4500});
    makeButtons();
    addToBar(m_quantity);
    arrange(nullptr, splitter);

    // Answers come on every frame of a drag, which is more often than a table can be read.
    m_redraw.setSingleShot(true);
    m_redraw.setInterval(60);
    connect(&m_redraw, &QTimer::timeout, this, &ComparisonPanel::redraw);
    for (const auto signal : {&Document::answerChanged, &Document::designChanged, &Document::optionsChanged}) {
        connect(document, signal, this, [this] {
            if (isVisible() && !m_redraw.isActive())
                m_redraw.start();
        });
    }
    connect(document, &Document::pinsChanged, this, &ComparisonPanel::redraw);
    shareCursor(document, m_view);
    connect(m_quantity, &QComboBox::currentIndexChanged, this, &ComparisonPanel::redraw);
    connect(m_table, &QTableWidget::itemSelectionChanged, this, &ComparisonPanel::updateButtons);
    connect(m_table, &QTableWidget::cellChanged, this, &ComparisonPanel::rename);
    connect(new QShortcut(QKeySequence::Delete, m_table, nullptr, nullptr, Qt::WidgetShortcut), &QShortcut::activated,
            this, &ComparisonPanel::removeSelected);
}

void ComparisonPanel::makeButtons()
{
    const auto add = [&](const QString& name, const QString& text, const auto& action) {
        auto* button = new QPushButton(text, this);
        button->setObjectName(name);
        connect(button, &QPushButton::clicked, this, action);
        addToBar(button, Qt::LeftEdge);
        return button;
    };
    m_pin = add("pin", tr("Pin this design"), [this] {
        pinDesign(document());
        m_table->selectRow(m_table->rowCount() - 1);
    });
    m_pinActions = {add("adopt", tr("Adopt"), [this] { adoptSelected(); }),
                    add("rename", tr("Rename"), [this] { m_table->editItem(m_table->item(m_table->currentRow(), 0)); }),
                    add("remove", tr("Remove"), [this] { removeSelected(); })};
}

StudyPanel::Job ComparisonPanel::job()
{
    return {.isCurrent = [] { return true; }};
}

void ComparisonPanel::showEvent(QShowEvent* event)
{
    StudyPanel::showEvent(event);
    redraw();
}

std::vector<ComparisonPanel::Entry> ComparisonPanel::entries() const
{
    const AnswerPtr& answer = document().answer();
    std::vector<Entry> listed = {{.pin = {tr("This design").toStdString(), document().design()}}};
    if (const ResultPtr result = document().result())
        listed.front().solution = {.result = result, .atCursor = answer->atCursor};
    else if (answer && answer->design == document().design())
        listed.front().solution.problem = answer->problem;

    for (const Pin& pin : document().pins()) {
        listed.push_back({.pin = pin});
        if (!answer || answer->options != document().options())
            continue;
        if (const auto solved = std::ranges::find(answer->pins, pin.design, &SideResult::design);
            solved != answer->pins.end())
            listed.back().solution = *solved;
    }
    return listed;
}

Table ComparisonPanel::exportedTable() const
{
    std::vector<Pin> pins;
    std::vector<LinePoint> points;
    for (const Entry& entry : entries()) {
        if (entry.solution.atCursor) {
            pins.push_back(entry.pin);
            points.push_back(*entry.solution.atCursor);
        }
    }
    return comparisonTable(pins, points);
}

void ComparisonPanel::fillTable(const std::vector<Entry>& listed)
{
    const DisplayUnits& units = document().units();
    const QSignalBlocker blocker(m_table);
    QStringList headings = {tr("Design")};
    for (const ComparedOutput& column : comparedOutputs) {
        headings << toQString(std::string(column.output->symbol)) + u'\n' + column.prefix +
                        outputAxis(*column.output, ImpedanceKind::Single, units).axis.unit;
    }
    m_table->setColumnCount(static_cast<int>(headings.size()));
    m_table->setHorizontalHeaderLabels(headings);
    m_table->horizontalHeaderItem(0)->setTextAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    m_table->horizontalHeader()->setSectionResizeMode(0, QHeaderView::Stretch);
    m_table->setRowCount(static_cast<int>(listed.size()));

    int row = 0;
    for (const auto& [pin, solution] : listed) {
        setCell(m_table, row, 0, toQString(pin.name));
        QTableWidgetItem* name = m_table->item(row, 0);
        name->setFlags(name->flags().setFlag(Qt::ItemIsEditable, row > 0));
        name->setData(Qt::DecorationRole, curveSwatch(row, *this));
        name->setToolTip(
            plainToolTip(solution.problem.empty() ? dimensionsOf(pin.design, units) : toQString(solution.problem)));

        const ImpedanceKind kind = impedanceKind(pin.design, document().options().mode);
        for (int column = 1; const auto& [output, prefix, scale] : comparedOutputs) {
            const double value = solution.atCursor ? output->ofStrip(*solution.atCursor) : NAN;
            setCell(m_table, row, column++,
                    localNumber(value * outputAxis(*output, kind, units).factor * scale, 4, Zeros::Keep));
        }
        ++row;
    }
}

void ComparisonPanel::showResult()
{
    const std::vector<Entry> listed = entries();
    fillTable(listed);

    LineData plotted = {.name = document().name()};
    for (const Entry& entry : listed)
        plotted.results.push_back({toQString(entry.pin.name), entry.solution.result});
    QStringList names;
    std::ranges::transform(plotted.results, std::back_inserter(names), &NamedResult::name);
    m_view->setLegendOmissions(names);
    const Output* output = findOutput(m_quantity->currentData().toString().toStdString());
    const PlotQuantity quantity = std::ranges::find(plotQuantities(), output, &PlotQuantityInfo::output)->quantity;
    m_view->setFigure(lineFigure(plotted, {.quantity = quantity, .units = document().units()}));
    m_view->setCursorPosition(document().cursorFrequency());
    updateButtons();
}

bool ComparisonPanel::canExport() const
{
    return std::ranges::all_of(
        entries(), [](const Entry& entry) { return entry.solution.atCursor || !entry.solution.problem.empty(); });
}

StudyPanel::Summary ComparisonPanel::summary() const
{
    const std::vector<Entry> listed = entries();
    for (const auto& [pin, solution] : listed) {
        if (!solution.problem.empty())
            return {.cautions = {tr("%1: %2").arg(toQString(pin.name), shownMessage(toQString(solution.problem),
                                                                                    pin.design, document().units()))}};
    }
    if (!canExport())
        return {tr("Solving…")};
    if (listed.size() == 1)
        return {tr("Pin this design, then change it, to compare the two.")};

    const auto has = [&](ImpedanceKind kind) {
        return std::ranges::any_of(listed, [&](const Entry& entry) {
            return impedanceKind(entry.pin.design, document().options().mode) == kind;
        });
    };
    QString sentence = tr("At %1. %2.");
    if (has(ImpedanceKind::Differential))
        sentence = tr("At %1. %2. A pair's Z₀ is differential, and its R, L and C are of one strip.");
    else if (has(ImpedanceKind::Common))
        sentence = tr("At %1. %2. A pair's Z₀ is the common one, and its R, L and C are of one strip.");
    return {sentence.arg(localQuantity(listed.front().solution.atCursor.value().frequency, Quantity::Frequency),
                         toQString(describeMethod(document().options())))};
}

std::optional<std::size_t> ComparisonPanel::selectedPin() const
{
    const QModelIndexList rows = m_table->selectionModel()->selectedRows();
    if (rows.isEmpty() || rows.front().row() < 1 || rows.front().row() > std::ssize(document().pins()))
        return std::nullopt;
    return static_cast<std::size_t>(rows.front().row() - 1);
}

void ComparisonPanel::updateButtons()
{
    m_pin->setEnabled(canPin(document(), document().design()));
    for (QPushButton* button : std::as_const(m_pinActions))
        button->setEnabled(selectedPin().has_value());
}

void ComparisonPanel::rename(int row)
{
    std::vector<Pin> pins = document().pins();
    const QString name = m_table->item(row, 0)->text().simplified();
    if (row >= 1 && row <= std::ssize(pins) && !name.isEmpty()) {
        pins[static_cast<std::size_t>(row - 1)].name = name.toStdString();
        document().setPins(pins, tr("Rename pin"));
    }
    m_redraw.start();
}

void ComparisonPanel::removeSelected()
{
    if (const std::optional<std::size_t> index = selectedPin()) {
        std::vector<Pin> pins = document().pins();
        pins.erase(pins.begin() + static_cast<std::ptrdiff_t>(*index));
        document().setPins(pins, tr("Remove pin"));
    }
}

void ComparisonPanel::adoptSelected()
{
    if (const std::optional<std::size_t> index = selectedPin())
        document().setDesign(Design(document().pins()[*index].design), tr("Adopt pinned design"));
}

} // namespace lw
