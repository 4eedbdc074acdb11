#include "model/section.h"

#include "model/layout.h"
#include "model/part_labels.h"

#include <algorithm>
#include <iterator>

namespace lw {
namespace {

void moveBy(Polygon& polygon, Point step)
{
    for (Point& corner : polygon)
        corner = corner + step;
}

class SectionBuilder {
public:
    SectionBuilder(const Design& design, Point origin)
        : m_design(design), m_step(Point() - origin), m_levels(stackLevels(design))
    {
        m_section = {.symmetry = Symmetry::None, .nets = design.nets(), .origin = origin};
        for (Interval& level : m_levels)
            level = {level.low + m_step.y, level.high + m_step.y};
    }

    Section build() &&
    {
        addShapesAndTraces();
        measure();
        addCoatRegions();
        for (std::size_t i = 0; i < m_levels.size(); ++i)
            addLayerRegions(i);
        if (m_design.backing)
            addLevel("backing", *m_design.backing, -m_section.far, bottom());
        for (const Via& via : m_design.vias)
            std::ranges::copy(viaPaths(m_section.conductors, via.x + m_step.x), std::back_inserter(m_section.vias));
        nameEach(m_section.conductors);
        nameEach(m_section.regions);
        return std::move(m_section);
    }

private:
    [[nodiscard]] double bottom() const { return m_levels.empty() ? m_step.y : m_levels.back().low; }

    void addShapesAndTraces()
    {
        m_section.conductors = conductorsOf(m_design);
        for (Conductor& conductor : m_section.conductors) {
            moveBy(conductor.outline, m_step);
            moveBy(conductor.hole, m_step);
            for (Polygon& outline : conductor.platedOutlines)
                moveBy(outline, m_step);
            if (conductor.foot)
                *conductor.foot += m_step.y;
        }
        m_section.regions = dielectricShapesOf(m_design);
        for (Region& region : m_section.regions) {
            moveBy(region.polygons.front(), m_step);
            moveBy(region.hole, m_step);
        }
    }

    void measure()
    {
        m_section.extent = std::max(metalExtent(m_section), -bottom());
        double above = m_levels.empty() ? 0 : m_levels.front().high;
        for (const Coat& coat : topCoats(m_design.cover, m_design.overcoats))
            above += std::max(coat.layer.thickness, coat.onMetal());
        const double below = m_design.bottomCover ? m_design.bottomCover->thickness : 0;
        m_section.far = farOverExtent * std::max({m_section.extent, above, below});
        for (const Region& shape : m_section.regions) {
            const Box box = boxAround(shape.polygons.front());
            m_section.far = std::max(m_section.far, 2 * std::max({-box.x.low, box.x.high, -box.y.low, box.y.high}));
        }
    }

    /// The traces of one layer, as a coat from above or from below meets them.
    [[nodiscard]] std::vector<CoatedTrace> tracesToCoat(const StackLayer& layer, bool fromBelow) const
    {
        std::vector<CoatedTrace> traces;
        const std::vector<TraceProfile> profiles = traceProfiles(m_design);
        for (std::size_t i = 0; i < profiles.size(); ++i) {
            if (m_design.traces[i].layer != layer.name)
                continue;
            const auto& [x, foot, top, lean] = profiles[i];
            TraceProfile profile{{x.low + m_step.x, x.high + m_step.x}, foot + m_step.y, top + m_step.y, lean};
            // Only a bare, upright trace may face the other way, and it looks the same from both.
            if (layer.inverted != fromBelow)
                std::swap(profile.foot, profile.top);
            traces.push_back({profile, platingThickness(metalOfTrace(m_design, m_design.traces[i]))});
        }
        return traces;
    }

    void addCoatRegions()
    {
        const std::vector<Coat> coats = topCoats(m_design.cover, m_design.overcoats);
        const std::size_t coated = coatedLayerIndex(m_design);
        if (m_levels.empty())
            addCoats(m_section, coats, {}, m_step.y, 1);
        else if (!coats.empty())
            addCoats(m_section, coats, tracesToCoat(m_design.stack[coated], false), m_levels[coated].low, 1);
        if (m_design.bottomCover)
            addCoats(m_section, std::vector<Coat>{{"bottom_cover", *m_design.bottomCover}},
                     tracesToCoat(m_design.stack.back(), true), m_levels.back().high, -1);
    }

    void addLayerRegions(std::size_t index)
    {
        const StackLayer& layer = m_design.stack[index];
        const std::string key = itemKey("stack", index);
        double from = layer.inverted ? m_levels[index].high : m_levels[index].low;
        for (std::size_t i = 0; i < layer.fills.size(); ++i) {
            const double to = from + (layer.inverted ? -1 : 1) * layer.fills[i].thickness;
            addLevel(itemKey(key + ".fills", i), layer.fills[i].material, from, to);
            from = to;
        }
        if (layer.dielectric)
            addLevel(key, *layer.dielectric, from, layer.inverted ? m_levels[index].low : m_levels[index].high);
    }

    void addLevel(std::string key, const Dielectric& material, double one, double other)
    {
        m_section.regions.push_back(
            {std::move(key), material, {wholeLevel(m_section, std::min(one, other), std::max(one, other))}});
    }

    template <typename Piece>
    void nameEach(std::vector<Piece>& pieces) const
    {
        for (Piece& piece : pieces) {
            piece.part = piece.key;
            if (const auto own = m_design.presetKeys.find(piece.part); own != m_design.presetKeys.end())
                piece.key = own->second;
            piece.label = partLabel(m_design, piece.key);
        }
    }

    const Design& m_design;
    Point m_step; ///< From the design's coordinates to the section's.
    std::vector<Interval> m_levels;
    Section m_section;
};

} // namespace

Section buildSection(const Design& design, Point origin)
{
    return SectionBuilder(design, origin).build();
}

} // namespace lw
