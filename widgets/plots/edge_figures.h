#pragma once

#include "widgets/plots/line_figures.h"

namespace lw {

/// The surface current or the internal impedance along one conductor's edge, with its corners marked.
/// It is empty while the data hold no currents.
Figure edgeFigure(const LineData& data, const LineFigureOptions& options);

} // namespace lw
