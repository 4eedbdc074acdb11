#include "app/window/notice.h"

#include "widgets/common/theme.h"

#include <QEvent>
#include <QPainter>

namespace lw {

Notice::Notice(QWidget* parent) : QLabel(parent)
{
    setTextFormat(Qt::PlainText);
    setWordWrap(true);
    setContentsMargins(10, 5, 10, 5);
    setAttribute(Qt::WA_TransparentForMouseEvents);
    hide();
    m_timer.setSingleShot(true);
    connect(&m_timer, &QTimer::timeout, this, [this] { warn({}); });
    parent->installEventFilter(this);
}

void Notice::warn(const QString& message)
{
    say(message, true);
}

void Notice::inform(const QString& message)
{
    say(message, false);
}

void Notice::say(const QString& message, bool warning)
{
    if (!message.isEmpty())
        m_timer.start(warning ? 12000 : 8000);
    if (std::exchange(m_warning, warning) == warning && message == text())
        return;
    setText(message);
    place();
    setVisible(!message.isEmpty());
    raise();
    update();
}

bool Notice::eventFilter(QObject* /*watched*/, QEvent* event)
{
    if (event->type() == QEvent::Resize)
        place();
    return false;
}

void Notice::paintEvent(QPaintEvent* event)
{
    {
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        const QColor base = palette().color(QPalette::Base);
        painter.setPen(m_warning ? warningColour(palette()) : accentColour(palette()));
        painter.setBrush(m_warning ? warningFill(palette()) : mixed(base, accentColour(palette()), 0.1));
        painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 4, 4);
    }
    QLabel::paintEvent(event);
}

void Notice::place()
{
    const QSize room = parentWidget()->size();
    const int wide = std::min(fontMetrics().horizontalAdvance(text()) + 26, room.width() - 24);
    const int high = heightForWidth(wide);
    setGeometry((room.width() - wide) / 2, room.height() - high - 6, wide, high);
}

} // namespace lw
