#pragma once

#include "studies.h"
#include "synthesis.h"

#include <string>
#include <vector>

// What follows a synthesis.
namespace linewright {

/// Whole sentences: the reasons to doubt `found`, which is `start` with `key` solved for the target.
std::vector<std::string> synthesisCautions(Solver& solver, const Design& start, std::string_view key,
                                           const Design& found, const ImpedanceTarget& target,
                                           const SolveOptions& options = {}, const std::stop_token& stop = {});

/// The document with a design that was solved for `ohms`. If it has a target, that and its studies now aim there.
DocumentContent withSynthesis(DocumentContent document, const Design& found, double ohms);

} // namespace linewright
