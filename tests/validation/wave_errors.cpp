#include "formats/design_file.h"
#include "validation/comparison.h"
#include "validation/sections.h"

namespace lw {
namespace {

QStringList waveErrorCells(const WaveTable& table, const Result& result)
{
    ErrorSpan permittivity;
    ErrorSpan loss;
    ErrorSpan impedance;
    for (std::size_t k = 0; const WaveRow& row : table.rows) {
        const LinePoint& point = result.points[k++];
        permittivity.add(point.effectivePermittivity, row.effectivePermittivity);
        loss.add(decibelsPerNeper * point.attenuation(), row.decibelsPerMetre);
        impedance.add(point.impedance.real(), row.realImpedance);
    }
    return {signedPercent(permittivity.worst(), 2), signedPercent(loss.worst()), signedPercent(impedance.worst(), 2)};
}

void addFiveLinesByFullWave(Page& page)
{
    constexpr std::array frequencies{46.4e9, 100e9};
    QList<QStringList> rows;
    for (const char* name :
         {"si_grounded_cpw", "si_vgroove_cpw_31", "si_vgroove_cpw_20", "si_vgroove_microstrip", "si_microstrip"}) {
        Design design = referenceDesign(name);
        const Result quasiStatic = Solver().solveAt(design, frequencies);
        design.correction = Correction::FullWave;
        const Result wave = Solver().solveAt(design, frequencies);
        for (std::size_t k = 0; k < frequencies.size(); ++k) {
            const auto both = [&](const LineQuantity& quantity, int decimals) -> QString {
                return rounded(quantity(wave.points[k]), decimals) + " (" +
                       rounded(quantity(quasiStatic.points[k]), decimals) + ")";
            };
            rows << QStringList{inCode(name), QString::number(frequencies[k] / 1e9),
                                both([](const LinePoint& point) { return point.impedance.real(); }, 1),
                                both(&LinePoint::effectivePermittivity, 2), both(decibelsPerCentimetre, 2)};
        }
    }
    page.heading(3, "Five 50 Ω lines on silicon");
    page.paragraph(
        "The lines of [the chapter](#against-the-chapter) by full wave, with the quasi-static values in brackets.");
    page.table({"Design", "GHz", "Re Z0, Ω", "εeff", "Loss, dB/cm"}, rows);
}

} // namespace

void addWaveErrors(Page& page)
{
    page.heading(2, "Full wave");
    page.paragraph("Against the vector mode solver of `tests/fem`, in per cent. The last column has the quasi-static "
                   "line's three errors.");
    QList<QStringList> rows;
    for (const WaveTable& table : waveTables()) {
        Design design = readDesign(table.design);
        const Result quasiStatic = Solver().solveAt(design, table.frequencies(), {.mode = table.mode});
        design.correction = Correction::FullWave;
        const Result wave = Solver().solveAt(design, table.frequencies(), {.mode = table.mode, .estimateError = true});
        rows << QStringList{inCode(table.name), QString::number(table.rows.back().frequency / 1e9)} +
                    waveErrorCells(table, wave) +
                    QStringList{"±" + rounded(100 * wave.worstError().value().largest(), 2),
                                waveErrorCells(table, quasiStatic).join(" / ")};
    }
    page.table({"Design", "Top, GHz", "εeff", "Loss", "Re Z0", "Estimate for R, L, G or C", "Quasi-static"}, rows);
    addFiveLinesByFullWave(page);
}

} // namespace lw
