#pragma once

#include "model/section.h"

#include <optional>
#include <vector>

// Where the field of a line lies, judged from its outlines alone. The cautions take their lengths from here.
namespace lw {

/// What a vertical path meets as it leaves the signal's level.
struct DielectricColumn {
    /// A stretch of one material, by its distances from the start.
    struct Stretch {
        double from = 0;
        double to = 0;
        Dielectric material = {};
    };

    std::vector<Stretch> stretches = {};
    bool endsOnMetal = false; ///< Otherwise the last stretch is a half-space.

    [[nodiscard]] double depth() const { return stretches.empty() ? 0 : stretches.back().to; }
};

/// Signal conductors that share one field, and what surrounds them.
struct FieldRegion {
    const Conductor* widest = nullptr; ///< Of the signal conductors, in the section that was surveyed.
    double width = 0;                  ///< Of that one.
    double thickness = 0;
    double signalSpan = 0;       ///< From the first signal's left edge to the last one's right edge.
    double span = 0;             ///< Of most of the field: the signals, and on each side the way to the nearest return.
    double clearance = 0;        ///< The least distance to any ground.
    DielectricColumn above = {}; ///< From the middle of the widest conductor.
    DielectricColumn below = {};
    std::vector<DielectricColumn> beside = {};  ///< Up and down, on both sides, within the span.
    std::vector<DielectricColumn> distant = {}; ///< The same, near the ends of the grounds.
    /// How far a side ground over a plane runs from its inner edge to its vias. The longer, if there are two.
    std::optional<double> untiedGround = {};
    DielectricColumn underGround = {}; ///< Between that ground and the plane.
};

/// The section must be whole.
std::vector<FieldRegion> fieldRegions(const Section& section);

} // namespace lw
