#include "conformal/tube_tracing.h"

#include "conformal/map_integrand.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace lw {
namespace {

constexpr std::size_t tracingOrder = 5; ///< Places a tube's end to about a millionth.

/// The part of a side that one ray covers, with the flux that lands on it.
struct HalfSide {
    Ray ray = {};
    std::size_t side = 0;
    double fluxBefore = 0;                ///< On the conductor, up to where this starts.
    std::vector<double> cuts = {};        ///< Along the ray.
    std::vector<double> fluxes = {};      ///< From the anchor to each cut.
    std::vector<double> outlineCuts = {}; ///< Only from an anchor that is not at infinity.
    std::vector<double> distances = {};   ///< From the anchor to each of those.
};

struct TubeEnd {
    SurfacePoint point = {};
    double scale = 0;
};

PerPrevertex<double> plateExponents(const MapRegion& region)
{
    PerPrevertex<double> exponents = {};
    for (const std::size_t corner : region.corners())
        exponents[corner] = -0.5;
    return exponents;
}

/// Follows the strip or the return, in the half-plane, the cross-section and the parallel plates at once.
class Electrode {
public:
    Electrode(const MapRegion& region, const MapIntegrand& outline, const MapIntegrand& plates, double logScale,
              Boundary::Kind kind)
        : m_region(region), m_outline(outline), m_plates(plates), m_logScale(logScale)
    {
        // The return may pass through infinity, so start the round on a magnetic wall.
        const std::size_t count = region.sides.size();
        const auto wall = std::ranges::find(region.sides, Boundary::Kind::MagneticWall, &Boundary::kind);
        for (std::size_t step = 0; step < count; ++step) {
            const std::size_t side = (static_cast<std::size_t>(wall - region.sides.begin()) + step) % count;
            if (region.sides[side].kind != kind)
                continue;
            if (side > 0)
                addHalf({side - 1, true}, side);
            if (side + 1 < count)
                addHalf({side, false}, side);
        }
        normalise();
    }

    /// The share of the flux that lands before each vertex but the first.
    [[nodiscard]] std::vector<double> vertexShares() const
    {
        std::vector<double> shares;
        for (std::size_t i = 1; i < m_halves.size(); ++i) {
            if (m_halves[i].side != m_halves[i - 1].side)
                shares.push_back(m_halves[i].fluxBefore);
        }
        return shares;
    }

    /// The point before which a given share of the flux lands. Its scale is in shares per metre.
    [[nodiscard]] TubeEnd at(double share) const
    {
        constexpr double clearance = 1e-12; // Keeps it off the vertices, where the scale is singular.
        const HalfSide& half = *std::prev(std::ranges::upper_bound(m_halves, share, {}, &HalfSide::fluxBefore));
        const double total = half.fluxes.back();
        const double into = std::clamp(share - half.fluxBefore, clearance * total, (1 - clearance) * total);
        const double place = placeOf(half, half.ray.rightward ? into : total - into);
        const double logScale =
            m_plates.logModulus(half.ray, place) - m_logFlux - m_outline.logModulus(half.ray, place) - m_logScale;
        const Boundary& boundary = m_region.sides[half.side];
        return {{boundary.conductor, positionOf(half, place) + Point{0, boundary.lift}, boundary.face},
                std::exp(logScale)};
    }

private:
    /// Its fluxes are logarithms of each piece's until normalise() has run.
    void addHalf(Ray ray, std::size_t side)
    {
        HalfSide half{ray, side, 0, m_plates.cuts(ray, Ray::start, m_plates.end(ray)), {Ray::start}};
        for (std::size_t i = 1; i < half.cuts.size(); ++i) {
            half.fluxes.push_back(m_plates.logOverPiece(ray, half.cuts[i - 1], half.cuts[i]));
            m_logFlux = logOfSum(m_logFlux, half.fluxes.back());
        }
        if (m_region.polygon.vertices[ray.anchor].position) {
            half.outlineCuts = m_outline.cuts(ray, Ray::start, half.cuts.back());
            half.distances = {0};
            for (std::size_t i = 1; i < half.outlineCuts.size(); ++i)
                half.distances.push_back(half.distances.back() +
                                         lengthOfPiece(ray, half.outlineCuts[i - 1], half.outlineCuts[i]));
        }
        m_halves.push_back(std::move(half));
    }

    void normalise()
    {
        double before = 0;
        for (HalfSide& half : m_halves) {
            double sum = 0;
            for (double& flux : half.fluxes)
                flux = sum += std::exp(flux - m_logFlux);
            half.fluxBefore = std::exchange(before, before + sum);
        }
    }

