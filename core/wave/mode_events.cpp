#include "wave/mode_events.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace lw {
namespace {

constexpr double leastOwnShare = 0.5;
constexpr double mostRivalShare = 0.15;

std::optional<ModeCrossing> lowestCrossing(std::span<const WaveSample> samples, OtherMode::Kind kind, double densest)
{
    std::optional<ModeCrossing> lowest;
    double distance = std::numeric_limits<double>::infinity();
    for (const WaveSample& sample : samples) {
        for (const OtherMode& other : sample.others) {
            const std::optional<ModeCrossing> crossing = crossingOf(sample, other, densest);
            // A mode that is still well short of the line's speed may never reach it.
            if (!crossing || other.kind != kind || crossing->frequency > 1.07 * sample.frequency)
                continue;
            // Of several sightings of one crossing, the nearest is the best.
            const double away = std::abs(std::log(crossing->frequency / sample.frequency));
            const bool same = lowest && std::abs(std::log(crossing->frequency / lowest->frequency)) < 0.2;
            if (away < 0.7 && (same ? away < distance : !lowest || crossing->frequency < lowest->frequency)) {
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
    if (!(peak > std::min(0.005 * own.real(), 0.03 * std::abs(own.imag()) + 1e-5)) &&
        other.coupling < 0.1 * damping + 1e-5)
        return std::nullopt;
    const double frequency = sample.frequency * std::sqrt(otherBelow / lineBelow);
    const double width = std::clamp(std::sqrt(1 + 14 * other.coupling / lineBelow), 1.05, 1.4);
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
    // The frequency itself is known to about a per cent.
    const double away = std::max(0.0, std::abs(std::log(at / frequency)) - 0.01);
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
        events.mixedFrom = mixed == samples.begin() ? mixed->frequency / 4 : std::prev(mixed)->frequency;
        if (!mixed->others.empty() && mixed->others.front().share > mostRivalShare / 3)
            events.rival = mixed->others.front().kind;
    }
    const auto resistive = std::ranges::find_if(samples, [](const WaveSample& sample) {
        const Complex series = sample.quasiStatic.series.trace();
        return sample.converged && -series.imag() > series.real() &&
               std::abs(sample.fullWave.series.trace() / series - 1.0) > 0.02;
    });
    if (resistive != samples.end())
        events.resistiveFrom =
            resistive == samples.begin() ? resistive->frequency / 4 : std::prev(resistive)->frequency;
    return events;
}

} // namespace lw
