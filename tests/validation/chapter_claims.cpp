#include "validation/comparison.h"
#include "validation/sections.h"

#include <array>

namespace lw {
namespace {

/// Of a map against our filaments, as the chapter compares with its own.
ErrorSpan mapError(const char* name, const SolveOptions& options, const LineQuantity& quantity, FrequencyRange band)
{
    const Design design = referenceDesign(name);
    Solver solver;
    const Result exact = solver.solveAt(design, band.values());
    const Result mapped = solver.solveAt(design, band.values(), options);
    ErrorSpan span;
    for (std::size_t i = 0; i < exact.points.size(); ++i)
        span.add(quantity(mapped.points[i]), quantity(exact.points[i]));
    return span;
}

void addErrorClaims(Page& page)
{
    struct Claim {
        const char* design;
        const char* what;
        SolveOptions options;
        LineQuantity quantity;
        FrequencyRange band;
        double chapter;
    };
    const FrequencyRange whole{1e6, 1e11, 51};
    const FrequencyRange low{1e6, 2e6, 2};
    const FrequencyRange high{5e10, 1e11, 2};
    const auto thick = [](Eii eii) { return SolveOptions{Method::Map, eii, DcCorrection::Scaled}; };
    const SolveOptions thin{Method::ThinMap, Eii::Flat, DcCorrection::Scaled};
    const LineQuantity r = &LinePoint::resistance;
    const LineQuantity l = &LinePoint::inductance;
    const std::vector<Claim> claims{
        {"twin_plates", "R, line", thick(Eii::Line), r, whole, 0.30},
        {"twin_plates", "R, plane-wave", thick(Eii::PlaneWave), r, whole, 0.30},
        {"twin_plates", "Low-frequency L, line", thick(Eii::Line), l, low, 0.95},
        {"twin_plates", "Low-frequency L, plane-wave", thick(Eii::PlaneWave), l, low, 0.25},
        {"twin_strips", "R, line", thick(Eii::Line), r, whole, 0.20},
        {"twin_strips", "Low-frequency L, line", thick(Eii::Line), l, low, 0.40},
        {"twin_strips", "Low-frequency L, plane-wave", thick(Eii::PlaneWave), l, low, 0.20},
        {"si_grounded_cpw", "R, plane-wave", thick(Eii::PlaneWave), r, whole, 0.15},
        {"si_grounded_cpw", "R, thin map", thin, r, whole, 0.05},
        {"si_grounded_cpw", "High-frequency L, thin map", thin, l, high, 0.06},
        {"si_vgroove_cpw_20", "R, plane-wave", thick(Eii::PlaneWave), r, whole, 0.05},
        {"si_vgroove_cpw_20", "R, thin map", thin, r, whole, 0.05},
        {"si_vgroove_cpw_20", "High-frequency L, thin map", thin, l, high, 0.06},
        {"si_microstrip", "R, plane-wave", thick(Eii::PlaneWave), r, whole, 0.17},
        {"si_microstrip", "R, flat", thick(Eii::Flat), r, whole, 0.10},
        {"si_microstrip", "R, thin map", thin, r, whole, 0.10},
        {"si_microstrip", "High-frequency L, thin map", thin, l, high, 0.04},
    };

    QList<QStringList> rows;
    for (const Claim& claim : claims) {
        const ErrorSpan ours = mapError(claim.design, claim.options, claim.quantity, claim.band);
        rows << QStringList{inCode(claim.design), claim.what, rounded(100 * claim.chapter, 0), ours.range()};
    }
    page.paragraph(
        "Below is a map's largest error against filaments from 1 MHz to 100 GHz, in per cent. Ours is often the "
        "larger. Our internal impedances are reconstructions, and the chapter's plane-wave model is a modified one. "
        "Its thin map is cut off at the edges by its 100 integration points, where ours is converged.");
    page.table({"Design", "Quantity and model", "Chapter", "Linewright"}, rows);
}

void addAttenuationClaims(Page& page)
{
    constexpr std::array frequency{46.4e9};
    QList<QStringList> rows;
    for (const auto& [name, chapter] : {std::pair{"si_grounded_cpw", 2.5},
                                        {"si_vgroove_cpw_31", 2.26},
                                        {"si_vgroove_cpw_20", 2.16},
                                        {"si_microstrip", 2.07}}) {
        const Design design = referenceDesign(name);
        Solver solver;
        const LinePoint exact = solver.solveAt(design, frequency).points.front();
        const LinePoint mapped = solver.solveAt(design, frequency, {Method::Map}).points.front();
        rows << QStringList{inCode(name),
                            rounded(exact.losslessImpedance, 1),
                            QString::number(chapter),
                            rounded(decibelsPerCentimetre(mapped), 2),
                            rounded(decibelsPerCentimetre(exact), 2),
                            signedPercent(chapter / decibelsPerCentimetre(exact) - 1)};
    }
    page.paragraph("The maps' [source](methods.md#approximate-methods) compares 50 Ω lines. It does not give their "
                   "grounds' widths or back metal, which the `si_*` designs choose. Its ranking of their loss at 46.4 "
                   "GHz, in dB/cm, is ours.");
    page.table({"Design", "Lossless Z0, Ω", "Chapter", "Our map", "Our filaments", "Chapter against filaments, %"},
               rows);
}

} // namespace

void addChapterClaims(Page& page)
{
    page.heading(2, "Against the chapter");
    addAttenuationClaims(page);
    addErrorClaims(page);
}

} // namespace lw
