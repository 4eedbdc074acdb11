#include "elements/unknown_numbering.h"

#include <utility>

namespace lw {

UnknownNumbering::UnknownNumbering(const Mesh& mesh, const ShapeFunctions& shapes, int first)
    : m_mesh(mesh), m_shapes(shapes), m_points(mesh.points.size(), unnumbered), m_edges(mesh.edges.size(), unnumbered),
      m_count(first)
{
}

void UnknownNumbering::fixEdge(int edge)
{
    m_edges[edge] = fixedAtZero;
    for (const int point : m_mesh.edges[edge])
        fixPoint(point);
}

std::vector<int> UnknownNumbering::of(const Mesh::Triangle& triangle)
{
    std::vector<int> unknowns;
    unknowns.reserve(m_shapes.count() + 3);
    const auto list = [&](int& first, int count) {
        if (first == unnumbered)
            first = std::exchange(m_count, m_count + count);
        for (int k = 0; k < count; ++k)
            unknowns.push_back(first == fixedAtZero ? fixedAtZero : first + k);
    };
    for (const int corner : triangle.corners)
        list(m_points[corner], 1);
    for (const int edge : triangle.edges)
        list(m_edges[edge], m_shapes.perEdge());
    int inside = unnumbered;
    list(inside, m_shapes.inside());
    return unknowns;
}

} // namespace lw
