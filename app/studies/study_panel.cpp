#include "app/studies/study_panel.h"

#include "app/document/document.h"
#include "app/studies/export_button.h"
#include "app/studies/task_bar.h"
#include "base/error.h"
#include "widgets/common/words.h"
#include "widgets/plots/figure_view.h"

#include <QBoxLayout>
#include <QEvent>
#include <QTableView>

#include <utility>

namespace lw {
namespace {

/// A drag changes the design on every frame, and a form need only follow once it pauses for this long.
constexpr int pauseMilliseconds = 150;
/// Work that ends within this time may finish, so that it follows a drag. Longer work is dropped for the newest.
constexpr int patienceMilliseconds = 200;

} // namespace

StudyPanel::StudyPanel(Document* document, QWidget* parent) : StudyPanel(document, true, tr("Update"), parent) {}

StudyPanel::StudyPanel(Document* document, const QString& startText, QWidget* parent)
    : StudyPanel(document, false, startText, parent)
{
}

StudyPanel::StudyPanel(Document* document, bool atOnce, const QString& startText, QWidget* parent)
    : QWidget(parent), m_document(document), m_atOnce(atOnce), m_runner(new TaskRunner(this)),
      m_bar(new TaskBar(m_runner, startText, this)), m_exports(new ExportButton(this)), m_column(new QVBoxLayout(this)),
      m_settings(new QHBoxLayout), m_barRow(new QHBoxLayout)
{
    m_bar->setQuiet(atOnce);
    m_barRow->addWidget(m_bar, 1);
    m_barRow->addWidget(m_exports);
    m_column->setContentsMargins(8, 8, 8, 6);
    m_column->addLayout(m_settings);
    m_column->addLayout(m_barRow);

    // Even at once it waits for the event loop, so that the changes which come together cost one run.
    m_settle.setSingleShot(true);
    m_settle.setInterval(atOnce ? 0 : pauseMilliseconds);
    m_patience.setSingleShot(true);
    m_patience.setInterval(patienceMilliseconds);
    connect(&m_settle, &QTimer::timeout, this, &StudyPanel::refresh);
    connect(&m_patience, &QTimer::timeout, this, &StudyPanel::fallBehind);
    connect(m_bar, &TaskBar::startRequested, this, &StudyPanel::run);
    connect(m_runner, &TaskRunner::failed, this, &StudyPanel::fail);
    followDocument();
}

void StudyPanel::followDocument()
{
    for (const auto signal : {&Document::designChanged, &Document::optionsChanged, &Document::targetChanged,
                              &Document::cursorFrequencyChanged, &Document::filePathChanged})
        connect(m_document, signal, this, &StudyPanel::inputsChanged);
    connect(m_document, &Document::studiesChanged, this, [this] {
        refresh();
        // A complaint was of the set-up before.
        if (!m_atOnce)
            showSummary();
    });
    connect(m_document, &Document::unitsChanged, this, [this] {
        redraw();
        refresh();
    });
    connect(m_document, &Document::replaced, this, &StudyPanel::restart);
}

void StudyPanel::run()
{
    m_unseen = false;
    try {
        const Job next = job();
        m_startedIsCurrent = next.isCurrent;
        if (next.work)
            return launch(next.work, false);
        m_runner->cancel();
        m_problem.clear();
        forgetResult();
        m_refining = false;
        present();
    } catch (const InputError& error) {
        complain(QString::fromUtf8(error.what()));
    }
}

bool StudyPanel::isRunning() const
{
    return m_runner->isRunning();
}

bool StudyPanel::isCurrent() const
{
    return m_shownIsCurrent && m_shownIsCurrent();
}

bool StudyPanel::isStale() const
{
    return hasResult() && !isCurrent();
}

QString StudyPanel::message() const
{
    return m_bar->message();
}

void StudyPanel::inputsChanged()
{
    checkStale();
    m_settle.start();
}

void StudyPanel::refresh()
{
    checkStale();
    if (!isVisible())
        return;
    showSetup();
    if (m_atOnce)
        catchUp();
    else
        showResult();
}

bool StudyPanel::wantsWork() const
{
    return m_atOnce && isVisible() && !(m_startedIsCurrent && m_startedIsCurrent());
}

void StudyPanel::catchUp()
{
    if (!wantsWork())
        return;
    if (!m_patience.isActive())
        m_patience.start();
    if (m_refining || !m_runner->isRunning())
        run();
}

void StudyPanel::launch(const TaskRunner::Work& work, bool refining)
{
    m_refining = refining;
    m_runner->start([this, work](const TaskControl& control) -> TaskRunner::Delivery {
        return [this, keep = work(control)] {
            keep();
            m_problem.clear();
            present();
        };
    });
}

void StudyPanel::present()
{
    m_shownIsCurrent = m_startedIsCurrent;
    m_patience.stop();
    m_bar->setQuiet(m_atOnce);
    redraw();
    if (wantsWork())
        catchUp();
    else if (const TaskRunner::Work better = m_refining ? nullptr : refinement())
        launch(better, true);
}

void StudyPanel::fail(const QString& reason)
{
    if (!m_atOnce)
        return complain(reason);
    if (!m_refining)
        forgetResult();
    m_problem = reason;
    present();
}

void StudyPanel::fallBehind()
{
    for (FigureView* view : findChildren<FigureView*>())
        view->fade();
    for (QTableView* table : findChildren<QTableView*>())
        table->setEnabled(false);
    m_bar->setQuiet(false);
    if (wantsWork())
        run();
}

void StudyPanel::redraw()
{
    m_markedStale = isStale();
    for (QTableView* table : findChildren<QTableView*>())
        table->setEnabled(true);
    showResult();
    showSummary();
    offerExports();
}

void StudyPanel::checkStale()
{
    if (m_atOnce && isVisible())
        offerExports();
    else if (!m_atOnce && m_markedStale != isStale())
        redraw();
}

void StudyPanel::offerExports()
{
    const bool behind = m_atOnce && !isCurrent();
    m_exports->setEnabled(canExport() && !behind);
    for (FigureView* view : findChildren<FigureView*>())
        view->setExportable(!behind);
}

void StudyPanel::showSummary()
{
    if (m_markedStale && !m_atOnce) {
        m_bar->showMessage(tr("The design or the set-up has changed since these results. Run the study again."),
                           TaskBar::Tone::Warning);
        return;
    }
    if (!m_problem.isEmpty() && !hasResult())
        return complain(m_problem);
    Summary shown = hasResult() ? summary() : Summary();
    if (!m_problem.isEmpty())
        shown.cautions << m_problem;
    for (QString& caution : shown.cautions)
        caution = asShown(caution);
    m_bar->showOutcome(shown.text, shown.cautions);
}

void StudyPanel::discard()
{
    m_runner->cancel();
    m_startedIsCurrent = m_shownIsCurrent = nullptr;
    m_problem.clear();
    forgetResult();
    redraw();
}

void StudyPanel::restart()
{
    discard();
    m_unseen = !isVisible();
    refresh();
    if (isVisible() && isSetUp())
        run();
}

void StudyPanel::say(const QString& text)
{
    m_bar->showMessage(text);
}

void StudyPanel::complain(const QString& reason)
{
    m_bar->showMessage(asShown(reason), TaskBar::Tone::Error);
}

QString StudyPanel::titled(const QString& title) const
{
    return isStale() ? tr("%1 (out of date)").arg(title) : title;
}

QString StudyPanel::asShown(const QString& message) const
{
    return shownMessage(message, m_document->design(), m_document->units());
}

void StudyPanel::showEvent(QShowEvent* event)
{
    QWidget::showEvent(event);
    const bool first = std::exchange(m_unseen, false);
    if (first)
        redraw();
    refresh();
    if (first && isSetUp())
        run();
    if (m_atOnce && isRunning() && isStale())
        fallBehind();
}

void StudyPanel::hideEvent(QHideEvent* event)
{
    QWidget::hideEvent(event);
    if (!m_atOnce || !isRunning())
        return;
    m_runner->cancel();
    m_patience.stop();
    m_startedIsCurrent = nullptr;
}

void StudyPanel::changeEvent(QEvent* event)
{
    QWidget::changeEvent(event);
    if (event->type() == QEvent::PaletteChange && isCurrent())
        showResult();
}

} // namespace lw
