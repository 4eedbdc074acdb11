#pragma once

#include "network/matrices.h"

#include <Eigen/Core>

// Lengths of line, and several in a row, at one frequency.
namespace lw {

/// Of N nets whose two ends are alike. Each matrix has a row for the net that a wave leaves, and a column for the net
/// that it entered.
struct MatrixScattering {
    Eigen::MatrixXcd reflection = {};   ///< Back out of the same end.
    Eigen::MatrixXcd transmission = {}; ///< Out of the other end.

    /// The largest difference between two S-parameters.
    [[nodiscard]] double distanceTo(const MatrixScattering& other) const;
};

/// From what half of it presents: its admittance with the middle open, and its impedance with the middle grounded,
/// both relative to the ports'.
MatrixScattering bisectedScattering(const Eigen::MatrixXcd& openAdmittance, const Eigen::MatrixXcd& groundedImpedance);

/// `count` of them in a row.
MatrixScattering repeated(const MatrixScattering& piece, int count);

/// A uniform line of this total series impedance and shunt admittance, both relative to the ports'.
MatrixScattering uniformScattering(const Eigen::MatrixXcd& series, const Eigen::MatrixXcd& shunt);

MatrixScattering lineScattering(const MatrixPoint& point, double length, double reference);

} // namespace lw
