#include "measure/fit.h"

#include "base/error.h"
#include "base/text.h"
#include "measure/as_measured.h"
#include "measure/fit_problem.h"
#include "measure/fit_search.h"
#include "studies/study_support.h"

#include <algorithm>
#include <cmath>

namespace lw {

namespace {

/// Enough of each quantity to find the minima by, evenly through the sweep.
Measurement thinnedForSearch(const Measurement& measurement)
{
    constexpr std::size_t enough = 40;
    Measurement thinned;
    std::vector<bool> kept(measurement.points.size());
    for (const MeasuredValue value : measuredValues) {
        std::vector<std::size_t> holding;
        for (std::size_t index = 0; index < kept.size(); ++index) {
            if (std::isfinite(measurement.points[index].*value))
                holding.push_back(index);
        }
        for (std::size_t step = 0; step < enough && !holding.empty(); ++step)
            kept[holding[step * (holding.size() - 1) / (enough - 1)]] = true;
    }
    for (std::size_t index = 0; index < kept.size(); ++index) {
        if (kept[index])
            thinned.points.push_back(measurement.points[index]);
    }
    return thinned;
}

/// A full-wave design is anchored again where the fit has gone, until that no longer moves it.
FitState settleExactly(FitProblem& problem, const Eigen::VectorXd& coordinates)
{
    constexpr int mostAnchors = 4;
    FitState state = {coordinates};
    for (int anchors = 0; anchors < mostAnchors; ++anchors) {
        const Eigen::VectorXd anchor = state.coordinates;
        const Design design = problem.designAt(anchor);
        problem.anchorAt(design);
        state = settleFit(problem, anchor);
        if (!isSlow(design.correction) || (state.coordinates - anchor).cwiseAbs().maxCoeff() < 0.02)
            break;
    }
    return state;
}

/// The best minimum first, and then any other that the data allow about as well.
std::vector<FitState> bestMinima(FitProblem& problem, FitProblem& rough, const TaskControl& control)
{
    constexpr double worthSettling = 6;
    constexpr double asLikely = 2;
    const std::vector<FitState> found = searchFit(rough, control.stage(0, 0.7));
    std::vector<FitState> minima = {settleExactly(problem, found.front().coordinates)};
    control.report(0.85);
    for (const FitState& rival : std::span(found).subspan(1)) {
        if (fitCost(rough, rival.prediction) > fitCost(rough, found.front().prediction) + worthSettling)
            break;
        FitState other = settleFit(problem, rival.coordinates);
        const double excess = fitCost(problem, other.prediction) - fitCost(problem, minima.front().prediction);
        if (excess < -asLikely)
            minima = {settleExactly(problem, other.coordinates)};
        else if (excess < asLikely && !isSamePlace(other.coordinates, minima.front().coordinates))
            return {minima.front(), std::move(other)};
    }
    return minima;
}

/// Adds any warnings on the last of the result's values. `rival` is that value at a second minimum.
void judgeValue(FitResult& result, const FitVariable& variable, std::optional<double> rival)
{
    FittedValue& entry = result.values.back();
    const Parameter& fitted = variable.parameter;
    const auto shown = [&](double value) { return displayQuantity(value, fitted.quantity, 3); };
    const double size = isSigned(fitted) ? std::max(std::abs(entry.value), variable.scale) : entry.value;
    if (entry.atLimit) {
        result.warnings.push_back(
            translate("core", "%1 stopped at its limit of %2.").arg(fitted.key).arg(shown(entry.value)));
    } else if (entry.uncertainty > size / 2) {
        result.warnings.push_back(translate("core", "%1 is not determined by these data.").arg(fitted.key));
    } else if (rival && std::abs(*rival - entry.value) > std::max(3 * entry.uncertainty, 0.05 * size)) {
        entry.uncertainty = std::abs(*rival - entry.value);
        result.warnings.push_back(translate("core", "%1 fits these data about as well at %2 as at %3.")
                                      .arg(fitted.key)
                                      .arg(shown(*rival))
                                      .arg(shown(entry.value)));
    }

    const std::optional<Interval> real = realRange(result.design, fitted);
    entry.unreal = real && (entry.value < real->low || entry.value > real->high);
    if (entry.unreal) {
        result.warnings.push_back(
            translate("core", "%1 came out at %2, but real materials have %3 to %4. The fit may be making up for "
                              "something else: check the dimensions, the other materials and the units of the data.")
                .arg(fitted.key)
                .arg(shown(entry.value))
                .arg(shown(real->low))
                .arg(shown(real->high)));
    }
}

void describeValues(FitResult& result, const Design& start, const FitProblem& problem,
                    const std::vector<FitState>& minima, const Eigen::MatrixXd& covariance)
{
    constexpr double hopeless = 1e3;
    Eigen::Index index = 0;
    for (const FitVariable& variable : problem.variables()) {
        const std::string_view key = variable.parameter.key;
        const double at = minima.front().coordinates[index];
        const double deviation = std::sqrt(covariance(index, index));
        result.values.push_back({.key = variable.parameter.key,
                                 .start = valueInUse(start, key),
                                 .value = valueOf(result.design, key),
                                 .uncertainty = deviation < hopeless ? deviation * variable.slope(at) : INFINITY,
                                 .atLimit = at <= variable.range.low || at >= variable.range.high});
        judgeValue(result, variable,
                   minima.size() > 1 ? std::optional(variable.value(minima[1].coordinates[index])) : std::nullopt);
        ++index;
    }
}

// A strong correlation is harmless while both values stay well known, short of the point where the model's own
// small errors would decide between them.
void findConfusions(FitResult& result, const Eigen::MatrixXd& covariance)
{
    const auto isLoose = [](const FittedValue& fitted) { return fitted.uncertainty > 0.1 * std::abs(fitted.value); };
    const auto at = [&](std::size_t row, std::size_t column) {
        return covariance(static_cast<Eigen::Index>(row), static_cast<Eigen::Index>(column));
    };
    for (std::size_t first = 0; first < result.values.size(); ++first) {
        for (std::size_t second = first + 1; second < result.values.size(); ++second) {
            const double correlation = at(first, second) / std::sqrt(at(first, first) * at(second, second));
            const bool loose = isLoose(result.values[first]) || isLoose(result.values[second]);
            if (std::abs(correlation) < (loose ? 0.9 : 0.995))
                continue;
            result.confusions.push_back({result.values[first].key, result.values[second].key, correlation});
            result.warnings.push_back(
                translate("core", "The data cannot tell “%1” from “%2” (correlation %3). Fix one of them, or measure "
                                  "over a wider band.")
                    .arg(result.values[first].key)
                    .arg(result.values[second].key)
                    .arg(formatNumber(correlation, 3)));
        }
    }
}

/// The RMS of a running median, which leaves out noise and stray points.
double systematicPart(const Eigen::VectorXd& residual)
{
    const Eigen::Index width = std::max<Eigen::Index>(residual.size() / 10, 1);
    double squares = 0;
    double windows = 0;
    for (Eigen::Index first = 0; first + width <= residual.size(); first += width) {
        Eigen::VectorXd window = residual.segment(first, width);
        std::nth_element(window.begin(), window.begin() + width / 2, window.end());
        squares += std::pow(window[width / 2], 2);
        ++windows;
    }
    return std::sqrt(squares / windows);
}

/// Warns if the last of the misfits is poor, or worse than it was.
void judgeMisfit(FitResult& result, const Eigen::VectorXd& residual)
{
    const Misfit& misfit = result.misfits.back();
    const auto percent = [](double fraction) { return displayQuantity(fraction, Quantity::Fraction, 3); };
    const bool isLoss = misfit.value == &MeasuredPoint::attenuation || misfit.value == &MeasuredPoint::resistance ||
                        misfit.value == &MeasuredPoint::conductance;
    if (systematicPart(residual) > (isLoss ? 0.1 : 0.02)) {
        result.poor = true;
        result.warnings.push_back(
            translate("core", "%1: the fit is poor, with an RMS residual of %2. The design does not describe these "
                              "data, so the fitted values may be off by far more than their uncertainty.")
                .arg(label(misfit.value))
                .arg(percent(misfit.after)));
    }
    if (misfit.after > 1.1 * misfit.before + (isLoss ? 0.005 : 0.001)) {
        result.warnings.push_back(translate("core", "%1: the fit made the RMS residual worse, from %2 to %3.")
                                      .arg(label(misfit.value))
                                      .arg(percent(misfit.before))
                                      .arg(percent(misfit.after)));
    }
}

void describeResiduals(FitResult& result, const FitProblem& problem, const Result& before, const Result& after)
{
    const auto relative = [&](const Result& solved) -> Eigen::VectorXd {
        const Eigen::VectorXd prediction = problem.predicted(solved);
        return (prediction - problem.measured()).cwiseQuotient(problem.sizes(prediction));
    };
    const Eigen::VectorXd first = relative(before);
    const Eigen::VectorXd last = relative(after);
    std::ranges::transform(after.points, std::back_inserter(result.model), asMeasured);
    for (const MeasuredPoint& point : result.model)
        result.residuals.push_back({.frequency = point.frequency});
    for (const FitProblem::Group& group : problem.groups()) {
        Eigen::Index row = group.first;
        for (const std::size_t point : group.points)
            result.residuals[point].*group.value = last[row++];
        const double root = std::sqrt(static_cast<double>(group.points.size()));
        result.misfits.push_back({group.value, first(group.rows()).norm() / root, last(group.rows()).norm() / root});
        judgeMisfit(result, last(group.rows()));
    }
    std::ranges::copy(cautionReasons(after), std::back_inserter(result.warnings));
}

} // namespace

FitResult fitMaterials(const Design& design, const Measurement& measurement, std::span<const std::string> keys,
                       const SolveOptions& options, const TaskControl& control)
{
    requireSolvable(design, options);
    FitProblem problem(design, measurement, keys, options, control);
    const Result before = problem.solve(design);
    FitProblem rough(design, thinnedForSearch(measurement), keys, options, control);
    rough.anchorAt(design);
    const std::vector<FitState> minima = bestMinima(problem, rough, control);
    const FitState& best = minima.front();

    FitResult result = {.design = problem.designAt(best.coordinates)};
    std::vector<std::string> fullKeys;
    fullKeys.reserve(keys.size());
    for (const FitVariable& variable : problem.variables()) {
        const Parameter& fitted = variable.parameter;
        fullKeys.push_back(fitted.key);
        Design tidy =
            withValue(result.design, fitted.key, tidyValue(valueOf(result.design, fitted.key), fitted.quantity));
        if (isBuildable(tidy))
            result.design = std::move(tidy);
    }
    warnOfVaried(design, fullKeys, result.warnings);
    if (!best.settled)
        result.warnings.push_back(translate("core", "The fit was still moving when it stopped."));
    const Eigen::MatrixXd covariance = fitCovariance(problem, best);
    describeValues(result, design, problem, minima, covariance);
    findConfusions(result, covariance);
    describeResiduals(result, problem, before, problem.solve(result.design));
    control.report(1);
    return result;
}

} // namespace lw
