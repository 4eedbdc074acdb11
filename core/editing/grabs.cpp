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
AxisDrag cornersDrag(const Design& design, std::size_t shape, const std::vector<std::size_t>& corners, Coordinate axis)
{
    const std::vector<Point>& points = design.shapes[shape].points;
    AxisDrag drag{axis};
    for (const std::size_t corner : corners) {
        drag.drawn.terms.push_back({cornerKey(shape, corner, axis), 1 / static_cast<double>(corners.size())});
        drag.drawn.motion.push_back({cornerKey(shape, corner, axis), 1});
        drag.drawn.motion.push_back({cornerKey(shape, corner, otherAxis(axis)), 0});
        drag.marks.push_back(along(axis, points[corner]));
    }
    for (std::size_t other = 0; other < design.shapes.size(); ++other) {
        const std::vector<Point>& others = design.shapes[other].points;
        for (std::size_t i = 0; other != shape && corners.size() < points.size() && i < others.size(); ++i) {
            if (std::ranges::any_of(corners, [&](std::size_t corner) { return points[corner] == others[i]; }))
                drag.drawn.followers.push_back({cornerKey(other, i, axis)});
        }
    }
    return drag;
}

AxisDrag centreDrag(Coordinate axis, const std::string& key, const std::string& sizeKey, Interval span)
{
    AxisDrag drag{axis, drawnValueOf(key), 1, {middleOf(span), span.low, span.high}};
    if (!sizeKey.empty())
        drag.drawn.motion.push_back({sizeKey, 0});
    return drag;
}

void addPolygonGrabs(std::vector<Grab>& grabs, const Design& design, Part part)
{
    const std::vector<Point>& points = design.shapes[part.index].points;
    for (std::size_t i = 0; i < points.size(); ++i) {
        const std::size_t next = (i + 1) % points.size();
        Grab corner{part, GrabKind::Corner, i, points[i], points[i]};
        Grab edge{part, GrabKind::Edge, i, points[i], points[next]};
        for (const Coordinate axis : bothAxes) {
            corner.axes.push_back(cornersDrag(design, part.index, {i}, axis));
            // A level or upright edge moves only at right angles to itself.
            if (along(otherAxis(axis), points[i]) != along(otherAxis(axis), points[next]))
                edge.axes.push_back(cornersDrag(design, part.index, {i, next}, axis));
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
                         {{axis, drawnValueOf(part.key(member)), 2 * side, {along(axis, place)}}}});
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
        grab.axes = {
            centreDrag(Coordinate::X, part.key("x"), part.kind == PartKind::Trace ? part.key("width") : "", bounds.x)};
    } else if (const std::size_t count = design.shapes[part.index].points.size(); count == 0) {
        grab.axes = {centreDrag(Coordinate::X, part.key("x"), part.key("diameter"), bounds.x),
                     centreDrag(Coordinate::Y, part.key("y"), part.key("diameter"), bounds.y)};
    } else {
        std::vector<std::size_t> corners(count);
        std::iota(corners.begin(), corners.end(), 0);
        for (const Coordinate axis : bothAxes)
            grab.axes.push_back(cornersDrag(design, part.index, corners, axis));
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
                         {{Coordinate::Y, drawnValueOf(part.key("thickness")), first ? 1.0 : -1.0, {level}}}});
    } else if (part.kind == PartKind::Trace && !bounds.isWide()) {
        for (const int side : {1, -1}) {
            const double x = side > 0 ? bounds.x.high : bounds.x.low;
            grabs.push_back({part,
                             GrabKind::Edge,
                             0,
                             {x, bounds.y.low},
                             {x, bounds.y.high},
                             {{Coordinate::X, traceEdge(part.index, side), 1, {x}}}});
        }
    } else if (part.kind == PartKind::Shape && design.shapes[part.index].points.empty()) {
        addCircleGrabs(grabs, design.shapes[part.index], part);
    } else if (part.kind == PartKind::Shape) {
        addPolygonGrabs(grabs, design, part);
    }
    return grabs;
}

} // namespace lw
