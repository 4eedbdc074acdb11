#pragma once

#include "model/design.h"

namespace lw {

/// `present`, made of another metal. Its roughness and plating come from the process, and so stay, unless `base` has
/// some of its own.
Metal withBaseMetal(const Metal& present, Metal base);

/// A layer of that metal, without its roughness and its own plating.
Plating platingOf(const Metal& metal, double thickness);

/// The inductance per square of a superconducting film: μ0 λ coth(t/λ), which for a thin one is μ0 λ²/t.
double sheetInductance(double penetrationDepth, double thickness);
/// Its inverse.
double penetrationDepthFor(double inductancePerSquare, double thickness);

} // namespace lw
