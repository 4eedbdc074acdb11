#include "model/plain_line.h"

#include "base/outlines.h"

#include <algorithm>
#include <cmath>

namespace lw {
namespace {

/// Of a section's extent: lengths that differ by less are meant to be equal.
constexpr double plainRounding = 1e-11;

/// Takes the conductors of a section one by one, as long as each is what a plain line would have next.
class PlainLineReader {
public:
    explicit PlainLineReader(const Section& section)
        : m_section(section), m_rest(section.conductors), m_margin(plainRounding * section.extent)
    {
        std::ranges::stable_sort(
            m_rest, {}, [](const Conductor& each) { return std::pair(each.role, boxAround(each.outline).y.low); });
    }

    std::optional<PlainLine> read()
    {
        if (m_section.nets.size() != 1 || m_rest.size() < 2 || !takeStrip())
            return {};
        if (!(isWhole() ? takeTwin() : nextIs(Role::SideGround) ? takeSideGround() : true))
            return {};
        m_line.back = m_taken.size();
        if (nextIs(Role::BackMetal) && !takeFlatBack() && !takeGroove())
            return {};
        if (nextIs(Role::BackMetal) && !takeTopPlane())
            return {};
        if (m_line.backWidth == 0)
            m_line.height = depthOfLayers();
        m_line.twinBelow = m_taken.size() == 2 && m_line.spacing == 0 && !m_line.hasGroove() &&
                           same(m_line.backWidth, m_line.width) && same(m_taken[1].thickness, m_line.thickness);
        return m_rest.empty() && m_line.height > 0 ? std::optional(m_line) : std::nullopt;
    }

    std::vector<Conductor> taken() && { return std::move(m_taken); }

private:
    [[nodiscard]] bool same(double a, double b) const { return std::abs(a - b) <= m_margin; }
    [[nodiscard]] bool isWhole() const { return m_section.symmetry == Symmetry::None; }
    [[nodiscard]] bool nextIs(Role role) const { return !m_rest.empty() && m_rest.front().role == role; }
    [[nodiscard]] const Polygon& next() const { return m_rest.front().outline; }

    bool take(const std::vector<Slab>& slabs = {})
    {
        const Polygon& corners = next();
        m_rest.front().slabs =
            slabs.empty() ? std::vector<Slab>{{corners[0], corners[1], corners[2], corners[3]}} : slabs;
        m_taken.push_back(std::move(m_rest.front()));
        m_rest.erase(m_rest.begin());
        return true;
    }

    /// A trace that stands on y = 0. Once the strip is known, it must be as thick and lean as much.
    [[nodiscard]] bool nextIsTopMetal() const
    {
        const Polygon& corners = next();
        if (m_rest.front().foot != 0.0 || corners.size() != 4 || corners[0].y != 0 || corners[2].y <= 0)
            return false;
        return m_taken.empty() ||
               (same(corners[2].y, m_line.thickness) && same(corners[1].x - corners[2].x, m_line.lean));
    }

    /// A rectangle that is centred on the mirror plane.
    [[nodiscard]] bool nextIsPlane() const
    {
        const Polygon& corners = next();
        const Box box = boxAround(corners);
        return corners == rectangle(box.x.low, box.x.high, box.y.low, box.y.high) &&
               same(box.x.low, isWhole() ? -box.x.high : 0);
    }

    bool takeStrip()
    {
        if (!nextIs(Role::Strip) || !nextIsTopMetal())
            return false;
        const Polygon& corners = next();
        const bool halved = corners[0].x == 0 && m_section.copies == 2;
        m_line.width = halved ? 2 * corners[1].x : corners[1].x - corners[0].x;
        m_line.thickness = corners[2].y;
        m_line.lean = same(corners[1].x, corners[2].x) ? 0 : corners[1].x - corners[2].x;
        (isWhole() ? m_line.gap : m_line.spacing) = 2 * corners[0].x;
        return (halved || (m_section.copies == 1 && corners[0].x > 0)) && take();
    }

