#include "mesh/triangulation.h"

#include "base/error.h"
#include "base/text.h"

#include <algorithm>
#include <deque>

namespace lw {
namespace {

/// The rounding in a cross product, over the size of its terms, with a margin for that in the points themselves.
constexpr double orientationError = 1e-14;
/// Four points this nearly on a circle keep the diagonal that they have, so that rounding cannot flip it to and fro.
constexpr double cocircular = 1e-6;
/// A circumcentre that is more triangles than this from its own is no use to it.
constexpr int longestLocalWalk = 100;
/// Only rounding makes a loop take this many steps for each edge of the whole triangulation.
constexpr int mostWalkSteps = 4;
constexpr int mostDelaunayChecks = 1000;
constexpr std::size_t mostPendingChecks = 100;

/// Twice the signed area, or zero if rounding could have changed its sign.
double orientation(Point a, Point b, Point c)
{
    const double first = (b.x - a.x) * (c.y - a.y);
    const double second = (b.y - a.y) * (c.x - a.x);
    return std::abs(first - second) > orientationError * (std::abs(first) + std::abs(second)) ? first - second : 0;
}

} // namespace

void throwTooClose()
{
    throw SolveError(translate("core", "Two surfaces of the cross-section lie too close together to be told "
                                       "apart. Make them coincide, or move one slightly."));
}

Triangulation::Triangulation(const Arrangement& arrangement) : m_points(arrangement.points)
{
    double reach = 0;
    for (const Point point : m_points)
        reach = std::max({reach, 2 * std::abs(point.x), 2 * std::abs(point.y)});
    const int count = pointCount();
    m_edgeFrom.resize(m_points.size());
    for (const Point corner : {Point{-1, -1}, Point{1, -1}, Point{1, 1}, Point{-1, 1}})
        addPoint(reach * corner);
    setTriangle(0, outsideFill, {count}, {count + 1}, {count + 2});
    setTriangle(1, outsideFill, {count, 2}, {count + 2}, {count + 3});

    for (int vertex = 0, near = 0; vertex < count; near = edgeFrom(vertex++)) {
        // insert() numbers its point last, so it is given the vertex's own number afterwards.
        const int added = insert(m_points[vertex], locate(m_points[vertex], near, false));
        m_edgeFrom[vertex] = edgeFrom(added);
        for (int edge = edgeFrom(added); origin(edge) == added; edge = turn(edge))
            m_edges[edge].origin = vertex;
        m_points.pop_back();
        m_edgeFrom.pop_back();
    }
    for (const Arrangement::Edge& edge : arrangement.edges) {
        if (!join(edge.from, edge.to))
            throwTooClose();
    }
    spreadFills(arrangement);
}

void Triangulation::spreadFills(const Arrangement& arrangement)
{
    std::vector<bool> reached(m_fills.size());
    std::vector<std::pair<int, int>> pending;
    for (const Arrangement::Edge& boundary : arrangement.edges) {
        const int edge = edgeBetween(boundary.from, boundary.to);
        pending.emplace_back(edge, boundary.left);
        pending.emplace_back(twin(edge), boundary.right);
    }
    while (!pending.empty()) {
        const auto [edge, value] = pending.back();
        pending.pop_back();
        if (reached[edge / 3]) {
            if (fill(edge) != value)
                throwTooClose();
            continue;
        }
        reached[edge / 3] = true;
        m_fills[edge / 3] = value;
        for (const int side : {next(edge), previous(edge)}) {
            if (!isFixed(side) && twin(side) != none)
                pending.emplace_back(twin(side), value);
        }
    }
}

int Triangulation::addPoint(Point point)
{
    m_points.push_back(point);
    m_edgeFrom.push_back(none);
    return pointCount() - 1;
}

void Triangulation::setTriangle(int triangle, int fill, HalfEdge first, HalfEdge second, HalfEdge third)
{
    if (triangle >= std::ssize(m_fills)) {
        m_fills.resize(triangle + 1);
        m_edges.resize(3 * m_fills.size());
    }
    m_fills[triangle] = fill;
    for (int index = 3 * triangle; const HalfEdge& edge : {first, second, third}) {
        m_edges[index] = edge;
        m_edgeFrom[edge.origin] = index;
        if (edge.twin != none)
            m_edges[edge.twin].twin = index;
        ++index;
    }
}

int Triangulation::edgeBetween(int from, int to) const
{
    int edge = edgeFrom(from);
    // A corner of the outer box has no full turn of edges, so the search is made from the other end.
    for (const int first = edge; origin(next(edge)) != to;) {
        edge = turn(edge);
        if (edge == none)
            return twin(edgeBetween(to, from));
        if (edge == first)
            return none;
    }
    return edge;
}

int Triangulation::locate(Point point, int edge, bool stopAtFixed) const
{
    // Trying the sides in a changing order keeps the walk from circling. A linear congruential generator gives it.
    unsigned scramble = 1;
    for (int step = 0; step < mostWalkSteps * edgeCount(); ++step) {
        scramble = scramble * 1664525U + 1013904223U;
        int exit = none;
        bool blocked = false;
        for (int k = 0; k < 3 && exit == none; ++k) {
            const int side = edge / 3 * 3 + static_cast<int>((k + (scramble >> 16U)) % 3);
            if (orientation(start(side), end(side), point) >= 0)
                continue;
            if (twin(side) == none || (stopAtFixed && isFixed(side)))
                blocked = true;
            else
                exit = side;
        }
        if (exit == none)
            return blocked ? none : edge;
        edge = twin(exit);
        if (stopAtFixed && step > longestLocalWalk)
            return none;
    }
    throwTooClose();
}

/// Fills the ring of edges `rim` with triangles that meet at `centre`. The spokes to the two given vertices are fixed.
void Triangulation::fan(int centre, const std::vector<int>& rim, int fixedFrom, int fixedTo)
{
    const int count = static_cast<int>(rim.size());
    std::array<HalfEdge, 4> outer;
    std::array<int, 4> fills{};
    std::array<int, 4> triangles{};
    for (int k = 0, fresh = static_cast<int>(m_fills.size()); k < count; ++k) {
        outer[k] = m_edges[rim[k]];
        fills[k] = fill(rim[k]);
        triangles[k] = k == 0 || rim[k] / 3 != rim[k - 1] / 3 ? rim[k] / 3 : fresh++;
    }
    const auto spokeIsFixed = [&](int vertex) { return vertex == fixedFrom || vertex == fixedTo; };
    for (int k = 0; k < count; ++k) {
        const int to = outer[(k + 1) % count].origin;
        setTriangle(triangles[k], fills[k], outer[k],
                    {to, k == count - 1 ? 3 * triangles[0] + 2 : none, spokeIsFixed(to)},
                    {centre, k > 0 ? 3 * triangles[k - 1] + 1 : none, spokeIsFixed(outer[k].origin)});
        m_suspects.push_back(3 * triangles[k]);
    }
    restoreDelaunay();
}

int Triangulation::insert(Point point, int edge)
{
    for (const int side : {edge, next(edge), previous(edge)}) {
        if (orientation(start(side), end(side), point) == 0)
            return split(side, point);
    }
    const int vertex = addPoint(point);
    fan(vertex, {edge, next(edge), previous(edge)}, none, none);
    return vertex;
}

int Triangulation::split(int edge, Point point)
{
    const int other = twin(edge);
    const int vertex = addPoint(point);
    fan(vertex, {next(edge), previous(edge), next(other), previous(other)}, isFixed(edge) ? origin(edge) : none,
        isFixed(edge) ? origin(other) : none);
    return vertex;
}

bool Triangulation::canFlip(int edge) const
{
    const Point left = start(previous(edge));
    const Point right = start(previous(twin(edge)));
    return orientation(start(edge), right, left) > 0 && orientation(end(edge), left, right) > 0;
}

void Triangulation::flip(int edge)
{
    const int other = twin(edge);
    const std::array<HalfEdge, 4> rim{m_edges[next(edge)], m_edges[previous(edge)], m_edges[next(other)],
                                      m_edges[previous(other)]};
    const int first = edge / 3;
    const int second = other / 3;
    setTriangle(first, m_fills[first], rim[1], rim[2], {rim[3].origin});
    setTriangle(second, m_fills[second], rim[3], rim[0], {rim[1].origin, 3 * first + 2});
    m_suspects.insert(m_suspects.end(), {3 * first, 3 * first + 1, 3 * second, 3 * second + 1});
}

void Triangulation::restoreDelaunay()
{
    for (int flips = 0; !m_suspects.empty();) {
        const int edge = m_suspects.back();
        m_suspects.pop_back();
        if (isFixed(edge) || twin(edge) == none)
            continue;
        // The two angles that face the edge may not add up to more than π. Cotangents stay accurate in slivers.
        const auto facing = [this](int side) {
            const Point apex = start(previous(side));
            return Point{dot(start(side) - apex, end(side) - apex), cross(start(side) - apex, end(side) - apex)};
        };
        const Point a = facing(edge);
        const Point b = facing(twin(edge));
        if (a.x * b.y + b.x * a.y < -cocircular * (std::abs(a.x * b.y) + std::abs(a.y * b.y)) && canFlip(edge))
            flip(edge);
        if (++flips > mostDelaunayChecks * edgeCount())
            throwTooClose();
    }
}

/// The edges that the segment crosses, each by its ends. Empty if one is fixed, or a vertex lies on the segment.
std::vector<std::array<int, 2>> Triangulation::edgesInTheWay(int from, int to) const
{
    const auto hand = [&](Point other) { return orientation(point(from), point(to), other); };
    int edge = edgeFrom(from);
    for (const int first = edge; !(hand(end(edge)) < 0 && hand(start(previous(edge))) > 0);) {
        edge = turn(edge);
        if (edge == first)
            return {};
    }
    std::vector<std::array<int, 2>> crossed;
    for (edge = next(edge); !isFixed(edge) && twin(edge) != none;) {
        crossed.push_back({origin(edge), origin(next(edge))});
        const int beyond = previous(twin(edge));
        if (origin(beyond) == to)
            return crossed;
        if (hand(start(beyond)) == 0)
            break;
        edge = hand(start(beyond)) < 0 ? beyond : previous(beyond);
    }
    return {};
}

bool Triangulation::isClear(int from, int to, double clearance) const
{
    const int edge = edgeBetween(from, to);
    std::vector<std::array<int, 2>> beside;
    if (edge == none)
        beside = edgesInTheWay(from, to);
    else
        beside = {{origin(previous(edge)), origin(previous(twin(edge)))}};
    const auto isNear = [&](int vertex) {
        return length(nearestOnSegment(point(from), point(to), point(vertex)) - point(vertex)) < clearance;
    };
    return std::ranges::none_of(beside,
                                [&](const std::array<int, 2>& ends) { return std::ranges::any_of(ends, isNear); });
}

bool Triangulation::join(int from, int to)
{
    if (edgeBetween(from, to) == none) {
        const std::vector<std::array<int, 2>> crossed = edgesInTheWay(from, to);
        std::deque<std::array<int, 2>> pending(crossed.begin(), crossed.end());
        const auto hand = [&](int vertex) { return orientation(point(from), point(to), point(vertex)); };
        for (std::size_t idle = 0; idle < pending.size(); pending.pop_front()) {
            std::array<int, 2> ends = pending.front();
            const int edge = edgeBetween(ends[0], ends[1]);
            ++idle;
            if (canFlip(edge)) {
                ends = {origin(previous(edge)), origin(previous(twin(edge)))};
                flip(edge);
                m_suspects.push_back(edge / 3 * 3 + 2);
                idle = 0;
            }
            if (hand(ends[0]) * hand(ends[1]) < 0)
                pending.push_back(ends);
            if (m_suspects.size() > mostPendingChecks * m_edges.size())
                throwTooClose();
        }
    }
    const int edge = edgeBetween(from, to);
    if (edge != none)
        m_edges[edge].fixed = m_edges[twin(edge)].fixed = true;
    restoreDelaunay();
    return edge != none;
}

} // namespace lw
