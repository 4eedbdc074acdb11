#include "field/field_lines.h"

#include "base/error.h"
#include "field/contours.h"
#include "field/layer_potentials.h"
#include "field/panels.h"
#include "mesh/grading.h"

#include <algorithm>
#include <numeric>

namespace lw {
namespace {

/// Enough to show where the flux crowds, and few enough to tell apart.
constexpr int linesPerLine = 32;
/// In extents of the section: beyond any view of it.
constexpr double pictureReach = 3;
/// Only a line that circles a point of no field takes more.
constexpr std::size_t mostLinePoints = 1000;
/// A line starts this part of its panel's length off the metal, and this far in from the panel's singular ends.
constexpr double startingHeight = 0.002;
constexpr double startingMargin = 0.01;
/// Over the length so far: the longest step that looks smooth, the gap to metal that cannot be seen, and the step that
/// crosses a dielectric's boundary.
constexpr double longestLineStep = 0.15;
constexpr double arrivalGap = 0.002;
constexpr double crossingStep = 0.001;
/// The grid of the equipotentials, just fine enough for them to look smooth. Its finest step, over the strip's
/// diagonal, grows with the distance from the strip. Each stretch between corners also starts finely from both of its
/// ends.
constexpr double finestGridStep = 0.004;
constexpr double gridGrowth = 0.13;
constexpr double gridStepAtEnd = 0.02;
constexpr double gridGrowthFromEnd = 0.6;

/// The potential anywhere, from the free and bound charge that gives the solved potentials on the panels.
class ChargeField {
public:
    ChargeField(const Section& section, const Boundaries& panels, const std::vector<double>& potentials)
    {
        const LayerPotentials layers = layerPotentials(section, panels);
        std::vector<Index> every(panels.edges.size());
        std::iota(every.begin(), every.end(), 0);
        Eigen::VectorXd means(std::ssize(every));
        for (const Index k : every) {
            const Edge& edge = panels.edges[static_cast<std::size_t>(k)];
            means(k) =
                (potentials[static_cast<std::size_t>(edge.from)] + potentials[static_cast<std::size_t>(edge.to)]) / 2;
        }
        const Eigen::VectorXd charges = chargesFor(layers, every, means, section.symmetry, m_offset);
        m_unit = layers.unit;
        m_segments = segmentsOf(panels, m_unit);
        m_charges.assign(charges.begin(), charges.end());
        if (const double sign = imageSign(section.symmetry); sign != 0) {
            for (const Segment& image : segmentsOf(panels, m_unit, true)) {
                m_charges.push_back(sign * m_charges[m_segments.size() - every.size()]);
                m_segments.push_back(image);
            }
        }
    }

    [[nodiscard]] double charge(std::size_t panel) const { return m_charges[panel]; }
    [[nodiscard]] double potential(Point point) const { return m_offset - at(point).meanLog / (2 * pi); }

    [[nodiscard]] Point direction(Point point) const
    {
        const PointField field = at(point);
        return (1 / std::hypot(field.dx, field.dy, 1e-300)) * Point{field.dx, field.dy};
    }

private:
    [[nodiscard]] PointField at(Point point) const
    {
        return kernels().segmentField(std::ssize(m_segments), m_segments.data(), m_charges.data(), point.x / m_unit,
                                      point.y / m_unit);
    }

