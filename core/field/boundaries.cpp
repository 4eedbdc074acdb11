#include "field/boundaries.h"

#include "base/error.h"
#include "base/text.h"
#include "mesh/arrangement.h"

#include <algorithm>
#include <map>
#include <utility>

namespace lw {
namespace {

/// Each dielectric's boundary must leave every point as often as it arrives, except on the mirror plane.
void requireClosed(const Boundaries& boundaries, bool half)
{
    std::map<std::pair<int, int>, int> balance;
    for (const Edge& edge : boundaries.edges) {
        for (const auto& [medium, sign] : {std::pair{edge.left, 1}, std::pair{edge.right, -1}}) {
            if (medium.metal)
                continue;
            balance[{edge.from, medium.index}] += sign;
            balance[{edge.to, medium.index}] -= sign;
        }
    }
    for (const auto& [place, count] : balance) {
        if (count != 0 && !(half && boundaries.points[static_cast<std::size_t>(place.first)].x == 0))
            throw SolveError(translate("core", "Two surfaces of the cross-section lie too close together to be told "
                                               "apart. Make them coincide, or move one slightly."));
    }
}

} // namespace

Boundaries findBoundaries(const Section& section)
{
    std::vector<Medium> media;
    std::vector<FilledPolygon> polygons;
    const auto add = [&](Medium medium, std::span<const Polygon> outlines) {
        for (const Polygon& outline : outlines)
            polygons.push_back({outline, static_cast<int>(media.size())});
        media.push_back(medium);
    };
    for (int k = 0; k < std::ssize(section.conductors); ++k)
        add({true, k}, {&section.conductors[k].outline, 1});
    for (int k = 0; k < std::ssize(section.regions); ++k)
        add(section.regions[k].hollow ? Medium() : Medium{false, k}, section.regions[k].polygons);
    const bool half = section.symmetry != Symmetry::None;
    const double reach = 2 * std::max(section.far, section.extent);
    const double left = half ? 0 : -reach;
    const Polygon air{{left, -reach}, {reach, -reach}, {reach, reach}, {left, reach}};
    add({}, {&air, 1});

    const Arrangement arrangement = arrange(polygons, {}, 1e-11 * section.extent);
    Boundaries boundaries;
    std::vector<int> numbers(arrangement.points.size(), -1);
    const auto numberOf = [&](int point) {
        if (numbers[point] < 0) {
            numbers[point] = static_cast<int>(boundaries.points.size());
            boundaries.points.push_back(arrangement.points[point]);
        }
        return numbers[point];
    };
    for (const Arrangement::Edge& side : arrangement.edges) {
        if (side.left == outsideFill || side.right == outsideFill || media[side.left] == media[side.right] ||
            (media[side.left].metal && media[side.right].metal))
            continue;
        const Edge edge{numberOf(side.from), numberOf(side.to), media[side.left], media[side.right]};
        boundaries.edges.push_back(edge.right.metal ? Edge{edge.to, edge.from, edge.right, edge.left} : edge);
    }
    requireClosed(boundaries, half);
    return boundaries;
}

} // namespace lw
