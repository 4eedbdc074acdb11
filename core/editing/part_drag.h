#pragma once

#include "editing/grabs.h"

#include <optional>
#include <string>
#include <vector>

namespace lw {

/// How finely the pointer can place things, in metres.
struct Snapping {
    double pixel = 0;
    double unit = 1e-6; ///< Values are round in this unit.
    bool toEdges = true;

    /// 1, 2 or 5 times a power of ten of the unit, and at least `least`.
    [[nodiscard]] double roundStep(double least) const;
};

/// The nearest multiple of `step`.
double onGrid(double value, double step);

/// A design that can be built, as near as may be to the one that was asked for.
struct Reached {
    Design design = {};
    double setting = 0;
    std::string obstacle = {}; ///< Why it is not that one.
};

/// Applies a setter to `design`, or if that cannot be built stops at a multiple of `step` on the way there from `good`.
Reached reachFor(const ValueSetter& setter, const Design& design, double good, double wanted, double step);

/// A line that a dragged part has snapped to.
struct SnapLine {
    Coordinate axis = Coordinate::X;
    double place = 0;
};

/// Turns the pointer's travel into designs, while a part is held.
class PartDrag {
public:
    /// A part that has formulas moves along one axis only, that of the `heading`, since a slip along the other would
    /// change a second variable. Throws InputError as ValueSetter does.
    PartDrag(Design start, Grab grab, Point heading, bool detach);

    /// `travel` is from where the part was taken hold of.
    void moveBy(Point travel, const Snapping& snapping);

    /// It can always be built.
    [[nodiscard]] const Design& design() const { return m_design; }
    [[nodiscard]] const std::string& obstacle() const { return m_obstacle; }
    [[nodiscard]] const std::vector<SnapLine>& guides() const { return m_guides; }
    /// The lengths that are being set, one for each axis.
    [[nodiscard]] std::vector<std::string> keys() const;

private:
    struct Slide {
        AxisDrag drag;
        ValueSetter setter;
        std::vector<double> landmarks;
        double setting;
    };

    void changeLayer(double rise, double pixel);
    void slide(Slide& moved, double travel, const Snapping& snapping);

    Design m_start;
    Part m_part;
    bool m_changesLayer;
    std::vector<Slide> m_slides;
    Design m_design;
    std::string m_obstacle;
    std::vector<SnapLine> m_guides;
};

} // namespace lw
