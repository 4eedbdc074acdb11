#include "conformal/series_impedance.h"
#include "model/parameters.h"
#include "support/solved_sections.h"
#include "validation/comparison.h"
#include "validation/sections.h"

#include <algorithm>

namespace lw {
namespace {

/// R, L and α of one line by several methods, with the filaments as markers.
struct MethodPlots {
    Figure resistance;
    Figure inductance;
    Figure attenuation;

    MethodPlots(const QString& title, const Design& design, const std::vector<NamedMethod>& methods)
        : resistance(resistanceFigure(title)), inductance(inductanceFigure(title)),
          attenuation(attenuationFigure(title))
    {
        Solver solver;
        int colour = 0;
        for (const NamedMethod& method : methods) {
            const double from =
                method.options.method == Method::Perturbation ? perturbationOnset(solvedSection(design)) / 4 : 1e7;
            add(method.name, solver.solveAt(design, FrequencyRange{from, 1e11, 81}.values(), method.options), colour++);
        }
        add("Filaments", solver.solveAt(design, FrequencyRange{1e7, 1e11, 17}.values()), -1);
        for (Figure* figure : {&resistance, &inductance, &attenuation}) {
            figure->curves.back().dash = CurveDash::None;
            figure->curves.back().marker = CurveMarker::Circle;
        }
    }

