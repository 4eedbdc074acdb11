#pragma once

#include "elements/energy_forms.h"
#include "elements/frontal.h"

#include <Eigen/Core>

#include <array>

// What the electric and the magnetic model share: a factored system, seen from its ports.
namespace lw {

Eigen::MatrixXcd portMatrixOf(const FrontalFactors& factors, int ports, int lane);

/// One field for each column of the ports' values, which are given for each lane. The factors must have been kept.
std::vector<LaneField> fieldsFromPorts(const FrontalFactors& factors, int unknowns,
                                       const std::array<Eigen::MatrixXcd, laneCount>& portValues);

} // namespace lw
