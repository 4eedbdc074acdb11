#pragma once

#include "widgets/plots/axis_text.h"
#include "widgets/plots/figure.h"
#include "widgets/plots/plot_style.h"

#include <qwt_plot.h>

namespace lw {

/// The Qwt plot behind both the view and the exports: axes, grid and data, without title or legend.
class FigurePlot : public QwtPlot {
public:
    explicit FigurePlot(QWidget* parent = nullptr);

    /// The axes stay as they are until setRanges().
    void setFigure(Figure figure) { m_figure = std::move(figure); }
    [[nodiscard]] const Figure& figure() const { return m_figure; }

    void setLooks(const PlotStyle& style, const QFont& font);
    [[nodiscard]] const PlotStyle& plotStyle() const { return m_style; }
    void setAxisTitlesShown(bool shown) { m_titlesShown = shown; }

    /// Lays the axes out, with as many ticks as suit a plot of this size.
    void setRanges(Interval x, Interval y, QSizeF size);
    [[nodiscard]] Interval range(QwtAxisId axis) const;
    [[nodiscard]] const AxisText& axisText(QwtAxisId axis) const;

    /// What stays the same through a drag: the ground, the grid, the frame and the ghosts.
    void paintBackground(QPainter& painter, const QRectF& area, const QwtScaleMap& xMap, const QwtScaleMap& yMap) const;

    void replot() override;
    void drawItems(QPainter* painter, const QRectF& area, const QwtScaleMap maps[]) const override;

private:
    void setUpAxis(QwtAxisId id, const lw::Axis& axis, Interval range, double length);

    Figure m_figure;
    PlotStyle m_style;
    bool m_titlesShown = true;
};

} // namespace lw
