#include "mesh/skin_rows.h"

#include <algorithm>
#include <map>

namespace lw {
namespace {

constexpr int noVertex = Triangulation::none;

/// One plus the cosine between two faces' normals. It bounds the mitre at a sharp edge to ten depths.
constexpr double sharpestMitre = 0.02;
/// The same bound, in depths, for a steep face that meets the mirror plane.
constexpr double longestMirrorMitre = 4;
/// Faces whose normals have a smaller cosine, 8° or more apart, meet at a corner.
constexpr double cornerCosine = 0.99;

// The rest are in depths of the row.
/// A point that is nearer than this to another outer face lies in that face's own row.
constexpr double outerClearance = 0.85;
/// Nearer than this to any fixed edge, it would leave a sliver.
constexpr double edgeClearance = 0.3;
/// A vertex within this serves in its place.
constexpr double mergingDistance = 0.45;
/// An edge that passed a point closer than this would leave a sliver too.
constexpr double grazingDistance = 0.02;
/// A row is not carried past a longer stretch that has no room for it, since that is no corner.
constexpr double longestSkip = 3;
/// Enough to move a point off the mirror plane, for the sake of finding its triangle.
constexpr double offMirror = 1e-6;

/// A point of the surface, and the line of points beneath it.
struct SurfaceColumn {
    int vertex = 0;
    Point before = {}; ///< The inward normals of the surface on each side. Zero where it ends.
    Point after = {};
    int following = -1; ///< The next column, with the metal on the left.
    bool open = true;   ///< It may have room for another row.
    int rowVertex = noVertex;

    /// Reaches a depth of one under both neighbouring faces, or runs along the mirror plane.
    [[nodiscard]] Point inward(Point start) const
    {
        if (before != Point{} && after != Point{})
            return (1 / std::max(1 + dot(before, after), sharpestMitre)) * (before + after);
        return start.x == 0 ? Point{0, std::clamp(1 / (before + after).y, -longestMirrorMitre, longestMirrorMitre)}
                            : before + after;
    }
};

/// The rows of one metal.
class SkinRowBuilder {
public:
    SkinRowBuilder(Triangulation& triangles, const Arrangement& arrangement, std::span<const FillRule> rules, int fill)
        : m_triangles(triangles), m_fill(fill), m_depth(rules[fill].firstRow), m_ratio(rules[fill].rowRatio)
    {
        const auto exposes = [&](int other) {
            return other != outsideFill && (rules[other].firstRow == 0 || rules[other].coat > rules[fill].coat);
        };
        for (const Arrangement::Edge& edge : arrangement.edges) {
            const int other = edge.left == fill ? edge.right : edge.left;
            if ((edge.left == fill || edge.right == fill) && other != outsideFill && other != fill)
                m_faces.push_back({arrangement.points[edge.from], arrangement.points[edge.to], exposes(other)});
        }
        std::map<int, int> numbers;
        const auto columnOf = [&](int vertex) {
            const auto [entry, added] = numbers.emplace(vertex, static_cast<int>(m_columns.size()));
            if (added)
                m_columns.push_back({vertex});
            return entry->second;
        };
        for (int edge = 0; edge < triangles.edgeCount(); ++edge) {
            if (triangles.fill(edge) != fill || !exposes(triangles.fill(triangles.twin(edge))))
                continue;
            const int from = columnOf(triangles.origin(edge));
            const int to = columnOf(triangles.origin(triangles.twin(edge)));
            const Point along = triangles.end(edge) - triangles.start(edge);
            m_columns[from].after = m_columns[to].before = (1 / length(along)) * Point{-along.y, along.x};
            m_columns[from].following = to;
        }
    }

    /// False once no column has room for more.
    bool addRow()
    {
        m_anyInside = false;
        // Corners go first, so that the points beside them merge into theirs.
        for (const bool corners : {true, false}) {
            for (SurfaceColumn& column : m_columns) {
                if ((dot(column.before, column.after) < cornerCosine) == corners)
                    column.rowVertex = placePoint(column);
            }
        }
        for (const SurfaceColumn& column : m_columns) {
            if (column.rowVertex != noVertex)
                joinToFollowing(column);
        }
        m_depth *= m_ratio;
        return m_anyInside;
    }

private:
    struct Face {
        Point from;
        Point to;
        bool outer; ///< Otherwise no field enters through it.
    };

