#include "editing/dimension_candidates.h"

#include "base/text.h"
#include "model/layout.h"

#include <algorithm>

namespace lw {
namespace {

/// More traces than this on one layer would hide the section under equal dimensions.
constexpr std::size_t mostUncrowdedTraces = 5;

class CandidateList {
public:
    explicit CandidateList(const Design& design)
        : m_design(design), m_frame(frameOfParts(design)), m_levels(stackLevels(design))
    {
        for (const Interval level : m_levels)
            m_faces.push_back(level.high);
        m_faces.push_back(m_levels.empty() ? 0 : m_levels.back().low);
    }

    std::vector<DimensionCandidate> take()
    {
        for (std::size_t layer = 0; layer < m_design.stack.size(); ++layer)
            addTraces(layer);
        const std::vector<Part> parts = partsOf(m_design);
        for (const Part part : parts) {
            if (part.kind == PartKind::Shape)
                addShape(part);
        }
        for (std::size_t via = m_design.vias.size(); via-- > 0;)
            addViaOffsets({PartKind::Via, via});
        for (const Part part : parts) {
            if (part.kind == PartKind::Layer || part.isCoat())
                addThickness(part);
        }
        addLayerRuns();

        for (const Part part : parts) {
            if (part.kind == PartKind::Trace)
                addWallsAndCentre(part);
            else if (part.kind == PartKind::Shape)
                addPolygonSizes(part);
        }
        return std::move(m_list);
    }

private:
    using Shown = DimensionCandidate::Shown;

    DimensionCandidate& add(Handle handle, DrawnValue drawn, Part part, const std::string& label, Shown shown)
    {
        const Point span = handle.to - handle.from;
        const double value = handle.measure == Measure::Horizontal ? std::abs(span.x) : std::abs(span.y);
        handle.oneSided = true;
        return m_list.emplace_back(DimensionCandidate{{.handle = std::move(handle),
                                                       .drawn = std::move(drawn),
                                                       .part = part,
                                                       .parameter = {.label = label, .quantity = Quantity::Length},
                                                       .value = value},
                                                      shown});
    }

    [[nodiscard]] bool isSomeVariable(double value, bool isAngle = false) const
    {
        return std::ranges::any_of(m_design.variables, [&](const Variable& variable) {
            return variable.isAngle == isAngle && isSameValue(variable.value, value);
        });
    }

    void addIfNamed(Handle handle, Part part, double value, bool isPlace = false)
    {
        const bool isAngle = handle.measure == Measure::Angle;
        if (!isSomeVariable(value, isAngle) || (value <= 0 && !isPlace))
            return;
        // A shape's depths and angles can be drawn in few places, so they choose first.
        const bool last = part.kind == PartKind::Shape && handle.measure != Measure::Vertical && !isAngle;
        add(std::move(handle), {.isPlace = isPlace}, part, {}, Shown::IfNamed).last = last;
        DesignDimension& added = m_list.back().dimension;
        added.value = value;
        added.parameter.quantity = isAngle ? Quantity::Angle : Quantity::Length;
    }

    static Handle across(std::string key, Point from, Point to, double rowLevel, bool underneath, double rate = 1)
    {
        return {.key = std::move(key),
                .from = from,
                .to = to,
                .motion = {to.x > from.x ? rate : -rate, 0},
                .opposite = underneath,
                .rowLevel = rowLevel};
    }

    static Handle upright(std::string key, double x, Interval levels, Interval fromFace, Interval toFace, bool left)
    {
        return {.key = std::move(key),
                .measure = Measure::Vertical,
                .from = {x, levels.low},
                .to = {x, levels.high},
                .motion = {0, levels.high > levels.low ? 1.0 : -1.0},
                .fromFace = fromFace,
                .toFace = toFace,
                .opposite = left};
    }

    static Handle gripped(Handle handle)
    {
        handle.grip = handle.to;
        return handle;
    }

