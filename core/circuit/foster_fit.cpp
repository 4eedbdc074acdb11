#include "circuit/foster_fit.h"

#include "network/network.h"
#include "numerics/dense_matrices.h"
#include "numerics/nonnegative_least_squares.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace lw {

namespace {

/// Errors in the S-parameters: one that counts as much as a slack, and one that ends the rounds.
constexpr double slightError = 0.003;
constexpr double goodFit = 0.006;
constexpr double poorFit = 0.015;    ///< Past this, the impedance gives way to the propagation constant.
constexpr double mostEmphasis = 300; ///< More would outweigh even the values at DC.
/// A point's error counts for at most this many times `goodFit` in one round, so that the weights do not swing.
constexpr double mostExcess = 4;
/// The weights have settled, or reached their limit, within this many.
constexpr int reweightings = 12;
/// A later round has more terms, so it must bring the error down to this part to be kept.
constexpr double worthwhileGain = 0.97;
/// Above the favoured frequency errors count for less, by this power of it, but never for nothing.
constexpr double disfavourPower = 3;
constexpr double leastWeight = 0.05;

/// This many follow √f well within the slack.
constexpr double polesPerDecade = 2.5;
/// The poles reach past the band at both ends: to this many times its top, and over this many times its span.
constexpr double highestPole = 6;
constexpr double poleSpan = 20;
/// Resonances, as multiples of the top. Those that are damped too well to ripple may lie in the band. Sharp ones, which
/// slow the line without loss, lie above it.
constexpr std::array dampedResonances{0.25, 0.4, 0.65, 1.0, 1.4, 2.0, 3.0};
constexpr double dampedQuality = 0.8;
constexpr std::array sharpResonances{1.4, 2.0, 3.0};
constexpr std::array sharpQualities{4.0, 100.0};
/// Resonances above the band could take the slope's place altogether, but the circuit would need far more blocks. So
/// the slope keeps this part of the reactance at the top.
constexpr double keptSlope = 0.7;
/// Dropping terms may add this to the mean square of the misses, which are in slacks.
constexpr double sparsenessAllowance = 0.02;
/// A term that moves no value by this many slacks would only put an extreme value into the circuit.
constexpr double leastEffect = 0.01;

/// The slacks, as fractions. R, L and C are followed about as well as they are known. G gives way to C, where the two
/// cannot both be met. DC sets a circuit's operating point, and is held tighter.
constexpr double usualSlack = 0.005;
constexpr double conductanceSlack = 0.1;
constexpr double dcResistanceSlack = 1e-4;
constexpr double dcConductanceSlack = 1e-3;
/// A full-wave R or G may pass through zero, and a superconductor's R stays there. So a slack is taken of no less than
/// this part of Z or Y, or at DC of the next point's. That of a reactance is at least the last part of the loss.
constexpr double leastLossPart = 1e-4;
constexpr double leastDcPart = 1e-6;
constexpr double leastReactiveSlack = 1e-9;
/// The relative change in Z or Y that measures their leverage: linear, and well above rounding.
constexpr double leverageStep = 1e-6;

/// One value to follow, and the errors in its real and imaginary parts that count as equally bad.
struct FosterSample {
    double frequency = 0;
    Complex value = {};
    double realSlack = 0;
    double imaginarySlack = 0;
    double leverage = 0; ///< How far the S-parameters move for a unit change in the value.
};

/// Every term that a fit may use, each with a coefficient of one.
std::vector<FosterForm> fosterTerms(double lowest, double highest, bool resonant)
{
    std::vector<FosterForm> terms = {{.constant = 1}, {.slope = 1}};
    const double top = 2 * pi * highest;
    const auto poles = static_cast<int>(std::ceil(polesPerDecade * std::log10(poleSpan * highest / lowest)));
    for (int index = 0; index <= poles; ++index)
        terms.push_back({.relaxations = {{1, highestPole * top * std::pow(10, -index / polesPerDecade)}}});
    // Relaxations only ever speed a line up with frequency. Damped resonances can slow it down.
    if (resonant) {
        for (const double ratio : dampedResonances)
            terms.push_back({.resonances = {{1, ratio * top, dampedQuality}}});
        for (const double ratio : sharpResonances) {
            for (const double quality : sharpQualities)
                terms.push_back({.resonances = {{1, ratio * top, quality}}});
        }
    }
    return terms;
}

/// Of the least-squares solutions with one term fewer and none below zero, the one that fits best. Empty if there is
/// none.
Eigen::VectorXd withoutLeastTerm(const Eigen::MatrixXd& matrix, const Eigen::VectorXd& amounts)
{
    std::vector<Eigen::Index> used;
    for (Eigen::Index term = 0; term < amounts.size(); ++term) {
        if (amounts[term] > 0)
            used.push_back(term);
    }
    if (used.size() < 2)
        return {};
    // With each column times its amount, the solution is all ones.
    Eigen::MatrixXd parts(matrix.rows(), std::ssize(used));
    for (Eigen::Index k = 0; k < parts.cols(); ++k)
        parts.col(k) = amounts[used[k]] * matrix.col(used[k]);
    const Eigen::MatrixXd spread = complexInverse(realProduct(parts.transpose(), parts).cast<Complex>()).real();
    Eigen::VectorXd best;
    double largest = 0;
    for (Eigen::Index term = 0; term < spread.cols(); ++term) {
        Eigen::VectorXd fewer = amounts;
        bool passive = true;
        for (Eigen::Index k = 0; k < spread.rows(); ++k) {
            fewer[used[k]] *= 1 - spread(k, term) / spread(term, term);
            passive = passive && fewer[used[k]] >= 0;
        }
        if (passive && spread(term, term) > largest) {
            largest = spread(term, term);
            best = std::move(fewer);
        }
    }
    return best;
}

/// Each term costs a node in every block of the circuit, so those go that the others can nearly stand in for.
Eigen::VectorXd sparseAmounts(const Eigen::MatrixXd& matrix, const Eigen::VectorXd& target)
{
    const auto misfit = [&](const Eigen::VectorXd& trial) {
        return (realProduct(matrix, trial) - target).squaredNorm();
    };
    Eigen::VectorXd amounts = nonNegativeLeastSquares(matrix, target);
    const double allowed = misfit(amounts) + sparsenessAllowance * static_cast<double>(target.size());
    for (Eigen::VectorXd fewer = amounts; fewer.size() > 0 && misfit(fewer) <= allowed;
         fewer = withoutLeastTerm(matrix, amounts))
        amounts = fewer;
    return amounts;
}

FosterForm fitFoster(const std::vector<FosterForm>& terms, const std::vector<FosterSample>& samples,
                     const std::vector<double>& emphasis)
{
    const FosterSample& top = samples.back();
    FosterForm form;
    if (!terms.back().resonances.empty())
        form.slope = std::max(keptSlope * top.value.imag() / (2 * pi * top.frequency), 0.0);

    Eigen::MatrixXd matrix(2 * samples.size(), terms.size());
    Eigen::VectorXd target(matrix.rows());
    for (std::size_t index = 0; index < samples.size(); ++index) {
        const FosterSample& sample = samples[index];
        const double pull = emphasis[index] * sample.leverage / slightError;
        const double realWeight = std::hypot(1 / sample.realSlack, pull);
        const double imaginaryWeight = std::hypot(1 / sample.imaginarySlack, pull);
        const auto place = [&](Complex value, double* column) {
            column[2 * index] = realWeight * value.real();
            column[2 * index + 1] = imaginaryWeight * value.imag();
        };
        place(sample.value - form.at(sample.frequency), target.data());
        for (Eigen::Index term = 0; term < matrix.cols(); ++term)
            place(terms[term].at(sample.frequency), &matrix(0, term));
    }

    const Eigen::VectorXd amounts = sparseAmounts(matrix, target);
    for (std::size_t term = 0; term < terms.size(); ++term) {
        const auto column = static_cast<Eigen::Index>(term);
        const double amount = amounts[column];
        if (amount * matrix.col(column).cwiseAbs().maxCoeff() < leastEffect)
            continue;
        form.constant += amount * terms[term].constant;
        form.slope += amount * terms[term].slope;
        for (const FosterForm::Relaxation& relaxation : terms[term].relaxations)
            form.relaxations.push_back({amount, relaxation.pole});
        for (const FosterForm::Resonance& resonance : terms[term].resonances)
            form.resonances.push_back({amount, resonance.omega, resonance.quality});
    }
    return form;
}

struct LineSamples {
    std::vector<FosterSample> series;
    std::vector<FosterSample> shunt;
};

Scattering scatteringFor(const FitGoal& goal, Complex series, Complex shunt)
{
    return lineScattering(series * goal.length, shunt * goal.length, goal.reference);
}

LineSamples lineSamples(std::span<const Immittances> points, const FitGoal& goal)
{
    LineSamples samples;
    for (const auto& [frequency, series, shunt] : points) {
        if (frequency == 0) {
            const double resistance = std::max(series.real(), leastDcPart * std::abs(points[1].series));
            const double leakage = std::max(shunt.real(), leastDcPart * std::abs(points[1].shunt));
            samples.series.push_back({0, series, dcResistanceSlack * resistance, 1, 0});
            samples.shunt.push_back({0, shunt, dcConductanceSlack * leakage, 1, 0});
            continue;
        }
        const Scattering exact = scatteringFor(goal, series, shunt);
        const auto distance = [&](const Scattering& moved) {
            return std::hypot(std::abs(moved.transmission - exact.transmission),
                              std::abs(moved.reflection - exact.reflection));
        };
        const double resistance = std::max(series.real(), leastLossPart * std::abs(series));
        const double conductance = std::max(std::abs(shunt.real()), leastLossPart * std::abs(shunt));
        samples.series.push_back(
            {frequency, series, usualSlack * (series.real() < 0 ? std::abs(series) : resistance),
             usualSlack * std::abs(series.imag()) + leastReactiveSlack * resistance,
             distance(scatteringFor(goal, series * (1 + leverageStep), shunt)) / std::abs(leverageStep * series)});
        samples.shunt.push_back(
            {frequency, shunt, conductanceSlack * conductance,
             usualSlack * std::abs(shunt.imag()) + leastReactiveSlack * conductance,
             distance(scatteringFor(goal, series, shunt * (1 + leverageStep))) / std::abs(leverageStep * shunt)});
    }
    return samples;
}

/// The samples that keep the product ZY right, given that `other` misses its own.
std::vector<FosterSample> makingUpFor(const FosterForm& other, const std::vector<FosterSample>& othersSamples,
                                      std::vector<FosterSample> samples)
{
    for (std::size_t index = 0; index < samples.size(); ++index) {
        if (samples[index].frequency > 0)
            samples[index].value *= othersSamples[index].value / other.at(samples[index].frequency);
    }
    return samples;
}

} // namespace

