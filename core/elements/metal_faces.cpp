#include "elements/metal_faces.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace lw {
namespace {

/// A corner within this part of the thickness is on the foot, but for rounding.
constexpr double footTolerance = 1e-6;
/// A border that bends by less than this across a part is straight, and one quartered this often is too small to
/// matter. Either way about a hundredth of the triangle is misplaced.
constexpr double straightBorder = 0.01;
constexpr int mostQuarterings = 4;

/// How much nearer the point is to the foot than to any other face.
double leadOfFoot(const Conductor& conductor, double foot, Symmetry symmetry, Point point)
{
    const Polygon& outline = conductor.outerOutline();
    const auto onFoot = [&](Point corner) { return std::abs(corner.y - foot) < footTolerance * conductor.thickness; };
    double toOthers = std::numeric_limits<double>::infinity();
    for (std::size_t k = 0; k < outline.size(); ++k) {
        const Point a = outline[k];
        const Point b = outline[(k + 1) % outline.size()];
        const bool onMirror = symmetry != Symmetry::None && a.x == 0 && b.x == 0;
        if (!onMirror && !(onFoot(a) && onFoot(b)))
            toOthers = std::min(toOthers, length(nearestOnSegment(a, b, point) - point));
    }
    return toOthers - std::abs(point.y - foot);
}

/// A place in the triangle, and how far it lies beyond the border.
struct BorderSample {
    Barycentric at;
    double beyond;
};
using SampledPart = std::array<BorderSample, 3>;

/// Adds what lies beyond a border that is straight within the part.
void addClipped(const SampledPart& part, std::vector<TrianglePart>& parts)
{
    std::vector<Barycentric> corners;
    for (std::size_t k = 0; k < part.size(); ++k) {
        const BorderSample& from = part[k];
        const BorderSample& to = part[(k + 1) % part.size()];
        if (from.beyond > 0)
            corners.push_back(from.at);
        if ((from.beyond > 0) != (to.beyond > 0))
            corners.push_back(placeBetween(from.at, to.at, from.beyond / (from.beyond - to.beyond)));
    }
    for (std::size_t k = 2; k < corners.size(); ++k)
        parts.push_back({corners[0], corners[k - 1], corners[k]});
}

/// The parts of the whole triangle that lie beyond the border. Where the border bends, the triangle is quartered.
template <typename Sample>
std::vector<TrianglePart> partsBeyond(const Sample& sample)
{
    std::vector<TrianglePart> parts;
    std::vector<std::pair<SampledPart, int>> pending{{{sample({1, 0, 0}), sample({0, 1, 0}), sample({0, 0, 1})}, 0}};
    while (!pending.empty()) {
        const auto [part, depth] = pending.back();
        pending.pop_back();
        SampledPart middles{};
        const double mean = (part[0].beyond + part[1].beyond + part[2].beyond) / 3;
        const Barycentric centre = placeBetween(placeBetween(part[0].at, part[1].at, 0.5), part[2].at, 1.0 / 3);
        double bend = std::abs(sample(centre).beyond - mean);
        double lowest = std::numeric_limits<double>::infinity();
        double highest = -lowest;
        for (std::size_t k = 0; k < part.size(); ++k) {
            const BorderSample& next = part[(k + 1) % part.size()];
            middles[k] = sample(placeBetween(part[k].at, next.at, 0.5));
            bend = std::max(bend, std::abs(middles[k].beyond - (part[k].beyond + next.beyond) / 2));
            lowest = std::min({lowest, part[k].beyond, middles[k].beyond});
            highest = std::max({highest, part[k].beyond, middles[k].beyond});
        }
        const bool clearOfBorder = lowest >= bend || highest <= -bend;
        if (depth == mostQuarterings || clearOfBorder || bend <= straightBorder * (highest - lowest)) {
            addClipped(part, parts);
            continue;
        }
        pending.emplace_back(middles, depth + 1);
        for (std::size_t k = 0; k < part.size(); ++k)
            pending.push_back({{part[k], middles[k], middles[(k + 2) % part.size()]}, depth + 1});
    }
    return parts;
}

} // namespace

FaceDivision divideBetweenFaces(const Conductor& conductor, Symmetry symmetry, const TriangleGeometry& triangle)
{
    const Metal& metal = conductor.metal;
    if (!conductor.foot || !metal.isRough() || (!metal.topRoughness && metal.plating.empty()))
        return {};
    const double foot = *conductor.foot;
    const auto lead = [&](const Barycentric& at) { return leadOfFoot(conductor, foot, symmetry, triangle.at(at)); };
    const bool mostlyFoot = lead({1.0 / 3, 1.0 / 3, 1.0 / 3}) > 0;
    const auto sample = [&](const Barycentric& at) { return BorderSample{at, mostlyFoot ? -lead(at) : lead(at)}; };
    return {mostlyFoot ? MetalFace::Foot : MetalFace::Top, partsBeyond(sample)};
}

} // namespace lw
