#pragma once

#include "solve/result.h"
#include "support/reference_table.h"

namespace lw {

/// The worst difference of any entry from a table, over the diagonal entries of its row and column.
struct MatrixErrors {
    double resistance = 0;
    double inductance = 0;
    double conductance = 0;
    double capacitance = 0;
    double coupling = 0; ///< Of the L and C couplings above 1%, over the coupling itself.

    void include(const MatrixTable& table, const std::vector<std::string>& nets, const MatrixPoint& point);
};

/// The section that a table of a free section was computed for. Its layers end at four times the size of the section,
/// where a design's have no end. That matters to G in a conducting layer, or of a net that is far from the layers.
Design asTabulated(Design design);

} // namespace lw
