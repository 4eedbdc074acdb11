#include "solve/element_method.h"

#include "numerics/dense_matrices.h"
#include "solve/refinement.h"

#include <algorithm>
#include <utility>

namespace lw {
namespace {

/// Past this, the next level would take more than about 500 MB.
constexpr int mostUnknownsToRefine = 60000;

/// Each level cuts the error to a quarter or less.
ErrorRule levelErrors(const SolveOptions& options)
{
    // What the interpolation over frequency may add, where no tolerance tightens it.
    constexpr double interpolationError = 3e-4;
    return {1.35, 0.4,
            options.tolerance > 0 ? std::min(interpolationError, options.tolerance / 20) : interpolationError};
}

/// Of the line that one drive makes of several nets, while the others carry no charge.
Complex drivenCapacitance(const Eigen::MatrixXcd& capacitance, const Eigen::VectorXd& drive)
{
    const Eigen::VectorXcd charges = drive.cast<Complex>();
    const Complex driven = 1.0 / charges.dot(complexInverse(capacitance).lazyProduct(charges));
    return {driven.real(), std::min(driven.imag(), 0.0)};
}

NetSamples drivenShunt(const NetSamples& everyNet, const SolveJob& job)
{
    std::vector<Complex> capacitances;
    for (std::size_t k = 0; k < everyNet.samples.size(); ++k) {
        Eigen::MatrixXcd matrix = everyNet.samples[k].storage.cast<Complex>();
        matrix.imag() = -everyNet.samples[k].loss / (2 * pi * job.frequencies[k]);
        capacitances.push_back(drivenCapacitance(matrix, job.drives));
    }
    return shuntSamples(capacitances, job.frequencies,
                        drivenCapacitance(everyNet.vacuum.cast<Complex>(), job.drives).real());
}

} // namespace

NetSamples ElementMethod::series(const SolveJob& job)
{
    if (!job.balancedHalf)
        return seriesOfSection(job);
    SolveJob ofHalf = job;
    ofHalf.section = *job.balancedHalf;
    NetSamples result = seriesOfSection(ofHalf);
    // The return is the signal's image, and in series with it.
    for (NetSample& sample : result.samples) {
        sample.loss *= 2;
        sample.storage *= 2;
        sample.shares.setZero();
        for (const Conductor& conductor : job.section.conductors)
            sample.shares[static_cast<Eigen::Index>(conductor.role)] += 0.5;
    }
    return result;
}

NetSamples ElementMethod::seriesOfSection(const SolveJob& job)
{
    NetSamples result = solveOnMeshes(
        job, job.frequencies, levelErrors(job.options), [&](int level) { return m_stage.series(job, level); },
        [&](int level) {
            return level < Resolution::finestLevel && m_stage.magnetic(job, level)->unknowns() <= mostUnknownsToRefine;
        });
    for (NetSample& sample : result.samples) {
        sample.loss.diagonal() = sample.loss.diagonal().cwiseMax(0.0);
        const Eigen::VectorXd byConductor = std::exchange(sample.shares, Eigen::VectorXd::Zero(roleCount));
        for (Eigen::Index k = 0; k < byConductor.size(); ++k)
            sample.shares[static_cast<Eigen::Index>(job.section.conductors[static_cast<std::size_t>(k)].role)] +=
                byConductor[k];
    }
    return result;
}

NetSamples ElementMethod::shunt(const SolveJob& job)
{
    const auto solve = [&](int level) {
        NetSamples everyNet = m_stage.shunt(job, level);
        if (job.drives.cols() < job.drives.rows())
            return drivenShunt(everyNet, job);
        for (NetSample& sample : everyNet.samples)
            sample.loss.diagonal() = sample.loss.diagonal().cwiseMax(0.0);
        return everyNet;
    };
    return solveOnMeshes(job, job.frequencies, levelErrors(job.options), solve, [&](int level) {
        return electricLevel(job, level) < Resolution::finestLevel &&
               m_stage.electric(job, level)->unknowns() <= mostUnknownsToRefine;
    });
}

} // namespace lw