    /// Where the flux from the anchor reaches a value. Its logarithm is nearly straight, which suits Newton's method.
    [[nodiscard]] double placeOf(const HalfSide& half, double flux) const
    {
        constexpr int mostSteps = 60;     // Enough for bisection alone.
        constexpr double lastStep = 1e-3; // The error after it is about its square.
        const auto piece = static_cast<std::size_t>(std::ranges::lower_bound(half.fluxes, flux) - half.fluxes.begin());
        const double from = half.cuts[piece - 1];
        const double before = half.fluxes[piece - 1];
        double low = from;
        double high = half.cuts[piece];
        double place = high;
        double reached = half.fluxes[piece];
        for (int step = 0; step < mostSteps; ++step) {
            const double density = std::exp(m_plates.logModulus(half.ray, place) + place - m_logFlux);
            const double next = place - std::log(reached / flux) * reached / density;
            if (std::abs(next - place) < lastStep)
                return std::min(next, half.cuts[piece]);
            (reached > flux ? high : low) = place;
            place = next > low && next < high ? next : std::midpoint(low, high);
            reached = before + std::exp(m_plates.logOverPiece(half.ray, from, place) - m_logFlux);
        }
        return place;
    }

    [[nodiscard]] double lengthOfPiece(Ray ray, double from, double to) const
    {
        return std::exp(m_logScale + m_outline.logOverPiece(ray, from, to));
    }

    [[nodiscard]] Point positionOf(const HalfSide& half, double place) const
    {
        const auto& vertices = m_region.polygon.vertices;
        const double heading = pi * m_region.polygon.heading(half.side);
        const Point outward = (half.ray.rightward ? 1 : -1) * Point{std::cos(heading), std::sin(heading)};
        if (const std::optional<Point>& anchor = vertices[half.ray.anchor].position) {
            const auto cut = std::prev(std::ranges::lower_bound(half.outlineCuts, place));
            const double before = half.distances[static_cast<std::size_t>(cut - half.outlineCuts.begin())];
            return *anchor + (before + lengthOfPiece(half.ray, *cut, place)) * outward;
        }

        // The anchor is at infinity, so measure back from the side's other end.
        const HalfSide& other = *std::ranges::find_if(
            m_halves, [&](const HalfSide& candidate) { return candidate.side == half.side && &candidate != &half; });
        const std::vector<double> cuts = m_outline.cuts(half.ray, place, half.cuts.back());
        double distance = other.distances.back();
        for (std::size_t i = 1; i < cuts.size(); ++i)
            distance += lengthOfPiece(half.ray, cuts[i - 1], cuts[i]);
        return vertices[other.ray.anchor].position.value_or(Point{}) - distance * outward;
    }

    const MapRegion& m_region;
    const MapIntegrand& m_outline;
    const MapIntegrand& m_plates;
    double m_logScale;
    double m_logFlux = Ray::start;
    std::vector<HalfSide> m_halves;
};

/// From 0 to 1, with the tubes that end on a vertex: the integrands are singular there.
std::vector<double> singularShares(const Electrode& strip, const Electrode& ground, bool twin)
{
    constexpr double resolution = 1e-5; // Less of the flux than this is not worth tubes of its own.
    std::vector<double> shares = strip.vertexShares();
    for (const double share : twin ? std::vector<double>{} : ground.vertexShares())
        shares.push_back(1 - share);
    std::ranges::sort(shares);

    std::vector<double> distinct{0};
    for (const double share : shares) {
        if (share > distinct.back() + resolution && share < 1 - resolution)
            distinct.push_back(share);
    }
    distinct.push_back(1);
    return distinct;
}

} // namespace

FluxTubes traceTubes(const MapRegion& region, const PolygonMap& map, std::size_t tubesBetweenCorners)
{
    const Prevertices prevertices(map.logGaps);
    const MapIntegrand outline(prevertices, region.polygon.exponents(), tracingOrder);
    const MapIntegrand plates(prevertices, plateExponents(region), tracingOrder);
    const Electrode strip(region, outline, plates, map.logScale, Boundary::Kind::Strip);
    const Electrode ground(region, outline, plates, map.logScale, Boundary::Kind::Return);

    const double width = region.shapeFactor(map);
    const QuadratureRule rule = gaussJacobi(tubesBetweenCorners, 0);
    const std::vector<double> shares = singularShares(strip, ground, region.twin);
    FluxTubes tubes;
    tubes.twin = region.twin;
    for (std::size_t k = 1; k < shares.size(); ++k) {
        const double span = shares[k] - shares[k - 1];
        for (std::size_t i = 0; i < rule.order; ++i) {
            // At a square corner M grows as the inverse root of the flux, which this substitution makes smooth.
            const double x = rule.nodes[i];
            const double share = shares[k - 1] + span * x * x * (3 - 2 * x);
            tubes.widths.push_back(width * span * 6 * x * (1 - x) * rule.weights[i]);

            const TubeEnd start = strip.at(share);
            for (const TubeEnd& end : {start, region.twin ? start : ground.at(1 - share)}) {
                tubes.points.push_back(end.point);
                tubes.scales.push_back(end.scale * width / region.copies);
            }
        }
    }
    return tubes;
}

} // namespace lw
