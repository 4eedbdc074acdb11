#include "model/section.h"

#include "base/text.h"
#include "model/free_layout.h"
#include "model/line_layout.h"
#include "model/part_labels.h"

#include <algorithm>
#include <cmath>
#include <iterator>

namespace lw {
namespace {

Slab slabOf(const Polygon& corners)
{
    return {corners[0], corners[1], corners[2], corners[3]};
}

/// Turns a line's layout into polygons: its right half, or with Symmetry::None both.
class LineSectionBuilder {
public:
    LineSectionBuilder(const Design& design, const LineLayout& layout, Symmetry symmetry)
        : m_design(design), m_layout(layout), m_floor(-layout.depth.value()),
          m_ceiling(layout.heightAbove ? layout.thickness.value() + layout.heightAbove->value() : 0)
    {
        m_section.symmetry = symmetry;
        m_section.copies = isWhole() || design.isPair() ? 1 : 2;
        m_section.nets = {"strip"};
        if (isWhole() && design.isPair())
            m_section.nets = {"p", "n"};
    }

    Section build() &&
    {
        for (const LineLayout::Strip& strip : m_layout.strips)
            addTopMetal(strip);
        if (m_layout.back)
            addPlanes(*m_layout.back);
        if (m_layout.via)
            addVias(m_layout.via->value());

        m_section.extent = std::max(-m_floor, metalExtent(m_section));
        const std::vector<Coat> coats = topCoats(m_design);
        double stack = totalThickness(m_design.layersAbove);
        for (const Coat& coat : coats)
            stack += std::max(coat.layer.thickness, coat.onMetal());
        m_section.far = farOverExtent * std::max(m_section.extent, stack);
        addCoats(m_section, coats, m_traces, 0, 1);
        addFlatRegions();
        return std::move(m_section);
    }

private:
    [[nodiscard]] bool isWhole() const { return m_section.symmetry == Symmetry::None; }

    void addTopMetal(const LineLayout::Strip& strip)
    {
        const Interval right{strip.inner.value(), strip.outer.value()};
        const Interval left{-right.high, -right.low};
        const int net = strip.role == Role::Strip ? 0 : groundIndex;
        if (!isWhole()) {
            addTrace(right, net);
        } else if (right.low == 0) {
            addTrace({left.low, right.high}, net);
        } else if (m_layout.imageIsReturn) {
            addTrace(right, net);
            addTrace(left, groundIndex);
        } else {
            addTrace(left, net);
            addTrace(right, net == groundIndex ? net : 1);
        }
    }

    void addTrace(Interval x, int net)
    {
        const Metal& metal = net == groundIndex ? m_design.groundMetal() : m_design.metal;
        const TraceProfile profile{x, 0, m_layout.thickness.value(), m_layout.lean.value(), x.low == 0};
        m_traces.push_back({profile, platingThickness(metal)});
        Conductor& conductor = m_section.conductors.emplace_back(traceConductor(profile, metal));
        conductor.slabs = {slabOf(conductor.outline)};
        conductor.net = net;
        if (net == groundIndex) {
            conductor.role = Role::SideGround;
            conductor.key = "side_ground";
            conductor.label =
                m_layout.imageIsReturn ? translate("core", "Return strip") : translate("core", "Side grounds");
        } else {
            conductor.key = m_section.nets[static_cast<std::size_t>(net)];
            conductor.label = m_section.nets.size() > 1 ? translate("core", "Strip %1").arg(conductor.key)
                                                        : translate("core", "Strip");
        }
    }

    void addPlanes(const LineLayout::Plane& plane)
    {
        const double edge = plane.width.value() / 2;
        const double thickness = plane.thickness.value();
        const auto add = [&](const char* key, const Text& label, double bottom, double top) {
            const Polygon outline = rectangle(isWhole() ? -edge : 0, edge, bottom, top);
            m_section.conductors.push_back({.role = Role::BackMetal,
                                            .metal = planeMetal(m_design.groundMetal()),
                                            .thickness = thickness,
                                            .outline = outline,
                                            .slabs = {slabOf(outline)},
                                            .key = key,
                                            .label = label});
        };
        add("back_metal", m_layout.heightAbove ? translate("core", "Lower plane") : translate("core", "Back metal"),
            m_floor - thickness, m_floor);
        if (m_layout.groove)
            lineGroove(m_section.conductors.back(), edge);
        if (m_layout.heightAbove)
            add("top_plane", translate("core", "Upper plane"), m_ceiling, m_ceiling + thickness);
    }

