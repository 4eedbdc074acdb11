#include "elements/section_mesh.h"

#include "elements/corner_sizes.h"
#include "model/materials.h"

#include <algorithm>
#include <utility>

namespace lw {
namespace {

constexpr int airFill = 0;

/// Points are one if they are nearer than an atom's width, in metres, and than this part of the section.
constexpr double sameInMetres = 1e-10;
constexpr double sameInSection = 1e-7;
/// A section and its image are compared on a grid this many times coarser, which their snapping cannot upset.
constexpr double mirrorGrid = 10;
/// Multiples of a resonance, among which the permeability has its peak whatever the damping.
constexpr std::array nearResonance{0.5, 0.8, 1.0, 1.25, 2.0, 4.0};

std::vector<FilledPolygon> polygonsOf(const Section& section, const MeshRequest& request, SectionMesh& result)
{
    std::vector<FilledPolygon> polygons;
    const auto newFill = [&](MeshFill fill) {
        result.fills.push_back(fill);
        return static_cast<int>(result.fills.size()) - 1;
    };
    newFill({});
    for (int index = 0; index < std::ssize(section.conductors); ++index) {
        const Conductor& conductor = section.conductors[index];
        const bool hollow = request.topFrequency == 0;
        polygons.push_back({hollow ? conductor.outerOutline() : conductor.outline, newFill({index}), conductor.hole});
        for (int coat = 0; !hollow && coat < std::ssize(conductor.platedOutlines); ++coat)
            polygons.push_back({conductor.platedOutlines[coat], newFill({index, coat + 1}), conductor.hole});
    }
    for (int index = 0; request.electric && index < std::ssize(section.regions); ++index) {
        const int fill = newFill({.region = index});
        for (const Polygon& polygon : section.regions[index].polygons)
            polygons.push_back({polygon, fill, section.regions[index].hole});
    }
    const MeshBox& box = result.box;
    polygons.push_back(
        {{{box.left, box.bottom}, {box.right, box.bottom}, {box.right, box.top}, {box.left, box.top}}, airFill});
    return polygons;
}

MeshBox boundsOf(const std::vector<Point>& points)
{
    const auto [left, right] = std::ranges::minmax(points, {}, &Point::x);
    const auto [bottom, top] = std::ranges::minmax(points, {}, &Point::y);
    return {left.x, right.x, bottom.y, top.y};
}

/// Whether the mirror image of the points comes first, in an order that is arbitrary but fixed.
bool mirrorImageComesFirst(const std::vector<Point>& points, double tolerance)
{
    const auto sorted = [&](double sign) {
        std::vector<std::pair<double, double>> list(points.size());
        std::ranges::transform(points, list.begin(), [&](Point point) {
            return std::pair(std::round(sign * point.x / tolerance), std::round(point.y / tolerance));
        });
        std::ranges::sort(list);
        return list;
    };
    return sorted(-1) < sorted(1);
}

} // namespace

bool SectionMesh::isOnLeftBorder(int edge) const
{
    return std::ranges::all_of(mesh.edges[edge], [&](int end) { return mesh.points[end].x == box.left; });
}

bool SectionMesh::isOnFarBorder(int edge) const
{
    const Point a = mesh.points[mesh.edges[edge][0]];
    const Point b = mesh.points[mesh.edges[edge][1]];
    return (a.x == b.x && (a.x == box.right || (a.x == box.left && a.x != 0))) ||
           (a.y == b.y && (a.y == box.bottom || a.y == box.top));
}

Metal metalOf(const Section& section, const MeshFill& fill)
{
    const Metal& metal = section.conductors[fill.conductor].metal;
    if (fill.coat > 0)
        return metalOf(metal.plating[fill.coat - 1]);
    Metal base = smoothMetal(metal);
    base.plating.clear();
    return base;
}

double leastSkinDepth(const Metal& metal, double topFrequency)
{
    const auto depthAt = [&](double frequency) {
        return std::sqrt(
            1 / (pi * frequency * mu0 * std::abs(permeabilityAt(metal, frequency) * conductivityAt(metal, frequency))));
    };
    double least = depthAt(topFrequency);
    for (const double ratio : nearResonance) {
        if (const double frequency = ratio * metal.magnetism.resonance; frequency > 0 && frequency < topFrequency)
            least = std::min(least, depthAt(frequency));
    }
    return least;
}

SectionMesh meshSection(const Section& section, const MeshRequest& request, const std::stop_token& stop)
{
    SectionMesh result;
    result.box = request.box.value_or(MeshBox{-section.far, section.far, -section.far, section.far});
    if (section.symmetry != Symmetry::None)
        result.box.left = 0;
    const double tolerance = std::min(sameInMetres, sameInSection * section.extent);
    Arrangement arrangement = arrange(polygonsOf(section, request, result), request.guides, tolerance);
    result.box = boundsOf(arrangement.points);

    // A section and its mirror image get one mesh, and so the very same results.
    const bool flipped =
        section.symmetry == Symmetry::None && mirrorImageComesFirst(arrangement.points, mirrorGrid * tolerance);
    if (flipped)
        arrangement = mirrorImage(arrangement);

    std::vector<FillRule> rules(result.fills.size());
    std::vector<double> skinDepths(result.fills.size());
    for (std::size_t k = 0; k < rules.size(); ++k) {
        if (const MeshFill& fill = result.fills[k]; fill.isMetal() && request.topFrequency > 0) {
            skinDepths[k] = leastSkinDepth(metalOf(section, fill), request.topFrequency);
            rules[k] = {false, request.firstRowDepth * skinDepths[k], request.rowRatio, fill.coat};
        } else {
            rules[k].hollow = fill.isMetal();
        }
    }
    if (!request.cornersFollowSkin)
        std::ranges::fill(skinDepths, 0);
    std::vector<SizeField::Source> corners =
        cornerSizes(section, arrangement, result.fills, skinDepths, request.electric);
    for (SizeField::Source& corner : corners)
        corner.size *= request.cornerScale;
    SizeField sizes(request.growth);
    sizes.setCorners(std::move(corners));
    const MeshRequest::Ceiling& ceiling = request.ceiling;
    sizes.setCeiling(flipped ? mirrored(ceiling.centre) : ceiling.centre, ceiling.reach, ceiling.size, ceiling.growth);

    result.mesh = triangulate(arrangement, sizes, rules, request.mostPoints, stop);
    for (Point& point : result.mesh.points)
        point = flipped ? mirrored(point) : point;
    return result;
}

} // namespace lw
