#include "app/stackups/impedance_panel.h"

#include "app/document/document.h"
#include "app/stackups/stack_document.h"
#include "app/stackups/stack_pages.h"
#include "app/studies/export_button.h"
#include "app/studies/study_display.h"
#include "app/studies/task_bar.h"
#include "app/studies/task_runner.h"
#include "formats/files.h"
#include "stackups/kicad_rules.h"
#include "stackups/stack.h"
#include "widgets/common/dialogs.h"
#include "widgets/common/format.h"
#include "widgets/common/theme.h"
#include "widgets/common/words.h"
#include "widgets/plots/file_prompts.h"
#include "widgets/report/impedance_sheet.h"

#include <QBoxLayout>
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

ImpedancePanel::ImpedancePanel(Document* document, QWidget* parent)
    : QWidget(parent), m_document(*document), m_runner(new TaskRunner(this)),
      m_bar(new TaskBar(m_runner, tr("Update"), this)), m_exports(new ExportButton(this)), m_warning(new QLabel(this)),
      m_rows(makeResultTable(this))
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

    auto* body = new QHBoxLayout;
    body->addWidget(makePages());
    body->addWidget(m_rows, 1);
    auto* foot = new QHBoxLayout;
    foot->addWidget(m_bar, 1);
    foot->addWidget(m_exports);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(8, 6, 8, 6);
    layout->addWidget(m_warning);
    layout->addLayout(body, 1);
    layout->addLayout(foot);

    // A drag changes the stack on every frame, and the table need only follow once it pauses.
    m_settle.setSingleShot(true);
    m_settle.setInterval(200);
    connect(&m_settle, &QTimer::timeout, this, &ImpedancePanel::start);
    connect(m_bar, &TaskBar::startRequested, this, &ImpedancePanel::start);
    connect(m_runner, &TaskRunner::failed, m_rows, [this] { m_rows->setRowCount(0); });
    connect(document, &Document::designChanged, this, &ImpedancePanel::refresh);
    connect(document, &Document::studiesChanged, this, &ImpedancePanel::refresh);
    connect(document, &Document::replaced, this, [this] {
        m_rows->setRowCount(0);
        m_request.reset();
        refresh();
    });
    connect(document, &Document::unitsChanged, this, [this] {
        refresh();
        showRows();
    });
    connect(m_rows, &QTableWidget::cellClicked, this, &ImpedancePanel::openRow);
    connect(m_rows, &QTableWidget::cellActivated, this, &ImpedancePanel::openRow);
}

QWidget* ImpedancePanel::makePages()
{
    m_pages = new QTabWidget(this);
    m_pages->setObjectName("table-pages");
    m_pages->setFixedWidth(27 * fontMetrics().height());
    m_assumed = new AssumedPage(m_document);
    const auto add = [this](StackPage* page, const QString& title) {
        auto* area = new QScrollArea;
        area->setWidget(page);
        area->setWidgetResizable(true);
        area->setFrameShape(QFrame::NoFrame);
        area->setFocusPolicy(Qt::NoFocus);
        m_pages->addTab(area, title);
        connect(page, &StackPage::rejected, this,
                [this](const QString& reason) { m_bar->showMessage(reason, TaskBar::Tone::Error); });
    };
    add(new LayersPage(m_document), tr("Layers"));
    add(m_assumed, {});
    add(new TargetsPage(m_document), tr("Targets"));
    add(new FabPage(m_document), tr("Fab"));
    return m_pages;
}

void ImpedancePanel::addExports()
{
    const auto page = [this] { return impedanceSheet(m_table.value(), m_document.name(), m_document.units()); };
    m_exports->menu()->addAction(tr("Page for the Fab…"), this, [this, page] {
        const Artwork artwork = page();
        const QString path =
            askSavePath(this, tr("Export the Page"), m_document.name() + "-impedances",
                        {tr("PDF document (*.pdf)"), tr("SVG picture (*.svg)"), tr("PNG picture (*.png)")});
        if (!path.isEmpty())
            reportingErrors(this, [&] { exportArtwork(artwork, path); });
    });
    QMenu* rules = m_exports->menu()->addMenu(tr("KiCad Rules"));
    rules->addAction(tr("Save as…"), this, &ImpedancePanel::exportRules);
    rules->addAction(tr("Copy"), this, &ImpedancePanel::copyRules)->setObjectName("copy-rules");
    m_exports->addTable(tr("Table"), "impedances", [this] { return impedanceColumns(m_table.value()); });
    m_exports->setEnabled(false);
}

