#pragma once

#include "solve/element_stage.h"
#include "solve/result.h"

namespace lw {

/// Divides the loss of `point`, which is the line at the job's one frequency, among the parts of its section.
LossBudget divideLoss(const LinePoint& point, const SolveJob& job, ElementStage& stage);

} // namespace lw
