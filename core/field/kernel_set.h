#pragma once

#include "field/kernel_cells.h"
#include "field/kernel_factors.h"
#include "field/kernel_segments.h"
#include "field/kernels.h"

// The table that gathers one instruction set's kernels.

// NOLINTBEGIN(cert-dcl59-cpp,misc-definitions-in-headers,google-build-namespaces)
namespace lw {
namespace {

constexpr Kernels kernelSet(const char* name)
{
    return {name,       addCellLogs, segmentIntegrals, segmentField,         factorInPlace,
            solveLower, solveUpper,  innerProducts,    solveComplexSymmetric};
}

} // namespace
} // namespace lw
// NOLINTEND(cert-dcl59-cpp,misc-definitions-in-headers,google-build-namespaces)
