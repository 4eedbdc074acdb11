#include "app/circuit/live_panel.h"

#include "app/circuit/circuit_fields.h"
#include "app/document/document.h"
#include "app/studies/export_button.h"
#include "app/studies/study_display.h"
#include "solve/method_choice.h"
#include "widgets/common/format.h"
#include "widgets/common/theme.h"
#include "widgets/common/words.h"
#include "widgets/plots/figure_view.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QEvent>
#include <QHeaderView>
#include <QLabel>
#include <QScrollBar>
#include <QTableWidget>

#include <cmath>

namespace lw {
namespace {

QLabel* makeNoteLabel(QWidget* parent)
{
    auto* label = new QLabel(parent);
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    return label;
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
        lines << LivePanel::tr("Method: %1.")
                     .arg(toQString(content.method.empty() ? describeMethod(input.design, input.options)
                                                           : content.method));
        figure.caption = lines.join(u'\n');
    }
    return content;
}

} // namespace

LivePanel::LivePanel(Document* document, const QString& tableName, std::initializer_list<Plot> plots, QWidget* parent)
    : QWidget(parent), m_document(document), m_settings(new QHBoxLayout), m_table(makeResultTable(this)),
      m_note(makeNoteLabel(this)), m_cautions(makeNoteLabel(this)), m_exports(new ExportButton(this))
{
    m_table->setAlternatingRowColors(false);
    m_table->setSelectionMode(QAbstractItemView::NoSelection);
    m_table->horizontalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    m_table->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    m_exports->addTable(tr("Numbers"), tableName, [this] { return m_content.numbers(); });
    auto* results = new QHBoxLayout;
    results->addWidget(m_table, 2);
    for (const Plot& plot : plots) {
        auto* view = m_views.emplace_back(new FigureView(this));
        view->setObjectName(plot.name);
        view->setPlaceholder(tr("Solving…"));
        results->addWidget(view, 1);
        m_exports->addFigure(plot.title, plot.name, view);
        connect(view, &FigureView::cursorMoved, this, [this, view](double x) {
            if (!isAgainstFrequency(view->figure()))
                return;
            m_document->setCursorFrequency(roundedValue(x, Quantity::Frequency, {}));
            showCursors();
        });
    }

    auto* words = new QVBoxLayout;
    words->setSpacing(0);
    words->addWidget(m_note);
    words->addWidget(m_cautions);
    auto* bottom = new QHBoxLayout;
    bottom->addLayout(words, 1);
    bottom->addWidget(m_exports, 0, Qt::AlignBottom);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(8, 8, 8, 6);
    column->addLayout(m_settings);
    column->addLayout(results, 1);
    column->addLayout(bottom);

    m_patience.setSingleShot(true);
    m_patience.setInterval(200);
    connect(&m_patience, &QTimer::timeout, this, &LivePanel::fallBehind);
    connect(&m_runner, &TaskRunner::failed, this, &LivePanel::fail);
    for (const auto signal :
         {&Document::designChanged, &Document::optionsChanged, &Document::unitsChanged, &Document::studiesChanged})
        connect(document, signal, this, &LivePanel::refresh);
    connect(document, &Document::cursorFrequencyChanged, this, &LivePanel::showCursors);
    showContent();
    setCurrent(false);
}

QString LivePanel::message() const
{
    return (QStringList(m_content.note) + m_content.cautions).join(u'\n').trimmed();
}

QLabel* LivePanel::addSetting(const QString& label, QWidget* field)
{
    auto* text = new QLabel(label, this);
    text->setBuddy(field);
    text->setContentsMargins(m_settings->count() > 0 ? 8 : 0, 0, 0, 0);
    field->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    m_settings->addWidget(text);
    m_settings->addWidget(field);
    return text;
}

void LivePanel::addGap()
{
    m_settings->addStretch();
}

QComboBox* LivePanel::addChoice(const char* name, const QString& description, const QStringList& choices)
{
    auto* list = new QComboBox(this);
    list->setObjectName(name);
    list->setAccessibleName(description);
    list->setToolTip(description);
    list->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    list->addItems(choices);
    m_settings->addWidget(list);
    connect(list, &QComboBox::currentIndexChanged, this, &LivePanel::refresh);
    return list;
}

void LivePanel::addFooter(QWidget* footer)
{
    layout()->addWidget(footer);
}

// Running work may finish first, so that quick work follows a drag. Slow work is dropped when m_patience fires.
void LivePanel::refresh()
{
    m_wanted = true;
    setCurrent(false);
    if (!isVisible()) {
        fallBehind();
        return;
    }
    if (!m_patience.isActive())
        m_patience.start();
    // Later, so that the changes which come together cost one run.
    QTimer::singleShot(0, this, [this] {
        if (m_wanted && (m_refining || !m_runner.isRunning()))
            start();
    });
}

