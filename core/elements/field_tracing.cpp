#include "elements/field_tracing.h"

#include "base/error.h"
#include "model/materials.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>

namespace lw {
namespace {

/// For the whole of a line: a half section has half as many.
constexpr int tracedLines = 32;
/// In extents of the section: beyond any view of it.
constexpr double tracedReach = 4;
/// Over the size of the triangle: short enough for a line to look smooth.
constexpr double tracingStride = 0.15;
/// Only a line that circles a point of no field takes this many steps, or one step this many triangles.
constexpr int mostTracingSteps = 3000;
constexpr int mostCrossings = 100;
/// Each edge is cut into this many pieces, along which a cubic is nearly straight.
constexpr int piecesOfEdge = 6;

/// Follows the flux density through the mesh.
class FluxTracer {
public:
    FluxTracer(const Section& section, const SectionMesh& grid, const FieldSlope& slope, double frequency)
        : m_places{&grid}, m_slope(slope), m_mesh(grid.mesh), m_sides(trianglesAtEdges(m_mesh)),
          m_reach(tracedReach * section.extent)
    {
        for (const MeshFill& fill : grid.fills) {
            const Dielectric material = fill.region >= 0 ? section.regions[fill.region].material : Dielectric{};
            m_permittivities.push_back(
                {std::abs(inPlanePermittivityAt(material, frequency)), std::abs(permittivityAt(material, frequency))});
        }
    }

    [[nodiscard]] Point flux(int triangle, Point at) const
    {
        const Point slope = m_slope(triangle, m_places.weightsIn(triangle, at));
        const Point permittivity = m_permittivities[m_mesh.triangles[triangle].fill];
        return {-permittivity.x * slope.x, -permittivity.y * slope.y};
    }

    /// Until it meets metal or the border, or is far from the line.
    [[nodiscard]] Polyline trace(int triangle, Point start) const
    {
        Polyline line{start};
        const auto heading = [&](Point at) {
            const Point density = flux(triangle, at);
            return (1 / length(density)) * density;
        };
        for (int step = 0; step < mostTracingSteps && triangle >= 0 && length(line.back()) < m_reach; ++step) {
            const Point here = line.back();
            const double stride = tracingStride * std::sqrt(TriangleGeometry(m_mesh, m_mesh.triangles[triangle]).area);
            const Point aim = here + stride * heading(here + 0.5 * stride * heading(here));
            if (!std::isfinite(aim.x + aim.y))
                break;
            line.push_back(walk(triangle, here, aim));
        }
        return line;
    }

private:
    /// Goes straight toward `to`, but only just into another material. Metal or the border leaves no triangle.
    Point walk(int& triangle, Point from, Point to) const
    {
        for (int cameBy = -1, crossings = 0; crossings < mostCrossings; ++crossings) {
            const Mesh::Triangle& present = m_mesh.triangles[triangle];
            const Barycentric start = m_places.weightsIn(triangle, from);
            const Barycentric end = m_places.weightsIn(triangle, to);
            double fraction = 1;
            int exit = -1;
            for (int side = 0; side < 3; ++side) {
                const double before = start[cornerOpposite(side)];
                const double after = end[cornerOpposite(side)];
                if (present.edges[side] != cameBy && after < 0 && after < before &&
                    before / (before - after) < fraction) {
                    fraction = before / (before - after);
                    exit = present.edges[side];
                }
            }
            if (exit < 0)
                return to;
            cameBy = exit;
            triangle = m_sides[exit][m_sides[exit][0] == triangle ? 1 : 0];
            if (triangle >= 0 && m_places.grid->fillOf(m_mesh.triangles[triangle]).isMetal())
                triangle = -1;
            if (triangle < 0 || m_mesh.triangles[triangle].fill != present.fill)
                return between(from, to, std::max(fraction, 0.0));
        }
        triangle = -1;
        return from;
    }

    MeshField m_places; ///< It has no values, and only locates points.
    const FieldSlope& m_slope;
    const Mesh& m_mesh;
    std::vector<std::array<int, 2>> m_sides;
    std::vector<Point> m_permittivities; ///< Of each fill, along x and y.
    double m_reach;
};

/// A short piece of a conductor's surface, and the flux that leaves it.
struct FluxSource {
    Point from = {};
    Point to = {};
    int triangle = 0;
    double flux = 0;
};

/// The surfaces that flux leaves, each conductor's in order round it.
std::vector<FluxSource> fluxSources(const Section& section, const SectionMesh& grid, const FluxTracer& tracer)
{
    std::vector<Point> centres;
    for (const Conductor& conductor : section.conductors) {
        const Polygon& outline = conductor.outline;
        centres.push_back((1.0 / static_cast<double>(outline.size())) *
                          std::accumulate(outline.begin(), outline.end(), Point{}));
    }
    std::vector<MetalEdge> edges = metalEdges(grid);
    std::ranges::sort(edges, {}, [&](const MetalEdge& edge) {
        const Point offset = between(edge.from, edge.to, 0.5) - centres[edge.conductor];
        return std::pair(edge.conductor, std::atan2(offset.x, -offset.y));
    });
    std::vector<FluxSource> sources;
    for (MetalEdge& edge : edges) {
        if (cross(edge.normal, edge.to - edge.from) < 0)
            std::swap(edge.from, edge.to);
        for (int k = 0; k < piecesOfEdge; ++k) {
            const Point from = between(edge.from, edge.to, static_cast<double>(k) / piecesOfEdge);
            const Point to = between(edge.from, edge.to, (k + 1.0) / piecesOfEdge);
            const double flux = dot(tracer.flux(edge.outside, between(from, to, 0.5)), edge.normal) * length(to - from);
            if (flux > 0)
                sources.push_back({from, to, edge.outside, flux});
        }
    }
    return sources;
}

/// Joins segments whose ends have the same names.
class CurveJoiner {
public:
    using Name = std::pair<long, long>;

