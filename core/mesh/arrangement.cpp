#include "mesh/arrangement.h"

#include <algorithm>
#include <map>
#include <set>
#include <utility>

namespace lw {
namespace {

/// Gives coordinates that differ only by rounding the very same value.
class CoordinateSnapper {
public:
    explicit CoordinateSnapper(double tolerance) : m_tolerance(tolerance) {}

    double operator()(double value)
    {
        const auto near = m_values.lower_bound(value - m_tolerance);
        return near != m_values.end() && *near <= value + m_tolerance ? *near : *m_values.insert(value).first;
    }

private:
    double m_tolerance;
    std::set<double> m_values{0.0};
};

/// Numbers the points, and takes two that are within the tolerance for one.
class PointPool {
public:
    explicit PointPool(double tolerance) : m_tolerance(tolerance) {}

    int add(Point point)
    {
        for (auto known = m_byX.lower_bound(point.x - m_tolerance);
             known != m_byX.end() && known->first <= point.x + m_tolerance; ++known) {
            if (std::abs(points[known->second].y - point.y) <= m_tolerance)
                return known->second;
        }
        points.push_back(point);
        return m_byX.emplace(point.x, static_cast<int>(points.size()) - 1)->second;
    }

    /// The points that lie on a segment, in order along it.
    [[nodiscard]] std::map<double, int> along(Point a, Point b) const
    {
        std::map<double, int> stops;
        for (auto known = m_byX.lower_bound(std::min(a.x, b.x) - m_tolerance);
             known != m_byX.end() && known->first <= std::max(a.x, b.x) + m_tolerance; ++known) {
            const Point point = points[known->second];
            const double distance = dot(point - a, b - a);
            const bool beside = distance > 0 && distance < dot(b - a, b - a) &&
                                std::abs(cross(b - a, point - a)) <= m_tolerance * length(b - a);
            if (beside || point == a || point == b)
                stops[distance] = known->second;
        }
        return stops;
    }

