#include "mesh/mesh.h"

#include "base/error.h"
#include "base/text.h"
#include "mesh/grading.h"
#include "mesh/skin_rows.h"
#include "mesh/triangulation.h"

#include <algorithm>
#include <utility>

namespace lw {
namespace {

constexpr int noEdge = Triangulation::none;

/// The squared cosine of 125°. Ruppert's right angle would cut thin layers without end.
constexpr double encroachingCosineSquared = 0.33;
/// An edge is cut once it is this many sizes long, into pieces of about the second. The margin between them keeps a
/// piece from being cut again.
constexpr double longestEdge = 1.25;
constexpr double usualPiece = 1.1;
/// The largest circumradius over the size, without growth: that of half a square.
constexpr double largestRadius = 0.7;
/// A new point keeps this many sizes from its neighbours, or it would add unknowns and no accuracy.
constexpr double leastSpacing = 0.1;
/// Two sizes within this fraction are taken for one, where their logarithmic mean would lose its digits.
constexpr double equalSizes = 1e-3;
/// Height over length. A more slender triangle would drown its neighbours' part of the matrix in rounding.
constexpr double leastAspect = 1e-11;

/// Whether the segment from `a` to `b` subtends too large an angle at the point.
bool encroaches(Point point, Point a, Point b)
{
    const double product = dot(a - point, b - point);
    return product < 0 &&
           product * product > encroachingCosineSquared * dot(a - point, a - point) * dot(b - point, b - point);
}

class DelaunayRefiner {
public:
    DelaunayRefiner(Triangulation& triangles, const SizeField& sizes, std::span<const FillRule> rules, int mostPoints)
        : m_triangles(triangles), m_sizes(sizes), m_rules(rules), m_mostPoints(mostPoints)
    {
    }

    /// Where a new point faces a long fixed edge across a thin layer, cuts that edge right opposite, and so on through
    /// the next layer.
    void matchAcrossLayers()
    {
        for (; m_matched < m_triangles.pointCount(); ++m_matched) {
            if (m_matched > m_mostPoints)
                throw SolveError(translate("core", "This cross-section has too much detail: its mesh would need over "
                                                   "%1 points. Leave out distant parts, or lower frequencies.stop.")
                                     .arg(m_mostPoints));
            const Point point = m_triangles.point(m_matched);
            for (int edge = facedEdge(m_matched); edge != noEdge; edge = facedEdge(m_matched))
                m_triangles.split(edge, nearestOnSegment(m_triangles.start(edge), m_triangles.end(edge), point));
        }
    }

    /// The same for every point again, since a later one may have changed what it faces.
    void matchAllAgain()
    {
        for (int before = 0; before < m_triangles.pointCount();) {
            before = m_triangles.pointCount();
            m_matched = 0;
            matchAcrossLayers();
        }
    }

    /// The finest edges go first, so that those across a thin layer take over their points instead of making others.
    void cutBoundaries()
    {
        for (bool changed = true; changed;) {
            std::vector<std::pair<double, std::array<int, 2>>> coarse;
            for (int edge = 0; edge < m_triangles.edgeCount(); ++edge) {
                if (m_triangles.isFixed(edge) && edge < m_triangles.twin(edge) &&
                    (holdsField(edge) || holdsField(m_triangles.twin(edge)))) {
                    if (const double count = piecesWanted(edge); count > longestEdge)
                        coarse.push_back(
                            {-count, {m_triangles.origin(edge), m_triangles.origin(m_triangles.twin(edge))}});
                }
            }
            std::ranges::sort(coarse);
            for (const auto& [count, ends] : coarse)
                cut(ends[0], ends[1]);
            changed = !coarse.empty();
        }
    }

    /// Adds the centre of each circumcircle that is too large for its place.
    void fillInteriors(const std::stop_token& stop)
    {
        const double radiusOverSize = std::tanh(largestRadius * m_sizes.growth()) / m_sizes.growth();
        std::vector<std::array<int, 3>> judged;
        for (int before = 0; before < m_triangles.pointCount();) {
            throwIfStopped(stop);
            before = m_triangles.pointCount();
            for (int edge = 0; edge < m_triangles.edgeCount(); edge += 3) {
                const std::array corners{m_triangles.origin(edge), m_triangles.origin(edge + 1),
                                         m_triangles.origin(edge + 2)};
                judged.resize(m_triangles.edgeCount() / 3);
                if (!holdsField(edge) || std::exchange(judged[edge / 3], corners) == corners)
                    continue;
                const Point corner = m_triangles.start(edge);
                const Point a = m_triangles.start(edge + 1) - corner;
                const Point b = m_triangles.start(edge + 2) - corner;
                const Point radius =
                    (0.5 / cross(a, b)) * Point{b.y * dot(a, a) - a.y * dot(b, b), a.x * dot(b, b) - b.x * dot(a, a)};
                if (length(radius) > radiusOverSize * m_sizes.at(corner + radius))
                    addUnlessCrowded(corner + radius, edge);
            }
        }
    }

private:
    [[nodiscard]] bool holdsField(int edge) const
    {
        return m_triangles.fill(edge) != outsideFill && !m_rules[m_triangles.fill(edge)].hollow;
    }

