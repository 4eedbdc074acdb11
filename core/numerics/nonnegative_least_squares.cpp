#include "numerics/nonnegative_least_squares.h"

#include "numerics/dense_matrices.h"

#include <algorithm>
#include <limits>
#include <vector>

namespace lw {

namespace {

/// A column that would take less than this part of the target away is only following rounding.
constexpr double leastGain = 1e-10;
/// A column seldom enters more than twice. This only ends a cycle that rounding has made.
constexpr int mostEntriesOfColumn = 10;

/// Moves `solution` to the least-squares solution on the columns in `used`, dropping each that reaches zero on the way.
void descendOnColumns(const Eigen::MatrixXd& matrix, const Eigen::VectorXd& target, std::vector<Eigen::Index>& used,
                      Eigen::VectorXd& solution)
{
    while (!used.empty()) {
        Eigen::MatrixXd columns(matrix.rows(), std::ssize(used));
        for (Eigen::Index k = 0; k < columns.cols(); ++k)
            std::copy_n(&matrix(0, used[k]), matrix.rows(), &columns(0, k));
        const Eigen::VectorXd amounts = leastSquares(std::move(columns), target);
        Eigen::VectorXd free = Eigen::VectorXd::Zero(solution.size());
        for (Eigen::Index k = 0; k < amounts.size(); ++k)
            free[used[k]] = amounts[k];

        double step = 1;
        Eigen::Index blocking = -1;
        for (const Eigen::Index column : used) {
            if (free[column] > 0)
                continue;
            const double room = solution[column] > 0 ? solution[column] / (solution[column] - free[column]) : 0;
            if (room <= step) {
                step = room;
                blocking = column;
            }
        }
        for (const Eigen::Index column : used)
            solution[column] = std::max(solution[column] + step * (free[column] - solution[column]), 0.0);
        if (blocking < 0)
            return;
        solution[blocking] = 0;
        std::erase(used, blocking);
    }
}

} // namespace

Eigen::VectorXd nonNegativeLeastSquares(const Eigen::MatrixXd& matrix, const Eigen::VectorXd& target)
{
    std::vector<double> norms;
    Eigen::MatrixXd scaled = matrix;
    for (Eigen::Index column = 0; column < scaled.cols(); ++column)
        scaled.col(column) /=
            norms.emplace_back(std::max(scaled.col(column).norm(), std::numeric_limits<double>::min()));

    Eigen::VectorXd solution = Eigen::VectorXd::Zero(matrix.cols());
    std::vector<Eigen::Index> used;
    for (Eigen::Index round = 0; round < mostEntriesOfColumn * matrix.cols(); ++round) {
        Eigen::VectorXd residual = target;
        for (const Eigen::Index column : used)
            residual -= solution[column] * scaled.col(column);
        Eigen::Index best = -1;
        double bestGain = leastGain * target.norm();
        for (Eigen::Index column = 0; column < scaled.cols(); ++column) {
            if (const double gain = residual.dot(scaled.col(column));
                gain > bestGain && std::ranges::count(used, column) == 0) {
                best = column;
                bestGain = gain;
            }
        }
        if (best < 0 || std::ssize(used) == matrix.rows())
            break;
        const Eigen::VectorXd before = solution;
        used.push_back(best);
        descendOnColumns(scaled, target, used, solution);
        if (std::equal(before.data(), before.data() + before.size(), solution.data()))
            break;
    }
    for (Eigen::Index column = 0; column < solution.size(); ++column)
        solution[column] /= norms[column];
    return solution;
}

} // namespace lw
