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

#include <QBoxLayout>
#include <QComboBox>
#include <QHeaderView>
#include <QLabel>
#include <QPainter>
#include <QShortcut>
#include <QSplitter>
#include <QTableWidget>

#include <algorithm>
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

ComparisonPanel::ComparisonPanel(Document* document, QWidget* parent)
    : QWidget(parent), m_document(document), m_table(makeResultTable(this)), m_view(new FigureView(this)),
      m_quantity(new QComboBox(this)), m_note(new QLabel(this)), m_exports(new ExportButton(this))
{
    m_table->setIconSize(swatchSize);
    m_table->setEditTriggers(QAbstractItemView::DoubleClicked | QAbstractItemView::EditKeyPressed);
    m_table->horizontalHeader()->setDefaultAlignment(Qt::AlignRight | Qt::AlignVCenter);
    offerQuantities(m_quantity);
    m_quantity->setCurrentIndex(m_quantity->findData("alpha"));
    m_quantity->setAccessibleName(tr("Plotted quantity"));
    m_note->setTextFormat(Qt::PlainText);
    m_note->setWordWrap(true);
    m_exports->addTable(tr("Table"), "comparison", [this] { return exportedTable(); });
    m_exports->addFigure(tr("Plot"), "comparison-plot", m_view);

    auto* splitter = new QSplitter(this);
    splitter->addWidget(m_table);
    splitter->addWidget(m_view);
    splitter->setChildrenCollapsible(false);
    splitter->setSizes({5500, 4500});
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(8, 8, 8, 6);
    layout->addWidget(splitter, 1);
    layout->addLayout(makeButtons());

    // Answers come on every frame of a drag, which is more often than a table can be read.
    m_refresh.setSingleShot(true);
    m_refresh.setInterval(60);
    connect(&m_refresh, &QTimer::timeout, this, &ComparisonPanel::refresh);
    for (const auto signal :
         {&Document::answerChanged, &Document::designChanged, &Document::optionsChanged, &Document::unitsChanged}) {
        connect(document, signal, this, [this] {
            if (isVisible() && !m_refresh.isActive())
                m_refresh.start();
        });
    }
    connect(document, &Document::pinsChanged, this, &ComparisonPanel::refresh);
    shareCursor(document, m_view);
    connect(m_quantity, &QComboBox::activated, this, &ComparisonPanel::refresh);
    connect(m_table, &QTableWidget::itemSelectionChanged, this, &ComparisonPanel::updateButtons);
    connect(m_table, &QTableWidget::cellChanged, this, &ComparisonPanel::rename);
    connect(new QShortcut(QKeySequence::Delete, m_table, nullptr, nullptr, Qt::WidgetShortcut), &QShortcut::activated,
            this, &ComparisonPanel::removeSelected);
}

QLayout* ComparisonPanel::makeButtons()
{
    auto* row = new QHBoxLayout;
    const auto add = [&](const QString& name, const QString& text, const auto& action) {
        auto* button = new QPushButton(text, this);
        button->setObjectName(name);
        connect(button, &QPushButton::clicked, this, action);
        row->addWidget(button);
        return button;
    };
    m_pin = add("pin", tr("Pin this design"), [this] {
        pinDesign(*m_document);
        m_table->selectRow(m_table->rowCount() - 1);
    });
    m_pinActions = {add("adopt", tr("Adopt"), [this] { adoptSelected(); }),
                    add("rename", tr("Rename"), [this] { m_table->editItem(m_table->item(m_table->currentRow(), 0)); }),
                    add("remove", tr("Remove"), [this] { removeSelected(); })};
    row->addSpacing(4);
    row->addWidget(m_note, 1);
    row->addWidget(m_quantity);
    row->addWidget(m_exports);
    return row;
}

void ComparisonPanel::showEvent(QShowEvent* event)
{
    QWidget::showEvent(event);
    refresh();
}

