#pragma once

#include "model/section.h"

#include <cstddef>
#include <optional>

namespace lw {

/// The metal of a textbook line, as it is found in a section: one strip or a pair, with at most a ground on each side,
/// a plane or a groove below, and a plane above. The maps, the filaments and the dispersion formulas were made for
/// these. The strip stands on y = 0, and a length is zero where the line has no such part.
struct PlainLine {
    double width = 0;
    double thickness = 0;
    double lean = 0;
    double spacing = 0; ///< Between the strips of a pair.
    double gap = 0;     ///< To the side grounds, or to a twin beside the strip.
    double groundWidth = 0;
    double height = 0; ///< Down to the back metal, or without any to the bottom of the last layer.
    double backWidth = 0;
    double heightAbove = 0;
    double grooveDistance = 0;
    double grooveAngle = 0;
    double grooveFlat = 0;
    bool twinBeside = false; ///< An equal strip on the left is a return.
    bool twinBelow = false;  ///< The back metal is an equal strip, and the only return.
    std::size_t back = 0;    ///< The place of the back metal among the conductors. That of a plane above is the next.

    [[nodiscard]] bool hasSideGrounds() const { return groundWidth > 0; }
    [[nodiscard]] bool hasBackPlane() const { return backWidth > 0 && !twinBelow; }
    [[nodiscard]] bool hasGroove() const { return grooveDistance > 0; }
    [[nodiscard]] bool hasTopPlane() const { return heightAbove > 0; }
    /// Where the groove's wall meets the flat back.
    [[nodiscard]] double grooveFoot() const;

    bool operator==(const PlainLine&) const = default;
};

/// `section` is half of a centredSection(), or the whole of one that has no such half. If it is a plain line, its
/// conductors are put in the order strip, side ground or twin, back metal, plane above, and are cut into slabs.
std::optional<PlainLine> arrangeAsPlainLine(Section& section);

} // namespace lw
