#pragma once

#include "mesh/mesh.h"

#include <array>
#include <span>
#include <vector>

namespace lw {

/// The weights of a triangle's three corners, which add up to one.
using Barycentric = std::array<double, 3>;
/// The corners of a triangle within a triangle.
using TrianglePart = std::array<Barycentric, 3>;

Barycentric placeBetween(const Barycentric& a, const Barycentric& b, double fraction);

struct TriangleGeometry {
    TriangleGeometry(const Mesh& mesh, const Mesh::Triangle& triangle);

    [[nodiscard]] Point at(const Barycentric& weights) const;

    std::array<Point, 3> corners;
    std::array<Point, 3> gradients; ///< Of each barycentric weight.
    double area = 0;
};

/// Hierarchical H¹ elements on a triangle: one function for each corner, then `order` - 1 for each of its edges in
/// turn, and then the bubbles, which vanish on every edge. Matrices are lower triangles, row by row.
class ShapeFunctions {
public:
    static constexpr int highestOrder = 6;
    static const ShapeFunctions& ofOrder(int order);

    [[nodiscard]] int count() const { return static_cast<int>(m_shapes.size()); }
    [[nodiscard]] int perEdge() const { return m_order - 1; }
    [[nodiscard]] int inside() const { return count() - 3 * m_order; }

    /// ∫ (`alongX` ∂x φi ∂x φj + `alongY` ∂y φi ∂y φj).
    void stiffness(const TriangleGeometry& triangle, double alongX, double alongY, std::span<double> matrix) const;
    /// The means over a triangle of φi φj, and of φi.
    [[nodiscard]] std::span<const double> meanProducts() const { return m_products; }
    [[nodiscard]] std::span<const double> means() const { return m_means; }
    /// The integrals of φi φj over parts of a triangle of unit area, with -1 as one more function after the rest.
    [[nodiscard]] std::vector<double> productsOver(std::span<const TrianglePart> parts) const;

    [[nodiscard]] std::vector<double> values(const Barycentric& at) const;
    [[nodiscard]] std::vector<Point> gradients(const TriangleGeometry& triangle, const Barycentric& at) const;

    struct Monomial {
        double factor = 1;
        std::array<int, 3> powers = {};
    };
    using Polynomial = std::vector<Monomial>;

private:
    explicit ShapeFunctions(int order);

    int m_order;
    std::vector<Polynomial> m_shapes;
    std::vector<double> m_products;
    std::vector<double> m_means;
    std::array<std::vector<double>, 3> m_slopeProducts; ///< Of the derivatives along each edge.
};

} // namespace lw
