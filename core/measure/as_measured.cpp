#include "measure/as_measured.h"

#include "studies/outputs.h"

namespace lw {

MeasuredPoint asMeasured(const LinePoint& point)
{
    MeasuredPoint measured{.frequency = point.frequency};
    for (const MeasuredValue value : measuredValues)
        measured.*value = outputMeasuredAs(value).ofStrip(point);
    return measured;
}

} // namespace lw
