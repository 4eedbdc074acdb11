#pragma once

#include "elements/energy_forms.h"

#include <Eigen/Core>

#include <span>
#include <vector>

namespace lw {

/// The system Σ coefficient[k] × M_k, reduced by Galerkin projection on a few real fields. If those span the solutions
/// at some frequencies, it matches them there in value and in slope: multipoint moment matching. In between its error
/// is the square of the field's, and it is passive as any such congruence is: Odabasioglu, Celik and Pileggi, IEEE
/// Trans. CAD 17 (1998), 645.
class ReducedSystem {
public:
    /// The terms of the element matrices that always have one coefficient.
    struct Group {
        std::vector<int> coefficients = {};
        /// It acts on the potential less the level, which is an element's last unknown. Others ignore the level.
        bool actsOnDifference = false;
        double usualSize = 1; ///< Of its coefficient.
    };

    /// `loads` has a column for each right-hand side, and a row for each port. The basis is each port's level by
    /// itself, which has no magnetic energy and makes the limit at DC exact, and then both parts of each lane of the
    /// `fields`. `shapes` is the number of unknowns in an element that has no level.
    ReducedSystem(const ElementMatrices& matrices, int shapes, std::span<const Group> groups,
                  std::span<const LaneField> fields, const Eigen::MatrixXd& loads);

    /// Those of each group, for the solutions of the loads. Each group has a coefficient.
    [[nodiscard]] EnergyForms energies(std::vector<ComplexLanes> coefficients, FrontalFactors& factors) const;

private:
    /// One dense element. Its ports are the strengths of the loads, which its last term applies.
    ElementMatrices m_matrices;
    FrontalPlan m_plan;
};

} // namespace lw
