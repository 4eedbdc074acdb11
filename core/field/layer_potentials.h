#pragma once

#include "field/boundaries.h"

#include <Eigen/Core>

#include <vector>

namespace lw {

/// The Galerkin integrals between every two panels, images included, with a permittivity of 1.
/// Each row is a mean over its panel.
struct LayerPotentials {
    /// In metres. In this unit the section is small enough for `single` to be positive definite.
    double unit = 0;
    /// The potential of a unit charge spread evenly on a panel. Times μ0, it is also the inductance between ribbons.
    Eigen::MatrixXd single = {};
    /// The same with the images' sign reversed, as the derivative along the boundary needs.
    Eigen::MatrixXd tangential = {};
    /// The double layer of a density that falls linearly from 1 at a panel's start, or rises to 1 at its end.
    Eigen::MatrixXd fromStart = {};
    Eigen::MatrixXd fromEnd = {};
};

LayerPotentials layerPotentials(const Section& section, const Boundaries& panels);

/// The charge on each panel, over ε0, in vacuum with the strip at 1 V. Panels that are not on metal have none.
Eigen::VectorXd vacuumCharges(const Section& section, const Boundaries& panels, const LayerPotentials& potentials);

/// The charges on the `chosen` panels that give them these potentials, less a constant that keeps the line neutral.
/// `offset` receives that constant.
Eigen::VectorXd chargesFor(const LayerPotentials& potentials, const std::vector<Eigen::Index>& chosen,
                           const Eigen::VectorXd& values, Symmetry symmetry, double& offset);

/// The Cholesky factor of `single` for the chosen panels. Throws SolveError if rounding has spoilt the matrix.
Eigen::MatrixXd factorSingleLayer(const LayerPotentials& potentials, const std::vector<Eigen::Index>& chosen);

} // namespace lw
