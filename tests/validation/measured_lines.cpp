#include "support/measured_lines.h"
#include "validation/comparison.h"
#include "validation/sections.h"

namespace linewright {
namespace {

void addComparison(Page& page, MeasuredLine line)
{
    Solver solver;
    QList<QStringList> rows;
    for (const QuotedPoint& measured : line.points) {
        QStringList permittivities{rounded(measured.effectivePermittivity, 3)};
        QStringList losses{QString::number(measured.decibelsPerMetre)};
        for (const bool dispersion : {false, true}) {
            line.design.dispersion = dispersion;
            const LinePoint point = solver.solveAt(line.design, std::array{measured.frequency}).points.front();
            const double loss = decibelsPerNeper * point.attenuation();
            permittivities << QString("%1 (%2%)")
                                  .arg(rounded(point.effectivePermittivity, 3),
                                       signedPercent(point.effectivePermittivity / measured.effectivePermittivity - 1));
            losses << QString("%1 (%2%)")
                          .arg(QString::number(loss, 'g', 3), signedPercent(loss / measured.decibelsPerMetre - 1, 0));
        }
        rows << QStringList{QString::number(measured.frequency / 1e9)} + permittivities + losses;
    }
    page.table(
        {"GHz", "εeff measured", "Quasi-static", "With dispersion", "dB/m measured", "Quasi-static", "With dispersion"},
        rows);
}

void addFr4Microstrip(Page& page)
{
    page.heading(3, "Microstrip on FR-4");
    page.paragraph(
        "Lines of 100 and 200 mm, measured by Matthias Huser and contributed to scikit-rf (BSD licence). The "
        "strip is 3 mm wide, in 50 µm copper (58.4 MS/m, 0.15 µm rough), on 1.55 mm of FR-4. The permittivity "
        "(4.421) and loss tangent (0.0167) at 1 GHz are the source's, which fitted them to these same data. So "
        "this line tests the trend with frequency, not the level.");
    addComparison(page, measuredFr4Microstrip());
}

void addAluminaCpw(Page& page)
{
    page.heading(3, "CPW on alumina");
    page.paragraph(
        "Six lengths of gold CPW on a calibration substrate, published by Ziad Hatab "
        "(ZiadHatab/multiline-trl-calibration, BSD licence). The cross-section is the one he states for a "
        "second measurement of the set: strip 49.1 µm, gaps 25.5 µm and grounds 273.3 µm, each ±2.55 µm; metal "
        "4.9 µm and 41.1 MS/m ± 10%; permittivity 9.9 ± 0.2. The substrate's thickness is not stated, and is "
        "taken as 254 µm, with no dielectric loss.");
    addComparison(page, measuredAluminaCpw());
}

} // namespace

void addMeasuredLines(Page& page)
{
    page.heading(2, "Against measurement");
    page.paragraph(
        "The default method, without and with the [dispersion corrections](dispersion.md). We fitted nothing. "
        "The measured values are a few points extracted from the published S-parameters of lines of different "
        "lengths; the files themselves are not in this repository.");
    addFr4Microstrip(page);
    addAluminaCpw(page);
}

} // namespace linewright
