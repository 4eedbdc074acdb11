#pragma once

#include "model/measurement.h"
#include "network/line_point.h"

namespace lw {

/// A solved point in the same form, with every value present.
MeasuredPoint asMeasured(const LinePoint& point);

} // namespace lw
