#pragma once

#include "field/boundaries.h"
#include "field/kernels.h"

#include <vector>

namespace lw {

/// The boundaries of a section, cut into panels that shrink toward the corners that matter.
/// Every panel's size goes as 1/fineness, and the error of a solution as its square.
Boundaries cutIntoPanels(const Section& section, double fineness);

/// The panels for the kernels, in units of `unit` metres, or their mirror images.
std::vector<Segment> segmentsOf(const Boundaries& panels, double unit, bool images = false);

/// The sign of the images' charges and currents, or zero if there are none.
double imageSign(Symmetry symmetry);

} // namespace lw
