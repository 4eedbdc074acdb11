#pragma once

#include "base/error.h"
#include "model/section.h"
#include "solve/line_method.h"
#include "solve/options.h"
#include "solve/result.h"

#include <span>
#include <utility>

// A field solution at the accuracy that the options ask for, with its errors estimated from a second mesh.
namespace lw {

/// The error of each of two successive meshes, over the difference between their results.
struct ErrorFactors {
    double coarser = 0;
    double finer = 0;
};

/// Whether C or G may come from where the field is weak, and the usual mesh is coarse. That takes a conducting
/// dielectric, which moves the field, or a lossy one beside one with far less loss.
bool isDelicate(const Section& section);

/// Whether the solution is to be one step coarser than the standard.
bool isDraft(const SolveOptions& options);

double relativeChange(double value, double other);
double worstOf(std::span<const ErrorEstimate> errors);
SolveError toleranceOutOfReach(double tolerance, double reached);

/// `solve(step)` gives the standard solution at step zero, and a finer one at each further step.
/// `compare(solution, other, factor)` gives the `errors` of the first, and `canRefine(step)` says if there is a next.
template <typename Solve, typename Compare, typename CanRefine>
auto refine(const SolveJob& job, ErrorFactors factors, const Solve& solve, const Compare& compare,
            const CanRefine& canRefine)
{
    const SolveOptions& options = job.options;
    // The full-wave correction adds its own error, so room is left for that if the meshes allow.
    const double aim = options.tolerance / (job.design.fullWave ? 3 : 1);
    if (!options.estimateError && options.tolerance <= 0)
        return solve(isDraft(options) ? -1 : 0);
    int step = 0;
    auto solution = solve(step);
    if (!canRefine(step)) {
        solution.errors = compare(solution, solve(-1), factors.finer);
    } else {
        auto next = solve(1);
        solution.errors = compare(solution, next, factors.coarser);
        if (aim > 0 && worstOf(solution.errors) > aim) {
            next.errors = compare(next, solution, factors.finer);
            solution = std::move(next);
            step = 1;
        }
    }
    while (aim > 0 && worstOf(solution.errors) > aim && canRefine(step)) {
        auto finer = solve(++step);
        finer.errors = compare(finer, solution, factors.finer);
        solution = std::move(finer);
    }
    if (aim > 0 && worstOf(solution.errors) > options.tolerance)
        throw toleranceOutOfReach(options.tolerance, worstOf(solution.errors));
    return solution;
}

} // namespace lw