void LivePanel::start()
{
    if (!isVisible())
        return;
    m_wanted = false;
    run(work(), false);
}

void LivePanel::run(const PanelWork& work, bool refining)
{
    m_refining = refining;
    const PanelInput input = {.design = m_document->design(),
                              .options = m_document->options(),
                              .setup = circuitOf(*m_document),
                              .units = m_document->units(),
                              .name = m_document->name(),
                              .cursor = m_document->cursorFrequency(),
                              .source = m_source};
    m_runner.start([work, input](const TaskControl& control) { return captioned(work(input, control.stop), input); },
                   [this](PanelContent content) { deliver(std::move(content)); });
}

void LivePanel::deliver(PanelContent content)
{
    m_content = std::move(content);
    showContent();
    if (m_wanted) {
        m_patience.start();
        start();
        return;
    }
    m_patience.stop();
    setCurrent(true);
    if (m_content.refinement)
        run(m_content.refinement, true);
}

void LivePanel::fail(const QString& reason)
{
    const QString shown = shownMessage(reason, m_document->design(), m_document->units());
    PanelContent content = m_refining ? m_content : PanelContent();
    content.refinement = {};
    content.cautions << shown;
    deliver(std::move(content));
}

void LivePanel::fallBehind()
{
    for (FigureView* view : m_views) {
        view->setPlaceholder(tr("Solving…"));
        view->fade();
    }
    for (QWidget* stale : std::initializer_list<QWidget*>{m_table, m_note, m_cautions})
        stale->setEnabled(false);
    if (m_wanted)
        start();
}

void LivePanel::setCurrent(bool current)
{
    m_current = current;
    m_exports->setEnabled(current && m_content.numbers);
    for (FigureView* view : m_views)
        view->setExportable(current);
}

void LivePanel::showContent()
{
    for (std::size_t index = 0; index < m_views.size(); ++index) {
        if (!m_content.cautions.isEmpty())
            m_views[index]->setPlaceholder({});
        m_views[index]->setFigure(index < m_content.figures.size() ? m_content.figures[index] : Figure());
    }
    showCursors();
    showTable();
    m_note->setText(m_content.note);
    m_note->setVisible(!m_content.note.isEmpty() || m_content.cautions.isEmpty());
    m_cautions->setText(m_content.cautions.mid(0, 2).join(u' '));
    m_cautions->setToolTip(plainToolTip(m_content.cautions.join(u'\n')));
    m_cautions->setVisible(!m_content.cautions.isEmpty());
    for (QLabel* label : {m_note, m_cautions}) {
        QPalette colours = palette();
        colours.setColor(QPalette::Active, QPalette::WindowText,
                         label == m_note ? mutedColour(palette()) : warningColour(palette()));
        colours.setColor(QPalette::Inactive, QPalette::WindowText,
                         colours.color(QPalette::Active, QPalette::WindowText));
        label->setPalette(colours);
        label->setEnabled(true);
    }
}

void LivePanel::showTable()
{
    const ShownTable& table = m_content.table;
    m_table->setVisible(!table.rows.empty());
    m_table->setEnabled(true);
    m_table->setRowCount(static_cast<int>(table.rows.size()));
    m_table->setColumnCount(static_cast<int>(table.headings.size()));
    m_table->setHorizontalHeaderLabels(table.headings);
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
    m_table->setMaximumWidth(m_table->horizontalHeader()->length() + 2 * m_table->frameWidth() +
                             m_table->verticalScrollBar()->sizeHint().width());
}

void LivePanel::showCursors()
{
    for (FigureView* view : m_views) {
        const Figure& figure = view->figure();
        if (isAgainstFrequency(figure)) {
            view->setCursorPosition(m_document->cursorFrequency());
        } else if (figure.curves.empty() || figure.curves.front().points.empty()) {
            view->setCursorPosition(std::nullopt);
        } else if (const double end = figure.curves.front().points.back().x();
                   view->cursorPosition().value_or(2 * end) > end) {
            view->setCursorPosition(end / 2);
        }
    }
}

void LivePanel::showEvent(QShowEvent* event)
{
    QWidget::showEvent(event);
    if (m_wanted)
        start();
}

void LivePanel::hideEvent(QHideEvent* event)
{
    QWidget::hideEvent(event);
    m_wanted = m_wanted || m_runner.isRunning();
    m_runner.cancel();
}

void LivePanel::changeEvent(QEvent* event)
{
    QWidget::changeEvent(event);
    if (event->type() == QEvent::PaletteChange && m_current)
        showContent();
}

} // namespace lw
