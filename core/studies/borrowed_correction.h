#pragma once

#include "solve/solver.h"
#include "solve/wave_ratio.h"

#include <span>
#include <stop_token>
#include <vector>

// What an exact solution adds to a quicker one changes slowly with the design. So drags, sweeps, tolerances and fits
// solve most of their designs quickly, and borrow the rest from a few nearby ones.
namespace lw {

/// The design to solve where a slow correction is to be borrowed. Any other comes back as it is.
Design withoutSlowCorrection(Design design);

class BorrowedCorrection {
public:
    /// One that changes no number.
    BorrowedCorrection() = default;
    /// From two solutions of one design at the same frequencies, in any order.
    BorrowedCorrection(std::span<const LinePoint> quick, std::span<const LinePoint> exact);

    /// This, moved by `weight` times the step between two others. All three are of the same frequencies.
    [[nodiscard]] BorrowedCorrection plus(double weight, const BorrowedCorrection& from,
                                          const BorrowedCorrection& to) const;

    /// Between its frequencies it is interpolated, and beyond them it is that of the nearest.
    [[nodiscard]] LinePoint appliedTo(const LinePoint& quick) const;
    [[nodiscard]] Result appliedTo(Result quick) const;

private:
    struct Known {
        double frequency = 0;
        WaveRatio ratio = {};
    };

    std::vector<Known> m_known; ///< By rising frequency, all above zero.
};

/// A design solved without its slow correction and with it.
struct CorrectionSource {
    Result quick = {};
    Result exact = {};

    CorrectionSource() = default;
    CorrectionSource(Solver& solver, const Design& design, std::span<const double> frequencies,
                     const SolveOptions& options, const std::stop_token& stop);

    [[nodiscard]] BorrowedCorrection correction() const { return {quick.points, exact.points}; }
};

} // namespace lw
