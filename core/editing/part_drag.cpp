#include "editing/part_drag.h"

#include "base/error.h"
#include "base/text.h"

#include <algorithm>
#include <utility>

namespace lw {
namespace {

constexpr double snapPixels = 5;

/// The centre line, the layers' faces, and the edges, centres and corners of every part but one.
std::vector<double> landmarksOf(const Design& design, Part skipped, Coordinate axis)
{
    std::vector<double> places = {0};
    // In the order of the design, which no move changes.
    std::vector<Part> parts = partsOf(design);
    std::ranges::sort(parts, {}, [](Part part) { return std::pair(part.kind, part.index); });
    for (const Part part : parts) {
        const Bounds bounds = boundsOf(design, part);
        const Interval span = axis == Coordinate::X ? bounds.x : bounds.y;
        if (part.kind == PartKind::Shape) {
            for (const Point corner : design.shapes[part.index].points)
                places.push_back(along(axis, corner));
        }
        if (part == skipped || !std::isfinite(span.low))
            continue;
        places.insert(places.end(), {span.low, span.high});
        if (axis == Coordinate::X || part.kind == PartKind::Shape)
            places.push_back(middleOf(span));
    }
    return places;
}

/// Those that the setter leaves where they are.
std::vector<double> stillLandmarks(const Design& design, Part part, Coordinate axis, const ValueSetter& setter)
{
    const std::vector<double> before = landmarksOf(design, part, axis);
    const double trial = TrialStep(design, setter.key()).amount;
    const std::vector<double> after = landmarksOf(setter.applied(setter.startSetting() + trial), part, axis);
    std::vector<double> still;
    for (std::size_t i = 0; i < std::min(before.size(), after.size()); ++i) {
        if (std::abs(before[i] - after[i]) < 1e-4 * trial)
            still.push_back(before[i]);
    }
    return still;
}

/// A width of zero would make a plane of a trace, and a solid wire of a tube.
bool losesItsSize(const Design& before, const Design& after)
{
    const auto loses = [](const auto& earlier, const auto& later, auto size) {
        const auto agree = [size](const auto& a, const auto& b) { return (a.*size > 0) == (b.*size > 0); };
        return earlier.size() == later.size() && !std::ranges::equal(earlier, later, agree);
    };
    return loses(before.traces, after.traces, &Trace::width) ||
           loses(before.shapes, after.shapes, &Shape::innerDiameter);
}

} // namespace

double onGrid(double value, double step)
{
    return tidyLength(std::round(value / step) * step);
}

double Snapping::roundStep(double least) const
{
    const double decade = unit * std::pow(10.0, std::floor(std::log10(least / unit)));
    for (const double multiple : {1.0, 2.0, 5.0}) {
        if (multiple * decade >= least)
            return multiple * decade;
    }
    return 10 * decade;
}

Reached reachFor(const ValueSetter& setter, const Design& design, double good, double wanted, double step)
{
    Reached reached{.setting = good};
    const auto attempt = [&](double setting) {
        try {
            Design moved = setter.applied(design, setting);
            if (losesItsSize(design, moved))
                throw InputError({}, translate("core", "A width must be more than zero."));
            validate(moved);
            reached.design = std::move(moved);
            reached.setting = setting;
            return true;
        } catch (const InputError& problem) {
            reached.obstacle = problem.what();
            return false;
        }
    };
    if (attempt(wanted))
        return reached;
    reached.design = setter.applied(design, good);
    for (double bad = wanted;;) {
        const double halfway = onGrid((reached.setting + bad) / 2, step);
        if ((halfway - reached.setting) * (bad - halfway) <= 0)
            return reached;
        if (!attempt(halfway))
            bad = halfway;
    }
}

PartDrag::PartDrag(Design start, Grab grab, Point heading, bool detach)
    : m_start(std::move(start)), m_part(grab.part),
      m_changesLayer(grab.kind == GrabKind::Body && grab.part.kind == PartKind::Trace), m_design(m_start)
{
    const bool parametric = !detach && std::ranges::any_of(m_start.formulas, [this](const auto& entry) {
        return entry.first.starts_with(m_part.key() + '.');
    });
    const Coordinate main = std::abs(heading.x) >= std::abs(heading.y) ? Coordinate::X : Coordinate::Y;
    if (parametric && (grab.axes.size() > 1 || m_changesLayer)) {
        std::erase_if(grab.axes, [main](const AxisDrag& drag) { return drag.axis != main; });
        m_changesLayer = m_changesLayer && main == Coordinate::Y;
    }
    for (const AxisDrag& drag : grab.axes) {
        const ValueSetter setter(m_start, drag.drawn, detach);
        m_slides.push_back({drag, setter, stillLandmarks(m_start, m_part, drag.axis, setter), setter.startSetting()});
    }
}

void PartDrag::moveBy(Point travel, const Snapping& snapping)
{
    const Design before = std::exchange(m_design, m_start);
    m_obstacle.clear();
    m_guides.clear();
    for (Slide& moved : m_slides)
        slide(moved, along(moved.drag.axis, travel), snapping);
    if (m_changesLayer)
        changeLayer(travel.y, snapping.pixel);
    // Each axis has fallen back to a place that was good with the other axis where it then was.
    if (!m_obstacle.empty() && !isBuildable(m_design))
        m_design = before;
}

std::vector<std::string> PartDrag::keys() const
{
    std::vector<std::string> list;
    list.reserve(m_slides.size());
    for (const Slide& moved : m_slides)
        list.push_back(moved.setter.key());
    return list;
}

void PartDrag::changeLayer(double rise, double pixel)
{
    const double level = middleOf(boundsOf(m_start, m_part).y) + rise;
    // The pointer must be well on its way to the other layer.
    double nearest = 0.5 * std::abs(rise) - 3 * pixel;
    Design moved = m_design;
    for (std::size_t layer = 0; layer < m_start.stack.size(); ++layer) {
        const double distance = std::abs(middleOf(levelsOf(m_start, layer)) - level);
        if (m_start.stack[layer].metal && distance < nearest) {
            nearest = distance;
            moved.traces[m_part.index].layer = m_start.stack[layer].name;
        }
    }
    if (moved == m_design)
        return;
    try {
        validate(moved);
        m_design = std::move(moved);
    } catch (const InputError& problem) {
        m_obstacle = problem.what();
    }
}

void PartDrag::slide(Slide& moved, double travel, const Snapping& snapping)
{
    const AxisDrag& drag = moved.drag;
    const ValueSetter& setter = moved.setter;
    const auto settingAfter = [&](double distance) {
        return setter.settingFor(drag.drawn.valueIn(m_start) + drag.rate * distance);
    };
    const double step = snapping.roundStep(snapping.pixel * std::abs(drag.rate / setter.ratio()));
    // Where it began is a place to snap to, however odd its value.
    double wanted =
        std::abs(travel) < 1.5 * snapping.pixel ? setter.startSetting() : onGrid(settingAfter(travel), step);

    std::optional<double> snappedTravel;
    SnapLine guide{drag.axis};
    double nearest = snapping.toEdges ? snapPixels * snapping.pixel : 0;
    for (const double mark : drag.marks) {
        for (const double landmark : moved.landmarks) {
            if (const double miss = std::abs(landmark - mark - travel); miss < nearest) {
                nearest = miss;
                snappedTravel = landmark - mark;
                guide.place = landmark;
            }
        }
    }
    if (snappedTravel) {
        const double setting = settingAfter(*snappedTravel);
        if (reachFor(setter, m_design, setting, setting, step).obstacle.empty()) {
            wanted = setting;
            m_guides.push_back(guide);
        }
    }
    Reached reached = reachFor(setter, m_design, moved.setting, wanted, step);
    moved.setting = reached.setting;
    m_design = std::move(reached.design);
    if (!reached.obstacle.empty())
        m_obstacle = reached.obstacle;
}

} // namespace lw
