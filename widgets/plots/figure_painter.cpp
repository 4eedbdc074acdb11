#include "widgets/plots/figure_painter.h"

#include "widgets/plots/axis_range.h"
#include "widgets/plots/axis_text.h"

#include <QFontMetricsF>
#include <QPainter>

#include <qwt_clipper.h>
#include <qwt_plot_curve.h>
#include <qwt_scale_map.h>
#include <qwt_weeding_curve_fitter.h>

#include <algorithm>
#include <ranges>

namespace lw {
namespace {

/// Wide antialiased lines cost by the vertex, so those that move a line by less than this many pixels are dropped.
constexpr double weedingTolerance = 0.08;

double positionWithin(double value, const QwtScaleMap& map)
{
    return map.transform(std::clamp(value, std::min(map.s1(), map.s2()), std::max(map.s1(), map.s2())));
}

} // namespace

FigurePainter::FigurePainter(QPainter& painter, const QRectF& area, const QwtScaleMap& xMap, const QwtScaleMap& yMap,
                             const Figure& figure, const PlotStyle& style)
    : m_painter(painter), m_area(area), m_xMap(xMap), m_yMap(yMap), m_figure(figure), m_style(style)
{
}

void FigurePainter::paintGhosts() const
{
    m_painter.setRenderHint(QPainter::Antialiasing);
    for (const Curve& curve : m_figure.curves) {
        if (curve.weight == CurveWeight::Ghost)
            paintLine(curve);
    }
}

void FigurePainter::paintData() const
{
    m_painter.setRenderHint(QPainter::Antialiasing, false);
    paintShades();
    for (const BarSet& set : m_figure.bars)
        paintBars(set);
    for (const Guide& guide : m_figure.guides)
        paintGuide(guide);
    m_painter.setRenderHint(QPainter::Antialiasing);
    for (const Band& band : m_figure.bands)
        paintBand(band);
    for (const Curve& curve : m_figure.curves) {
        if (curve.weight != CurveWeight::Ghost) {
            paintLine(curve);
            paintMarkers(curve);
        }
    }
}

QPointF FigurePainter::mapped(QPointF point) const
{
    return QwtScaleMap::transform(m_xMap, m_yMap, point);
}

bool FigurePainter::isDrawn(QPointF point) const
{
    return isOnAxis(point.x(), m_figure.x) && isOnAxis(point.y(), m_figure.y);
}

void FigurePainter::paintShades() const
{
    const QFontMetricsF metrics(m_painter.font());
    std::vector<QRectF> painted;
    for (const ShadedRange& shade : m_figure.shades) {
        QRectF box = m_area;
        box.setLeft(positionWithin(shade.x.low, m_xMap));
        box.setRight(positionWithin(shade.x.high, m_xMap));
        if (box.width() <= 0 || std::ranges::any_of(painted, [&](const QRectF& other) { return other.contains(box); }))
            continue;
        painted.push_back(box);
        m_painter.fillRect(box, m_style.shadeFill());
        if (!shade.label.isEmpty() && metrics.horizontalAdvance(shade.label) + 8 < box.width()) {
            m_painter.setPen(m_style.tone(0.6));
            m_painter.drawText(box.adjusted(4, 2, -4, -2), Qt::AlignRight | Qt::AlignBottom,
                               printableText(shade.label));
        }
    }
}

void FigurePainter::paintBand(const Band& band) const
{
    QPolygonF outline;
    for (const QList<QPointF>* edge : {&band.low, &band.high}) {
        for (const QPointF& point : *edge) {
            if (isDrawn(point))
                outline << mapped(point);
        }
        std::ranges::reverse(outline);
    }
    QwtClipper::clipPolygonF(m_area, outline, true);
    m_painter.setPen(Qt::NoPen);
    m_painter.setBrush(m_style.bandFill(band.colour));
    m_painter.drawPolygon(QwtWeedingCurveFitter(weedingTolerance).fitCurve(outline));
    m_painter.setBrush(Qt::NoBrush);
}

void FigurePainter::paintBars(const BarSet& set) const
{
    m_painter.setPen(QPen(m_style.ground(), 1));
    m_painter.setBrush(m_style.barFill(set.colour));
    for (const Bar& bar : set.bars) {
        const QRectF box = QRectF(QPointF(positionWithin(bar.x.low, m_xMap), positionWithin(bar.y.low, m_yMap)),
                                  QPointF(positionWithin(bar.x.high, m_xMap), positionWithin(bar.y.high, m_yMap)))
                               .normalized();
        if (std::min(box.width(), box.height()) > 3)
            m_painter.drawRect(box);
        else if (box.isValid())
            m_painter.fillRect(box, m_painter.brush());
    }
    m_painter.setBrush(Qt::NoBrush);
}

void FigurePainter::paintGuide(const Guide& guide) const
{
    const bool horizontal = guide.orientation == Qt::Horizontal;
    const QwtScaleMap& map = horizontal ? m_yMap : m_xMap;
    if (!(guide.position >= map.s1() && guide.position <= map.s2()))
        return;
    const double at = map.transform(guide.position);
    m_painter.setPen(QPen(m_style.tone(0.6), 1, Qt::DashLine));
    m_painter.drawLine(horizontal ? QLineF(m_area.left(), at, m_area.right(), at)
                                  : QLineF(at, m_area.top(), at, m_area.bottom()));
    if (guide.label.isEmpty())
        return;

    const QString label = printableText(guide.label);
    QRectF box({}, QFontMetricsF(m_painter.font()).size(Qt::TextSingleLine, label));
    box.moveTopLeft(horizontal ? QPointF(m_area.left() + 4, at - box.height() - 1) : QPointF(at + 4, m_area.top() + 2));
    if (box.top() < m_area.top())
        box.moveTop(at + 1);
    if (box.right() > m_area.right())
        box.moveRight(at - 4);
    m_painter.setPen(m_style.tone(0.75));
    m_painter.drawText(box, Qt::AlignCenter | Qt::TextDontClip, label);
}

void FigurePainter::paintLine(const Curve& curve) const
{
    if (curve.dash == CurveDash::None)
        return;
    QwtPlotCurve line;
    line.setPen(m_style.pen(curve));
    line.setCurveFitter(new QwtWeedingCurveFitter(weedingTolerance));
    line.setCurveAttribute(QwtPlotCurve::Fitted);

    const qsizetype count = curve.points.size();
    for (qsizetype first = 0; first < count; ++first) {
        qsizetype end = first;
        while (end < count && isDrawn(curve.points[end]))
            ++end;
        const bool alone = end - first == 1;
        if (alone && curve.marker == CurveMarker::None && m_area.contains(mapped(curve.points[first]))) {
            m_style.paintMarkers(m_painter, {.colour = curve.colour, .marker = CurveMarker::Circle},
                                 {mapped(curve.points[first])});
        } else if (end - first > 1) {
            line.setSamples(curve.points.mid(first, end - first));
            line.draw(&m_painter, m_xMap, m_yMap, m_area);
        }
        first = end;
    }
}

void FigurePainter::paintMarkers(const Curve& curve) const
{
    if (curve.marker == CurveMarker::None)
        return;
    // A measurement may have thousands of points. Markers that would lie on the one before only blot the plot.
    constexpr double leastDistance = 5;
    const QRectF reach = m_area.adjusted(-1, -1, 1, 1);
    QList<QPointF> positions;
    for (const QPointF& point : curve.points) {
        if (!isDrawn(point))
            continue;
        const QPointF position = mapped(point);
        if (reach.contains(position) &&
            (positions.isEmpty() || QLineF(positions.last(), position).length() >= leastDistance))
            positions << position;
    }
    m_style.paintMarkers(m_painter, curve, positions);
}

} // namespace lw
