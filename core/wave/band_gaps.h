#pragma once

#include "wave/mode_events.h"

#include <span>
#include <vector>

// Where the next samples of a band should go.
namespace lw {

/// A stretch between two samples, or below the first.
struct BandGap {
    double low = 0;
    double high = 0;
    /// The curve's error there over what is allowed, until rankGaps() weighs the rest. Over one, it needs a sample.
    double urgency = 0;

    [[nodiscard]] double middle() const;
};

/// Weighs what the curve's error does not show: a gap's width, and what other modes do in it. The gaps and the samples
/// rise. `densest` is the highest permittivity of the section.
void rankGaps(std::span<BandGap> gaps, std::span<const WaveSample> samples, const ModeEvents& events, double solvedUpTo,
              double densest);

/// Cuts the most urgent gap in two, and gives the frequency of the cut. What lies close above `floor` is cut no more.
double cutMostUrgent(std::vector<BandGap>& gaps, double floor);

} // namespace lw