    std::vector<Segment> m_segments;
    std::vector<double> m_charges;
    double m_unit = 1;
    double m_offset = 0;
};

/// Follows the field from just outside the strip until it meets metal or the mirror plane, or leaves the picture.
Polyline followField(const Section& section, const Boundaries& boundaries, const ChargeField& field, Point start,
                     Point outward)
{
    Polyline line{start};
    const double first = length(outward);
    double travelled = first;
    Point point = start + outward;
    while (line.size() < mostLinePoints && length(point) < pictureReach * section.extent) {
        if (section.symmetry != Symmetry::None && point.x < 0) {
            line.push_back(between(line.back(), point, line.back().x / (line.back().x - point.x)));
            break;
        }
        line.push_back(point);
        // Short steps near a boundary catch the kink at a dielectric, and cannot jump a thin conductor.
        double step = longestLineStep * travelled;
        for (const Edge& edge : boundaries.edges) {
            const Point nearest = nearestOnSegment(boundaries.start(edge), boundaries.end(edge), point);
            const double distance = length(nearest - point);
            if (edge.left.metal && edge.left.index != 0 && distance < arrivalGap * travelled) {
                line.push_back(nearest);
                return line;
            }
            step = std::min(step, 0.5 * distance + (edge.left.metal ? 0 : crossingStep * travelled));
        }
        point = point + step * field.direction(point + (step / 2) * field.direction(point));
        travelled += step;
    }
    return line;
}

std::vector<Polyline> fluxLines(const Section& section, const Boundaries& panels, const ChargeField& field,
                                const Permittivities& permittivities, const std::stop_token& stop)
{
    std::vector<double> fluxes;
    for (const Edge& edge : panels.edges) {
        const double weight =
            edge.right.index < 0 ? 1 : std::abs(permittivities[static_cast<std::size_t>(edge.right.index)]);
        fluxes.push_back(edge.left == Medium{true, 0} ? std::max(0.0, weight * field.charge(fluxes.size())) : 0);
    }
    const double share = std::accumulate(fluxes.begin(), fluxes.end(), 0.0) * section.copies / linesPerLine;
    const Boundaries boundaries = findBoundaries(section);
    std::vector<Polyline> lines;
    double toNext = share / 2;
    for (std::size_t k = 0; k < fluxes.size() && share > 0; ++k) {
        const Point from = panels.start(panels.edges[k]);
        const Point along = panels.end(panels.edges[k]) - from;
        for (; toNext < fluxes[k]; toNext += share) {
            throwIfStopped(stop);
            const Point start = from + std::clamp(toNext / fluxes[k], startingMargin, 1 - startingMargin) * along;
            lines.push_back(followField(section, boundaries, field, start, startingHeight * Point{along.y, -along.x}));
        }
        toNext -= fluxes[k];
    }
    return lines;
}

/// Grid lines through every corner and level of the section, and closer together near the strip.
std::vector<double> gridLines(const Section& section, double Point::*axis, double low, double high)
{
    std::vector<double> stops{low, high};
    for (const Point point : findBoundaries(section).points) {
        if (point.*axis > low && point.*axis < high)
            stops.push_back(point.*axis);
    }
    std::sort(stops.begin(), stops.end());
    stops.erase(std::unique(stops.begin(), stops.end()), stops.end());
    const Polygon& strip = section.conductors.front().outline;
    const double smallest = finestGridStep * length(strip[2] - strip[0]);
    std::vector<double> lines{low};
    for (std::size_t k = 1; k < stops.size(); ++k) {
        const double span = stops[k] - stops[k - 1];
        const auto size = [&](double u) {
            const double at = stops[k - 1] + u * span;
            double fromStrip = high - low;
            for (const Point corner : strip)
                fromStrip = std::min(fromStrip, std::abs(corner.*axis - at));
            return std::min((smallest + gridGrowth * fromStrip) / span,
                            gridStepAtEnd + gridGrowthFromEnd * std::min(u, 1 - u) + smallest / span);
        };
        const std::vector<double> cuts = gradedCuts(size);
        for (std::size_t i = 1; i < cuts.size(); ++i)
            lines.push_back(stops[k - 1] + cuts[i] * span);
    }
    return lines;
}

} // namespace

FieldLines traceFieldLines(const Section& section, const BoundaryElements& elements,
                           const Permittivities& permittivities, const std::stop_token& stop)
{
    const ChargeField field(section, elements.panels(), elements.potentials(permittivities));
    FieldLines lines{fluxLines(section, elements.panels(), field, permittivities, stop)};

    const double reach = pictureReach * section.extent;
    ValueGrid grid{gridLines(section, &Point::x, section.symmetry == Symmetry::None ? -reach : 0, reach),
                   gridLines(section, &Point::y, -reach, reach)};
    for (const double y : grid.y) {
        throwIfStopped(stop);
        for (const double x : grid.x)
            grid.values.push_back(field.potential({x, y}));
    }
    for (int tenth = 1; tenth < 10; ++tenth) {
        for (Polyline& curve : contours(grid, tenth / 10.0))
            lines.equipotentials.push_back(std::move(curve));
    }
    return lines;
}

} // namespace lw
