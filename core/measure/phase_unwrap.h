#pragma once

#include <optional>
#include <span>
#include <vector>

namespace lw {

struct UnwrappedPhase {
    std::vector<double> phases = {};
    bool doubtful = false; ///< Another count of whole turns fits about as well, and no estimate settled it.
};

/// Adds the whole turns to the phase lag of a line `length` long, known only within ±π at rising frequencies above
/// zero. It relies on the lag being nearly proportional to frequency, so neighbours may be many turns apart.
UnwrappedPhase unwrapPhase(std::span<const double> frequencies, std::span<const double> wrapped, double length,
                           std::optional<double> permittivityEstimate);

} // namespace lw
