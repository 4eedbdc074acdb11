#include "wave/mode_events.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace lw {
namespace {

/// The modes are mixed where the line's carry less of its wave than the first of these, or another more than the
/// second.
constexpr double leastOwnShare = 0.5;
constexpr double mostRivalShare = 0.15;
/// A mode with this much is named as the rival, even where it is not what mixed them.
constexpr double namedRivalShare = mostRivalShare / 3;
/// A mode that is still well short of the line's speed may never reach it. So a crossing is believed only this many
/// times above the sample that shows it, or this far below in the logarithm: an octave.
constexpr double furthestAhead = 1.07;
constexpr double furthestBehind = 0.7;
/// Two sightings within this, in the logarithm of the frequency, are of one crossing.
constexpr double sameCrossing = 0.2;
/// A crossing matters if it moves n² by the first of these parts of itself, or by the second of its loss.
constexpr double tellingInSpeed = 0.005;
constexpr double tellingInLoss = 0.03;
/// It also does if its coupling is this part of the difference in the modes' losses, since they then trade the wave.
constexpr double tellingCoupling = 0.1;
/// Less of n² than this is the search's own error.
constexpr double leastTelling = 1e-5;
/// It starts to tell where the two n² are this many couplings apart. The other mode then has 0.5% of the wave.
constexpr double couplingsApart = 14;
/// Its frequency over that of its start: at least the error of its place, and at most what the 1/f² law reaches.
constexpr Interval crossingWidths{1.05, 1.4};
/// That place is known to about this fraction.
constexpr double crossingPlaceError = 0.01;
/// A resistive line has left its quasi-static mode once Z differs by this.
constexpr double resistiveChange = 0.02;
/// What the first sample already shows is taken to start at this part of its frequency, where it is a sixteenth.
constexpr double belowFirstSample = 0.25;

std::optional<ModeCrossing> lowestCrossing(std::span<const WaveSample> samples, OtherMode::Kind kind, double densest)
{
    std::optional<ModeCrossing> lowest;
    double distance = std::numeric_limits<double>::infinity();
    for (const WaveSample& sample : samples) {
        for (const OtherMode& other : sample.others) {
            const std::optional<ModeCrossing> crossing = crossingOf(sample, other, densest);
            if (!crossing || other.kind != kind || crossing->frequency > furthestAhead * sample.frequency)
                continue;
            // Of several sightings of one crossing, the nearest is the best.
            const double away = std::abs(std::log(crossing->frequency / sample.frequency));
            const bool same = lowest && std::abs(std::log(crossing->frequency / lowest->frequency)) < sameCrossing;
            if (away < furthestBehind &&
                (same ? away < distance : !lowest || crossing->frequency < lowest->frequency)) {
                lowest = crossing;
                distance = away;
            }
        }
    }
    return lowest;
}

} // namespace

// Above its cut-off a mode's n² nears the densest dielectric's as 1/f², as in any waveguide.
std::optional<ModeCrossing> crossingOf(const WaveSample& sample, const OtherMode& other, double densest)
{
    // Their coupling has pushed the two apart.
    const Complex push = (other.nearest - other.permittivity) * other.share / (other.share + sample.share);
    const Complex own = other.nearest - push;
    const Complex rival = other.permittivity + push;
    const double lineBelow = densest - own.real();
    const double otherBelow = densest - rival.real();
    if (!sample.converged || lineBelow <= 0 || otherBelow <= 0)
        return std::nullopt;
    const double damping = std::abs((rival - own).imag());
    const double peak = other.coupling * other.coupling / std::max(other.coupling, damping);
    if (!(peak > std::min(tellingInSpeed * own.real(), tellingInLoss * std::abs(own.imag()) + leastTelling)) &&
        other.coupling < tellingCoupling * damping + leastTelling)
        return std::nullopt;
    const double frequency = sample.frequency * std::sqrt(otherBelow / lineBelow);
    const double width =
        std::clamp(std::sqrt(1 + couplingsApart * other.coupling / lineBelow), crossingWidths.low, crossingWidths.high);
    return ModeCrossing{other.kind,
                        frequency,
                        frequency / width,
                        peak / own.real(),
                        other.coupling / lineBelow / 2,
                        damping / lineBelow / 2,
                        other.coupling < OtherMode::narrowCoupling * own.real()};
}

double ModeCrossing::shareAt(double at) const
{
    const double away = std::max(0.0, std::abs(std::log(at / frequency)) - crossingPlaceError);
    return coupling * coupling / (coupling * coupling + damping * damping + away * away);
}

bool isMixed(const WaveSample& sample)
{
    return !sample.converged || sample.share < leastOwnShare ||
           std::ranges::any_of(sample.others,
                               [](const OtherMode& other) { return !other.merged && other.share > mostRivalShare; });
}

ModeEvents modeEventsOf(std::span<const WaveSample> samples, double densest)
{
    ModeEvents events;
    for (const OtherMode::Kind kind :
         {OtherMode::Kind::UnderGround, OtherMode::Kind::Transverse, OtherMode::Kind::SurfaceWave}) {
        if (const std::optional<ModeCrossing> crossing = lowestCrossing(samples, kind, densest))
            events.crossings.push_back(*crossing);
    }
    if (const auto mixed = std::ranges::find_if(samples, isMixed); mixed != samples.end()) {
        events.mixedFrom = mixed == samples.begin() ? belowFirstSample * mixed->frequency : std::prev(mixed)->frequency;
        if (!mixed->others.empty() && mixed->others.front().share > namedRivalShare)
            events.rival = mixed->others.front().kind;
    }
    const auto resistive = std::ranges::find_if(samples, [](const WaveSample& sample) {
        const Complex series = sample.quasiStatic.series.trace();
        return sample.converged && -series.imag() > series.real() &&
               std::abs(sample.fromModes.series.trace() / series - 1.0) > resistiveChange;
    });
    if (resistive != samples.end())
        events.resistiveFrom =
            resistive == samples.begin() ? belowFirstSample * resistive->frequency : std::prev(resistive)->frequency;
    return events;
}

} // namespace lw
