#pragma once

#include "field/boundaries.h"
#include "field/kernels.h"

#include <Eigen/Core>

#include <memory>
#include <vector>

namespace lw {

/// The Galerkin integrals between every two panels. Times μ0, the single layer is also the inductance between ribbons.
struct LayerPotentials {
    /// In metres. In this unit the section is small enough for the single layer to be positive definite.
    double unit = 0;
    Index panels = 0;
    std::unique_ptr<SegmentPair[]> pairs = {};

    [[nodiscard]] const SegmentPair& at(Index target, Index source) const { return pairs[source * panels + target]; }
};

LayerPotentials layerPotentials(const Section& section, const Boundaries& panels);

/// The charge on each panel, over ε0, in vacuum with the strip at 1 V. Panels that are not on metal have none.
Eigen::VectorXd vacuumCharges(const Section& section, const Boundaries& panels, const LayerPotentials& potentials);

/// The charges on the `chosen` panels that give them these potentials, less a constant that keeps the line neutral.
/// `offset` receives that constant.
Eigen::VectorXd chargesFor(const LayerPotentials& potentials, const std::vector<Eigen::Index>& chosen,
                           const Eigen::VectorXd& values, Symmetry symmetry, double& offset);

/// The Cholesky factor of the single layer for the chosen panels. Throws SolveError if rounding has spoilt the matrix.
Eigen::MatrixXd factorSingleLayer(const LayerPotentials& potentials, const std::vector<Eigen::Index>& chosen);

} // namespace lw
