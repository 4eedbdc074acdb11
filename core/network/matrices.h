#pragma once

#include "network/line_point.h"

#include <cstddef>
#include <optional>
#include <vector>

// A line of any number of nets, per metre.

namespace lw {

template <typename Value>
struct SquareMatrix {
    std::size_t size = 0;
    std::vector<Value> values = {}; ///< Row by row.

    SquareMatrix() = default;
    explicit SquareMatrix(std::size_t rows) : size(rows), values(rows * rows) {}

    Value& operator()(std::size_t row, std::size_t column) { return values[row * size + column]; }
    const Value& operator()(std::size_t row, std::size_t column) const { return values[row * size + column]; }
    bool operator==(const SquareMatrix&) const = default;
};

using RealMatrix = SquareMatrix<double>;
using ComplexMatrix = SquareMatrix<Complex>;

/// Symmetric matrices at one frequency. G and C are Maxwell's: C is negative off the diagonal.
struct MatrixPoint {
    double frequency = 0;
    RealMatrix resistance = {};
    RealMatrix inductance = {};
    RealMatrix conductance = {};
    RealMatrix capacitance = {};
    /// Of the worst entry, relative to the diagonal.
    std::optional<ErrorEstimate> error = {};
    /// Of the worst L or C coupling that is above 1% of the diagonal, relative to that coupling itself.
    std::optional<double> couplingError = {};
};

} // namespace lw
