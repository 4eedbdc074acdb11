#include "solve/dispersion.h"

#include "base/text.h"
#include "base/units.h"
#include "model/line_type.h"
#include "model/materials.h"
#include "solve/dispersion_formulas.h"

#include <cmath>

namespace lw {
namespace {

enum class DispersionModel { None, Microstrip, Cpw };

DispersionModel dispersionModel(const Design& design)
{
    const Line& line = design.line;
    if (!design.dispersion || design.fullWave || design.free || design.isPair())
        return DispersionModel::None;
    const bool flatBack = line.kind == LineKind::VGrooveMicrostrip && line.grooveDistance >= line.height;
    if (line.kind == LineKind::Microstrip || flatBack)
        return DispersionModel::Microstrip;
    return line.kind == LineKind::Cpw ? DispersionModel::Cpw : DispersionModel::None;
}

bool hasOnlySubstrate(const Design& design)
{
    return !design.cover && design.overcoats.empty() && design.layersAbove.empty() && design.layersBelow.empty() &&
           (!design.backing || *design.backing == design.substrate) && design.substrate.permittivityInPlane == 0;
}

/// A stripline in one dielectric is TEM, and needs no correction.
bool isPurelyTem(const Design& design)
{
    return !design.free && lineType(design.line.kind).topPlane && hasOnlySubstrate(design);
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

void doubtMicrostrip(DispersionDoubts& doubts, const Design& design)
{
    // The impedance's formula has the narrower range.
    const Line& line = design.line;
    doubts.requireWithin(translate("core", "The width over the height"), line.width / line.height, 0.1, 10);
    doubts.requireWithin(translate("core", "The substrate's permittivity"), design.substrate.permittivity, 1, 18);
    doubts.addFrom(0.1 * speedOfLight / line.height,
                   translate("core", "Above %1 the substrate is over a tenth of a free-space wavelength thick, which "
                                     "is outside the range of the dispersion correction."));
}

void doubtCpw(DispersionDoubts& doubts, const Design& design)
{
    const Line& line = design.line;
    const double permittivity = design.substrate.permittivity;
    const double opening = line.width + 2 * line.gap;
    doubts.requireWithin(translate("core", "The width over the height"), line.width / line.height, 0.1, 5);
    doubts.requireWithin(translate("core", "The width over the gap"), line.width / line.gap, 0.1, 5);
    doubts.requireWithin(translate("core", "The substrate's permittivity"), permittivity, 1.5, 50);
    if ((line.height < opening && !design.backing) || lineInUse(design).groundWidth < opening)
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

} // namespace

bool correctsDispersion(const Design& design)
{
    return dispersionModel(design) != DispersionModel::None;
}

DispersionCorrection dispersionAt(const Design& design, double frequency, double capacitance, double vacuumCapacitance)
{
    const DispersionModel model = dispersionModel(design);
    if (model == DispersionModel::None || frequency == 0)
        return {};
    const StaticLine state{design.line, frequency, permittivityAt(design.substrate, frequency).real(),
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

std::vector<std::string> dispersionNotes(const Design& design)
{
    switch (dispersionModel(design)) {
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
    if (design.dispersion && !design.fullWave && isPurelyTem(design))
        return {translate("core", "A stripline in one dielectric is TEM, and needs no dispersion correction.")};
    return {};
}

std::vector<Caution> dispersionCautions(const Design& design)
{
    DispersionDoubts doubts;
    const DispersionModel model = dispersionModel(design);
    if (model == DispersionModel::None) {
        if (design.dispersion && !isPurelyTem(design))
            doubts.add(translate("core", "There is no dispersion model for this line, so its results are quasi-static. "
                                         "A single microstrip and a single CPW without back metal have one, and a "
                                         "full-wave solution serves every line."));
        return doubts.cautions;
    }
    if (!hasOnlySubstrate(design) || design.substrate.conductivity > 0)
        doubts.add(translate("core", "The dispersion correction is an estimate here: it was derived for bare metal on "
                                     "one insulating, isotropic substrate."));
    if (design.metal.penetrationDepth > 0 || design.groundMetal().penetrationDepth > 0)
        doubts.add(translate("core", "The dispersion correction is an estimate here: it was derived for metal without "
                                     "kinetic inductance."));
    (model == DispersionModel::Microstrip ? doubtMicrostrip : doubtCpw)(doubts, design);
    return doubts.cautions;
}

} // namespace lw
