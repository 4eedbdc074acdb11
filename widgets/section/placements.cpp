#include "widgets/section/placements.h"

#include <algorithm>

namespace lw {
namespace {

class PlacementOffer {
public:
    PlacementOffer(const Handle& handle, const Viewport& viewport, double em, QSizeF label,
                   const PlacementVisitor& visit)
        : m_handle(handle), m_viewport(viewport), m_em(em), m_label(label), m_visit(visit),
          m_inner(viewport.rectangle.adjusted(em, 0.8 * em, -em, -0.8 * em))
    {
    }

    void horizontal(double metalTop)
    {
        const double cleared = m_handle.oneSided ? m_handle.rowLevel : m_handle.opposite ? m_handle.to.y : metalTop;
        const double level = m_viewport.toScreen({0, cleared}).y();
        const double outward = m_handle.opposite ? 1 : -1;
        const double first = std::clamp(level + outward * (m_handle.opposite ? 2.3 : 1.5) * m_em,
                                        std::min(m_inner.top() + 1.2 * m_em, m_inner.bottom()), m_inner.bottom());
        for (const double direction : {outward, -outward}) {
            for (int step = direction == outward ? 0 : 1; step < 24; ++step) {
                const double y = std::round(first + direction * step * 0.55 * m_em) + 0.5;
                if (row(y, step * 0.5 + (direction == outward ? 0 : 8)))
                    return;
            }
        }
    }

    void vertical()
    {
        const double clear = m_handle.toFace.low == m_handle.toFace.high ? 0 : 2.6 * m_em;
        for (const bool mirror : {m_handle.opposite, !m_handle.opposite}) {
            const double outward = mirror ? -1 : 1;
            // A layer has no ends, and so is as well measured on the far side of the section.
            const bool farSide = m_handle.oneSided && mirror != m_handle.opposite && std::isinf(m_handle.toFace.low);
            const double wanted = place(farSide ? mirrored(m_handle.to) : m_handle.to, mirror).x() + outward * clear;
            const double first = std::max(m_inner.left(), std::min(wanted, m_inner.right()));
            for (const double direction : {outward, -outward}) {
                for (int step = direction == outward ? 0 : 1; step < 30; ++step) {
                    const double x = std::round(first + direction * step * 1.3 * m_em) + 0.5;
                    const double cost = step * (direction == outward ? 0.5 : 2) + (mirror == m_handle.opposite ? 0 : 6);
                    if (column(x, mirror, cost))
                        return;
                }
            }
        }
    }

    /// Across the groove's wall, or the arc of its angle, at a few distances from the apex.
    void alongWall()
    {
        const double wall = length(m_handle.wall) * m_viewport.scale;
        if (wall < 1.5 * m_em)
            return;
        double cost = 0;
        for (const bool mirror : {m_handle.opposite, !m_handle.opposite}) {
            if (m_handle.oneSided && mirror != (m_handle.wall.x < 0))
                continue;
            for (const double ems : {5.0, 3.8, 6.5, 2.6, 8.0, 10.0, 1.6}) {
                const double distance = std::min(ems * m_em, 0.9 * wall);
                cost += 1;
                if (m_handle.measure == Measure::Angle ? arc(distance, mirror, cost) : across(distance, mirror, cost))
                    return;
            }
        }
    }

private:
    /// For a one-sided handle, `mirror` only says that the arrow and its label go to the left.
    [[nodiscard]] QPointF place(Point point, bool mirror) const
    {
        return m_viewport.toScreen(mirror && !m_handle.oneSided ? mirrored(point) : point);
    }

    [[nodiscard]] std::optional<Placement> straight(const QLineF& whole, bool mirror) const
    {
        const std::optional<QLineF> line = clippedLine(whole, m_inner.adjusted(-1, -1, 1, 1));
        if (!line)
            return {};
        Placement placement{.arrow = QPolygonF({line->p1(), line->p2()}),
                            .headsOutside = line->length() < 1.8 * m_em,
                            .startCut = QLineF(line->p1(), whole.p1()).length() > 0.5,
                            .endCut = QLineF(line->p2(), whole.p2()).length() > 0.5,
                            .mirror = mirror};
        if (placement.headsOutside && (placement.startCut || placement.endCut))
            return {};
        return placement;
    }

    void extend(Placement& placement, QPointF from, QPointF tip) const
    {
        const double distance = QLineF(from, tip).length();
        if (distance < 0.5 * m_em)
            return;
        const QPointF along = (tip - from) * (0.25 * m_em / distance);
        if (const auto line = clippedLine({from + along, tip + along}, m_viewport.rectangle))
            placement.extensions.append(*line);
    }

    /// Tries the label centred on each of `centres`.
    bool withLabels(Placement placement, std::initializer_list<QPointF> centres, double cost) const
    {
        for (const QPointF centre : centres) {
            placement.label = QRectF(centre - QPointF(m_label.width(), m_label.height()) / 2, m_label);
            if (m_visit(placement, cost))
                return true;
            cost += 0.8;
        }
        return false;
    }

