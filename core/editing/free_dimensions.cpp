#include "editing/free_dimensions.h"

#include "base/text.h"

#include <algorithm>
#include <map>

namespace lw {
namespace {

/// More would hide the section.
constexpr std::size_t mostDimensions = 18;

enum class Shown { Always, IfSelectedOrNamed, IfNamed };

class DimensionList {
public:
    DimensionList(const Design& design, const std::optional<Part>& selected)
        : m_design(design), m_free(design), m_selected(selected), m_frame(frameOfFree(design))
    {
    }

    std::vector<FreeDimension> take()
    {
        for (std::size_t layer = 0; layer < m_free.stack.size(); ++layer)
            addTraces(layer);
        for (const Part part : partsOf(m_design)) {
            if (part.kind == PartKind::Shape)
                addShape(part);
        }
        for (const Part part : partsOf(m_design)) {
            if (part.kind == PartKind::Layer || part.isCoat())
                addThickness(part);
        }
        m_list.insert(m_list.end(), m_last.begin(), m_last.end());
        return std::move(m_list);
    }

private:
    /// The variable that a gauge equals, now and as it changes.
    std::string variableOf(const Gauge& gauge, double value)
    {
        if (!gauge.hasFormulaIn(m_design))
            return {};
        for (const Variable& variable : m_free.variables) {
            if (std::abs(variable.value - value) > 1e-9 * value)
                continue;
            const Nudge& nudge =
                m_nudges.try_emplace(variable.name, m_design, "variables." + variable.name).first->second;
            if (std::abs((gauge.valueIn(nudge.design) - value) / nudge.amount - 1) < 1e-3)
                return variable.name;
        }
        return {};
    }

