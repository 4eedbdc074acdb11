#include "measure/fit_search.h"

#include "numerics/dense_matrices.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <random>

namespace lw {

namespace {

/// No residual is trusted below this, which is about the accuracy of the solvers.
constexpr double leastScatter = 1e-3;

/// One over the expected size of each residual. Each quantity is weighed by its own scatter, since a permittivity is
/// measured far better than a loss, and Huber's rule keeps stray points from steering the fit.
Eigen::VectorXd fitWeights(const FitProblem& problem, const Eigen::VectorXd& prediction)
{
    constexpr double medianToDeviation = 1.4826;
    constexpr double huberLimit = 2;
    const Eigen::ArrayXd sizes = problem.sizes(prediction);
    const Eigen::ArrayXd misses = (prediction - problem.measured()).array().abs() / sizes;
    Eigen::ArrayXd weights(sizes.size());
    for (const FitProblem::Group& group : problem.groups()) {
        Eigen::ArrayXd sorted = misses(group.rows());
        std::sort(sorted.begin(), sorted.end());
        const double scatter = std::max(medianToDeviation * sorted[sorted.size() / 2], leastScatter);
        weights(group.rows()) =
            (huberLimit * scatter / misses(group.rows()).max(huberLimit * scatter)).sqrt() / scatter;
    }
    return weights / sizes;
}

Eigen::MatrixXd normalMatrix(const Eigen::MatrixXd& slopes)
{
    return realProduct(slopes.transpose(), slopes);
}

Eigen::MatrixXd inverseWithRidge(Eigen::MatrixXd normal, double relativeRidge)
{
    normal.diagonal() = normal.diagonal().array() * (1 + relativeRidge) + 1e-12;
    return complexInverse(normal.cast<Complex>()).real();
}

/// One Levenberg-Marquardt step, kept inside the ranges. Returns its gain in χ², where one is a move of one standard
/// deviation.
double improveFit(FitProblem& problem, FitState& state, double& damping, bool central)
{
    const Eigen::VectorXd weights = fitWeights(problem, state.prediction);
    const Eigen::VectorXd residual = weights.cwiseProduct(state.prediction - problem.measured());
    Eigen::MatrixXd slopes = weights.asDiagonal() * problem.jacobian(state.coordinates, state.prediction, central);

    Eigen::VectorXd low(slopes.cols());
    Eigen::VectorXd high(slopes.cols());
    Eigen::Index column = 0;
    for (const FitVariable& variable : problem.variables()) {
        const double at = state.coordinates[column];
        low[column] = std::max(variable.range.low, at - variable.reach());
        high[column] = std::min(variable.range.high, at + variable.reach());
        const double uphill = slopes.col(column).dot(residual);
        if ((at <= variable.range.low && uphill > 0) || (at >= variable.range.high && uphill < 0))
            slopes.col(column).setZero();
        ++column;
    }

    const Eigen::VectorXd gradient = slopes.transpose().lazyProduct(residual);
    const int attempts = central ? 8 : 5;
    for (int attempt = 0; attempt < attempts; ++attempt) {
        // Marquardt's damping alone would let a value that hardly shows take the longest steps.
        Eigen::MatrixXd normal = normalMatrix(slopes);
        normal.diagonal().array() += 100 * damping;
        const Eigen::VectorXd step = inverseWithRidge(normal, damping).lazyProduct(gradient);
        const Eigen::VectorXd coordinates = (state.coordinates - step).cwiseMax(low).cwiseMin(high);
        const Eigen::VectorXd prediction = problem.trials(std::span(&coordinates, 1)).front();
        const double gain =
            prediction.size() == 0
                ? 0
                : residual.squaredNorm() - weights.cwiseProduct(prediction - problem.measured()).squaredNorm();
        if (gain > 0) {
            state = {coordinates, prediction};
            damping = std::max(damping / 10, 1e-7);
            return gain;
        }
        damping *= 10;
    }
    return 0;
}

bool isNearAny(const Eigen::VectorXd& coordinates, const std::vector<FitState>& others)
{
    return std::ranges::any_of(
        others, [&](const FitState& other) { return (other.coordinates - coordinates).cwiseAbs().maxCoeff() < 1; });
}

/// Roughly, and no further than into a minimum that is already known.
void addMinimum(FitProblem& problem, FitState state, std::vector<FitState>& minima)
{
    constexpr int mostSteps = 15;
    double damping = 1e-3;
    for (int step = 0; step < mostSteps; ++step) {
        const double gain = improveFit(problem, state, damping, false);
        const bool isKnown = std::ranges::any_of(minima, [&](const FitState& known) {
            return isSamePlace(state.coordinates, known.coordinates) &&
                   fitCost(problem, known.prediction) < fitCost(problem, state.prediction) + 1;
        });
        if (isKnown)
            return;
        if (gain < 0.2)
            break;
    }
    minima.push_back(std::move(state));
}

/// Each value alone across its likely range, and then several at once. The choice is the same on every run.
std::vector<Eigen::VectorXd> otherStarts(const FitProblem& problem, const Eigen::VectorXd& centre)
{
    const std::vector<FitVariable>& variables = problem.variables();
    const auto place = [&](Eigen::VectorXd& coordinates, std::size_t index, double fraction) {
        const Interval likely = variables[index].likely;
        coordinates[static_cast<Eigen::Index>(index)] = std::lerp(likely.low, likely.high, fraction);
    };
    std::vector<Eigen::VectorXd> starts;
    for (std::size_t index = 0; index < variables.size(); ++index) {
        const double span = variables[index].likely.high - variables[index].likely.low;
        const int count = std::clamp(static_cast<int>(span / 1.2), 2, 12);
        for (int step = 0; step < count; ++step)
            place(starts.emplace_back(centre), index, (step + 0.5) / count);
    }
    std::minstd_rand random; // NOLINT(cert-msc32-c,cert-msc51-cpp): a fit must repeat exactly
    const auto draw = [&] { return static_cast<double>(random()) / std::minstd_rand::max(); };
    for (std::size_t count = 0; count < 6 * (variables.size() - 1); ++count) {
        Eigen::VectorXd& start = starts.emplace_back(centre);
        for (std::size_t index = 0; index < variables.size(); ++index) {
            if (draw() < 0.6)
                place(start, index, draw());
        }
    }
    return starts;
}

void sortByCost(const FitProblem& problem, std::vector<FitState>& states)
{
    std::ranges::stable_sort(states, {}, [&](const FitState& state) { return fitCost(problem, state.prediction); });
}

/// An offset to one side measures the same as to the other, if the rest of the section is symmetric.
void addMirrorImages(FitProblem& problem, std::vector<FitState>& minima)
{
    const FitState best = minima.front();
    for (Eigen::Index index = 0; index < best.coordinates.size(); ++index) {
        const FitVariable& variable = problem.variables()[static_cast<std::size_t>(index)];
        if (!variable.throughZero || -best.coordinates[index] < variable.range.low ||
            -best.coordinates[index] > variable.range.high)
            continue;
        Eigen::VectorXd mirrored = best.coordinates;
        mirrored[index] *= -1;
        const Eigen::VectorXd prediction = problem.trials(std::span(&mirrored, 1)).front();
        if (prediction.size() > 0)
            minima.push_back({mirrored, prediction});
    }
    sortByCost(problem, minima);
}

} // namespace

bool isSamePlace(const Eigen::VectorXd& first, const Eigen::VectorXd& second)
{
    return (first - second).cwiseAbs().maxCoeff() < 0.1;
}

double fitCost(const FitProblem& problem, const Eigen::VectorXd& prediction)
{
    constexpr double wrongSign = 5;
    const Eigen::ArrayXd ratios = prediction.array() / problem.measured().array();
    const Eigen::ArrayXd misses = (ratios > 0 && ratios.isFinite()).select(ratios.log().abs(), wrongSign);
    double cost = 0;
    for (const FitProblem::Group& group : problem.groups())
        cost +=
            static_cast<double>(group.points.size()) * std::log(std::hypot(misses(group.rows()).mean(), leastScatter));
    return cost;
}

std::vector<FitState> searchFit(FitProblem& problem, const TaskControl& control)
{
    std::vector<FitState> minima;
    addMinimum(problem, {problem.start(), problem.trial(problem.start())}, minima);
    control.report(0.2);

    const std::vector<Eigen::VectorXd> places = otherStarts(problem, minima.front().coordinates);
    const std::vector<Eigen::VectorXd> predictions = problem.trials(places);
    std::vector<FitState> starts;
    for (std::size_t index = 0; index < places.size(); ++index) {
        if (predictions[index].size() > 0)
            starts.push_back({places[index], predictions[index]});
    }
    sortByCost(problem, starts);

    constexpr std::size_t descents = 3;
    std::vector<FitState> tried = minima;
    for (const FitState& start : starts) {
        const bool isBest = fitCost(problem, start.prediction) < fitCost(problem, minima.front().prediction);
        if (tried.size() > descents || (!isBest && isNearAny(start.coordinates, tried)))
            continue;
        control.report(0.2 + 0.2 * static_cast<double>(tried.size()));
        tried.push_back(start);
        addMinimum(problem, start, minima);
        sortByCost(problem, minima);
    }
    addMirrorImages(problem, minima);
    return minima;
}

FitState settleFit(FitProblem& problem, const Eigen::VectorXd& coordinates)
{
    constexpr int mostSteps = 60;
    FitState state = {coordinates, problem.trial(coordinates)};
    double damping = 1e-3;
    for (int step = 0; step < mostSteps && !state.settled; ++step) {
        const double gain = improveFit(problem, state, damping, true);
        state.settled = gain < 0.003;
    }
    return state;
}

/// A residual that wanders, rather than scatters, holds fewer independent numbers than it has points.
Eigen::MatrixXd fitCovariance(FitProblem& problem, const FitState& state)
{
    Eigen::VectorXd weights = fitWeights(problem, state.prediction);
    const Eigen::VectorXd residual = weights.cwiseProduct(state.prediction - problem.measured());
    for (const FitProblem::Group& group : problem.groups()) {
        const Eigen::VectorXd part = residual(group.rows());
        const Eigen::Index count = part.size();
        const double likeness = std::clamp(
            part.head(count - 1).dot(part.tail(count - 1)) / std::max(part.squaredNorm(), 1e-300), 0.0, 0.999);
        const double independent =
            std::max((1 - likeness) / (1 + likeness), std::min(1.0, 3.0 / static_cast<double>(count)));
        weights(group.rows()) *= std::sqrt(independent);
    }
    const Eigen::MatrixXd slopes = weights.asDiagonal() * problem.jacobian(state.coordinates, state.prediction, true);
    const double freedom = static_cast<double>(slopes.rows() - slopes.cols()) / static_cast<double>(slopes.rows());
    return inverseWithRidge(normalMatrix(slopes), 1e-10) / freedom;
}

} // namespace lw
