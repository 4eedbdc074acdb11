#pragma once

#include "editing/drawn_value.h"

#include <optional>
#include <vector>

namespace lw {

/// What the pointer's travel along one axis does.
struct AxisDrag {
    Coordinate axis = Coordinate::X;
    DrawnValue drawn = {};
    double rate = 1;                ///< How much the drawn value grows for each metre of travel.
    std::vector<double> marks = {}; ///< The places on this axis that travel with the pointer, and so can snap.
};

enum class GrabKind { Body, Edge, Corner, Face };

/// A place where a part can be taken hold of.
struct Grab {
    Part part = {};
    GrabKind kind = GrabKind::Body;
    std::size_t corner = 0; ///< Of a polygon: this corner, or the one at which this edge starts.
    Point from = {};        ///< It reaches from here to `to`, which for a corner is the same place.
    Point to = {};
    std::vector<AxisDrag> axes = {};
};

/// Moves the whole part. It has no axes if the part is unbounded.
Grab bodyGrab(const Design& design, Part part);

/// The corners and edges of a part, or the face that sets a layer's thickness, which is drawn over `visible`.
std::vector<Grab> grabsOf(const Design& design, Part part, Interval visible);

} // namespace lw
