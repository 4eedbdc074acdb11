#include "field/panels.h"

#include "mesh/grading.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace lw {
namespace {

/// A panel's length over its distance from the nearest corner.
constexpr double panelGrowth = 0.55;
/// The smallest panel at a metal corner, over the size of what lies around it.
constexpr double cornerPanel = 0.0015;
/// It is also at most this part of the shortest edge there, as on thin metal, though that shrinks it only so far.
constexpr double panelOfShortestEdge = 0.25;
constexpr double mostCornerShrinking = 8;
/// At a corner between dielectrics, whose field is barely singular, over the distance to the metal.
constexpr double dielectricCornerPanel = 0.15;
/// Over the section's extent. The integrals of a smaller panel would be lost in rounding.
constexpr double smallestPanel = 1e-10;
/// Beyond this many extents the field is that of a dipole, and the panels grow twice as fast.
constexpr double dipoleDistance = 2;
/// A cut nearer to an edge's end than this part of the size would leave a needless sliver.
constexpr double shortestEndPanel = 0.05;

constexpr double unbounded = std::numeric_limits<double>::infinity();

double distanceToOutline(const Polygon& outline, Point point)
{
    double distance = unbounded;
    for (std::size_t k = 0; k < outline.size(); ++k)
        distance =
            std::min(distance, length(nearestOnSegment(outline[k], outline[(k + 1) % outline.size()], point) - point));
    return distance;
}

double diameterOf(const Polygon& outline)
{
    double diameter = 0;
    for (const Point a : outline) {
        for (const Point b : outline)
            diameter = std::max(diameter, length(a - b));
    }
    return diameter;
}

/// The size that panels should have, anywhere in the section.
class PanelSizes {
public:
    PanelSizes(const Section& section, const Boundaries& boundaries, double fineness)
        : m_fineness(fineness), m_extent(section.extent)
    {
        const Polygon& strip = section.conductors.front().outline;
        double clearance = unbounded;
        for (const Point corner : strip)
            clearance = std::min(clearance, distanceToReturn(section, corner));
        const double fieldReach = clearance + diameterOf(strip);

        for (std::size_t k = 0; k < boundaries.points.size(); ++k) {
            const Point point = boundaries.points[k];
            const Surroundings around = surroundingsOf(boundaries, static_cast<int>(k));
            if (!around.corner || std::abs(point.x) > section.far / 2)
                continue;
            const double fromStrip = distanceToOutline(strip, point);
            double size = dielectricCornerPanel * std::min(fromStrip, distanceToReturn(section, point));
            if (around.conductor >= 0) {
                const Polygon& outline = section.conductors[static_cast<std::size_t>(around.conductor)].outline;
                const double opposite = around.conductor == 0 ? distanceToReturn(section, point) : fromStrip;
                size = cornerPanel * std::min(diameterOf(outline), opposite);
                size = std::min(size, std::max(panelOfShortestEdge * around.shortest, size / mostCornerShrinking));
            }
            // The field's energy falls off at least this fast with distance from the strip.
            const double remoteness = std::max(1.0, fromStrip / fieldReach);
            m_corners.push_back({point, std::max(size * remoteness * remoteness, smallestPanel * m_extent)});
        }
    }

    /// With `flat`, the smallest size at any height above or below the point.
    [[nodiscard]] double at(Point point, bool flat = false) const
    {
        double size = unbounded;
        for (const Corner& corner : m_corners) {
            const double distance = flat ? std::abs(point.x - corner.point.x) : length(point - corner.point);
            size = std::min(size, corner.size + panelGrowth * distance);
        }
        return (size + panelGrowth * std::max(0.0, std::abs(point.x) - dipoleDistance * m_extent)) / m_fineness;
    }

private:
    struct Corner {
        Point point;
        double size;
    };

    struct Surroundings {
        bool corner = false;
        int conductor = -1;
        double shortest = unbounded; ///< Of the edges that meet here.
    };

    static Surroundings surroundingsOf(const Boundaries& boundaries, int index)
    {
        Surroundings around;
        int count = 0;
        for (const Edge& edge : boundaries.edges) {
            if (edge.from != index && edge.to != index)
                continue;
            const Point along = boundaries.end(edge) - boundaries.start(edge);
            around.corner = around.corner || along.y != 0 || ++count > 2;
            around.conductor = edge.left.metal ? edge.left.index : around.conductor;
            around.shortest = std::min(around.shortest, length(along));
        }
        return around;
    }

