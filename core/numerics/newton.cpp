#include "numerics/newton.h"

#include <Eigen/QR>

#include <algorithm>
#include <cmath>

namespace lw {
namespace {

Eigen::Map<const Eigen::VectorXd> residualsOf(const Linearisation& system)
{
    return {system.residuals.data(), static_cast<Eigen::Index>(system.residuals.size())};
}

Eigen::VectorXd newtonStep(const Linearisation& system, Eigen::Index unknowns)
{
    using RowMajor = Eigen::Matrix<double, Eigen::Dynamic, Eigen::Dynamic, Eigen::RowMajor>;
    const Eigen::VectorXd residuals = residualsOf(system);
    const Eigen::MatrixXd jacobian = Eigen::Map<const RowMajor>(system.jacobian.data(), residuals.size(), unknowns);
    return jacobian.colPivHouseholderQr().solve(residuals);
}

} // namespace

std::optional<std::vector<double>> solveByNewton(const Equations& equations, std::vector<double> start,
                                                 double tolerance, int evaluations)
{
    constexpr double shortestStep = 1e-4;
    const auto unknowns = static_cast<Eigen::Index>(start.size());
    Eigen::Map<Eigen::VectorXd> point(start.data(), unknowns);
    std::vector<double> trial(start.size());

    Linearisation system = equations(start);
    --evaluations;
    while (residualsOf(system).allFinite()) {
        if (residualsOf(system).lpNorm<Eigen::Infinity>() <= tolerance)
            return start;
        const Eigen::VectorXd step = newtonStep(system, unknowns);
        if (unknowns == 0 || !step.allFinite())
            break;

        // A nearly singular system proposes a leap. No unknown may grow more than severalfold in one step.
        const double reach = (step.array().abs() / (8 + 2 * point.array().abs())).maxCoeff();
        const double miss = residualsOf(system).norm();
        const double longest = std::min(1.0, 1 / reach);
        double damping = longest;
        do {
            if (--evaluations < 0 || damping < shortestStep * longest)
                return std::nullopt;
            Eigen::Map<Eigen::VectorXd>(trial.data(), unknowns) = point - damping * step;
            system = equations(trial);
            damping /= 2;
        } while (!(residualsOf(system).norm() < miss));
        std::ranges::copy(trial, start.begin());
    }
    return std::nullopt;
}

} // namespace lw
