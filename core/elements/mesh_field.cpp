#include "elements/mesh_field.h"

namespace lw {

Barycentric MeshField::weightsIn(std::size_t triangle, Point point) const
{
    const TriangleGeometry geometry(grid->mesh, grid->mesh.triangles[triangle]);
    const double second = dot(geometry.gradients[1], point - geometry.corners[0]);
    const double third = dot(geometry.gradients[2], point - geometry.corners[0]);
    return {1 - second - third, second, third};
}

Complex MeshField::value(std::size_t triangle, const Barycentric& at) const
{
    Complex sum = 0;
    for (std::size_t k = 0; const double shape : shapes->values(at))
        sum += shape * amplitudes[triangle][k++];
    return sum;
}

Complex MeshField::slope(std::size_t triangle, const Barycentric& at, Point direction) const
{
    Complex sum = 0;
    for (std::size_t k = 0; const Point shape : shapes->gradients({grid->mesh, grid->mesh.triangles[triangle]}, at))
        sum += dot(shape, direction) * amplitudes[triangle][k++];
    return sum;
}

Point MeshField::gradient(std::size_t triangle, const Barycentric& at) const
{
    Point sum;
    for (std::size_t k = 0; const Point shape : shapes->gradients({grid->mesh, grid->mesh.triangles[triangle]}, at))
        sum = sum + amplitudes[triangle][k++].real() * shape;
    return sum;
}

std::vector<std::array<int, 2>> trianglesAtEdges(const Mesh& mesh)
{
    std::vector<std::array<int, 2>> sides(mesh.edges.size(), {-1, -1});
    for (int triangle = 0; triangle < std::ssize(mesh.triangles); ++triangle) {
        for (const int edge : mesh.triangles[triangle].edges)
            sides[edge][sides[edge][0] < 0 ? 0 : 1] = triangle;
    }
    return sides;
}

std::vector<MetalEdge> metalEdges(const SectionMesh& grid)
{
    const Mesh& mesh = grid.mesh;
    const auto conductorIn = [&](int triangle) { return grid.fillOf(mesh.triangles[triangle]).conductor; };
    std::vector<MetalEdge> edges;
    for (std::size_t index = 0; std::array<int, 2> sides : trianglesAtEdges(mesh)) {
        const std::array<int, 2> ends = mesh.edges[index++];
        if (sides[1] < 0 || (conductorIn(sides[0]) < 0) == (conductorIn(sides[1]) < 0))
            continue;
        if (conductorIn(sides[0]) < 0)
            std::swap(sides[0], sides[1]);
        const Point from = mesh.points[ends[0]];
        const Point to = mesh.points[ends[1]];
        const Point normal = (1 / length(to - from)) * Point{to.y - from.y, from.x - to.x};
        const Point beyond = TriangleGeometry(mesh, mesh.triangles[sides[1]]).at({1.0 / 3, 1.0 / 3, 1.0 / 3});
        edges.push_back(
            {from, to, (dot(normal, beyond - from) > 0 ? 1 : -1) * normal, conductorIn(sides[0]), sides[0], sides[1]});
    }
    return edges;
}

std::vector<std::array<Barycentric, 3>> subdivision(int cuts)
{
    const auto node = [whole = static_cast<double>(cuts)](int i, int j) {
        return Barycentric{i / whole, j / whole, (whole - i - j) / whole};
    };
    std::vector<std::array<Barycentric, 3>> pieces;
    for (int i = 0; i < cuts; ++i) {
        for (int j = 0; i + j < cuts; ++j) {
            pieces.push_back({node(i, j), node(i + 1, j), node(i, j + 1)});
            if (i + j + 1 < cuts)
                pieces.push_back({node(i + 1, j), node(i + 1, j + 1), node(i, j + 1)});
        }
    }
    return pieces;
}

} // namespace lw
