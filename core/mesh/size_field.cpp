#include "mesh/size_field.h"

#include <algorithm>
#include <limits>
#include <tuple>

namespace lw {
namespace {

/// A corner is dropped where its neighbours already ask for less than this many times its size: under one more ring.
constexpr double needlessCorner = 1.3;

} // namespace

void SizeField::setCorners(std::vector<Source> corners)
{
    std::ranges::sort(corners, {}, [](const Source& a) { return std::tuple(a.size, a.point.x, a.point.y); });
    m_corners.clear();
    for (const Source& corner : corners) {
        if (at(corner.point) > needlessCorner * corner.size)
            m_corners.insert(
                std::ranges::upper_bound(m_corners, corner.point.x, {}, [](const Source& a) { return a.point.x; }),
                corner);
    }
}

void SizeField::setCeiling(Point centre, Point reach, double size, double growth)
{
    m_ceiling = {centre, size};
    m_ceilingReach = reach;
    m_ceilingGrowth = growth;
}

double SizeField::at(Point point) const
{
    double size = std::numeric_limits<double>::infinity();
    if (m_ceiling.size > 0) {
        const Point beyond{std::max(0.0, std::abs(point.x - m_ceiling.point.x) - m_ceilingReach.x),
                           std::max(0.0, std::abs(point.y - m_ceiling.point.y) - m_ceilingReach.y)};
        size = m_ceiling.size + m_ceilingGrowth * length(beyond);
    }
    // Look outward on each side until no corner can be near enough to matter.
    const auto scan = [&](auto corner, auto last) {
        for (; corner != last && m_growth * std::abs(corner->point.x - point.x) < size; ++corner)
            size = std::min(size, corner->size + m_growth * length(point - corner->point));
    };
    const auto right = std::ranges::lower_bound(m_corners, point.x, {}, [](const Source& a) { return a.point.x; });
    scan(right, m_corners.end());
    scan(std::make_reverse_iterator(right), m_corners.rend());
    return size;
}

} // namespace lw
