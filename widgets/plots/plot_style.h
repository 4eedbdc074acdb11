#pragma once

#include "widgets/plots/figure.h"

#include <QColor>
#include <QFont>
#include <QPen>

class QPainter;
class QPalette;

namespace lw {

/// The colours and pens of plots, on a light or a dark ground.
class PlotStyle {
public:
    /// Dark on white, for exports.
    PlotStyle() = default;
    explicit PlotStyle(const QPalette& palette);

    [[nodiscard]] QColor ground() const { return m_ground; }
    [[nodiscard]] QColor text() const { return m_text; }
    /// Between the ground, at 0, and the text, at 1.
    [[nodiscard]] QColor tone(double fraction) const;
    [[nodiscard]] QColor colour(int index) const;
    [[nodiscard]] QColor bandFill(int index) const;
    [[nodiscard]] QColor barFill(int index) const;
    [[nodiscard]] QColor shadeFill() const;
    [[nodiscard]] QPen pen(const Curve& curve) const;

    void paintMarkers(QPainter& painter, const Curve& curve, const QList<QPointF>& positions) const;

private:
    [[nodiscard]] bool isDark() const { return m_ground.lightness() < m_text.lightness(); }

    QColor m_ground = Qt::white;
    QColor m_text = QColor(0x1c, 0x1f, 0x23);
};

/// The font of ticks and legends on screen: a little smaller than the widget's own.
QFont plotFont(QFont font);

} // namespace lw
