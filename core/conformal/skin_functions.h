#pragma once

#include "base/constants.h"

// Functions of z = γd = (1 + j) x, where x is a depth d in skin depths. Each is a function of z², and is evaluated as
// one while z is small, so that the imaginary part, and with it the inductance, stays accurate down to DC.

namespace lw {

/// z coth z: the impedance of a flat layer, over its DC resistance.
Complex layerFactor(double x);

/// The same for a ribbon on each face of a plane 2d thick: 1/2 + z coth 2z. With the inductance of the space between
/// them, the two act as the plane does when fed from one side: exactly at DC, and to first order in 1/z.
Complex planeRibbonFactor(double x);

/// z I0(z) / (2 I1(z)): the impedance of a wedge fed at its wide end, over its DC resistance.
Complex wedgeFactor(double x);

/// z cosh(fraction z) / sinh z, for a fraction from 0 to 1: the field inside a layer, `fraction` of the way out.
Complex standingWave(double x, double fraction);

} // namespace lw
