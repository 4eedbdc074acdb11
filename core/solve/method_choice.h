#pragma once

#include "solve/options.h"

#include <optional>
#include <string>

namespace lw {

struct Result;
struct SolveJob;

/// The maps alone have low-frequency limits and a DC correction.
bool isMap(Method method);
/// Whether it can refine its mesh, and so estimate its error or meet a tolerance.
bool estimatesError(Method method);
/// Whether the pictures and the loss budget, which come from the field solution, are of its own results.
bool givesFields(Method method);

/// The ways to the field solution.
enum class FieldRoute {
    FilamentsAndPanels, ///< Filaments for R and L, and boundary elements for C and G.
    ElementsAndPanels,  ///< For a plain line whose metal is many skin depths thick, or that has a tolerance to meet.
    Elements,           ///< Finite elements for both.
};

/// The quickest that accepts the job's section.
FieldRoute fieldRoute(const SolveJob& job);

/// Why the job's method cannot represent its section, as a sentence for the user, or nothing if it can.
std::optional<std::string> refusal(const SolveJob& job);

/// Whether finite elements give R and L of a valid design.
bool usesFiniteElements(const Design& design, const SolveOptions& options);

/// As describeMethod() of the options alone, but it tells finite elements from filaments, and names full wave.
std::string describeMethod(const Design& design, const SolveOptions& options);
/// The same without building the section again, which a drag would feel.
std::string describeMethod(const Result& result);

} // namespace lw
