#pragma once

#include "base/outlines.h"
#include "model/section.h"

#include <span>
#include <string>
#include <vector>

// The pieces that a section is built from.
namespace lw {

/// Far enough that the line's field is negligible, even where a conducting substrate carries it outward.
inline constexpr double farOverExtent = 60;

/// Metal that stands on a level, or hangs from it.
struct TraceProfile {
    Interval x = {}; ///< At the foot.
    double foot = 0;
    double top = 0; ///< Below the foot if it hangs.
    double lean = 0;

    /// Grown by `coat` on its top and sides, with mitred corners.
    [[nodiscard]] Polygon outline(double coat = 0) const;
};

/// With its plating and its foot. The caller says what it is for.
Conductor traceConductor(const TraceProfile& profile, const Metal& metal);

double platingThickness(const Metal& metal);

/// The metal as planes and shapes have it: with no plating, and one roughness on every face.
Metal planeMetal(Metal metal);

/// A conformal coat, and its key in the design.
struct Coat {
    std::string key = {};
    Layer layer = {};

    [[nodiscard]] double onMetal() const
    {
        return layer.thicknessOnMetal != 0 ? layer.thicknessOnMetal : layer.thickness;
    }
};

/// The cover and the overcoats, from the metal outward.
std::vector<Coat> topCoats(const std::optional<Layer>& cover, const std::vector<Layer>& overcoats);

struct CoatedTrace {
    TraceProfile profile = {};
    double plating = 0;
};

/// Adds a region for each coat, over the traces and the level `base`. `direction` is 1 for above and -1 for below.
/// The section's `far` must be set.
void addCoats(Section& section, std::span<const Coat> coats, std::span<const CoatedTrace> traces, double base,
              double direction);

/// Everything between two levels, out to the section's `far`.
Polygon wholeLevel(const Section& section, double bottom, double top);

/// The largest coordinate of any conductor.
double metalExtent(const Section& section);

/// The paths of a via at `x`: the gaps between the pieces of ground that its vertical crosses.
std::vector<ViaPath> viaPaths(std::span<const Conductor> conductors, double x);

} // namespace lw
