#include "app/studies/task_bar.h"

#include "app/studies/task_runner.h"
#include "widgets/common/format.h"
#include "widgets/common/theme.h"

#include <QEvent>
#include <QHBoxLayout>
#include <QLabel>
#include <QProgressBar>
#include <QPushButton>

namespace linewright {

TaskBar::TaskBar(TaskRunner* runner, const QString& startText, QWidget* parent)
    : QWidget(parent), m_button(new QPushButton(startText, this)), m_progress(new QProgressBar(this)),
      m_label(new QLabel(this))
{
    m_button->setObjectName("start");
    m_button->setMinimumWidth(m_button->sizeHint().width() + 16);
    m_progress->setRange(0, 1000);
    m_progress->hide();
    m_label->setTextFormat(Qt::PlainText);
    m_label->setWordWrap(true);
    m_label->setTextInteractionFlags(Qt::TextSelectableByMouse);

    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(10);
    layout->addWidget(m_button);
    layout->addWidget(m_progress, 1);
    layout->addWidget(m_label, 1);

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
        m_label->setVisible(!running);
    });
    connect(runner, &TaskRunner::progressed, this,
            [this](double fraction) { m_progress->setValue(qRound(1000 * fraction)); });
    connect(runner, &TaskRunner::failed, this, [this](const QString& reason) { showMessage(reason, Tone::Error); });
}

void TaskBar::showMessage(const QString& text, Tone tone)
{
    m_message = text;
    m_tone = tone;
    const auto others = static_cast<int>(text.count('\n'));
    m_label->setText(others == 0 ? text
                                 : tr("%1 (%n more in the tool tip)", nullptr, others).arg(text.section('\n', 0, 0)));
    m_label->setToolTip(others == 0 ? QString() : plainToolTip(text));
    colourMessage();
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
}

} // namespace linewright
