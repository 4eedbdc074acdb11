#pragma once

#include "solver.h"

#include <cstddef>
#include <functional>
#include <stop_token>
#include <vector>

namespace linewright {

/// How a caller watches and stops long work. Stopped work throws Cancelled.
struct TaskControl {
    std::stop_token stop = {};
    /// Told the fraction done, which never falls. Calls come from any of the work's threads, but one at a time.
    std::function<void(double fraction)> progress = {};
    unsigned threads = 0; ///< Zero uses every core.

    /// The same control for one stage of the work, whose own progress from 0 to 1 is reported as `from` to `to`.
    [[nodiscard]] TaskControl stage(double from, double to) const;
    void report(double fraction) const;
};

/// Runs independent jobs on every core. Each thread has its own solver, which stays warm from one run to the next.
class SolverPool {
public:
    using Job = std::function<void(Solver& solver, std::size_t index)>;

    /// Calls `job` once for each index below `count`, and returns when all have ended.
    /// If jobs throw, no more are started, and the exception of the lowest index is rethrown.
    void run(std::size_t count, const TaskControl& control, const Job& job);

private:
    std::vector<Solver> m_solvers;
};

} // namespace linewright
