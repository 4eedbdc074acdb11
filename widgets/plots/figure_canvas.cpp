#include "widgets/plots/figure_canvas.h"

#include "widgets/common/format.h"
#include "widgets/plots/axis_range.h"
#include "widgets/plots/figure_painter.h"
#include "widgets/plots/figure_plot.h"

#include <QHelpEvent>
#include <QPainter>
#include <QToolTip>

#include <qwt_scale_map.h>

#include <algorithm>

namespace lw {
namespace {

struct CursorReading {
    QString text;
    QColor colour;
};

} // namespace

FigureCanvas::FigureCanvas(FigurePlot* plot) : QWidget(plot), m_plot(plot)
{
    setAttribute(Qt::WA_OpaquePaintEvent);
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
}

void FigureCanvas::dropBackground()
{
    m_background = {};
    update();
}

void FigureCanvas::setCursorPosition(std::optional<double> x)
{
    if (x == m_cursor)
        return;
    m_cursor = x;
    update();
}

void FigureCanvas::setZoomBox(const QRectF& box)
{
    m_zoomBox = box;
    update();
}

void FigureCanvas::setPlaceholder(const QString& text)
{
    m_placeholder = text;
    update();
}

QPointF FigureCanvas::toCanvas(QPointF point) const
{
    return QwtScaleMap::transform(m_plot->canvasMap(QwtAxis::XBottom), m_plot->canvasMap(QwtAxis::YLeft), point);
}

QPointF FigureCanvas::fromCanvas(QPointF position) const
{
    return QwtScaleMap::invTransform(m_plot->canvasMap(QwtAxis::XBottom), m_plot->canvasMap(QwtAxis::YLeft), position);
}

bool FigureCanvas::event(QEvent* event)
{
    if (event->type() != QEvent::ToolTip)
        return QWidget::event(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    const double x = fromCanvas(help->pos()).x();
    QStringList reasons;
    for (const ShadedRange& shade : m_plot->figure().shades) {
        if (x >= shade.x.low && x <= shade.x.high && !shade.reason.isEmpty())
            reasons << shade.reason;
    }
    QToolTip::showText(help->globalPos(), plainToolTip(reasons.join(u'\n')), this);
    return true;
}

void FigureCanvas::paintEvent(QPaintEvent* /*event*/)
{
    const QwtScaleMap xMap = m_plot->canvasMap(QwtAxis::XBottom);
    const QwtScaleMap yMap = m_plot->canvasMap(QwtAxis::YLeft);
    const PlotStyle& style = m_plot->plotStyle();
    const qreal ratio = devicePixelRatioF();
    if (m_background.size() != size() * ratio) {
        m_background = QPixmap(size() * ratio);
        m_background.setDevicePixelRatio(ratio);
        m_background.fill(style.ground());
        QPainter background(&m_background);
        m_plot->paintBackground(background, rect(), xMap, yMap);
    }

    QPainter painter(this);
    if (hasData(m_plot->figure())) {
        painter.drawPixmap(0, 0, m_background);
        FigurePainter(painter, rect(), xMap, yMap, m_plot->figure(), style).paintData();
        if (m_cursor && isOnAxis(*m_cursor, m_plot->figure().x))
            paintCursor(painter, *m_cursor);
    } else {
        painter.fillRect(rect(), style.ground());
        painter.setPen(style.tone(0.25));
        painter.drawRect(rect().adjusted(0, 0, -1, -1));
        painter.setPen(style.tone(0.6));
        painter.drawText(rect().adjusted(8, 4, -8, -4), Qt::AlignCenter | Qt::TextWordWrap, m_placeholder);
    }

    painter.setRenderHint(QPainter::Antialiasing, false);
    QColor highlight = palette().color(QPalette::Highlight);
    painter.setPen(highlight);
    painter.setBrush(Qt::NoBrush);
    if (hasFocus())
        painter.drawRect(rect().adjusted(0, 0, -1, -1));
    if (m_zoomBox.isValid()) {
        highlight.setAlpha(40);
        painter.setBrush(highlight);
        painter.drawRect(m_zoomBox);
    }
    painter.end();
    emit painted();
}

void FigureCanvas::paintCursor(QPainter& painter, double x) const
{
    const Figure& figure = m_plot->figure();
    const PlotStyle& style = m_plot->plotStyle();
    const double position = toCanvas({x, 1}).x();
    if (position < -1 || position > width() + 1)
        return;
    const int column = std::clamp(qRound(position), 0, width() - 1);
    painter.fillRect(column, 0, 1, height(), style.tone(0.6));

    const QFontMetrics metrics = fontMetrics();
    const auto mostReadings = std::size_t(std::max(1, (height() - 8) / metrics.height()));
    std::vector<CursorReading> readings;
    if (m_cursorNamed)
        readings.push_back({m_plot->axisText(QwtAxis::XBottom).reading(x), style.tone(0.7)});
    double firstHeight = -1;
    painter.setPen(Qt::NoPen);
    for (const Curve& curve : figure.curves) {
        const auto value = curve.weight == CurveWeight::Normal ? curveValueAt(figure, curve, x) : std::nullopt;
        if (!value || readings.size() == mostReadings)
            continue;
        const double y = toCanvas({x, *value}).y();
        if (firstHeight < 0)
            firstHeight = std::max(y, 0.0);
        painter.setBrush(style.colour(curve.colour));
        painter.drawEllipse(QPointF(column + 0.5, y), 3, 3);
        QString text = m_plot->axisText(QwtAxis::YLeft).reading(*value);
        const double base = curve.compared ? curveValueAt(figure, figure.curves.front(), x).value_or(0) : 0;
        if (base != 0) {
            const double percent = std::round(1000 * (*value / base - 1)) / 10;
            text = tr("%1 (%2)").arg(text, localSignedPercent(percent / 100, 4));
        }
        readings.push_back({text, style.colour(curve.colour)});
    }
    if (readings.empty())
        return;

    QRect box(0, 0, 0, int(readings.size()) * metrics.height());
    for (const CursorReading& reading : readings)
        box.setWidth(std::max(box.width(), metrics.horizontalAdvance(reading.text) + 8));
    // On the roomier side of the cursor, and at the end of it that is further from the first curve.
    box.moveLeft(column > width() / 2 ? column - box.width() - 3 : column + 4);
    box.moveTop(firstHeight > height() * 0.45 ? 3 : height() - box.height() - 3);
    QColor veil = style.ground();
    veil.setAlpha(215);
    painter.fillRect(box, veil);
    int baseline = box.top() + metrics.ascent();
    for (const CursorReading& reading : readings) {
        painter.setPen(reading.colour);
        painter.drawText(box.left() + 4, baseline, reading.text);
        baseline += metrics.height();
    }
}

} // namespace lw
