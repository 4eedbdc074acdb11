#include "wave/edge_shapes.h"

#include "numerics/quadrature.h"

#include <cmath>

namespace lw {
namespace {

/// The Whitney function of the edge between two corners, times a power of the third corner's weight.
struct RotationalShape {
    int from = 0;
    int to = 0;
    int power = 0;

    [[nodiscard]] int third() const { return 3 - from - to; }
};

constexpr std::array<RotationalShape, 8> rotationalShapes{
    {{0, 1, 0}, {0, 2, 0}, {1, 2, 0}, {0, 1, 1}, {0, 2, 1}, {0, 1, 2}, {0, 2, 2}, {1, 2, 2}}};
constexpr std::array<int, 3> rotationalCounts{3, 5, 8};
constexpr std::array<Point, 3> unitGradients{{{-1, -1}, {1, 0}, {0, 1}}};

Point whitneyAt(const RotationalShape& shape, const Barycentric& at)
{
    return at[shape.from] * unitGradients[shape.to] - at[shape.to] * unitGradients[shape.from];
}

double curlAt(const RotationalShape& shape, const Barycentric& at)
{
    const double weight = at[shape.third()];
    return 2 * std::pow(weight, shape.power) * cross(unitGradients[shape.from], unitGradients[shape.to]) +
           shape.power * std::pow(weight, shape.power - 1) * cross(unitGradients[shape.third()], whitneyAt(shape, at));
}

const TriangleGeometry& unitTriangle()
{
    static const TriangleGeometry triangle(Mesh{{{0, 0}, {1, 0}, {0, 1}}}, {{0, 1, 2}});
    return triangle;
}

} // namespace

EdgeShapes::EdgeShapes(int order) : m_nodal(ShapeFunctions::ofOrder(order))
{
    const int rotational = rotationalCounts.at(order - 1);
    const int vectors = rotational + m_nodal.count();
    m_curls.setZero(rotational, rotational);
    m_scalars.setZero(m_nodal.count() + 1, m_nodal.count() + 1);
    m_vectors.fill(Eigen::MatrixXd::Zero(vectors, vectors));

    // Gauss's four-point rule on a square that is collapsed into the triangle is exact up to the sixth degree.
    const QuadratureRule rule = gaussJacobi(4, 0);
    for (std::size_t outward = 0; outward < rule.order; ++outward) {
        for (std::size_t across = 0; across < rule.order; ++across) {
            const double s = rule.nodes[outward];
            const double t = rule.nodes[across];
            const Barycentric at{(1 - s) * (1 - t), s, (1 - s) * t};
            const double weight = 2 * (1 - s) * rule.weights[outward] * rule.weights[across];
            const std::vector<Point> v = vectorsAt(at);
            std::vector<double> scalars = m_nodal.values(at);
            scalars.push_back(1);
            for (int i = 0; i < vectors; ++i) {
                for (int j = 0; j < vectors; ++j) {
                    m_vectors[0](i, j) += weight * v[i].x * v[j].x;
                    m_vectors[1](i, j) += weight * (v[i].x * v[j].y + v[i].y * v[j].x);
                    m_vectors[2](i, j) += weight * v[i].y * v[j].y;
                    if (i < rotational && j < rotational)
                        m_curls(i, j) += weight / 4 * curlAt(rotationalShapes[i], at) * curlAt(rotationalShapes[j], at);
                    if (i < m_scalars.rows() && j < m_scalars.rows())
                        m_scalars(i, j) += weight * scalars[i] * scalars[j];
                }
            }
        }
    }
}

const EdgeShapes& EdgeShapes::ofOrder(int order)
{
    static const std::array<EdgeShapes, highestOrder> shapes{EdgeShapes(1), EdgeShapes(2), EdgeShapes(3)};
    return shapes.at(order - 1);
}

void EdgeShapes::vectorProducts(const TriangleGeometry& triangle, double alongX, double alongY,
                                Eigen::MatrixXd& products) const
{
    const auto metric = [&](int i, int j) {
        const Point a = triangle.gradients[i];
        const Point b = triangle.gradients[j];
        return triangle.area * (alongX * a.x * b.x + alongY * a.y * b.y);
    };
    products = metric(1, 1) * m_vectors[0] + metric(1, 2) * m_vectors[1] + metric(2, 2) * m_vectors[2];
}

std::vector<Point> EdgeShapes::vectorsAt(const Barycentric& at) const
{
    std::vector<Point> vectors = m_nodal.gradients(unitTriangle(), at);
    for (int k = rotational() - 1; k >= 0; --k) {
        const RotationalShape& shape = rotationalShapes[k];
        vectors.insert(vectors.begin(), std::pow(at[shape.third()], shape.power) * whitneyAt(shape, at));
    }
    return vectors;
}

} // namespace lw
