#include "import/stack_builder.h"
#include "stackups/assumptions.h"
#include "stackups/row_section.h"
#include "stackups/stack.h"
#include "validation/comparison.h"
#include "validation/sections.h"

#include <array>

namespace lw {
namespace {

constexpr double altiumMil = 25.4e-6;
constexpr double altiumFrequency = 1e9;

/// A line on the upper half of the board. The file has each again on the lower half, with the same results.
struct AltiumLine {
    std::size_t layer; ///< Counted from 0, among the copper layers.
    double widthInMil;
    double spacingInMil;
    double ohms;
    double nanohenriesPerMetre; ///< Of the loop, for a pair.
    double picofaradsPerMetre;
};

constexpr std::array<AltiumLine, 6> altiumLines = {{{0, 5, 0, 50.6389, 302.944, 118.176},
                                                    {2, 5, 0, 49.8874, 334.678, 134.513},
                                                    {0, 5.1181, 5, 84.9517, 495.495, 68.683},
                                                    {2, 4.8819, 5, 84.9141, 569.195, 78.9674},
                                                    {0, 3.937, 6.8504, 100.0353, 583.267, 58.3055},
                                                    {2, 3.937, 7.874, 100.0021, 670.316, 67.0504}}};

Design altiumBoard()
{
    const auto copper = [](double mil) {
        return StatedLayer{.kind = LayerKind::Conductor, .thickness = mil * altiumMil};
    };
    const auto insulator = [](LayerKind kind, double mil, double permittivity, double lossTangent) {
        return StatedLayer{.kind = kind,
                           .thickness = mil * altiumMil,
                           .permittivity = permittivity,
                           .lossTangent = lossTangent,
                           .frequency = altiumFrequency};
    };
    const std::vector<StatedLayer> upper = {insulator(LayerKind::Mask, 1, 4, 0.03),
                                            copper(1.378),
                                            insulator(LayerKind::Dielectric, 3.1496, 3.68, 0.0082),
                                            copper(0.7087),
                                            insulator(LayerKind::Dielectric, 3.5433, 4, 0.0076),
                                            copper(0.7087),
                                            insulator(LayerKind::Dielectric, 39.3701, 3.8, 0.009)};
    StatedStack stack = {.layers = upper};
    stack.layers.insert(stack.layers.end(), upper.rbegin() + 1, upper.rend());
    for (std::size_t i = 1; i < stack.layers.size(); i += 2)
        stack.layers[i].name = "L" + std::to_string(i / 2 + 1);
    Design design = buildStack(stack).design;
    // The file has the inner traces stand on the thick core, and the prepreg around them.
    for (const std::size_t metal : {4U, 6U}) {
        design.stack[metal].inverted = metal == 6;
        design.stack[metal].dielectric = design.stack[fillingLayer(design, metal).value()].dielectric;
    }
    return design;
}

/// Our results as relative differences from Altium's.
struct AltiumDifferences {
    double lossless;
    double impedance;
    double inductance;
    double capacitance;
};

AltiumDifferences differencesFromAltium(const Design& board, std::size_t layer, const AltiumLine& line)
{
    std::vector<std::string> planes = metalLayerNames(board);
    planes.erase(planes.begin() + static_cast<std::ptrdiff_t>(layer));
    const Design design = SignalLayer::in(board, metalLayers(board)[layer], planes)
                              .withLine({line.widthInMil * altiumMil, line.spacingInMil * altiumMil});
    const LinePoint point = Solver().solveAt(design, std::array{altiumFrequency}).points.front();
    const double strips = design.isPair() ? 2 : 1;
    return {strips * point.losslessImpedance / line.ohms - 1, strips * point.impedance.real() / line.ohms - 1,
            strips * point.inductance * 1e9 / line.nanohenriesPerMetre - 1,
            point.capacitance / strips * 1e12 / line.picofaradsPerMetre - 1};
}

} // namespace

void addAltiumLines(Page& page)
{
    const Design board = altiumBoard();
    const std::vector<std::string> names = metalLayerNames(board);
    QList<QStringList> rows;
    ErrorSpan lossless;
    ErrorSpan outer;
    for (const AltiumLine& line : altiumLines) {
        for (const std::size_t layer : {line.layer, names.size() - 1 - line.layer}) {
            const AltiumDifferences ours = differencesFromAltium(board, layer, line);
            lossless.add(1 + ours.lossless, 1);
            if (layer == 0)
                outer.add(1 + ours.capacitance, 1);
            rows << QStringList{QString::fromStdString(names[layer]),
                                rounded(line.widthInMil, 2) +
                                    (line.spacingInMil > 0 ? " / " + rounded(line.spacingInMil, 2) : QString()),
                                rounded(line.ohms, 2),
                                signedPercent(ours.impedance, 2),
                                signedPercent(ours.inductance, 2),
                                signedPercent(ours.capacitance, 2),
                                signedPercent(ours.lossless, 2)};
        }
    }
    const auto span = [](const ErrorSpan& errors) {
        return QString("%1% to %2%").arg(signedPercent(errors.low), signedPercent(errors.high));
    };
    page.heading(2, "Against Altium");
    page.paragraph("Altium Designer saved these results in the six-layer `FPGA_Module.stackup` of "
                   "EEVengers/ThunderScope (MIT licence). As there, the planes are the adjacent layers, the copper is "
                   "smooth and upright, the mask is 1 mil thick, and the finish is off (`--assume finish=none`). Ours "
                   "are at 1 GHz, as differences from Altium's, and differential for a pair.");
    page.table({"Layer", "Width / gap, mil", "Altium, Ω", "Re Z0, %", "L, %", "C, %", "Lossless Z0, %"}, rows);
    page.paragraph(QString("The lossless impedance, which the impedance table meets, differs by %1: it leaves out the "
                           "inductance inside the copper. On the outer layers C differs by %2, likely from the mask's "
                           "shape, of which the file gives only two heights.")
                       .arg(span(lossless), span(outer)));
}

} // namespace lw
