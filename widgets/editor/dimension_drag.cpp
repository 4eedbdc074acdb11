#include "widgets/editor/dimension_drag.h"

#include "editing/part_drag.h"
#include "widgets/common/format.h"

#include <algorithm>

namespace lw {
namespace {

/// A length in pixels after the pointer has travelled so many along it.
double stretchedPixels(double start, double travel)
{
    constexpr double shortest = 12;
    constexpr double ramp = 50;
    if (start < shortest) {
        if (travel < 0)
            return start / (1 - travel / ramp);
        const double caughtUp = ramp * std::log(ramp / start);
        return travel < caughtUp ? start * std::exp(travel / ramp) : ramp + travel - caughtUp;
    }
    const double plain = start + travel;
    return plain >= shortest ? plain : shortest * shortest / (2 * shortest - plain);
}

} // namespace

DimensionDrag::DimensionDrag(const Dimension& dimension, bool mirror, const Viewport& viewport, QPointF start)
    : m_handle(dimension.handle), m_quantity(dimension.parameter.quantity), m_value(dimension.value),
      m_isPlace(dimension.drawn.isPlace),
      m_mirror(dimension.handle.oneSided ? dimension.handle.wall.x < 0 && dimension.handle.measure == Measure::Angle
                                         : mirror),
      m_outOfView(dimension.placement && dimension.placement->endCut), m_viewport(viewport), m_start(start)
{
}

Point DimensionDrag::unmirrored(QPointF pointer) const
{
    const Point point = m_viewport.toWorld(pointer);
    return m_mirror ? mirrored(point) : point;
}

double DimensionDrag::valueAt(QPointF pointer, const DisplayUnits& units) const
{
    if (m_handle.measure == Measure::Angle) {
        const auto angleAt = [this](QPointF position) {
            const Point ray =
                unmirrored(position) - (m_mirror && m_handle.oneSided ? mirrored(m_handle.from) : m_handle.from);
            return std::atan2(-ray.y, std::max(ray.x, 0.0));
        };
        return roundedValue(m_value + angleAt(pointer) - angleAt(m_start), m_quantity, units);
    }
    const double rate = length(m_handle.motion);
    const double pixels = m_value * rate * m_viewport.scale;
    double travel = dot(unmirrored(pointer) - unmirrored(m_start), m_handle.motion) / rate * m_viewport.scale;
    if (travel == 0)
        return m_value;
    if (m_isPlace) {
        const double step = Snapping{.unit = units.lengthInMetres()}.roundStep(1 / (rate * m_viewport.scale));
        return onGrid((pixels + travel) / (rate * m_viewport.scale), step);
    }
    if (m_outOfView)
        travel *= std::max(1.0, pixels / 400);
    const double stretched = stretchedPixels(pixels, travel);
    return roundedValue(m_value * stretched / pixels, m_quantity, units, stretched > 150 ? 4 : 3);
}

} // namespace lw
