#include "widgets/plots/axis_range.h"

#include <qwt_scale_engine.h>

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>

namespace lw {
namespace {

class AxisExtent {
public:
    explicit AxisExtent(const Axis& axis) : m_axis(axis) {}

    void add(double value)
    {
        if (isOnAxis(value, m_axis))
            m_interval = {std::min(m_interval.low, value), std::max(m_interval.high, value)};
    }
    void add(Interval interval)
    {
        add(interval.low);
        add(interval.high);
    }
    [[nodiscard]] bool isEmpty() const { return m_interval.low > m_interval.high; }

    /// At least `leastSpan` of its own size wide, so that rounding noise is not blown up to fill the plot.
    [[nodiscard]] Interval interval(double leastSpan) const
    {
        if (isEmpty())
            return m_axis.scale == AxisScale::Log ? Interval{1, 10} : Interval{0, 1};
        const auto [low, high] = m_interval;
        const double middle = (low + high) / 2;
        if (low == high && m_axis.scale == AxisScale::Log)
            return {low / 2, high * 2};
        if (low == 0 && high == 0)
            return {0, 1};
        const double half = (low == high ? 0.05 : leastSpan / 2) * std::abs(middle);
        return {std::min(low, middle - half), std::max(high, middle + half)};
    }

private:
    const Axis& m_axis;
    Interval m_interval = {std::numeric_limits<double>::infinity(), -std::numeric_limits<double>::infinity()};
};

Interval categoryRange(const Axis& axis)
{
    return {-0.6, double(axis.categories.size()) - 0.4};
}

Interval withMargin(Interval range, const Axis& axis, double fraction)
{
    if (axis.scale == AxisScale::Log) {
        const double factor = std::pow(range.high / range.low, fraction);
        return {range.low / factor, range.high * factor};
    }
    const double margin = fraction * (range.high - range.low);
    return {range.low - margin, range.high + margin};
}

Interval roundedOutward(Interval range, const Axis& axis)
{
    // Qwt's logarithmic engine rounds to whole decades, which wastes most of a small plot. These ends are among 1, 2,
    // 5, 10 and so on, as their reciprocals are too.
    if (axis.scale == AxisScale::Log) {
        const auto roundAbove = [](double value) { return QwtScaleArithmetic::divideInterval(value, 1, 10); };
        return {1 / roundAbove(1 / range.low), roundAbove(range.high)};
    }
    const double step = QwtScaleArithmetic::divideInterval(range.high - range.low, 10, 10);
    return {QwtScaleArithmetic::floorEps(range.low, step), QwtScaleArithmetic::ceilEps(range.high, step)};
}

} // namespace

bool isOnAxis(double value, const Axis& axis)
{
    // Far enough inside the range of a double for margins and ratios not to overflow.
    constexpr double largest = 1e100;
    return std::abs(value) < largest && (axis.scale == AxisScale::Linear || value > 1 / largest);
}

bool hasData(const Figure& figure)
{
    const auto drawn = [&](QPointF point) { return isOnAxis(point.x(), figure.x) && isOnAxis(point.y(), figure.y); };
    return !figure.bars.empty() || !figure.bands.empty() ||
           std::ranges::any_of(figure.curves, [&](const Curve& c) { return std::ranges::any_of(c.points, drawn); });
}

Interval automaticXRange(const Figure& figure)
{
    if (!figure.x.categories.isEmpty())
        return categoryRange(figure.x);
    AxisExtent extent(figure.x);
    if (figure.x.range)
        extent.add(*figure.x.range);
    if (!extent.isEmpty())
        return extent.interval(1e-9);

    bool needsMargin = !figure.bars.empty();
    for (const Curve& curve : figure.curves) {
        if (curve.weight != CurveWeight::Normal)
            continue;
        needsMargin = needsMargin || curve.marker != CurveMarker::None;
        for (const QPointF& point : curve.points)
            extent.add(point.x());
    }
    for (const Band& band : figure.bands) {
        for (const QPointF& point : band.low)
            extent.add(point.x());
    }
    for (const BarSet& set : figure.bars) {
        for (const Bar& bar : set.bars)
            extent.add(bar.x);
    }
    for (const Guide& guide : figure.guides) {
        if (guide.orientation == Qt::Vertical)
            extent.add(guide.position);
    }
    return withMargin(extent.interval(1e-9), figure.x, needsMargin ? 0.03 : 0);
}

Interval dataYRange(const Figure& figure, Interval x)
{
    AxisExtent extent(figure.y);
    const auto addPoints = [&](const QList<QPointF>& points) {
        for (const QPointF& point : points) {
            if (point.x() >= x.low && point.x() <= x.high)
                extent.add(point.y());
        }
    };
    for (const Curve& curve : figure.curves) {
        if (curve.weight != CurveWeight::Normal)
            continue;
        addPoints(curve.points);
        for (const double end : {x.low, x.high})
            extent.add(curveValueAt(figure, curve, end).value_or(std::nan("")));
    }
    for (const Band& band : figure.bands) {
        addPoints(band.low);
        addPoints(band.high);
    }
    for (const BarSet& set : figure.bars) {
        for (const Bar& bar : set.bars)
            extent.add(bar.y);
    }
    for (const Guide& guide : figure.guides) {
        if (guide.orientation == Qt::Horizontal)
            extent.add(guide.position);
    }
    return extent.interval(0.002);
}

Interval automaticYRange(const Figure& figure, Interval x)
{
    if (!figure.y.categories.isEmpty())
        return categoryRange(figure.y);
    AxisExtent extent(figure.y);
    if (figure.y.range)
        extent.add(*figure.y.range);
    if (!extent.isEmpty())
        return roundedOutward(extent.interval(1e-9), figure.y);

    const Interval data = dataYRange(figure, x);
    Interval range = withMargin(data, figure.y, 0.03);
    if (data.low >= 0)
        range.low = std::max(range.low, 0.0);
    if (data.high <= 0)
        range.high = std::min(range.high, 0.0);
    return roundedOutward(range, figure.y);
}

Interval widenedYRange(const Figure& figure, Interval x, Interval shown)
{
    const Interval fresh = automaticYRange(figure, x);
    Interval needed = dataYRange(figure, x);
    // Where a curve runs off even its own range, it is enough to see the nearer half of that.
    const double middle = std::midpoint(fresh.low, fresh.high);
    if (needed.high > fresh.high)
        needed.high = std::max(middle, needed.low);
    if (needed.low < fresh.low)
        needed.low = std::min(middle, needed.high);
    return {needed.low < shown.low ? std::min(fresh.low, shown.low) : shown.low,
            needed.high > shown.high ? std::max(fresh.high, shown.high) : shown.high};
}

void cutOffDeepNulls(Figure& figure)
{
    constexpr double deepestShown = 80;
    const Interval decibels = dataYRange(figure, automaticXRange(figure));
    if (decibels.high - decibels.low > deepestShown)
        figure.y.range = {decibels.high - deepestShown, decibels.high};
}

std::optional<double> curveValueAt(const Figure& figure, const Curve& curve, double x)
{
    const auto along = [](double value, const Axis& axis) {
        return axis.scale == AxisScale::Log ? std::log(value) : value;
    };
    for (qsizetype i = 0; i < curve.points.size(); ++i) {
        const QPointF a = curve.points[i];
        if (a.x() == x && isOnAxis(a.y(), figure.y))
            return a.y();
        if (i + 1 == curve.points.size())
            break;
        const QPointF b = curve.points[i + 1];
        if (x <= std::min(a.x(), b.x()) || x >= std::max(a.x(), b.x()) || !isOnAxis(a.x(), figure.x) ||
            !isOnAxis(b.x(), figure.x) || !isOnAxis(a.y(), figure.y) || !isOnAxis(b.y(), figure.y))
            continue;
        const double fraction =
            (along(x, figure.x) - along(a.x(), figure.x)) / (along(b.x(), figure.x) - along(a.x(), figure.x));
        const double y = std::lerp(along(a.y(), figure.y), along(b.y(), figure.y), fraction);
        return figure.y.scale == AxisScale::Log ? std::exp(y) : y;
    }
    return std::nullopt;
}

} // namespace lw
