#pragma once

#include "model/document.h"
#include "studies/synthesis.h"

#include <string>
#include <vector>

// What follows a synthesis.
namespace lw {

/// Whole sentences: the reasons to doubt `found`, which is `start` with `key` solved for the goal.
std::vector<std::string> synthesisCautions(Solver& solver, const Design& start, std::string_view key,
                                           const Design& found, const Goal& goal, const SolveOptions& options = {},
                                           const std::stop_token& stop = {});

/// The document with a design that was solved for `ohms`. If it has a target, that and its studies now aim there.
DocumentContent withSynthesis(DocumentContent document, const Design& found, double ohms);

} // namespace lw
