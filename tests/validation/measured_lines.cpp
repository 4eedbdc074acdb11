#include "support/measured_lines.h"
#include "base/units.h"
#include "measure/as_measured.h"
#include "measure/fit.h"
#include "validation/comparison.h"
#include "validation/sections.h"

#include <array>
#include <cmath>

namespace lw {
namespace {

QStringList comparisonRow(const QuotedPoint& measured, const std::vector<MeasuredPoint>& models)
{
    QStringList permittivities{rounded(measured.effectivePermittivity, 3)};
    QStringList losses{QString::number(measured.decibelsPerMetre)};
    for (const MeasuredPoint& point : models) {
        permittivities << signedPercent(point.effectivePermittivity / measured.effectivePermittivity - 1);
        losses << signedPercent(decibelsPerNeper * point.attenuation / measured.decibelsPerMetre - 1, 0);
    }
    return QStringList{QString::number(measured.frequency / 1e9)} + permittivities + losses;
}

struct DispersionModel {
    const char* name;
    Correction correction;
};

constexpr DispersionModel quasiStaticModel = {"Quasi-static", Correction::None};
constexpr DispersionModel formulasModel = {"Formulas", Correction::Formulas};
constexpr DispersionModel fullWaveModel = {"Full wave", Correction::FullWave};

void addComparison(Page& page, MeasuredLine line, const std::vector<DispersionModel>& compared)
{
    Solver solver;
    QList<QStringList> rows;
    line.design.frequencies.stop = line.points.back().frequency;
    for (const QuotedPoint& measured : line.points) {
        std::vector<MeasuredPoint> models;
        for (const DispersionModel& model : compared) {
            line.design.correction = model.correction;
            models.push_back(asMeasured(solver.solveAt(line.design, std::array{measured.frequency}).points.front()));
        }
        rows << comparisonRow(measured, models);
    }
    QStringList names;
    for (const DispersionModel& model : compared)
        names << model.name;
    page.table(QStringList{"GHz", "εeff measured"} + names + QStringList{"dB/m measured"} + names, rows);
}

void addFr4Microstrip(Page& page)
{
    page.heading(3, "Microstrip on FR-4");
    page.paragraph(
        "Lines of 100 and 200 mm, measured by Matthias Huser and contributed to scikit-rf (BSD licence). The "
        "strip is 3 mm wide, in 50 µm copper (58.4 MS/m, 0.15 µm rough), on 1.55 mm of FR-4. The permittivity "
        "(4.421) and loss tangent (0.0167) at 1 GHz are the source's, which fitted them to these same data. So "
        "this line tests the trend with frequency, not the level.");
    addComparison(page, measuredFr4Microstrip(), {quasiStaticModel, formulasModel, fullWaveModel});
}

void addFr4GroundedCpw(Page& page)
{
    page.heading(3, "Grounded CPW on FR-4");
    page.paragraph(
        "Lines of 100 and 200 mm from scikit-rf, in the same materials, to which nothing was fitted here. The strip is "
        "1.7 mm wide, with gaps of 0.5 mm. The source gives neither the grounds' width, taken as 5 mm, nor the places "
        "of its vias, left at the default. The milled walls slope at 45°, and are solved as upright. No formula covers "
        "this line.");
    addComparison(page, measuredFr4GroundedCpw(), {quasiStaticModel, fullWaveModel});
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
    addComparison(page, measuredAluminaCpw(), {quasiStaticModel, formulasModel, fullWaveModel});
    page.paragraph("Full wave misses much of the loss above 50 GHz. A substrate this thin takes little radiation, and "
                   "a deep one accounts for only part of the difference. The formulas assume wide grounds on a deep "
                   "substrate. What lay under and beside the measured lines is not stated.");
}

Measurement measurementOf(const MeasuredLine& line)
{
    Measurement measurement;
    for (const QuotedPoint& point : line.points)
        measurement.points.push_back({.frequency = point.frequency,
                                      .effectivePermittivity = point.effectivePermittivity,
                                      .attenuation = point.decibelsPerMetre / decibelsPerNeper});
    return measurement;
}

void addFitValues(Page& page, const Design& stated, const FitResult& fit)
{
    QList<QStringList> rows;
    for (const FittedValue& fitted : fit.values) {
        const auto shown = [&](double value, int digits) {
            return QString::fromStdString(displayQuantity(value, parameter(stated, fitted.key).quantity, digits));
        };
        rows << QStringList{inCode(fitted.key), shown(valueOf(stated, fitted.key), 4), shown(fitted.value, 4),
                            std::isfinite(fitted.uncertainty) ? shown(fitted.uncertainty, 2) : "Not determined"};
    }
    page.table({"Value", "Stated", "Fitted", "Uncertainty"}, rows);
}

/// With the stated values, and then with those of `keys` fitted.
void addStatedAndFitted(Page& page, const MeasuredLine& line, const std::vector<std::string>& keys)
{
    const FitResult fit = fitMaterials(line.design, measurementOf(line), keys);
    Solver solver;
    QList<QStringList> rows;
    for (std::size_t index = 0; index < line.points.size(); ++index) {
        const QuotedPoint& measured = line.points[index];
        const MeasuredPoint stated =
            asMeasured(solver.solveAt(line.design, std::array{measured.frequency}).points.front());
        rows << comparisonRow(measured, {stated, fit.model[index]});
    }
    page.table({"GHz", "εeff measured", "Stated values", "Fitted", "dB/m measured", "Stated values", "Fitted"}, rows);
    addFitValues(page, line.design, fit);
}

void addAstraMicrostrip(Page& page)
{
    page.heading(3, "Rough microstrip, bare");
    page.paragraph(
        "Measured by Ziad Hatab (ZiadHatab/hfss-2d-transmission-line-simulation, MIT licence), and solved full-wave "
        "with the values that he states: a strip of 284 × 20 µm on 127 µm of Astra laminate (permittivity 2.91, loss "
        "tangent 0.0017), with gradient roughness of 1 µm on its foot and the plane, and 0.05 µm on its top. He "
        "adjusted those to these measurements, so they are no blind test. None of our defaults is tuned to them. Each "
        "fit is to the eight points shown.");
    addStatedAndFitted(page, measuredBareAstra(),
                       {"substrate.permittivity", "substrate.loss_tangent", "metal.roughness"});
    page.heading(3, "The same, under nickel and gold");
    page.paragraph(
        "The finish is 5.2 µm of nickel (14.5 MS/m, permeability 20, a resonance at 120 GHz with damping 0.2) "
        "under 0.05 µm of gold. The source doubts its own values for the nickel.");
    addStatedAndFitted(page, measuredPlatedAstra(),
                       {"substrate.permittivity", "substrate.loss_tangent", "metal.roughness",
                        "metal.plating.0.permeability", "metal.plating.0.resonance"});
    page.paragraph("Neither fit follows the loss to 10% RMS, determines the loss tangent, or tells the roughness from "
                   "the substrate's values. So the fitted values may be off by far more than their uncertainty.");
}

} // namespace

void addMeasuredLines(Page& page)
{
    page.heading(2, "Against measurement");
    page.paragraph(
        "The measured values are points extracted from published S-parameters of lines of different lengths. Beside "
        "each stand Linewright's differences from it, in per cent. Nothing is fitted unless it says so.");
    addFr4Microstrip(page);
    addFr4GroundedCpw(page);
    addAluminaCpw(page);
    addAstraMicrostrip(page);
}

} // namespace lw