    [[nodiscard]] bool isMeasuredFromBelow(std::size_t layer) const
    {
        const bool signalAbove = std::ranges::any_of(m_design.traces, [&](const Trace& trace) {
            return trace.net != groundNet && layerOf(m_design, trace) < layer;
        });
        return signalAbove || (layer > 0 && layer + 1 == m_design.stack.size());
    }

    [[nodiscard]] double footOf(std::size_t layer) const
    {
        return m_design.stack[layer].inverted ? m_levels[layer].high : m_levels[layer].low;
    }

    /// The level that the rows of a layer's traces must clear.
    [[nodiscard]] double rowOf(std::size_t layer) const
    {
        if (isMeasuredFromBelow(layer))
            return m_levels[layer].low;
        return m_levels[layer].high +
               (m_design.cover && layer == coatedLayerIndex(m_design) ? m_design.cover->thickness : 0);
    }

    void addTraces(std::size_t layer)
    {
        std::vector<std::size_t> traces = tracesOn(m_design, layer);
        std::erase_if(traces, [this](std::size_t i) { return m_design.traces[i].width == 0; });
        const auto isGround = [this](std::size_t trace) { return m_design.traces[trace].net == groundNet; };
        const bool below = isMeasuredFromBelow(layer);
        const double foot = footOf(layer);
        const std::size_t before = m_list.size();
        // From the first signal on, so that a variable of two grounds is shown on the right.
        const auto first = static_cast<std::size_t>(std::ranges::find_if_not(traces, isGround) - traces.begin());
        for (std::size_t step = 0; step < traces.size(); ++step) {
            const std::size_t i = (first + step) % traces.size();
            const Part part{PartKind::Trace, traces[i]};
            const Interval span = boundsOf(m_design, part).x;
            add(gripped(across(part.key("width"), {span.low, foot}, {span.high, foot}, rowOf(layer), below, 0.5)),
                drawnValueOf(part.key("width")), part, translate("core", "Width"),
                isGround(part.index) ? Shown::IfSelectedOrNamed : Shown::Always)
                .last = isGround(part.index) && formulaAt(m_design, part.key("width")).empty();
            if (i + 1 < traces.size())
                addGap(traces, i, foot, rowOf(layer), below);
        }
        for (std::size_t i = before; i < m_list.size(); ++i)
            m_list[i].crowded = traces.size() > mostUncrowdedTraces;
    }

    /// A gap grows away from the middle of the section, and pushes the traces beyond it along.
    void addGap(const std::vector<std::size_t>& traces, std::size_t i, double foot, double row, bool below)
    {
        const Part left{PartKind::Trace, traces[i]};
        const Part right{PartKind::Trace, traces[i + 1]};
        Point from{boundsOf(m_design, left).x.high, foot};
        Point to{boundsOf(m_design, right).x.low, foot};
        const double offset = (from.x + to.x) / 2 - middleOf(m_frame.x);
        const bool centred = std::abs(from.x + to.x) < 1e-6 * (to.x - from.x);
        const bool rightIsGround = m_design.traces[right.index].net == groundNet;
        const bool leftIsGround = m_design.traces[left.index].net == groundNet;
        const bool rightward = leftIsGround != rightIsGround ? rightIsGround : offset >= 0;
        const double rightShare = centred ? 0.5 : rightward ? 1 : 0;
        DrawnValue drawn{
            .terms = {{right.key("x")}, {right.key("width"), -0.5}, {left.key("x"), -1}, {left.key("width"), -0.5}},
            .motion = {{right.key("x"), rightShare},
                       {left.key("x"), rightShare - 1},
                       {right.key("width"), 0},
                       {left.key("width"), 0}}};
        for (std::size_t other = 0; other < traces.size(); ++other) {
            const double share = other < i ? rightShare - 1 : other > i + 1 ? rightShare : 0;
            if (share != 0)
                drawn.followers.push_back({Part{PartKind::Trace, traces[other]}.key("x"), share});
        }
        if (rightShare == 0)
            std::swap(from, to);
        const std::string key = "gap." + std::to_string(left.index) + '.' + std::to_string(right.index);
        add(gripped(across(key, from, to, row, below, centred ? 0.5 : 1)), drawn, rightShare == 0 ? left : right,
            translate("core", "Gap"), Shown::Always)
            .neighbour = rightShare == 0 ? right : left;
    }

