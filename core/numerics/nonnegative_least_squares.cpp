#include "numerics/nonnegative_least_squares.h"

#include <Eigen/QR>

#include <algorithm>
#include <vector>

namespace lw {

namespace {

/// Moves `solution` to the least-squares solution on the columns in `used`, dropping each that reaches zero on the way.
void descendOnColumns(const Eigen::MatrixXd& matrix, const Eigen::VectorXd& target, std::vector<Eigen::Index>& used,
                      Eigen::VectorXd& solution)
{
    while (!used.empty()) {
        const Eigen::Map<const Eigen::ArrayX<Eigen::Index>> indices(used.data(), std::ssize(used));
        const Eigen::MatrixXd columns = matrix(Eigen::all, indices);
        Eigen::VectorXd free = Eigen::VectorXd::Zero(solution.size());
        free(indices) = columns.householderQr().solve(target).eval();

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
        if (step > 0)
            solution = (solution + step * (free - solution)).cwiseMax(0.0);
        if (blocking < 0)
            return;
        solution[blocking] = 0;
        std::erase(used, blocking);
    }
}

} // namespace

Eigen::VectorXd nonNegativeLeastSquares(const Eigen::MatrixXd& matrix, const Eigen::VectorXd& target)
{
    const Eigen::VectorXd scales = matrix.colwise().norm().cwiseMax(1e-300).cwiseInverse();
    const Eigen::MatrixXd scaled = matrix * scales.asDiagonal();
    const double flat = 1e-10 * target.norm();

    Eigen::VectorXd solution = Eigen::VectorXd::Zero(matrix.cols());
    std::vector<Eigen::Index> used;
    for (Eigen::Index round = 0; round < 10 * matrix.cols(); ++round) {
        Eigen::VectorXd gains = scaled.transpose() * (target - scaled * solution);
        for (const Eigen::Index column : used)
            gains[column] = 0;
        Eigen::Index best = 0;
        if (gains.maxCoeff(&best) <= flat || static_cast<Eigen::Index>(used.size()) == matrix.rows())
            break;
        const Eigen::VectorXd before = solution;
        used.push_back(best);
        descendOnColumns(scaled, target, used, solution);
        if (solution == before)
            break;
    }
    return solution.cwiseProduct(scales);
}

} // namespace lw
