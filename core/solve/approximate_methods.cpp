#include "solve/approximate_methods.h"

#include "field/ribbons.h"
#include "model/materials.h"
#include "solve/roughness.h"

#include <algorithm>

namespace lw {
namespace {

std::unique_ptr<InternalImpedance> internalImpedanceFor(const SolveJob& job, FilamentStage& filaments)
{
    return makeInternalImpedance(job.options.eii.value_or(defaultEii(job.options.method)), job.section,
                                 topWithRoughness(job.section, job.top), filaments, job.stop);
}

} // namespace

const LineMap& MapMethod::mapOf(const SolveJob& job)
{
    return m_maps.get(*job.line, mapKindOf(job.options.method));
}

NetSamples MapMethod::series(const SolveJob& job)
{
    const LineMap& map = mapOf(job);
    const std::unique_ptr<InternalImpedance> impedance = internalImpedanceFor(job, m_filaments);
    const auto smooth = [&](std::span<const double> frequencies) {
        if (job.options.method == Method::Perturbation)
            return perturbationSeries(map.tubes(), job.section, frequencies);
        const DcFix fix = job.options.dcCorrection == DcCorrection::Added ? DcFix::Added : DcFix::Scaled;
        return fluxTubeSeries(map.tubes(), job.section, *impedance, fix, frequencies);
    };
    NetSamples result = seriesSamples(roughSeries(job.section, job.frequencies, smooth), map.unknowns());
    result.cautions = mapCautions(map, job.options.method, job.section, std::ranges::min(job.frequencies));
    return result;
}

NetSamples MapMethod::shunt(const SolveJob& job)
{
    const LineMap& map = mapOf(job);
    const Dielectric substrate = substrateOf(job.section, *job.line);
    std::vector<Complex> capacitances;
    capacitances.reserve(job.frequencies.size());
    for (const double frequency : job.frequencies)
        capacitances.push_back(map.capacitance(permittivityAt(substrate, frequency)));
    return shuntSamples(capacitances, job.frequencies, map.vacuumCapacitance());
}

FluxTubeLimits MapMethod::lowFrequencyLimits(const SolveJob& job)
{
    return fluxTubeLimits(mapOf(job).tubes(), job.section, *internalImpedanceFor(job, m_filaments));
}

NetSamples RibbonMethod::series(const SolveJob& job)
{
    const Ribbons ribbons(job.section);
    const std::unique_ptr<InternalImpedance> impedance = internalImpedanceFor(job, m_filaments);
    const auto smooth = [&](std::span<const double> frequencies) {
        return ribbons.series(job.section, *impedance, frequencies, job.stop);
    };
    return seriesSamples(roughSeries(job.section, job.frequencies, smooth), ribbons.unknowns());
}

} // namespace lw
