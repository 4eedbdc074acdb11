#include "elements/corner_sizes.h"

#include "base/constants.h"

#include <algorithm>
#include <limits>

namespace lw {
namespace {

constexpr double unbounded = std::numeric_limits<double>::infinity();
constexpr int notMetal = -2;

/// Two edges that are within 20° of a straight line stand for a curve.
constexpr double smoothCosine = -0.94;
/// An element on a curve, over the side of its polygon: just too large to cut that side.
constexpr double onCurve = 1.5;

// A corner's scale is the distance to what shapes its field. These are sizes over that scale.
/// The field at a corner between dielectrics is barely singular. Its scale is also at most twice its nearest feature.
constexpr double atDielectricCorner = 0.4;
constexpr double featuresInScale = 2;
/// At low frequency a conducting dielectric has the corners of a metal.
constexpr double atConductingCorner = 0.03;
/// The field of a metal changes over its scale even where it has no corner.
constexpr double atBluntCorner = 0.7;
/// Where current crowds into a right angle. Skin depths count too, where that is less.
constexpr double atCurrentCorner = 0.1;
constexpr double skinDepthsAtCorner = 1.5;
/// The charge at a right angle is singular down to its nearest feature. Below the least size, too little energy is
/// left.
constexpr Interval atChargeCorner{1e-5, 0.02};
constexpr double chargeCornerInFeature = 0.3;

/// A corner within the metal has no singularity, and only needs an element to fit beside its nearest feature.
constexpr double buriedCornerInFeature = 0.5;
/// Near DC the current fills a ground to its ends, however far away those are. So a corner sharper than 45° has at
/// most this part of its conductor's diameter.
constexpr double atDcCorner = 0.04;
constexpr double sharpAtDc = 0.5;
/// The least strength of a singularity: a dielectric's boundary makes one even on a flat face.
constexpr double leastSharpness = 0.01;
constexpr double leastTriplePointSharpness = 0.4;
/// Beyond this many times a signal's distance from the ground its field fades, and corners grow as this power, up to a
/// limit that keeps the ground's shape.
constexpr double fieldReach = 3;
constexpr double remotenessPower = 1.5;
constexpr double mostRemoteness = 100;

/// The parts of a section's boundaries that meet at one point.
struct Junction {
    int net = notMetal;
    int conductor = 0;
    double turn = 0; ///< How far the metal's surface turns there, in radians. Positive at an outer corner.
    bool exposed = false;
    bool otherBoundary = false; ///< Between two dielectrics, or two metals.
    bool smooth = false;        ///< It only joins two edges that are nearly in line.
    bool conducting = false;    ///< A conducting dielectric meets there.
    double shortestEdge = unbounded;
    double skinDepth = unbounded;
};

class CornerSizer {
public:
    CornerSizer(const Section& section, const Arrangement& arrangement, std::span<const MeshFill> fills,
                std::span<const double> skinDepths)
        : m_section(section), m_arrangement(arrangement), m_fills(fills), m_skinDepths(skinDepths),
          m_edgesAt(arrangement.points.size()), m_surfaces(section.nets.size() + 2),
          m_reach(m_surfaces.size(), unbounded)
    {
        for (const Arrangement::Edge& edge : arrangement.edges) {
            if (edge.left == outsideFill || edge.right == outsideFill || edge.left == edge.right)
                continue;
            m_edges.push_back(edge);
            m_edgesAt[edge.from].push_back(edge);
            m_edgesAt[edge.to].push_back({edge.to, edge.from, edge.right, edge.left});
            if ((netOf(edge.left) == notMetal) != (netOf(edge.right) == notMetal))
                m_surfaces[1 + std::max(netOf(edge.left), netOf(edge.right))].push_back(edge);
        }
        for (std::size_t net = 1; net < m_surfaces.size(); ++net) {
            for (const Arrangement::Edge& edge : m_surfaces[net])
                m_reach[net] = std::min(m_reach[net], distanceTo(m_surfaces[0], arrangement.points[edge.from]));
        }
    }

