#pragma once

#include "field/kernel_cells.h"
#include "field/kernel_segments.h"
#include "field/kernels.h"

#include <Eigen/Cholesky>
#include <Eigen/LU>

// The dense algebra, and the table that gathers one instruction set's kernels.

// NOLINTBEGIN(cert-dcl59-cpp,misc-definitions-in-headers,google-build-namespaces)
namespace lw {
namespace {

using MatrixView = Eigen::Map<Eigen::MatrixXd>;
using ConstMatrixView = Eigen::Map<const Eigen::MatrixXd>;

inline bool factorInPlace(Index n, double* matrix)
{
    MatrixView view(matrix, n, n);
    // Eigen::LLT first takes a norm that reads the triangle across its columns. Of the whole matrix, that would cost a
    // third as much again, so it gets only the blocks on the diagonal.
    const Index step = n < 256 ? 16 : (n < 512 ? 32 : 64);
    for (Index first = 0; first < n; first += step) {
        const Index size = n - first < step ? n - first : step;
        const Index rest = n - first - size;
        Eigen::Ref<Eigen::MatrixXd> corner = view.block(first, first, size, size);
        const Eigen::LLT<Eigen::Ref<Eigen::MatrixXd>> factor(corner);
        if (factor.info() != Eigen::Success)
            return false;
        if (rest == 0)
            break;
        auto below = view.block(first + size, first, rest, size);
        factor.matrixU().solveInPlace<Eigen::OnTheRight>(below);
        view.bottomRightCorner(rest, rest).selfadjointView<Eigen::Lower>().rankUpdate(below, -1);
    }
    return view.diagonal().allFinite();
}

inline void solveLower(Index n, const double* factor, Index columns, double* right)
{
    const ConstMatrixView view(factor, n, n);
    if (columns == 1)
        view.triangularView<Eigen::Lower>().solveInPlace(Eigen::Map<Eigen::VectorXd>(right, n));
    else
        view.triangularView<Eigen::Lower>().solveInPlace(MatrixView(right, n, columns));
}

inline void solveUpper(Index n, const double* factor, double* right)
{
    const ConstMatrixView view(factor, n, n);
    view.transpose().triangularView<Eigen::Upper>().solveInPlace(Eigen::Map<Eigen::VectorXd>(right, n));
}

inline void innerProducts(Index rows, Index leftColumns, const double* left, Index rightColumns, const double* right,
                          double* out)
{
    MatrixView(out, leftColumns, rightColumns).noalias() =
        ConstMatrixView(left, rows, leftColumns).transpose() * ConstMatrixView(right, rows, rightColumns);
}

inline void solveComplex(Index n, std::complex<double>* matrix, std::complex<double>* right)
{
    Eigen::Map<Eigen::MatrixXcd> view(matrix, n, n);
    Eigen::Map<Eigen::VectorXcd> vector(right, n);
    const Eigen::PartialPivLU<Eigen::Ref<Eigen::MatrixXcd>> factors(view);
    vector = factors.solve(vector).eval();
}

constexpr Kernels kernelSet(const char* name)
{
    return {name,       addCellLogs, segmentTables, segmentField, factorInPlace,
            solveLower, solveUpper,  innerProducts, solveComplex};
}

} // namespace
} // namespace lw
// NOLINTEND(cert-dcl59-cpp,misc-definitions-in-headers,google-build-namespaces)
