#include "model/line_layout.h"

#include "base/input_limits.h"
#include "model/line_parts.h"
#include "model/section_parts.h"
#include "model/wide_metal.h"

#include <algorithm>
#include <cmath>

namespace lw {
namespace {

/// Lays out each part that the line's type has.
class LineDraughtsman {
public:
    LineDraughtsman(const Design& design, LayoutForm form)
        : m_design(design), m_line(design.line), m_type(lineType(design.line.kind)), m_form(form)
    {
        m_layout.inUse = m_line;
    }

    LineLayout draw() &&
    {
        addStrip();
        if (m_type.sideGrounds)
            addSideGrounds();
        m_layout.depth = dimension(m_type.twinBelow ? &Line::gap : &Line::height);
        if (m_type.twinBelow)
            m_layout.back = {strip().width, m_layout.thickness};
        if (m_type.topPlane)
            m_layout.heightAbove = dimension(&Line::heightAbove);
        if (m_type.backPlane)
            addBackMetal();
        if (takesVias(m_type))
            addVias();
        return std::move(m_layout);
    }

private:
    void addStrip()
    {
        const Term width = dimension(&Line::width);
        m_layout.thickness = dimension(&Line::thickness);
        if (m_line.hasSlope())
            m_layout.lean =
                m_line.topWidth != 0 ? (width - dimension(&Line::topWidth)) / 2 : dimension(&Line::undercut);
        m_layout.imageIsReturn = m_type.twinBeside;
        if (!m_type.twinBeside && !m_line.isPair()) {
            m_layout.strips.push_back({Role::Strip, 0, width / 2, width});
            return;
        }
        const Term inner = dimension(m_type.twinBeside ? &Line::gap : &Line::spacing) / 2;
        m_layout.strips.push_back({Role::Strip, inner, inner + width, width});
    }

    void addSideGrounds()
    {
        const Term inner = strip().outer + dimension(&Line::gap);
        const Term width = dimensionOr(&Line::groundWidth, [&] {
            return wideGroundWidth(inner, std::max(sidewaysSpread(layersDownward()), sidewaysSpread(layersUpward())));
        });
        m_layout.strips.push_back({Role::SideGround, inner, inner + width, width});
    }

    void addBackMetal()
    {
        const Term thickness = dimensionOr(&Line::backThickness, [&] { return m_layout.thickness; });
        if (m_type.groove)
            addGroove(thickness);
        m_layout.back = {dimensionOr(&Line::backWidth, [&] { return 2 * wideBackEdge(); }), thickness};
    }

    void addGroove(const Term& lining)
    {
        // One under a millionth of the height changes nothing, and would only leave slivers.
        const double size = m_line.backWidth != 0 ? std::min(m_line.height, m_line.backWidth) : m_line.height;
        if (m_line.height - m_line.grooveDistance <= 1e-6 * size)
            return;
        const double angle = m_line.grooveAngle;
        const Term distance = dimension(&Line::grooveDistance);
        const Term foot = named("groove_foot", (m_layout.depth - distance) / std::tan(angle));
        m_layout.groove = {distance, foot, greater(0, foot - lining * std::tan(angle / 2)),
                           lesser(distance + lining / std::cos(angle), m_layout.depth + lining)};
    }

    [[nodiscard]] Term wideBackEdge() const
    {
        std::vector<Layer> layers = layersDownward();
        std::ranges::reverse(layers);
        std::ranges::copy(layersUpward(), std::back_inserter(layers));
        double spread = sidewaysSpread(layers);
        if (m_layout.heightAbove) {
            std::ranges::reverse(layers);
            spread = std::max(spread, sidewaysSpread(layers));
            return strip().outer +
                   reachOfTwoPlanes(m_layout.depth + m_layout.thickness + *m_layout.heightAbove, spread);
        }
        // Wide grounds leave no field beyond their own edges.
        Term edge = m_layout.strips.back().outer;
        if (!m_type.sideGrounds || m_line.groundWidth != 0) {
            const Term height = m_layout.depth + m_layout.thickness + Term::length(platingThickness(m_design.metal));
            const Term span = m_line.isPair() ? 2 * strip().outer : strip().width;
            const Term needed = strip().outer + reachOfOnePlane(height, span, spread);
            edge = m_type.sideGrounds ? greater(needed, edge) : needed;
        }
        return m_layout.groove ? greater(edge, 2 * m_layout.groove->foot) : edge;
    }

    void addVias()
    {
        const LineLayout::Strip& outermost = m_layout.strips.back();
        const Term from = m_type.topPlane ? outermost.outer : outermost.inner;
        const Term edge = m_layout.back->width / 2;
        if (m_line.viaOffset == 0) {
            const Term offset = m_type.topPlane ? edge - from : lesser(m_layout.depth, outermost.width / 2);
            // A narrow plane may not reach the place.
            if (offset.value() < limits::smallestLength || (from + offset).value() > edge.value() * (1 + 1e-12))
                return;
            m_layout.inUse.viaOffset = offset.value();
            m_layout.via = m_type.topPlane ? edge : from + named("via_offset", offset);
        } else {
            m_layout.via = from + dimension(&Line::viaOffset);
        }
    }

    /// The dielectrics under the strip.
    [[nodiscard]] std::vector<Layer> layersDownward() const
    {
        std::vector<Layer> layers = m_design.layersBelow;
        layers.push_back({std::max(0.0, m_line.height - totalThickness(layers)), m_design.substrate});
        if (m_design.backing)
            layers.push_back({1000 * m_line.height, *m_design.backing});
        return layers;
    }

    /// The dielectrics beside and over the strip.
    [[nodiscard]] std::vector<Layer> layersUpward() const
    {
        std::vector<Layer> layers;
        for (const Coat& coat : topCoats(m_design))
            layers.push_back(coat.layer);
        std::ranges::copy(m_design.layersAbove, std::back_inserter(layers));
        if (m_type.topPlane)
            layers.push_back(
                {std::max(0.0, m_line.thickness + m_line.heightAbove - totalThickness(layers)), m_design.substrate});
        return layers;
    }

    [[nodiscard]] const LineLayout::Strip& strip() const { return m_layout.strips.front(); }

    static std::string_view nameOf(double Line::*member)
    {
        return std::ranges::find(lineDimensions(), member, &LineDimension::member)->row.name;
    }

    Term dimension(double Line::*member) { return named(nameOf(member), Term::length(m_line.*member)); }

    /// A dimension that follows the others where the design leaves it out.
    template <typename Rule>
    Term dimensionOr(double Line::*member, const Rule& rule)
    {
        Term term = m_line.*member != 0 ? dimension(member) : named(nameOf(member), rule());
        m_layout.inUse.*member = term.value();
        return term;
    }

    Term named(std::string_view name, const Term& term)
    {
        if (m_form == LayoutForm::Numbers)
            return term;
        m_layout.variables.push_back({std::string(name), term});
        return Term::variable(std::string(name), term.value());
    }

    const Design& m_design;
    const Line& m_line;
    const LineType& m_type;
    LayoutForm m_form;
    LineLayout m_layout;
};

} // namespace

LineLayout layOutLine(const Design& design, LayoutForm form)
{
    return LineDraughtsman(design, form).draw();
}

Line lineInUse(const Design& design)
{
    return design.free ? design.line : layOutLine(design).inUse;
}

} // namespace lw
