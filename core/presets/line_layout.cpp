#include "presets/line_layout.h"

#include "base/input_limits.h"
#include "model/section_parts.h"
#include "model/wide_metal.h"
#include "presets/line_dimensions.h"

#include <algorithm>
#include <cmath>
#include <iterator>

namespace lw {
namespace {

/// A groove, or the hollow in its lining, that is this small beside the rest changes nothing, and would leave slivers.
constexpr double negligibleGroove = 1e-6;
/// A backing this many substrates deep spreads the field as a half-space does.
constexpr double backingOverHeight = 1000;

} // namespace

LineDraughtsman::LineDraughtsman(const LineDesign& design, DrawnAs form)
    : m_design(design), m_line(design.line), m_form(form)
{
    m_layout.inUse = m_line;
}

Term LineDraughtsman::named(std::string_view name, const Term& term, bool isAngle)
{
    if (m_form == DrawnAs::Numbers)
        return term;
    m_layout.variables.push_back({std::string(name), term, isAngle});
    return Term::variable(std::string(name), term.value());
}

Term LineDraughtsman::dimension(double Line::*member)
{
    const table::Row& row = std::ranges::find(lineDimensions(), member, &LineDimension::member)->row;
    return named(row.name, Term::length(m_line.*member), row.quantity == Quantity::Angle);
}

template <typename Rule>
Term LineDraughtsman::dimensionOr(double Line::*member, const Rule& rule)
{
    const table::Row& row = std::ranges::find(lineDimensions(), member, &LineDimension::member)->row;
    Term term = m_line.*member != 0 ? dimension(member) : named(row.name, rule());
    m_layout.inUse.*member = term.value();
    return term;
}

Term LineDraughtsman::stripWidth()
{
    Term width = dimension(&Line::width);
    m_layout.thickness = dimension(&Line::thickness);
    if (m_line.hasSlope())
        m_layout.lean = m_line.topWidth != 0 ? (width - dimension(&Line::topWidth)) / 2 : dimension(&Line::undercut);
    return width;
}

void LineDraughtsman::strip()
{
    const Term width = stripWidth();
    if (m_line.spacing == 0) {
        m_layout.strips.push_back({true, 0, width / 2, width});
        return;
    }
    const Term inner = dimension(&Line::spacing) / 2;
    m_layout.strips.push_back({true, inner, inner + width, width});
}

void LineDraughtsman::twinBeside()
{
    const Term width = stripWidth();
    const Term inner = dimension(&Line::gap) / 2;
    m_layout.strips.push_back({true, inner, inner + width, width});
    m_layout.imageIsReturn = true;
}

void LineDraughtsman::sideGrounds()
{
    const Term inner = m_layout.strips.front().outer + dimension(&Line::gap);
    const Term width = dimensionOr(&Line::groundWidth, [&] {
        return wideGroundWidth(inner, std::max(sidewaysSpread(layersDownward()), sidewaysSpread(layersUpward())));
    });
    m_layout.strips.push_back({false, inner, inner + width, width});
}

void LineDraughtsman::substrate()
{
    m_layout.depth = dimension(&Line::height);
}

void LineDraughtsman::twinBelow()
{
    m_layout.depth = dimension(&Line::gap);
    m_layout.back = {m_layout.strips.front().width, m_layout.thickness};
}

void LineDraughtsman::backPlane()
{
    addPlane(planeThickness());
}

void LineDraughtsman::groovedPlane()
{
    const Term lining = planeThickness();
    const double size = m_line.backWidth != 0 ? std::min(m_line.height, m_line.backWidth) : m_line.height;
    if (m_line.height - m_line.grooveDistance > negligibleGroove * size)
        addGroove(lining);
    addPlane(lining);
}

void LineDraughtsman::twoPlanes()
{
    m_layout.heightAbove = dimension(&Line::heightAbove);
    backPlane();
}

void LineDraughtsman::vias()
{
    const LineLayout::Strip& outermost = m_layout.strips.back();
    const bool betweenPlanes = m_layout.heightAbove.has_value();
    const Term from = betweenPlanes ? outermost.outer : outermost.inner;
    if (m_line.viaOffset != 0) {
        m_layout.via = from + dimension(&Line::viaOffset);
        return;
    }
    const Term edge = m_layout.back->width / 2;
    const Term offset = betweenPlanes ? edge - from : lesser(m_layout.depth, outermost.width / 2);
    // A narrow plane may not reach the place.
    if (offset.value() < limits::smallestLength || (from + offset).value() > edge.value() * (1 + 1e-12))
        return;
    m_layout.inUse.viaOffset = offset.value();
    m_layout.via = betweenPlanes ? edge : from + named("via_offset", offset);
}

LineLayout LineDraughtsman::finish() &&
{
    if (m_line.trench >= limits::smallestLength)
        m_layout.trench = dimension(&Line::trench);
    return std::move(m_layout);
}

Term LineDraughtsman::planeThickness()
{
    return dimensionOr(&Line::backThickness, [&] { return m_layout.thickness; });
}

void LineDraughtsman::addPlane(const Term& thickness)
{
    m_layout.back = {dimensionOr(&Line::backWidth, [&] { return 2 * widePlaneEdge(); }), thickness};
}

void LineDraughtsman::addGroove(const Term& lining)
{
    LineLayout::Groove& groove = m_layout.groove.emplace(LineLayout::Groove());
    groove.distance = dimension(&Line::grooveDistance);
    const Term angle = dimension(&Line::grooveAngle);
    if (m_line.grooveOffset != 0)
        groove.offset = dimension(&Line::grooveOffset);
    // The lining is equally thick at right angles to every face, so its corners are mitred.
    const Term mitre = lining * tangent(angle / 2);
    Term underTop = lining / cosine(angle);
    if (m_line.grooveFlat >= limits::smallestLength) {
        groove.top = dimension(&Line::grooveFlat) / 2;
        groove.innerTop = greater(0, groove.top - mitre);
        underTop = greater(lining, underTop - groove.top * tangent(angle));
    }
    groove.foot = named("groove_foot", groove.top + (m_layout.depth - groove.distance) / tangent(angle));
    groove.mouth = greater(0, groove.foot - mitre);
    groove.innerDepth = lesser(groove.distance + underTop, m_layout.depth + lining);
    if (m_form == DrawnAs::Numbers && groove.mouth.value() <= negligibleGroove * groove.foot.value()) {
        groove.mouth = groove.innerTop = 0;
        groove.innerDepth = m_layout.depth + lining;
    }
}

Term LineDraughtsman::widePlaneEdge() const
{
    const LineLayout::Strip& strip = m_layout.strips.front();
    std::vector<Layer> layers = layersDownward();
    std::ranges::reverse(layers);
    std::ranges::copy(layersUpward(), std::back_inserter(layers));
    double spread = sidewaysSpread(layers);
    if (m_layout.heightAbove) {
        std::ranges::reverse(layers);
        spread = std::max(spread, sidewaysSpread(layers));
        return strip.outer + reachOfTwoPlanes(m_layout.depth + m_layout.thickness + *m_layout.heightAbove, spread);
    }
    // Wide grounds leave no field beyond their own edges.
    const bool sideGrounds = !m_layout.strips.back().isSignal;
    Term edge = m_layout.strips.back().outer;
    if (!sideGrounds || m_line.groundWidth != 0) {
        const Term height = m_layout.depth + m_layout.thickness + Term::length(platingThickness(m_design.metal));
        const Term span = strip.inner.value() != 0 ? 2 * strip.outer : strip.width;
        const Term needed = strip.outer + reachOfOnePlane(height, span, spread);
        edge = sideGrounds ? greater(needed, edge) : needed;
    }
    if (!m_layout.groove)
        return edge;
    const Term& offset = m_layout.groove->offset;
    return greater(edge, 2 * m_layout.groove->foot + greater(offset, -offset));
}

/// The dielectrics under the strip.
std::vector<Layer> LineDraughtsman::layersDownward() const
{
    std::vector<Layer> layers = m_design.layersBelow;
    layers.push_back({std::max(0.0, m_line.height - totalThickness(layers)), m_design.substrate});
    if (m_design.backing)
        layers.push_back({backingOverHeight * m_line.height, *m_design.backing});
    return layers;
}

/// The dielectrics beside and over the strip.
std::vector<Layer> LineDraughtsman::layersUpward() const
{
    std::vector<Layer> layers;
    for (const Coat& coat : topCoats(m_design.cover, m_design.overcoats))
        layers.push_back(coat.layer);
    std::ranges::copy(m_design.layersAbove, std::back_inserter(layers));
    if (m_layout.heightAbove)
        layers.push_back(
            {std::max(0.0, m_line.thickness + m_line.heightAbove - totalThickness(layers)), m_design.substrate});
    return layers;
}

LineLayout layOutLine(const LineDesign& design, DrawnAs form)
{
    LineDraughtsman draughtsman(design, form);
    design.line.type->draw(draughtsman);
    return std::move(draughtsman).finish();
}

Line lineInUse(const LineDesign& design)
{
    return layOutLine(design).inUse;
}

} // namespace lw
