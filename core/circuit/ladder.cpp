#include "circuit/ladder.h"

#include "base/error.h"
#include "base/text.h"
#include "circuit/sampling.h"
#include "network/immittances.h"
#include "numerics/dense_matrices.h"

#include <algorithm>
#include <cmath>
#include <optional>
#include <utility>

namespace lw {

namespace {

using Eigen::MatrixXcd;
using Eigen::MatrixXd;

constexpr double sectionError = 0.002; ///< What the sections' lag may add to the error of the S-parameters.
constexpr double lumpError = 0.005;    ///< The same with the lumping of the losses.
constexpr double widestBlock = 2;      ///< In radians. At π the lumps' reflections would add up.
constexpr int mostBlocks = 1000;       ///< Times the nets. A simulator then takes seconds over a transient.

MatrixXd realInverse(const MatrixXd& matrix)
{
    return complexInverse(matrix.cast<Complex>()).real();
}

/// Xᵀ M X.
MatrixXcd congruent(const MatrixXcd& matrix, const MatrixXd& by)
{
    const MatrixXcd factor = by.cast<Complex>();
    return complexProduct(factor.transpose(), complexProduct(matrix, factor));
}

MatrixXd realCongruent(const MatrixXd& matrix, const MatrixXd& by)
{
    return congruent(matrix.cast<Complex>(), by).real();
}

/// The nearest symmetric matrix with no eigenvalue below `least`.
MatrixXd atLeast(const MatrixXd& matrix, double least)
{
    const EigenPairs<double> axes = symmetricEigenPairs(matrix);
    return realCongruent(axes.values.cwiseMax(least).asDiagonal(), axes.vectors.transpose());
}

/// The voltage patterns of a lossless line. Where speeds coincide, a trace of C picks those of its symmetry.
MatrixXd losslessModes(const MatrixXd& inductance, const MatrixXd& capacitance, double trace)
{
    const MatrixXd delays = realCongruent(inductance, capacitance);
    const MatrixXd tieBreak = realProduct(capacitance, capacitance);
    const MatrixXd modes = weightedEigenPairs(delays / delays.norm() + trace * tieBreak / tieBreak.norm(),
                                              capacitance / capacitance.norm())
                               .vectors;
    return modes.colwise().normalized();
}

/// A line and what a circuit must know of its waves.
struct LadderJob {
    const LineMatrices& line;
    FitGoal goal = {};
    std::vector<double> angles = {};    ///< |γl| of the slowest mode, at each point.
    std::vector<double> survivals = {}; ///< exp(-αl) of the mode of least loss.
    /// R, L, G and C, averaged with the most weight where an error would move the S-parameters most.
    MatrixXd resistance = {};
    MatrixXd inductance = {};
    MatrixXd conductance = {};
    MatrixXd capacitance = {};
    int blockLimit = 0;

