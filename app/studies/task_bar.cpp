#include "app/studies/task_bar.h"

#include "app/studies/task_runner.h"
#include "widgets/common/format.h"
#include "widgets/common/theme.h"

#include <QBoxLayout>
#include <QEvent>
#include <QLabel>
#include <QProgressBar>
#include <QPushButton>
#include <QStackedLayout>

namespace lw {

namespace {

void showFirstLine(QLabel* label, const QString& text)
{
    const auto others = static_cast<int>(text.count('\n'));
    label->setText(others == 0
                       ? text
                       : TaskBar::tr("%1 (%n more in the tool tip)", nullptr, others).arg(text.section('\n', 0, 0)));
    label->setToolTip(others == 0 ? QString() : plainToolTip(text));
}

} // namespace

TaskBar::TaskBar(TaskRunner* runner, const QString& startText, QWidget* parent)
    : QWidget(parent), m_runner(runner), m_startText(startText), m_button(new QPushButton(startText, this)),
      m_progress(new QProgressBar), m_pages(new QStackedLayout), m_label(new QLabel), m_cautions(new QLabel)
{
    m_button->setObjectName("start");
    m_button->setMinimumWidth(m_button->sizeHint().width() + 16);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(10);
    layout->addWidget(m_button);
    layout->addLayout(m_pages, 1);
    const auto addPage = [this] {
        auto* page = new QWidget(this);
        m_pages->addWidget(page);
        auto* column = new QVBoxLayout(page);
        column->setContentsMargins({});
        column->setSpacing(0);
        return column;
    };
    QVBoxLayout* lines = addPage();
    addPage()->addWidget(m_progress);
    for (QLabel* label : {m_label, m_cautions}) {
        label->setTextFormat(Qt::PlainText);
        label->setWordWrap(true);
        label->setTextInteractionFlags(Qt::TextSelectableByMouse);
        lines->addWidget(label);
    }
    m_cautions->hide();

    connect(m_button, &QPushButton::clicked, this, [this, runner] {
        if (runner->isRunning()) {
            runner->cancel();
            showMessage(tr("Cancelled."));
        } else {
            emit startRequested();
        }
    });
    connect(runner, &TaskRunner::runningChanged, this, &TaskBar::showState);
    connect(runner, &TaskRunner::progressed, this, [this](double fraction) {
        // With no range it shows only that it is busy, which is all that some work tells.
        constexpr int steps = 1000;
        m_progress->setRange(0, fraction > 0 ? steps : 0);
        m_progress->setValue(qRound(steps * fraction));
    });
    connect(runner, &TaskRunner::failed, this, [this](const QString& reason) { showMessage(reason, Tone::Error); });
}

void TaskBar::setQuiet(bool quiet)
{
    m_quiet = quiet;
    showState();
}

void TaskBar::setReady(bool ready)
{
    m_button->setEnabled(ready);
}

void TaskBar::showState()
{
    m_button->setText(m_runner->isRunning() ? tr("Cancel") : m_startText);
    m_button->setHidden(m_quiet);
    m_pages->setCurrentIndex(m_runner->isRunning() && !m_quiet ? 1 : 0);
}

void TaskBar::showMessage(const QString& text, Tone tone)
{
    m_message = text;
    m_tone = tone;
    showFirstLine(m_label, text);
    m_label->show();
    m_cautions->hide();
    colourMessage();
}

void TaskBar::showOutcome(const QString& text, const QStringList& cautions)
{
    showMessage(text);
    showFirstLine(m_cautions, cautions.join('\n'));
    m_cautions->setVisible(!cautions.isEmpty());
    m_label->setVisible(!text.isEmpty() || cautions.isEmpty());
    m_message = (QStringList(text) + cautions).join('\n').trimmed();
}

void TaskBar::changeEvent(QEvent* event)
{
    if (event->type() == QEvent::PaletteChange)
        colourMessage();
    QWidget::changeEvent(event);
}

void TaskBar::colourMessage()
{
    QPalette colours = palette();
    if (m_tone != Tone::Plain)
        colours.setColor(QPalette::WindowText, m_tone == Tone::Error ? errorColour(colours) : warningColour(colours));
    m_label->setPalette(colours);
    colours.setColor(QPalette::WindowText, warningColour(palette()));
    m_cautions->setPalette(colours);
}

} // namespace lw