void ImpedancePanel::exportRules()
{
    const ImpedanceTable table = m_table.value();
    // Not under the board's own name, which is that of its project's rules.
    const QString path = askSavePath(this, tr("Export KiCad Rules"), m_document.name() + "-impedances",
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
    m_bar->showMessage(tr("Paste the rules into KiCad's Custom Rules. They apply to the net classes %1.")
                           .arg(toQString(listOfNames(kicadNetClasses(table.setup.targets)))));
}

void ImpedancePanel::showEvent(QShowEvent* event)
{
    QWidget::showEvent(event);
    refresh();
}

void ImpedancePanel::changeEvent(QEvent* event)
{
    QWidget::changeEvent(event);
    if (event->type() == QEvent::PaletteChange && m_request) {
        showWarnings();
        showRows();
    }
}

void ImpedancePanel::refresh()
{
    if (!isVisible())
        return;
    std::optional<Request> request;
    if (hasStack(m_document.design())) {
        request = {bareStack(m_document.design()), tableSetupOf(m_document)};
        for (StackPage* page : m_pages->findChildren<StackPage*>())
            page->refresh();
        m_pages->setTabText(1, tr("Assumed (%1)").arg(m_assumed->assumptions().size()));
    }
    m_pages->setEnabled(request.has_value());
    if (request != m_request) {
        m_request = request;
        m_table.reset();
        m_runner->cancel();
        m_rows->setEnabled(false); // Greyed, until the new rows come.
        m_exports->setEnabled(false);
        m_bar->showMessage({});
        m_settle.start();
    }
    showWarnings();
    selectOpenRow();
}

void ImpedancePanel::start()
{
    m_settle.stop();
    if (!m_request)
        return;
    m_runner->start([request = *m_request](
                        const TaskControl& control) { return impedanceTable(request.first, request.second, control); },
                    [this](ImpedanceTable table) { present(std::move(table)); });
}

void ImpedancePanel::present(ImpedanceTable table)
{
    const std::vector<ImpedanceRow>& rows = m_table.emplace(std::move(table)).rows;
    m_rows->setEnabled(true);
    m_exports->setEnabled(true);
    showRows();

    QStringList cautions;
    for (const ImpedanceRow& row : rows) {
        for (const std::string& caution : row.line ? row.line->cautions : std::vector<std::string>())
            cautions << QStringLiteral("%1, %2: %3")
                            .arg(toQString(row.layer), toQString(targetLabel(row.target)), toQString(caution));
    }
    for (const std::string& remark : m_table->setup.origin.remarks)
        cautions << toQString(remark);
    if (cautions.isEmpty())
        m_bar->showMessage(tr("Check the planes. Delay and loss are at %1. Click a row to open its line.")
                               .arg(localQuantity(m_table->setup.frequency, Quantity::Frequency)));
    else
        m_bar->showMessage(cautions.join(u'\n'), TaskBar::Tone::Warning);
}

void ImpedancePanel::showRows()
{
    if (!m_table)
        return;
    const ReportTable text = impedanceRows(*m_table, m_document.units());
    const int columns = static_cast<int>(text.columns.size());
    const auto alignment = [](int column) { return column < 2 ? Qt::AlignLeft : Qt::AlignRight; };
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
            tip << shownMessage(toQString(reason), m_table->stack, m_document.units());
        if (!row.line) {
            m_rows->setSpan(i, 2, 1, columns - 2);
            m_rows->item(i, 2)->setText(tip.last());
            m_rows->item(i, 2)->setTextAlignment(Qt::AlignLeft | Qt::AlignVCenter);
        }
        for (int column = 0; column < columns; ++column) {
            m_rows->item(i, column)->setToolTip(plainToolTip(tip.join(u'\n')));
            if (column >= 2 && (!row.line || !row.line->cautions.empty()))
                m_rows->item(i, column)->setForeground(warningColour(palette()));
        }
        ++i;
    }
    selectOpenRow();
}

void ImpedancePanel::showWarnings()
{
    QStringList lines;
    if (m_request) {
        for (const std::string& warning : stackWarnings(m_request->first, m_request->second.origin))
            lines << toQString(warning);
        if (!m_document.design().shapes.empty())
            lines << tr("The table uses only the stack, and not the shapes.");
    } else {
        lines << tr("The table needs a stack with a metal layer. Open a board, or choose File > Stack-ups.");
    }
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
        if (m_table->rows[i].line && designOfRow(*m_table, m_table->rows[i]) == m_document.design()) {
            m_rows->selectRow(static_cast<int>(i));
            return;
        }
    }
}

void ImpedancePanel::openRow(int row)
{
    if (!m_table || row < 0 || row >= std::ssize(m_table->rows))
        return;
    const ImpedanceRow chosen = m_table->rows[static_cast<std::size_t>(row)];
    if (!chosen.line)
        return m_bar->showMessage(shownMessage(toQString(chosen.problem), m_table->stack, m_document.units()),
                                  TaskBar::Tone::Warning);
    const Design design = designOfRow(*m_table, chosen);
    // The planes may so far be only a guess from the traces, which are about to change.
    editTableSetup(m_document, [](ImpedanceTableSetup&) {});
    reportingErrors(this, [&] {
        m_document.setDesign(design,
                             tr("Open %1 on %2").arg(toQString(targetLabel(chosen.target)), toQString(chosen.layer)));
        m_document.setTarget({.ohms = chosen.target.ohms});
    });
}

} // namespace lw
