#pragma once

#include "mesh/arrangement.h"

#include <vector>

namespace lw {

/// Throws the SolveError for a geometry that rounding would spoil.
[[noreturn]] void throwTooClose();

/// A constrained Delaunay triangulation that grows point by point, by edge flips. Fixed edges are recovered by flips
/// too, after Sloan, Computers & Structures 47 (1993), 441.
///
/// Triangle t owns the half-edges 3t to 3t + 2, which run counter-clockwise round it. Fixed edges are never flipped,
/// and stay fixed when they are split.
class Triangulation {
public:
    static constexpr int none = -1;

    /// Its first points are the arrangement's, and every triangle has its fill. Throws SolveError if rounding defeats
    /// it.
    explicit Triangulation(const Arrangement& arrangement);

    static int next(int edge) { return edge % 3 == 2 ? edge - 2 : edge + 1; }
    static int previous(int edge) { return edge % 3 == 0 ? edge + 2 : edge - 1; }

    [[nodiscard]] int pointCount() const { return static_cast<int>(m_points.size()); }
    [[nodiscard]] int edgeCount() const { return static_cast<int>(m_edges.size()); }
    [[nodiscard]] Point point(int vertex) const { return m_points[vertex]; }
    [[nodiscard]] int origin(int edge) const { return m_edges[edge].origin; }
    [[nodiscard]] Point start(int edge) const { return point(origin(edge)); }
    [[nodiscard]] Point end(int edge) const { return start(next(edge)); }
    [[nodiscard]] int twin(int edge) const { return m_edges[edge].twin; }
    [[nodiscard]] bool isFixed(int edge) const { return m_edges[edge].fixed; }
    /// Of the triangle on the edge's left.
    [[nodiscard]] int fill(int edge) const { return m_fills[edge / 3]; }
    [[nodiscard]] int edgeFrom(int vertex) const { return m_edgeFrom[vertex]; }
    /// The next edge counter-clockwise from the same origin.
    [[nodiscard]] int turn(int edge) const { return twin(previous(edge)); }
    [[nodiscard]] int edgeBetween(int from, int to) const;

    /// An edge of the triangle that holds the point, found by walking from `edge`. With `stopAtFixed` it is `none`
    /// if a fixed edge is in the way.
    [[nodiscard]] int locate(Point point, int edge, bool stopAtFixed) const;

    /// These return the new vertex. `edge` belongs to the triangle that holds the point.
    int insert(Point point, int edge);
    int split(int edge, Point point);

    /// Joins two vertices by a fixed edge. False if a fixed edge or another vertex is in the way.
    bool join(int from, int to);
    /// Whether no other vertex, of the triangles that the segment meets, lies within `clearance` of it.
    [[nodiscard]] bool isClear(int from, int to, double clearance) const;

private:
    struct HalfEdge {
        int origin = 0;
        int twin = none;
        bool fixed = false;
    };

    int addPoint(Point point);
    void setTriangle(int triangle, int fill, HalfEdge first, HalfEdge second, HalfEdge third);
    void fan(int centre, const std::vector<int>& rim, int fixedFrom, int fixedTo);
    [[nodiscard]] bool canFlip(int edge) const;
    void flip(int edge);
    void restoreDelaunay();
    [[nodiscard]] std::vector<std::array<int, 2>> edgesInTheWay(int from, int to) const;
    void spreadFills(const Arrangement& arrangement);

    std::vector<Point> m_points;
    std::vector<int> m_edgeFrom;
    std::vector<HalfEdge> m_edges;
    std::vector<int> m_fills;
    std::vector<int> m_suspects; ///< Edges that may no longer be Delaunay.
};

} // namespace lw
