#include "model/conversion.h"

#include "base/input_limits.h"
#include "model/formulas.h"
#include "model/line_layout.h"
#include "model/parameter_table.h"
#include "model/part_labels.h"
#include "model/section_parts.h"

#include <algorithm>
#include <utility>

namespace lw {
namespace {

struct CornerTerms {
    Term x;
    Term y;
};

/// By the limits on a length, and on the ratio of two. It leaves a little room for rounding.
double largestLengthAllowed(const Design& design)
{
    double most = limits::largestLength;
    const auto consider = [&](const std::string& /*key*/, const table::Number& number) {
        if (number.row->geometric && number.row->isLength() && number.get() > 0)
            most = std::min(most, 0.9 * limits::largestLengthRatio * number.get());
    };
    table::inspect(design, {.number = consider});
    return most;
}

/// Builds the free section of a line from the top down.
class LineConverter {
public:
    explicit LineConverter(const Design& design) : m_design(design), m_layout(layOutLine(design, LayoutForm::Formulas))
    {
        for (const LineLayout::NamedTerm& named : m_layout.variables)
            addVariable(named.name, named.term);
    }

    Design convert() &&
    {
        Design result{.dispersion = m_design.dispersion,
                      .frequencies = m_design.frequencies,
                      .fullWave = m_design.fullWave,
                      .backing = m_design.backing};
        addTopLayers();
        addStrips();
        // A cover coats the first layer only. Under other layers it has to be drawn.
        if (m_free.stack.size() == 1 && m_thinStrata.empty()) {
            result.cover = m_design.cover;
            result.overcoats = m_design.overcoats;
        } else {
            drawCoats();
        }
        for (const Stratum& stratum : m_thinStrata)
            drawLevel(stratum.material, stratum.bottom, stratum.top);
        addSubstrate();
        if (m_layout.groove)
            drawGroove();
        else if (m_layout.back)
            addPlane("back");
        if (m_layout.via) {
            for (const Term& x : {-*m_layout.via, *m_layout.via})
                m_free.vias.push_back({use(itemKey("vias", m_free.vias.size()) + ".x", x)});
        }
        if (m_design.isPair())
            m_free.drive = {"p", "n"};
        result.free = std::move(m_free);
        updateFormulas(result);
        return result;
    }

private:
    /// A flat dielectric above the substrate, at the line's own levels.
    struct Stratum {
        std::string name;
        Dielectric material;
        Term bottom;
        Term top;
        Term thickness;
    };

    /// Keeps the term's formula, if it has one, under `key`.
    double use(const std::string& key, const Term& term)
    {
        if (!term.isConstant())
            m_free.formulas[key] = term.formula();
        return term.value();
    }

    Term addVariable(const std::string& name, const Term& term)
    {
        m_free.variables.push_back({name, use("variables." + name, term)});
        return Term::variable(name, term.value());
    }

    StackLayer& addLayer(std::string name, const Term& thickness)
    {
        const double value = use(itemKey("stack", m_free.stack.size()) + ".thickness", thickness);
        return m_free.stack.emplace_back(StackLayer{std::move(name), value});
    }

    Trace& addTrace(std::string net, const Term& centre, const Term& width)
    {
        const std::string key = itemKey("traces", m_free.traces.size());
        return m_free.traces.emplace_back(
            Trace{m_free.stack.back().name, std::move(net), use(key + ".x", centre), use(key + ".width", width)});
    }

    void addPlane(std::string name)
    {
        addLayer(std::move(name), m_layout.back->thickness).metal = planeMetal(m_design.groundMetal());
        addTrace(std::string(groundNet), 0, m_layout.back->width);
    }

    /// From the bottom up.
    std::vector<Stratum> strataAbove()
    {
        std::vector<Stratum> strata;
        Term level;
        for (const Layer& layer : m_design.layersAbove) {
            const std::string name = "above_" + std::to_string(strata.size() + 1);
            const Term thickness = addVariable(name, Term::length(layer.thickness));
            strata.push_back({name, layer.material, level, level + thickness, thickness});
            level = strata.back().top;
        }
        if (m_layout.heightAbove) {
            const Term ceiling = m_layout.thickness + *m_layout.heightAbove;
            if (exceeds(ceiling, level))
                strata.push_back({"fill", m_design.substrate, level, ceiling, ceiling - level});
        }
        return strata;
    }

    static bool exceeds(const Term& a, const Term& b) { return a.value() > b.value() * (1 + 1e-9) + 1e-9; }

    /// Everything down to the layer of the strip.
    void addTopLayers()
    {
        const Term& metalTop = m_layout.thickness;
        std::vector<Stratum> strata = strataAbove();
        std::ranges::reverse(strata);
        if (m_layout.heightAbove)
            addPlane("upper");
        std::optional<Dielectric> fill;
        for (const Stratum& stratum : strata) {
            if (exceeds(metalTop, stratum.top)) {
                m_thinStrata.push_back(stratum);
                continue;
            }
            const bool besideMetal = exceeds(metalTop, stratum.bottom);
            if (besideMetal)
                fill = stratum.material;
            const Term thickness = !besideMetal             ? stratum.thickness
                                   : stratum.name == "fill" ? *m_layout.heightAbove
                                                            : stratum.top - metalTop;
            if (!exceeds(stratum.top, metalTop))
                continue;
            m_base = m_free.stack.empty() ? m_base : m_base - thickness;
            addLayer(stratum.name, thickness).dielectric = stratum.material;
        }
        m_base = m_free.stack.empty() ? m_base : m_base - metalTop;
        StackLayer& top = addLayer(m_layout.heightAbove ? "signal" : "top", metalTop);
        top.metal = m_design.metal;
        top.dielectric = fill;
        top.undercut = use(itemKey("stack", m_free.stack.size() - 1) + ".undercut", m_layout.lean);
    }

