#include "circuit/foster_fit.h"

#include "network/network.h"
#include "numerics/dense_matrices.h"
#include "numerics/nonnegative_least_squares.h"

#include <algorithm>
#include <cmath>

namespace lw {

namespace {

constexpr double slightError = 0.003; ///< In the S-parameters.
constexpr double goodFit = 0.006;
constexpr double poorFit = 0.015;    ///< Past this, the impedance gives way to the propagation constant.
constexpr double mostEmphasis = 300; ///< More would outweigh even the values at DC.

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
    constexpr double polesPerDecade = 2.5;
    std::vector<FosterForm> terms = {{.constant = 1}, {.slope = 1}};
    const double top = 2 * pi * highest;
    const auto poles = static_cast<int>(std::ceil(polesPerDecade * std::log10(20 * highest / lowest)));
    for (int index = 0; index <= poles; ++index)
        terms.push_back({.relaxations = {{1, 6 * top * std::pow(10, -index / polesPerDecade)}}});
    // Relaxations only ever speed a line up with frequency. Damped resonances can slow it down.
    if (resonant) {
        for (const double ratio : {0.25, 0.4, 0.65, 1.0, 1.4, 2.0, 3.0})
            terms.push_back({.resonances = {{1, ratio * top, 0.8}}});
        for (const double ratio : {1.4, 2.0, 3.0}) {
            for (const double quality : {4.0, 100.0})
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
    const Eigen::MatrixXd parts = matrix(Eigen::all, used) * amounts(used).asDiagonal();
    const Eigen::MatrixXd spread = complexInverse(parts.transpose().lazyProduct(parts).cast<Complex>()).real();
    Eigen::VectorXd best;
    double largest = 0;
    for (Eigen::Index term = 0; term < spread.cols(); ++term) {
        const Eigen::VectorXd factors = 1 - spread.col(term).array() / spread(term, term);
        if (spread(term, term) > largest && (factors.array() >= 0).all()) {
            largest = spread(term, term);
            best = amounts;
            best(used).array() *= factors.array();
        }
    }
    return best;
}

/// Each term costs a node in every block of the circuit, so those go that the others can nearly stand in for.
Eigen::VectorXd sparseAmounts(const Eigen::MatrixXd& matrix, const Eigen::VectorXd& target)
{
    const auto misfit = [&](const Eigen::VectorXd& trial) {
        return (matrix.lazyProduct(trial) - target).squaredNorm();
    };
    Eigen::VectorXd amounts = nonNegativeLeastSquares(matrix, target);
    const double allowed = misfit(amounts) + 0.02 * static_cast<double>(target.size());
    for (Eigen::VectorXd fewer = amounts; fewer.size() > 0 && misfit(fewer) <= allowed;
         fewer = withoutLeastTerm(matrix, amounts))
        amounts = fewer;
    return amounts;
}

FosterForm fitFoster(const std::vector<FosterForm>& terms, const std::vector<FosterSample>& samples,
                     const std::vector<double>& emphasis)
{
    // Resonances above the band could take the slope's place altogether, but the circuit would need far more blocks.
    const FosterSample& top = samples.back();
    FosterForm form;
    if (!terms.back().resonances.empty())
        form.slope = std::max(0.7 * top.value.imag() / (2 * pi * top.frequency), 0.0);

    Eigen::MatrixXd matrix(2 * samples.size(), terms.size());
    Eigen::VectorXd target(matrix.rows());
    for (std::size_t index = 0; index < samples.size(); ++index) {
        const FosterSample& sample = samples[index];
        const double pull = emphasis[index] * sample.leverage / slightError;
        const Eigen::Array2d weights(std::hypot(1 / sample.realSlack, pull),
                                     std::hypot(1 / sample.imaginarySlack, pull));
        const auto row = static_cast<Eigen::Index>(2 * index);
        const Complex rest = sample.value - form.at(sample.frequency);
        target.segment<2>(row) = weights * Eigen::Array2d(rest.real(), rest.imag());
        for (std::size_t term = 0; term < terms.size(); ++term) {
            const Complex value = terms[term].at(sample.frequency);
            matrix.block<2, 1>(row, static_cast<Eigen::Index>(term)) =
                weights * Eigen::Array2d(value.real(), value.imag());
        }
    }

    const Eigen::VectorXd amounts = sparseAmounts(matrix, target);
    for (std::size_t term = 0; term < terms.size(); ++term) {
        const auto column = static_cast<Eigen::Index>(term);
        const double amount = amounts[column];
        // A term that changes nothing would only put an extreme value into the circuit.
        if (amount * matrix.col(column).cwiseAbs().maxCoeff() < 0.01)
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
            const double resistance = std::max(series.real(), 1e-6 * std::abs(points[1].series));
            const double leakage = std::max(shunt.real(), 1e-6 * std::abs(points[1].shunt));
            samples.series.push_back({0, series, 1e-4 * resistance, 1, 0});
            samples.shunt.push_back({0, shunt, 1e-3 * leakage, 1, 0});
            continue;
        }
        const Scattering exact = scatteringFor(goal, series, shunt);
        const auto distance = [&](const Scattering& moved) {
            return std::hypot(std::abs(moved.transmission - exact.transmission),
                              std::abs(moved.reflection - exact.reflection));
        };
        constexpr double nudge = 1e-6;
        // A full-wave R or G may pass through zero, and a superconductor's R stays there.
        const double resistance = std::max(series.real(), 1e-4 * std::abs(series));
        const double conductance = std::max(std::abs(shunt.real()), 1e-4 * std::abs(shunt));
        samples.series.push_back(
            {frequency, series, 0.005 * (series.real() < 0 ? std::abs(series) : resistance),
             0.005 * std::abs(series.imag()) + 1e-9 * resistance,
             distance(scatteringFor(goal, series * (1 + nudge), shunt)) / std::abs(nudge * series)});
        // G gives way to C, where the two cannot both be met.
        samples.shunt.push_back({frequency, shunt, 0.1 * conductance,
                                 0.005 * std::abs(shunt.imag()) + 1e-9 * conductance,
                                 distance(scatteringFor(goal, series, shunt * (1 + nudge))) / std::abs(nudge * shunt)});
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
    return std::clamp(std::pow(favoured / frequency, 3), 0.05, 1.0);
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
    constexpr int rounds = 12;
    const int lastRound = fitsSeries && fitsShunt ? 2 * rounds : rounds;
    FosterLine line;
    FosterLine best;
    double leastError = INFINITY;
    for (int round = 0; round < lastRound && leastError > (round < rounds ? goodFit : poorFit); ++round) {
        const std::vector<FosterForm> terms = fosterTerms(points[1].frequency, points.back().frequency, round > 0);
        const bool trading = round >= rounds;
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
                    std::min(emphasis[index] * std::sqrt(std::clamp(error / goodFit, 1.0, 4.0)), mostEmphasis);
        }
        if (worst < 0.97 * leastError || round == 0) {
            leastError = worst;
            best = line;
        }
    }
    return best;
}

} // namespace lw