    [[nodiscard]] double size(int vertex, bool electric) const
    {
        const Point point = m_arrangement.points[vertex];
        const Junction junction = junctionAt(vertex);
        const bool onBorder = m_edgesAt[vertex].size() == 1 && (point.x != 0 || m_section.symmetry == Symmetry::None);
        if (m_edgesAt[vertex].empty() || onBorder)
            return unbounded;
        const double polygonSide = junction.smooth ? onCurve * junction.shortestEdge : unbounded;
        if (junction.net == notMetal && junction.smooth)
            return polygonSide;
        if (junction.net == notMetal) {
            const double scale = std::min(distanceToSignals(point, notMetal), featuresInScale * featureSize(vertex));
            return (junction.conducting ? atConductingCorner : atDielectricCorner) * scale;
        }
        if (!junction.exposed)
            return std::min(polygonSide, std::max(buriedCornerInFeature * featureSize(vertex), junction.skinDepth)) *
                   remoteness(point, junction);

        const double scale = std::min(clearance(point, junction.net), diameterOf(junction.conductor));
        // The strength of the singularity, against that of a right angle.
        const double sharpness = std::clamp(junction.turn / (pi / 2),
                                            junction.otherBoundary ? leastTriplePointSharpness : leastSharpness, 1.0);
        double size = atBluntCorner * scale;
        if (junction.skinDepth < unbounded)
            size = std::min(size, std::min(skinDepthsAtCorner * junction.skinDepth, atCurrentCorner * scale) /
                                      std::pow(sharpness, 3));
        if (electric) {
            const double sharp = std::clamp(chargeCornerInFeature * featureSize(vertex), atChargeCorner.low * scale,
                                            atChargeCorner.high * scale);
            size = std::min(size, sharp / std::pow(sharpness, junction.smooth ? 3 : 2));
        }
        const double atDc = junction.skinDepth < unbounded && sharpness > sharpAtDc
                                ? atDcCorner * diameterOf(junction.conductor)
                                : unbounded;
        // A conducting dielectric carries the field far along the ground.
        return std::min(
            {polygonSide, atDc, size * (electric && junction.conducting ? 1 : remoteness(point, junction))});
    }

private:
    [[nodiscard]] int netOf(int fill) const
    {
        return m_fills[fill].isMetal() ? m_section.conductors[m_fills[fill].conductor].net : notMetal;
    }

    [[nodiscard]] Junction junctionAt(int vertex) const
    {
        Junction junction;
        Point arriving;
        Point leaving;
        std::vector<Point> directions;
        for (const Arrangement::Edge& edge : m_edgesAt[vertex]) {
            const Point along = m_arrangement.points[edge.to] - m_arrangement.points[vertex];
            directions.push_back((1 / length(along)) * along);
            junction.shortestEdge = std::min(junction.shortestEdge, length(along));
            for (const int fill : {edge.left, edge.right}) {
                if (const int region = m_fills[fill].region; region >= 0)
                    junction.conducting |= m_section.regions[region].material.conductivity > 0;
                if (netOf(fill) == notMetal)
                    continue;
                junction.net = netOf(fill);
                junction.conductor = m_fills[fill].conductor;
                if (m_skinDepths[fill] > 0)
                    junction.skinDepth = std::min(junction.skinDepth, m_skinDepths[fill]);
            }
            if ((netOf(edge.left) == notMetal) == (netOf(edge.right) == notMetal))
                junction.otherBoundary = true;
            else if (netOf(edge.left) != notMetal)
                leaving = along;
            else
                arriving = -1 * along;
        }
        junction.exposed = arriving != Point{} || leaving != Point{};
        // On the mirror plane, the boundary goes on as its own image.
        if (arriving == Point{})
            arriving = {leaving.x, -leaving.y};
        if (leaving == Point{})
            leaving = {arriving.x, -arriving.y};
        if (directions.size() == 1)
            directions.push_back(mirrored(directions.front()));
        junction.turn = std::atan2(cross(arriving, leaving), dot(arriving, leaving));
        junction.smooth = directions.size() == 2 && dot(directions[0], directions[1]) < smoothCosine;
        return junction;
    }