    void add(const QString& name, const Result& result, int colour)
    {
        resistance.curves.push_back(curveOf(name, result, &LinePoint::resistance, colour));
        inductance.curves.push_back(curveOf(name, result, &LinePoint::inductance, colour));
        attenuation.curves.push_back(curveOf(name, result, decibelsPerCentimetre, colour));
    }
};

void addTwinConductors(Page& page)
{
    const std::vector<NamedMethod> methods{{"Map, line", {Method::Map, Eii::Line}},
                                           {"Map, plane-wave", {Method::Map, Eii::PlaneWave}},
                                           {"Map, numerical", {Method::Map, Eii::Numerical}}};
    std::vector<Figure> figures;
    for (const auto& [title, name] :
         {std::pair{"Parallel plates", "twin_plates"}, {"Coplanar strips", "twin_strips"}}) {
        const Design design = referenceDesign(name);
        MethodPlots plots(title, design, methods);
        const double uniformFlux = Solver().lowFrequencyLimits(design, {Method::Map}).perturbationInductance;
        plots.inductance.curves.push_back({"Equation 3.19", {{1e7, uniformFlux}, {1e11, uniformFlux}}, 3});
        plots.resistance.y.scale = AxisScale::Log;
        plots.resistance.y.prefix = AxisPrefix::None;
        figures.insert(figures.end(), {plots.resistance, plots.inductance});
    }
    page.paragraph("Figure 3.2: twin copper bars, 20 µm wide, 4 µm thick and 4 µm apart.");
    page.picture("twin-conductors", "R and L of twin conductors by the map and by filaments", figures);
}

Figure surfaceImpedanceFigure(const Design& design, const QString& title, double depthOverThickness)
{
    const double frequency = std::pow(skinDepth(1, valueOf(design, "metal.conductivity")) /
                                          (depthOverThickness * valueOf(design, "line.thickness")),
                                      2);
    const std::vector<EdgeSample> samples = Solver().currents(design, frequency).edges.front().samples;
    std::vector<SurfacePoint> points(samples.size());
    std::ranges::transform(samples, points.begin(), [](const EdgeSample& s) { return SurfacePoint{0, s.position}; });
    const auto modelled = [&](ImpedanceModel model) {
        return ModelImpedance(solvedSection(design), model).evaluate(points, std::array{frequency});
    };
    const double flat = std::abs(modelled(ImpedanceModel::Flat).ofPoint(0)[0]);
    const ImpedanceTable line = modelled(ImpedanceModel::Line);
    const ImpedanceTable planeWave = modelled(ImpedanceModel::PlaneWave);

    Figure figure{title, {"Distance along the outline", "µm"}, {"Magnitude over the flat model's", "", AxisScale::Log}};
    figure.curves = {{"Line", {}, 0}, {"Plane-wave", {}, 1}, {"Numerical", {}, 2}};
    figure.y.range = Interval{0.1, 10};
    for (std::size_t i = 0; i < samples.size(); ++i) {
        const std::array values{line.ofPoint(i)[0], planeWave.ofPoint(i)[0], samples[i].internalImpedance};
        for (std::size_t curve = 0; curve < values.size(); ++curve)
            figure.curves[curve].points << QPointF(samples[i].distance * 1e6, std::abs(values.at(curve)) / flat);
    }
    return figure;
}

void addSurfaceImpedance(Page& page)
{
    const Design design = referenceDesign("twin_plates");
    page.paragraph("Figure 3.3: the internal impedance of one parallel plate of thickness t, from the middle of its "
                   "inner face, past its corners at 10 and 14 µm, to the middle of its outer face.");
    page.picture("internal-impedance", "Internal impedance along the outline at three skin depths",
                 {surfaceImpedanceFigure(design, "δ = 5t", 5), surfaceImpedanceFigure(design, "δ = t/2", 0.5),
                  surfaceImpedanceFigure(design, "δ = t/6", 1.0 / 6)});
}

void addMethodComparisons(Page& page)
{
    std::vector<NamedMethod> methods{{"Thin map", {Method::ThinMap, Eii::Flat, DcCorrection::Scaled}},
                                     {"Thick map, flat", {Method::Map, Eii::Flat, DcCorrection::Scaled}},
                                     {"Thick map, plane-wave", {Method::Map, Eii::PlaneWave, DcCorrection::Scaled}},
                                     {"Ribbons", {Method::Ribbon}},
                                     {"Perturbation", {Method::Perturbation}}};
    const MethodPlots plain("Grounded CPW", referenceDesign("si_grounded_cpw"), methods);
    const MethodPlots groove("V-groove CPW, d = 20 µm", referenceDesign("si_vgroove_cpw_20"), methods);
    page.paragraph(
        "Figure 3.6: CPW with and without the groove. The maps are scaled to the DC resistance, as the chapter's are.");
    page.picture("cpw-series", "R and L of two 50 Ω CPWs by each method",
                 {plain.resistance, plain.inductance, groove.resistance, groove.inductance});
    page.picture("cpw-attenuation", "Attenuation of two 50 Ω CPWs by each method",
                 {plain.attenuation, groove.attenuation});

    const MethodPlots microstrip("Microstrip", referenceDesign("si_microstrip"), methods);
    page.paragraph("Figure 3.8: microstrip, likewise.");
    page.picture("microstrip", "R and L of a 50 Ω microstrip by each method",
                 {microstrip.resistance, microstrip.inductance});
}

void addFiveDesigns(Page& page)
{
    std::vector<Figure> figures{resistanceFigure(""), inductanceFigure(""), attenuationFigure(""),
                                attenuationFigure("")};
    figures.back().x.scale = AxisScale::Linear;
    int colour = 0;
    for (const auto& [label, name] : {std::pair{"Grounded CPW", "si_grounded_cpw"},
                                      {"V-groove CPW, d = 31 µm", "si_vgroove_cpw_31"},
                                      {"V-groove CPW, d = 20 µm", "si_vgroove_cpw_20"},
                                      {"Microstrip", "si_microstrip"},
                                      {"V-groove microstrip", "si_vgroove_microstrip"}}) {
        const Design design = referenceDesign(name);
        Solver solver;
        const Result wide = solver.solveAt(design, FrequencyRange{1e7, 1e11, 81}.values());
        const Result upper = solver.solveAt(design, FrequencyRange{2e10, 6e10, 21}.values());
        figures[0].curves.push_back(curveOf(label, wide, &LinePoint::resistance, colour));
        figures[1].curves.push_back(curveOf(label, wide, &LinePoint::inductance, colour));
        figures[2].curves.push_back(curveOf(label, wide, decibelsPerCentimetre, colour));
        figures[3].curves.push_back(curveOf(label, upper, decibelsPerCentimetre, colour++));
    }
    page.paragraph("Figure 3.9: five 50 Ω lines, by filaments.");
    page.picture("five-designs", "R, L and attenuation of five 50 Ω lines on silicon", figures);
}

} // namespace

void addChapterFigures(Page& page)
{
    page.heading(3, "Its figures, recomputed");
    addTwinConductors(page);
    addSurfaceImpedance(page);
    addMethodComparisons(page);
    addFiveDesigns(page);
}

} // namespace lw
