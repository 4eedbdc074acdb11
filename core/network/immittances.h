#pragma once

#include "network/matrices.h"

#include <Eigen/Core>

// A line's matrices as Eigen's.
namespace lw {

template <typename Value>
Eigen::MatrixX<Value> toEigen(const SquareMatrix<Value>& matrix)
{
    const auto size = static_cast<Eigen::Index>(matrix.size);
    return Eigen::Map<const Eigen::MatrixX<Value>>(matrix.values.data(), size, size).transpose();
}

template <typename Value>
SquareMatrix<Value> fromEigen(const Eigen::MatrixX<Value>& matrix)
{
    SquareMatrix<Value> copy(static_cast<std::size_t>(matrix.rows()));
    Eigen::Map<Eigen::MatrixX<Value>>(copy.values.data(), matrix.rows(), matrix.rows()) = matrix.transpose();
    return copy;
}

/// `loss` + jω `storage`. At DC it is real, whatever `storage` holds.
inline Eigen::MatrixXcd immittanceMatrix(const RealMatrix& loss, const RealMatrix& storage, double frequency)
{
    Eigen::MatrixXcd matrix = toEigen(loss).cast<Complex>();
    if (frequency > 0)
        matrix.imag() = 2 * pi * frequency * toEigen(storage);
    return matrix;
}

/// R + jωL, per metre.
inline Eigen::MatrixXcd seriesMatrix(const MatrixPoint& point)
{
    return immittanceMatrix(point.resistance, point.inductance, point.frequency);
}

/// G + jωC, per metre.
inline Eigen::MatrixXcd shuntMatrix(const MatrixPoint& point)
{
    return immittanceMatrix(point.conductance, point.capacitance, point.frequency);
}

} // namespace lw