    void addThickness(Part part)
    {
        Interval levels = boundsOf(m_design, part).y;
        const bool isLayer = part.kind == PartKind::Layer;
        const bool metal = isLayer && m_design.stack[part.index].metal;
        if ((isLayer && part.index > 0) || part.kind == PartKind::BottomCover)
            std::swap(levels.low, levels.high);
        const std::string key = part.key("thickness");
        const bool left = metal || !isLayer;
        const bool signals = metal && std::ranges::any_of(tracesOn(m_design, part.index), [this](std::size_t i) {
                                 return m_design.traces[i].net != groundNet;
                             });
        // A metal layer with nothing between its traces has faces only where they are.
        Interval face = everywhere;
        if (const auto traces = metal ? tracesOn(m_design, part.index) : std::vector<std::size_t>();
            !traces.empty() && !m_design.stack[part.index].dielectric)
            face = boundsOf(m_design, {PartKind::Trace, traces.front()}).x;
        DesignDimension& added =
            add(upright(key, left ? m_frame.x.low : m_frame.x.high, levels, everywhere, face, left), drawnValueOf(key),
                part, translate("core", "Thickness"), metal && !signals ? Shown::IfSelectedOrNamed : Shown::Always)
                .dimension;
        added.caption = isLayer ? m_design.stack[part.index].name : partTitle(m_design, part);
        if (part.kind == PartKind::Cover)
            added.parameter = parameter(m_design, key);
    }

    /// Several layers together, as a substrate with the layers that replace its top.
    void addLayerRuns()
    {
        for (std::size_t first = 0; first < m_levels.size(); ++first) {
            for (std::size_t last = first + 1; last < m_levels.size(); ++last) {
                const Interval run{m_levels[first].high, m_levels[last].low};
                const Part part{PartKind::Layer, last};
                if (isSomeVariable(run.low - run.high))
                    addIfNamed(upright(part.key("from." + std::to_string(first)), m_frame.x.high, run, everywhere,
                                       everywhere, false),
                               part, run.low - run.high);
            }
        }
    }

    /// From the edge of a trace that faces the centre line.
    void addViaOffsets(Part via)
    {
        const double x = m_design.vias[via.index].x;
        for (std::size_t i = 0; i < m_design.traces.size(); ++i) {
            const Trace& trace = m_design.traces[i];
            const double foot = footOf(layerOf(m_design, trace));
            const double edge = trace.x + std::copysign(trace.width / 2, trace.net == groundNet ? -x : x);
            addIfNamed(across(via.key("from." + std::to_string(i)), {edge, foot}, {x, foot}, foot, true), via,
                       std::abs(x - edge));
        }
    }

    void addWallsAndCentre(Part part)
    {
        const Trace& trace = m_design.traces[part.index];
        if (trace.width == 0)
            return;
        const std::size_t layer = layerOf(m_design, trace);
        const double foot = footOf(layer);
        const double top = m_levels[layer].low + m_levels[layer].high - foot;
        const double edge = trace.x + trace.width / 2;
        const bool below = isMeasuredFromBelow(layer);
        if (const double lean = m_design.stack[layer].undercut; lean != 0) {
            const Point corner{edge - lean, top};
            addIfNamed(gripped(across(part.key("undercut"), {edge, foot}, corner, rowOf(layer), below)), part, lean);
            addIfNamed(gripped(across(part.key("top"), {2 * trace.x - corner.x, top}, corner, rowOf(layer), below)),
                       part, trace.width - 2 * lean);
        }
        addIfNamed(across(part.key("x"), {0, foot}, {trace.x, foot}, m_levels[layer].low, true), part, trace.x, true);
    }

