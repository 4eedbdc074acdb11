#include "presets/line_parts.h"

#include "base/input_limits.h"
#include "model/layout.h"
#include "model/part_labels.h"
#include "presets/line_layout.h"

#include <algorithm>

namespace lw {
namespace {

struct CornerTerms {
    Term x;
    Term y;
};

/// A flat dielectric above the substrate, at the line's own levels.
struct Stratum {
    std::string name;
    std::string key;
    Dielectric material;
    Term bottom;
    Term top;
    Term thickness;
};

/// Builds the parts of a line from the top down.
class PartDrawer {
public:
    PartDrawer(const LineDesign& line, DrawnAs form, Design& design)
        : m_line(line), m_form(form), m_layout(layOutLine(line, form)), m_design(design)
    {
        m_design = {.cover = line.cover,
                    .overcoats = line.overcoats,
                    .backing = line.backing,
                    .correction = line.correction,
                    .frequencies = line.frequencies,
                    .preset = design.preset};
        for (const LineLayout::NamedTerm& named : m_layout.variables) {
            addVariable(named.name, named.term);
            m_design.variables.back().isAngle = named.isAngle;
        }
    }

    void draw()
    {
        addTopLayers();
        addStrips();
        addSubstrate();
        if (m_layout.groove)
            drawGroove();
        else if (m_layout.back)
            addPlane("back", "back_metal");
        if (m_layout.trench)
            drawTrenches();
        if (m_layout.via)
            addVia(-*m_layout.via);
        if (m_layout.via && !m_layout.imageIsReturn)
            addVia(*m_layout.via);
    }

private:
    /// Keeps the term's formula, if it has one, under the key of a part's member.
    double use(const std::string& part, const char* member, const Term& term)
    {
        if (!term.isConstant())
            m_design.formulas[part + member] = term.formula();
        return term.value();
    }

    Term addVariable(const std::string& name, const Term& term)
    {
        if (m_form == DrawnAs::Numbers)
            return term;
        m_design.variables.push_back({name, use("variables.", name.c_str(), term)});
        return Term::variable(name, term.value());
    }

    /// By more than rounding. A layer that is open to edits must also reach the smallest length.
    [[nodiscard]] bool exceeds(const Term& a, const Term& b) const
    {
        constexpr double rounding = 1e-12;
        const double least = m_form == DrawnAs::Formulas ? limits::smallestLength : 0;
        return a.value() - b.value() >= least && a.value() > b.value() * (1 + rounding);
    }

    StackLayer& addLayer(std::string name, const Term& thickness)
    {
        const double value = use(itemKey("stack", m_design.stack.size()), ".thickness", thickness);
        return m_design.stack.emplace_back(StackLayer{std::move(name), value});
    }

    void fillLastLayer(const Dielectric& material, const std::string& key)
    {
        m_design.stack.back().dielectric = material;
        m_design.presetKeys[itemKey("stack", m_design.stack.size() - 1)] = key;
    }

    Trace& addTrace(std::string_view net, const char* key, const Term& centre, const Term& width)
    {
        const std::string part = itemKey("traces", m_design.traces.size());
        m_design.presetKeys[part] = key;
        return m_design.traces.emplace_back(
            Trace{m_design.stack.back().name, std::string(net), use(part, ".x", centre), use(part, ".width", width)});
    }

    void addVia(const Term& x) { m_design.vias.push_back({use(itemKey("vias", m_design.vias.size()), ".x", x)}); }

    void addPlane(std::string name, const char* key)
    {
        addLayer(std::move(name), m_layout.back->thickness).metal = planeMetal(m_line.groundMetal());
        addTrace(groundNet, key, 0, m_layout.back->width);
    }

    /// From the bottom up.
    std::vector<Stratum> strataAbove()
    {
        std::vector<Stratum> strata;
        Term level;
        for (const Layer& layer : m_line.layersAbove) {
            const std::string name = "above_" + std::to_string(strata.size() + 1);
            const Term thickness = addVariable(name, Term::length(layer.thickness));
            strata.push_back(
                {name, itemKey("layers_above", strata.size()), layer.material, level, level + thickness, thickness});
            level = strata.back().top;
        }
        if (m_layout.heightAbove) {
            const Term ceiling = m_layout.thickness + *m_layout.heightAbove;
            if (exceeds(ceiling, level))
                strata.push_back({"fill", "substrate", m_line.substrate, level, ceiling, ceiling - level});
        }
        return strata;
    }

