#pragma once

#include "widgets/plots/figure.h"
#include "widgets/plots/plot_style.h"

#include <QRectF>

class QPainter;
class QwtScaleMap;

namespace lw {

/// Paints what lies inside a figure's axes. It clips the shapes itself, because Qt's SVG output cannot.
class FigurePainter {
public:
    FigurePainter(QPainter& painter, const QRectF& area, const QwtScaleMap& xMap, const QwtScaleMap& yMap,
                  const Figure& figure, const PlotStyle& style);

    void paintGhosts() const;
    /// All but the ghosts.
    void paintData() const;

private:
    [[nodiscard]] QPointF mapped(QPointF point) const;
    [[nodiscard]] bool isDrawn(QPointF point) const;
    void paintShades() const;
    void paintBand(const Band& band) const;
    void paintBars(const BarSet& set) const;
    void paintGuide(const Guide& guide) const;
    void paintLine(const Curve& curve) const;
    void paintMarkers(const Curve& curve) const;

    QPainter& m_painter;
    QRectF m_area;
    const QwtScaleMap& m_xMap;
    const QwtScaleMap& m_yMap;
    const Figure& m_figure;
    const PlotStyle& m_style;
};

} // namespace lw
