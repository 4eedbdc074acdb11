#include "solve/correction.h"

#include "conformal/dc_resistance.h"
#include "network/immittances.h"
#include "numerics/dense_matrices.h"
#include "solve/refinement.h"

#include <algorithm>

namespace lw {
namespace {

/// The corrected R and G can each be near zero or below it, so their errors are taken against the whole loss.
void addCorrectionError(MatrixPoint& point, const CorrectionPoint& ratios)
{
    const MatrixPoint after = corrected(point, ratios);
    const Complex series = seriesMatrix(after).trace();
    const Complex shunt = shuntMatrix(after).trace();
    ErrorEstimate& error = *point.error;
    const double seriesTangent = std::abs(series.real() / series.imag());
    const double shuntTangent = std::abs(shunt.real() / shunt.imag());
    const double loss = std::max(seriesTangent + shuntTangent, 1e-9);
    error.resistance += (ratios.seriesError.imag() + seriesTangent * ratios.seriesError.real()) / loss;
    error.conductance += (ratios.shuntError.imag() + shuntTangent * ratios.shuntError.real()) / loss;
    error.inductance += ratios.seriesError.real() + seriesTangent * ratios.seriesError.imag();
    error.capacitance += ratios.shuntError.real() + shuntTangent * ratios.shuntError.imag();
    // A coupling moves with the other nets' ratios too, by several times as much for its size.
    constexpr double couplingOverDiagonal = 10;
    if (point.couplingError)
        *point.couplingError += couplingOverDiagonal * std::max(ratios.seriesError.real(), ratios.shuntError.real());
}

/// For the line that a drive makes of several nets.
CorrectionPoint drivenCorrection(const MatrixPoint& everyNet, CorrectionPoint ratios, const Eigen::VectorXd& drive)
{
    const MatrixPoint after = corrected(everyNet, ratios);
    const Eigen::VectorXcd currents = drive.cast<Complex>();
    const auto driven = [&](const Eigen::MatrixXcd& matrix) { return currents.dot(matrix.lazyProduct(currents)); };
    ratios.series.setConstant(1, 1, driven(seriesMatrix(after)) / driven(seriesMatrix(everyNet)));
    ratios.shunt.setConstant(
        1, 1, driven(complexInverse(shuntMatrix(everyNet))) / driven(complexInverse(shuntMatrix(after))));
    ratios.radiated.setConstant(1, ratios.radiated.dot(drive.cwiseAbs2()));
    ratios.dielectric.setConstant(1, ratios.dielectric.dot(drive.cwiseAbs2()));
    return ratios;
}

} // namespace

MatrixPoint corrected(MatrixPoint point, const CorrectionPoint& correction)
{
    const auto apply = [&](const Eigen::MatrixXcd& ratio, RealMatrix& loss, RealMatrix& storage) {
        const Eigen::MatrixXcd product = ratio.lazyProduct(immittanceMatrix(loss, storage, point.frequency));
        const Eigen::MatrixXcd symmetric = (product + product.transpose()) / 2;
        loss = fromEigen<double>(symmetric.real());
        storage = fromEigen<double>(symmetric.imag() / (2 * pi * point.frequency));
    };
    apply(correction.series, point.resistance, point.inductance);
    apply(correction.shunt, point.conductance, point.capacitance);
    return point;
}

void addCorrection(Solution& solution, Corrector& corrector, const SolveJob& job, const Section& whole,
                   const std::function<std::vector<MatrixPoint>()>& everyNet)
{
    const Solution quasiStatic = solution;
    std::vector<MatrixPoint> nets;
    const auto correctAt = [&](int level) {
        CorrectionBand band = corrector.solve(job, whole, quasiStatic, level);
        solution = quasiStatic;
        solution.corrections = std::move(band.points);
        solution.notes = std::move(band.notes);
        std::ranges::copy(band.cautions, std::back_inserter(solution.cautions));
        const bool driven = !solution.corrections.empty() && job.drives.cols() < job.drives.rows();
        if (driven && nets.empty())
            nets = everyNet();

        double worst = 0;
        for (std::size_t k = 0; k < solution.corrections.size(); ++k) {
            MatrixPoint& point = solution.points[k];
            if (driven)
                solution.corrections[k] = drivenCorrection(nets[k], solution.corrections[k], job.drives);
            if (!point.error || point.frequency == nearlyDc)
                continue;
            addCorrectionError(point, solution.corrections[k]);
            // No mesh makes one mode of two.
            if (std::ranges::all_of(band.cautions,
                                    [&](const Caution& caution) { return point.frequency < caution.from; }))
                worst = std::max(worst, point.error->largest());
        }
        return worst;
    };
    refine(job, job.options.tolerance, correctAt, [&](int level) { return level + 1 < corrector.levels(); });
}

} // namespace lw
