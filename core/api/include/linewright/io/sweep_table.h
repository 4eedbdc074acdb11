#pragma once

#include "linewright/analysis/sweep.h"
#include "linewright/io/table.h"

namespace linewright {

/// The swept key, the held key if there is one, then the columns of a solve. A failed step has its value alone.
Table sweepTable(const SweepResult& result);

} // namespace linewright
