#pragma once

#include "elements/energy_forms.h"

#include <Eigen/Core>

#include <span>
#include <vector>

namespace lw {

/// One field to a column, and one unknown to a row.
using FieldBasis = Eigen::Matrix<double, Eigen::Dynamic, Eigen::Dynamic, Eigen::RowMajor>;

/// The system Σ coefficient[k] × M_k, restricted to a few real fields. If those span the solutions at some frequencies,
/// it matches them there in value and in slope. In between it is passive, and its error is the square of the field's.
class ReducedSystem {
public:
    /// The terms of the element matrices that always have one coefficient.
    struct Group {
        std::vector<int> coefficients = {};
        /// It acts on the potential less the level, which is an element's last unknown. Others ignore the level.
        bool actsOnDifference = false;
        double usualSize = 1; ///< Of its coefficient.
    };

    /// `loads` has a column for each right-hand side, and a row for each port. The first fields, one for each port, are
    /// kept as they are. `shapes` is the number of unknowns in an element that has no level.
    ReducedSystem(const ElementMatrices& matrices, int shapes, std::span<const Group> groups, const FieldBasis& basis,
                  const Eigen::MatrixXd& loads);

    /// Those of each group, for the solutions of the loads. Each group has a coefficient.
    [[nodiscard]] EnergyForms energies(std::vector<ComplexLanes> coefficients, FrontalFactors& factors) const;

private:
    /// One dense element. Its ports are the strengths of the loads, which its last term applies.
    ElementMatrices m_matrices;
    FrontalPlan m_plan;
};

} // namespace lw
