#pragma once

#include "studies/sweep.h"

namespace lw {

/// Turns a sweep's quasi-static points into full-wave ones. It solves some steps, halving the distance between them
/// until the middle one is predicted closely by its neighbours, and interpolates the correction for the rest.
/// Near a step that fails, or that the mode solver has a caution for, it solves them all.
/// Each step comes with the cautions that need no mode solver.
void addFullWave(SweepResult& result, SolverPool& pool, const TaskControl& control);

/// Empties a step, and says why.
void failStep(SweepStep& step, const Design& design, const SweepSetup& setup, const std::exception& error);

} // namespace lw