    [[nodiscard]] bool isNearAFace(Point point, bool outer) const
    {
        const double clearance = (outer ? outerClearance : edgeClearance) * m_depth;
        return std::ranges::any_of(m_faces, [&](const Face& face) {
            return face.outer == outer && point.x > std::min(face.from.x, face.to.x) - clearance &&
                   point.x < std::max(face.from.x, face.to.x) + clearance &&
                   length(nearestOnSegment(face.from, face.to, point) - point) < clearance;
        });
    }

    int placePoint(SurfaceColumn& column)
    {
        if (!column.open)
            return noVertex;
        const Point start = m_triangles.point(column.vertex);
        const Point point = start + m_depth * column.inward(start);
        // A point on the mirror plane is as much outside the domain as in it.
        const Point within = point.x == 0 ? Point{offMirror * m_depth, point.y} : point;
        const int edge = isNearAFace(point, true)
                             ? Triangulation::none
                             : m_triangles.locate(within, m_triangles.edgeFrom(column.vertex), false);
        if (edge == Triangulation::none || m_triangles.fill(edge) != m_fill) {
            column.open = false;
            return noVertex;
        }
        m_anyInside = true;
        if (isNearAFace(point, false))
            return noVertex;

        int nearest = noVertex;
        double least = mergingDistance * m_depth;
        for (const int side : {edge, Triangulation::next(edge), Triangulation::previous(edge)}) {
            for (const int corner : {side, Triangulation::previous(m_triangles.twin(side))}) {
                if (const double distance = length(m_triangles.start(corner) - point); distance < least) {
                    least = distance;
                    nearest = m_triangles.origin(corner);
                }
            }
        }
        if (nearest != noVertex)
            return nearest;
        // A point may lie on an edge of the domain, but one just beside a fixed edge would leave a sliver.
        for (const int side : {edge, Triangulation::next(edge), Triangulation::previous(edge)}) {
            const Point foot = nearestOnSegment(m_triangles.start(side), m_triangles.end(side), point);
            if (m_triangles.isFixed(side) && length(foot - point) < edgeClearance * m_depth)
                return m_triangles.split(side, foot);
        }
        return m_triangles.insert(point, edge);
    }

    /// It passes over the columns beside a corner, which have no room for this row.
    void joinToFollowing(const SurfaceColumn& column)
    {
        const Point start = m_triangles.point(column.vertex);
        Point lastSkipped = start;
        Point firstSkipped = start;
        std::size_t skipped = 0;
        for (int next = column.following; next >= 0 && skipped < m_columns.size(); next = m_columns[next].following) {
            const SurfaceColumn& other = m_columns[next];
            if (other.rowVertex != noVertex) {
                if (other.rowVertex != column.rowVertex &&
                    m_triangles.isClear(column.rowVertex, other.rowVertex, grazingDistance * m_depth))
                    m_triangles.join(column.rowVertex, other.rowVertex);
                return;
            }
            lastSkipped = m_triangles.point(other.vertex);
            firstSkipped = skipped++ == 0 ? lastSkipped : firstSkipped;
            if (length(lastSkipped - firstSkipped) > longestSkip * m_depth)
                return;
        }
    }

    Triangulation& m_triangles;
    int m_fill;
    double m_depth;
    double m_ratio;
    std::vector<Face> m_faces;
    std::vector<SurfaceColumn> m_columns;
    bool m_anyInside = false;
};

} // namespace

void addSkinRows(Triangulation& triangles, const Arrangement& arrangement, std::span<const FillRule> rules)
{
    // By position and not by number, so that the mesh does not depend on the order of the conductors.
    std::vector<bool> done(rules.size());
    for (const Arrangement::Edge& edge : arrangement.edges) {
        for (const int fill : {edge.left, edge.right}) {
            if (fill == outsideFill || rules[fill].firstRow == 0 || done[fill])
                continue;
            done[fill] = true;
            SkinRowBuilder builder(triangles, arrangement, rules, fill);
            while (builder.addRow()) {
            }
        }
    }
}

} // namespace lw
