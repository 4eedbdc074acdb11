#pragma once

#include "elements/frontal.h"
#include "elements/shape_functions.h"

#include <vector>

namespace lw {

/// Gives each shape function of a mesh its unknown, as the triangles that need it come up.
class UnknownNumbering {
public:
    /// The numbers below `first` are the caller's own.
    UnknownNumbering(const Mesh& mesh, const ShapeFunctions& shapes, int first);

    /// These have no unknown, and must be named before any triangle is numbered.
    void fixPoint(int point) { m_points[point] = fixedAtZero; }
    void fixEdge(int edge);

    /// In the order of the shape functions. Ask once for each triangle.
    std::vector<int> of(const Mesh::Triangle& triangle);

    [[nodiscard]] int count() const { return m_count; }

private:
    static constexpr int unnumbered = -2;

    const Mesh& m_mesh;
    const ShapeFunctions& m_shapes;
    std::vector<int> m_points;
    std::vector<int> m_edges; ///< The first of each.
    int m_count;
};

} // namespace lw