    void add(FreeDimension dimension, Shown shown, bool ofSelected = false, bool last = false)
    {
        dimension.value = tidyLength(dimension.gauge.valueIn(m_design));
        if (dimension.value <= 0)
            return;
        dimension.handle.oneSided = true;
        dimension.variable = variableOf(dimension.gauge, dimension.value);
        const bool named = !dimension.variable.empty();
        if (named)
            dimension.caption = dimension.variable;
        const auto repeats = [&](const FreeDimension& other) {
            if (named)
                return other.variable == dimension.variable;
            return m_crowded && other.variable.empty() && other.label == dimension.label &&
                   other.value == dimension.value && other.handle.rowLevel == dimension.handle.rowLevel;
        };
        const bool wanted = (named || shown == Shown::Always) && m_list.size() < mostDimensions &&
                            std::ranges::none_of(m_list, repeats) && std::ranges::none_of(m_last, repeats);
        if (wanted || (shown != Shown::IfNamed && (ofSelected || m_selected == dimension.part)))
            (last ? m_last : m_list).push_back(std::move(dimension));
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

    [[nodiscard]] bool isMeasuredFromBelow(std::size_t layer) const
    {
        const bool signalAbove = std::ranges::any_of(m_free.traces, [&](const Trace& trace) {
            return trace.net != groundNet && layerOf(m_free, trace) < layer;
        });
        return signalAbove || (layer > 0 && layer + 1 == m_free.stack.size());
    }

    void addTraces(std::size_t layer)
    {
        std::vector<std::size_t> traces = tracesOn(m_free, layer);
        std::erase_if(traces, [this](std::size_t i) { return m_free.traces[i].width == 0; });
        const Interval levels = levelsOf(m_free, layer);
        const bool below = isMeasuredFromBelow(layer);
        const double foot = m_free.stack[layer].inverted ? levels.high : levels.low;
        double row = below ? levels.low : levels.high;
        if (layer == 0 && m_design.cover)
            row += m_design.cover->thickness;
        m_crowded = traces.size() > 5;
        for (std::size_t i = 0; i < traces.size(); ++i) {
            const Part part{PartKind::Trace, traces[i]};
            const Interval span = boundsOf(m_design, part).x;
            const bool ground = m_free.traces[part.index].net == groundNet;
            add({across(part.key("width"), {span.low, foot}, {span.high, foot}, row, below, 0.5),
                 gaugeOf(part.key("width")), part, translate("core", "Width")},
                ground ? Shown::IfSelectedOrNamed : Shown::Always, false, ground);
            if (i + 1 < traces.size())
                addGap(traces, i, foot, row, below);
        }
        m_crowded = false;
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
        const bool rightIsGround = m_free.traces[right.index].net == groundNet;
        const bool leftIsGround = m_free.traces[left.index].net == groundNet;
        const bool rightward = leftIsGround != rightIsGround ? rightIsGround : offset >= 0;
        const double rightShare = centred ? 0.5 : rightward ? 1 : 0;
        Gauge gauge{
            .terms = {{right.key("x")}, {right.key("width"), -0.5}, {left.key("x"), -1}, {left.key("width"), -0.5}},
            .motion = {{right.key("x"), rightShare},
                       {left.key("x"), rightShare - 1},
                       {right.key("width"), 0},
                       {left.key("width"), 0}}};
        for (std::size_t other = 0; other < traces.size(); ++other) {
            const double share = other < i ? rightShare - 1 : other > i + 1 ? rightShare : 0;
            if (share != 0)
                gauge.followers.push_back({Part{PartKind::Trace, traces[other]}.key("x"), share});
        }
        if (rightShare == 0)
            std::swap(from, to);
        const std::string key = "gap." + std::to_string(left.index) + '.' + std::to_string(right.index);
        add({across(key, from, to, row, below, centred ? 0.5 : 1), gauge, rightShare == 0 ? left : right,
             translate("core", "Gap")},
            Shown::Always, m_selected == left || m_selected == right);
    }

    void addThickness(Part part)
    {
        Interval levels = boundsOf(m_design, part).y;
        const bool isLayer = part.kind == PartKind::Layer;
        const bool metal = isLayer && m_free.stack[part.index].metal;
        if ((isLayer && part.index > 0) || part.kind == PartKind::BottomCover)
            std::swap(levels.low, levels.high);
        const std::string key = part.key("thickness");
        const bool left = metal || !isLayer;
        const bool signals = metal && std::ranges::any_of(tracesOn(m_free, part.index), [this](std::size_t i) {
                                 return m_free.traces[i].net != groundNet;
                             });
        // A metal layer with nothing between its traces has faces only where they are.
        Interval face = everywhere;
        if (const auto traces = metal ? tracesOn(m_free, part.index) : std::vector<std::size_t>();
            !traces.empty() && !m_free.stack[part.index].dielectric)
            face = boundsOf(m_design, {PartKind::Trace, traces.front()}).x;
        add({upright(key, left ? m_frame.x.low : m_frame.x.high, levels, everywhere, face, left), gaugeOf(key), part,
             translate("core", "Thickness"), isLayer ? m_free.stack[part.index].name : partTitle(m_design, part)},
            metal && !signals ? Shown::IfSelectedOrNamed : Shown::Always);
    }

    void addShape(Part part)
    {
        const Shape& shape = m_free.shapes[part.index];
        const Bounds bounds = boundsOf(m_design, part);
        const Shown shown = shape.net.empty() || shape.net == groundNet ? Shown::IfSelectedOrNamed : Shown::Always;
        if (shape.points.empty()) {
            const auto addDiameter = [&](const char* member, double diameter, const std::string& label) {
                const Point centre{shape.x, shape.y};
                const Point radius{diameter / 2, 0};
                add({across(part.key(member), centre - radius, centre + radius, shape.y + radius.x, false, 0.5),
                     gaugeOf(part.key(member)), part, label, "⌀"},
                    shown);
            };
            addDiameter("diameter", shape.diameter, translate("core", "Diameter"));
            addDiameter("inner_diameter", shape.innerDiameter, translate("core", "Inner diameter"));
            return;
        }
        for (std::size_t i = 0; i < shape.points.size(); ++i)
            addNamedPlaces(part, i);
        addExtent(part, Coordinate::X, bounds, shown);
        addExtent(part, Coordinate::Y, bounds, shown);
    }

    /// A corner's depth, its distance from the centre line and the length of a level edge, where variables give them.
    void addNamedPlaces(Part part, std::size_t corner)
    {
        const std::vector<Point>& points = m_free.shapes[part.index].points;
        const Point at = points[corner];
        const std::size_t next = (corner + 1) % points.size();
        const auto signedGauge = [&](Coordinate axis) {
            const Multiple term{cornerKey(part.index, corner, axis), along(axis, at) < 0 ? -1.0 : 1.0};
            return Gauge{{term}, {term}};
        };
        const std::string yKey = cornerKey(part.index, corner, Coordinate::Y);
        const std::string xKey = cornerKey(part.index, corner, Coordinate::X);
        // The layer's own dimension shows the depth of its face.
        const bool onFace = std::ranges::any_of(partsOf(m_design), [&](Part layer) {
            return layer.kind == PartKind::Layer && std::abs(boundsOf(m_design, layer).y.low - at.y) < 1e-12;
        });
        if (!onFace)
            add({upright(yKey, at.x, {0, at.y}, everywhere, {at.x, at.x}, false), signedGauge(Coordinate::Y), part,
                 translate("core", "Depth")},
                Shown::IfNamed);
        add({across(xKey, {0, at.y}, at, at.y, true), signedGauge(Coordinate::X), part, translate("core", "Offset")},
            Shown::IfNamed);
        if (points[next].y != at.y)
            return;
        const double sign = points[next].x > at.x ? 1 : -1;
        const std::vector<Multiple> terms = {{cornerKey(part.index, next, Coordinate::X), sign}, {xKey, -sign}};
        add({across(xKey + ".edge", at, points[next], at.y, true, 0.5),
             {terms, {{terms[0].key, sign / 2}, {xKey, -sign / 2}}},
             part,
             translate("core", "Width")},
            Shown::IfNamed);
    }

    /// A polygon is stretched about its middle sideways, and from its top downward.
    void addExtent(Part part, Coordinate axis, const Bounds& bounds, Shown shown)
    {
        const std::vector<Point>& points = m_free.shapes[part.index].points;
        const Interval span = axis == Coordinate::X ? bounds.x : bounds.y;
        const auto [least, most] =
            std::ranges::minmax_element(points, {}, [axis](Point point) { return along(axis, point); });
        const auto keyOf = [&](auto corner) {
            return cornerKey(part.index, static_cast<std::size_t>(corner - points.begin()), axis);
        };
        Gauge gauge{{{keyOf(most)}, {keyOf(least), -1}}};
        const double still = axis == Coordinate::X ? middleOf(span) : span.high;
        for (auto corner = points.begin(); corner != points.end(); ++corner)
            gauge.motion.push_back({keyOf(corner), (along(axis, *corner) - still) / sizeOf(span)});
        // With formulas, only a variable would know how to stretch it.
        if (gauge.hasFormulaIn(m_design))
            shown = Shown::IfNamed;
        if (axis == Coordinate::X) {
            const bool below = bounds.y.high <= 0;
            add({across(part.key("across"), *least, *most, below ? bounds.y.low : bounds.y.high, below, 0.5), gauge,
                 part, translate("core", "Width")},
                shown, false, true);
        } else {
            add({upright(part.key("down"), bounds.x.high, {span.high, span.low}, {most->x, most->x},
                         {least->x, bounds.x.high + 1e-12}, false),
                 gauge, part, translate("core", "Height")},
                shown, false, true);
        }
    }

    const Design& m_design;
    const Design& m_free;
    std::optional<Part> m_selected;
    Bounds m_frame;
    bool m_crowded = false; ///< Equal dimensions are then shown once.
    std::map<std::string, Nudge> m_nudges;
    std::vector<FreeDimension> m_list;
    std::vector<FreeDimension> m_last;
};

} // namespace

std::vector<FreeDimension> freeDimensions(const Design& design, const std::optional<Part>& selected)
{
    return DimensionList(design, selected).take();
}

} // namespace lw
