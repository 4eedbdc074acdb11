#pragma once

#include <Eigen/Core>

// Products and decompositions of small matrices. Eigen's own are blocked for large ones, and each takes seconds to
// compile in every folder that uses it. These are compiled once, and only the QR iterations are Eigen's.
namespace lw {

/// Each column of `vectors` has unit length.
template <typename Scalar>
struct EigenPairs {
    Eigen::VectorX<Scalar> values = {};
    Eigen::MatrixX<Scalar> vectors = {};
};

/// In no particular order.
EigenPairs<std::complex<double>> complexEigenPairs(const Eigen::MatrixXcd& matrix);

/// The least value first. Only the lower triangle is read.
EigenPairs<double> symmetricEigenPairs(const Eigen::MatrixXd& matrix);

/// The same for a tridiagonal matrix whose entries are of the order of one. `beside` is one shorter than `diagonal`.
EigenPairs<double> tridiagonalEigenPairs(const Eigen::VectorXd& diagonal, const Eigen::VectorXd& beside);

/// The solutions of `matrix` x = λ `weight` x, scaled so that xᵀ `weight` x = 1. Both matrices are symmetric, and
/// `weight` is positive definite.
EigenPairs<double> weightedEigenPairs(const Eigen::MatrixXd& matrix, const Eigen::MatrixXd& weight);

Eigen::MatrixXd realProduct(const Eigen::MatrixXd& left, const Eigen::MatrixXd& right);
Eigen::MatrixXcd complexProduct(const Eigen::MatrixXcd& left, const Eigen::MatrixXcd& right);

/// The X of `matrix` X = `right`, by elimination with partial pivoting. A singular matrix gives one that is not finite.
Eigen::MatrixXcd complexSolve(Eigen::MatrixXcd matrix, Eigen::MatrixXcd right);
Eigen::MatrixXcd complexInverse(const Eigen::MatrixXcd& matrix);

/// The x that minimises |`matrix` x - `target`|, by Householder's QR. It is zero for a column that, within rounding,
/// adds nothing to those before it.
Eigen::VectorXd leastSquares(Eigen::MatrixXd matrix, Eigen::VectorXd target);

} // namespace lw