Complex FosterForm::at(double frequency) const
{
    const Complex s(0, 2 * pi * frequency);
    Complex sum = constant + slope * s;
    for (const Relaxation& term : relaxations)
        sum += term.weight * s / (s + term.pole);
    for (const Resonance& term : resonances)
        sum += term.weight * s / (s * s + s * term.omega / term.quality + term.omega * term.omega);
    return sum;
}

double FitGoal::weightAt(double frequency) const
{
    if (frequency < lowest || frequency > highest)
        return 0;
    return std::clamp(std::pow(favoured / frequency, disfavourPower), leastWeight, 1.0);
}

FosterLine fitFosterLine(std::span<const Immittances> points, const FitGoal& goal)
{
    std::vector<double> emphasis;
    emphasis.reserve(points.size());
    for (const Immittances& point : points)
        emphasis.push_back(goal.weightAt(point.frequency));

    const LineSamples samples = lineSamples(points, goal);
    const bool fitsSeries = goal.part != FittedPart::Shunt;
    const bool fitsShunt = goal.part != FittedPart::Series;
    const int lastRound = fitsSeries && fitsShunt ? 2 * reweightings : reweightings;
    FosterLine line;
    FosterLine best;
    double leastError = INFINITY;
    for (int round = 0; round < lastRound && leastError > (round < reweightings ? goodFit : poorFit); ++round) {
        const std::vector<FosterForm> terms = fosterTerms(points[1].frequency, points.back().frequency, round > 0);
        const bool trading = round >= reweightings;
        if (fitsSeries) {
            line.series = fitFoster(
                terms, trading ? makingUpFor(line.shunt, samples.shunt, samples.series) : samples.series, emphasis);
        }
        if (fitsShunt) {
            line.shunt = fitFoster(
                terms, trading ? makingUpFor(line.series, samples.series, samples.shunt) : samples.shunt, emphasis);
        }

        // Lawson's reweighting: stressing the worst points leads least squares toward the least maximum.
        double worst = 0;
        for (std::size_t index = 0; index < points.size(); ++index) {
            if (emphasis[index] == 0)
                continue;
            const auto& [frequency, series, shunt] = points[index];
            const Scattering fitted = scatteringFor(goal, fitsSeries ? line.series.at(frequency) : series,
                                                    fitsShunt ? line.shunt.at(frequency) : shunt);
            const Scattering exact = scatteringFor(goal, series, shunt);
            const double error = goal.weightAt(frequency) * std::max(std::abs(fitted.transmission - exact.transmission),
                                                                     std::abs(fitted.reflection - exact.reflection));
            worst = std::max(worst, error);
            if (round > 0)
                emphasis[index] =
                    std::min(emphasis[index] * std::sqrt(std::clamp(error / goodFit, 1.0, mostExcess)), mostEmphasis);
        }
        if (worst < worthwhileGain * leastError || round == 0) {
            leastError = worst;
            best = line;
        }
    }
    return best;
}

} // namespace lw
