#include "model/document.h"
#include "model/measurement.h"

#include <algorithm>
#include <cmath>

namespace lw {

bool SavedMeasurement::operator==(const SavedMeasurement& other) const
{
    if (name != other.name)
        return false;
    if (data == other.data || !data || !other.data)
        return data == other.data;
    const auto samePoint = [](const MeasuredPoint& a, const MeasuredPoint& b) {
        return a.frequency == b.frequency && std::ranges::all_of(measuredValues, [&](MeasuredValue value) {
                   return a.*value == b.*value || (std::isnan(a.*value) && std::isnan(b.*value));
               });
    };
    return data->warnings == other.data->warnings && std::ranges::equal(data->points, other.data->points, samePoint);
}

} // namespace lw
