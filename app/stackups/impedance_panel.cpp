#include "app/stackups/impedance_panel.h"

#include "app/document/document.h"
#include "app/stackups/stack_document.h"
#include "app/stackups/stack_pages.h"
#include "app/studies/export_button.h"
#include "app/studies/study_display.h"
#include "formats/files.h"
#include "stackups/kicad_rules.h"
#include "stackups/stack.h"
#include "widgets/common/dialogs.h"
#include "widgets/common/format.h"
#include "widgets/common/theme.h"
#include "widgets/common/words.h"
#include "widgets/plots/file_prompts.h"
#include "widgets/report/impedance_sheet.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QHeaderView>
#include <QLabel>
#include <QMenu>
#include <QScrollArea>
#include <QTabWidget>
#include <QTableWidget>

#include <algorithm>

namespace lw {
namespace {

/// The layer and the target. A row with no line gives its reason across the columns after them.
constexpr int namingColumns = 2;

/// Single lines have no gap, and coplanar ones may have no planes.
ReportTable withoutEmptyColumns(ReportTable table)
{
    for (qsizetype column = table.columns.size() - 1; column > namingColumns; --column) {
        if (std::ranges::any_of(table.rows, [&](const QStringList& row) { return !row.value(column).isEmpty(); }))
            continue;
        table.columns.removeAt(column);
        table.units.removeAt(column);
        for (QStringList& row : table.rows) {
            if (column < row.size())
                row.removeAt(column);
        }
    }
    return table;
}

} // namespace

const Study ImpedancePanel::study = {
    .id = "impedance_table",
    .title = [] { return QCoreApplication::translate("lw::PanelTabs", "Impedance Table"); },
    .make = makePanel<ImpedancePanel>,
    .appliesTo = hasStack,
    .claimOf =
        [](const DocumentContent& content) {
            return content.studies.table || content.design.nets().empty() ? Claim::Subject : Claim::None;
        }};

ImpedancePanel::ImpedancePanel(Document* document, QWidget* parent)
    : StudyPanel(document, parent), m_warning(new QLabel(this)), m_rows(makeResultTable(this))
{
    m_warning->setObjectName("stack-warning");
    m_warning->setTextFormat(Qt::PlainText);
    m_warning->setWordWrap(true);
    m_rows->setObjectName("impedance-rows");
    m_rows->setAccessibleName(tr("Impedance table"));
    m_rows->horizontalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    m_rows->horizontalHeader()->setStretchLastSection(true);
    m_rows->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    addExports();
    addRow(m_warning, Qt::TopEdge);
    arrange(makePages(), m_rows);
    remember(m_pages, "currentIndex");
    connect(m_rows, &QTableWidget::cellClicked, this, &ImpedancePanel::openRow);
    connect(m_rows, &QTableWidget::cellActivated, this, &ImpedancePanel::openRow);
}

QWidget* ImpedancePanel::makePages()
{
    m_pages = new QTabWidget(this);
    m_pages->setObjectName("table-pages");
    m_pages->setFixedWidth(27 * fontMetrics().height());
    m_assumed = new AssumedPage(document());
    const auto add = [this](StackPage* page, const QString& title) {
        auto* area = new QScrollArea;
        area->setWidget(page);
        area->setWidgetResizable(true);
        area->setFrameShape(QFrame::NoFrame);
        area->setFocusPolicy(Qt::NoFocus);
        m_pages->addTab(area, title);
        page->setListener({.refused = [this](const QString& reason) { complain(reason); },
                           .noted =
                               [this](const QString& note) {
                                   m_note = note;
                                   m_notedDesign = document().design();
                               }});
        m_stackPages.push_back(page);
    };
    add(new LayersPage(document()), tr("Layers"));
    add(m_assumed, {});
    add(new TargetsPage(document()), tr("Targets"));
    add(new FabPage(document()), tr("Fab"));
    return m_pages;
}

void ImpedancePanel::addExports()
{
    const auto page = [this] { return impedanceSheet(m_table.value(), document().name(), document().units()); };
    exports().menu()->addAction(tr("Page for the Fab…"), this, [this, page] {
        const Artwork artwork = page();
        const QString path =
            askSavePath(this, tr("Export the Page"), document().name() + "-impedances",
                        {tr("PDF document (*.pdf)"), tr("SVG picture (*.svg)"), tr("PNG picture (*.png)")});
        if (!path.isEmpty())
            reportingErrors(this, [&] { exportArtwork(artwork, path); });
    });
    QMenu* rules = exports().menu()->addMenu(tr("KiCad Rules"));
    rules->addAction(tr("Save as…"), this, &ImpedancePanel::exportRules);
    rules->addAction(tr("Copy"), this, &ImpedancePanel::copyRules)->setObjectName("copy-rules");
    exports().addTable(tr("Table"), "impedances", [this] { return impedanceColumns(m_table.value()); });
}

void ImpedancePanel::exportRules()
{
    const ImpedanceTable table = m_table.value();
    // Not under the board's own name, which is that of its project's rules.
    const QString path = askSavePath(this, tr("Export KiCad Rules"), document().name() + "-impedances",
                                     {tr("KiCad custom rules (*.kicad_dru)")});
    if (path.isEmpty())
        return;
    reportingErrors(this, [&] {
        refuseProjectFile(path.toStdString());
        writeFile(path.toStdString(), formatKicadRules(table));
        explainRules(table);
    });
}

void ImpedancePanel::copyRules()
{
    reportingErrors(this, [this] {
        QGuiApplication::clipboard()->setText(toQString(formatKicadRules(m_table.value())));
        explainRules(m_table.value());
    });
}

void ImpedancePanel::explainRules(const ImpedanceTable& table)
{
    say(tr("Paste the rules into KiCad's Custom Rules. They apply to the net classes %1.")
            .arg(toQString(listOfNames(kicadNetClasses(table.setup.targets)))));
}

std::optional<ImpedancePanel::Request> ImpedancePanel::request() const
{
    if (!hasStack(document().design()))
        return std::nullopt;
    return Request(bareStack(document().design()), tableSetupOf(document()));
}

void ImpedancePanel::showSetup()
{
    const bool hasLayers = hasStack(document().design());
    m_pages->setEnabled(hasLayers);
    if (hasLayers) {
        for (StackPage* page : m_stackPages)
            page->refresh();
        m_pages->setTabText(1, tr("Assumed (%1)").arg(m_assumed->assumptions().size()));
    }
    showWarnings();
    selectOpenRow();
}

StudyPanel::Job ImpedancePanel::job()
{
    const std::optional<Request> asked = request();
    Job job = {.isCurrent = [this, asked] { return request() == asked; }};
    if (asked) {
        job.work = TaskRunner::delivering(
            [given = *asked](const TaskControl& control) { return impedanceTable(given.first, given.second, control); },
            [this](ImpedanceTable table) { m_table = std::move(table); });
    }
    return job;
}

StudyPanel::Summary ImpedancePanel::summary() const
{
    const ImpedanceTable& table = m_table.value();
    QStringList cautions;
    for (const ImpedanceRow& row : table.rows) {
        for (const std::string& caution : row.line ? row.line->cautions : std::vector<std::string>())
            cautions << QStringLiteral("%1, %2: %3")
                            .arg(toQString(row.layer), toQString(targetLabel(row.target)), toQString(caution));
    }
    return {tr("Check the planes. Delay and loss are at %1. Click a row to open its line.")
                .arg(localQuantity(table.setup.frequency, Quantity::Frequency)),
            cautions + toQStrings(table.setup.origin.remarks)};
}

void ImpedancePanel::showResult()
{
    showWarnings();
    if (!m_table)
        return m_rows->setRowCount(0);
    const ReportTable text = withoutEmptyColumns(impedanceRows(*m_table, document().units()));
    const int columns = static_cast<int>(text.columns.size());
    const auto alignment = [](int column) { return column < namingColumns ? Qt::AlignLeft : Qt::AlignRight; };
    m_rows->clearSpans();
    m_rows->setRowCount(0);
    m_rows->setColumnCount(columns);
    m_rows->setRowCount(static_cast<int>(text.rows.size()));
    for (int column = 0; column < columns; ++column) {
        auto* heading = new QTableWidgetItem(text.columns[column] + u'\n' + text.units[column]);
        heading->setTextAlignment(alignment(column) | Qt::AlignTop);
        m_rows->setHorizontalHeaderItem(column, heading);
    }
    for (int i = 0; i < text.rows.size(); ++i) {
        for (int column = 0; column < columns; ++column) {
            setCell(m_rows, i, column, text.rows[i].value(column));
            m_rows->item(i, column)->setTextAlignment(alignment(column) | Qt::AlignVCenter);
        }
    }
    m_rows->resizeColumnsToContents(); // Before the reasons, which take whatever room there is.
    const int spare = m_rows->viewport()->width() - m_rows->horizontalHeader()->sectionPosition(columns - 1) -
                      static_cast<QAbstractItemView*>(m_rows)->sizeHintForColumn(columns - 1);
    const int padding = std::clamp(spare / (columns + 1), 0, fontMetrics().height());
    for (int column = 0; column + 1 < columns; ++column)
        m_rows->setColumnWidth(column, m_rows->columnWidth(column) + padding);

    for (int i = 0; const ImpedanceRow& row : m_table->rows) {
        QStringList tip;
        for (const std::string& reason : row.line ? row.line->cautions : std::vector{row.problem})
            tip << shownMessage(toQString(reason), m_table->stack, document().units());
        if (!row.line) {
            if (columns > namingColumns + 1)
                m_rows->setSpan(i, namingColumns, 1, columns - namingColumns);
            m_rows->item(i, namingColumns)->setText(tip.last());
            m_rows->item(i, namingColumns)->setTextAlignment(Qt::AlignLeft | Qt::AlignVCenter);
        }
        for (int column = 0; column < columns; ++column) {
            m_rows->item(i, column)->setToolTip(plainToolTip(tip.join(u'\n')));
            if (column >= namingColumns && (!row.line || !row.line->cautions.empty()))
                m_rows->item(i, column)->setForeground(warningColour(palette()));
        }
        ++i;
    }
    selectOpenRow();
}

void ImpedancePanel::showWarnings()
{
    QStringList lines;
    if (hasStack(document().design())) {
        for (const std::string& warning : stackWarnings(document().design(), tableSetupOf(document()).origin))
            lines << toQString(warning);
        if (!document().design().shapes.empty())
            lines << tr("The table uses only the flat layers, and leaves out shapes such as a groove or a trench.");
    } else {
        lines << tr("The table needs a stack with a metal layer. Open a board, or choose File > Stack-ups.");
    }
    if (!m_note.isEmpty() && document().design() == m_notedDesign)
        lines << m_note;
    QPalette colours = palette();
    colours.setColor(QPalette::WindowText, warningColour(colours));
    m_warning->setPalette(colours);
    m_warning->setText(lines.join(u' '));
    m_warning->setVisible(!lines.isEmpty());
}

void ImpedancePanel::selectOpenRow()
{
    m_rows->clearSelection();
    for (std::size_t i = 0; m_table && i < m_table->rows.size(); ++i) {
        if (m_table->rows[i].line && designOfRow(*m_table, m_table->rows[i]) == document().design()) {
            m_rows->selectRow(static_cast<int>(i));
            return;
        }
    }
}

void ImpedancePanel::openRow(int row)
{
    if (!m_table || !isCurrent() || row < 0 || row >= std::ssize(m_table->rows))
        return;
    const ImpedanceRow chosen = m_table->rows[static_cast<std::size_t>(row)];
    if (!chosen.line)
        return complain(toQString(chosen.problem));
    const Design design = designOfRow(*m_table, chosen);
    // The planes may so far be only a guess from the traces, which are about to change.
    editTableSetup(document(), [](ImpedanceTableSetup&) {});
    reportingErrors(this, [&] {
        document().setDesign(design,
                             tr("Open %1 on %2").arg(toQString(targetLabel(chosen.target)), toQString(chosen.layer)));
        document().setTarget({.ohms = chosen.target.ohms});
    });
}

} // namespace lw
