#include "conformal/map_region.h"

#include <algorithm>
#include <cmath>

namespace lw {
namespace {

constexpr Boundary magneticWall{};
constexpr Boundary stripMetal{Boundary::Kind::Strip, 0};
constexpr Boundary firstReturn{Boundary::Kind::Return, 1};

Boundary backPlaneOf(const PlainLine& line)
{
    return {Boundary::Kind::Return, line.back, line.hasBackPlane() ? Face::OnlyOneOfPlane : Face::OfBar};
}

/// Walks round a region, naming each vertex and what lies behind the side that follows it.
class RegionWalk {
public:
    RegionWalk(double heading, Boundary firstSide)
    {
        region.polygon.firstHeading = heading;
        region.sides = {firstSide};
    }

    std::size_t turnAt(std::optional<Point> position, double angle, Boundary nextSide)
    {
        region.polygon.vertices.push_back({position, angle});
        region.sides.push_back(nextSide);
        return region.polygon.vertices.size() - 1;
    }

    MapRegion region;
};

/// From the axis outward along the back of the substrate, or along the plane midway between parallel plates.
void walkBack(RegionWalk& walk, const PlainLine& line)
{
    const Boundary back = line.hasBackPlane() || line.twinBelow ? backPlaneOf(line) : magneticWall;
    const double level = line.twinBelow ? -line.height / 2 : -line.height;
    if (line.hasGroove()) {
        const bool flat = line.grooveFlat > 0;
        if (flat)
            walk.turnAt(Point{0, -line.grooveDistance}, 0.5, back);
        walk.turnAt(Point{line.grooveFlat / 2, -line.grooveDistance}, (flat ? 1 : 0.5) + line.grooveAngle / pi, back);
        walk.turnAt(Point{line.grooveFoot(), level}, 1 - line.grooveAngle / pi, back);
    } else {
        walk.turnAt(Point{0, level}, 0.5, back);
    }
}

/// The quarter above the strips' middle, from the electric wall between them outward.
MapRegion spaceBesideTwin(const PlainLine& line, double thickness)
{
    const double inner = line.gap / 2;
    const double outer = inner + line.width;
    const double middle = thickness / 2;
    const Boundary stripTop{Boundary::Kind::Strip, 0, Face::OfBar, line.thickness - thickness};
    RegionWalk walk(-0.5, firstReturn);
    walk.turnAt(Point{0, middle}, 0.5, magneticWall);
    walk.turnAt(Point{inner, middle}, thickness > 0 ? 0.5 : 1, stripTop);
    if (thickness > 0) {
        walk.turnAt(Point{inner, thickness}, 1.5, stripMetal);
        walk.turnAt(Point{outer, thickness}, 1.5, stripMetal);
    }
    walk.turnAt(Point{outer, middle}, thickness > 0 ? 0.5 : 1, magneticWall);
    walk.region.twin = true;
    return walk.region;
}

/// K(k')/K(k), from the logarithms of k² and of k'² = 1 - k², either of which may be far too small for a double.
double ellipticRatio(double logParameter, double logComplement)
{
    const auto completeIntegral = [](double logOfComplement) {
        constexpr double asymptotic = -40;
        if (logOfComplement < asymptotic)
            return std::log(4.0) - logOfComplement / 2;
        // By the arithmetic-geometric mean, since the library's integrals take k and so lose a small k'.
        double arithmetic = 1;
        double geometric = std::exp(logOfComplement / 2);
        while (arithmetic - geometric > 1e-9 * arithmetic)
            geometric = std::sqrt(geometric * std::exchange(arithmetic, (arithmetic + geometric) / 2));
        return pi / (arithmetic + geometric);
    };
    return completeIntegral(logParameter) / completeIntegral(logComplement);
}

} // namespace

std::vector<std::size_t> MapRegion::corners() const
{
    std::vector<std::size_t> result;
    for (std::size_t i = 0; i + 1 < sides.size(); ++i) {
        if (sides[i].kind != sides[i + 1].kind)
            result.push_back(i);
    }
    return result;
}

double MapRegion::shapeFactor(const PolygonMap& map) const
{
    const Prevertices prevertices(map.logGaps);
    const std::vector<std::size_t> corner = corners();
    // Distances to a fourth corner at infinity cancel out of each cross-ratio.
    const auto distance = [&](std::size_t a, std::size_t b) {
        return b < corner.size() ? prevertices.logDistance(corner[a], corner[b]) : 0;
    };
    const double diagonals = distance(0, 2) + distance(1, 3);
    const double firstOverSecond =
        1 / ellipticRatio(distance(0, 1) + distance(2, 3) - diagonals, distance(1, 2) + distance(0, 3) - diagonals);
    const bool firstIsMetal = sides[corner[0] + 1].kind != Boundary::Kind::MagneticWall;
    return (firstIsMetal ? firstOverSecond : 1 / firstOverSecond) * copies / (twin ? 2 : 1);
}

MapRegion spaceRegion(const PlainLine& line, MapKind kind)
{
    const double thickness = kind == MapKind::Thick ? line.thickness : 0;
    if (line.twinBeside)
        return spaceBesideTwin(line, thickness);

    const double edge = line.width / 2;
    const double slope = std::atan2(line.lean, line.thickness) / pi;
    const double footAngle = thickness > 0 ? 1.5 + slope : 2;
    const double lift = line.thickness - thickness;
    const Boundary groundTop{Boundary::Kind::Return, 1, Face::OfBar, lift};
    RegionWalk walk(-0.5, magneticWall);
    if (line.hasTopPlane()) {
        walk = RegionWalk(1, {Boundary::Kind::Return, 2, Face::OnlyOneOfPlane, lift});
        walk.turnAt(Point{0, thickness + line.heightAbove}, 0.5, magneticWall);
    }
    walk.turnAt(Point{0, thickness}, 0.5, {Boundary::Kind::Strip, 0, Face::OfBar, lift});
    if (thickness > 0)
        walk.turnAt(Point{edge - line.lean, thickness}, 1.5 - slope, stripMetal);
    const std::size_t stripFoot = walk.turnAt(Point{edge, 0}, footAngle, stripMetal);
    walk.turnAt(Point{0, 0}, 0.5, magneticWall);
    if (line.hasBackPlane() || line.twinBelow)
        walkBack(walk, line);

    if (line.hasSideGrounds()) {
        walk.turnAt(std::nullopt, line.hasBackPlane() ? 0 : -0.5, firstReturn);
        const std::size_t groundFoot = walk.turnAt(Point{edge + line.gap, 0}, footAngle, groundTop);
        if (thickness > 0)
            walk.turnAt(Point{edge + line.gap + line.lean, thickness}, 1.5 - slope, groundTop);
        walk.region.polygon.chords = {{stripFoot, groundFoot}};
    }
    walk.region.twin = line.twinBelow;
    return walk.region;
}

MapRegion substrateRegion(const PlainLine& line)
{
    RegionWalk walk(1, line.hasSideGrounds() ? firstReturn : magneticWall);
    if (line.twinBeside) {
        walk.turnAt(Point{line.gap / 2 + line.width, 0}, 1, stripMetal);
        walk.turnAt(Point{line.gap / 2, 0}, 1, magneticWall);
        walk.turnAt(Point{0, 0}, 0.5, firstReturn);
        walk.region.copies = 1;
    } else {
        if (line.hasSideGrounds())
            walk.turnAt(Point{line.width / 2 + line.gap, 0}, 1, magneticWall);
        walk.turnAt(Point{line.width / 2, 0}, 1, stripMetal);
        walk.turnAt(Point{0, 0}, 0.5, magneticWall);
    }
    walkBack(walk, line);
    walk.region.twin = line.twinBeside || line.twinBelow;
    return walk.region;
}

} // namespace lw
