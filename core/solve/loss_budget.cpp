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
    const Eigen::VectorXd drive = job.drives;
    const double frequency = job.frequencies.front();
    LossBudget budget{.frequency = point.frequency, .radiation = point.loss.radiation};
    budget.qualityFactor = point.attenuation() > 0 ? point.propagation.imag() / (2 * point.attenuation())
                                                   : std::numeric_limits<double>::infinity();

    const NetSample series = stage.series(job, 0).samples.front();
    // The parts that a preset names are listed from the strip outward, and the rest as the design has them.
    const std::vector<Conductor>& conductors = job.section.conductors;
    std::vector<std::size_t> order(conductors.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](std::size_t k) {
        const Conductor& each = conductors[k];
        return each.key != each.part ? std::pair(each.role, each.outline.front().y) : std::pair(Role::Strip, 0.0);
    });
    for (const std::size_t k : order)
        addToPart(budget.conductors, {conductors[k].key, conductors[k].label,
                                      point.loss.conductor() * series.shares[static_cast<Eigen::Index>(k)]});
    if (std::ranges::any_of(job.section.conductors, hasSuperconductor))
        budget.kineticShare = stage.magnetic(job, 0)->kineticInductance(frequency, drive) / series.storage(0, 0);

    const std::vector<Complex> energies = stage.electric(job, 0)->energies(frequency, drive);
    const Complex whole = std::accumulate(energies.begin(), energies.end(), Complex());
    LossBudget::Part air{.label = translate("core", "Air")};
    for (std::size_t k = 0; k < energies.size(); ++k) {
        const double energyShare = energies[k].real() / whole.real();
        if (k == job.section.regions.size() || job.section.regions[k].key.empty()) {
            air.energyShare += energyShare;
            continue;
        }
        const Region& region = job.section.regions[k];
        const double lossShare = whole.imag() < 0 ? std::max(0.0, energies[k].imag() / whole.imag()) : 0;
        addToPart(budget.dielectrics, {region.key, region.label, point.loss.dielectric * lossShare, energyShare});
    }
    budget.dielectrics.push_back(air);
    return budget;
}

} // namespace lw