    [[nodiscard]] Shown shownOfShape(Part part) const
    {
        const std::string& net = m_design.shapes[part.index].net;
        return net.empty() || net == groundNet ? Shown::IfSelectedOrNamed : Shown::Always;
    }

    void addShape(Part part)
    {
        const Shape& shape = m_design.shapes[part.index];
        addLinings(part);
        addCorners(part, false);
        // Walls that fall to the right come first, since a drawing reads best with its angles there.
        for (const bool rightward : {true, false}) {
            for (std::size_t corner = 0; corner < shape.points.size(); ++corner) {
                const auto [top, wall] = edgeAt(shape, corner);
                if (wall.x != 0 && (wall.x > 0) == rightward)
                    addIfNamed({.key = part.key("angle." + std::to_string(corner)),
                                .measure = Measure::Angle,
                                .from = top,
                                .to = top,
                                .wall = wall},
                               part, std::atan2(-wall.y, std::abs(wall.x)));
            }
        }
        if (!shape.points.empty())
            return;
        const auto addDiameter = [&](const char* member, double diameter, const std::string& label) {
            const Point centre{shape.x, shape.y};
            const Point radius{diameter / 2, 0};
            add(gripped(across(part.key(member), centre - radius, centre + radius, shape.y + radius.x, false, 0.5)),
                drawnValueOf(part.key(member)), part, label, shownOfShape(part))
                .dimension.caption = "⌀";
        };
        addDiameter("diameter", shape.diameter, translate("core", "Diameter"));
        addDiameter("inner_diameter", shape.innerDiameter, translate("core", "Inner diameter"));
    }

    /// The upper end of the edge that starts at a corner, and the way from there to its other end.
    static std::pair<Point, Point> edgeAt(const Shape& shape, std::size_t corner)
    {
        const Point a = shape.points[corner];
        const Point b = shape.points[(corner + 1) % shape.points.size()];
        return a.y >= b.y ? std::pair(a, b - a) : std::pair(b, a - b);
    }

    /// Those under the stack are seldom in view, so a variable is shown there only if it is found nowhere else.
    void addCorners(Part part, bool underStack)
    {
        const std::vector<Point>& points = m_design.shapes[part.index].points;
        for (std::size_t corner = 0; corner < points.size(); ++corner) {
            if ((points[corner].y < m_faces.back() - levelMargin) == underStack)
                addCorner(part, corner);
        }
    }

    /// The depth and the offset of a corner, or of the middle of the level edge that starts there, and that edge's
    /// length.
    void addCorner(Part part, std::size_t corner)
    {
        const std::vector<Point>& points = m_design.shapes[part.index].points;
        const Point at = points[corner];
        const Point next = points[(corner + 1) % points.size()];
        // A layer's own dimension shows the depth of its face, and a level edge speaks for both its corners.
        const bool onFace =
            std::ranges::any_of(m_faces, [&](double face) { return std::abs(face - at.y) < levelMargin; });
        const bool endsLevelEdge = points[(corner + points.size() - 1) % points.size()].y == at.y;
        const Point middle = next.y == at.y ? between(at, next, 0.5) : at;
        const std::string key = part.key("points." + std::to_string(corner));
        for (std::size_t face = 0; !onFace && !endsLevelEdge && face < m_faces.size(); ++face) {
            const double depth = std::abs(m_faces[face] - at.y);
            if (isSomeVariable(depth))
                addIfNamed(gripped(upright(key + ".depth." + std::to_string(face), middle.x, {m_faces[face], at.y},
                                           everywhere, {middle.x, middle.x}, false)),
                           part, depth);
        }
        if (!onFace && !endsLevelEdge)
            addIfNamed(across(key + ".offset", {0, at.y}, middle, at.y, true), part, middle.x, true);
        if (next.y == at.y) {
            const auto [left, right] = std::minmax(at.x, next.x);
            addIfNamed(gripped(across(key + ".edge", {left, at.y}, {right, at.y}, at.y, true)), part, right - left);
        }
        addIfNamed(across(key + ".x", {0, at.y}, at, at.y, true), part, std::abs(at.x));
    }

