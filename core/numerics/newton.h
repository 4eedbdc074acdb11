#pragma once

#include <functional>
#include <optional>
#include <span>
#include <vector>

namespace lw {

/// A system of equations at one point.
struct Linearisation {
    std::vector<double> residuals = {};
    std::vector<double> jacobian = {}; ///< Row by row: one row for each residual, one column for each unknown.
};

using Equations = std::function<Linearisation(std::span<const double> unknowns)>;

/// Finds where every residual is within `tolerance` of zero, by Newton's method with the step halved until it helps.
/// There may be more equations than unknowns, if they agree. Gives nothing if `evaluations` calls do not get there.
std::optional<std::vector<double>> solveByNewton(const Equations& equations, std::vector<double> start,
                                                 double tolerance, int evaluations);

} // namespace lw
