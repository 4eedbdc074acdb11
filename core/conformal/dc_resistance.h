#pragma once

#include "model/section.h"
#include "model/series.h"

#include <span>

namespace lw {

/// The frequency that stands for DC, and the lowest that the maps and the ribbons take.
inline constexpr double nearlyDc = 1e-3;

/// How an approximate resistance is made exact at DC.
enum class DcFix {
    Added,  ///< The difference is added, and so matters less as the resistance grows.
    Scaled, ///< Every frequency is multiplied by the same ratio.
    None,
};

/// From the conductors' areas. Its inductance is zero.
SeriesPoint dcResistance(const Section& section);

/// Corrects `points`, which come from a method that gives `atDc` at DC. The inductances stay.
void fixDcResistance(std::span<SeriesPoint> points, const SeriesPoint& atDc, const Section& section, DcFix fix);

} // namespace lw