    void addPolygonSizes(Part part)
    {
        const Shape& shape = m_design.shapes[part.index];
        if (shape.points.empty())
            return;
        addCorners(part, true);
        const Bounds bounds = boundsOf(m_design, part);
        addExtent(part, Coordinate::X, bounds, shownOfShape(part));
        addExtent(part, Coordinate::Y, bounds, shownOfShape(part));
    }

    /// From a sloping edge down to one that runs beside it: the thickness of a groove's lining.
    void addLinings(Part part)
    {
        const Shape& shape = m_design.shapes[part.index];
        for (std::size_t outer = 0; !m_design.variables.empty() && outer < shape.points.size(); ++outer) {
            const auto [top, wall] = edgeAt(shape, outer);
            if (wall.x == 0 || wall.y == 0)
                continue;
            const Point inward = std::copysign(1 / length(wall), wall.x) * Point{wall.y, -wall.x};
            for (std::size_t inner = 0; inner < shape.points.size(); ++inner) {
                const auto [start, run] = edgeAt(shape, inner);
                const double depth = dot(start - top, inward);
                if (depth > 0 && isSameValue(dot(start + run - top, inward), depth))
                    addIfNamed({.key = part.key("lining." + std::to_string(outer)),
                                .measure = Measure::AcrossWall,
                                .from = top,
                                .to = top + depth * inward,
                                .motion = inward,
                                .wall = wall},
                               part, depth);
            }
        }
    }

    /// A polygon is stretched about its middle sideways, and from its top downward.
    void addExtent(Part part, Coordinate axis, const Bounds& bounds, Shown shown)
    {
        const std::vector<Point>& points = m_design.shapes[part.index].points;
        const Interval span = axis == Coordinate::X ? bounds.x : bounds.y;
        const auto [least, most] =
            std::ranges::minmax_element(points, {}, [axis](Point point) { return along(axis, point); });
        const auto keyOf = [&](auto corner) {
            return cornerKey(part.index, static_cast<std::size_t>(corner - points.begin()), axis);
        };
        DrawnValue drawn{{{keyOf(most)}, {keyOf(least), -1}}};
        const double still = axis == Coordinate::X ? middleOf(span) : span.high;
        for (auto corner = points.begin(); corner != points.end(); ++corner)
            drawn.motion.push_back({keyOf(corner), (along(axis, *corner) - still) / sizeOf(span)});
        // With formulas, only a variable would know how to stretch it.
        if (drawn.hasFormulaIn(m_design))
            shown = Shown::IfNamed;
        if (axis == Coordinate::X) {
            const bool below = bounds.y.high <= 0;
            add(across(part.key("across"), *least, *most, below ? bounds.y.low : bounds.y.high, below, 0.5), drawn,
                part, translate("core", "Width"), shown)
                .last = true;
        } else {
            add(upright(part.key("down"), bounds.x.high, {span.high, span.low}, {most->x, most->x},
                        {least->x, bounds.x.high + 1e-12}, false),
                drawn, part, translate("core", "Height"), shown)
                .last = true;
        }
    }

    const Design& m_design;
    Bounds m_frame;
    std::vector<Interval> m_levels;
    std::vector<double> m_faces; ///< Of the stack, from the top down.
    std::vector<DimensionCandidate> m_list;
};

} // namespace

bool isSameValue(double a, double b)
{
    return std::abs(a - b) <= 1e-7 * std::abs(b) + 1e-15;
}

std::vector<DimensionCandidate> dimensionCandidates(const Design& design)
{
    return CandidateList(design).take();
}

} // namespace lw
