#pragma once

#include "engine/request.h"

namespace linewright {

/// A solver with its last solution, so that only what has changed is solved again.
class Track {
public:
    /// Throws whatever the solver throws.
    void solve(const Design& design, const SolveOptions& options, double cursor, const std::stop_token& stop);
    /// As solve(), but only Cancelled is thrown, and any other failure becomes the result's problem.
    const SideResult& trySolve(const Design& design, const SolveOptions& options, double cursor,
                               const std::stop_token& stop);
    /// Replaces the result by one that has error estimates, once.
    void estimateError(const std::stop_token& stop);

    [[nodiscard]] bool holds(const Design& design, const SolveOptions& options) const;
    [[nodiscard]] const SideResult& last() const { return m_last; }
    [[nodiscard]] double seconds() const { return m_seconds; }
    [[nodiscard]] Solver& solver() { return m_solver; }

private:
    Solver m_solver;
    SideResult m_last;
    double m_seconds = 0;
};

} // namespace linewright
