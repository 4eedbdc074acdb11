#pragma once

#include <Eigen/Core>

// Decompositions of small matrices. Eigen's are slow to compile, so they are instantiated once, here.
namespace lw {

/// Each column of `vectors` has unit length.
template <typename Scalar>
struct EigenPairs {
    Eigen::VectorX<Scalar> values = {};
    Eigen::MatrixX<Scalar> vectors = {};
};

/// In no particular order.
EigenPairs<std::complex<double>> complexEigenPairs(const Eigen::MatrixXcd& matrix);

/// The least value first.
EigenPairs<double> symmetricEigenPairs(const Eigen::MatrixXd& matrix);

/// The solutions of `matrix` x = λ `weight` x, scaled so that xᵀ `weight` x = 1. Both matrices are symmetric, and
/// `weight` is positive definite.
EigenPairs<double> weightedEigenPairs(const Eigen::MatrixXd& matrix, const Eigen::MatrixXd& weight);

Eigen::MatrixXcd complexInverse(const Eigen::MatrixXcd& matrix);

} // namespace lw
