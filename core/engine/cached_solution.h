#pragma once

#include "engine/request.h"

namespace lw {

/// A solver with its last solution, so that only what has changed is solved again.
class CachedSolution {
public:
    /// What makes a solve too slow for the first answer.
    struct Checks {
        bool error = false;
        bool widths = false;
    };

    /// Another solution that uses this one's solver, and so the stages that they have in common.
    [[nodiscard]] CachedSolution sharingSolver() const;

    /// Throws whatever the solver throws.
    void solve(const Design& design, const SolveOptions& options, double cursor, const std::stop_token& stop);
    /// As solve(), but only Cancelled is thrown, and any other failure becomes the result's problem.
    const SideResult& trySolve(const Design& design, const SolveOptions& options, double cursor,
                               const std::stop_token& stop);
    /// Whether there is a result, and it was made without one of these.
    [[nodiscard]] bool lacks(Checks checks) const;
    /// Replaces the result by one that has these too.
    void add(Checks checks, const std::stop_token& stop);

    [[nodiscard]] bool isFor(const Design& design, const SolveOptions& options) const;
    [[nodiscard]] const SideResult& last() const { return m_last; }
    [[nodiscard]] double seconds() const { return m_seconds; }
    [[nodiscard]] Solver& solver() { return *m_solver; }

private:
    std::shared_ptr<Solver> m_solver = std::make_shared<Solver>();
    SideResult m_last;
    Checks m_checks;
    double m_seconds = 0;
};

} // namespace lw
