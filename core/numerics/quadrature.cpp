#include "numerics/quadrature.h"

#include "numerics/dense_matrices.h"

#include <cmath>
#include <map>
#include <mutex>
#include <stdexcept>
#include <utility>

namespace lw {
namespace {

/// The nodes are the eigenvalues of the Jacobi polynomials' recurrence: Golub and Welsch, Math. Comp. 23 (1969), 221.
QuadratureRule computeGaussJacobi(std::size_t order, double b)
{
    const auto size = static_cast<Eigen::Index>(order);
    Eigen::VectorXd diagonal(size);
    Eigen::VectorXd beside(size - 1);
    diagonal[0] = b / (b + 2);
    for (Eigen::Index i = 1; i < size; ++i) {
        const auto n = static_cast<double>(i);
        const double m = 2 * n + b;
        diagonal[i] = b * b / (m * (m + 2));
        beside[i - 1] = 2 * n * (n + b) / (m * std::sqrt(m * m - 1));
    }
    const EigenPairs<double> pairs = tridiagonalEigenPairs(diagonal, beside);

    QuadratureRule rule{order};
    for (std::size_t i = 0; i < order; ++i) {
        const auto column = static_cast<Eigen::Index>(i);
        rule.nodes[i] = (1 + pairs.values[column]) / 2;
        rule.weights[i] = std::pow(pairs.vectors(0, column), 2) / (b + 1);
    }
    return rule;
}

} // namespace

QuadratureRule gaussJacobi(std::size_t order, double exponent)
{
    if (order < 2 || order > QuadratureRule::largestOrder || !(exponent > -1))
        throw std::invalid_argument("gaussJacobi: no such rule");

    constexpr std::size_t rulesKept = 64; // Dragging an angle asks for a new exponent at every step.
    // Not thread_local: MinGW frees a thread's storage before it runs the destructors.
    static std::map<std::pair<std::size_t, double>, QuadratureRule> recent;
    static std::mutex mutex;
    const std::scoped_lock lock(mutex);
    if (const auto found = recent.find({order, exponent}); found != recent.end())
        return found->second;
    if (recent.size() >= rulesKept)
        recent.clear();
    return recent[{order, exponent}] = computeGaussJacobi(order, exponent);
}

} // namespace lw
