#pragma once

#include "./analysis/result.h"

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

// A line of any number of nets, per metre. Solver::matricesAt() gives it.
namespace linewright {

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

struct LineMatrices {
    Design design = {};
    SolveOptions options = {};
    std::vector<std::string> nets = {}; ///< A single line's is "strip", and a pair's are "p" and "n".
    std::vector<MatrixPoint> points = {};
    RealMatrix vacuumCapacitance = {};
    std::vector<Caveat> caveats = {};
    std::vector<std::string> notes = {};
    int unknowns = 0;
    double seconds = 0;
};

/// Where the driven line keeps its energy and loses its power, at one frequency.
struct LossBudget {
    struct Part {
        std::string key = {};   ///< In the design file: "traces.2", "stack.1", "substrate". Air has none.
        std::string label = {}; ///< For people.
        double attenuation = 0; ///< Np/m.
        double energyShare = 0; ///< Of the electric energy. Zero for a conductor.
    };

    double frequency = 0;
    std::vector<Part> conductors = {};
    std::vector<Part> dielectrics = {}; ///< Air is the last.
    double radiation = 0;               ///< Np/m.
    double kineticShare = 0;            ///< Of L, in superconductors.
    double qualityFactor = 0;           ///< β/2α. Infinite for a lossless line.
};

} // namespace linewright
