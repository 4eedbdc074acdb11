#include "solve/element_method.h"

#include "base/text.h"
#include "network/immittances.h"
#include "solve/refinement.h"

#include <Eigen/LU>

#include <algorithm>
#include <future>

namespace lw {
namespace {

/// Each level cuts the error to a quarter or less.
constexpr ErrorFactors levelErrors{1.35, 0.4};
/// What the interpolation over frequency may add, where no tolerance tightens it.
constexpr double interpolationError = 3e-4;
/// Past this, the next level would take more than about 500 MB.
constexpr int mostUnknownsToRefine = 60000;

/// A loss tangent under a billionth is rounding, and no error in it can matter.
constexpr double negligibleTangent = 1e-9;

double errorFloor(const SolveOptions& options)
{
    return options.tolerance > 0 ? std::min(interpolationError, options.tolerance / 20) : interpolationError;
}

Complex drivenCapacitance(const Eigen::MatrixXcd& capacitance, const Eigen::VectorXd& drive)
{
    if (drive.size() == 1)
        return capacitance(0, 0);
    const Eigen::VectorXcd charges = drive.cast<Complex>();
    const Complex driven = drive.squaredNorm() / charges.dot(capacitance.partialPivLu().solve(charges));
    return {driven.real(), std::min(driven.imag(), 0.0)};
}

NetSample drivenShunt(const NetSample& sample, const Eigen::VectorXd& drive, double frequency)
{
    const double omega = 2 * pi * frequency;
    Eigen::MatrixXcd matrix = sample.storage.cast<Complex>();
    matrix.imag() = -sample.loss / omega;
    const Complex driven = drivenCapacitance(matrix, drive);
    return {Eigen::MatrixXd::Constant(1, 1, driven.real()), Eigen::MatrixXd::Constant(1, 1, 0 - omega * driven.imag())};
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
            if (std::abs(matrix(row, column)) > 0.01 * std::sqrt(matrix(row, row) * matrix(column, column)))
                worst = std::max(worst, relativeChange(matrix(row, column), other(row, column)));
        }
    }
    return worst;
}

/// One half of a solution. Its errors in loss and storage are kept as those in R and L.
struct RefinedSamples : NetSamples {
    std::vector<ErrorEstimate> errors = {};
    std::vector<double> couplingErrors = {};
};

template <typename Solve, typename CanRefine>
RefinedSamples refineSamples(const SolveJob& job, const Solve& solve, const CanRefine& canRefine)
{
    std::vector<double> couplingErrors;
    const auto compare = [&](const RefinedSamples& solution, const RefinedSamples& other, double factor) {
        std::vector<ErrorEstimate> errors;
        couplingErrors.clear();
        for (std::size_t k = 0; k < job.frequencies.size(); ++k) {
            const NetSample& a = solution.samples[k];
            const NetSample& b = other.samples[k];
            const double leastLoss = negligibleTangent * 2 * pi * job.frequencies[k] * a.storage(0, 0);
            const double lossChange = changeOverDiagonal(a.loss, b.loss, leastLoss);
            errors.push_back({lossChange > 0 ? factor * lossChange + errorFloor(job.options) : 0,
                              factor * changeOverDiagonal(a.storage, b.storage, 0) + errorFloor(job.options)});
            couplingErrors.push_back(factor * changeOfCouplings(a.storage, b.storage) + errorFloor(job.options));
        }
        return errors;
    };
    RefinedSamples refined = refine(
        job, levelErrors, [&](int level) { return RefinedSamples{solve(level)}; }, compare, canRefine);
    refined.couplingErrors = couplingErrors;
    return refined;
}

} // namespace

Eigen::VectorXd driveOf(const SolveJob& job)
{
    const std::vector<std::string>& nets = job.section.nets;
    Eigen::VectorXd drive = Eigen::VectorXd::Zero(std::ssize(nets));
    if (nets.size() == 1)
        return drive.setOnes();
    if (job.design.free->drive.empty())
        throw InputError(
            {}, translate("core", "This section has several nets. Choose one net, or two as a pair, to be the line."));
    for (double current = 1; const std::string& net : job.design.free->drive) {
        drive[std::ranges::find(nets, net) - nets.begin()] = current;
        current = job.options.mode == PairMode::Odd ? -1 : 1;
    }
    return drive;
}

