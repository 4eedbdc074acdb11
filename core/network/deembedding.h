#pragma once

#include "network/transfer.h"

// A line's propagation, with whatever leads to it taken away. Each gives its phase within ±π.
namespace lw {

/// γl, from X diag(exp(-γl), exp(γl)) X⁻¹: a line between ports that need not match it.
Complex wrappedPropagation(const TransferMatrix& line);

/// γΔl, from two lengths of one line between the same two fixtures, whatever those are.
Complex deembeddedPropagation(const TransferMatrix& shortLine, const TransferMatrix& longLine);

} // namespace lw
