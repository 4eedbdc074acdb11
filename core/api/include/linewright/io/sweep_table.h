#pragma once

#include "../analysis/sweep.h"
#include "table.h"

namespace linewright {

/// The swept key, the held key if there is one, then the columns of a solve. A failed step has its value alone.
Table sweepTable(const SweepResult& result);

} // namespace linewright
