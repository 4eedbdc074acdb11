#pragma once

#include "linewright/analysis/parallel.h"
#include "solve/parallel.h"

namespace linewright {

/// The core's solver within a released one.
inline lw::Solver& coreSolver(Solver& solver);

struct Solver::Stages {
    lw::Solver core;

    // The released class names no friend, so its own nested one opens it to the functions that take a Solver.
    static lw::Solver& within(Solver& solver) { return solver.m_stages->core; }
    friend lw::Solver& coreSolver(Solver& solver) { return within(solver); }
};

/// It refers to `control`.
lw::TaskControl coreControl(const TaskControl& control);

} // namespace linewright
