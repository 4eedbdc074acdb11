#include "elements/current_picture.h"

#include "model/materials.h"

#include <algorithm>
#include <optional>

namespace lw {
namespace {

/// A mesh with fewer triangles has each drawn as nine cells, and any other as four, so that it still paints at once.
constexpr std::size_t finelyDrawnTriangles = 4000;
/// Gauss's three points on an edge, where the slope is most accurate.
constexpr std::array profilePlaces{0.1127, 0.5, 0.8873};
/// An edge is on the profile if it is within this part of its own length.
constexpr double onProfile = 1e-3;

/// The face of a conductor that its profile follows: the inside of a shield, and otherwise the outside.
Polyline profilePath(const Section& section, const Conductor& conductor)
{
    Polyline path = conductor.net == groundIndex && !conductor.hole.empty() ? conductor.hole : conductor.outerOutline();
    for (std::size_t k = 0; section.symmetry != Symmetry::None && k < path.size(); ++k) {
        const std::size_t next = (k + 1) % path.size();
        if (path[k].x == 0 && path[next].x == 0) {
            std::rotate(path.begin(), path.begin() + static_cast<std::ptrdiff_t>(next), path.end());
            return path;
        }
    }
    path.push_back(path.front());
    return path;
}

/// How far along the path a point lies, or nothing if it is off the path.
std::optional<double> distanceAlong(const Polyline& path, Point point, double slack)
{
    double before = 0;
    for (std::size_t k = 0; k + 1 < path.size(); ++k) {
        if (length(nearestOnSegment(path[k], path[k + 1], point) - point) < slack)
            return before + length(point - path[k]);
        before += length(path[k + 1] - path[k]);
    }
    return std::nullopt;
}

void addCurrentCells(CurrentPicture& picture, const Section& section, const MeshField& potential, Complex toField)
{
    const Mesh& mesh = potential.grid->mesh;
    const std::vector<std::array<Barycentric, 3>> pieces =
        subdivision(mesh.triangles.size() < finelyDrawnTriangles ? 3 : 2);
    for (std::size_t index = 0; index < mesh.triangles.size(); ++index) {
        const MeshFill& fill = potential.grid->fillOf(mesh.triangles[index]);
        if (!fill.isMetal())
            continue;
        const Complex toDensity = toField * conductivityAt(metalOf(section, fill), picture.frequency);
        const TriangleGeometry geometry(mesh, mesh.triangles[index]);
        for (const auto& [a, b, c] : pieces) {
            Slab corners{geometry.at(a), geometry.at(b), geometry.at(c), geometry.at(c)};
            if (cross(corners[1] - corners[0], corners[2] - corners[0]) < 0)
                std::swap(corners[0], corners[1]);
            const Barycentric middle{(a[0] + b[0] + c[0]) / 3, (a[1] + b[1] + c[1]) / 3, (a[2] + b[2] + c[2]) / 3};
            picture.cells.push_back({corners, toDensity * potential.value(index, middle)});
        }
    }
}

} // namespace

CurrentPicture currentPictureOf(const Section& section, const MeshField& potential, double frequency)
{
    CurrentPicture picture{frequency};
    const Complex toField(0, -2 * pi * frequency * mu0);
    addCurrentCells(picture, section, potential, toField);

    std::vector<Polyline> paths;
    for (const Conductor& conductor : section.conductors) {
        const Polyline& path = paths.emplace_back(profilePath(section, conductor));
        EdgeProfile& profile = picture.edges.emplace_back(EdgeProfile{conductor.role});
        double distance = 0;
        for (std::size_t k = 1; k + 1 < path.size(); ++k)
            profile.corners.push_back(distance += length(path[k] - path[k - 1]));
    }
    for (const MetalEdge& edge : metalEdges(*potential.grid)) {
        for (const double along : profilePlaces) {
            const Point position = between(edge.from, edge.to, along);
            const std::optional<double> distance =
                distanceAlong(paths[edge.conductor], position, onProfile * length(edge.to - edge.from));
            if (!distance)
                continue;
            const Complex current =
                -potential.slope(edge.outside, potential.weightsIn(edge.outside, position), edge.normal);
            const Complex field = toField * potential.value(edge.inside, potential.weightsIn(edge.inside, position));
            picture.edges[edge.conductor].samples.push_back(
                {position, *distance, current, current == 0.0 ? 0 : field / current});
        }
    }
    for (EdgeProfile& profile : picture.edges)
        std::ranges::sort(profile.samples, {}, &EdgeSample::distance);
    return picture;
}

} // namespace lw
