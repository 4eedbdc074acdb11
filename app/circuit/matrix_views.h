#pragma once

#include "app/circuit/panel_content.h"
#include "widgets/plots/plot_quantity.h"

namespace lw {

/// A table of `point`, and a plot over the band of `line`. The quantity picks the matrix R, L, G or C, the impedances
/// of the nets and pairs, or the modes with their effective permittivity or attenuation.
PanelContent matrixView(const LineMatrices& line, const MatrixPoint& point, PlotQuantity quantity,
                        const PanelInput& input);

} // namespace lw