    [[nodiscard]] bool row(double y, double cost) const
    {
        const QPointF from = place(m_handle.from, false);
        const QPointF to = place(m_handle.to, false);
        // An offset of zero still needs a direction for its arrowheads.
        const double end = to.x() == from.x() ? to.x() + 0.01 : to.x();
        std::optional<Placement> placement = straight({from.x(), y, end, y}, false);
        if (!placement)
            return false;
        if (!placement->startCut)
            extend(*placement, from, placement->arrow.first());
        if (!placement->endCut)
            extend(*placement, to, placement->arrow.last());
        const QRectF area = placement->arrowArea(m_em);
        const double over = area.top() - (m_label.height() + 0.5) / 2;
        const double half = m_label.width() / 2;
        const double beside = half + 0.4 * m_em;
        return withLabels(*placement,
                          {{area.center().x(), over},
                           {area.left() + beside, over},
                           {area.right() - beside, over},
                           {area.left() + 0.5 * m_em, over},
                           {area.right() + beside, y},
                           {area.left() - beside, y}},
                          cost);
    }

    [[nodiscard]] bool column(double x, bool mirror, double cost) const
    {
        std::optional<Placement> placement =
            straight({x, place(m_handle.from, mirror).y(), x, place(m_handle.to, mirror).y()}, mirror);
        if (!placement)
            return false;
        const double worldX = m_viewport.toWorld({x, 0}).x;
        const auto onFace = [&](Interval face, double y) {
            return place({std::clamp(m_handle.oneSided ? worldX : std::abs(worldX), face.low, face.high), y},
                         worldX < 0);
        };
        if (!placement->startCut)
            extend(*placement, onFace(m_handle.fromFace, m_handle.from.y), placement->arrow.first());
        if (!placement->endCut)
            extend(*placement, onFace(m_handle.toFace, m_handle.to.y), placement->arrow.last());
        const QRectF area = placement->arrowArea(m_em);
        const double outward = (mirror ? -1 : 1) * (m_label.width() + area.width() + 0.2 * m_em) / 2;
        const double middle = area.center().y();
        const double sign = m_handle.motion.y > 0 ? -1 : 1;
        const double aside = sign * std::max(area.height() / 2 - 0.2 * m_em, 0.0);
        const double beyond = sign * (area.height() + m_label.height() + 1) / 2;
        return withLabels(*placement,
                          {{x + outward, middle},
                           {x + outward, middle + aside},
                           {x + outward, middle - aside},
                           {x - outward, middle},
                           {x, middle + beyond},
                           {x, middle - beyond}},
                          cost);
    }

    [[nodiscard]] bool across(double distance, bool mirror, double cost) const
    {
        const Point shift = distance / (m_viewport.scale * length(m_handle.wall)) * m_handle.wall;
        const auto placement =
            straight({place(m_handle.from + shift, mirror), place(m_handle.to + shift, mirror)}, mirror);
        if (!placement)
            return false;
        const QRectF area = placement->arrowArea(m_em);
        const double outward = (mirror ? -1 : 1) * (area.width() + m_label.width() + 1) / 2;
        return withLabels(*placement, {{area.center().x() + outward, area.top() + 0.2 * m_em}}, cost);
    }

    [[nodiscard]] bool arc(double radius, bool mirror, double cost) const
    {
        constexpr int pieces = 12;
        const double angle = std::atan2(-m_handle.wall.y, std::abs(m_handle.wall.x));
        const double side = mirror ? -1 : 1;
        const QPointF apex = place(m_handle.from, mirror);
        Placement placement{.headsOutside = radius * angle < 1.6 * m_em, .mirror = mirror};
        for (int i = 0; i <= pieces; ++i)
            placement.arrow.append(apex +
                                   radius * QPointF(side * std::cos(angle * i / pieces), std::sin(angle * i / pieces)));
        if (!m_inner.contains(placement.arrow.first()) || !m_inner.contains(placement.arrow.last()))
            return false;
        extend(placement, apex, placement.arrow.first());
        const QRectF area = placement.arrowArea(m_em);
        const double x = area.center().x() + side * (area.width() + m_label.width() + 1) / 2;
        return withLabels(placement, {{x, area.center().y()}, {x, area.top()}, {x, area.bottom()}}, cost);
    }

    const Handle& m_handle;
    const Viewport& m_viewport;
    double m_em;
    QSizeF m_label;
    const PlacementVisitor& m_visit;
    QRectF m_inner;
};

} // namespace

void offerPlacements(const Handle& handle, const Viewport& viewport, double fontSize, QSizeF label, double metalTop,
                     const PlacementVisitor& visit)
{
    PlacementOffer offer(handle, viewport, fontSize, label, visit);
    if (handle.measure == Measure::Horizontal)
        offer.horizontal(metalTop);
    else if (handle.measure == Measure::Vertical)
        offer.vertical();
    else
        offer.alongWall();
}

} // namespace lw
