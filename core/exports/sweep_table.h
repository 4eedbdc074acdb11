#pragma once

#include "exports/table.h"
#include "studies/sweep.h"

namespace lw {

/// The swept key, the held key if there is one, then the columns of a solve. A failed step has its value alone.
Table sweepTable(const SweepResult& result);

} // namespace lw
