#include "field/contours.h"

#include <algorithm>
#include <array>
#include <map>
#include <set>

namespace lw {
namespace {

/// A line of the grid between two neighbouring nodes, the one below the level first.
using Crossing = std::pair<std::size_t, std::size_t>;

/// Where each piece of contour that enters a square leaves it, with the higher values always on the same hand.
std::map<Crossing, Crossing> contourLinks(const ValueGrid& grid, double level)
{
    const std::size_t columns = grid.x.size();
    std::map<Crossing, Crossing> links;
    for (std::size_t node = 0; node + columns + 1 < grid.values.size(); ++node) {
        if (node % columns == columns - 1)
            continue;
        const std::array<std::size_t, 4> square{node, node + 1, node + columns + 1, node + columns};
        const auto high = [&](std::size_t k) { return grid.values[square[k % 4]] > level; };
        for (std::size_t k = 0; k < 4; ++k) {
            if (high(k) || !high(k + 1))
                continue;
            std::size_t last = k + 1;
            while (high(last + 1))
                ++last;
            links[{square[k], square[(k + 1) % 4]}] = {square[(last + 1) % 4], square[last % 4]};
        }
    }
    return links;
}

} // namespace

std::vector<Polyline> contours(const ValueGrid& grid, double level)
{
    const auto position = [&](std::size_t node) {
        return Point{grid.x[node % grid.x.size()], grid.y[node / grid.x.size()]};
    };
    const auto pointOf = [&](const Crossing& crossing) {
        const auto [low, high] = crossing;
        return between(position(low), position(high),
                       (level - grid.values[low]) / (grid.values[high] - grid.values[low]));
    };
    std::map<Crossing, Crossing> links = contourLinks(grid, level);
    std::set<Crossing> exits;
    for (const auto& link : links)
        exits.insert(link.second);

    std::vector<Polyline> curves;
    while (!links.empty()) {
        // Open curves are followed from their starts, and closed ones from anywhere.
        auto link =
            std::find_if(links.begin(), links.end(), [&](const auto& pair) { return !exits.contains(pair.first); });
        link = link != links.end() ? link : links.begin();
        Polyline curve{pointOf(link->first)};
        while (link != links.end()) {
            const Crossing next = link->second;
            curve.push_back(pointOf(next));
            links.erase(link);
            link = links.find(next);
        }
        curves.push_back(curve);
    }
    return curves;
}

} // namespace lw
