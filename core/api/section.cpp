#include "api/errors.h"
#include "api/model_types.h"
#include "base/outlines.h"
#include "model/part_labels.h"
#include "model/plain_line.h"
#include "model/section_parts.h"
#include "model/symmetry.h"
#include "presets/line_parts.h"
#include "presets/line_type.h"

#include <algorithm>
#include <cmath>

namespace linewright {
namespace {

/// Rearranges the core's section of a line as the releases gave it: in the line's own coordinates, with the strip
/// first, every conductor in slabs, and one region for each dielectric of the line.
class ReleasedLineSection {
public:
    ReleasedLineSection(const lw::Design& design, lw::PairMode mode)
        : m_design(design), m_line(*lw::lineOf(design)),
          m_whole(lw::buildSection(design, {0, lw::substrateLevel(design)})),
          m_half(m_line.line.type->hasTwinBeside()
                     ? m_whole
                     : lw::halfOf(m_whole, design.isPair() ? lw::Mirror::Pair : lw::Mirror::Single, mode)),
          m_plain(lw::arrangeAsPlainLine(m_half).value_or(lw::PlainLine()))
    {
        m_half.nets = {"strip"};
    }

    /// Coplanar strips have no half.
    [[nodiscard]] lw::Section half() const { return finished(m_half); }

    [[nodiscard]] lw::Section whole() const
    {
        lw::Section section = m_whole;
        for (lw::Conductor& conductor : section.conductors) {
            if (m_plain.hasGroove() && conductor.role == lw::Role::BackMetal)
                conductor = withImage(m_half.conductors[m_plain.back]);
            if (m_design.isPair() && conductor.role == lw::Role::Strip) {
                conductor.key = section.nets[static_cast<std::size_t>(conductor.net)];
                conductor.label = lw::translate("core", "Strip %1").arg(conductor.key);
            }
        }
        return finished(std::move(section));
    }

private:
    /// Of the right half of a groove's lining.
    static lw::Conductor withImage(lw::Conductor lining)
    {
        const lw::Polygon image = lw::mirroredOutline(lining.outline);
        lining.outline.insert(lining.outline.end(), image.begin() + 1, image.end() - 1);
        for (const auto& [a, b, c, d] : std::vector(lining.slabs))
            lining.slabs.push_back({mirrored(b), mirrored(a), mirrored(d), mirrored(c)});
        return lining;
    }

    [[nodiscard]] lw::Section finished(lw::Section section) const
    {
        std::ranges::stable_sort(section.conductors, {}, [](const lw::Conductor& each) {
            return std::pair(each.role, lw::boxAround(each.outline).y.low);
        });
        const lw::Line used = lw::lineInUse(m_line);
        for (lw::Conductor& conductor : section.conductors) {
            const bool isPlane = conductor.role == lw::Role::BackMetal;
            // As stated, and not as the difference of two levels.
            conductor.thickness = isPlane && used.type->hasBackPlane() ? used.backThickness : used.thickness;
            if (isPlane)
                conductor.foot.reset();
            if (const lw::Polygon& corners = conductor.outline; conductor.slabs.empty())
                conductor.slabs = {{corners[0], corners[1], corners[2], corners[3]}};
        }
        section.regions = regionsOf(section);
        return section;
    }

    /// The coats, the layers outward from y = 0, the substrate and the backing. The layers win over the substrate,
    /// which reaches from the back of the line to y = 0, or to a stripline's upper plane.
    [[nodiscard]] std::vector<lw::Region> regionsOf(const lw::Section& section) const
    {
        std::vector<lw::Region> regions;
        for (const lw::Coat& coat : lw::topCoats(m_line.cover, m_line.overcoats))
            regions.push_back(*std::ranges::find(section.regions, coat.key, &lw::Region::key));
        const auto add = [&](const std::string& key, const lw::Dielectric& material, lw::Interval levels) {
            regions.push_back({key, material, lessGroove(section, levels), lw::partLabel(m_design, key)});
        };
        const auto addLayers = [&](const char* list, const std::vector<lw::Layer>& layers) {
            for (std::size_t i = 0; i < layers.size(); ++i)
                add(lw::itemKey(list, i), layers[i].material, levelsOf(lw::itemKey(list, i)));
        };
        addLayers("layers_above", m_line.layersAbove);
        addLayers("layers_below", m_line.layersBelow);
        add("substrate", m_line.substrate,
            {-m_plain.height, m_plain.hasTopPlane() ? m_plain.thickness + m_plain.heightAbove : 0});
        if (m_line.backing)
            add("backing", *m_line.backing, levelsOf("backing"));
        return regions;
    }

    /// The core splits a layer where it passes the top of the metal.
    [[nodiscard]] lw::Interval levelsOf(const std::string& key) const
    {
        lw::Box box;
        for (const lw::Region& region : m_whole.regions) {
            if (region.key == key)
                box.add(lw::boxAround(region.polygons.front()));
        }
        return box.y;
    }

    [[nodiscard]] std::vector<lw::Polygon> lessGroove(const lw::Section& section, lw::Interval levels) const
    {
        const bool isWhole = section.symmetry == lw::Symmetry::None;
        const auto [bottom, top] = levels;
        const double apex = -m_plain.grooveDistance;
        if (!m_plain.hasGroove() || bottom >= apex)
            return {lw::rectangle(isWhole ? -section.far : 0, section.far, bottom, top)};
        const auto wallAt = [&](double y) {
            return lw::Point{std::max(0.0, apex - y) / std::tan(m_plain.grooveAngle), y};
        };
        lw::Polygon right{wallAt(bottom), {section.far, bottom}, {section.far, top}, wallAt(top)};
        if (top > apex)
            right.push_back({0, apex});
        if (!isWhole)
            return {right};
        return {right, lw::mirroredOutline(right)};
    }

    const lw::Design& m_design;
    lw::LineDesign m_line;
    lw::Section m_whole;
    lw::Section m_half;
    lw::PlainLine m_plain;
};

} // namespace

Section buildSection(const Design& design, Mode mode)
{
    return api::inCore<Section>([&] {
        const lw::Design core = api::toCore(design);
        return design.free ? lw::buildSection(core) : ReleasedLineSection(core, api::toCore(mode)).half();
    });
}

Section buildWholeSection(const Design& design)
{
    return api::inCore<Section>([&] {
        const lw::Design core = api::toCore(design);
        return design.free ? lw::buildSection(core) : ReleasedLineSection(core, lw::PairMode::Odd).whole();
    });
}

} // namespace linewright
