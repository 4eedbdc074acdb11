#include "solve/validity.h"

#include "base/input_limits.h"
#include "base/text.h"
#include "base/units.h"
#include "model/materials.h"
#include "model/section.h"
#include "solve/dispersion.h"
#include "solve/onsets.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace lw {
namespace {

/// Adds a caution from the lowest onset among `parts`, if any has one. The sentence takes that frequency.
template <typename Part, typename Onset>
void addLowestOnset(std::vector<Caution>& cautions, const std::vector<Part>& parts, const Onset& onset,
                    const Text& reason)
{
    double lowest = std::numeric_limits<double>::infinity();
    for (const Part& part : parts)
        lowest = std::min(lowest, onset(part));
    if (lowest <= limits::highestFrequency)
        cautions.push_back({lowest, reason.arg(displayQuantity(lowest, Quantity::Frequency, 2))});
}

void addQuasiTemLimits(std::vector<Caution>& cautions, bool hasFormulas, const std::vector<FieldRegion>& regions)
{
    if (!hasFormulas) {
        addLowestOnset(cautions, regions, onsets::dispersion,
                       translate("core", "Above %1 dispersion can put this quasi-TEM result off by 2% in effective "
                                         "permittivity or 5% in loss. A full-wave solution includes it."));
        addLowestOnset(cautions, regions, onsets::radiation,
                       translate("core", "Above %1 radiation into the dielectric can add over 5% to the loss. A "
                                         "full-wave solution includes it."));
    }
    addLowestOnset(cautions, regions, onsets::eddyCurrents,
                   translate("core", "Above %1 eddy currents in the conducting substrate start to add to the loss. A "
                                     "full-wave solution includes them."));
}

void addHigherModes(std::vector<Caution>& cautions, const std::vector<FieldRegion>& regions)
{
    addLowestOnset(cautions, regions, onsets::transverseMode,
                   translate("core", "Above about %1 half a wave fits across the line, so a higher mode can travel "
                                     "too: a transverse resonance. These results are for the lowest mode alone."));
    addLowestOnset(cautions, regions, onsets::groundResonance,
                   translate("core", "Near %1 the space under the side grounds resonates, and a higher mode can "
                                     "travel there. Vias nearer to the gaps raise that frequency."));
    addLowestOnset(cautions, regions, onsets::surfaceWave,
                   translate("core", "Above %1 the substrate is over a quarter of a wavelength thick, so the line can "
                                     "leak into surface waves."));
}

double tallestRoughness(const Conductor& conductor)
{
    return std::max(conductor.metal.roughness, conductor.foot ? conductor.metal.topRoughness.value_or(0) : 0);
}

double frequencyAtSkinDepth(const Metal& metal, double depth)
{
    return 1 / (pi * mu0 * metal.magnetism.permeability * metal.conductivity * depth * depth);
}

// Both models level off, where real loss goes on rising. Each counts as saturated at four fifths of its ceiling.
constexpr double saturatedShare = 0.8;

/// (2/π) atan(1.4 (Δ/δ)²) reaches that share.
double hammerstadSaturation(const Conductor& conductor)
{
    const double roughness =
        conductor.metal.roughnessModel == RoughnessModel::Hammerstad ? tallestRoughness(conductor) : 0;
    return roughness > 0
               ? frequencyAtSkinDepth(conductor.metal, roughness * std::sqrt(1.4 / std::tan(saturatedShare * pi / 2)))
               : std::numeric_limits<double>::infinity();
}

/// 1/(1 + δ/a + δ²/2a²) reaches that share.
double huraySaturation(const Conductor& conductor)
{
    const double radius = conductor.metal.noduleRatio > 0 ? conductor.metal.noduleRadius : 0;
    return radius > 0 ? frequencyAtSkinDepth(conductor.metal, radius * (std::sqrt(2 / saturatedShare - 1) - 1))
                      : std::numeric_limits<double>::infinity();
}

/// Every model of roughness treats it as a skin on thick metal, far from other metal.
void addCoarseRoughness(std::vector<Caution>& cautions, const Section& section, const std::vector<FieldRegion>& regions)
{
    double clearance = std::numeric_limits<double>::infinity();
    for (const FieldRegion& region : regions)
        clearance = std::min(clearance, region.clearance);
    for (const Conductor& conductor : section.conductors) {
        const double height = std::max(tallestRoughness(conductor), conductor.metal.noduleRadius);
        const bool thin = conductor.thickness > 0 && conductor.thickness < clearance;
        const double room = thin ? conductor.thickness : clearance;
        if (4 * height <= room)
            continue;
        const Text reason =
            thin ? translate("core", "A roughness of %1 is over a quarter of the metal's thickness, %2. "
                                     "That is outside the range of the roughness model.")
                 : translate("core", "A roughness of %1 is over a quarter of the distance to the ground, "
                                     "%2. That is outside the range of the roughness model.");
        cautions.push_back(
            {0, reason.arg(displayQuantity(height, Quantity::Length)).arg(displayQuantity(room, Quantity::Length))});
        return;
    }
}

double debyeModelEnd(const Region& region)
{
    const bool relaxes = region.material.at > 0 && region.material.lossTangent > 0;
    // The loss tangent goes as atan(corner/f). This is where it has lost a tenth of the value that was given.
    return relaxes ? limits::debyeHigh / std::tan(0.9 * std::atan(limits::debyeHigh / region.material.at))
                   : std::numeric_limits<double>::infinity();
}

void addMaterialLimits(std::vector<Caution>& cautions, const Section& section, const std::vector<FieldRegion>& regions)
{
    addLowestOnset(cautions, section.conductors, hammerstadSaturation,
                   translate("core",
                             "Above %1 Hammerstad's roughness model has saturated: it can at most double the "
                             "metal's loss, so the loss may be too low. The gradient model has no such limit."));
    addLowestOnset(cautions, section.conductors, huraySaturation,
                   translate("core",
                             "Above %1 Huray's roughness model has saturated: the skin depth is far below the "
                             "nodules' radius, so the loss may be too low. The gradient model has no such limit."));
    addCoarseRoughness(cautions, section, regions);
    addLowestOnset(cautions, section.regions, debyeModelEnd,
                   translate("core", "Above %1 the wideband Debye model nears the end of its range, and its loss "
                                     "tangent falls away. Give the dielectric's values at a higher frequency."));
}

} // namespace

std::vector<Caution> designCautions(const Design& design)
{
    const Problem problem(design, {&design.frequencies.stop, 1}, {});
    return sectionCautions(problem.forEveryNet().front(), problem.whole(), design.correction);
}

std::vector<Caution> sectionCautions(const SolveJob& job, const Section& whole, Correction correction)
{
    const std::vector<FieldRegion> regions = fieldRegions(whole);
    std::vector<Caution> cautions =
        correction == Correction::Formulas ? dispersionCautions(job) : std::vector<Caution>();
    if (correction != Correction::FullWave)
        addQuasiTemLimits(cautions, correction == Correction::Formulas && hasDispersionFormulas(job), regions);
    addHigherModes(cautions, regions);
    addMaterialLimits(cautions, whole, regions);
    return cautions;
}

} // namespace lw