    std::vector<Point> points;

private:
    double m_tolerance;
    std::multimap<double, int> m_byX;
};

/// A side of a polygon, which lies on its left. A guide line has no polygon.
struct PolygonSide {
    Point from;
    Point to;
    int polygon;
};

constexpr int noPolygon = -1;

bool straddles(const PolygonSide& side, const PolygonSide& line, double tolerance)
{
    const Point direction = line.to - line.from;
    const double first = cross(direction, side.from - line.from);
    const double second = cross(direction, side.to - line.from);
    return first * second < 0 && std::min(std::abs(first), std::abs(second)) > tolerance * length(direction);
}

void addCrossings(const std::vector<PolygonSide>& sides, PointPool& pool, double tolerance)
{
    for (std::size_t i = 0; i < sides.size(); ++i) {
        for (std::size_t j = 0; j < i; ++j) {
            if (!straddles(sides[i], sides[j], tolerance) || !straddles(sides[j], sides[i], tolerance))
                continue;
            // Walk along the shorter for precision, and keep the exact level of a flat or an upright side.
            const bool firstShorter = length(sides[i].to - sides[i].from) < length(sides[j].to - sides[j].from);
            const PolygonSide& side = sides[firstShorter ? i : j];
            const PolygonSide& other = sides[firstShorter ? j : i];
            const Point direction = other.to - other.from;
            const Point point = between(
                side.from, side.to, cross(direction, other.from - side.from) / cross(direction, side.to - side.from));
            pool.add({direction.x == 0 ? other.from.x : point.x, direction.y == 0 ? other.from.y : point.y});
        }
    }
}

/// The polygons that border a piece of a side, by which hand they lie on.
struct Neighbours {
    std::vector<int> left;
    std::vector<int> right;
};

int fillBeside(std::span<const FilledPolygon> polygons, Point middle, const std::vector<int>& here,
               const std::vector<int>& opposite)
{
    const auto holds = [&](int index) {
        if (std::ranges::count(here, index) > 0)
            return true;
        const FilledPolygon& polygon = polygons[index];
        return std::ranges::count(opposite, index) == 0 && contains(polygon.outline, middle) &&
               !contains(polygon.hole, middle);
    };
    if (!holds(static_cast<int>(polygons.size()) - 1))
        return outsideFill;
    int index = 0;
    while (!holds(index))
        ++index;
    return polygons[index].fill;
}

/// Numbers the points by position, so that the result does not depend on the order of the polygons.
Arrangement withOrderedPoints(const std::vector<Point>& points, std::vector<Arrangement::Edge> edges)
{
    std::map<std::pair<double, double>, int> numbers;
    for (const Arrangement::Edge& edge : edges) {
        for (const int end : {edge.from, edge.to})
            numbers[{points[end].x, points[end].y}];
    }
    Arrangement arrangement;
    for (auto& [place, number] : numbers) {
        number = static_cast<int>(arrangement.points.size());
        arrangement.points.push_back({place.first, place.second});
    }
    for (Arrangement::Edge& edge : edges) {
        const int from = numbers[{points[edge.from].x, points[edge.from].y}];
        const int to = numbers[{points[edge.to].x, points[edge.to].y}];
        edge = from < to ? Arrangement::Edge{from, to, edge.left, edge.right}
                         : Arrangement::Edge{to, from, edge.right, edge.left};
    }
    std::ranges::sort(edges, {}, [](const Arrangement::Edge& edge) { return std::pair(edge.from, edge.to); });
    arrangement.edges = std::move(edges);
    return arrangement;
}

} // namespace

Arrangement arrange(std::span<const FilledPolygon> given, std::span<const GuideLine> guides, double tolerance)
{
    CoordinateSnapper snapX(tolerance);
    CoordinateSnapper snapY(tolerance);
    PointPool pool(tolerance);
    const auto snapped = [&](Point point) { return pool.points[pool.add({snapX(point.x), snapY(point.y)})]; };

    std::vector<FilledPolygon> polygons(given.begin(), given.end());
    std::vector<PolygonSide> sides;
    for (int index = 0; index < std::ssize(polygons); ++index) {
        for (Polygon* ring : {&polygons[index].outline, &polygons[index].hole}) {
            std::ranges::transform(*ring, ring->begin(), snapped);
            if ((area(*ring) < 0) == (ring == &polygons[index].outline))
                std::ranges::reverse(*ring);
            for (std::size_t k = 0; k < ring->size(); ++k)
                sides.push_back({(*ring)[k], (*ring)[(k + 1) % ring->size()], index});
        }
    }
    for (const GuideLine& guide : guides)
        sides.push_back({snapped(guide[0]), snapped(guide[1]), noPolygon});
    std::erase_if(sides, [](const PolygonSide& side) { return side.from == side.to; });
    addCrossings(sides, pool, tolerance);

    std::map<std::pair<int, int>, Neighbours> pieces;
    for (const PolygonSide& side : sides) {
        int from = -1;
        for (const auto& [distance, to] : pool.along(side.from, side.to)) {
            if (from >= 0) {
                Neighbours& piece = pieces[std::minmax(from, to)];
                (from < to ? piece.left : piece.right).push_back(side.polygon);
            }
            from = to;
        }
    }
    std::vector<Arrangement::Edge> edges;
    for (const auto& [ends, piece] : pieces) {
        const Point middle = between(pool.points[ends.first], pool.points[ends.second], 0.5);
        const Arrangement::Edge edge{ends.first, ends.second, fillBeside(polygons, middle, piece.left, piece.right),
                                     fillBeside(polygons, middle, piece.right, piece.left)};
        const bool guide = std::ranges::count(piece.left, noPolygon) + std::ranges::count(piece.right, noPolygon) > 0;
        if (edge.left != edge.right || (guide && edge.left != outsideFill))
            edges.push_back(edge);
    }
    return withOrderedPoints(pool.points, std::move(edges));
}

Arrangement mirrorImage(Arrangement arrangement)
{
    for (Point& point : arrangement.points)
        point = mirrored(point);
    for (Arrangement::Edge& edge : arrangement.edges)
        std::swap(edge.left, edge.right);
    return withOrderedPoints(arrangement.points, std::move(arrangement.edges));
}

} // namespace lw
