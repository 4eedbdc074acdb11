#pragma once

#include "solve/correction.h"

#include <span>

// A single line, a mode of a pair, a drive and the matrices of every net are all views of a Solution.

namespace lw {

/// Joins the two halves of a method's answer. Throws SolveError unless they could be those of a passive line.
Solution solutionOf(const SolveJob& job, const NetSamples& series, const NetSamples& shunt);

/// The line that is a solution's one row. `frequencies` are those that were asked for, and may hold DC.
std::vector<LinePoint> linePoints(const Solution& solution, std::span<const double> frequencies);

/// The matrices of every net, from the solutions of Problem::forEveryNet().
std::vector<MatrixPoint> matrixPoints(std::span<const Solution> solutions, std::span<const double> frequencies);
RealMatrix vacuumCapacitances(std::span<const Solution> solutions);

double losslessImpedanceOf(double capacitance, double vacuumCapacitance);

} // namespace lw
