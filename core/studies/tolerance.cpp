#include "studies/tolerance.h"

#include "base/error.h"
#include "base/input_limits.h"
#include "base/range_checks.h"
#include "base/text.h"
#include "studies/study_support.h"
#include "studies/tolerance_draws.h"
#include "studies/tolerance_samples.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace lw {

namespace {

ToleranceSetup checkedTolerances(const Design& design, ToleranceSetup setup)
{
    requireFrequency(setup.frequency, "frequency");
    if (setup.tolerances.empty())
        throw InputError({}, translate("core", "Give at least one parameter a tolerance."));
    if (setup.samples < 2 || setup.samples > limits::monteCarloSamples)
        throw InputError("samples", translate("core", "Take from 2 to %1 samples.").arg(limits::monteCarloSamples));
    const bool ordered = setup.lowOhms >= 0 && setup.lowOhms < setup.highOhms;
    if (!ordered)
        throw InputError("window", translate("core", "The window must run from a lower impedance to a higher one."));

    std::vector<std::string> keys;
    for (Tolerance& tolerance : setup.tolerances) {
        const Parameter varied = parameter(design, tolerance.key);
        tolerance.key = keys.emplace_back(varied.key);
        if (!std::isfinite(tolerance.amount) || tolerance.amount <= 0)
            throw InputError(varied.key, translate("core", "A tolerance must be above zero."));
        const bool absent = varied.geometric && varied.limits.low > 0;
        if (valueOf(design, varied.key) == 0 && absent)
            throw InputError(varied.key, translate("core", "The design has no such value for a tolerance to act on."));
        if (valueOf(design, varied.key) == 0 && tolerance.relative)
            throw InputError(varied.key,
                             translate("core", "A percentage of zero is nothing. Give this tolerance as an amount."));
        for (const double end : {-1.0, 1.0}) {
            try {
                validate(designAtDraw(design, {.tolerances = {tolerance}}, std::span(&end, 1)));
            } catch (const InputError& error) {
                throw InputError(
                    varied.key,
                    translate("core", "At the end of this tolerance the line cannot be built. %1").arg(error.what()));
            }
        }
    }
    requireDistinct(design, keys);
    return setup;
}

std::vector<Sensitivity> rankSensitivities(const ToleranceResult& study, const ToleranceSamples& samples)
{
    const SampleOutcome& nominal = samples.nominal;
    std::vector<Sensitivity> ranking;
    for (const Tolerance& tolerance : study.setup.tolerances) {
        const auto& [below, above] = samples.ends[ranking.size()];
        ranking.push_back({.key = tolerance.key,
                           .deviation = toleranceAmount(study.design, tolerance),
                           .impedanceBelow = below.impedance - nominal.impedance,
                           .impedanceAbove = above.impedance - nominal.impedance,
                           .attenuationBelow = below.attenuation - nominal.attenuation,
                           .attenuationAbove = above.attenuation - nominal.attenuation});
    }

    double total = 0;
    for (Sensitivity& entry : ranking) {
        entry.share = entry.impedanceBelow * entry.impedanceBelow + entry.impedanceAbove * entry.impedanceAbove;
        total += entry.share;
    }
    for (Sensitivity& entry : ranking)
        entry.share = total > 0 ? entry.share / total : 0;
    std::ranges::stable_sort(ranking, std::greater(), &Sensitivity::share);
    return ranking;
}

Spread spreadOf(const std::vector<double>& values, double nominal)
{
    const auto count = static_cast<double>(values.size());
    const double mean = std::accumulate(values.begin(), values.end(), 0.0) / count;
    double squares = 0;
    for (const double value : values)
        squares += (value - mean) * (value - mean);
    const auto [lowest, highest] = std::ranges::minmax(values);
    return {nominal, mean, std::sqrt(squares / (count - 1)), lowest, highest};
}

void fillYield(ToleranceResult& result)
{
    const ToleranceSetup& setup = result.setup;
    const auto inside = std::ranges::count_if(
        result.impedances, [&](double ohms) { return ohms >= setup.lowOhms && ohms <= setup.highOhms; });
    const double count = setup.samples;
    result.yield = static_cast<double>(inside) / count;

    constexpr double z = 1.959964; // Wilson's score interval, at 95%.
    const double centre = result.yield + z * z / (2 * count);
    const double half = z * std::sqrt(result.yield * (1 - result.yield) / count + z * z / (4 * count * count));
    result.yieldLow = std::clamp((centre - half) / (1 + z * z / count), 0.0, result.yield);
    result.yieldHigh = std::clamp((centre + half) / (1 + z * z / count), result.yield, 1.0);
}

void addToleranceWarnings(ToleranceResult& result, const std::stop_token& stop)
{
    const ToleranceSetup& setup = result.setup;
    const double nominal = result.impedance.nominal;
    if (nominal < setup.lowOhms || nominal > setup.highOhms) {
        result.warnings.push_back(
            translate("core", "The design itself has %1, which is outside the window of %2 to %3.")
                .arg(displayQuantity(nominal, Quantity::Impedance))
                .arg(displayQuantity(setup.lowOhms, Quantity::Impedance))
                .arg(displayQuantity(setup.highOhms, Quantity::Impedance)));
    }
    if (result.unbuildable > 0) {
        result.warnings.push_back(
            translate("core", "%1 of the %2 samples cannot be built, and count against the yield.")
                .arg(result.unbuildable)
                .arg(setup.samples));
    }
    Solver solver;
    const SolveOptions options = withWidthsChecked(withoutErrorEstimate(result.options));
    std::ranges::copy(cautionReasons(solver.solveAt(withBandEndingAt(result.design, setup.frequency),
                                                    std::span(&setup.frequency, 1), options, stop)),
                      std::back_inserter(result.warnings));
    std::vector<std::string> keys;
    std::ranges::transform(setup.tolerances, std::back_inserter(keys), &Tolerance::key);
    warnOfFixedTop(result.design, keys, result.warnings);
}

} // namespace

ToleranceResult analyseTolerances(const Design& design, const ToleranceSetup& setup, const SolveOptions& options,
                                  const TaskControl& control)
{
    requireSolvable(design, options);
    ToleranceResult result = {.design = design, .setup = checkedTolerances(design, setup), .options = options};
    ToleranceSamples samples = sampleTolerances(design, result.setup, options, control);
    if (samples.built.size() < 2)
        throw SolveError(translate("core", "Too few of the samples can be built. Tighten the tolerances."));

    std::vector<double> attenuations;
    for (const SampleOutcome& outcome : samples.built) {
        result.impedances.push_back(outcome.impedance);
        attenuations.push_back(outcome.attenuation);
    }
    result.sensitivities = rankSensitivities(result, samples);
    result.unbuildable = setup.samples - static_cast<int>(samples.built.size());
    result.impedance = spreadOf(result.impedances, samples.nominal.impedance);
    result.attenuation = spreadOf(attenuations, samples.nominal.attenuation);
    result.lowerBand = std::move(samples.lowerBand);
    result.upperBand = std::move(samples.upperBand);
    result.interpolated = samples.interpolated;
    result.interpolationError = samples.interpolationError;
    fillYield(result);
    addToleranceWarnings(result, control.stop);
    if (samples.roughBandsFrom)
        result.warnings.push_back(translate("core",
                                            "From %1 up the bands are approximate: the full-wave correction varies too "
                                            "unevenly among the samples. The yield is not affected.")
                                      .arg(displayQuantity(*samples.roughBandsFrom, Quantity::Frequency, 2)));
    return result;
}

} // namespace lw
