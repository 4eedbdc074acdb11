#pragma once

#include "wave/mode_search.h"

#include <optional>
#include <span>
#include <vector>

namespace lw {

/// Another mode comes to the line's speed, and couples to it enough to matter.
struct ModeCrossing {
    OtherMode::Kind kind = OtherMode::Kind::Transverse;
    double frequency = 0;
    double from = 0; ///< Where it starts to tell.
    double peak = 0; ///< The most that it moves n², as a fraction.
    /// The widths that the modes' coupling and their unequal losses give it, as fractions of the frequency.
    double coupling = 0;
    double damping = 0;
    bool isNarrow = false;

    /// The most of the line's wave that the other mode can take at a frequency.
    [[nodiscard]] double shareAt(double at) const;
};

/// What other modes do to a line over its band.
struct ModeEvents {
    std::vector<ModeCrossing> crossings = {}; ///< The lowest of each kind.
    /// The sample below the first at which no single mode is the line, and the rival there if one was seen.
    std::optional<double> mixedFrom = {};
    std::optional<OtherMode::Kind> rival = {};
    /// The sample below the first at which R exceeds ωL, and yet the mode is not the quasi-static one.
    std::optional<double> resistiveFrom = {};
};

/// Where the mode would cross the line's, unless it couples too weakly to matter.
std::optional<ModeCrossing> crossingOf(const WaveSample& sample, const OtherMode& other, double densest);

/// Whether the line's wave is spread over several modes, or none was found.
bool isMixed(const WaveSample& sample);

/// The samples' frequencies rise. `densest` is the highest permittivity of the section.
ModeEvents modeEventsOf(std::span<const WaveSample> samples, double densest);

} // namespace lw