    /// Everything down to the layer of the strip.
    void addTopLayers()
    {
        const Term& metalTop = m_layout.thickness;
        const std::vector<Stratum> strata = strataAbove();
        if (m_layout.heightAbove)
            addPlane("upper", "top_plane");
        const auto lower = [&](const Term& by) { m_base = m_design.stack.empty() ? m_base : m_base - by; };
        for (auto stratum = strata.rbegin(); stratum != strata.rend() && exceeds(stratum->top, metalTop); ++stratum) {
            const Term thickness = !exceeds(metalTop, stratum->bottom) ? stratum->thickness
                                   : stratum->name == "fill"           ? *m_layout.heightAbove
                                                                       : stratum->top - metalTop;
            lower(thickness);
            addLayer(stratum->name, thickness);
            fillLastLayer(stratum->material, stratum->key);
        }
        lower(metalTop);
        const std::string part = itemKey("stack", m_design.stack.size());
        StackLayer& top = addLayer(m_layout.heightAbove ? "signal" : "top", metalTop);
        top.metal = m_line.metal;
        top.undercut = use(part, ".undercut", m_layout.lean);
        for (const Stratum& stratum : strata) {
            if (exceeds(metalTop, stratum.top)) {
                const std::string fill = itemKey(part + ".fills", top.fills.size());
                top.fills.push_back({use(fill, ".thickness", stratum.thickness), stratum.material});
                m_design.presetKeys[fill] = stratum.key;
            } else if (exceeds(metalTop, stratum.bottom)) {
                fillLastLayer(stratum.material, stratum.key);
            }
        }
        if (m_line.cover && m_design.stack.size() > 1)
            m_design.coatedLayer = top.name;
    }

    void addStrips()
    {
        const auto add = [&](std::string_view net, const Term& centre, const Term& width) {
            const bool ground = net == groundNet;
            Trace& trace = addTrace(net, ground ? "side_ground" : "strip", centre, width);
            const Metal& metal = ground ? m_line.groundMetal() : m_line.metal;
            if (metal != m_line.metal)
                trace.metal = metal;
            m_topTraces.push_back({centre - width / 2, centre + width / 2, platingThickness(metal)});
        };
        for (const LineLayout::Strip& strip : m_layout.strips) {
            const Term centre = strip.inner + strip.width / 2;
            if (!strip.isSignal || m_layout.imageIsReturn) {
                add(groundNet, -centre, strip.width);
                add(strip.isSignal ? "strip" : groundNet, centre, strip.width);
            } else if (m_line.line.spacing != 0) {
                add("p", -centre, strip.width);
                add("n", centre, strip.width);
                m_design.drive = {"p", "n"};
            } else {
                add("strip", 0, strip.width);
            }
        }
    }

    void addSubstrate()
    {
        Term rest = m_layout.depth;
        for (std::size_t i = 0; i < m_line.layersBelow.size(); ++i) {
            const Layer& layer = m_line.layersBelow[i];
            const std::string name = "below_" + std::to_string(i + 1);
            const Term thickness = addVariable(name, Term::length(layer.thickness));
            addLayer(name, thickness);
            fillLastLayer(layer.material, itemKey("layers_below", i));
            rest = rest - thickness;
        }
        if (exceeds(m_layout.depth, totalThickness(m_line.layersBelow))) {
            addLayer("substrate", rest);
            fillLastLayer(m_line.substrate, "substrate");
        }
    }

    /// The corners are at the line's own levels.
    Shape& drawShape(const std::string& key, const std::vector<CornerTerms>& corners)
    {
        Shape shape;
        const std::string part = itemKey("shapes", m_design.shapes.size());
        m_design.presetKeys[part] = key;
        for (const CornerTerms& corner : corners) {
            const std::string point = m_form == DrawnAs::Formulas ? itemKey(part + ".points", shape.points.size()) : "";
            shape.points.push_back({use(point, ".x", corner.x), use(point, ".y", m_base + corner.y)});
        }
        return m_design.shapes.emplace_back(std::move(shape));
    }

