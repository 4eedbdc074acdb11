#pragma once

#include "base/geometry.h"

#include <optional>
#include <string>
#include <vector>

namespace lw {

enum class Measure {
    Horizontal, ///< From `from.x` to `to.x`.
    Vertical,   ///< From `from.y` to `to.y`.
    AcrossWall, ///< From `from` to `to`, anywhere along `wall`.
    Angle,      ///< At `from`, between the horizontal and `wall`.
};

/// How one dimension is drawn and dragged, in metres. Every outline is its own mirror image, so this describes the
/// right half, and a drawing may use either.
struct Handle {
    std::string key = {};
    Measure measure = Measure::Horizontal;
    Point from = {};
    Point to = {};                  ///< The end that moves.
    Point motion = {};              ///< How far it moves for each metre that the dimension grows.
    std::optional<Point> grip = {}; ///< The corner that is dragged, where there is a natural one.
    /// Vertical: how far sideways the two faces reach. An arrow beyond them needs extension lines.
    Interval fromFace = {};
    Interval toFace = {};
    Point wall = {};       ///< From the apex to the foot of the groove.
    bool opposite = false; ///< Best drawn on the left, or for a horizontal one, underneath.
    /// Of a part that has no mirror image: x has its true sign, in the faces too.
    bool oneSided = false;
    double rowLevel = 0; ///< One-sided and horizontal: the level that the arrow must clear.
};

/// What a drawing should show: the strip, the gaps and the apex, but not the whole ground.
struct Frame {
    double halfWidth = 0;
    Interval y = {};
};

/// How a preset would have its design drawn.
struct Drafting {
    std::vector<Handle> handles = {}; ///< One for each dimension that it has, those that matter most first.
    Frame frame = {};
    double rowLevel = 0;   ///< The top of the strips with their plating and coats, which horizontal arrows must clear.
    bool showsVias = true; ///< A line has vias by default, but they bear only on full-wave results.
};

} // namespace lw