std::vector<ComparisonPanel::Entry> ComparisonPanel::entries() const
{
    const AnswerPtr& answer = m_document->answer();
    std::vector<Entry> listed = {{.pin = {tr("This design").toStdString(), m_document->design()}}};
    if (const ResultPtr result = m_document->result())
        listed.front().solution = {.result = result, .atCursor = answer->atCursor};
    else if (answer && answer->design == m_document->design())
        listed.front().solution.problem = answer->problem;

    for (const Pin& pin : m_document->pins()) {
        listed.push_back({.pin = pin});
        if (!answer || answer->options != m_document->options())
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
    const DisplayUnits& units = m_document->units();
    const QString run = units.runSymbol();
    const QSignalBlocker blocker(m_table);
    const QStringList headings = {tr("Design"),   "Z₀\nΩ",       "α\n" + units.lossSymbol(), "εeff\n", "R\nΩ/" + run,
                                  "L\nnH/" + run, "C\npF/" + run};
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

        const LinePoint point = solution.atCursor.value_or(LinePoint());
        const double perRun = units.runInMetres();
        int column = 1;
        for (const double value :
             {point.impedance.real() * impedanceFactor(impedanceKind(pin.design, m_document->options().mode)),
              point.attenuation() * units.lossPerNeper(), point.effectivePermittivity, point.resistance * perRun,
              point.inductance * perRun * 1e9, point.capacitance * perRun * 1e12})
            setCell(m_table, row, column++, localNumber(solution.atCursor ? value : NAN, 4, Zeros::Keep));
        ++row;
    }
}

void ComparisonPanel::refresh()
{
    const std::vector<Entry> listed = entries();
    fillTable(listed);

    LineData plotted = {.name = m_document->name()};
    for (const Entry& entry : listed)
        plotted.results.push_back({toQString(entry.pin.name), entry.solution.result});
    QStringList names;
    std::ranges::transform(plotted.results, std::back_inserter(names), &NamedResult::name);
    m_view->setLegendOmissions(names);
    m_view->setFigure(lineFigure(plotted, {.quantity = quantityNamed(m_quantity->currentData().toString())->quantity,
                                           .units = m_document->units()}));
    m_view->setCursorPosition(m_document->cursorFrequency());

    const auto failed =
        std::ranges::find_if(listed, [](const Entry& entry) { return !entry.solution.problem.empty(); });
    const auto solved =
        std::ranges::find_if(listed, [](const Entry& entry) { return entry.solution.atCursor.has_value(); });
    const bool hasPair = std::ranges::any_of(listed, [](const Entry& entry) { return entry.pin.design.isPair(); });
    m_complete = std::ranges::all_of(
        listed, [](const Entry& entry) { return entry.solution.atCursor || !entry.solution.problem.empty(); });
    if (failed != listed.end()) {
        m_note->setText(
            tr("%1: %2").arg(toQString(failed->pin.name), shownMessage(toQString(failed->solution.problem),
                                                                       failed->pin.design, m_document->units())));
    } else if (!m_complete) {
        m_note->setText(tr("Solving…"));
    } else if (listed.size() == 1) {
        m_note->setText(tr("Pin this design, then change it, to compare the two."));
    } else {
        const bool odd = m_document->options().mode == PairMode::Odd;
        const QString sentence =
            !hasPair ? tr("At %1. %2.")
            : odd    ? tr("At %1. %2. A pair's Z₀ is differential, and its R, L and C are of one strip.")
                     : tr("At %1. %2. A pair's Z₀ is the common one, and its R, L and C are of one strip.");
        m_note->setText(sentence.arg(localQuantity(solved->solution.atCursor.value().frequency, Quantity::Frequency),
                                     toQString(describeMethod(m_document->options()))));
    }
    updateButtons();
}

std::optional<std::size_t> ComparisonPanel::selectedPin() const
{
    const QModelIndexList rows = m_table->selectionModel()->selectedRows();
    if (rows.isEmpty() || rows.front().row() < 1 || rows.front().row() > std::ssize(m_document->pins()))
        return std::nullopt;
    return static_cast<std::size_t>(rows.front().row() - 1);
}

void ComparisonPanel::updateButtons()
{
    m_pin->setEnabled(canPin(*m_document, m_document->design()));
    for (QPushButton* button : std::as_const(m_pinActions))
        button->setEnabled(selectedPin().has_value());
    m_exports->setEnabled(m_complete);
}

void ComparisonPanel::rename(int row)
{
    std::vector<Pin> pins = m_document->pins();
    const QString name = m_table->item(row, 0)->text().simplified();
    if (row >= 1 && row <= std::ssize(pins) && !name.isEmpty()) {
        pins[static_cast<std::size_t>(row - 1)].name = name.toStdString();
        m_document->setPins(pins, tr("Rename pin"));
    }
    m_refresh.start();
}

void ComparisonPanel::removeSelected()
{
    if (const std::optional<std::size_t> index = selectedPin()) {
        std::vector<Pin> pins = m_document->pins();
        pins.erase(pins.begin() + static_cast<std::ptrdiff_t>(*index));
        m_document->setPins(pins, tr("Remove pin"));
    }
}

void ComparisonPanel::adoptSelected()
{
    if (const std::optional<std::size_t> index = selectedPin())
        m_document->setDesign(Design(m_document->pins()[*index].design), tr("Adopt pinned design"));
}

} // namespace lw