    [[nodiscard]] int facedEdge(int vertex) const
    {
        const int first = m_triangles.edgeFrom(vertex);
        int edge = first;
        do {
            const int opposite = Triangulation::next(edge);
            if (m_triangles.isFixed(opposite) && holdsField(edge) &&
                encroaches(m_triangles.point(vertex), m_triangles.start(opposite), m_triangles.end(opposite)))
                return opposite;
            edge = m_triangles.turn(edge);
        } while (edge != first && edge != noEdge);
        return noEdge;
    }

    /// The integral of ds/size along an edge, taking the size to be linear over each half.
    [[nodiscard]] double piecesWanted(int edge) const
    {
        const Point a = m_triangles.start(edge);
        const Point b = m_triangles.end(edge);
        const double middle = m_sizes.at(between(a, b, 0.5));
        const auto half = [&](double end) {
            return std::abs(end - middle) < equalSizes * middle ? 1 / middle : std::log(end / middle) / (end - middle);
        };
        return length(b - a) / 2 * (half(m_sizes.at(a)) + half(m_sizes.at(b)));
    }

    void cut(int from, int to)
    {
        if (m_triangles.edgeBetween(from, to) == noEdge)
            return;
        const Point a = m_triangles.point(from);
        const Point b = m_triangles.point(to);
        const double span = length(b - a) / usualPiece;
        std::vector<double> cuts = gradedCuts([&](double along) { return m_sizes.at(between(a, b, along)) / span; });
        if (cuts.size() == 2)
            cuts = {0, 0.5, 1};
        for (std::size_t k = 1; k + 1 < cuts.size(); ++k)
            from = m_triangles.split(m_triangles.edgeBetween(from, to), between(a, b, cuts[k]));
        matchAcrossLayers();
    }

    void addUnlessCrowded(Point point, int near)
    {
        const int edge = m_triangles.locate(point, near, true);
        if (edge == noEdge)
            return;
        for (const int side : {edge, Triangulation::next(edge), Triangulation::previous(edge)}) {
            if (m_triangles.isFixed(side) && encroaches(point, m_triangles.start(side), m_triangles.end(side)))
                return;
            if (length(m_triangles.start(side) - point) < leastSpacing * m_sizes.at(point))
                return;
        }
        m_triangles.insert(point, edge);
        matchAcrossLayers();
    }

    Triangulation& m_triangles;
    const SizeField& m_sizes;
    std::span<const FillRule> m_rules;
    int m_mostPoints;
    int m_matched = 0;
};

bool isDegenerate(Point a, Point b, Point c)
{
    return cross(b - a, c - a) < leastAspect * std::max({dot(b - a, b - a), dot(c - b, c - b), dot(a - c, a - c)});
}

Mesh meshOf(const Triangulation& triangles)
{
    Mesh mesh;
    std::vector<int> pointNumbers(triangles.pointCount(), -1);
    std::vector<int> edgeNumbers(triangles.edgeCount(), -1);
    const auto numberOf = [&](int edge) {
        int& number = pointNumbers[triangles.origin(edge)];
        if (number < 0) {
            number = static_cast<int>(mesh.points.size());
            mesh.points.push_back(triangles.start(edge));
        }
        return number;
    };
    for (int first = 0; first < triangles.edgeCount(); first += 3) {
        if (triangles.fill(first) == outsideFill)
            continue;
        if (isDegenerate(triangles.start(first), triangles.start(first + 1), triangles.start(first + 2)))
            throwTooClose();
        Mesh::Triangle triangle{{numberOf(first), numberOf(first + 1), numberOf(first + 2)}, {}, triangles.fill(first)};
        std::ranges::sort(triangle.corners);
        for (int edge = first; edge < first + 3; ++edge) {
            const int from = numberOf(edge);
            const int to = numberOf(Triangulation::next(edge));
            if (edgeNumbers[edge] < 0) {
                edgeNumbers[edge] = edgeNumbers[triangles.twin(edge)] = static_cast<int>(mesh.edges.size());
                mesh.edges.push_back({std::min(from, to), std::max(from, to)});
            }
            const int apex = numberOf(Triangulation::previous(edge));
            triangle.edges[apex == triangle.corners[2] ? 0 : apex == triangle.corners[1] ? 1 : 2] = edgeNumbers[edge];
        }
        mesh.triangles.push_back(triangle);
    }
    return mesh;
}

} // namespace

Mesh triangulate(const Arrangement& arrangement, const SizeField& sizes, std::span<const FillRule> rules,
                 int mostPoints, const std::stop_token& stop)
{
    Triangulation triangles(arrangement);
    DelaunayRefiner refiner(triangles, sizes, rules, mostPoints);
    refiner.matchAcrossLayers();
    refiner.cutBoundaries();
    refiner.matchAllAgain();
    throwIfStopped(stop);
    addSkinRows(triangles, arrangement, rules);
    refiner.matchAllAgain();
    refiner.fillInteriors(stop);
    refiner.matchAllAgain();
    return meshOf(triangles);
}

} // namespace lw
