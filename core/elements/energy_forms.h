#pragma once

#include "elements/frontal.h"

#include <Eigen/Core>

#include <array>
#include <span>
#include <vector>

namespace lw {

/// The values of every unknown, in each lane.
using LaneField = std::vector<ComplexLanes>;

/// Re(xᴴ M y) for each of the terms M that share a coefficient, and each pair of some fields x and y: the energy or
/// the loss in each material.
class EnergyForms {
public:
    /// Only the coefficients that are `wanted` are summed. An element with more than `relativeAbove` unknowns is taken
    /// to vanish for a constant in its first three and its last, which is then taken out so as to lose no digits.
    EnergyForms(const ElementMatrices& matrices, std::span<const LaneField> fields, const std::vector<bool>& wanted,
                int relativeAbove);

    [[nodiscard]] Eigen::Index fields() const { return m_fields; }
    [[nodiscard]] Eigen::MatrixXd of(std::size_t coefficient, int lane) const;
    /// Adds `weight` times the same to a matrix of that size.
    void addTo(Eigen::MatrixXd& sum, double weight, std::size_t coefficient, int lane) const;
    /// That of the first field with itself.
    [[nodiscard]] double ofFirst(std::size_t coefficient, int lane) const
    {
        return m_sums[coefficient * m_pairs][lane];
    }

private:
    Eigen::Index m_fields;
    std::size_t m_pairs;
    std::vector<std::array<double, laneCount>> m_sums; ///< A lower triangle for each coefficient.
};

} // namespace lw
