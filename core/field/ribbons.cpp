#include "field/ribbons.h"

#include "base/error.h"
#include "base/text.h"
#include "conformal/dc_resistance.h"
#include "field/layer_potentials.h"
#include "field/panels.h"
#include "field/ribbon_circuit.h"

#include <algorithm>
#include <cmath>

namespace lw {

namespace {

/// Coarser than for the capacitance: the internal impedance is a few per cent off however fine the ribbons are.
constexpr double ribbonFineness = 0.7;
/// Two conductors are twins if their areas differ by no more than rounding.
constexpr double twinAreas = 1e-9;

Face faceOf(const Section& section, std::size_t index)
{
    const Conductor& conductor = section.conductors[index];
    const double stripArea = area(section.conductors[0].outline);
    const bool twin = section.conductors.size() == 2 && std::abs(area(conductor.outline) / stripArea - 1) < twinAreas;
    return conductor.role == Role::BackMetal && !twin ? Face::EitherOfPlane : Face::OfBar;
}

} // namespace

Ribbons::Ribbons(const Section& section)
{
    Section metal = section;
    metal.regions.clear();
    Boundaries panels = cutIntoPanels(metal, ribbonFineness);
    std::ranges::stable_sort(panels.edges, {}, [](const Edge& edge) { return edge.left.index; });
    for (const Edge& edge : panels.edges) {
        const auto conductor = static_cast<std::size_t>(edge.left.index);
        m_middles.push_back(
            {conductor, between(panels.start(edge), panels.end(edge), 0.5), faceOf(section, conductor)});
        m_widths.push_back(length(panels.end(edge) - panels.start(edge)));
    }
    const LayerPotentials layers = layerPotentials(metal, panels);
    for (const SegmentPair& pair : std::span(layers.pairs.get(), layers.panels * layers.panels))
        m_inductances.push_back(mu0 * pair.single);
}

std::vector<SeriesPoint> Ribbons::series(const Section& section, const InternalImpedance& impedance,
                                         std::span<const double> frequencies, const std::stop_token& stop) const
{
    const auto onStrip = std::ranges::count(m_middles, std::size_t{0}, &SurfacePoint::conductor);
    RibbonCircuit circuit(m_inductances, m_widths.size(), static_cast<std::size_t>(onStrip),
                          section.symmetry == Symmetry::Odd);
    const auto solveAt = [&](double frequency) {
        throwIfStopped(stop);
        const ImpedanceTable table = impedance.evaluate(m_middles, {&frequency, 1});
        std::vector<Complex> own(m_widths.size());
        for (std::size_t i = 0; i < own.size(); ++i)
            own[i] = table.ofPoint(i)[0] / m_widths[i];

        const RibbonCircuit::Solution solution = circuit.solve(own, frequency);
        const Complex total = solution.impedance / static_cast<double>(section.copies);
        SeriesPoint point{total.real(), total.imag() / (2 * pi * frequency)};
        if (!(point.resistance > 0 && point.inductance > 0))
            throw SolveError(translate("core", "The ribbons have no physical solution with this internal impedance. "
                                               "Use another, or the filament method."));
        for (std::size_t i = 0; i < own.size(); ++i)
            point.shares.at(static_cast<std::size_t>(section.conductors[m_middles[i].conductor].role)) +=
                solution.powers[i] / section.copies;
        return point;
    };

    const SeriesPoint atDc = solveAt(nearlyDc);
    std::vector<SeriesPoint> points(frequencies.size());
    std::ranges::transform(frequencies, points.begin(), solveAt);
    fixDcResistance(points, atDc, section, DcFix::Added);
    return points;
}

} // namespace lw
