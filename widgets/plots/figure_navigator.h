#pragma once

#include "widgets/plots/figure.h"

#include <QObject>
#include <QRectF>

#include <optional>

class QKeyEvent;
class QMouseEvent;
class QWheelEvent;

namespace lw {

class FigureCanvas;
class FigurePlot;

/// Turns the mouse and the keys on a canvas into requests to zoom, to move the cursor, or to choose a point.
///
/// QwtPlotZoomer, QwtPlotPanner and QwtPlotMagnifier each set one plot's scales themselves. Here four plots share a
/// zoom, the vertical range follows it, and one button may click, drag the cursor or draw a box, so the view decides.
class FigureNavigator : public QObject {
    Q_OBJECT

public:
    FigureNavigator(const FigurePlot* plot, FigureCanvas* canvas);

    void setPointsClickable(bool clickable) { m_pointsClickable = clickable; }
    /// Sideways, about the cursor if it is in view and else about the middle. A factor above 1 zooms in.
    void zoomBy(double factor);

signals:
    void xRequested(lw::Interval range);
    void yRequested(lw::Interval range);
    void resetRequested();
    void cursorRequested(double x);
    void pointClicked(int curve, int point);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    enum class Gesture { None, Click, Cursor, Pan, Box };
    struct PointIndex {
        int curve = 0;
        int point = 0;
    };

    void press(const QMouseEvent& event);
    void move(const QMouseEvent& event);
    void release(const QMouseEvent& event);
    void wheel(const QWheelEvent& event);
    bool key(const QKeyEvent& event);

    /// Makes this part of the canvas fill it, in the directions given.
    void show(const QRectF& part, Qt::Orientations directions);
    void zoomAbout(QPointF centre, double factor, Qt::Orientations directions);
    void moveCursorTo(double column);
    void stepCursor(int points);
    [[nodiscard]] QRectF scaleArea() const;
    [[nodiscard]] bool isOnCursor(QPointF position) const;
    [[nodiscard]] std::optional<PointIndex> pointNear(QPointF position) const;

    const FigurePlot* m_plot;
    FigureCanvas* m_canvas;
    bool m_pointsClickable = false;
    Gesture m_gesture = Gesture::None;
    QPointF m_anchor;
};

} // namespace lw
