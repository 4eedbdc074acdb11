#include "elements/shape_functions.h"

#include "numerics/quadrature.h"

#include <algorithm>
#include <cmath>
#include <mutex>
#include <optional>

namespace lw {
namespace {

using Monomial = ShapeFunctions::Monomial;
using ShapePolynomial = ShapeFunctions::Polynomial;

constexpr std::array<std::array<int, 2>, 3> edgeEnds{{{0, 1}, {0, 2}, {1, 2}}};

ShapePolynomial weightOf(int corner, double factor = 1)
{
    Monomial term{factor};
    term.powers[corner] = 1;
    return {term};
}

ShapePolynomial plus(ShapePolynomial a, const ShapePolynomial& b)
{
    a.insert(a.end(), b.begin(), b.end());
    return a;
}

ShapePolynomial times(const ShapePolynomial& a, const ShapePolynomial& b)
{
    ShapePolynomial product;
    for (const Monomial& x : a) {
        for (const Monomial& y : b) {
            const std::array powers{x.powers[0] + y.powers[0], x.powers[1] + y.powers[1], x.powers[2] + y.powers[2]};
            if (const auto like = std::ranges::find(product, powers, &Monomial::powers); like != product.end())
                like->factor += x.factor * y.factor;
            else
                product.push_back({x.factor * y.factor, powers});
        }
    }
    return product;
}

ShapePolynomial partial(const ShapePolynomial& polynomial, int corner, double factor = 1)
{
    ShapePolynomial slope;
    for (Monomial term : polynomial) {
        if (term.powers[corner] > 0) {
            term.factor *= factor * term.powers[corner]--;
            slope.push_back(term);
        }
    }
    return slope;
}

double meanOf(const ShapePolynomial& polynomial)
{
    const auto factorial = [](int n) {
        double product = 1;
        for (int k = 2; k <= n; ++k)
            product *= k;
        return product;
    };
    double mean = 0;
    for (const auto& [factor, n] : polynomial)
        mean += 2 * factor * factorial(n[0]) * factorial(n[1]) * factorial(n[2]) / factorial(n[0] + n[1] + n[2] + 2);
    return mean;
}

double valueAt(const ShapePolynomial& polynomial, const Barycentric& at)
{
    double value = 0;
    for (const Monomial& term : polynomial) {
        double product = term.factor;
        for (int corner = 0; corner < 3; ++corner) {
            for (int k = 0; k < term.powers[corner]; ++k)
                product *= at[corner];
        }
        value += product;
    }
    return value;
}

std::vector<double> meanProductsOf(const std::vector<ShapePolynomial>& functions)
{
    std::vector<double> matrix;
    for (std::size_t i = 0; i < functions.size(); ++i) {
        for (std::size_t j = 0; j <= i; ++j)
            matrix.push_back(meanOf(times(functions[i], functions[j])));
    }
    return matrix;
}

} // namespace

Barycentric placeBetween(const Barycentric& a, const Barycentric& b, double fraction)
{
    return {std::lerp(a[0], b[0], fraction), std::lerp(a[1], b[1], fraction), std::lerp(a[2], b[2], fraction)};
}

TriangleGeometry::TriangleGeometry(const Mesh& mesh, const Mesh::Triangle& triangle)
{
    for (int k = 0; k < 3; ++k)
        corners[k] = mesh.points[triangle.corners[k]];
    const double twice = cross(corners[1] - corners[0], corners[2] - corners[0]);
    area = std::abs(twice) / 2;
    for (int k = 0; k < 3; ++k) {
        const Point opposite = corners[(k + 2) % 3] - corners[(k + 1) % 3];
        gradients[k] = (1 / twice) * Point{-opposite.y, opposite.x};
    }
}

Point TriangleGeometry::at(const Barycentric& weights) const
{
    return weights[0] * corners[0] + weights[1] * corners[1] + weights[2] * corners[2];
}

ShapeFunctions::ShapeFunctions(int order) : m_order(order), m_shapes{weightOf(0), weightOf(1), weightOf(2)}
{
    for (const auto& [a, b] : edgeEnds) {
        ShapePolynomial shape = times(weightOf(a, 4), weightOf(b));
        for (int k = 2; k <= order; ++k) {
            m_shapes.push_back(shape);
            shape = times(shape, plus(weightOf(b), weightOf(a, -1)));
        }
    }
    ShapePolynomial column = times(weightOf(0, 27), times(weightOf(1), weightOf(2)));
    for (int i = 3; i <= order; ++i) {
        ShapePolynomial shape = column;
        for (int j = i; j <= order; ++j) {
            m_shapes.push_back(shape);
            shape = times(shape, plus(weightOf(2), weightOf(0, -1)));
        }
        column = times(column, plus(weightOf(1), weightOf(0, -1)));
    }

    m_products = meanProductsOf(m_shapes);
    for (const ShapePolynomial& shape : m_shapes)
        m_means.push_back(meanOf(shape));
    for (int edge = 0; edge < 3; ++edge) {
        std::vector<ShapePolynomial> slopes = m_shapes;
        for (ShapePolynomial& shape : slopes)
            shape = plus(partial(shape, edgeEnds[edge][0]), partial(shape, edgeEnds[edge][1], -1));
        m_slopeProducts[edge] = meanProductsOf(slopes);
    }
}

const ShapeFunctions& ShapeFunctions::ofOrder(int order)
{
    static std::array<std::once_flag, highestOrder> once;
    static std::array<std::optional<ShapeFunctions>, highestOrder> made;
    std::call_once(once.at(order - 1), [order] { made[order - 1] = ShapeFunctions(order); });
    return *made[order - 1];
}

void ShapeFunctions::stiffness(const TriangleGeometry& triangle, double alongX, double alongY,
                               std::span<double> matrix) const
{
    // The gradients of the three weights add up to zero, which leaves one term for each edge.
    std::array<double, 3> weights{};
    for (int edge = 0; edge < 3; ++edge) {
        const Point a = triangle.gradients[edgeEnds[edge][0]];
        const Point b = triangle.gradients[edgeEnds[edge][1]];
        weights[edge] = -triangle.area * (alongX * a.x * b.x + alongY * a.y * b.y);
    }
    for (std::size_t k = 0; k < m_products.size(); ++k)
        matrix[k] = weights[0] * m_slopeProducts[0][k] + weights[1] * m_slopeProducts[1][k] +
                    weights[2] * m_slopeProducts[2][k];
}

std::vector<double> ShapeFunctions::productsOver(std::span<const TrianglePart> parts) const
{
    // Gauss's rules out from a part's first corner, and across. They are exact for these polynomials.
    const auto points = static_cast<std::size_t>(m_order) + 1;
    const QuadratureRule outward = gaussJacobi(points, 1);
    const QuadratureRule across = gaussJacobi(points, 0);
    std::vector<double> matrix((m_shapes.size() + 1) * (m_shapes.size() + 2) / 2);
    std::vector<double> functions(m_shapes.size() + 1, -1);
    for (const auto& [a, b, c] : parts) {
        const double twiceArea = 2 * std::abs(cross({b[0] - a[0], b[1] - a[1]}, {c[0] - a[0], c[1] - a[1]}));
        for (std::size_t point = 0; point < points * points; ++point) {
            const std::size_t u = point / points;
            const std::size_t v = point % points;
            const Barycentric at = placeBetween(a, placeBetween(b, c, across.nodes[v]), outward.nodes[u]);
            for (std::size_t k = 0; k < m_shapes.size(); ++k)
                functions[k] = valueAt(m_shapes[k], at);
            const double weight = twiceArea * outward.weights[u] * across.weights[v];
            for (std::size_t i = 0, entry = 0; i < functions.size(); ++i) {
                for (std::size_t j = 0; j <= i; ++j)
                    matrix[entry++] += weight * functions[i] * functions[j];
            }
        }
    }
    return matrix;
}

std::vector<double> ShapeFunctions::values(const Barycentric& at) const
{
    std::vector<double> list(m_shapes.size());
    std::ranges::transform(m_shapes, list.begin(), [&](const ShapePolynomial& shape) { return valueAt(shape, at); });
    return list;
}

std::vector<Point> ShapeFunctions::gradients(const TriangleGeometry& triangle, const Barycentric& at) const
{
    std::vector<Point> list(m_shapes.size());
    for (std::size_t k = 0; k < list.size(); ++k) {
        for (int corner = 0; corner < 3; ++corner)
            list[k] = list[k] + valueAt(partial(m_shapes[k], corner), at) * triangle.gradients[corner];
    }
    return list;
}

} // namespace lw
