#include "widgets/section/dimension_layout.h"

#include "widgets/common/format.h"
#include "widgets/common/words.h"
#include "widgets/section/placements.h"

#include <QFontMetricsF>

#include <algorithm>
#include <limits>

namespace lw {
namespace {

/// What has been drawn so far.
struct Obstacles {
    QList<QRectF> areas;  ///< Nothing may overlap these.
    QList<QRectF> labels; ///< Extension lines avoid these.
    QList<QLineF> lines;  ///< Labels avoid these.
    QList<QRectF> grips;  ///< Labels and other grips may not overlap these.
};

QString dimensionName(const DesignDimension& dimension, const DisplayUnits& units)
{
    const Parameter& parameter = dimension.parameter;
    if (!dimension.isNamed())
        return toQString(dimension.caption);
    if (parameter.property == Property::CoatThickness)
        return coverName(units);
    if (parameter.property == Property::LayerThickness && !parameter.named)
        return toQString(parameter.group);
    return shownLabel(parameter, units);
}

bool overlapsAny(const QRectF& area, const QList<QRectF>& others)
{
    return std::any_of(others.begin(), others.end(), [&](const QRectF& other) { return other.intersects(area); });
}

QRectF gripArea(QPointF position, double em)
{
    return {position - QPointF(0.42, 0.42) * em, QSizeF(0.84, 0.84) * em};
}

void addCornerGrips(Dimension& dimension, const Viewport& viewport, double em, Obstacles& obstacles)
{
    const std::optional<Point>& corner = dimension.handle.grip;
    if (!corner)
        return;
    for (const bool mirror : {false, true}) {
        if (mirror && dimension.handle.oneSided)
            return;
        const QPointF position = viewport.toScreen(mirror ? mirrored(*corner) : *corner);
        const QRectF area = gripArea(position, em);
        if (viewport.rectangle.contains(area) && !overlapsAny(area, obstacles.grips)) {
            dimension.grips.push_back({position, mirror});
            obstacles.grips.append(area);
        }
    }
}

/// The cost of the lines that would run through a label, or nothing if the placement is not allowed.
std::optional<double> clutter(const Placement& placement, bool needsGrip, const Viewport& viewport, double em,
                              const Obstacles& obstacles)
{
    if (!viewport.rectangle.contains(placement.label) || overlapsAny(placement.label, obstacles.areas) ||
        overlapsAny(placement.label, obstacles.grips) || overlapsAny(placement.arrowArea(em), obstacles.areas) ||
        (needsGrip && overlapsAny(gripArea(placement.arrow.last(), em), obstacles.grips)))
        return {};
    constexpr double crossing = 12;
    double cost = 0;
    for (const QLineF& line : obstacles.lines)
        cost += clippedLine(line, placement.label) ? crossing : 0;
    for (const QLineF& line : placement.extensions) {
        cost += clippedLine(line, placement.label) ? crossing : 0;
        for (const QRectF& label : obstacles.labels)
            cost += clippedLine(line, label) ? crossing / 2 : 0;
    }
    return cost;
}

} // namespace

QRectF Placement::arrowArea(double fontSize) const
{
    const QLineF chord(arrow.first(), arrow.last());
    const QPointF along = chord.length() > 0 ? (chord.p2() - chord.p1()) / chord.length() : QPointF(0, 1);
    // Arrows that share an end, as in a chain, do not count as overlapping.
    const QPointF tail = along * (headsOutside ? 1.1 * fontSize : -0.5);
    const QPointF aside = QPointF(-along.y(), along.x()) * 0.3 * fontSize;
    QPolygonF outline(
        {chord.p1() - tail + aside, chord.p1() - tail - aside, chord.p2() + tail + aside, chord.p2() + tail - aside});
    outline.append(arrow.mid(1, arrow.size() - 2));
    return outline.boundingRect();
}

std::vector<Dimension> layOutDimensions(const Dimensioning& dimensioning, const Viewport& viewport,
                                        const DrawingStyle& style, const DisplayUnits& units,
                                        const QList<QLineF>& metal, QList<QRectF> reserved)
{
    const double em = style.fontSize;
    const QFontMetricsF metrics(style.font);
    Obstacles obstacles{.areas = std::move(reserved), .labels = {}, .lines = metal, .grips = {}};
    std::vector<Dimension> dimensions;
    for (const DesignDimension& each : dimensioning.dimensions) {
        // A name that the user has chosen may be of any length.
        const QString name =
            metrics.elidedText(dimensionName(each, units), Qt::ElideRight, (each.isNamed() ? 16 : 10) * em);
        dimensions.push_back({each, name, localQuantity(each.value, each.parameter.quantity, units)});
        addCornerGrips(dimensions.back(), viewport, em, obstacles);
    }
    for (Dimension& dimension : dimensions) {
        // Room for a few more digits, so that a label does not hop about as its value changes.
        const double textWidth =
            std::max(metrics.horizontalAdvance(dimension.text), metrics.horizontalAdvance(QStringLiteral("00.0 mm")));
        const bool needsGrip = dimension.grips.empty() && dimension.isNamed();
        const QSizeF label(metrics.horizontalAdvance(dimension.name) + textWidth + 0.7 * em, 1.35 * em);
        double least = std::numeric_limits<double>::infinity();
        offerPlacements(dimension.handle, viewport, em, label, dimensioning.rowLevel,
                        [&](const Placement& placement, double cost) {
                            if (cost >= least)
                                return false;
                            const std::optional<double> extra = clutter(placement, needsGrip, viewport, em, obstacles);
                            if (extra && cost + *extra < least) {
                                least = cost + *extra;
                                dimension.placement = placement;
                            }
                            return least < 2;
                        });
        if (!dimension.placement)
            continue;
        const Placement& placement = *dimension.placement;
        obstacles.areas << placement.label << placement.arrowArea(em);
        obstacles.labels << placement.label;
        obstacles.lines << placement.extensions;
        if (needsGrip) {
            dimension.grips.push_back({placement.arrow.last(), placement.mirror});
            obstacles.grips << gripArea(placement.arrow.last(), em);
        }
    }
    return dimensions;
}

} // namespace lw