    bool takeTwin()
    {
        const Polygon& strip = m_taken.front().outline;
        m_line.twinBeside = nextIs(Role::SideGround) && nextIsTopMetal() && same(next()[0].x, -strip[1].x) &&
                            same(next()[1].x, -strip[0].x);
        return m_line.twinBeside && take();
    }

    bool takeSideGround()
    {
        if (!nextIsTopMetal())
            return false;
        m_line.gap = next()[0].x - m_taken.front().outline[1].x;
        m_line.groundWidth = next()[1].x - next()[0].x;
        return m_line.gap > 0 && take();
    }

    bool takeFlatBack()
    {
        if (!nextIsPlane() || next()[2].y >= 0)
            return false;
        m_line.height = -next()[2].y;
        m_line.backWidth = 2 * next()[1].x;
        return take();
    }

    bool takeTopPlane()
    {
        if (!nextIsPlane() || m_line.hasSideGrounds() || m_line.hasGroove() || isWhole() ||
            !same(2 * next()[1].x, m_line.backWidth))
            return false;
        m_line.heightAbove = next()[0].y - m_line.thickness;
        return m_line.heightAbove > 0 && take();
    }

    /// The outline runs out along the lining's lower face, up at its edge, and back along its upper face.
    bool takeGroove()
    {
        const Polygon& corners = next();
        const auto edge = std::ranges::max_element(corners, {}, &Point::x);
        std::vector<Point> lower(corners.begin(), edge + 1);
        const std::vector<Point> upper(corners.rbegin(), std::make_reverse_iterator(edge + 1));
        // The upper face has a top, perhaps a flat, a foot and an edge.
        if (isWhole() || upper.size() < 3 || upper.size() > 4 || lower.size() < 2 || lower.size() > upper.size() ||
            lower.front().x != 0 || upper.front().x != 0)
            return false;
        const Point top = upper[upper.size() - 3];
        const Point foot = upper[upper.size() - 2];
        const double lining = foot.y - edge->y;
        if (top.y != upper.front().y || top.y >= 0 || foot.y >= top.y || foot.x <= top.x || lining <= 0 ||
            upper.back() != Point{edge->x, foot.y} || lower[lower.size() - 2].y != edge->y)
            return false;
        // Where the lining closes up, the slab there narrows to a triangle.
        lower.insert(lower.begin(), upper.size() - lower.size(), lower.front());
        std::vector<Slab> slabs;
        for (std::size_t i = 1; i < upper.size(); ++i) {
            const Slab& slab = slabs.emplace_back(Slab{lower[i - 1], lower[i], upper[i], upper[i - 1]});
            // Filaments take a slab to be evenly thick.
            const Point along = slab[2] - slab[3];
            if (slab[0] != slab[1] &&
                std::abs(cross(slab[1] - slab[2], along) / length(along) / lining - 1) > unevenLining)
                return false;
        }
        m_line.height = -foot.y;
        m_line.backWidth = 2 * edge->x;
        m_line.grooveDistance = -top.y;
        m_line.grooveFlat = 2 * top.x;
        m_line.grooveAngle = std::atan2(top.y - foot.y, foot.x - top.x);
        m_rest.front().thickness = lining;
        return take(slabs);
    }

    [[nodiscard]] double depthOfLayers() const
    {
        double depth = 0;
        for (const Region& region : m_section.regions) {
            const Box box = boxAround(region.polygons.front());
            if (box.x.high == m_section.far && box.y.low > -m_section.far)
                depth = std::max(depth, -box.y.low);
        }
        return depth;
    }

    /// A lining that was drawn by hand has its corners to a few digits.
    static constexpr double unevenLining = 0.01;

    const Section& m_section;
    std::vector<Conductor> m_rest;
    std::vector<Conductor> m_taken;
    double m_margin;
    PlainLine m_line;
};

} // namespace

double PlainLine::grooveFoot() const
{
    return hasGroove() ? grooveFlat / 2 + (height - grooveDistance) / std::tan(grooveAngle) : 0;
}

std::optional<PlainLine> arrangeAsPlainLine(Section& section)
{
    PlainLineReader reader(section);
    const std::optional<PlainLine> line = reader.read();
    if (line)
        section.conductors = std::move(reader).taken();
    return line;
}

} // namespace lw
