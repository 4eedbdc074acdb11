#pragma once

#include "elements/shape_functions.h"

#include <Eigen/Core>

#include <array>
#include <vector>

namespace lw {

/// Nédélec's edge elements on a triangle: Numer. Math. 35 (1980), 315. They are hierarchical, and split into the
/// gradients of the nodal shape functions and the rest, after Webb, IEEE Trans. Antennas Propag. 47 (1999), 1244.
///
/// The vector functions are numbered with the rest first: one for each edge, whose integral along it is one, and then
/// those that have no tangential part on any edge. The gradients follow. The scalar functions are the nodal ones, and
/// last the constant.
class EdgeShapes {
public:
    static constexpr int highestOrder = 3;
    static const EdgeShapes& ofOrder(int order);

    [[nodiscard]] const ShapeFunctions& nodal() const { return m_nodal; }
    /// How many vector functions are not gradients.
    [[nodiscard]] int rotational() const { return static_cast<int>(m_curls.rows()); }

    /// ∫ (`alongX` ax bx + `alongY` ay by) for each pair of vector functions.
    void vectorProducts(const TriangleGeometry& triangle, double alongX, double alongY,
                        Eigen::MatrixXd& products) const;
    /// ∫ curl a curl b, times the triangle's area.
    [[nodiscard]] const Eigen::MatrixXd& curlProducts() const { return m_curls; }
    /// ∫ a b for each pair of scalar functions, over the triangle's area.
    [[nodiscard]] const Eigen::MatrixXd& scalarProducts() const { return m_scalars; }

    /// Each vector function, as multiples of the gradients of the second and third barycentric weights.
    [[nodiscard]] std::vector<Point> vectorsAt(const Barycentric& at) const;

private:
    explicit EdgeShapes(int order);

    const ShapeFunctions& m_nodal;
    std::array<Eigen::MatrixXd, 3> m_vectors; ///< Mean products of the first parts, the mixed ones, and the second.
    Eigen::MatrixXd m_curls;
    Eigen::MatrixXd m_scalars;
};

} // namespace lw
