#include "numerics/dense_matrices.h"

#include "base/constants.h"

#include <Eigen/Eigenvalues>

#include <algorithm>
#include <limits>
#include <vector>

namespace lw {
namespace {

constexpr double roundingError = std::numeric_limits<double>::epsilon();

/// Makes the matrix upper Hessenberg, and so a symmetric one tridiagonal, by Givens rotations. Gives their product Q,
/// with which the old matrix is Q H Qᴴ.
template <typename Scalar>
Eigen::MatrixX<Scalar> reduceToHessenberg(Eigen::MatrixX<Scalar>& matrix)
{
    const Eigen::Index size = matrix.rows();
    Eigen::MatrixX<Scalar> rotations = Eigen::MatrixX<Scalar>::Identity(size, size);
    for (Eigen::Index kept = 1; kept < size; ++kept) {
        for (Eigen::Index row = kept + 1; row < size; ++row) {
            if (matrix(row, kept - 1) == 0.0)
                continue;
            Eigen::JacobiRotation<Scalar> rotation;
            rotation.makeGivens(matrix(kept, kept - 1), matrix(row, kept - 1));
            matrix.applyOnTheLeft(kept, row, rotation.adjoint());
            matrix.applyOnTheRight(kept, row, rotation);
            rotations.applyOnTheRight(kept, row, rotation);
            matrix(row, kept - 1) = 0;
        }
    }
    return rotations;
}

template <typename Matrix>
Matrix productByColumns(const Matrix& left, const Matrix& right)
{
    Matrix product = Matrix::Zero(left.rows(), right.cols());
    for (Eigen::Index column = 0; column < right.cols(); ++column) {
        for (Eigen::Index k = 0; k < right.rows(); ++k)
            product.col(column) += right(k, column) * left.col(k);
    }
    return product;
}

/// Takes `factor` times `source` from `target`, in `count` entries of each.
void subtractMultiple(Complex* target, Complex factor, const Complex* source, Eigen::Index count)
{
    Eigen::VectorXcd::Map(target, count) -= factor * Eigen::VectorXcd::Map(source, count);
}

} // namespace

EigenPairs<Complex> complexEigenPairs(const Eigen::MatrixXcd& matrix)
{
    const Eigen::Index size = matrix.rows();
    Eigen::MatrixXcd hessenberg = matrix;
    const Eigen::MatrixXcd rotations = reduceToHessenberg(hessenberg);
    Eigen::ComplexSchur<Eigen::MatrixXcd> schur(size);
    const Eigen::MatrixXcd& triangle = schur.computeFromHessenberg(hessenberg, rotations).matrixT();

    // Equal values are taken to differ by rounding, which keeps their vectors finite and apart.
    const double leastGap = std::max(roundingError * matrix.norm(), std::numeric_limits<double>::min());
    Eigen::MatrixXcd vectors = Eigen::MatrixXcd::Identity(size, size);
    for (Eigen::Index k = 0; k < size; ++k) {
        for (Eigen::Index row = k; row > 0; --row) {
            subtractMultiple(&vectors(0, k), vectors(row, k), &triangle(0, row), row);
            const Complex gap = triangle(row - 1, row - 1) - triangle(k, k);
            vectors(row - 1, k) /= gap == 0.0 ? leastGap : gap;
        }
    }
    EigenPairs<Complex> pairs{triangle.diagonal(), complexProduct(schur.matrixU(), vectors)};
    for (Eigen::Index k = 0; k < size; ++k)
        pairs.vectors.col(k) *= Complex(1 / pairs.vectors.col(k).norm());
    return pairs;
}

EigenPairs<double> tridiagonalEigenPairs(const Eigen::VectorXd& diagonal, const Eigen::VectorXd& beside)
{
    Eigen::SelfAdjointEigenSolver<Eigen::MatrixXd> solver;
    solver.computeFromTridiagonal(diagonal, beside);
    return {solver.eigenvalues(), solver.eigenvectors()};
}

EigenPairs<double> symmetricEigenPairs(const Eigen::MatrixXd& matrix)
{
    const Eigen::Index size = matrix.rows();
    Eigen::MatrixXd scaled(size, size);
    double largest = std::numeric_limits<double>::min();
    for (Eigen::Index column = 0; column < size; ++column) {
        for (Eigen::Index row = column; row < size; ++row) {
            scaled(row, column) = scaled(column, row) = matrix(row, column);
            largest = std::max(largest, std::abs(matrix(row, column)));
        }
    }
    scaled /= largest;
    const Eigen::MatrixXd rotations = reduceToHessenberg(scaled);
    Eigen::VectorXd beside(size - 1);
    for (Eigen::Index k = 0; k + 1 < size; ++k)
        beside[k] = scaled(k + 1, k);
    EigenPairs<double> pairs = tridiagonalEigenPairs(scaled.diagonal(), beside);
    pairs.values *= largest;
    pairs.vectors = realProduct(rotations, pairs.vectors);
    return pairs;
}

EigenPairs<double> weightedEigenPairs(const Eigen::MatrixXd& matrix, const Eigen::MatrixXd& weight)
{
    auto [sizes, whitening] = symmetricEigenPairs(weight);
    for (Eigen::Index k = 0; k < sizes.size(); ++k)
        whitening.col(k) /= std::sqrt(sizes[k]);
    const EigenPairs<double> pairs =
        symmetricEigenPairs(realProduct(realProduct(whitening.transpose(), matrix), whitening));
    return {pairs.values, realProduct(whitening, pairs.vectors)};
}

Eigen::MatrixXd realProduct(const Eigen::MatrixXd& left, const Eigen::MatrixXd& right)
{
    return productByColumns(left, right);
}

Eigen::MatrixXcd complexProduct(const Eigen::MatrixXcd& left, const Eigen::MatrixXcd& right)
{
    return productByColumns(left, right);
}

Eigen::MatrixXcd complexSolve(Eigen::MatrixXcd matrix, Eigen::MatrixXcd right)
{
    const Eigen::Index size = matrix.rows();
    const auto sizeOf = [](Complex value) { return std::abs(value.real()) + std::abs(value.imag()); };
    for (Eigen::Index k = 0; k < size; ++k) {
        Eigen::Index pivot = k;
        for (Eigen::Index row = k + 1; row < size; ++row)
            pivot = sizeOf(matrix(row, k)) > sizeOf(matrix(pivot, k)) ? row : pivot;
        std::swap(matrix(k, k), matrix(pivot, k));
        const Complex inverse = 1.0 / matrix(k, k);
        const auto eliminate = [&](Complex* column) {
            std::swap(column[k], column[pivot]);
            column[k] *= inverse;
            subtractMultiple(column + k + 1, column[k], &matrix(k, k) + 1, size - k - 1);
        };
        for (Eigen::Index column = k + 1; column < size; ++column)
            eliminate(&matrix(0, column));
        for (Eigen::Index column = 0; column < right.cols(); ++column)
            eliminate(&right(0, column));
    }
    for (Eigen::Index column = 0; column < right.cols(); ++column) {
        for (Eigen::Index k = size - 1; k > 0; --k)
            subtractMultiple(&right(0, column), right(k, column), &matrix(0, k), k);
    }
    return right;
}

Eigen::MatrixXcd complexInverse(const Eigen::MatrixXcd& matrix)
{
    return complexSolve(matrix, Eigen::MatrixXcd::Identity(matrix.rows(), matrix.rows()));
}

Eigen::VectorXd leastSquares(Eigen::MatrixXd matrix, Eigen::VectorXd target)
{
    const double negligible = roundingError * matrix.norm();
    std::vector<Eigen::Index> independent;
    for (Eigen::Index column = 0; column < matrix.cols() && std::ssize(independent) < matrix.rows(); ++column) {
        const Eigen::Index row = std::ssize(independent);
        auto normal = Eigen::VectorXd::Map(&matrix(row, column), matrix.rows() - row);
        const double diagonal = -std::copysign(normal.norm(), normal[0]);
        if (std::abs(diagonal) <= negligible)
            continue;
        normal[0] -= diagonal;
        for (Eigen::Index later = column + 1; later <= matrix.cols(); ++later) {
            auto reflected =
                Eigen::VectorXd::Map(later < matrix.cols() ? &matrix(row, later) : &target[row], normal.size());
            reflected += normal.dot(reflected) / (diagonal * normal[0]) * normal;
        }
        normal[0] = diagonal;
        independent.push_back(column);
    }
    Eigen::VectorXd solution = Eigen::VectorXd::Zero(matrix.cols());
    for (Eigen::Index row = std::ssize(independent) - 1; row >= 0; --row) {
        const Eigen::Index column = independent[row];
        solution[column] = target[row] / matrix(row, column);
        for (Eigen::Index above = 0; above < row; ++above)
            target[above] -= solution[column] * matrix(above, column);
    }
    return solution;
}

} // namespace lw
