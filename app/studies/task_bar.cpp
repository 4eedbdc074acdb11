#include "app/studies/task_bar.h"

#include "app/studies/task_runner.h"
#include "widgets/common/format.h"
#include "widgets/common/theme.h"

#include <QBoxLayout>
#include <QEvent>
#include <QLabel>
#include <QProgressBar>
#include <QPushButton>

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
    : QWidget(parent), m_button(new QPushButton(startText, this)), m_progress(new QProgressBar(this)),
      m_words(new QWidget(this)), m_label(new QLabel(m_words)), m_cautions(new QLabel(m_words))
{
    m_button->setObjectName("start");
    m_button->setMinimumWidth(m_button->sizeHint().width() + 16);
    m_progress->setRange(0, 1000);
    m_progress->hide();
    auto* lines = new QVBoxLayout(m_words);
    lines->setContentsMargins({});
    lines->setSpacing(0);
    for (QLabel* label : {m_label, m_cautions}) {
        label->setTextFormat(Qt::PlainText);
        label->setWordWrap(true);
        label->setTextInteractionFlags(Qt::TextSelectableByMouse);
        lines->addWidget(label);
    }
    m_cautions->hide();

    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(10);
    layout->addWidget(m_button);
    layout->addWidget(m_progress, 1);
    layout->addWidget(m_words, 1);

    connect(m_button, &QPushButton::clicked, this, [this, runner] {
        if (runner->isRunning()) {
            runner->cancel();
            showMessage(tr("Cancelled."));
        } else {
            emit startRequested();
        }
    });
    connect(runner, &TaskRunner::runningChanged, this, [this, startText](bool running) {
        m_button->setText(running ? tr("Cancel") : startText);
        m_progress->setVisible(running);
        m_words->setVisible(!running);
    });
    connect(runner, &TaskRunner::progressed, this,
            [this](double fraction) { m_progress->setValue(qRound(1000 * fraction)); });
    connect(runner, &TaskRunner::failed, this, [this](const QString& reason) { showMessage(reason, Tone::Error); });
}

void TaskBar::showMessage(const QString& text, Tone tone)
{
    m_message = text;
    m_tone = tone;
    showFirstLine(m_label, text);
    m_cautions->hide();
    colourMessage();
}

void TaskBar::showOutcome(const QString& text, const QStringList& cautions)
{
    showMessage(text);
    showFirstLine(m_cautions, cautions.join('\n'));
    m_cautions->setVisible(!cautions.isEmpty());
    m_message = (QStringList(text) + cautions).join('\n');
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
