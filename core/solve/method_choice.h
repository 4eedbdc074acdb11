#pragma once

#include "model/design.h"
#include "solve/options.h"

#include <string>

namespace lw {

/// Whether the field solution of this design must be by finite elements alone, or the options ask for that.
bool needsFiniteElements(const Design& design, const SolveOptions& options);

/// Whether finite elements give R and L. They also take over a plain line whose metal is many skin depths thick, or
/// that has a tolerance to meet. Boundary elements then still give C and G.
bool usesFiniteElements(const Design& design, const SolveOptions& options);

/// As describeMethod() of the options alone, but it tells finite elements from filaments, and names full wave.
std::string describeMethod(const Design& design, const SolveOptions& options);

} // namespace lw
