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

/// Those that the lever leaves where they are.
std::vector<double> stillLandmarks(const Design& design, Part part, Coordinate axis, const Lever& lever)
{
    const std::vector<double> before = landmarksOf(design, part, axis);
    const double nudge = Nudge(design, lever.key()).amount;
    const std::vector<double> after = landmarksOf(lever.applied(lever.startSetting() + nudge), part, axis);
    std::vector<double> still;
    for (std::size_t i = 0; i < std::min(before.size(), after.size()); ++i) {
        if (std::abs(before[i] - after[i]) < 1e-4 * nudge)
            still.push_back(before[i]);
    }
    return still;
}

/// A width of zero would make a plane of a trace, and a solid wire of a tube.
bool losesItsSize(const Design& before, const Design& after)
{
    return !std::ranges::equal(
               before.traces, after.traces, {}, [](const Trace& trace) { return trace.width > 0; },
               [](const Trace& trace) { return trace.width > 0; }) ||
           !std::ranges::equal(before.shapes, after.shapes, [](const Shape& a, const Shape& b) {
               return (a.innerDiameter > 0) == (b.innerDiameter > 0);
           });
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

Reached reachFor(const Lever& lever, const Design& design, double good, double wanted, double step)
{
    Reached reached{lever.applied(design, good), good};
    const auto attempt = [&](double setting) {
        try {
            Design moved = lever.applied(design, setting);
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
    if (parametric && (grab.pulls.size() > 1 || m_changesLayer)) {
        std::erase_if(grab.pulls, [main](const Pull& pull) { return pull.axis != main; });
        m_changesLayer = m_changesLayer && main == Coordinate::Y;
    }
    for (const Pull& pull : grab.pulls) {
        const Lever lever(m_start, pull.gauge, detach);
        m_slides.push_back({pull, lever, stillLandmarks(m_start, m_part, pull.axis, lever), lever.startSetting()});
    }
}

void PartDrag::moveBy(Point travel, const Snapping& snapping)
{
    const Design before = std::exchange(m_design, m_start);
    m_obstacle.clear();
    m_guides.clear();
    for (Slide& moved : m_slides)
        slide(moved, along(moved.pull.axis, travel), snapping);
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
        list.push_back(moved.lever.key());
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
    const Pull& pull = moved.pull;
    const Lever& lever = moved.lever;
    const auto settingAfter = [&](double distance) {
        return lever.settingFor(pull.gauge.valueIn(m_start) + pull.rate * distance);
    };
    const double step = snapping.roundStep(snapping.pixel * std::abs(pull.rate / lever.ratio()));
    // Where it began is a place to snap to, however odd its value.
    double wanted = std::abs(travel) < 1.5 * snapping.pixel ? lever.startSetting() : onGrid(settingAfter(travel), step);

    std::optional<double> snappedTravel;
    SnapLine guide{pull.axis};
    double nearest = snapping.toEdges ? snapPixels * snapping.pixel : 0;
    for (const double mark : pull.marks) {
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
        if (reachFor(lever, m_design, setting, setting, step).obstacle.empty()) {
            wanted = setting;
            m_guides.push_back(guide);
        }
    }
    Reached reached = reachFor(lever, m_design, moved.setting, wanted, step);
    moved.setting = reached.setting;
    m_design = std::move(reached.design);
    if (!reached.obstacle.empty())
        m_obstacle = reached.obstacle;
}

} // namespace lw
