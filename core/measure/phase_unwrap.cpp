#include "measure/phase_unwrap.h"

#include "base/constants.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace lw {

namespace {

constexpr double fullTurn = 2 * pi;

// Effective permittivities. Lines are looked for between the outer two, and are expected below the middle one.
constexpr double fastestLine = 0.8;
constexpr double slowestUsualLine = 15;
constexpr double slowestLine = 400;

struct PhaseSeries {
    std::vector<double> frequencies = {};
    std::vector<double> wrapped = {};
    double vacuumSlope = 0; ///< Radians per hertz at the speed of light.
    double likelySlope = 0;
};

/// Each point takes the turn nearest to the proportional trend of the few before it, so one bad point does no harm.
std::vector<double> trackPhase(const PhaseSeries& series, int firstTurns)
{
    constexpr std::size_t memory = 8;
    // A phase as small as this is mostly noise, and the likely slope then counts for more.
    constexpr double noise = 0.02;
    const double priorWeight = std::pow(noise / series.likelySlope, 2);

    std::vector<double> phases = {series.wrapped.front() + fullTurn * firstTurns};
    for (std::size_t index = 1; index < series.wrapped.size(); ++index) {
        double moment = priorWeight * series.likelySlope;
        double weight = priorWeight;
        for (std::size_t before = index - std::min(index, memory); before < index; ++before) {
            moment += series.frequencies[before] * phases[before];
            weight += series.frequencies[before] * series.frequencies[before];
        }
        const double expected = series.frequencies[index] * moment / weight;
        phases.push_back(expected + std::remainder(series.wrapped[index] - expected, fullTurn));
    }
    return phases;
}

/// The first octave, over which dispersion is slight, thinned unevenly so that the thinning adds no aliases.
PhaseSeries openingOf(const PhaseSeries& series)
{
    constexpr std::size_t fewest = 6;
    const auto octave = std::ranges::upper_bound(series.frequencies, 2 * series.frequencies.front());
    const std::size_t count = std::max(static_cast<std::size_t>(octave - series.frequencies.begin()),
                                       std::min(fewest, series.frequencies.size()));
    PhaseSeries opening = {.vacuumSlope = series.vacuumSlope, .likelySlope = series.likelySlope};
    for (std::size_t index = 0; index < count; index += 1 + index / 100) {
        opening.frequencies.push_back(series.frequencies[index]);
        opening.wrapped.push_back(series.wrapped[index]);
    }
    return opening;
}

struct TurnCount {
    int turns = 0;
    double permittivity = 0;
    double intercept = 0; ///< Of the straight line through the phases, at DC. It is near zero for the right count.
    double interceptError = INFINITY;
    double scatter = 0;

    /// In radians.
    [[nodiscard]] double misfit() const { return std::abs(intercept) + 3 * scatter; }
    [[nodiscard]] bool fits() const { return std::abs(intercept) < pi / 2 + 2 * interceptError && scatter < 0.6; }
};

TurnCount judgeTurns(const PhaseSeries& opening, int turns)
{
    const std::vector<double> phases = trackPhase(opening, turns);
    const std::vector<double>& frequencies = opening.frequencies;
    const double slowness = phases.back() / frequencies.back() / opening.vacuumSlope;
    TurnCount count = {.turns = turns, .permittivity = slowness * std::abs(slowness)};
    if (phases.size() < 2)
        return count;

    // The straight line of least squares.
    const auto size = static_cast<double>(phases.size());
    const double mean = std::accumulate(frequencies.begin(), frequencies.end(), 0.0) / size;
    const double meanPhase = std::accumulate(phases.begin(), phases.end(), 0.0) / size;
    double spread = 0;
    double moment = 0;
    for (std::size_t index = 0; index < phases.size(); ++index) {
        spread += std::pow(frequencies[index] - mean, 2);
        moment += (frequencies[index] - mean) * (phases[index] - meanPhase);
    }
    const double slope = moment / spread;
    const double intercept = meanPhase - slope * mean;
    double squares = 0;
    for (std::size_t index = 0; index < phases.size(); ++index)
        squares += std::pow(phases[index] - intercept - slope * frequencies[index], 2);
    count.intercept = intercept;
    count.scatter = phases.size() > 2 ? std::sqrt(squares / (size - 2)) : 0.02;
    count.interceptError = count.scatter * std::sqrt(1 / size + mean * mean / spread);
    return count;
}

std::vector<TurnCount> possibleCounts(const PhaseSeries& series, double slowest)
{
    constexpr double mostTurns = 20000;
    const PhaseSeries opening = openingOf(series);
    const double vacuumTurns = series.vacuumSlope * series.frequencies.front() / fullTurn;
    const auto last = static_cast<int>(std::min(vacuumTurns * std::sqrt(slowest) + 0.5, mostTurns));
    std::vector<TurnCount> counts;
    for (int turns = 0; turns <= last; ++turns) {
        const TurnCount count = judgeTurns(opening, turns);
        if (count.permittivity >= fastestLine || last == 0)
            counts.push_back(count);
    }
    return counts;
}

} // namespace

UnwrappedPhase unwrapPhase(std::span<const double> frequencies, std::span<const double> wrapped, double length,
                           std::optional<double> permittivityEstimate)
{
    const double vacuumSlope = fullTurn * length / speedOfLight;
    const PhaseSeries series = {.frequencies = {frequencies.begin(), frequencies.end()},
                                .wrapped = {wrapped.begin(), wrapped.end()},
                                .vacuumSlope = vacuumSlope,
                                .likelySlope = vacuumSlope * std::sqrt(permittivityEstimate.value_or(4))};

    const std::vector<TurnCount> counts =
        possibleCounts(series, std::max(slowestLine, 2 * permittivityEstimate.value_or(0)));
    const bool startsBelowHalfATurn = vacuumSlope * frequencies.front() * std::sqrt(slowestUsualLine) < pi;
    if (counts.empty() || (startsBelowHalfATurn && !permittivityEstimate))
        return {trackPhase(series, 0), !startsBelowHalfATurn};

    std::vector<TurnCount> fitting;
    std::ranges::copy_if(counts, std::back_inserter(fitting), [&](const TurnCount& count) { return count.fits(); });
    if (startsBelowHalfATurn && (fitting.empty() || fitting.front().turns != 0))
        fitting.insert(fitting.begin(), judgeTurns(openingOf(series), 0));
    if (permittivityEstimate) {
        const auto distance = [&](const TurnCount& count) {
            return std::abs(std::sqrt(std::abs(count.permittivity)) - std::sqrt(*permittivityEstimate));
        };
        return {trackPhase(series, std::ranges::min(fitting.empty() ? counts : fitting, {}, distance).turns), false};
    }
    if (fitting.empty())
        return {trackPhase(series, std::ranges::min(counts, {}, &TurnCount::misfit).turns), true};

    // An evenly spaced sweep has aliases that fit exactly as well. The fastest is taken unless another fits far better.
    const double usual = std::max(slowestUsualLine, 2 * fitting.front().permittivity);
    std::erase_if(fitting, [usual](const TurnCount& count) { return count.permittivity > usual; });
    const double least = std::ranges::min(fitting, {}, &TurnCount::misfit).misfit();
    const auto chosen =
        std::ranges::find_if(fitting, [least](const TurnCount& count) { return count.misfit() < least + 0.5; });
    return {trackPhase(series, chosen->turns), fitting.size() > 1};
}

} // namespace lw