    void drawGroove()
    {
        const LineLayout::Groove& groove = *m_layout.groove;
        const Term edge = m_layout.back->width / 2;
        const Term floor = -m_layout.depth;
        const Term bottom = floor - m_layout.back->thickness;
        // From the left foot over the top to the right one.
        const auto arch = [&](const Term& foot, const Term& footLevel, const Term& top, const Term& topLevel) {
            std::vector<CornerTerms> corners{{groove.offset - foot, footLevel}, {groove.offset - top, topLevel}};
            if (groove.top.value() > 0)
                corners.push_back({groove.offset + top, topLevel});
            corners.push_back({groove.offset + foot, footLevel});
            return corners;
        };
        const std::vector<CornerTerms> cut = arch(groove.foot, floor, groove.top, -groove.distance);
        const std::vector<CornerTerms> inside = arch(groove.mouth, bottom, groove.innerTop, -groove.innerDepth);

        std::vector<CornerTerms> lining{{-edge, floor}};
        lining.insert(lining.end(), cut.begin(), cut.end());
        lining.insert(lining.end(), {{edge, floor}, {edge, bottom}});
        lining.insert(lining.end(), inside.rbegin(), inside.rend());
        lining.push_back({-edge, bottom});
        Shape& metal = drawShape("back_metal", lining);
        metal.net = groundNet;
        metal.metal = planeMetal(m_line.groundMetal());
        // No shape may be thinner than the smallest length, and the metal hides so shallow a hollow.
        if (std::min((m_layout.depth - groove.distance).value(), groove.foot.value()) > 2 * limits::smallestLength)
            drawShape({}, cut).dielectric = Dielectric{.name = "air"};
    }

    struct TopTrace {
        Term left;
        Term right;
        double plating;
    };

    /// A trench is filled by each coat in turn, and what they leave by the first layer above, or by air. An earlier
    /// shape wins, so they are drawn from the last to the first.
    void drawTrenches()
    {
        std::ranges::sort(m_topTraces, {}, [](const TopTrace& trace) { return trace.left.value(); });
        std::vector<Coat> fillers = topCoats(m_line.cover, m_line.overcoats);
        fillers.push_back(m_line.layersAbove.empty() ? Coat{{}, {.material = {.name = "air"}}}
                                                     : Coat{"layers_above.0", m_line.layersAbove.front()});
        for (std::size_t filler = fillers.size(); filler-- > 0;) {
            double coated = 0;
            double onMetal = 0;
            for (std::size_t i = 0; i < filler; ++i) {
                coated += fillers[i].layer.thickness;
                onMetal += fillers[i].onMetal();
            }
            for (std::size_t i = 1; i < m_topTraces.size(); ++i)
                drawTrench(m_topTraces[i - 1], m_topTraces[i], fillers[filler], Term::length(coated), onMetal);
        }
    }

    /// What is left of one trench once it is `coated`, with the room above it that a flat coat would have bridged.
    void drawTrench(const TopTrace& left, const TopTrace& right, const Coat& filler, const Term& coated, double onMetal)
    {
        const auto fill = [&](const std::vector<CornerTerms>& corners) {
            const auto isOpen = [](const Term& from, const Term& to) {
                return to.value() - from.value() >= limits::smallestLength;
            };
            if (isOpen(corners[0].x, corners[1].x) && isOpen(corners[3].x, corners[2].x) &&
                isOpen(corners[0].y, corners[3].y))
                drawShape(filler.key, corners).dielectric = filler.layer.material;
        };
        const Term floor = coated - *m_layout.trench;
        fill({{left.right + coated, floor},
              {right.left - coated, floor},
              {right.left - coated, 0},
              {left.right + coated, 0}});

        const Term& thickness = m_layout.thickness;
        const Term& lean = m_layout.lean;
        const auto besideWall = [&](const TopTrace& trace, const Term& y) {
            const Term depth = Term::length(trace.plating + onMetal);
            return lean.value() == 0 ? depth
                                     : (depth * squareRoot(thickness * thickness + lean * lean) - lean * y) / thickness;
        };
        const Term from = floor.value() > 0 ? floor : 0;
        fill({{left.right + besideWall(left, from), from},
              {right.left - besideWall(right, from), from},
              {right.left - besideWall(right, coated), coated},
              {left.right + besideWall(left, coated), coated}});
    }

    const LineDesign& m_line;
    DrawnAs m_form;
    LineLayout m_layout;
    Design& m_design;
    Term m_base; ///< Where the line's y = 0 lies in the design.
    std::vector<TopTrace> m_topTraces;
};

} // namespace

void drawLineParts(const LineDesign& line, DrawnAs form, Design& design)
{
    PartDrawer(line, form, design).draw();
}

double substrateLevel(const Design& design)
{
    const auto strip = std::ranges::find_if(design.traces, [](const Trace& trace) { return trace.net != groundNet; });
    return stackLevels(design)[layerIndex(design, strip->layer)].low;
}

} // namespace lw