    [[nodiscard]] bool counts(const MatrixPoint& point) const
    {
        return point.frequency >= goal.lowest && point.frequency <= goal.highest;
    }
};

LadderJob ladderJob(const LineMatrices& line, double length, double reference)
{
    const auto nets = static_cast<int>(line.nets.size());
    const MatrixXd zero = MatrixXd::Zero(nets, nets);
    LadderJob job = {line,
                     {length, reference, line.design.frequencies.start, line.design.frequencies.start},
                     {},
                     {},
                     zero,
                     zero,
                     zero,
                     zero,
                     mostBlocks / nets};
    double total = 0;
    for (const MatrixPoint& point : line.points) {
        double angle = 0;
        double survival = 0;
        for (const Eigenmode& mode : modesOf(point)) {
            angle = std::max(angle, std::abs(mode.propagation) * length);
            survival = std::max(survival, std::exp(-mode.attenuation() * length));
        }
        job.angles.push_back(angle);
        job.survivals.push_back(survival);
        // The fit does not strain after frequencies that the largest circuit cannot carry anyway.
        if (angle < pi * job.blockLimit)
            job.goal.highest = std::max(job.goal.highest, point.frequency);
        // However much is lost on the way, the near end still reflects.
        const double weight = job.counts(point) ? std::pow(angle * survival + std::min(angle, 0.1), 2) + 1e-200 : 0;
        if (weight > 0) {
            total += weight;
            job.resistance += weight * toEigen(point.resistance);
            job.inductance += weight * toEigen(point.inductance);
            job.conductance += weight * toEigen(point.conductance);
            job.capacitance += weight * toEigen(point.capacitance);
        }
    }
    for (MatrixXd* mean : {&job.resistance, &job.inductance, &job.conductance, &job.capacitance})
        *mean /= total;
    return job;
}

/// Z and Y at one frequency, between patterns of voltage in place of nets.
struct PatternPoint {
    double frequency = 0;
    MatrixXcd series = {};
    MatrixXcd shunt = {};
};

std::vector<PatternPoint> inPatterns(const LineMatrices& line, const MatrixXd& patterns)
{
    const MatrixXd currents = realInverse(patterns).transpose();
    std::vector<PatternPoint> points;
    points.reserve(line.points.size());
    for (const MatrixPoint& point : line.points)
        points.push_back(
            {point.frequency, congruent(seriesMatrix(point), currents), congruent(shuntMatrix(point), patterns)});
    return points;
}

bool isUncoupled(const PatternPoint& point)
{
    const auto diagonal = [](const MatrixXcd& matrix) {
        const MatrixXcd rest = matrix - MatrixXcd(matrix.diagonal().asDiagonal());
        return rest.imag().norm() <= 1e-5 * matrix.norm() &&
               rest.real().norm() <= 0.005 * matrix.real().norm() + 1e-9 * matrix.norm();
    };
    return diagonal(point.series) && diagonal(point.shunt);
}

/// Fits what each pattern has on the diagonals.
std::vector<FosterLine> fitDiagonals(const std::vector<PatternPoint>& points, FitGoal goal, const std::stop_token& stop)
{
    std::vector<FosterLine> fits;
    for (Eigen::Index k = 0; k < points.front().series.rows(); ++k) {
        throwIfStopped(stop);
        std::vector<Immittances> own;
        for (const PatternPoint& point : points) {
            Immittances& both = own.emplace_back(Immittances{point.frequency, point.series(k, k), point.shunt(k, k)});
            // A pattern that is no mode has no γ of its own. The other part is set to give it that of the mean mode.
            const Complex square = point.series.cwiseProduct(point.shunt).sum() / double(point.series.rows());
            if (goal.part == FittedPart::Series && point.frequency > 0)
                both.shunt = square / both.series;
            if (goal.part == FittedPart::Shunt && point.frequency > 0)
                both.series = square / both.shunt;
        }
        if (goal.part != FittedPart::Both)
            goal.reference = std::sqrt(std::abs(own.back().series / own.back().shunt));
        fits.push_back(fitFosterLine(own, goal));
    }
    return fits;
}

/// The slopes as a matrix between the patterns, whose couplings stay those of `mean`. They leave the networks.
MatrixXd takeSlopes(PatternNetworks& networks, MatrixXd mean)
{
    const Eigen::VectorXd scale = mean.diagonal().cwiseAbs().cwiseSqrt();
    for (Eigen::Index k = 0; k < mean.rows(); ++k)
        mean(k, k) = std::exchange(networks.forms[static_cast<std::size_t>(k)].slope, 0);
    // A section needs some of both L and C.
    return realCongruent(atLeast(realCongruent(mean, scale.cwiseInverse().asDiagonal()), 1e-4), scale.asDiagonal());
}

/// Each mode is a line of its own. That is exact for one net and for a symmetric pair.
Ladder modalLadder(const LadderJob& job, const MatrixXd& modes, const std::vector<PatternPoint>& points,
                   const std::stop_token& stop)
{
    Ladder ladder = {.modes = modes, .series = {modes}, .shunt = {modes}, .length = job.goal.length};
    for (FosterLine& fit : fitDiagonals(points, job.goal, stop)) {
        ladder.series.forms.push_back(std::move(fit.series));
        ladder.shunt.forms.push_back(std::move(fit.shunt));
    }
    const MatrixXd inductance = realCongruent(job.inductance, realInverse(modes).transpose());
    const MatrixXd capacitance = realCongruent(job.capacitance, modes);
    ladder.inductance = takeSlopes(ladder.series, inductance.diagonal().asDiagonal()).diagonal();
    ladder.capacitance = takeSlopes(ladder.shunt, capacitance.diagonal().asDiagonal()).diagonal();
    return ladder;
}

// Losses couple the modes. But any two matrices have patterns that uncouple both: here the resistances at DC and with
// the skin effect, and again G and C.
Ladder coupledLadder(const LadderJob& job, const std::stop_token& stop)
{
    const double reactance = 2 * pi * job.goal.highest * job.inductance.norm();
    const MatrixXd skin = atLeast(job.resistance, 1e-6 * job.resistance.norm() + 1e-12 * reactance);
    const MatrixXd currents = weightedEigenPairs(toEigen(job.line.points.front().resistance), skin).vectors;
    const MatrixXd charges =
        weightedEigenPairs(job.conductance, atLeast(job.capacitance, 1e-6 * job.capacitance.norm())).vectors;
    Ladder ladder = {.series = {realInverse(currents).transpose().colwise().normalized()},
                     .shunt = {charges.colwise().normalized()},
                     .length = job.goal.length};

    FitGoal goal = job.goal;
    goal.part = FittedPart::Series;
    for (FosterLine& fit : fitDiagonals(inPatterns(job.line, ladder.series.patterns), goal, stop))
        ladder.series.forms.push_back(std::move(fit.series));
    goal.part = FittedPart::Shunt;
    for (FosterLine& fit : fitDiagonals(inPatterns(job.line, ladder.shunt.patterns), goal, stop))
        ladder.shunt.forms.push_back(std::move(fit.shunt));

    const MatrixXd& seriesPatterns = ladder.series.patterns;
    const MatrixXd& shuntPatterns = ladder.shunt.patterns;
    const MatrixXd inductance =
        realCongruent(takeSlopes(ladder.series, realCongruent(job.inductance, realInverse(seriesPatterns).transpose())),
                      seriesPatterns.transpose());
    const MatrixXd capacitance = realCongruent(takeSlopes(ladder.shunt, realCongruent(job.capacitance, shuntPatterns)),
                                               realInverse(shuntPatterns));
    ladder.modes = losslessModes(inductance, capacitance, 0);
    ladder.inductance = realCongruent(inductance, realInverse(ladder.modes).transpose()).diagonal();
    ladder.capacitance = realCongruent(capacitance, ladder.modes).diagonal();
    return ladder;
}

double fitError(const Ladder& ladder, const LadderJob& job)
{
    double worst = 0;
    for (const MatrixPoint& point : job.line.points) {
        if (job.counts(point) && point.frequency <= job.goal.favoured) {
            const MatrixScattering exact = lineScattering(point, ladder.length, job.goal.reference);
            worst = std::max(worst, ladder.limitScattering(point.frequency, job.goal.reference).distanceTo(exact));
        }
    }
    return worst;
}

Ladder bestNetworks(const LadderJob& job, const std::stop_token& stop)
{
    const MatrixXd modes = losslessModes(job.inductance, atLeast(job.capacitance, 1e-6 * job.capacitance.norm()), 1e-6);
    const std::vector<PatternPoint> points = inPatterns(job.line, modes);
    if (std::ranges::all_of(points, isUncoupled))
        return modalLadder(job, modes, points, stop);
    Ladder coupled = coupledLadder(job, stop);
    const double error = fitError(coupled, job);
    if (error < 2 * lumpError)
        return coupled;
    const Ladder modal = modalLadder(job, modes, points, stop);
    return fitError(modal, job) < 0.8 * error ? modal : coupled;
}

// A line that is not causal can be followed for only a few wavelengths. If its results are in doubt not far above
// that, the error is better left up there than spread over the band.
std::optional<Ladder> networksForTrustedBand(LadderJob job, const std::stop_token& stop)
{
    const std::vector<Caution>& cautions = job.line.cautions;
    const auto doubt = std::ranges::find_if(cautions, [](const Caution& caution) { return caution.from > 0; });
    const double delay = job.goal.length * longestDelay(job.line.points.back());
    for (const double wavelengths : {3.5, 2.5}) {
        job.goal.favoured = wavelengths / delay;
        if (doubt == cautions.end() || doubt->from > 2.5 * job.goal.favoured)
            break;
        Ladder ladder = bestNetworks(job, stop);
        if (fitError(ladder, job) < promisedLadderError - sectionError)
            return ladder;
    }
    return std::nullopt;
}

/// What ever more blocks would give at one frequency, and how far from it a circuit may be.
struct UniformLimit {
    double frequency = 0;
    MatrixScattering scattering = {};
    double slack = 0;
};

/// With the fewest blocks and sections that act as a uniform line would.
Ladder subdivided(Ladder ladder, const LadderJob& job, const std::stop_token& stop)
{
    const double reference = job.goal.reference;
    const double delay = ladder.length * std::sqrt(ladder.inductance.cwiseProduct(ladder.capacitance).maxCoeff());
    double sections = 0;
    std::vector<UniformLimit> limits;
    for (std::size_t index = job.line.points.size(); index-- > 0;) {
        const double frequency = job.line.points[index].frequency;
        if (!job.counts(job.line.points[index]))
            continue;
        // Over an angle θ, N sections lag by θ⁵/720N⁴.
        const double lag = std::pow(2 * pi * frequency * delay, 5) / 720;
        sections = std::max(sections, std::pow(lag * job.survivals[index] / sectionError, 0.25));
        // Where the fit itself is poor, more blocks would not mend it.
        const MatrixScattering limit = ladder.limitScattering(frequency, reference);
        const double misfit = limit.distanceTo(lineScattering(job.line.points[index], ladder.length, reference));
        limits.push_back({frequency, limit, misfit > promisedLadderError ? misfit / 3 : lumpError});
    }
    sections = std::min(sections, 4.0 * job.blockLimit);

    const bool lumped = ladder.series.hasLumps() || ladder.shunt.hasLumps();
    const double fewest = lumped ? job.angles.back() / widestBlock : sections / 2;
    const int most = lumped ? job.blockLimit : 2 * job.blockLimit;
    for (double wanted = std::max(fewest, 1.0);; wanted = std::max(1.1 * wanted, wanted + 1)) {
        throwIfStopped(stop);
        ladder.blocks = static_cast<int>(std::min<double>(std::ceil(wanted), most));
        ladder.halfSections = std::max(1, static_cast<int>(std::ceil(sections / (2 * ladder.blocks))));
        const bool enough =
            wanted <= most && std::ranges::all_of(limits, [&](const UniformLimit& limit) {
                return ladder.scattering(limit.frequency, reference).distanceTo(limit.scattering) < limit.slack;
            });
        if (enough || ladder.blocks == most) {
            ladder.atSizeLimit = !enough;
            return ladder;
        }
    }
}

/// The lumps' impedance and admittance per metre, between the ladder's modes.
PatternPoint modalLumps(const Ladder& ladder, const MatrixXd& toModes, double frequency)
{
    return {
        frequency,
        congruent(ladder.series.at(frequency).asDiagonal(), realProduct(toModes, ladder.series.patterns).transpose()),
        congruent(ladder.shunt.at(frequency).asDiagonal(),
                  realProduct(realInverse(ladder.shunt.patterns), ladder.modes))};
}

} // namespace

bool PatternNetworks::hasLumps() const
{
    return std::ranges::any_of(forms, [](const FosterForm& form) { return form.lumpedTerms() > 0; });
}

Eigen::VectorXcd PatternNetworks::at(double frequency) const
{
    Eigen::VectorXcd values(forms.size());
    std::ranges::transform(forms, values.begin(), [&](const FosterForm& form) { return form.at(frequency); });
    return values;
}

MatrixScattering Ladder::scattering(double frequency, double reference) const
{
    const MatrixXd toModes = realInverse(modes);
    const PatternPoint lumps = modalLumps(*this, toModes, frequency);
    const MatrixXcd halfSeries = lumps.series * (length / blocks / 2);
    const MatrixXcd halfShunt = lumps.shunt * (length / blocks / 2);

    // The chain matrix of the sections in half a block. Each has the phase of the (2, 2) Padé form of its delay.
    Eigen::VectorXcd cosine(modes.cols());
    Eigen::VectorXcd drop(modes.cols());
    Eigen::VectorXcd leak(modes.cols());
    for (Eigen::Index mode = 0; mode < modes.cols(); ++mode) {
        const double own = 2 * pi * frequency * std::sqrt(inductance[mode] * capacitance[mode]) * length / sections();
        const double angle = 2 * halfSections * std::atan2(own / 2, 1 - own * own / 12);
        const double impedance = std::sqrt(inductance[mode] / capacitance[mode]);
        cosine[mode] = std::cos(angle);
        drop[mode] = Complex(0, std::sin(angle) * impedance);
        leak[mode] = Complex(0, std::sin(angle) / impedance);
    }

    const MatrixXcd d = cosine.asDiagonal();
    const MatrixXcd c = MatrixXcd(leak.asDiagonal()) + complexProduct(d, halfShunt);
    const MatrixXcd b = MatrixXcd(drop.asDiagonal()) + complexProduct(halfSeries, d);
    const MatrixXcd a = d + complexProduct(drop.asDiagonal(), halfShunt) + complexProduct(halfSeries, c);
    return repeated(bisectedScattering(congruent(complexProduct(c, complexInverse(a)), toModes) * reference,
                                       congruent(complexProduct(b, complexInverse(d)), modes.transpose()) / reference),
                    blocks);
}

MatrixScattering Ladder::limitScattering(double frequency, double reference) const
{
    const MatrixXd toModes = realInverse(modes);
    PatternPoint whole = modalLumps(*this, toModes, frequency);
    whole.series.diagonal() += Complex(0, 2 * pi * frequency) * inductance;
    whole.shunt.diagonal() += Complex(0, 2 * pi * frequency) * capacitance;
    return uniformScattering(congruent(whole.series, modes.transpose()) * (length / reference),
                             congruent(whole.shunt, toModes) * (length * reference));
}

std::vector<double> ladderFrequencies(const FrequencyRange& band)
{
    constexpr double pointsPerDecade = 12;
    constexpr int evenPoints = 60;
    const double lowest = std::max(std::min(band.start, band.stop * 1e-5), 1e-3);
    const int points = 2 + static_cast<int>(pointsPerDecade * std::log10(band.stop / lowest));
    std::vector<double> frequencies = FrequencyRange{lowest, band.stop, points}.values();
    // The ripple of a long line is even in frequency, and so crowds the top of a logarithmic grid.
    for (int index = 0; index < evenPoints; ++index) {
        const double frequency = band.stop * index / evenPoints;
        if (index == 0 || frequency > lowest)
            frequencies.push_back(frequency);
    }
    frequencies.push_back(band.start);
    std::ranges::sort(frequencies);
    frequencies.erase(std::unique(frequencies.begin(), frequencies.end()), frequencies.end());
    return frequencies;
}

Ladder fitLadder(const LineMatrices& line, double length, double reference, const std::stop_token& stop)
{
    const LadderJob job = ladderJob(line, length, reference);
    Ladder ladder = bestNetworks(job, stop);
    const double error = fitError(ladder, job);
    if (error > promisedLadderError)
        ladder = networksForTrustedBand(job, stop).value_or(ladder);
    ladder = subdivided(ladder, job, stop);
    ladder.atSizeLimit = ladder.atSizeLimit && error <= promisedLadderError;
    return ladder;
}

LadderError ladderError(const Ladder& ladder, const LineMatrices& line, double reference, const std::stop_token& stop)
{
    const SmoothLine smooth(line);
    LadderError error;
    for (const double frequency : rippleFrequencies(line, ladder.length)) {
        throwIfStopped(stop);
        const MatrixScattering exact = lineScattering(smooth.at(frequency), ladder.length, reference);
        const MatrixScattering circuit = ladder.scattering(frequency, reference);
        const double transmission = (circuit.transmission - exact.transmission).cwiseAbs().maxCoeff();
        const double reflection = (circuit.reflection - exact.reflection).cwiseAbs().maxCoeff();
        if (!std::isfinite(transmission + reflection))
            throw SolveError(translate("core", "No circuit was found for this line."));
        error.transmission = std::max(error.transmission, transmission);
        error.reflection = std::max(error.reflection, reflection);
        if (std::max(transmission, reflection) > promisedLadderError && error.firstMiss == 0)
            error.firstMiss = frequency;
    }
    return error;
}

} // namespace lw
