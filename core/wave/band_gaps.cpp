#include "wave/band_gaps.h"

#include <algorithm>
#include <cmath>

namespace lw {
namespace {

/// A gap whose ends are further apart than this is cut in log f, and any other in √f, as the curve is drawn.
constexpr double wideGap = 4;
/// The gap down to DC is cut this many times lower, where the change is about a tenth.
constexpr double stepTowardDc = 3;

/// The ratio of a gap's ends down to which each thing is pursued. The start of a caution is placed best, then a
/// crossing and the end of the curve. Among mixed modes, samples only keep the curve from being wild.
constexpr double cautionPlacedWithin = 1.1;
constexpr double eventPlacedWithin = 1.15;
constexpr double mixedSampledWithin = 1.25;
/// A crossing is foreseen no further than this many times above a sample.
constexpr double foreseenCrossing = 1.4;

/// The urgencies, rising. Only their order matters, and which are above one.
constexpr double never = -1;
constexpr double ifLaneIsSpare = 0.5;
constexpr double pastCaution = 1.5;
constexpr double atCrossing = 2;
constexpr double atEndOfCurve = 3;
constexpr double aboveUnresolved = 30; ///< At most, and falling with the frequency.
constexpr double atMixing = 40;        ///< Times the gap's width over its top.
constexpr double lowestUnresolved = 60;
/// A gap that is more urgent than any event may be left unresolved, and so start a caution.
constexpr double mayStayUnresolved = atEndOfCurve;

/// How much less urgent each half of a gap is. The curve's error falls faster than the width alone.
constexpr double gainInError = 5;
constexpr double gainInWidth = 2.5;

bool awaitsCrossing(const BandGap& gap, std::span<const WaveSample> samples, double densest)
{
    const auto below = std::ranges::find(samples, gap.low, &WaveSample::frequency);
    return below != samples.end() && std::ranges::any_of(below->others, [&](const OtherMode& other) {
               const std::optional<ModeCrossing> crossing = crossingOf(*below, other, densest);
               return crossing && crossing->frequency > gap.low &&
                      crossing->frequency < std::min(gap.high, foreseenCrossing * gap.low);
           });
}

} // namespace

double BandGap::middle() const
{
    if (high > wideGap * low)
        return low == 0 ? high / stepTowardDc : std::sqrt(low * high);
    return std::pow((std::sqrt(low) + std::sqrt(high)) / 2, 2);
}

void rankGaps(std::span<BandGap> gaps, std::span<const WaveSample> samples, const ModeEvents& events, double solvedUpTo,
              double densest)
{
    const auto mixed = std::ranges::find_if(samples, isMixed);
    for (BandGap& gap : gaps) {
        const auto exceeds = [&](double ratio) { return gap.high > ratio * gap.low; };
        // Where the curve is smooth, the widest gaps are the likeliest to hide something.
        gap.urgency = std::max(gap.urgency, (gap.high - gap.low) / samples.back().frequency);
        if (exceeds(eventPlacedWithin) && awaitsCrossing(gap, samples, densest))
            gap.urgency = std::max(gap.urgency, atCrossing);
        // Where the modes mix, find how low that starts. Above it, no number of samples makes one curve of them.
        if (mixed != samples.end() && gap.high >= mixed->frequency) {
            gap.urgency = gap.high == mixed->frequency && exceeds(cautionPlacedWithin)
                              ? atMixing * (1 - gap.low / gap.high)
                              : std::min(gap.urgency, exceeds(mixedSampledWithin) ? pastCaution : ifLaneIsSpare);
        }
        const auto isPast = [&](const ModeCrossing& crossing) { return !crossing.isNarrow && gap.low > crossing.from; };
        if (std::ranges::any_of(events.crossings, isPast))
            gap.urgency = std::min(gap.urgency, pastCaution);
        if (gap.low == solvedUpTo && exceeds(eventPlacedWithin))
            gap.urgency = std::max(gap.urgency, atEndOfCurve);
    }
    // A caution starts at the lowest gap that is left unresolved, so that one goes first.
    const auto lowest = std::ranges::find_if(gaps, [](const BandGap& gap) {
        return gap.urgency > mayStayUnresolved && gap.high > cautionPlacedWithin * gap.low;
    });
    for (auto gap = lowest; gap != gaps.end(); ++gap)
        gap->urgency = gap == lowest ? lowestUnresolved
                                     : std::min(gap->urgency, aboveUnresolved * std::sqrt(lowest->high / gap->high));
}

double cutMostUrgent(std::vector<BandGap>& gaps, double floor)
{
    BandGap& worst = *std::ranges::max_element(gaps, {}, &BandGap::urgency);
    const BandGap upper{worst.middle(), worst.high, worst.urgency / (worst.urgency > 1 ? gainInError : gainInWidth)};
    worst = {worst.low, upper.low, upper.low < stepTowardDc * floor ? never : upper.urgency};
    gaps.push_back(upper);
    return upper.low;
}

} // namespace lw
