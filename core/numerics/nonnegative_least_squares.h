#pragma once

#include <Eigen/Core>

namespace lw {

/// The x ≥ 0 that minimises |A x - b|, by Lawson and Hanson's active-set method. Unused entries are exactly zero.
Eigen::VectorXd nonNegativeLeastSquares(const Eigen::MatrixXd& matrix, const Eigen::VectorXd& target);

} // namespace lw
