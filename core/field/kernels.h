#pragma once

#include <complex>
#include <cstddef>

// The inner loops of the field solvers. They are compiled once for any processor and once for AVX2, and chosen at
// run time. Only plain data crosses this interface, so that no inline function is shared between the two builds.
// Matrices are dense and column-major.

// NOLINTBEGIN(modernize-avoid-c-arrays)
namespace lw {

using Index = std::ptrdiff_t;

/// A convex quadrilateral, prepared by shapeOf().
struct CellShape {
    double x[4];
    double y[4];
    /// The mean of an analytic f'' over the cell is the sum of these complex weights times f at the corners.
    double weightRe[4];
    double weightIm[4];
    /// The means of the second to sixth powers of x + jy, about the centroid.
    double momentRe[5];
    double momentIm[5];
    double centreX;
    double centreY;
    double radius;
    double area;
    double tolerance; ///< The error allowed in a mean logarithm. Slender cells differ from their neighbours by little.
    double reach;     ///< The largest ratio of size to distance at which the multipole series meets that tolerance.
};

struct Segment {
    double x0;
    double y0;
    double x1;
    double y1;
};

/// What a solver needs of every pair of segments i (target) and j (source), each an n by n matrix.
struct SegmentTables {
    double* meanLog;
    /// The angle that j subtends, weighted by the linear function that is 1 at its start, and averaged over i.
    double* startAngle;
    double* endAngle;
};

struct PointField {
    double meanLog; ///< The sum of charge times mean log distance.
    double dx;      ///< Its gradient.
    double dy;
};

struct Kernels {
    const char* name;

    /// Adds `weight` times the mean log distance between cells[i] and others[j] to out(i, j), for i >= j.
    /// `others` is `cells` itself, whose diagonal is then skipped, or their mirror images.
    void (*addCellLogs)(Index n, const CellShape* cells, const CellShape* others, double weight, double* out);
    /// `others` is `segments` itself, or their mirror images.
    void (*segmentTables)(Index n, const Segment* segments, const Segment* others, SegmentTables out);
    PointField (*segmentField)(Index n, const Segment* segments, const double* charges, double x, double y);

    /// Replaces the lower triangle by its Cholesky factor. False if the matrix is not positive definite.
    bool (*factor)(Index n, double* matrix);
    void (*solveLower)(Index n, const double* factor, Index columns, double* right);
    void (*solveUpper)(Index n, const double* factor, double* right);
    /// out = leftᵀ right, where both have `rows` rows.
    void (*innerProducts)(Index rows, Index leftColumns, const double* left, Index rightColumns, const double* right,
                          double* out);
    /// Overwrites the matrix, and replaces `right` by the solution.
    void (*solveComplex)(Index n, std::complex<double>* matrix, std::complex<double>* right);
};

/// The fastest set that this processor runs. LINEWRIGHT_BASELINE in the environment forces the plain one.
const Kernels& kernels();

const Kernels& baselineKernels();
const Kernels& avx2Kernels();

/// The mean log distance between two cells in extended precision, for the few pairs that are too slender for doubles.
double preciseMeanLog(const CellShape& a, const CellShape& b);

/// Whether the processor has AVX2 and FMA, and LINEWRIGHT_BASELINE is not set.
bool usesAvx2();

} // namespace lw
// NOLINTEND(modernize-avoid-c-arrays)
