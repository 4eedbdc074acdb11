#include "widgets/plots/figure_plot.h"

#include "widgets/plots/figure_painter.h"

#include <QPainter>

#include <qwt_painter.h>
#include <qwt_plot_grid.h>
#include <qwt_plot_layout.h>
#include <qwt_scale_draw.h>
#include <qwt_scale_engine.h>
#include <qwt_scale_map.h>
#include <qwt_scale_widget.h>
#include <qwt_text.h>

#include <algorithm>
#include <cmath>

namespace lw {
namespace {

class FigureScaleDraw : public QwtScaleDraw {
public:
    FigureScaleDraw()
    {
        enableComponent(Backbone, false);
        enableComponent(Ticks, false);
        setSpacing(4);
    }

    void setText(AxisText text)
    {
        m_text = std::move(text);
        invalidateCache();
    }
    [[nodiscard]] const AxisText& text() const { return m_text; }
    [[nodiscard]] QwtText label(double value) const override { return {m_text.tick(value), QwtText::PlainText}; }

private:
    AxisText m_text;
};

/// The multiples of each power of ten that fall in the range.
QList<double> decadeMultiples(Interval range, std::initializer_list<int> multiples, int stride = 1)
{
    QList<double> ticks;
    const int last = int(std::ceil(std::log10(range.high)));
    for (int decade = int(std::floor(std::log10(range.low))); decade <= last; ++decade) {
        for (const int multiple : multiples) {
            const double tick = multiple * std::pow(10.0, decade);
            if (decade % stride == 0 && tick >= range.low * (1 - 1e-9) && tick <= range.high * (1 + 1e-9))
                ticks << std::clamp(tick, range.low, range.high);
        }
    }
    return ticks;
}

/// Qwt's own logarithmic division labels values such as 3.162 when the range is not whole decades.
QwtScaleDiv axisDivision(const Axis& axis, Interval range, int mostSteps)
{
    if (!axis.categories.isEmpty()) {
        QList<double> ticks;
        for (int i = 0; i < axis.categories.size(); ++i) {
            if (i >= range.low && i <= range.high)
                ticks << i;
        }
        return QwtScaleDiv(range.low, range.high, {}, {}, ticks);
    }
    const double decades = axis.scale == AxisScale::Log ? std::log10(range.high / range.low) : 0;
    if (decades < 0.9)
        return QwtLinearScaleEngine().divideScale(range.low, range.high, mostSteps, 0);
    const int stride = int(std::ceil(decades / mostSteps - 1e-9));
    const QList<double> minor =
        stride > 1 ? decadeMultiples(range, {1}) : decadeMultiples(range, {2, 3, 4, 5, 6, 7, 8, 9});
    QList<double> major = decadeMultiples(range, {1}, stride);
    if (3.3 * decades <= mostSteps || (major.size() < 2 && stride == 1))
        major = decadeMultiples(range, {1, 2, 5});
    return QwtScaleDiv(range.low, range.high, minor, {}, major);
}

/// Qwt would cut off both ends of a title that is longer than its axis.
QFont fontToFit(QFont font, const QString& text, double length)
{
    const double scale = std::max(0.7, length / (QFontMetricsF(font).horizontalAdvance(text) + 1));
    if (scale < 1 && font.pixelSize() > 0)
        font.setPixelSize(int(font.pixelSize() * scale));
    else if (scale < 1)
        font.setPointSizeF(font.pointSizeF() * scale);
    return font;
}

} // namespace

FigurePlot::FigurePlot(QWidget* parent) : QwtPlot(parent)
{
    // Splitting a line into pieces would restart its dashes at each.
    QwtPainter::setPolylineSplitting(false);
    plotLayout()->setAlignCanvasToScales(true);
    plotLayout()->setCanvasMargin(0);
    for (const QwtAxisId id : {QwtAxis::XBottom, QwtAxis::YLeft}) {
        setAxisScaleDraw(id, new FigureScaleDraw);
        axisWidget(id)->setMargin(0);
        axisWidget(id)->setSpacing(4);
    }
    // Clear of the lowest label of the other axis, which hangs below the corner.
    axisScaleDraw(QwtAxis::XBottom)->setSpacing(7);
}

void FigurePlot::setLooks(const PlotStyle& style, const QFont& font)
{
    m_style = style;
    setFont(font);
    for (const QwtAxisId id : {QwtAxis::XBottom, QwtAxis::YLeft}) {
        QPalette colours = axisWidget(id)->palette();
        colours.setColor(QPalette::Text, style.tone(0.85));
        axisWidget(id)->setPalette(colours);
        setAxisFont(id, font);
    }
    // Plots in a column line up, and keep their place when a tick gains a digit.
    const QFontMetrics metrics(font);
    axisScaleDraw(QwtAxis::YLeft)->setMinimumExtent(metrics.horizontalAdvance(QStringLiteral("00000")) + 5);
    axisWidget(QwtAxis::YLeft)->setMinBorderDist(metrics.height() / 2, metrics.height() / 2);
    axisWidget(QwtAxis::XBottom)->setMinBorderDist(0, metrics.horizontalAdvance(QStringLiteral("100 GHz")) / 2 + 2);
}

void FigurePlot::setRanges(Interval x, Interval y, QSizeF size)
{
    const double line = QFontMetricsF(font()).height();
    setUpAxis(QwtAxis::XBottom, m_figure.x, x, size.width() - (m_titlesShown ? 5.5 : 4.2) * line);
    setUpAxis(QwtAxis::YLeft, m_figure.y, y, size.height() - (m_titlesShown ? 3.2 : 2) * line);
    replot();
}

void FigurePlot::setUpAxis(QwtAxisId id, const lw::Axis& axis, Interval range, double length)
{
    const bool logarithmic = axis.scale == AxisScale::Log;
    if (logarithmic != (dynamic_cast<QwtLogScaleEngine*>(axisScaleEngine(id)) != nullptr))
        setAxisScaleEngine(id, logarithmic ? static_cast<QwtScaleEngine*>(new QwtLogScaleEngine)
                                           : new QwtLinearScaleEngine);

    const AxisText text(axis, range);
    static_cast<FigureScaleDraw*>(axisScaleDraw(id))->setText(text);
    QwtText heading(m_titlesShown ? text.title() : QString(), QwtText::PlainText);
    heading.setFont(fontToFit(font(), heading.text(), length));
    heading.setColor(m_style.text());
    setAxisTitle(id, heading);

    // Fewer and fewer ticks, until their labels have room.
    const QFontMetricsF metrics(font());
    QwtScaleDiv division;
    for (int steps = id == QwtAxis::XBottom ? 10 : 8; steps >= 2; --steps) {
        division = axisDivision(axis, range, steps);
        const QList<double> ticks = division.ticks(QwtScaleDiv::MajorTick);
        double room = (logarithmic ? 1.15 : 1.5) * metrics.height();
        if (id == QwtAxis::XBottom) {
            for (const double tick : ticks)
                room = std::max(room, metrics.horizontalAdvance(text.tick(tick)) + 0.6 * metrics.height());
        }
        if (ticks.size() < 2)
            break;
        const double last = ticks.last();
        const double before = ticks[ticks.size() - 2];
        const double closest = logarithmic ? std::min(std::log(last / before), std::log(ticks[1] / ticks[0])) /
                                                 std::log(range.high / range.low)
                                           : (last - before) / (range.high - range.low);
        if (closest * length >= room)
            break;
    }
    setAxisScaleDiv(id, division);
    axisWidget(id)->update();
}

Interval FigurePlot::range(QwtAxisId axis) const
{
    return {axisScaleDiv(axis).lowerBound(), axisScaleDiv(axis).upperBound()};
}

const AxisText& FigurePlot::axisText(QwtAxisId axis) const
{
    return static_cast<const FigureScaleDraw*>(axisScaleDraw(axis))->text();
}

void FigurePlot::paintBackground(QPainter& painter, const QRectF& area, const QwtScaleMap& xMap,
                                 const QwtScaleMap& yMap) const
{
    painter.setRenderHint(QPainter::Antialiasing, false);
    painter.fillRect(area, m_style.ground());
    // On a screen a hairline is sharpest. In print it would all but vanish.
    const double width = QwtPainter::roundingAlignment(&painter) ? 0 : 0.6;

    QwtPlotGrid grid;
    grid.setXDiv(axisScaleDiv(QwtAxis::XBottom));
    grid.setYDiv(axisScaleDiv(QwtAxis::YLeft));
    grid.enableX(m_figure.x.categories.isEmpty());
    grid.enableY(m_figure.y.categories.isEmpty());
    grid.enableXMin(true);
    grid.enableYMin(m_figure.y.scale == AxisScale::Log && area.height() > 40 * std::log10(yMap.s2() / yMap.s1()));
    grid.setMajorPen(m_style.tone(0.16), width);
    grid.setMinorPen(m_style.tone(0.055), width);
    grid.draw(&painter, xMap, yMap, area);

    painter.setPen(QPen(m_style.tone(0.45), 1.4 * width));
    painter.setBrush(Qt::NoBrush);
    painter.drawRect(width == 0 ? area.adjusted(0, 0, -1, -1) : area);
    FigurePainter(painter, area, xMap, yMap, m_figure, m_style).paintGhosts();
}

void FigurePlot::replot()
{
    updateAxes();
    updateLayout();
    canvas()->update();
}

void FigurePlot::drawItems(QPainter* painter, const QRectF& /*area*/, const QwtScaleMap maps[]) const
{
    const QwtScaleMap& xMap = maps[QwtAxis::XBottom];
    const QwtScaleMap& yMap = maps[QwtAxis::YLeft];
    const QRectF area(QPointF(xMap.p1(), yMap.p2()), QPointF(xMap.p2(), yMap.p1()));
    painter->setClipRect(area.adjusted(-1, -1, 1, 1));
    painter->setFont(font());
    paintBackground(*painter, area, xMap, yMap);
    FigurePainter(*painter, area, xMap, yMap, m_figure, m_style).paintData();
}

} // namespace lw
