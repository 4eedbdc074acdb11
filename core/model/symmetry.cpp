#include "model/symmetry.h"

#include "base/outlines.h"
#include "model/layout.h"

#include <algorithm>
#include <cmath>
#include <iterator>
#include <utility>

namespace lw {
namespace {

/// Of a section's extent. It is well above the rounding of a formula, and far below the smallest length.
constexpr double mirrorRounding = 1e-11;

bool isImage(const Polygon& polygon, const Polygon& other, double margin)
{
    const std::size_t count = polygon.size();
    if (count != other.size())
        return false;
    // A reflection turns an outline's sense round.
    const auto matchesFrom = [&](std::size_t start) {
        for (std::size_t i = 0; i < count; ++i) {
            if (length(mirrored(polygon[i]) - other[(start + count - i) % count]) > margin)
                return false;
        }
        return true;
    };
    for (std::size_t start = 0; start < count; ++start) {
        if (matchesFrom(start))
            return true;
    }
    return count == 0;
}

/// Whether its part with x >= 0 is one piece without a hole.
bool halvesSimply(const Polygon& outline, const Polygon& hole, double margin)
{
    int crossings = 0;
    for (std::size_t i = 0; i < outline.size(); ++i)
        crossings += (outline[i].x > margin) != (outline[(i + 1) % outline.size()].x > margin) ? 1 : 0;
    return crossings == 0 || (crossings == 2 && hole.empty());
}

/// Empty if nothing is left. A corner on the mirror plane stays only where the outline leaves the plane.
Polygon rightOf(const Polygon& outline, double margin)
{
    Polygon half;
    for (std::size_t i = 0; i < outline.size(); ++i) {
        const Point from = outline[(i + outline.size() - 1) % outline.size()];
        const Point to = outline[i];
        if ((from.x > margin) != (to.x > margin)) {
            const Point outside = to.x > margin ? from : to;
            const double y = outside.x >= -margin ? outside.y : between(from, to, from.x / (from.x - to.x)).y;
            half.push_back({0, y});
        }
        if (to.x > margin)
            half.push_back(to);
    }
    // Start where the outline leaves the plane, as that of a trace starts at the left of its foot.
    const auto leaves = std::ranges::adjacent_find(half, [](Point a, Point b) { return a.x == 0 && b.x > 0; });
    if (leaves != half.end())
        std::rotate(half.begin(), leaves, half.end());
    else if (!half.empty() && half.back().x == 0)
        std::rotate(half.begin(), half.end() - 1, half.end());
    return half;
}

bool isImage(const Conductor& a, const Conductor& b, double margin)
{
    return a.metal == b.metal && a.foot == b.foot && isImage(a.outline, b.outline, margin) &&
           isImage(a.hole, b.hole, margin);
}

bool isImage(const Region& a, const Region& b, double margin)
{
    const auto hasImage = [&](const Polygon& polygon) {
        return std::ranges::any_of(b.polygons, [&](const Polygon& other) { return isImage(polygon, other, margin); });
    };
    return a.material == b.material && a.polygons.size() == b.polygons.size() &&
           std::ranges::all_of(a.polygons, hasImage) && isImage(a.hole, b.hole, margin);
}

Box boxOf(const Conductor& conductor)
{
    return boxAround(conductor.outerOutline());
}

Box boxOf(const Region& region)
{
    Box box;
    for (const Polygon& polygon : region.polygons)
        box.add(boxAround(polygon));
    return box;
}

/// The place of each piece's image, if all have one, and those that overlap win in the same order on both sides.
template <typename Piece>
std::optional<std::vector<std::size_t>> imagesOf(const std::vector<Piece>& pieces, double margin)
{
    std::vector<std::size_t> images;
    for (const Piece& piece : pieces) {
        const auto image =
            std::ranges::find_if(pieces, [&](const Piece& other) { return isImage(piece, other, margin); });
        if (image == pieces.end())
            return {};
        images.push_back(static_cast<std::size_t>(image - pieces.begin()));
    }
    for (std::size_t j = 1; j < pieces.size(); ++j) {
        for (std::size_t i = 0; i < j; ++i) {
            if (images[i] > images[j] && images[i] != j && boxOf(pieces[i]).comesWithin(boxOf(pieces[j]), -margin))
                return {};
        }
    }
    return images;
}

bool hasMirroredSurroundings(const Section& whole, double margin)
{
    const auto halves = [&](const Region& region) {
        return std::ranges::all_of(region.polygons,
                                   [&](const Polygon& each) { return halvesSimply(each, region.hole, margin); });
    };
    const auto hasImage = [&](const ViaPath& via) {
        return std::abs(via.x) > margin && std::ranges::any_of(whole.vias, [&](const ViaPath& other) {
                   return std::abs(via.x + other.x) + std::abs(via.bottom - other.bottom) +
                              std::abs(via.top - other.top) <=
                          margin;
               });
    };
    return imagesOf(whole.regions, margin) && std::ranges::all_of(whole.regions, halves) &&
           std::ranges::all_of(whole.vias, hasImage);
}

/// The level that every signal trace stands on, or else zero.
double signalLevel(const Design& design)
{
    std::optional<double> level;
    const std::vector<TraceProfile> profiles = traceProfiles(design);
    for (std::size_t i = 0; i < profiles.size(); ++i) {
        const double foot = profiles[i].foot;
        if (design.traces[i].net != groundNet && std::exchange(level, foot).value_or(foot) != foot)
            return 0;
    }
    return level.value_or(0);
}

void joinLikeLayers(Section& section)
{
    const auto isLevel = [&](const Region& region) {
        return region.polygons.size() == 1 && region.polygons[0][0].x == -section.far;
    };
    std::vector<Region> joined;
    for (Region& region : section.regions) {
        // The layers come from the top down. A backing stays apart, since it has no bottom.
        if (!joined.empty() && isLevel(joined.back()) && isLevel(region) && joined.back().material == region.material &&
            joined.back().polygons[0][0].y == region.polygons[0][2].y && region.polygons[0][0].y > -section.far)
            joined.back().polygons[0][0].y = joined.back().polygons[0][1].y = region.polygons[0][0].y;
        else
            joined.push_back(std::move(region));
    }
    section.regions = std::move(joined);
}

} // namespace

Mirror mirrorOf(const Section& whole)
{
    const double margin = mirrorRounding * whole.extent;
    const std::vector<Conductor>& conductors = whole.conductors;
    const std::optional<std::vector<std::size_t>> images =
        whole.nets.size() <= 2 ? imagesOf(conductors, margin) : std::nullopt;
    const auto halves = [&](const Conductor& each) { return halvesSimply(each.outline, each.hole, margin); };
    if (!images || !std::ranges::all_of(conductors, halves) || !hasMirroredSurroundings(whole, margin))
        return Mirror::None;
    if (conductors.size() == 2 && images->front() == 1 && whole.nets.size() == 1 &&
        conductors[0].net != conductors[1].net)
        return Mirror::Balanced;

    std::optional<int> rightNet;
    for (std::size_t i = 0; i < conductors.size(); ++i) {
        const int net = conductors[i].net;
        const bool swaps = net != groundIndex && whole.nets.size() == 2;
        if (conductors[(*images)[i]].net != (swaps ? 1 - net : net))
            return Mirror::None;
        if (swaps && boxOf(conductors[i]).x.high > 0 && std::exchange(rightNet, net).value_or(net) != net)
            return Mirror::None;
    }
    return whole.nets.size() == 1 ? Mirror::Single : Mirror::Pair;
}

Section halfOf(const Section& whole, Mirror mirror, PairMode mode)
{
    const double margin = mirrorRounding * whole.extent;
    const bool odd = mirror == Mirror::Balanced || (mirror == Mirror::Pair && mode == PairMode::Odd);
    Section half{.symmetry = odd ? Symmetry::Odd : Symmetry::Even,
                 .copies = mirror == Mirror::Single ? 2 : 1,
                 .extent = whole.extent,
                 .far = whole.far,
                 .nets = {whole.nets.front()},
                 .origin = whole.origin};
    for (Conductor conductor : whole.conductors) {
        conductor.outline = rightOf(conductor.outline, margin);
        for (Polygon& outline : conductor.platedOutlines)
            outline = rightOf(outline, margin);
        // Of a balanced line, whichever conductor lies on the right stands for the signal.
        if (conductor.net != groundIndex || mirror == Mirror::Balanced) {
            conductor.net = 0;
            conductor.role = Role::Strip;
        }
        if (!conductor.outline.empty())
            half.conductors.push_back(std::move(conductor));
    }
    for (Region region : whole.regions) {
        for (Polygon& polygon : region.polygons)
            polygon = rightOf(polygon, margin);
        std::erase(region.polygons, Polygon());
        if (!region.polygons.empty())
            half.regions.push_back(std::move(region));
    }
    std::ranges::copy_if(whole.vias, std::back_inserter(half.vias), [](const ViaPath& via) { return via.x > 0; });
    return half;
}

Section centredSection(const Design& design)
{
    Section section = buildSection(design, {0, signalLevel(design)});
    // What a conducting layer carries at low frequency depends on where it is cut off, which must not move.
    const bool conducts =
        std::ranges::any_of(section.regions, [](const Region& region) { return region.material.conductivity > 0; });
    Box metal;
    for (const Conductor& conductor : section.conductors)
        metal.add(boxAround(conductor.outline));
    if (const double middle = (metal.x.low + metal.x.high) / 2;
        !conducts && std::abs(middle) > mirrorRounding * section.extent) {
        if (Section moved = buildSection(design, {middle, section.origin.y}); mirrorOf(moved) != Mirror::None)
            section = std::move(moved);
    }
    joinLikeLayers(section);
    return section;
}

} // namespace lw