    /// To the nearest return conductor, which in the odd mode includes the strip's image.
    static double distanceToReturn(const Section& section, Point point)
    {
        double distance = unbounded;
        if (section.symmetry == Symmetry::Odd)
            distance = distanceToOutline(section.conductors.front().outline, mirrored(point));
        for (std::size_t k = 1; k < section.conductors.size(); ++k)
            distance = std::min(distance, distanceToOutline(section.conductors[k].outline, point));
        return distance;
    }

    double m_fineness;
    double m_extent;
    std::vector<Corner> m_corners;
};

/// The values of x at which any flat edge may be cut.
std::vector<double> sharedAbscissae(const Boundaries& boundaries, const PanelSizes& sizes)
{
    std::vector<double> stops;
    for (const Edge& edge : boundaries.edges) {
        stops.push_back(boundaries.start(edge).x);
        stops.push_back(boundaries.end(edge).x);
    }
    std::sort(stops.begin(), stops.end());
    stops.erase(std::unique(stops.begin(), stops.end()), stops.end());

    std::vector<double> grid{stops.front()};
    for (std::size_t k = 1; k < stops.size(); ++k) {
        const double left = stops[k - 1];
        const double span = stops[k] - left;
        const std::vector<double> cuts = gradedCuts([&](double u) {
            return sizes.at({left + u * span, 0}, true) / span;
        });
        for (std::size_t i = 1; i + 1 < cuts.size(); ++i)
            grid.push_back(left + cuts[i] * span);
        grid.push_back(stops[k]);
    }
    return grid;
}

/// Flat edges take their cuts from one grid, by halving it until the panels are small enough. The two faces of a thin
/// layer then match, without which a layer of high contrast would lock the potentials on either side of it.
std::vector<Point> flatCuts(Point from, Point to, const std::vector<double>& grid, const PanelSizes& sizes)
{
    const double low = std::min(from.x, to.x);
    const double high = std::max(from.x, to.x);
    std::vector<Point> cuts;
    std::vector<std::pair<std::size_t, std::size_t>> pending{{0, grid.size() - 1}};
    while (!pending.empty()) {
        const auto [first, last] = pending.back();
        pending.pop_back();
        const double left = std::max(grid[first], low);
        const double right = std::min(grid[last], high);
        if (last - first < 2 || right - left <= sizes.at({(left + right) / 2, from.y}))
            continue;
        const std::size_t middle = (first + last) / 2;
        const Point cut{grid[middle], from.y};
        if (std::min(cut.x - low, high - cut.x) > shortestEndPanel * sizes.at(cut, true))
            cuts.push_back(cut);
        pending.emplace_back(first, middle);
        pending.emplace_back(middle, last);
    }
    std::sort(cuts.begin(), cuts.end(), [&](Point a, Point b) { return from.x < to.x ? a.x < b.x : a.x > b.x; });
    return cuts;
}

std::vector<Point> slopingCuts(Point from, Point to, const PanelSizes& sizes)
{
    const double span = length(to - from);
    const std::vector<double> fractions = gradedCuts([&](double u) { return sizes.at(between(from, to, u)) / span; });
    std::vector<Point> cuts;
    for (std::size_t i = 1; i + 1 < fractions.size(); ++i)
        cuts.push_back(between(from, to, fractions[i]));
    return cuts;
}

} // namespace

Boundaries cutIntoPanels(const Section& section, double fineness)
{
    const Boundaries boundaries = findBoundaries(section);
    const PanelSizes sizes(section, boundaries, fineness);
    const std::vector<double> grid = sharedAbscissae(boundaries, sizes);
    Boundaries panels{boundaries.points, {}};
    for (const Edge& edge : boundaries.edges) {
        const Point from = boundaries.start(edge);
        const Point to = boundaries.end(edge);
        int previous = edge.from;
        for (const Point cut : from.y == to.y ? flatCuts(from, to, grid, sizes) : slopingCuts(from, to, sizes)) {
            const int next = static_cast<int>(panels.points.size());
            panels.points.push_back(cut);
            panels.edges.push_back({previous, next, edge.left, edge.right});
            previous = next;
        }
        panels.edges.push_back({previous, edge.to, edge.left, edge.right});
    }
    return panels;
}

std::vector<Segment> segmentsOf(const Boundaries& panels, double unit, bool images)
{
    const double scale = 1 / unit;
    const double sideways = images ? -scale : scale;
    std::vector<Segment> segments;
    segments.reserve(panels.edges.size());
    for (const Edge& edge : panels.edges) {
        const Point from = panels.start(edge);
        const Point to = panels.end(edge);
        segments.push_back({sideways * from.x, scale * from.y, sideways * to.x, scale * to.y});
    }
    return segments;
}

double imageSign(Symmetry symmetry)
{
    return symmetry == Symmetry::None ? 0 : symmetry == Symmetry::Even ? 1 : -1;
}

} // namespace lw
