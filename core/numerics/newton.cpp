#include "numerics/newton.h"

#include "numerics/dense_matrices.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace lw {
namespace {

/// A direction that does not help at this fraction of its step never will.
constexpr double shortestStep = 1e-4;
/// A nearly singular system proposes a leap. One step moves an unknown by at most this, and this many times its size.
constexpr double longestMove = 8;
constexpr double mostGrowth = 2;

double missOf(const Linearisation& system)
{
    return std::sqrt(
        std::inner_product(system.residuals.begin(), system.residuals.end(), system.residuals.begin(), 0.0));
}

Eigen::VectorXd newtonStep(const Linearisation& system, Eigen::Index unknowns)
{
    Eigen::VectorXd residuals(std::ssize(system.residuals));
    Eigen::MatrixXd jacobian(residuals.size(), unknowns);
    for (Eigen::Index row = 0; row < residuals.size(); ++row) {
        residuals[row] = system.residuals[row];
        for (Eigen::Index column = 0; column < unknowns; ++column)
            jacobian(row, column) = system.jacobian[row * unknowns + column];
    }
    return leastSquares(std::move(jacobian), std::move(residuals));
}

} // namespace

std::optional<std::vector<double>> solveByNewton(const Equations& equations, std::vector<double> start,
                                                 double tolerance, int evaluations)
{
    const Eigen::Index unknowns = std::ssize(start);
    std::vector<double> trial(start.size());

    Linearisation system = equations(start);
    --evaluations;
    while (std::isfinite(missOf(system))) {
        if (std::ranges::all_of(system.residuals, [&](double residual) { return std::abs(residual) <= tolerance; }))
            return start;
        if (unknowns == 0)
            break;
        const Eigen::VectorXd step = newtonStep(system, unknowns);
        double longest = 1;
        for (Eigen::Index k = 0; k < unknowns; ++k) {
            if (!std::isfinite(step[k]))
                return std::nullopt;
            longest = std::min(longest, (longestMove + mostGrowth * std::abs(start[k])) / std::abs(step[k]));
        }
        const double miss = missOf(system);
        double damping = longest;
        do {
            if (--evaluations < 0 || damping < shortestStep * longest)
                return std::nullopt;
            for (Eigen::Index k = 0; k < unknowns; ++k)
                trial[k] = start[k] - damping * step[k];
            system = equations(trial);
            damping /= 2;
        } while (!(missOf(system) < miss));
        start = trial;
    }
    return std::nullopt;
}

} // namespace lw
