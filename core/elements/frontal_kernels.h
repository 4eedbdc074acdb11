#pragma once

#include "elements/complex_lanes.h"

#include <cstddef>

// What the inner loops of the multifrontal solver see: plain arrays, so that each instruction set can have its own
// copy.
namespace lw {

/// One real matrix of an element: its lower triangle, row by row, from `values`.
struct ElementTerm {
    int coefficient = 0;
    std::size_t values = 0;
};

struct ElementSpan {
    int firstUnknown = 0;
    int size = 0;
    int firstTerm = 0;
    int terms = 0;
};

struct ElementArrays {
    const ElementSpan* elements = nullptr;
    int count = 0;
    const int* unknowns = nullptr;
    const ElementTerm* terms = nullptr;
    const double* values = nullptr;
};

/// A dense matrix that gathers one element, or what its children left, and eliminates its first `pivots` unknowns.
struct Front {
    int size = 0;
    int pivots = 0;
    int element = -1;
    int placed = 0; ///< How many unknowns that element has, but for those that are fixed.
    int firstChild = 0;
    int children = 0;
    std::size_t unknowns = 0; ///< Where its list of unknowns starts.
    std::size_t places = 0; ///< Where its element's unknowns are listed by rising row, each as its index and that row.
    std::size_t inParent = 0; ///< Where the rows that its remaining unknowns take in the parent are listed.
    std::size_t schur = 0;    ///< Of the Schur complement that it leaves to its parent, as a lower triangle.
};

/// Where one factorisation keeps a front's columns of L: `size` rows of `pivots`, with 1/D on the diagonal.
struct FrontPanel {
    std::size_t start = 0;
    /// Every lane has the same real matrix, as in air. Each entry is then one double, here and in the Schur complement.
    bool shared = false;
};

struct FrontArrays {
    const Front* fronts = nullptr; ///< Children come before their parent.
    int count = 0;
    const int* children = nullptr;
    const int* lists = nullptr;
};

/// How many rows of a front are eliminated together: their sums fill half of the registers.
inline constexpr int rowsAtOnce = 4;
/// The factors outgrow the second-level cache, so a substitution asks for the entries this far ahead. There must be
/// that much room on both sides of them.
inline constexpr int fetchAhead = 256;

struct FrontalKernels {
    /// `scratch` has room for `rowsAtOnce` rows of the largest front.
    void (*factor)(const ElementArrays& elements, const FrontArrays& fronts, const ComplexLanes* coefficients,
                   const FrontPanel* panels, ComplexLanes* factors, ComplexLanes* complements, ComplexLanes* scratch);
    void (*forward)(const FrontArrays& fronts, const FrontPanel* panels, const ComplexLanes* factors, ComplexLanes* x);
    void (*backward)(const FrontArrays& fronts, const FrontPanel* panels, const ComplexLanes* factors, ComplexLanes* x);
    void (*addProduct)(const ElementArrays& elements, const ComplexLanes* coefficients, const ComplexLanes* x,
                       ComplexLanes* y);
    /// `products` = M `values`, where M is given by its `lower` triangle. The entries of both are `step` apart.
    void (*multiplyTerm)(const double* lower, int size, const ComplexLanes* values, int step, ComplexLanes* products);
    /// Adds VᵀMV to the lower triangle of `sums`, row by row, and leaves MV in `products`. V is `size` rows of
    /// `values`, each of `fields` entries. The real and the imaginary part of each lane is a column of it.
    void (*addProjectedTerm)(const double* lower, int size, const ComplexLanes* values, int fields,
                             ComplexLanes* products, double* sums);
};

/// The fastest set that this processor runs.
const FrontalKernels& frontalKernels();
const FrontalKernels& avx512FrontalKernels();
const FrontalKernels& avx2FrontalKernels();
const FrontalKernels& baselineFrontalKernels();

} // namespace lw
