#pragma once

#include "solve/result.h"

#include <span>

namespace lw {

/// The matrices of a line from its modes: the one of a single line, or a pair's odd and then even one.
LineMatrices matricesOfModes(std::span<const Result> modes);

/// Makes a point that was solved just above DC one of DC itself, where only conduction is left of G.
void moveToDc(MatrixPoint& point);

/// Throws SolveError unless the matrices could be those of a passive line.
void requirePhysical(const MatrixPoint& point);

} // namespace lw
