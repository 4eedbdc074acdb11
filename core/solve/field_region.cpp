#include "solve/field_region.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace lw {
namespace {

constexpr double noReach = std::numeric_limits<double>::infinity();

struct SignalBox {
    double left = noReach;
    double right = -noReach;
    double bottom = noReach;
    double top = -noReach;

    void include(const Polygon& outline)
    {
        for (const Point corner : outline)
            *this = {std::min(left, corner.x), std::max(right, corner.x), std::min(bottom, corner.y),
                     std::max(top, corner.y)};
    }
    [[nodiscard]] Polygon corners() const { return {{left, bottom}, {right, bottom}, {right, top}, {left, top}}; }
    [[nodiscard]] Point centre() const { return {(left + right) / 2, (bottom + top) / 2}; }
    [[nodiscard]] double distanceTo(const SignalBox& other) const
    {
        return std::hypot(std::max({0.0, other.left - right, left - other.right}),
                          std::max({0.0, other.bottom - top, bottom - other.top}));
    }
};

SignalBox boxAround(const Conductor& conductor)
{
    SignalBox box;
    box.include(conductor.outerOutline());
    return box;
}

double distanceToOutline(const Polygon& outline, Point point)
{
    double nearest = noReach;
    for (std::size_t i = 0; i < outline.size(); ++i)
        nearest =
            std::min(nearest, length(point - nearestOnSegment(outline[i], outline[(i + 1) % outline.size()], point)));
    return nearest;
}

double distanceToMetal(const Conductor& conductor, Point point)
{
    return std::min(distanceToOutline(conductor.outerOutline(), point), distanceToOutline(conductor.hole, point));
}

/// Adds the distances at which a ray crosses an outline.
void addRayCrossings(std::vector<double>& distances, const Polygon& outline, Point start, Point direction)
{
    for (std::size_t i = 0; i < outline.size(); ++i) {
        const Point a = outline[i] - start;
        const Point b = outline[(i + 1) % outline.size()] - start;
        const double sideA = cross(direction, a);
        const double sideB = cross(direction, b);
        if ((sideA > 0) == (sideB > 0))
            continue;
        if (const double distance = dot(direction, between(a, b, sideA / (sideA - sideB))); distance > 0)
            distances.push_back(distance);
    }
}

struct GroundHit {
    double distance = noReach;
    const Conductor* ground = nullptr;
};

GroundHit firstGroundAlong(const Section& section, Point start, Point direction, const Conductor* passed = nullptr)
{
    GroundHit hit;
    for (const Conductor& conductor : section.conductors) {
        if (conductor.net != groundIndex || &conductor == passed)
            continue;
        std::vector<double> distances;
        addRayCrossings(distances, conductor.outerOutline(), start, direction);
        addRayCrossings(distances, conductor.hole, start, direction);
        for (const double distance : distances)
            hit = distance < hit.distance ? GroundHit{distance, &conductor} : hit;
    }
    return hit;
}

Dielectric dielectricAround(const Section& section, Point point)
{
    for (const Region& region : section.regions) {
        const auto holds = [point](const Polygon& polygon) { return contains(polygon, point); };
        if (std::ranges::any_of(region.polygons, holds) && !holds(region.hole))
            return region.material;
    }
    return {};
}

/// `sign` is 1 for upward. The path goes through `passed`, a ground that it starts on.
DielectricColumn columnFrom(const Section& section, Point start, double sign, const Conductor* passed = nullptr)
{
    const Point direction{0, sign};
    const GroundHit hit = firstGroundAlong(section, start, direction, passed);
    // A half-space is cut off at `far`, so stop short of that.
    const double end = std::min(hit.distance, section.far / 2);
    std::vector<double> levels{0, end};
    for (const Region& region : section.regions) {
        for (const Polygon& polygon : region.polygons)
            addRayCrossings(levels, polygon, start, direction);
        addRayCrossings(levels, region.hole, start, direction);
    }
    std::ranges::sort(levels);

    DielectricColumn column{.endsOnMetal = hit.ground != nullptr};
    for (std::size_t i = 1; i < levels.size() && levels[i] <= end; ++i) {
        if (levels[i] > levels[i - 1])
            column.stretches.push_back(
                {levels[i - 1], levels[i],
                 dielectricAround(section, start + (levels[i - 1] + levels[i]) / 2 * direction)});
    }
    return column;
}

struct SignalGroup {
    SignalBox box = {};
    double clearance = noReach;
    const Conductor* widest = nullptr;
};

SignalGroup groupOfOne(const Section& section, const Conductor& signal)
{
    SignalGroup group{.box = boxAround(signal), .widest = &signal};
    for (const Conductor& ground : section.conductors) {
        if (ground.net != groundIndex)
            continue;
        for (const Point corner : signal.outerOutline())
            group.clearance = std::min(group.clearance, distanceToMetal(ground, corner));
        for (const Point corner : ground.outerOutline())
            group.clearance = std::min(group.clearance, distanceToMetal(signal, corner));
    }
    return group;
}

/// Two signals share a field unless each is much nearer to the ground than to the other.
std::vector<SignalGroup> signalGroups(const Section& section)
{
    const auto widthOf = [](const Conductor* conductor) {
        return boxAround(*conductor).right - boxAround(*conductor).left;
    };
    std::vector<SignalGroup> groups;
    for (const Conductor& conductor : section.conductors) {
        if (conductor.net == groundIndex)
            continue;
        SignalGroup group = groupOfOne(section, conductor);
        for (auto other = groups.begin(); other != groups.end();) {
            if (group.box.distanceTo(other->box) > group.clearance + other->clearance) {
                ++other;
                continue;
            }
            group.box.include(other->box.corners());
            group.clearance = std::min(group.clearance, other->clearance);
            if (widthOf(other->widest) >= widthOf(group.widest))
                group.widest = other->widest;
            other = groups.erase(other);
        }
        groups.push_back(group);
    }
    return groups;
}

/// How far the field spreads sideways from an edge before a plane catches it. Over a flat plane that is the height.
/// Over a groove it is more than the distance to the apex, so look again from where the last estimate ends.
double reachOverPlane(const Section& section, Point edge, double sign, const Conductor* left, const Conductor* right)
{
    double reach = 0;
    for (int look = 0; look < 3 && std::isfinite(reach); ++look) {
        const Point probe = edge + Point{sign * reach, 0};
        reach = noReach;
        for (const Conductor& conductor : section.conductors) {
            if (conductor.net == groundIndex && &conductor != left && &conductor != right)
                reach = std::min(reach, distanceToMetal(conductor, probe));
        }
    }
    return reach;
}

void surveySideGround(FieldRegion& region, const Section& section, const Conductor& ground, double sign)
{
    const SignalBox box = boxAround(ground);
    const double inner = sign > 0 ? box.left : box.right;
    double untied = box.right - box.left;
    for (const ViaPath& via : section.vias) {
        if (via.x >= box.left && via.x <= box.right)
            untied = std::min(untied, std::abs(via.x - inner));
    }
    if (!ground.hole.empty() || untied <= region.untiedGround.value_or(0))
        return;
    for (const double up : {-1.0, 1.0}) {
        const DielectricColumn column =
            columnFrom(section, {inner + sign * untied / 2, up > 0 ? box.top : box.bottom}, up, &ground);
        if (column.endsOnMetal && column.depth() > 0) {
            region.untiedGround = untied;
            region.underGround = column;
            return;
        }
    }
}

FieldRegion surveyGroup(const Section& section, const SignalGroup& group, const SignalBox& grounds)
{
    const SignalBox& box = group.box;
    const SignalBox widest = boxAround(*group.widest);
    FieldRegion region{.widest = group.widest,
                       .width = widest.right - widest.left,
                       .thickness = widest.top - widest.bottom,
                       .signalSpan = box.right - box.left,
                       .span = box.right - box.left,
                       .clearance = group.clearance,
                       .above = columnFrom(section, {widest.centre().x, widest.top}, 1),
                       .below = columnFrom(section, {widest.centre().x, widest.bottom}, -1)};
    const GroundHit left = firstGroundAlong(section, {box.left, box.centre().y}, {-1, 0});
    const GroundHit right = firstGroundAlong(section, {box.right, box.centre().y}, {1, 0});
    for (const double sign : {-1.0, 1.0}) {
        const GroundHit& side = sign > 0 ? right : left;
        const double edge = sign > 0 ? box.right : box.left;
        double reach =
            std::min(side.distance, reachOverPlane(section, {edge, box.centre().y}, sign, left.ground, right.ground));
        // The open side of coplanar strips.
        if (!std::isfinite(reach))
            reach = std::max(group.clearance, region.width);
        region.span += reach;

        const double groundsEnd = std::lerp(box.centre().x, sign > 0 ? grounds.right : grounds.left, 0.99);
        for (const double up : {-1.0, 1.0}) {
            const double level = up > 0 ? box.top : box.bottom;
            region.beside.push_back(columnFrom(section, {edge + sign * reach / 2, level}, up));
            region.distant.push_back(columnFrom(section, {groundsEnd, level}, up, side.ground));
        }
        if (side.ground != nullptr)
            surveySideGround(region, section, *side.ground, sign);
    }
    return region;
}

} // namespace

std::vector<FieldRegion> fieldRegions(const Section& section)
{
    SignalBox grounds;
    for (const Conductor& conductor : section.conductors) {
        if (conductor.net == groundIndex)
            grounds.include(conductor.outline);
    }
    std::vector<FieldRegion> regions;
    if (grounds.left < grounds.right) {
        for (const SignalGroup& group : signalGroups(section))
            regions.push_back(surveyGroup(section, group, grounds));
    }
    return regions;
}

} // namespace lw