bool ElementMethod::canRefineSeries(const SolveJob& job, int level)
{
    return level < Resolution::finestLevel && m_stage.magnetic(job, level)->unknowns() <= mostUnknownsToRefine;
}

bool ElementMethod::canRefineShunt(const SolveJob& job, int level)
{
    return electricLevel(job, level) < Resolution::finestLevel &&
           m_stage.electric(job, level)->unknowns() <= mostUnknownsToRefine;
}

FieldSeries ElementMethod::series(const SolveJob& job)
{
    std::optional<Section> half = balancedHalf(job);
    if (!half)
        return seriesOfSection(job);
    SolveJob ofHalf = job;
    ofHalf.section = std::move(*half);
    FieldSeries result = seriesOfSection(ofHalf);
    for (SeriesPoint& point : result.points) {
        point.shares[static_cast<std::size_t>(job.section.conductors.back().role)] += point.resistance;
        point.resistance *= 2;
        point.inductance *= 2;
    }
    return result;
}

FieldSeries ElementMethod::seriesOfSection(const SolveJob& job)
{
    const Eigen::VectorXd drive = driveOf(job);
    const auto solve = [&](int level) { return m_stage.series(job, level, drive.normalized()); };
    const RefinedSamples refined = refineSamples(job, solve, [&](int level) { return canRefineSeries(job, level); });
    FieldSeries result{{}, refined.errors, refined.unknowns};
    for (const NetSample& sample : refined.samples) {
        SeriesPoint point{std::max(sample.loss(0, 0), 0.0), sample.storage(0, 0)};
        for (Eigen::Index k = 0; const Conductor& conductor : job.section.conductors)
            point.shares[static_cast<std::size_t>(conductor.role)] += point.resistance * sample.shares[k++];
        result.points.push_back(point);
    }
    return result;
}

FieldShunt ElementMethod::shunt(const SolveJob& job)
{
    const Eigen::VectorXd drive = driveOf(job);
    const auto solve = [&](int level) {
        NetSamples solved = m_stage.shunt(job, level);
        for (std::size_t k = 0; k < solved.samples.size(); ++k)
            solved.samples[k] = drivenShunt(solved.samples[k], drive, job.frequencies[k]);
        return solved;
    };
    const RefinedSamples refined = refineSamples(job, solve, [&](int level) { return canRefineShunt(job, level); });
    FieldShunt result{{drivenCapacitance(refined.vacuum.cast<Complex>(), drive).real()}};
    for (std::size_t k = 0; const NetSample& sample : refined.samples)
        result.shunt.values.emplace_back(sample.storage(0, 0), -sample.loss(0, 0) / (2 * pi * job.frequencies[k++]));
    for (const ErrorEstimate& error : refined.errors)
        result.errors.push_back({.conductance = error.resistance, .capacitance = error.inductance});
    return result;
}

void ElementMethod::solveEveryNet(const SolveJob& job, LineMatrices& matrices)
{
    std::future<RefinedSamples> pending = std::async(m_parallel ? std::launch::async : std::launch::deferred, [&] {
        return refineSamples(
            job, [&](int level) { return m_stage.shunt(job, level); },
            [&](int level) { return canRefineShunt(job, level); });
    });
    const RefinedSamples magnetic = refineSamples(
        job, [&](int level) { return m_stage.series(job, level); },
        [&](int level) { return canRefineSeries(job, level); });
    const RefinedSamples electric = pending.get();

    matrices.vacuumCapacitance = fromEigen(electric.vacuum);
    matrices.unknowns = magnetic.unknowns;
    for (std::size_t k = 0; k < job.frequencies.size(); ++k) {
        MatrixPoint point{job.frequencies[k], fromEigen(magnetic.samples[k].loss),
                          fromEigen(magnetic.samples[k].storage), fromEigen(electric.samples[k].loss),
                          fromEigen(electric.samples[k].storage)};
        if (!magnetic.errors.empty()) {
            point.error = {magnetic.errors[k].resistance, magnetic.errors[k].inductance, electric.errors[k].resistance,
                           electric.errors[k].inductance};
            point.couplingError = std::max(magnetic.couplingErrors[k], electric.couplingErrors[k]);
        }
        matrices.points.push_back(std::move(point));
    }
}

} // namespace lw
