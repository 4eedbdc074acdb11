#include "editing/grabs.h"

#include <algorithm>
#include <array>
#include <numeric>

namespace lw {
namespace {

constexpr std::array bothAxes = {Coordinate::X, Coordinate::Y};

Coordinate otherAxis(Coordinate axis)
{
    return axis == Coordinate::X ? Coordinate::Y : Coordinate::X;
}

/// Moves some corners of a polygon together. Corners of other polygons that lie on them go along.
Pull cornersPull(const Design& free, std::size_t shape, const std::vector<std::size_t>& corners, Coordinate axis)
{
    const std::vector<Point>& points = free.shapes[shape].points;
    Pull pull{axis};
    for (const std::size_t corner : corners) {
        pull.gauge.terms.push_back({cornerKey(shape, corner, axis), 1 / static_cast<double>(corners.size())});
        pull.gauge.motion.push_back({cornerKey(shape, corner, axis), 1});
        pull.gauge.motion.push_back({cornerKey(shape, corner, otherAxis(axis)), 0});
        pull.marks.push_back(along(axis, points[corner]));
    }
    for (std::size_t other = 0; other < free.shapes.size(); ++other) {
        const std::vector<Point>& others = free.shapes[other].points;
        for (std::size_t i = 0; other != shape && corners.size() < points.size() && i < others.size(); ++i) {
            if (std::ranges::any_of(corners, [&](std::size_t corner) { return points[corner] == others[i]; }))
                pull.gauge.followers.push_back({cornerKey(other, i, axis)});
        }
    }
    return pull;
}

Pull centrePull(Coordinate axis, const std::string& key, const std::string& sizeKey, Interval span)
{
    Pull pull{axis, gaugeOf(key), 1, {middleOf(span), span.low, span.high}};
    if (!sizeKey.empty())
        pull.gauge.motion.push_back({sizeKey, 0});
    return pull;
}

void addPolygonGrabs(std::vector<Grab>& grabs, const Design& free, Part part)
{
    const std::vector<Point>& points = free.shapes[part.index].points;
    for (std::size_t i = 0; i < points.size(); ++i) {
        const std::size_t next = (i + 1) % points.size();
        Grab corner{part, GrabKind::Corner, i, points[i], points[i]};
        Grab edge{part, GrabKind::Edge, i, points[i], points[next]};
        for (const Coordinate axis : bothAxes) {
            corner.pulls.push_back(cornersPull(free, part.index, {i}, axis));
            // A level or upright edge moves only at right angles to itself.
            if (along(otherAxis(axis), points[i]) != along(otherAxis(axis), points[next]))
                edge.pulls.push_back(cornersPull(free, part.index, {i, next}, axis));
        }
        grabs.insert(grabs.end(), {corner, edge});
    }
}

void addCircleGrabs(std::vector<Grab>& grabs, const Shape& shape, Part part)
{
    const auto add = [&](const char* member, double diameter, Coordinate axis, double side) {
        const double offset = side * diameter / 2;
        const Point place = axis == Coordinate::X ? Point{shape.x + offset, shape.y} : Point{shape.x, shape.y + offset};
        grabs.push_back({part,
                         GrabKind::Edge,
                         0,
                         place,
                         place,
                         {{axis, gaugeOf(part.key(member)), 2 * side, {along(axis, place)}}}});
    };
    for (const double side : {1.0, -1.0}) {
        add("diameter", shape.diameter, Coordinate::X, side);
        if (shape.innerDiameter > 0)
            add("inner_diameter", shape.innerDiameter, Coordinate::Y, side);
    }
}

} // namespace

Grab bodyGrab(const Design& design, Part part)
{
    const Bounds bounds = boundsOf(design, part);
    Grab grab{part};
    if (bounds.isWide())
        return grab;
    if (part.kind != PartKind::Shape) {
        grab.pulls = {
            centrePull(Coordinate::X, part.key("x"), part.kind == PartKind::Trace ? part.key("width") : "", bounds.x)};
    } else if (const std::size_t count = design.shapes[part.index].points.size(); count == 0) {
        grab.pulls = {centrePull(Coordinate::X, part.key("x"), part.key("diameter"), bounds.x),
                      centrePull(Coordinate::Y, part.key("y"), part.key("diameter"), bounds.y)};
    } else {
        std::vector<std::size_t> corners(count);
        std::iota(corners.begin(), corners.end(), 0);
        for (const Coordinate axis : bothAxes)
            grab.pulls.push_back(cornersPull(design, part.index, corners, axis));
    }
    return grab;
}

std::vector<Grab> grabsOf(const Design& design, Part part, Interval visible)
{
    const Bounds bounds = boundsOf(design, part);
    std::vector<Grab> grabs;
    if (part.kind == PartKind::Layer) {
        // y = 0 stays put, so the first layer grows upward and the others downward.
        const bool first = part.index == 0;
        const double level = first ? bounds.y.high : bounds.y.low;
        grabs.push_back({part,
                         GrabKind::Face,
                         0,
                         {visible.low, level},
                         {visible.high, level},
                         {{Coordinate::Y, gaugeOf(part.key("thickness")), first ? 1.0 : -1.0, {level}}}});
    } else if (part.kind == PartKind::Trace && !bounds.isWide()) {
        for (const int side : {1, -1}) {
            const double x = side > 0 ? bounds.x.high : bounds.x.low;
            grabs.push_back({part,
                             GrabKind::Edge,
                             0,
                             {x, bounds.y.low},
                             {x, bounds.y.high},
                             {{Coordinate::X, edgeGauge(part.index, side), 1, {x}}}});
        }
    } else if (part.kind == PartKind::Shape && design.shapes[part.index].points.empty()) {
        addCircleGrabs(grabs, design.shapes[part.index], part);
    } else if (part.kind == PartKind::Shape) {
        addPolygonGrabs(grabs, design, part);
    }
    return grabs;
}

} // namespace lw
