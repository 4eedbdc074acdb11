#pragma once

#include "elements/complex_lanes.h"

#include <cstddef>

// What the inner loops of the frontal solver see: plain arrays, so that each instruction set can have its own copy.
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
    int firstChild = 0;
    int children = 0;
    std::size_t unknowns = 0;  ///< Where its list of unknowns starts.
    std::size_t places = 0;    ///< Where the rows that its element's unknowns take are listed.
    std::size_t inParent = 0;  ///< Where the rows that its remaining unknowns take in the parent are listed.
    std::size_t panel = 0;     ///< Of its columns of the factor: `size` rows of `pivots`, with 1/D on the diagonal.
    std::size_t remainder = 0; ///< Of the lower triangle that it leaves to its parent.
};

struct FrontArrays {
    const Front* fronts = nullptr; ///< Children come before their parent.
    int count = 0;
    const int* children = nullptr;
    const int* lists = nullptr;
};

/// How many rows of a front are eliminated together.
inline constexpr int rowsAtOnce = 4;

struct FrontalKernels {
    /// Without `keep`, every front reuses the start of `panels`. `row` has room for `rowsAtOnce` rows
    /// of the largest front.
    void (*factor)(const ElementArrays& elements, const FrontArrays& fronts, const ComplexLanes* coefficients,
                   bool keep, ComplexLanes* panels, ComplexLanes* remainders, ComplexLanes* row);
    void (*forward)(const FrontArrays& fronts, const ComplexLanes* panels, ComplexLanes* x);
    void (*backward)(const FrontArrays& fronts, const ComplexLanes* panels, ComplexLanes* x);
    void (*addProduct)(const ElementArrays& elements, const ComplexLanes* coefficients, const ComplexLanes* x,
                       ComplexLanes* y);
    /// Adds VᵀMV to the lower triangle of `sums`. M is given by its `lower` triangle, and V by `size` rows of `values`.
    /// All rows are `width` long, which is a multiple of `laneCount`. `products` is room for as much as `values`.
    void (*addProjectedTerm)(const double* lower, int size, const double* values, int width, double* products,
                             double* sums);
};

/// The fastest set that this processor runs.
const FrontalKernels& frontalKernels();
const FrontalKernels& avx2FrontalKernels();
const FrontalKernels& baselineFrontalKernels();

} // namespace lw
