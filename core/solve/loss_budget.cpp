#include "solve/loss_budget.h"

#include "base/text.h"
#include "solve/element_method.h"

#include <algorithm>
#include <limits>
#include <numeric>

namespace lw {
namespace {

/// The two side grounds of a line are one part.
void addToPart(std::vector<LossBudget::Part>& parts, const LossBudget::Part& more)
{
    const auto part = std::ranges::find(parts, more.key, &LossBudget::Part::key);
    if (part == parts.end()) {
        parts.push_back(more);
    } else {
        part->attenuation += more.attenuation;
        part->energyShare += more.energyShare;
    }
}

bool hasSuperconductor(const Conductor& conductor)
{
    return conductor.metal.penetrationDepth > 0 ||
           std::ranges::any_of(conductor.metal.plating,
                               [](const Plating& layer) { return layer.penetrationDepth > 0; });
}

} // namespace

LossBudget divideLoss(const LinePoint& point, const SolveJob& job, ElementStage& stage)
{
    const Eigen::VectorXd drive = driveOf(job);
    const double frequency = job.frequencies.front();
    LossBudget budget{.frequency = point.frequency, .radiation = point.loss.radiation};
    budget.qualityFactor = point.attenuation() > 0 ? point.propagation.imag() / (2 * point.attenuation())
                                                   : std::numeric_limits<double>::infinity();

    const NetSample series = stage.series(job, 0, drive).samples.front();
    for (Eigen::Index k = 0; const Conductor& conductor : job.section.conductors)
        addToPart(budget.conductors, {conductor.key, conductor.label, point.loss.conductor() * series.shares[k++]});
    if (std::ranges::any_of(job.section.conductors, hasSuperconductor))
        budget.kineticShare = stage.magnetic(job, 0)->kineticInductance(frequency, drive) / series.storage(0, 0);

    const std::vector<Complex> energies = stage.electric(job, 0)->energies(frequency, drive);
    const Complex whole = std::accumulate(energies.begin(), energies.end(), Complex());
    for (std::size_t k = 0; k < energies.size(); ++k) {
        const Region region =
            k < job.section.regions.size() ? job.section.regions[k] : Region{.label = translate("core", "Air")};
        const double lossShare = whole.imag() < 0 ? std::max(0.0, energies[k].imag() / whole.imag()) : 0;
        addToPart(budget.dielectrics,
                  {region.key, region.label, point.loss.dielectric * lossShare, energies[k].real() / whole.real()});
    }
    return budget;
}

} // namespace lw
