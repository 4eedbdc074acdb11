#pragma once

#include "base/constants.h"
#include "elements/section_mesh.h"
#include "elements/shape_functions.h"

#include <array>
#include <vector>

namespace lw {

/// A solved potential, which can be read anywhere on its mesh.
struct MeshField {
    const SectionMesh* grid = nullptr;
    const ShapeFunctions* shapes = nullptr;
    /// Of each triangle's shape functions. Hollow metal has none.
    std::vector<std::vector<Complex>> amplitudes = {};

    /// Of a point, which need not lie in the triangle.
    [[nodiscard]] Barycentric weightsIn(std::size_t triangle, Point point) const;
    [[nodiscard]] Complex value(std::size_t triangle, const Barycentric& at) const;
    /// The derivative along a unit vector.
    [[nodiscard]] Complex slope(std::size_t triangle, const Barycentric& at, Point direction) const;
    /// Of the real part.
    [[nodiscard]] Point gradient(std::size_t triangle, const Barycentric& at) const;
};

/// The triangles on the two sides of each edge. On the border the second is -1.
std::vector<std::array<int, 2>> trianglesAtEdges(const Mesh& mesh);

/// An edge of the mesh that has metal on one side only.
struct MetalEdge {
    Point from = {};
    Point to = {};
    Point normal = {}; ///< Out of the metal.
    int conductor = 0;
    int inside = 0; ///< The triangle on each side.
    int outside = 0;
};

std::vector<MetalEdge> metalEdges(const SectionMesh& grid);

/// The corner that a triangle's `side`-th edge does not touch.
constexpr int cornerOpposite(int side)
{
    return 2 - side;
}

/// A triangle cut into `cuts`² equal ones.
std::vector<std::array<Barycentric, 3>> subdivision(int cuts);

} // namespace lw
