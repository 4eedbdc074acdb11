#include "app/circuit/circuit_panel.h"

#include "app/circuit/circuit_fields.h"
#include "app/circuit/line_source.h"
#include "app/document/document.h"
#include "app/studies/export_button.h"
#include "app/studies/study_display.h"
#include "solve/method_choice.h"
#include "solve/parallel.h"
#include "widgets/common/format.h"
#include "widgets/common/quantity_edit.h"
#include "widgets/common/theme.h"
#include "widgets/common/words.h"
#include "widgets/plots/figure_view.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QScrollBar>
#include <QTableWidget>

#include <cmath>

namespace lw {
namespace {

/// Breaks a long heading at the space nearest its middle, since the numbers under it are short.
QString wrappedHeading(QString heading)
{
    constexpr qsizetype longestLine = 14;
    if (heading.size() <= longestLine)
        return heading;
    const qsizetype middle = heading.size() / 2;
    const qsizetype before = heading.lastIndexOf(u' ', middle);
    const qsizetype after = heading.indexOf(u' ', middle);
    const qsizetype nearest = after < 0 || (before >= 0 && middle - before <= after - middle) ? before : after;
    return nearest < 0 ? heading : heading.replace(nearest, 1, u'\n');
}

bool isAgainstFrequency(const Figure& figure)
{
    return figure.x.unit == frequencyAxis().unit;
}

/// Adds the design and the method, which an export states, and words the reasons as the window does.
PanelContent captioned(PanelContent content, const PanelInput& input)
{
    const auto design = std::make_shared<const Design>(input.design);
    for (QString& caution : content.cautions)
        caution = shownMessage(caution, input.design, input.units);
    for (Figure& figure : content.figures) {
        figure.subjects = {{input.name, design, input.units}};
        QStringList lines = figure.caption.split(u'\n', Qt::SkipEmptyParts) + content.cautions;
        for (const ShadedRange& shade : figure.shades)
            lines.removeAll(shade.reason);
        lines.removeDuplicates();
        lines << CircuitPanel::tr("Method: %1.")
                     .arg(toQString(content.method.empty() ? describeMethod(input.design, input.options)
                                                           : content.method));
        figure.caption = lines.join(u'\n');
    }
    return content;
}

} // namespace

void CircuitPanel::arrangeViews(const QString& tableName, std::initializer_list<Plot> plots)
{
    m_source = std::make_shared<LineSource>();
    auto* results = new QWidget(this);
    m_table = makeResultTable(results);
    m_table->setAlternatingRowColors(false);
    m_table->setSelectionMode(QAbstractItemView::NoSelection);
    m_table->horizontalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    m_table->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    m_table->horizontalHeader()->setDefaultAlignment(Qt::AlignRight | Qt::AlignBottom);
    exports().addTable(tr("Numbers"), tableName, [this] { return m_content.value().numbers(); });
    auto* row = new QHBoxLayout(results);
    row->setContentsMargins({});
    row->addWidget(m_table, 2);
    for (const Plot& plot : plots) {
        auto* view = m_views.emplace_back(new FigureView(results));
        view->setObjectName(plot.name);
        row->addWidget(view, 1);
        exports().addFigure(plot.title, plot.name, view);
        connect(view, &FigureView::cursorMoved, this, [this, view](double x) {
            if (!isAgainstFrequency(view->figure()))
                return;
            document().setCursorFrequency(roundedValue(x, Quantity::Frequency, {}));
            showCursors();
        });
    }
    connect(&document(), &Document::cursorFrequencyChanged, this, &CircuitPanel::showCursors);
    arrange(nullptr, results);
}

void CircuitPanel::addCursorSetting(const QString& label)
{
    m_atCursor = true;
    addSetting(label, makeCursorField(&document(), this));
}

PanelInput CircuitPanel::input() const
{
    return {.design = document().design(),
            .options = document().options(),
            .setup = circuitOf(document()),
            .units = document().units(),
            .name = document().name(),
            .cursor = m_atCursor ? document().cursorFrequency() : 0,
            .source = m_source};
}

TaskRunner::Work CircuitPanel::keeping(const PanelWork& work)
{
    return TaskRunner::delivering(
        [work, given = input()](const TaskControl& control) { return captioned(work(given, control.stop), given); },
        [this](PanelContent content) { m_content = std::move(content); });
}

StudyPanel::Job CircuitPanel::job()
{
    return {keeping(work()),
            [this, given = input(), chosen = choices()] { return input() == given && choices() == chosen; }};
}

TaskRunner::Work CircuitPanel::refinement()
{
    return m_content && m_content->refinement ? keeping(m_content->refinement) : nullptr;
}

StudyPanel::Summary CircuitPanel::summary() const
{
    return {m_content.value().note, m_content.value().cautions};
}

void CircuitPanel::showResult()
{
    for (std::size_t index = 0; index < m_views.size(); ++index) {
        m_views[index]->setFigure(m_content && index < m_content->figures.size() ? m_content->figures[index]
                                                                                 : Figure());
    }
    showCursors();
    showTable(m_content ? m_content->table : ShownTable());
}

void CircuitPanel::showTable(const ShownTable& table)
{
    m_table->setVisible(!table.rows.empty());
    m_table->setRowCount(static_cast<int>(table.rows.size()));
    m_table->setColumnCount(static_cast<int>(table.headings.size()));
    for (int column = 0; column < m_table->columnCount(); ++column)
        m_table->setHorizontalHeaderItem(column, new QTableWidgetItem(wrappedHeading(table.headings[column])));
    if (!table.headings.isEmpty())
        m_table->horizontalHeaderItem(0)->setTextAlignment(Qt::AlignLeft | Qt::AlignBottom);
    for (int row = 0; row < m_table->rowCount(); ++row) {
        for (int column = 0; column < m_table->columnCount(); ++column) {
            const ShownCell& cell = table.rows[static_cast<std::size_t>(row)].at(static_cast<std::size_t>(column));
            setCell(m_table, row, column, cell.text);
            const QColor hue = cell.tint > 0 ? QColor(0xd5, 0x5e, 0x00) : QColor(0x00, 0x72, 0xb2);
            const double strength = std::isfinite(cell.tint) ? 0.4 * std::min(std::abs(cell.tint), 1.0) : 0;
            m_table->item(row, column)->setBackground(mixed(palette().color(QPalette::Base), hue, strength));
        }
    }
    m_table->resizeColumnsToContents();
    for (int column = 0; column < m_table->columnCount(); ++column)
        m_table->setColumnWidth(column, m_table->columnWidth(column) + fontMetrics().averageCharWidth());
    m_table->setMaximumWidth(m_table->horizontalHeader()->length() + 2 * m_table->frameWidth() +
                             m_table->verticalScrollBar()->sizeHint().width());
}

void CircuitPanel::showCursors()
{
    for (FigureView* view : m_views) {
        const Figure& figure = view->figure();
        if (isAgainstFrequency(figure)) {
            view->setCursorPosition(document().cursorFrequency());
        } else if (figure.curves.empty() || figure.curves.front().points.empty()) {
            view->setCursorPosition(std::nullopt);
        } else if (const double end = figure.curves.front().points.back().x();
                   view->cursorPosition().value_or(2 * end) > end) {
            view->setCursorPosition(end / 2);
        }
    }
}

} // namespace lw