    void addStrips()
    {
        const auto add = [&](std::string net, const Term& centre, const Term& width) {
            Trace& trace = addTrace(std::move(net), centre, width);
            const Metal& metal = trace.net == groundNet ? m_design.groundMetal() : m_design.metal;
            if (metal != m_design.metal)
                trace.metal = metal;
            m_topTraces.push_back({centre, width, platingThickness(metal)});
        };
        const std::string ground(groundNet);
        for (const LineLayout::Strip& strip : m_layout.strips) {
            const bool signal = strip.role == Role::Strip;
            const Term centre = strip.inner + strip.width / 2;
            if (strip.inner.value() == 0) {
                add("strip", 0, strip.width);
            } else {
                add(signal && !m_layout.imageIsReturn ? "p" : ground, -centre, strip.width);
                add(!signal ? ground : m_layout.imageIsReturn ? "strip" : "n", centre, strip.width);
            }
        }
    }

    void addSubstrate()
    {
        Term rest = m_layout.depth;
        for (std::size_t i = 0; i < m_design.layersBelow.size(); ++i) {
            const Layer& layer = m_design.layersBelow[i];
            const std::string name = "below_" + std::to_string(i + 1);
            const Term thickness = addVariable(name, Term::length(layer.thickness));
            addLayer(name, thickness).dielectric = layer.material;
            rest = rest - thickness;
        }
        if (exceeds(rest, 0))
            addLayer("substrate", rest).dielectric = m_design.substrate;
    }

    /// The corners are at the line's own levels.
    Shape& draw(const std::vector<CornerTerms>& corners)
    {
        Shape shape;
        const std::string list = itemKey("shapes", m_free.shapes.size()) + ".points";
        for (const CornerTerms& corner : corners) {
            const std::string key = itemKey(list, shape.points.size());
            shape.points.push_back({use(key + ".x", corner.x), use(key + ".y", m_base + corner.y)});
        }
        return m_free.shapes.emplace_back(std::move(shape));
    }

    /// A flat layer that the stack cannot hold, out to where the field has died away.
    void drawLevel(const Dielectric& material, const Term& bottom, const Term& top)
    {
        if (!m_reach) {
            const Term edge = m_layout.strips.back().outer + m_layout.depth;
            const Term reach = 12 * (m_layout.back ? greater(edge, m_layout.back->width / 2) : edge);
            const double most = largestLengthAllowed(m_design);
            m_reach = addVariable("layer_reach", reach.value() < most ? reach : Term::length(most));
        }
        draw({{-*m_reach, bottom}, {*m_reach, bottom}, {*m_reach, top}, {-*m_reach, top}}).dielectric = material;
    }

    /// As addCoats() lays them out.
    void drawCoats()
    {
        const Term& thickness = m_layout.thickness;
        const Term& lean = m_layout.lean;
        double level = 0;
        double onMetal = 0;
        for (const Coat& coat : topCoats(m_design)) {
            level += coat.layer.thickness;
            onMetal += coat.onMetal();
            drawLevel(coat.layer.material, 0, Term::length(level));
            for (const TopTrace& trace : m_topTraces) {
                const Term depth = Term::length(trace.plating + onMetal);
                const Term out =
                    lean.value() == 0 ? depth : depth * squareRoot(thickness * thickness + lean * lean) / thickness;
                const Term foot = trace.width / 2 + out;
                const Term face = thickness + depth;
                const Term top = foot - lean * face / thickness;
                draw({{trace.centre - foot, 0},
                      {trace.centre + foot, 0},
                      {trace.centre + top, face},
                      {trace.centre - top, face}})
                    .dielectric = coat.layer.material;
            }
        }
    }

    void drawGroove()
    {
        const LineLayout::Groove& groove = *m_layout.groove;
        const Term edge = m_layout.back->width / 2;
        const Term floor = -m_layout.depth;
        const Term bottom = floor - m_layout.back->thickness;
        const CornerTerms apex{0, -groove.distance};
        Shape& metal = draw({{-edge, floor},
                             {-groove.foot, floor},
                             apex,
                             {groove.foot, floor},
                             {edge, floor},
                             {edge, bottom},
                             {groove.mouth, bottom},
                             {0, -groove.innerDepth},
                             {-groove.mouth, bottom},
                             {-edge, bottom}});
        metal.net = groundNet;
        metal.metal = planeMetal(m_design.groundMetal());
        // No shape may be thinner than the smallest length, and the metal hides so shallow a hollow.
        if (std::min((apex.y - floor).value(), groove.foot.value()) > 2 * limits::smallestLength)
            draw({{-groove.foot, floor}, {groove.foot, floor}, apex}).dielectric = Dielectric{.name = "air"};
    }

    struct TopTrace {
        Term centre;
        Term width;
        double plating;
    };

    const Design& m_design;
    LineLayout m_layout;
    FreeSection m_free;
    Term m_base; ///< Where the line's y = 0 lies in the free section.
    std::optional<Term> m_reach;
    std::vector<Stratum> m_thinStrata; ///< Those that end below the top of the strip.
    std::vector<TopTrace> m_topTraces;
};

} // namespace

Design toFreeSection(const Design& design)
{
    return design.free ? design : LineConverter(design).convert();
}

} // namespace lw