    void lineGroove(Conductor& back, double edge) const
    {
        const LineLayout::Groove& groove = *m_layout.groove;
        const double bottom = m_floor - back.thickness;
        const bool filled = groove.mouth.value() <= 1e-6 * groove.foot.value();
        const Point apex{0, -groove.distance.value()};
        const Point foot{groove.foot.value(), m_floor};
        const Point mouth{filled ? 0 : groove.mouth.value(), bottom};
        const Point inner{0, filled ? bottom : -groove.innerDepth.value()};
        back.outline = {mouth, {edge, bottom}, {edge, m_floor}, foot, apex};
        if (!filled)
            back.outline.insert(back.outline.begin(), inner);
        back.slabs = {{inner, mouth, foot, apex}, {mouth, {edge, bottom}, {edge, m_floor}, foot}};
        if (!isWhole())
            return;
        const Polygon image = mirroredOutline(back.outline);
        back.outline.insert(back.outline.end(), image.begin() + 1, image.end() - 1);
        for (std::size_t i = 0; i < 2; ++i) {
            const Slab slab = back.slabs[i];
            back.slabs.push_back({mirrored(slab[1]), mirrored(slab[0]), mirrored(slab[3]), mirrored(slab[2])});
        }
    }

    void addVias(double x)
    {
        if (isWhole())
            m_section.vias = viaPaths(m_section.conductors, -x);
        std::ranges::copy(viaPaths(m_section.conductors, x), std::back_inserter(m_section.vias));
    }

    /// Where the groove's wall is at the level y, or zero above its apex.
    [[nodiscard]] double wallAt(double y) const
    {
        if (!m_layout.groove)
            return 0;
        return std::max(0.0, -y - m_layout.groove->distance.value()) / std::tan(m_design.line.grooveAngle);
    }

    /// Adds the region between two levels, less the groove.
    void addStratum(std::string key, const Dielectric& material, double bottom, double top)
    {
        Region& region = m_section.regions.emplace_back(Region{std::move(key), material});
        if (wallAt(bottom) == 0) {
            region.polygons = {wholeLevel(m_section, bottom, top)};
            return;
        }
        Polygon right{{wallAt(bottom), bottom}, {m_section.far, bottom}, {m_section.far, top}, {wallAt(top), top}};
        if (const double apex = -m_layout.groove->distance.value(); top > apex)
            right.push_back({0, apex});
        region.polygons = {right};
        if (isWhole())
            region.polygons.push_back(mirroredOutline(right));
    }

    void addFlatRegions()
    {
        double level = 0;
        for (std::size_t i = 0; i < m_design.layersAbove.size(); ++i) {
            const Layer& layer = m_design.layersAbove[i];
            const double next =
                m_layout.heightAbove ? std::min(level + layer.thickness, m_ceiling) : level + layer.thickness;
            addStratum(itemKey("layers_above", i), layer.material, level, next);
            level = next;
        }
        level = 0;
        for (std::size_t i = 0; i < m_design.layersBelow.size(); ++i) {
            const Layer& layer = m_design.layersBelow[i];
            const double next = std::max(level - layer.thickness, m_floor);
            addStratum(itemKey("layers_below", i), layer.material, next, level);
            level = next;
        }
        addStratum("substrate", m_design.substrate, m_floor, m_ceiling);
        if (m_design.backing)
            addStratum("backing", *m_design.backing, -m_section.far, m_floor);
    }

    const Design& m_design;
    const LineLayout& m_layout;
    double m_floor;
    double m_ceiling;
    Section m_section;
    std::vector<CoatedTrace> m_traces;
};

Section labelledSection(const Design& design, Symmetry symmetry)
{
    Section section;
    if (design.free) {
        section = buildFreeSection(design);
    } else {
        const LineLayout layout = layOutLine(design);
        section = LineSectionBuilder(design, layout, layout.imageIsReturn ? Symmetry::None : symmetry).build();
    }
    for (Region& region : section.regions)
        region.label = partLabel(design, region.key);
    return section;
}

} // namespace

Section buildSection(const Design& design, PairMode mode)
{
    return labelledSection(design, design.isPair() && mode == PairMode::Odd ? Symmetry::Odd : Symmetry::Even);
}

Section buildWholeSection(const Design& design)
{
    return labelledSection(design, Symmetry::None);
}

} // namespace lw
