#pragma once

#include "solve/line_method.h"

#include <functional>
#include <span>

// A field solution at the accuracy that the options ask for.

namespace lw {

/// Whether C or G may come from where the field is weak, and the usual mesh is coarse. That takes a conducting
/// dielectric, which moves the field, or a lossy one beside one with far less loss.
bool isDelicate(const Section& section);

/// Whether the solution is to be one step coarser than the standard.
bool isDraft(const SolveOptions& options);

/// A coupling under this share of the diagonal has no error of its own worth stating.
inline constexpr double leastCoupling = 0.01;

/// The one loop behind a tolerance. `solve(step)` solves on the standard mesh at step zero and on a finer one at each
/// further step, and gives its worst error. It goes on until that is within `aim`, for as long as `canRefine(step)`
/// says that there is a next. Throws SolveError if the last is not within the job's tolerance.
void refine(const SolveJob& job, double aim, const std::function<double(int)>& solve,
            const std::function<bool(int)>& canRefine);

/// How the difference between two successive meshes gives the error of each.
struct ErrorRule {
    double coarser = 0; ///< The error of the coarser, over the difference.
    double finer = 0;
    double floor = 0; ///< Added to every error that is not zero.
};

/// The errors of `solution` at each of `frequencies`, as `factor` times its difference from `other`.
std::vector<SampleError> errorsFromChange(const NetSamples& solution, const NetSamples& other,
                                          std::span<const double> frequencies, double factor, double floor = 0);

/// A solution at the accuracy that the job's options ask for, with its errors estimated from a second mesh.
/// `solve(-1)` is one step coarser than the standard. It gives a sample for each of `frequencies`: the job's own, and
/// after them perhaps further sets as long, which only add to the errors of the first.
NetSamples solveOnMeshes(const SolveJob& job, std::span<const double> frequencies, ErrorRule rule,
                         const std::function<NetSamples(int)>& solve, const std::function<bool(int)>& canRefine);

} // namespace lw
