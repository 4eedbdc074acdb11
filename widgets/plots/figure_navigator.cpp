#include "widgets/plots/figure_navigator.h"

#include "widgets/plots/axis_range.h"
#include "widgets/plots/figure_canvas.h"
#include "widgets/plots/figure_plot.h"

#include <QApplication>
#include <QKeyEvent>
#include <QMouseEvent>
#include <QWheelEvent>

#include <algorithm>
#include <cmath>

namespace lw {
namespace {

constexpr double pickDistance = 8;
constexpr double keyZoom = 1.5;
constexpr Qt::Orientations bothDirections = Qt::Horizontal | Qt::Vertical;

bool isUsableRange(Interval range, const Axis& axis)
{
    return isOnAxis(range.low, axis) && isOnAxis(range.high, axis) &&
           range.high - range.low > 1e-6 * std::max(std::abs(range.low), std::abs(range.high)) &&
           range.high - range.low > 1e-30 && (axis.scale == AxisScale::Linear || range.high / range.low < 1e24);
}

/// The curve whose points the keyboard steps along.
int leadingCurve(const Figure& figure)
{
    const auto found = std::ranges::find_if(figure.curves, [](const Curve& curve) {
        return curve.weight == CurveWeight::Normal && !curve.points.isEmpty();
    });
    return found == figure.curves.end() ? -1 : int(found - figure.curves.begin());
}

} // namespace

FigureNavigator::FigureNavigator(const FigurePlot* plot, FigureCanvas* canvas)
    : QObject(canvas), m_plot(plot), m_canvas(canvas)
{
    canvas->installEventFilter(this);
}

void FigureNavigator::zoomBy(double factor)
{
    QPointF centre = scaleArea().center();
    if (const auto cursor = m_canvas->cursorPosition()) {
        const double column = m_canvas->toCanvas({*cursor, 1}).x();
        if (column >= 0 && column <= m_canvas->width())
            centre.setX(column);
    }
    zoomAbout(centre, factor, Qt::Horizontal);
}

bool FigureNavigator::eventFilter(QObject* /*watched*/, QEvent* event)
{
    switch (event->type()) {
    case QEvent::MouseButtonPress:
        press(*static_cast<QMouseEvent*>(event));
        return m_gesture != Gesture::None;
    case QEvent::MouseMove:
        move(*static_cast<QMouseEvent*>(event));
        return true;
    case QEvent::MouseButtonRelease:
        release(*static_cast<QMouseEvent*>(event));
        return true;
    case QEvent::MouseButtonDblClick:
        emit resetRequested();
        return true;
    case QEvent::Wheel:
        wheel(*static_cast<QWheelEvent*>(event));
        event->accept();
        return true;
    case QEvent::KeyPress:
        return key(*static_cast<QKeyEvent*>(event));
    default:
        return false;
    }
}

void FigureNavigator::press(const QMouseEvent& event)
{
    m_anchor = event.position();
    const bool left = event.button() == Qt::LeftButton;
    if (!hasData(m_plot->figure()))
        m_gesture = Gesture::None;
    else if (event.button() == Qt::MiddleButton || (left && event.modifiers().testFlag(Qt::ShiftModifier)))
        m_gesture = Gesture::Pan;
    else if (left)
        m_gesture = isOnCursor(m_anchor) && !pointNear(m_anchor) ? Gesture::Cursor : Gesture::Click;
}

void FigureNavigator::move(const QMouseEvent& event)
{
    const QPointF position = event.position();
    if (m_gesture == Gesture::Click && (position - m_anchor).manhattanLength() >= QApplication::startDragDistance())
        m_gesture = Gesture::Box;
    switch (m_gesture) {
    case Gesture::None:
        m_canvas->setCursor(pointNear(position)    ? Qt::PointingHandCursor
                            : isOnCursor(position) ? Qt::SplitHCursor
                                                   : Qt::CrossCursor);
        break;
    case Gesture::Cursor:
        moveCursorTo(position.x());
        break;
    case Gesture::Pan:
        show(scaleArea().translated(m_anchor - position), bothDirections);
        m_anchor = position;
        break;
    case Gesture::Box:
        m_canvas->setZoomBox(QRectF(m_anchor, position).normalized());
        break;
    case Gesture::Click:
        break;
    }
}

void FigureNavigator::release(const QMouseEvent& event)
{
    const Gesture gesture = std::exchange(m_gesture, Gesture::None);
    if (gesture == Gesture::Box) {
        m_canvas->setZoomBox({});
        // A flat or narrow box zooms one axis alone.
        const QRectF box = QRectF(m_anchor, event.position()).normalized();
        Qt::Orientations directions;
        directions.setFlag(Qt::Horizontal, box.width() > pickDistance);
        directions.setFlag(Qt::Vertical, box.height() > pickDistance);
        show(box, directions);
    } else if (gesture == Gesture::Click) {
        if (const auto index = pointNear(m_anchor))
            emit pointClicked(index->curve, index->point);
        else if (m_canvas->cursorPosition())
            moveCursorTo(m_anchor.x());
    }
}

void FigureNavigator::wheel(const QWheelEvent& event)
{
    if (hasData(m_plot->figure()))
        zoomAbout(event.position(), std::pow(1.25, event.angleDelta().y() / 120.0),
                  event.modifiers().testFlag(Qt::ControlModifier) ? Qt::Vertical : Qt::Horizontal);
}

bool FigureNavigator::key(const QKeyEvent& event)
{
    const QRectF area = scaleArea();
    const bool pans =
        event.modifiers().testFlag(Qt::ShiftModifier) || (!m_canvas->cursorPosition() && !m_pointsClickable);
    switch (event.key()) {
    case Qt::Key_Left:
    case Qt::Key_Right: {
        const int direction = event.key() == Qt::Key_Left ? -1 : 1;
        if (pans)
            show(area.translated(direction * area.width() / 10, 0), Qt::Horizontal);
        else
            stepCursor(direction);
        return true;
    }
    case Qt::Key_PageUp:
    case Qt::Key_PageDown:
        if (!pans)
            stepCursor(event.key() == Qt::Key_PageUp ? 10 : -10);
        return true;
    case Qt::Key_Up:
    case Qt::Key_Down:
        show(area.translated(0, (event.key() == Qt::Key_Up ? -1 : 1) * area.height() / 10), Qt::Vertical);
        return true;
    case Qt::Key_Plus:
    case Qt::Key_Equal:
        zoomBy(keyZoom);
        return true;
    case Qt::Key_Minus:
        zoomBy(1 / keyZoom);
        return true;
    case Qt::Key_0:
    case Qt::Key_Home:
        emit resetRequested();
        return true;
    case Qt::Key_Return:
    case Qt::Key_Enter: {
        const int curve = leadingCurve(m_plot->figure());
        if (!m_pointsClickable || curve < 0)
            return false;
        const QList<QPointF>& points = m_plot->figure().curves[std::size_t(curve)].points;
        const auto found = std::ranges::find_if(points, [&](QPointF p) { return p.x() == m_canvas->cursorPosition(); });
        if (found != points.end())
            emit pointClicked(curve, int(found - points.begin()));
        return true;
    }
    default:
        return false;
    }
}

void FigureNavigator::show(const QRectF& part, Qt::Orientations directions)
{
    const QPointF low = m_canvas->fromCanvas(part.bottomLeft());
    const QPointF high = m_canvas->fromCanvas(part.topRight());
    if (directions.testFlag(Qt::Horizontal) && isUsableRange({low.x(), high.x()}, m_plot->figure().x))
        emit xRequested({low.x(), high.x()});
    if (directions.testFlag(Qt::Vertical) && isUsableRange({low.y(), high.y()}, m_plot->figure().y))
        emit yRequested({low.y(), high.y()});
}

void FigureNavigator::zoomAbout(QPointF centre, double factor, Qt::Orientations directions)
{
    const QRectF area = scaleArea();
    show({centre + (area.topLeft() - centre) / factor, area.size() / factor}, directions);
}

void FigureNavigator::moveCursorTo(double column)
{
    const Interval shown = m_plot->range(QwtAxis::XBottom);
    const Interval whole = automaticXRange(m_plot->figure());
    const double x = std::clamp(m_canvas->fromCanvas({column, 0}).x(), shown.low, shown.high);
    emit cursorRequested(std::clamp(x, whole.low, whole.high));
}

void FigureNavigator::stepCursor(int points)
{
    const Figure& figure = m_plot->figure();
    const int curve = leadingCurve(figure);
    if (curve < 0)
        return;
    std::vector<double> stops;
    for (const QPointF& point : figure.curves[std::size_t(curve)].points) {
        if (isOnAxis(point.x(), figure.x))
            stops.push_back(point.x());
    }
    if (stops.empty())
        return;
    std::ranges::sort(stops);
    std::ptrdiff_t index = 0;
    if (const auto cursor = m_canvas->cursorPosition()) {
        // The owner may round the cursor, which must not leave it stuck just short of the same point.
        const double slack = 6e-3 * std::min(std::abs(*cursor), stops.back() - stops.front());
        index = points > 0 ? std::ranges::upper_bound(stops, *cursor + slack) - stops.begin() + points - 1
                           : std::ranges::lower_bound(stops, *cursor - slack) - stops.begin() + points;
    }
    emit cursorRequested(stops[std::size_t(std::clamp<std::ptrdiff_t>(index, 0, std::ssize(stops) - 1))]);
}

QRectF FigureNavigator::scaleArea() const
{
    const Interval x = m_plot->range(QwtAxis::XBottom);
    const Interval y = m_plot->range(QwtAxis::YLeft);
    return {m_canvas->toCanvas({x.low, y.high}), m_canvas->toCanvas({x.high, y.low})};
}

bool FigureNavigator::isOnCursor(QPointF position) const
{
    const auto cursor = m_canvas->cursorPosition();
    return cursor && std::abs(m_canvas->toCanvas({*cursor, 1}).x() - position.x()) <= pickDistance;
}

std::optional<FigureNavigator::PointIndex> FigureNavigator::pointNear(QPointF position) const
{
    if (!m_pointsClickable)
        return std::nullopt;
    const Figure& figure = m_plot->figure();
    std::optional<PointIndex> nearest;
    double least = pickDistance;
    for (std::size_t c = 0; c < figure.curves.size(); ++c) {
        const Curve& curve = figure.curves[c];
        for (int p = 0; curve.weight == CurveWeight::Normal && p < curve.points.size(); ++p) {
            const QPointF point = curve.points[p];
            if (!isOnAxis(point.x(), figure.x) || !isOnAxis(point.y(), figure.y))
                continue;
            const double distance = QLineF(m_canvas->toCanvas(point), position).length();
            if (distance < least) {
                least = distance;
                nearest = PointIndex{int(c), p};
            }
        }
    }
    return nearest;
}

} // namespace lw