    [[nodiscard]] double distanceTo(const std::vector<Arrangement::Edge>& edges, Point point, int without = -1) const
    {
        double least = unbounded;
        for (const Arrangement::Edge& edge : edges) {
            const Point a = m_arrangement.points[edge.from];
            const Point b = m_arrangement.points[edge.to];
            const double gap = std::max(std::min(a.x, b.x) - point.x, point.x - std::max(a.x, b.x));
            if (gap < least && edge.from != without && edge.to != without)
                least = std::min(least, length(nearestOnSegment(a, b, point) - point));
        }
        return least;
    }

    /// To the nearest boundary that does not pass through the vertex.
    [[nodiscard]] double featureSize(int vertex) const
    {
        return distanceTo(m_edges, m_arrangement.points[vertex], vertex);
    }

    [[nodiscard]] double distanceToSignals(Point point, int except) const
    {
        double least = unbounded;
        for (int net = 0; net + 1 < std::ssize(m_surfaces); ++net) {
            if (net != except)
                least = std::min(least, distanceTo(m_surfaces[1 + net], point));
        }
        return least;
    }

    /// To the nearest metal at another voltage.
    [[nodiscard]] double clearance(Point point, int net) const
    {
        const double toSignals = distanceToSignals(point, net);
        if (net == groundIndex)
            return toSignals;
        const double toImage = m_section.symmetry == Symmetry::Odd ? 2 * point.x : unbounded;
        return std::min({toSignals, toImage, distanceTo(m_surfaces[0], point)});
    }

    [[nodiscard]] double diameterOf(int conductor) const
    {
        const Polygon& outline = m_section.conductors[conductor].outerOutline();
        const auto [left, right] = std::ranges::minmax(outline, {}, &Point::x);
        const auto [bottom, top] = std::ranges::minmax(outline, {}, &Point::y);
        const double halves = m_section.symmetry != Symmetry::None && left.x == 0 ? 2 : 1;
        return std::max(halves * (right.x - left.x), top.y - bottom.y);
    }

    /// How much coarser a corner of the ground may be, for lying far from every signal.
    [[nodiscard]] double remoteness(Point point, const Junction& junction) const
    {
        if (junction.net != groundIndex)
            return 1;
        double least = unbounded;
        for (std::size_t net = 1; net < m_surfaces.size(); ++net) {
            if (!m_surfaces[net].empty())
                least = std::min(least, distanceTo(m_surfaces[net], point) / m_reach[net]);
        }
        return std::clamp(std::pow(least / fieldReach, remotenessPower), 1.0, mostRemoteness);
    }

    const Section& m_section;
    const Arrangement& m_arrangement;
    std::span<const MeshFill> m_fills;
    std::span<const double> m_skinDepths;
    std::vector<Arrangement::Edge> m_edges;
    std::vector<std::vector<Arrangement::Edge>> m_edgesAt;  ///< Each from the vertex.
    std::vector<std::vector<Arrangement::Edge>> m_surfaces; ///< The ground's, and then each net's.
    std::vector<double> m_reach;                            ///< From each net to the ground.
};

} // namespace

std::vector<SizeField::Source> cornerSizes(const Section& section, const Arrangement& arrangement,
                                           std::span<const MeshFill> fills, std::span<const double> skinDepths,
                                           bool electric)
{
    const CornerSizer sizer(section, arrangement, fills, skinDepths);
    std::vector<SizeField::Source> corners;
    for (int vertex = 0; vertex < std::ssize(arrangement.points); ++vertex) {
        if (const double size = sizer.size(vertex, electric); size < unbounded)
            corners.push_back({arrangement.points[vertex], size});
    }
    return corners;
}

} // namespace lw
