#include "widgets/plots/figure.h"

#include <QCoreApplication>

namespace lw {

bool Axis::operator==(const Axis& other) const
{
    const bool sameRange = range && other.range ? range->low == other.range->low && range->high == other.range->high
                                                : !range && !other.range;
    return sameRange && label == other.label && unit == other.unit && scale == other.scale && prefix == other.prefix &&
           categories == other.categories;
}

Axis frequencyAxis()
{
    return {.label = QCoreApplication::translate("Figure", "Frequency"),
            .unit = QStringLiteral("Hz"),
            .scale = AxisScale::Log,
            .prefix = AxisPrefix::OnTicks};
}

} // namespace lw
