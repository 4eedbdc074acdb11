#pragma once

#include "field/kernel_cells.h"
#include "field/kernel_segments.h"
#include "field/kernels.h"

#include <Eigen/Cholesky>
#include <Eigen/LU>

// The dense algebra, and the table that gathers one instruction set's kernels.

// NOLINTBEGIN(cert-dcl59-cpp,misc-definitions-in-headers,google-build-namespaces)
namespace linewright {
namespace {

using MatrixView = Eigen::Map<Eigen::MatrixXd>;
using ConstMatrixView = Eigen::Map<const Eigen::MatrixXd>;

inline bool factorInPlace(Index n, double* matrix)
{
    MatrixView view(matrix, n, n);
    // Eigen::LLT would first take a norm that reads the triangle across its columns, and costs a third as much again.
    return Eigen::internal::llt_inplace<double, Eigen::Lower>::blocked(view) == -1 && view.diagonal().allFinite();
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
} // namespace linewright
// NOLINTEND(cert-dcl59-cpp,misc-definitions-in-headers,google-build-namespaces)
