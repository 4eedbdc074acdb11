#pragma once

#include <complex>
#include <cstddef>

// The inner loops of the field solvers. They are compiled once for each instruction set, and chosen at run time. Only
// plain data crosses this interface, so that no inline function is shared between the builds.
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

/// The Galerkin integrals of a target segment and a source, with the source's image. Each is a mean over the target.
struct SegmentPair {
    /// The single layer: the potential of a unit charge spread evenly on the source, with a permittivity of 1.
    double single;
    /// The same with the image's sign reversed, as the derivative along the boundary needs.
    double tangential;
    /// The double layer of a density that falls linearly from 1 at the source's start, or rises to 1 at its end.
    double fromStart;
    double fromEnd;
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
    /// out(i, j) is for the target i and the source j. The images in x = 0 have `imageSign`, which is zero for none.
    void (*segmentIntegrals)(Index n, const Segment* segments, double imageSign, SegmentPair* out);
    PointField (*segmentField)(Index n, const Segment* segments, const double* charges, double x, double y);

    /// Replaces the lower triangle by its Cholesky factor. False if the matrix is not positive definite.
    bool (*factor)(Index n, double* matrix);
    void (*solveLower)(Index n, const double* factor, Index columns, double* right);
    void (*solveUpper)(Index n, const double* factor, double* right);
    /// out = leftᵀ right, where both have `rows` rows.
    void (*innerProducts)(Index rows, Index leftColumns, const double* left, Index rightColumns, const double* right,
                          double* out);
    /// Overwrites the lower triangles of the matrix's two parts, and replaces `right` by the solution. False if it
    /// meets a zero pivot. It needs no pivoting where both parts are definite: Higham, Math. Comp. (1998), 1591.
    bool (*solveComplexSymmetric)(Index n, double* re, double* im, Index columns, std::complex<double>* right);
};

/// Those of instructionSet().
const Kernels& kernels();

const Kernels& baselineKernels();
const Kernels& avx2Kernels();
const Kernels& avx512Kernels();

/// The mean log distance between two cells in extended precision, for the few pairs that are too slender for doubles.
double preciseMeanLog(const CellShape& a, const CellShape& b);

enum class InstructionSet { Baseline, Avx2, Avx512 };

/// The widest that this processor runs. LINEWRIGHT_BASELINE in the environment holds it to AVX2 if its value is "avx2",
/// and otherwise to the plain one.
InstructionSet instructionSet();

} // namespace lw
// NOLINTEND(modernize-avoid-c-arrays)
