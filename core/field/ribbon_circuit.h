#pragma once

#include "base/constants.h"

#include <memory>
#include <span>
#include <vector>

namespace lw {

/// Parallel branches with fixed mutual inductances, whose own impedances change freely with frequency.
/// The first `stripBranches` form the strip and carry one ampere between them. The rest are the return.
///
/// The currents at most frequencies lie close to the span of those at a few. So each solve is first tried in the span
/// of the earlier ones, and the whole system is factored only when that leaves a residual.
class RibbonCircuit {
public:
    /// With `groundedReturn` the return is held at zero volts, and otherwise it carries the ampere back.
    RibbonCircuit(std::span<const double> inductances, std::size_t branches, std::size_t stripBranches,
                  bool groundedReturn);
    ~RibbonCircuit();

    struct Solution {
        Complex impedance = {};
        std::vector<double> powers = {}; ///< Lost in each branch. They add up to the resistance.
    };

    /// Solve near DC first: the inductance there is as accurate as the span's DC currents.
    Solution solve(std::span<const Complex> ownImpedances, double frequency);

private:
    struct Matrices;
    std::unique_ptr<Matrices> m_matrices;
};

} // namespace lw
