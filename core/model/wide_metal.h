#pragma once

#include "model/design.h"
#include "model/parameters.h"
#include "model/term.h"

#include <span>

// How wide "wide" is: doubling such metal moves the lossless impedance by under 0.1%.
namespace lw {

/// How much further than in a uniform medium these layers carry a field sideways. They are listed outward from the
/// metal. A high permittivity behind a low one acts as a floating sheet, and so does one that is higher in its plane.
double sidewaysSpread(std::span<const Layer> layers);

/// How far a plane must reach beyond signals that span `span` and stand up to `height` over it.
Term reachOfOnePlane(const Term& height, const Term& span, double spread);
/// The same for two planes with the signals between them.
Term reachOfTwoPlanes(const Term& separation, double spread);
/// The width of a side ground whose inner edge is `inner` from the middle of the line.
Term wideGroundWidth(const Term& inner, double spread);

/// Where the traces that have no width begin and end. They all share this.
Interval widePlaneSpan(const Design& design);

} // namespace lw
