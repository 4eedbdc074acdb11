#include "solve/wave_stage.h"

#include "base/text.h"
#include "elements/field_tracing.h"
#include "model/materials.h"
#include "network/immittances.h"
#include "numerics/dense_matrices.h"
#include "solve/field_region.h"
#include "solve/refinement.h"
#include "solve/wave_cautions.h"
#include "solve/wave_ratio.h"
#include "wave/wave_band.h"

#include <algorithm>
#include <iterator>
#include <utility>

namespace lw {
namespace {

/// Where a strip and the way to its ground on both sides are three wavelengths across. Far below it, the line has
/// stopped being one mode.
double highestWaveFrequency(const Design& design)
{
    const Section section = buildWholeSection(design);
    double across = 0;
    for (const FieldRegion& region : fieldRegions(section))
        across = std::max(across, region.width + 2 * region.clearance);
    double densest = 1;
    for (const Region& region : section.regions)
        densest = std::max({densest, region.material.permittivity, region.material.permittivityInPlane});
    return 3 * speedOfLight / (across * std::sqrt(densest));
}

/// There the line's mode is TEM at any frequency, and as fast as every wave of the open space.
bool liesInVacuum(const SolveJob& job)
{
    return std::ranges::all_of(job.section.regions, [&](const Region& region) {
        return std::abs(permittivityAt(region.material, job.top) - 1.0) < 1e-3 &&
               std::abs(inPlanePermittivityAt(region.material, job.top) - 1.0) < 1e-3;
    });
}

/// The full-wave R and G can each be near zero or below it, so their errors are taken against the whole loss.
void addWaveError(ErrorEstimate& error, const BandError& wave, Complex series, Complex shunt)
{
    const double seriesTangent = std::abs(series.real() / series.imag());
    const double shuntTangent = std::abs(shunt.real() / shunt.imag());
    const double loss = std::max(seriesTangent + shuntTangent, 1e-9);
    error.resistance += (wave.series.imag() + seriesTangent * wave.series.real()) / loss;
    error.conductance += (wave.shunt.imag() + shuntTangent * wave.shunt.real()) / loss;
    error.inductance += wave.series.real() + seriesTangent * wave.series.imag();
    error.capacitance += wave.shunt.real() + shuntTangent * wave.shunt.imag();
}

void correctMatrices(MatrixPoint& point, const BandPoint& ratios)
{
    const auto apply = [&](const Eigen::MatrixXcd& ratio, RealMatrix& loss, RealMatrix& storage) {
        const Eigen::MatrixXcd product = ratio * immittanceMatrix(loss, storage, point.frequency);
        const Eigen::MatrixXcd symmetric = (product + product.transpose()) / 2;
        loss = fromEigen<double>(symmetric.real());
        storage = fromEigen<double>(symmetric.imag() / (2 * pi * point.frequency));
    };
    apply(ratios.series, point.resistance, point.inductance);
    apply(ratios.shunt, point.conductance, point.capacitance);
}

/// For the line that a drive makes of several nets.
WaveRatio drivenRatio(const MatrixPoint& quasiStatic, const BandPoint& ratios, const Eigen::VectorXd& drive)
{
    MatrixPoint fullWave = quasiStatic;
    correctMatrices(fullWave, ratios);
    const Eigen::VectorXcd weights = drive.cast<Complex>();
    const auto driven = [&](const Eigen::MatrixXcd& matrix) { return weights.dot(matrix * weights); };
    return {driven(seriesMatrix(fullWave)) / driven(seriesMatrix(quasiStatic)),
            driven(complexInverse(shuntMatrix(quasiStatic))) / driven(complexInverse(shuntMatrix(fullWave)))};
}

LinePoint fullWavePoint(const LinePoint& quasiStatic, WaveRatio ratio, double radiated, double eddies)
{
    // -Im n² is 2αβ/k².
    const Complex propagation = ratio.appliedTo(quasiStatic).propagation;
    const double whole =
        2 * propagation.real() * propagation.imag() / std::pow(2 * pi * quasiStatic.frequency / speedOfLight, 2);
    ratio.radiatedShare = whole > 0 ? radiated / whole : 0;
    ratio.eddyShare = whole > 0 ? eddies / whole : 0;
    return ratio.appliedTo(quasiStatic);
}

} // namespace

WaveBand& WaveStage::bandFor(const SolveJob& job, int level)
{
    const double top = std::min(job.top, highestWaveFrequency(job.design));
    // Equal coplanar strips have a common mode of much the same speed, which only an exact symmetry keeps apart.
    BandRequest request{balancedHalf(job).value_or(job.section),
                        std::min(job.design.frequencies.start, std::ranges::min(job.frequencies)), top, level};
    const auto known = std::ranges::find(m_bands, request, &WaveBand::request);
    if (known != m_bands.end()) {
        std::rotate(known, known + 1, m_bands.end());
    } else {
        m_bands.push_back(std::make_shared<WaveBand>(std::move(request), job.stop));
        if (m_bands.size() > 4)
            m_bands.erase(m_bands.begin());
    }
    if (job.options.estimateError || job.options.tolerance > 0)
        m_bands.back()->checkMesh(job.stop);
    return *m_bands.back();
}

/// `apply(band, point, index)` corrects a point, and gives its Z and Y.
template <typename Line, typename Apply>
void WaveStage::correctWithin(const SolveJob& job, Line& line, const Apply& apply)
{
    if (liesInVacuum(job)) {
        line.notes.push_back(translate("core", "A line in air is TEM, and needs no full-wave correction."));
        return;
    }
    const auto quasiStatic = line.points;
    for (int level = 0;; ++level) {
        const WaveBand& band = bandFor(job, level);
        line.points = quasiStatic;
        const std::vector<Caution> cautions = waveCautions(band, job.top);
        double worst = 0;
        for (std::size_t k = 0; k < line.points.size(); ++k) {
            auto& point = line.points[k];
            if (point.frequency == 0)
                continue;
            const auto [series, shunt] = apply(band, point, k);
            if (!point.error)
                continue;
            addWaveError(*point.error, band.errorAt(point.frequency), series, shunt);
            // No mesh makes one mode of two.
            if (std::ranges::all_of(cautions, [&](const Caution& caution) { return point.frequency < caution.from; }))
                worst = std::max(worst, point.error->largest());
        }
        if (job.options.tolerance <= 0 || worst <= job.options.tolerance) {
            std::ranges::copy(cautions, std::back_inserter(line.cautions));
            std::ranges::copy(waveNotes(band), std::back_inserter(line.notes));
            return;
        }
        if (level + 1 == WaveModel::finestLevel)
            throw toleranceOutOfReach(job.options.tolerance, worst);
    }
}

void WaveStage::correct(const SolveJob& job, ElementMethod& elements, Result& result)
{
    const Eigen::VectorXd drive = driveOf(job);
    const Eigen::VectorXd weights = drive.cwiseAbs2() / drive.squaredNorm();
    LineMatrices everyNet;
    if (drive.size() > 1)
        elements.solveEveryNet(job, everyNet);
    correctWithin(job, result, [&](const WaveBand& band, LinePoint& point, std::size_t index) {
        const BandPoint ratios = band.at(point.frequency);
        point = fullWavePoint(point,
                              drive.size() > 1 ? drivenRatio(everyNet.points[index], ratios, drive)
                                               : WaveRatio{ratios.series(0, 0), ratios.shunt(0, 0)},
                              ratios.radiated.dot(weights), ratios.eddies.dot(weights));
        const double omega = 2 * pi * point.frequency;
        return std::pair(Complex(point.resistance, omega * point.inductance),
                         Complex(point.conductance, omega * point.capacitance));
    });
}

void WaveStage::correct(const SolveJob& job, LineMatrices& matrices)
{
    correctWithin(job, matrices, [&](const WaveBand& band, MatrixPoint& point, std::size_t /*index*/) {
        correctMatrices(point, band.at(point.frequency));
        if (point.couplingError) {
            const BandError error = band.errorAt(point.frequency);
            // A coupling moves with the other nets' ratios too, by several times as much for its size.
            *point.couplingError += 10 * std::max(error.series.real(), error.shunt.real());
        }
        return std::pair(seriesMatrix(point).trace(), shuntMatrix(point).trace());
    });
}

std::optional<FieldLines> WaveStage::fieldLines(const SolveJob& job)
{
    if (liesInVacuum(job))
        return std::nullopt;
    const WaveBand& band = bandFor(job, 0);
    const double frequency = std::min(job.frequencies.front(), band.solvedUpTo());
    if (frequency < band.lowestSolved())
        return std::nullopt;
    // The standard elements would give the lines kinks.
    const WaveModel model(job.section, frequency, 1, job.stop);
    const std::vector<Complex> field = findField(model, band.queryAt(frequency), driveOf(job), job.stop);
    if (field.empty())
        return std::nullopt;
    const FieldSlope slope = [&](std::size_t triangle, const Barycentric& at) {
        const auto [x, y] = model.transverseField(triangle, at, field);
        return Point{x.real(), y.real()};
    };
    return FieldLines{fluxLinesOf(job.section, model.grid(), slope, frequency, job.stop)};
}

} // namespace lw
