#include "app/window/notice.h"

#include "widgets/common/theme.h"

#include <QEvent>
#include <QPainter>

namespace linewright {

Notice::Notice(QWidget* parent) : QLabel(parent)
{
    setTextFormat(Qt::PlainText);
    setWordWrap(true);
    setContentsMargins(10, 5, 10, 5);
    setAttribute(Qt::WA_TransparentForMouseEvents);
    hide();
    m_timer.setSingleShot(true);
    m_timer.setInterval(12000);
    connect(&m_timer, &QTimer::timeout, this, [this] { say({}); });
    parent->installEventFilter(this);
}

void Notice::say(const QString& message)
{
    if (!message.isEmpty())
        m_timer.start();
    if (message == text())
        return;
    setText(message);
    place();
    setVisible(!message.isEmpty());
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
        painter.setPen(warningColour(palette()));
        painter.setBrush(mixed(palette().color(QPalette::Base), QColor(0xf5, 0xb8, 0x2e), 0.2));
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

} // namespace linewright
