#include "solve/refinement.h"

#include "base/text.h"
#include "base/units.h"

#include <algorithm>
#include <cmath>
#include <optional>
#include <utility>

namespace lw {
namespace {

/// A loss tangent under a billionth is rounding, and no error in it can matter.
constexpr double negligibleTangent = 1e-9;

double relativeChange(double value, double other)
{
    return value == other ? 0 : std::abs(value - other) / std::max(std::abs(value), std::abs(other));
}

/// The largest change of any entry, over the diagonal entries of its row and column.
double changeOverDiagonal(const Eigen::MatrixXd& matrix, const Eigen::MatrixXd& other, double leastDiagonal)
{
    double worst = 0;
    for (Eigen::Index row = 0; row < matrix.rows(); ++row) {
        for (Eigen::Index column = 0; column <= row; ++column) {
            if (const double scale = std::sqrt(matrix(row, row) * matrix(column, column)); scale > leastDiagonal)
                worst = std::max(worst, std::abs(matrix(row, column) - other(row, column)) / scale);
        }
    }
    return worst;
}

double changeOfCouplings(const Eigen::MatrixXd& matrix, const Eigen::MatrixXd& other)
{
    double worst = 0;
    for (Eigen::Index row = 0; row < matrix.rows(); ++row) {
        for (Eigen::Index column = 0; column < row; ++column) {
            if (std::abs(matrix(row, column)) > leastCoupling * std::sqrt(matrix(row, row) * matrix(column, column)))
                worst = std::max(worst, relativeChange(matrix(row, column), other(row, column)));
        }
    }
    return worst;
}

} // namespace

bool isDelicate(const Section& section)
{
    std::vector<double> tangents;
    for (const Region& region : section.regions) {
        if (!region.hollow)
            tangents.push_back(region.material.lossTangent);
    }
    if (tangents.empty())
        return false;
    const auto [least, most] = std::ranges::minmax(tangents);
    return most > 10 * least ||
           std::ranges::any_of(section.regions, [](const Region& region) { return region.material.conductivity > 0; });
}

bool isDraft(const SolveOptions& options)
{
    return options.draft && !options.estimateError && options.tolerance <= 0;
}

void refine(const SolveJob& job, double aim, const std::function<double(int)>& solve,
            const std::function<bool(int)>& canRefine)
{
    double worst = solve(0);
    if (job.options.tolerance <= 0)
        return;
    for (int step = 0; worst > aim && canRefine(step);)
        worst = solve(++step);
    if (worst > job.options.tolerance)
        throw SolveError(translate("core", "The tolerance of %1 is out of reach: the finest mesh allowed gives %2.")
                             .arg(displayQuantity(job.options.tolerance, Quantity::Fraction))
                             .arg(displayQuantity(worst, Quantity::Fraction, 2)));
}

std::vector<SampleError> errorsFromChange(const NetSamples& solution, const NetSamples& other,
                                          std::span<const double> frequencies, double factor, double floor)
{
    std::vector<SampleError> errors;
    for (std::size_t k = 0; k < frequencies.size(); ++k) {
        const NetSample& a = solution.samples[k];
        const NetSample& b = other.samples[k];
        const double leastLoss = negligibleTangent * 2 * pi * frequencies[k] * a.storage(0, 0);
        const double lossChange = changeOverDiagonal(a.loss, b.loss, leastLoss);
        errors.push_back({lossChange > 0 ? factor * lossChange + floor : 0,
                          factor * changeOverDiagonal(a.storage, b.storage, 0) + floor,
                          factor * changeOfCouplings(a.storage, b.storage) + floor});
    }
    return errors;
}

NetSamples solveOnMeshes(const SolveJob& job, std::span<const double> frequencies, ErrorRule rule,
                         const std::function<NetSamples(int)>& solve, const std::function<bool(int)>& canRefine)
{
    if (!job.options.estimateError && job.options.tolerance <= 0)
        return solve(isDraft(job.options) ? -1 : 0);

    const std::size_t count = job.frequencies.size();
    NetSamples solution;
    NetSamples other;
    const auto solveAndCompare = [&](int step) {
        // The standard mesh is judged by the next, which then serves as the first refinement.
        const bool byFiner = step == 0 && canRefine(0);
        if (step == 0) {
            solution = solve(0);
            other = solve(byFiner ? 1 : -1);
        } else {
            other = std::exchange(solution, step == 1 ? std::move(other) : solve(step));
        }
        const std::vector<SampleError> errors =
            errorsFromChange(solution, other, frequencies, byFiner ? rule.coarser : rule.finer, rule.floor);
        solution.errors.assign(count, {});
        double worst = 0;
        for (std::size_t k = 0; k < errors.size(); ++k) {
            SampleError& error = solution.errors[k % count];
            error = {std::max(error.loss, errors[k].loss), std::max(error.storage, errors[k].storage),
                     std::max(error.coupling, errors[k].coupling)};
            worst = std::max(worst, error.largest());
        }
        return worst;
    };
    refine(job, job.aim, solveAndCompare, canRefine);
    solution.samples.resize(count);
    return solution;
}

} // namespace lw
