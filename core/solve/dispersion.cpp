#include "solve/dispersion.h"

#include "base/text.h"
#include "base/units.h"
#include "model/materials.h"
#include "solve/dispersion_formulas.h"

#include <cmath>

namespace lw {
namespace {

enum class DispersionModel { None, Microstrip, Cpw };

DispersionModel dispersionModel(const SolveJob& job)
{
    if (!job.line)
        return DispersionModel::None;
    const PlainLine& line = *job.line;
    if (line.spacing > 0 || line.twinBeside || line.twinBelow || line.hasGroove() || line.hasTopPlane() ||
        line.hasSideGrounds() == line.hasBackPlane())
        return DispersionModel::None;
    return line.hasBackPlane() ? DispersionModel::Microstrip : DispersionModel::Cpw;
}

bool hasOnlySubstrate(const SolveJob& job)
{
    const Features& features = job.features;
    const bool backingDiffers =
        features.has(Feature::Backing) && job.section.regions.back().material != substrateOf(job.section, *job.line);
    return !features.has(Feature::Coat) && !features.has(Feature::Layers) && !features.has(Feature::DielectricShape) &&
           !features.has(Feature::Anisotropy) && !backingDiffers;
}

/// A stripline in one dielectric is TEM, and needs no correction.
bool isPurelyTem(const SolveJob& job)
{
    return job.line && job.line->hasTopPlane() && hasOnlySubstrate(job);
}

class DispersionDoubts {
public:
    void requireWithin(const std::string& quantity, double value, double low, double high)
    {
        if (value < low || value > high)
            add(translate("core", "%1 is %2, outside the range from %3 to %4 of the dispersion correction.")
                    .arg(quantity)
                    .arg(formatNumber(value, 3))
                    .arg(low)
                    .arg(high));
    }

    void add(std::string reason) { cautions.push_back({0, std::move(reason)}); }

    /// The sentence takes the frequency as its argument.
    void addFrom(double frequency, const Text& reason)
    {
        cautions.push_back({frequency, reason.arg(displayQuantity(frequency, Quantity::Frequency, 3))});
    }

