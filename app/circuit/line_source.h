#pragma once

#include "solve/solver.h"

#include <memory>
#include <mutex>
#include <stop_token>
#include <vector>

namespace lw {

/// The solver of one panel, which its work may call from any thread. Cancelled work can still be winding down when
/// the next starts, so calls take turns.
class LineSource {
public:
    /// The last result is kept, so that a new length or a new view of the same line costs no solve.
    std::shared_ptr<const LineMatrices> matrices(const Design& design, const std::vector<double>& frequencies,
                                                 const SolveOptions& options, const std::stop_token& stop);

    /// With its error, if the method has an estimate.
    MatrixPoint checkedPoint(const Design& design, double frequency, SolveOptions options, const std::stop_token& stop);

    LossBudget lossBudget(const Design& design, double frequency, PairMode mode, const std::stop_token& stop);

private:
    std::mutex m_turn;
    Solver m_solver;
    std::shared_ptr<const LineMatrices> m_line;
    std::vector<double> m_frequencies;
    SolveOptions m_options;
};

} // namespace lw