    void add(Name from, Point fromPoint, Name to, Point toPoint)
    {
        m_points[from] = fromPoint;
        m_points[to] = toPoint;
        m_links.emplace(from, to);
        m_links.emplace(to, from);
    }

    void moveCurvesTo(std::vector<Polyline>& curves)
    {
        // Open curves are followed from an end, and then closed ones from anywhere.
        for (const std::size_t linksAtStart : {1, 2}) {
            for (const auto& [name, point] : m_points) {
                if (m_links.count(name) == linksAtStart)
                    curves.push_back(follow(name));
            }
        }
    }

private:
    Polyline follow(Name name)
    {
        Polyline curve{m_points[name]};
        for (auto link = m_links.find(name); link != m_links.end(); link = m_links.find(name)) {
            const Name next = link->second;
            m_links.erase(link);
            const auto [first, last] = m_links.equal_range(next);
            m_links.erase(std::find_if(first, last, [&](const auto& back) { return back.second == name; }));
            curve.push_back(m_points[name = next]);
        }
        return curve;
    }

    std::map<Name, Point> m_points;
    std::multimap<Name, Name> m_links;
};

/// A number for a node of a subdivided triangle, which its neighbours give it too.
long nodeNumber(const Mesh& mesh, std::size_t triangle, const Barycentric& at, int cuts)
{
    const long span = (cuts + 1L) * (cuts + 1L);
    const Mesh::Triangle& shape = mesh.triangles[triangle];
    for (int corner = 0; corner < 3; ++corner) {
        if (at[corner] == 1)
            return 3 * span * shape.corners[corner];
    }
    for (int side = 0; side < 3; ++side) {
        if (at[cornerOpposite(side)] == 0)
            return 3 * (span * shape.edges[side] + std::lround(cuts * at[side == 2 ? 1 : 0])) + 1;
    }
    return 3 * (span * static_cast<long>(triangle) + std::lround(cuts * at[0]) * cuts + std::lround(cuts * at[1])) + 2;
}

/// By marching through subdivided triangles.
std::vector<Polyline> equipotentialsOf(const MeshField& potential)
{
    struct Node {
        long number;
        Point point;
        double tenths;
    };
    const Mesh& mesh = potential.grid->mesh;
    const std::vector<std::array<Barycentric, 3>> pieces = subdivision(piecesOfEdge);
    std::map<int, CurveJoiner> levels;
    for (std::size_t triangle = 0; triangle < mesh.triangles.size(); ++triangle) {
        if (potential.amplitudes[triangle].empty())
            continue;
        const TriangleGeometry geometry(mesh, mesh.triangles[triangle]);
        std::map<Barycentric, Node> known;
        const auto nodeAt = [&](const Barycentric& at) {
            const auto [entry, isNew] = known.try_emplace(at);
            if (isNew)
                entry->second = {nodeNumber(mesh, triangle, at, piecesOfEdge), geometry.at(at),
                                 10 * potential.value(triangle, at).real()};
            return entry->second;
        };
        for (const std::array<Barycentric, 3>& piece : pieces) {
            std::array nodes{nodeAt(piece[0]), nodeAt(piece[1]), nodeAt(piece[2])};
            std::ranges::sort(nodes, {}, &Node::tenths);
            for (int level = static_cast<int>(std::floor(nodes[0].tenths)) + 1; level <= nodes[2].tenths; ++level) {
                if (level % 10 == 0)
                    continue;
                const auto name = [](const Node& low, const Node& high) {
                    return CurveJoiner::Name(low.number, high.number);
                };
                const auto crossing = [&](const Node& low, const Node& high) {
                    return between(low.point, high.point, (level - low.tenths) / (high.tenths - low.tenths));
                };
                const std::size_t other = level <= nodes[1].tenths ? 0 : 1;
                levels[level].add(name(nodes[0], nodes[2]), crossing(nodes[0], nodes[2]),
                                  name(nodes[other], nodes[other + 1]), crossing(nodes[other], nodes[other + 1]));
            }
        }
    }
    std::vector<Polyline> curves;
    for (auto& [level, joiner] : levels)
        joiner.moveCurvesTo(curves);
    return curves;
}

} // namespace

std::vector<Polyline> fluxLinesOf(const Section& section, const SectionMesh& grid, const FieldSlope& slope,
                                  double frequency, const std::stop_token& stop)
{
    const FluxTracer tracer(section, grid, slope, frequency);
    const std::vector<FluxSource> sources = fluxSources(section, grid, tracer);
    double share = 0;
    for (const FluxSource& source : sources)
        share += source.flux * section.copies / tracedLines;

    std::vector<Polyline> lines;
    double untilNext = share / 2;
    for (const FluxSource& source : sources) {
        for (; untilNext < source.flux; untilNext += share) {
            throwIfStopped(stop);
            lines.push_back(tracer.trace(source.triangle, between(source.from, source.to, untilNext / source.flux)));
        }
        untilNext -= source.flux;
    }
    return lines;
}

FieldLines fieldLinesOf(const Section& section, const MeshField& potential, double frequency,
                        const std::stop_token& stop)
{
    const FieldSlope slope = [&](std::size_t triangle, const Barycentric& at) {
        return potential.gradient(triangle, at);
    };
    return {fluxLinesOf(section, *potential.grid, slope, frequency, stop), equipotentialsOf(potential)};
}

} // namespace lw