    std::vector<Caution> cautions;
};

void doubtMicrostrip(DispersionDoubts& doubts, const SolveJob& job)
{
    // The impedance's formula has the narrower range.
    const PlainLine& line = *job.line;
    doubts.requireWithin(translate("core", "The width over the height"), line.width / line.height, 0.1, 10);
    doubts.requireWithin(translate("core", "The substrate's permittivity"),
                         substrateOf(job.section, *job.line).permittivity, 1, 18);
    doubts.addFrom(0.1 * speedOfLight / line.height,
                   translate("core", "Above %1 the substrate is over a tenth of a free-space wavelength thick, which "
                                     "is outside the range of the dispersion correction."));
}

void doubtCpw(DispersionDoubts& doubts, const SolveJob& job)
{
    const PlainLine& line = *job.line;
    const double permittivity = substrateOf(job.section, *job.line).permittivity;
    const double opening = line.width + 2 * line.gap;
    doubts.requireWithin(translate("core", "The width over the height"), line.width / line.height, 0.1, 5);
    doubts.requireWithin(translate("core", "The width over the gap"), line.width / line.gap, 0.1, 5);
    doubts.requireWithin(translate("core", "The substrate's permittivity"), permittivity, 1.5, 50);
    if ((line.height < opening && !job.features.has(Feature::Backing)) || line.groundWidth < opening)
        doubts.add(translate("core", "The radiation loss is doubtful: its formula needs a substrate deeper, and "
                                     "grounds wider, than the distance between the grounds."));
    if (permittivity > 1)
        doubts.addFrom(10 * surfaceWaveOnset(line.height, permittivity),
                       translate("core", "Above %1, ten times the onset of the substrate's first TE wave, the "
                                         "frequency is outside the range of the dispersion correction."));
    doubts.addFrom(speedOfLight / (opening * std::sqrt(permittivity)),
                   translate("core", "Above %1 the grounds are over a wavelength apart, which is outside the range of "
                                     "the radiation formula."));
}

/// The same as ratios, with the loss divided as the corrected line divides it.
CorrectionPoint ratiosOf(const DispersionCorrection& correction, const LinePoint& before)
{
    const double omega = 2 * pi * before.frequency;
    const Complex series =
        seriesImpedance(before) + Complex(correction.radiationResistance, omega * correction.addedInductance);
    const Complex shunt(before.conductance * correction.conductanceFactor,
                        omega * before.capacitance * correction.capacitanceFactor);
    // -Im n² is Im ZY over k², in which each part of R goes with C, and G with L.
    const double perSquare = std::pow(speedOfLight / omega, 2);
    const double inProportion = shunt.imag() * before.conductance * before.inductance / before.capacitance;
    return {Eigen::MatrixXcd::Constant(1, 1, series / seriesImpedance(before)),
            Eigen::MatrixXcd::Constant(1, 1, shunt / shuntAdmittance(before)),
            Eigen::VectorXd::Constant(1, perSquare * correction.radiationResistance * shunt.imag()),
            Eigen::VectorXd::Constant(1, perSquare * (shunt.real() * series.imag() - inProportion))};
}

/// Each correction that applies, with its source and its range.
std::vector<std::string> dispersionNotes(const SolveJob& job)
{
    switch (dispersionModel(job)) {
    case DispersionModel::Microstrip:
        return {translate("core",
                          "Effective permittivity: dispersion by Kirschning and Jansen (1982), for width/height "
                          "from 0.1 to 100, permittivity up to 20 and height up to 0.13 free-space wavelengths."),
                translate("core", "Impedance: dispersion by Jansen and Kirschning (1983), for width/height from 0.1 to "
                                  "10, permittivity up to 18 and height up to 0.1 free-space wavelengths.")};
    case DispersionModel::Cpw:
        return {translate("core", "Effective permittivity and impedance: dispersion by Frankel, Gupta, Valdmanis and "
                                  "Mourou (1991), for width/height and width/gap from 0.1 to 5, permittivity from 1.5 "
                                  "to 50 and up to ten times the onset of the substrate's first TE wave."),
                translate("core",
                          "Radiation loss: by Frankel, Gupta, Valdmanis and Mourou (1991), for a deep substrate "
                          "and wide grounds that are less than a wavelength apart.")};
    case DispersionModel::None:
        break;
    }
    if (isPurelyTem(job))
        return {translate("core", "A stripline in one dielectric is TEM, and needs no dispersion correction.")};
    return {};
}

} // namespace

bool hasDispersionFormulas(const SolveJob& job)
{
    return dispersionModel(job) != DispersionModel::None;
}

DispersionCorrection dispersionAt(const SolveJob& job, double frequency, double capacitance, double vacuumCapacitance)
{
    const DispersionModel model = dispersionModel(job);
    const StaticLine state{*job.line, frequency, permittivityAt(substrateOf(job.section, *job.line), frequency).real(),
                           capacitance / vacuumCapacitance};
    // Dispersion draws the field into the substrate. A wave that is already as slow has nowhere to go.
    const double before = state.effectivePermittivity;
    if (before >= state.permittivity || before <= 1 + 1e-6)
        return {};

    const bool microstrip = model == DispersionModel::Microstrip;
    const double after = microstrip ? microstripPermittivity(state) : cpwPermittivity(state);
    const double slowing = std::sqrt(after / before);
    const double impedanceFactor = microstrip ? microstripImpedanceFactor(state, after) : 1 / slowing;

    DispersionCorrection correction;
    const double externalInductance = 1 / (speedOfLight * speedOfLight * vacuumCapacitance);
    correction.addedInductance = microstrip ? externalInductance * (slowing * impedanceFactor - 1) : 0;
    correction.capacitanceFactor = slowing / impedanceFactor;
    // The line's loss tangent follows the share of the electric energy that is in the substrate.
    correction.conductanceFactor = correction.capacitanceFactor * (1 - 1 / after) / (1 - 1 / before);
    if (!microstrip)
        correction.radiationResistance =
            2 * cpwRadiation(state, after) * impedanceFactor * std::sqrt(externalInductance / capacitance);
    return correction;
}

CorrectionBand FormulaCorrector::solve(const SolveJob& job, const Section& /*whole*/, const Solution& quasiStatic,
                                       int /*level*/)
{
    CorrectionBand band{.notes = dispersionNotes(job)};
    if (!hasDispersionFormulas(job))
        return band;
    for (const MatrixPoint& point : quasiStatic.points) {
        const LinePoint line{point.frequency, point.resistance(0, 0), point.inductance(0, 0), point.conductance(0, 0),
                             point.capacitance(0, 0)};
        band.points.push_back(
            ratiosOf(dispersionAt(job, line.frequency, line.capacitance, quasiStatic.vacuumCapacitance(0, 0)), line));
    }
    return band;
}

std::vector<Caution> dispersionCautions(const SolveJob& job)
{
    DispersionDoubts doubts;
    const DispersionModel model = dispersionModel(job);
    if (model == DispersionModel::None) {
        if (!isPurelyTem(job))
            doubts.add(translate("core", "There is no dispersion model for this line, so its results are quasi-static. "
                                         "A single microstrip and a single CPW without back metal have one, and a "
                                         "full-wave solution serves every line."));
        return doubts.cautions;
    }
    if (!hasOnlySubstrate(job) || substrateOf(job.section, *job.line).conductivity > 0)
        doubts.add(translate("core", "The dispersion correction is an estimate here: it was derived for bare metal on "
                                     "one insulating, isotropic substrate."));
    if (job.features.has(Feature::Superconductor))
        doubts.add(translate("core", "The dispersion correction is an estimate here: it was derived for metal without "
                                     "kinetic inductance."));
    (model == DispersionModel::Microstrip ? doubtMicrostrip : doubtCpw)(doubts, job);
    return doubts.cautions;
}

} // namespace lw
