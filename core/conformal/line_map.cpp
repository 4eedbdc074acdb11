#include "conformal/line_map.h"

#include "base/error.h"
#include "base/text.h"
#include "conformal/map_region.h"
#include "conformal/tube_tracing.h"

#include <algorithm>
#include <cmath>

namespace lw {
namespace {

/// The thin map has few corners, and needs more tubes toward each: its knife edges are stronger singularities.
std::size_t tubesBetweenCorners(MapKind kind)
{
    return kind == MapKind::Thick ? 12 : 24;
}

/// The map of twin conductors holds only the strip.
void placeOnTwin(FluxTubes& tubes, const PlainLine& line)
{
    for (std::size_t i = 1; tubes.twin && i < tubes.points.size(); i += 2) {
        const Point strip = tubes.points[i].position;
        tubes.points[i] = {1, line.twinBeside ? mirrored(strip) : Point{strip.x, -line.height - strip.y}};
    }
}

/// The share of the flux that lands on metal which only the map has.
double strayShare(const FluxTubes& tubes, const PlainLine& line)
{
    double stray = 0;
    double total = 0;
    for (std::size_t i = 0; i < tubes.widths.size(); ++i) {
        const SurfacePoint& end = tubes.points[2 * i + 1];
        const double edge =
            end.face == Face::OnlyOneOfPlane ? line.backWidth / 2 : line.width / 2 + line.gap + line.groundWidth;
        total += tubes.widths[i];
        if (!tubes.twin && end.position.x > edge)
            stray += tubes.widths[i];
    }
    return stray / total;
}

} // namespace

Features mapFeatures(MapKind kind)
{
    return kind == MapKind::Thick ? Features{Feature::SlopedWalls} : Features{};
}

LineMap::LineMap(const PlainLine& line, MapKind kind, const LineMap* warmStart) : m_line(line), m_kind(kind)
{
    using Gaps = std::span<const double>;
    const MapRegion space = spaceRegion(line, kind);
    const PolygonMap spaceMap = mapPolygon(space.polygon, warmStart ? Gaps(warmStart->m_spaceGaps) : Gaps());
    m_spaceGaps = spaceMap.logGaps;
    m_vacuumCapacitance = epsilon0 * space.shapeFactor(spaceMap);

    m_substrateCapacitance = m_vacuumCapacitance;
    if (!line.hasTopPlane()) {
        const MapRegion substrate = substrateRegion(line);
        const PolygonMap map = mapPolygon(substrate.polygon, warmStart ? Gaps(warmStart->m_substrateGaps) : Gaps());
        m_substrateGaps = map.logGaps;
        m_substrateCapacitance = epsilon0 * substrate.shapeFactor(map);
    }

    m_tubes = traceTubes(space, spaceMap, tubesBetweenCorners(kind));
    if (!std::ranges::all_of(m_tubes.scales, [](double scale) { return std::isfinite(scale); }))
        throw SolveError(
            translate("core", "The flux tubes of this geometry could not be traced. Use the filament method."));
    placeOnTwin(m_tubes, line);
    m_strayShare = strayShare(m_tubes, line);
}

int LineMap::unknowns() const
{
    return static_cast<int>(m_spaceGaps.size()) - 1;
}

std::optional<std::string> LineMap::warning() const
{
    constexpr double tolerableShare = 0.2;
    if (m_strayShare <= tolerableShare)
        return std::nullopt;
    return translate("core",
                     "The map takes the grounds as unbounded, but about %1% of its field ends beyond their real "
                     "edges, so its results are doubtful. Use the filament method.")
        .arg(5 * std::round(20 * m_strayShare));
}

} // namespace lw
