#include "app/studies/study_panel.h"

#include "app/studies/export_button.h"
#include "app/studies/study_display.h"
#include "app/studies/task_bar.h"
#include "app/studies/task_runner.h"
#include "base/error.h"
#include "model/parameter_table.h"
#include "studies/study_support.h"
#include "widgets/common/quantity_edit.h"
#include "widgets/common/words.h"

#include <QBoxLayout>
#include <QScrollArea>
#include <QScrollBar>

#include <algorithm>
#include <utility>

namespace lw {

namespace {

/// Scrolls up and down only, and so is always as wide as its contents.
class SetupScroller : public QScrollArea {
public:
    SetupScroller(QWidget* contents, QWidget* parent) : QScrollArea(parent)
    {
        setWidget(contents);
        setWidgetResizable(true);
        setFrameShape(QFrame::NoFrame);
        setFocusPolicy(Qt::NoFocus);
        setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
        setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Expanding);
        contents->setAutoFillBackground(false);
        viewport()->setAutoFillBackground(false);
    }

    [[nodiscard]] QSize sizeHint() const override
    {
        return {widget()->sizeHint().width() + verticalScrollBar()->sizeHint().width(), 100};
    }

protected:
    bool eventFilter(QObject* watched, QEvent* event) override
    {
        if (watched == widget() && event->type() == QEvent::LayoutRequest)
            updateGeometry();
        return QScrollArea::eventFilter(watched, event);
    }
};

} // namespace

StudyPanel::StudyPanel(Document* document, const QString& startText, QWidget* parent)
    : QWidget(parent), m_document(document), m_runner(new TaskRunner(this)),
      m_bar(new TaskBar(m_runner, startText, this)), m_exports(new ExportButton(this))
{
    // A drag changes the design on every frame, and the form need only follow once it pauses.
    m_settle.setSingleShot(true);
    m_settle.setInterval(150);
    connect(&m_settle, &QTimer::timeout, this, [this] {
        if (isVisible())
            refresh();
    });
    connect(document, &Document::designChanged, this, [this] {
        checkStale();
        m_settle.start();
    });
    connect(document, &Document::cursorFrequencyChanged, &m_settle, qOverload<>(&QTimer::start));
    connect(document, &Document::targetChanged, &m_settle, qOverload<>(&QTimer::start));
    connect(document, &Document::optionsChanged, this, &StudyPanel::checkStale);
    connect(document, &Document::studiesChanged, this, &StudyPanel::refresh);
    connect(document, &Document::unitsChanged, this, [this] {
        refresh();
        showSummary();
    });
    connect(document, &Document::replaced, this, &StudyPanel::restart);
    connect(m_bar, &TaskBar::startRequested, this, &StudyPanel::run);
    connect(m_runner, &TaskRunner::failed, this,
            [this](const QString& reason) { m_bar->showMessage(asShown(reason), TaskBar::Tone::Error); });
}

void StudyPanel::arrange(QWidget* setup, QWidget* results)
{
    auto* body = new QHBoxLayout;
    body->addWidget(new SetupScroller(setup, this));
    body->addWidget(results, 1);

    m_barRow = new QHBoxLayout;
    m_barRow->addWidget(m_bar, 1);
    m_barRow->addWidget(m_exports);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(8, 8, 8, 6);
    layout->addLayout(body, 1);
    layout->addLayout(m_barRow);
    // The order of stacking is also the order of the tab key.
    m_bar->raise();
    m_exports->raise();
    m_exports->setEnabled(false);
}

void StudyPanel::addToBar(QWidget* widget)
{
    m_barRow->insertWidget(m_barRow->count() - 1, widget);
}

QuantityEdit* StudyPanel::makeField(Quantity quantity, const QString& name, const std::function<void(double)>& take)
{
    auto* field = new QuantityEdit(quantity, this);
    field->setObjectName(name);
    field->setUnits(m_document->units());
    connect(m_document, &Document::unitsChanged, field, [this, field] { field->setUnits(m_document->units()); });
    connect(field, &QuantityEdit::valueEdited, this, [this, take](double value) {
        take(value);
        store();
    });
    return field;
}

void StudyPanel::store()
{
    Studies studies = m_document->studies();
    saveSetup(studies);
    m_document->setStudies(studies);
}

void StudyPanel::run()
{
    m_fresh = false;
    loadSetup();
    store();
    start();
}

bool StudyPanel::isRunning() const
{
    return m_runner->isRunning();
}

QString StudyPanel::message() const
{
    return m_bar->message();
}

void StudyPanel::present()
{
    m_stale = !resultIsCurrent();
    m_exports->setEnabled(true);
    showResult();
    showSummary();
    emit finished();
}

QString StudyPanel::titled(const QString& title) const
{
    return m_stale ? tr("%1 (out of date)").arg(title) : title;
}

void StudyPanel::adopt(const Design& found, const std::vector<std::string>& keys, const QString& action)
{
    try {
        Design adopted = m_document->design();
        for (const std::string& key : keys)
            adopted = withVariedValue(adopted, parameter(adopted, key), valueOf(found, key));
        m_document->setDesign(adopted, action);
    } catch (const InputError& error) {
        m_bar->showMessage(tr("This result does not fit the design as it is now. %1").arg(asShown(error.what())),
                           TaskBar::Tone::Error);
    }
}

bool StudyPanel::matches(const Design& design, const SolveOptions& options,
                         const std::vector<std::string>& freeKeys) const
{
    const auto isTaken = [this](const std::string& key) { return hasParameter(m_document->design(), key); };
    if (!std::ranges::all_of(freeKeys, isTaken) || m_document->options() != options)
        return false;
    const auto essentials = [&](Design plain) {
        for (const std::string& key : freeKeys)
            plain = withValue(plain, key, valueOf(design, key));
        // Editing a material's value takes its name away, and a name changes no result.
        table::visit(plain, {.metal = [](const std::string&, Metal& metal) { metal.name.clear(); },
                             .dielectric = [](const std::string&, Dielectric& material) { material.name.clear(); }});
        return plain;
    };
    return essentials(m_document->design()) == essentials(design);
}

QString StudyPanel::asShown(const QString& message) const
{
    return shownMessage(message, m_document->design(), m_document->units());
}

void StudyPanel::showEvent(QShowEvent* event)
{
    QWidget::showEvent(event);
    if (std::exchange(m_fresh, false) && loadSetup())
        start();
    refresh();
}

void StudyPanel::refresh()
{
    loadSetup();
    checkStale();
    showResult();
}

void StudyPanel::checkStale()
{
    const bool stale = hasResult() && !resultIsCurrent();
    if (std::exchange(m_stale, stale) == stale)
        return;
    showResult();
    showSummary();
}

void StudyPanel::showSummary()
{
    if (m_stale) {
        m_bar->showMessage(tr("The design or the set-up has changed since these results. Run the study again."),
                           TaskBar::Tone::Warning);
        return;
    }
    const QStringList lines = asShown(hasResult() ? summary().join('\n') : QString()).split('\n');
    m_bar->showOutcome(lines.front(), lines.mid(1));
}

void StudyPanel::restart()
{
    m_runner->cancel();
    forgetResult();
    m_exports->setEnabled(false);
    m_fresh = !isVisible();
    refresh();
    showSummary();
    if (isVisible() && loadSetup())
        start();
}

} // namespace lw
