#include "numerics/dense_matrices.h"

#include <Eigen/Eigenvalues>
#include <Eigen/LU>

namespace lw {

EigenPairs<std::complex<double>> complexEigenPairs(const Eigen::MatrixXcd& matrix)
{
    const Eigen::ComplexEigenSolver<Eigen::MatrixXcd> solver(matrix);
    return {solver.eigenvalues(), solver.eigenvectors()};
}

EigenPairs<double> symmetricEigenPairs(const Eigen::MatrixXd& matrix)
{
    const Eigen::SelfAdjointEigenSolver<Eigen::MatrixXd> solver(matrix);
    return {solver.eigenvalues(), solver.eigenvectors()};
}

EigenPairs<double> weightedEigenPairs(const Eigen::MatrixXd& matrix, const Eigen::MatrixXd& weight)
{
    const EigenPairs<double> axes = symmetricEigenPairs(weight);
    const Eigen::MatrixXd whitening = axes.vectors * axes.values.cwiseSqrt().cwiseInverse().asDiagonal();
    const EigenPairs<double> pairs =
        symmetricEigenPairs(whitening.transpose().lazyProduct(matrix).eval().lazyProduct(whitening));
    return {pairs.values, whitening.lazyProduct(pairs.vectors)};
}

Eigen::MatrixXcd complexInverse(const Eigen::MatrixXcd& matrix)
{
    return matrix.partialPivLu().inverse();
}

} // namespace lw
